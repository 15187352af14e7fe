//! Vertices that every choice within the budget has to drop, found by letting each curve's drops limit the other's.
//!
//! A vertex that is kept lies within ε of an edge or a shortcut of the other curve. Its *price* is the fewest vertices
//! that such a shortcut skips. So a choice with a drops on X and b on Y drops every vertex of Y that is priced above a,
//! and every vertex of X that is priced above b. That rules out most splits of the budget into a and b. A vertex that is
//! priced above the greatest split that remains is dropped by every choice. Without it there are fewer shortcuts, prices
//! rise, and the same is done again.
//!
//! A sweep takes time in the square of the budget, so on a detour of hundreds of vertices this is what makes it quick.

use super::Question;
use crate::geometry::{Balls, Edge, Point, ROUNDING_MARGIN};
use crate::solver::{Constraints, Side, points};

/// Far more than the relative rounding error of a length. Erring towards "near" only lowers a price, which is safe.
const MARGIN: f64 = 1e-9;

/// The question's constraints with those vertices as forced drops, or `None` if no choice is within the budget. For the
/// continuous variants that pay by the vertex.
pub fn forced_drops<P: Point>(question: &Question<P>) -> Option<Constraints> {
    let (mut constraints, reach) =
        (question.constraints.clone(), question.leash.length * (1.0 + MARGIN) + ROUNDING_MARGIN);
    let mut greatest = [usize::MAX; 2];
    loop {
        let (inputs, spare) =
            (constraints.remaining(question.vertex_counts()), question.budget - constraints.drop_count());
        if inputs.iter().any(Vec::is_empty) {
            return None;
        }
        let curves = points(question.curves, &inputs);
        let limits = [0, 1].map(|side| question.rules.longest_skips(spare)[side].min(greatest[side]));
        let prices = [
            prices(&curves[0], &curves[1], reach, limits[1], limits[0])?,
            prices(&curves[1], &curves[0], reach, limits[0], limits[1])?,
        ];
        let above =
            |side: usize, drops: usize| prices[side].len() - prices[side].partition_point(|&(price, _)| price <= drops);
        // Giving Y all that X leaves can only help, so one number says what the split is.
        let is_affordable =
            |&on_x: &usize| above(1, on_x) <= (spare - on_x).min(limits[1]) && above(0, spare - on_x) <= on_x;
        let mut splits = (0..=limits[0]).filter(is_affordable);
        let least_on_x = splits.next()?;
        greatest = [splits.next_back().unwrap_or(least_on_x), (spare - least_on_x).min(limits[1])];
        let forced = [0, 1].map(|side| {
            let dear = prices[side].iter().filter(|&&(price, _)| price > greatest[1 - side]);
            Vec::from_iter(dear.map(|&(_, vertex)| inputs[side][vertex]))
        });
        if forced.iter().all(Vec::is_empty) {
            return Some(constraints);
        }
        for (side, forced) in Side::BOTH.into_iter().zip(forced) {
            if forced.iter().any(|&vertex| constraints.keeps(side, vertex)) {
                return None;
            }
            greatest[side as usize] = greatest[side as usize].checked_sub(forced.len())?;
            constraints = constraints.drop(side, forced);
        }
        if constraints.drop_count() > question.budget {
            return None;
        }
    }
}

/// The vertices that have a price, each after it, the cheapest first. One above `limit` stands for all above. `None` as
/// soon as more than `most_drops` are that dear.
fn prices<P: Point>(
    own: &[P],
    other: &[P],
    reach: f64,
    limit: usize,
    most_drops: usize,
) -> Option<Vec<(usize, usize)>> {
    let (balls, shortcuts) = (Balls::new(other), Shortcuts::new(other));
    let (mut priced, mut unaffordable, mut hint) = (Vec::new(), 0, [0, 0]);
    for (vertex, &at) in own.iter().enumerate() {
        let is_near = |[from, to]: [usize; 2]| Edge::new(other[from], other[to]).distance_squared(at) <= reach * reach;
        let edge = |from: usize| [from, (from + 1).min(other.len() - 1)];
        // What served the last vertex mostly serves this one too.
        if let Some(near) = [edge(hint[0])]
            .into_iter()
            .chain(balls.maybe_near(at, reach, 0..other.len()).map(edge))
            .find(|&ends| is_near(ends))
        {
            hint = near;
            continue;
        }
        let mut best = (if is_near(hint) { (hint[1] - hint[0] - 1).min(limit + 1) } else { limit + 1 }, hint);
        shortcuts.cheapest(at, reach, [shortcuts.root(); 2], &mut best);
        unaffordable += usize::from(best.0 > limit);
        if unaffordable > most_drops {
            return None;
        }
        hint = best.1;
        priced.push((best.0, vertex));
    }
    priced.sort_unstable();
    Some(priced)
}

/// A run of 2^level vertices, from a multiple of that number on.
#[derive(Clone, Copy, PartialEq)]
struct Block {
    level: usize,
    first: usize,
}

/// All shortcuts of a curve. Those between two blocks stay within the larger block's radius of the one between their
/// middles, so one distance rules them all out.
struct Shortcuts<'a, P> {
    curve: &'a [P],
    /// By level, and by block.
    radii: Vec<Vec<f64>>,
}

impl<'a, P: Point> Shortcuts<'a, P> {
    fn new(curve: &'a [P]) -> Self {
        let radius = |block: &[P]| {
            block.iter().map(|vertex| vertex.distance_squared(block[block.len() / 2])).fold(0.0, f64::max).sqrt()
        };
        let levels = 0..=curve.len().next_power_of_two().ilog2();
        Self { curve, radii: levels.map(|level| curve.chunks(1 << level).map(radius).collect()).collect() }
    }

    fn root(&self) -> Block {
        Block { level: self.radii.len() - 1, first: 0 }
    }

    /// Lowers `best`, a price with its shortcut, by the shortcuts from one block to another that come within `reach`.
    fn cheapest(&self, at: P, reach: f64, blocks @ [from, to]: [Block; 2], best: &mut (usize, [usize; 2])) {
        let ends = blocks.map(|block| self.curve.len().min(block.first + (1 << block.level)));
        if to.first >= self.curve.len() || from.first + 1 >= ends[1] || to.first.saturating_sub(ends[0]) >= best.0 {
            return;
        }
        let middles = [0, 1].map(|end| blocks[end].first.midpoint(ends[end]));
        let radii = blocks.map(|block| self.radii[block.level][block.first >> block.level]);
        let gap = Edge::new(self.curve[middles[0]], self.curve[middles[1]]).distance_squared(at).sqrt();
        if gap > reach + radii[0].max(radii[1]) * (1.0 + MARGIN) {
            return;
        }
        if gap <= reach && middles[0] < middles[1] && middles[1] - middles[0] - 1 < best.0 {
            *best = (middles[1] - middles[0] - 1, middles);
        }
        let halves =
            |Block { level, first }| [first, first + (1 << (level - 1))].map(|first| Block { level: level - 1, first });
        // The halves that lie nearer to each other come first, as they have the lower prices.
        if from.level > 0 && (to.level == 0 || radii[0] >= radii[1]) {
            halves(from).into_iter().rev().for_each(|half| self.cheapest(at, reach, [half, to], best));
        } else if to.level > 0 {
            halves(to).into_iter().for_each(|half| self.cheapest(at, reach, [from, half], best));
        }
    }
}
