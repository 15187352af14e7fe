//! Where to cut the diagram for `remaining_cost`: a little before each place where a good walk drops something. Any cuts
//! would be right, but these give bounds that are tight.

use crate::geometry::{Leash, Point};
use crate::solver::drops::Question;
use crate::solver::event::{CriticalEvent, Side};
use crate::solver::{Kept, Match};

/// A cut lies so many steps of the walk before the first at which a walker is within ε of the next drop. Any nearer, and a
/// walk that starts anywhere past the cut could start past the drop. The margin is for jitter, which lasts some ten fixes.
const CLEARANCE: usize = 16;
/// On laps a walk could start at a cut in any of them, which is slow and proves little. A route
/// that only crosses or retraces itself comes by up to three times.
const MOST_VISITS: usize = 3;

/// A choice that is thought to be the best, with its walk.
pub struct Guide<'a> {
    pub found: &'a Match,
    /// Where its walk needs more than the question's leash.
    pub bottleneck: Option<CriticalEvent>,
}

pub struct Cut {
    /// A vertex of X and one of Y.
    pub at: [usize; 2],
    /// What the walk pays between this cut and the next.
    pub cost: usize,
}

/// The last cut first. `inputs` has the index into the input of each vertex of the question.
pub fn along<P: Point>(guide: &Guide, question: &Question<P>, inputs: &Kept) -> Vec<Cut> {
    let (Question { curves: [x, y], leash, budget, .. }, found) = (*question, guide.found);
    let kept = [&found.kept_x, &found.kept_y];
    let own: Kept = [0, 1].map(|side| {
        let last = inputs[side].len() - 1;
        kept[side].iter().map(|&vertex| inputs[side].partition_point(|&input| input < vertex).min(last)).collect()
    });
    // To prove a no, the bottleneck has to cost all that the drops leave of the budget, and one more.
    let spare = (budget + 1 + own[0].len() + own[1].len()).saturating_sub(x.len() + y.len());
    let mut bottleneck = guide.bottleneck.map(|event| event.vertices()[0]);

    let mut cuts = Vec::new();
    let (mut later, mut dropping_at) = ([x.len(), y.len()], [x.len() - 1, y.len() - 1]);
    let (mut cost, mut clear_steps) = (0, 0);
    for position in found.matching.iter().rev() {
        let passed = position.map(|position| position as usize);
        let at = [own[0][passed[0]], own[1][passed[1]]];
        // The walk is gone through backwards. This is what it drops in one step.
        let mut paid: usize = [0, 1].map(|side| later[side].saturating_sub(at[side] + 1)).iter().sum();
        let is_behind = |&mut (side, vertex): &mut (Side, usize)| kept[side as usize][passed[side as usize]] < vertex;
        if bottleneck.take_if(is_behind).is_some() {
            paid += spare;
        }
        later = at;
        if paid > 0 {
            cost += paid;
            dropping_at = at;
        }
        let is_clear =
            paid == 0 && !leash.spans(x[at[0]], y[dropping_at[1]]) && !leash.spans(x[dropping_at[0]], y[at[1]]);
        clear_steps = if is_clear { clear_steps + 1 } else { 0 };
        if cost > 0 && clear_steps > CLEARANCE {
            clear_steps = 0;
            if visits(&y[at[1]..], x[at[0]], leash).nth(MOST_VISITS).is_none() {
                cuts.push(Cut { at, cost: std::mem::take(&mut cost) });
            }
        }
    }
    cuts
}

/// The vertices at which a curve comes within ε of the point, having been twice as far.
fn visits<P: Point>(curve: &[P], point: P, leash: Leash) -> impl Iterator<Item = &P> {
    let (twice, mut is_away) = (Leash::new(2.0 * leash.length), true);
    curve.iter().filter(move |&&vertex| {
        let arrives = is_away && leash.spans(vertex, point);
        is_away = !arrives && (is_away || !twice.spans(vertex, point));
        arrives
    })
}
