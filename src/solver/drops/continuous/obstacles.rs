//! A lower bound from a few short stretches that each need a drop of their own. They share no vertex, so their drops add up.
//!
//! With k = 3 and four such stretches, the answer is no without a sweep over the whole curves. With three, nothing else can be
//! dropped, and the sweep is as quick as a classical one.

use super::enclosing_balls::EnclosingBalls;
use super::{Limits, Sweep};
use crate::error::Result;
use crate::geometry::Point;
use crate::solver::drops::trails::Dropped;
use crate::solver::drops::{Obstacle, Outcome, Question, ends};
use crate::solver::pruning::Rule;
use crate::solver::{Constraints, Progress, Rules, Side};
use std::ops::Range;

/// A stretch has so many vertices on each side of its obstacle. Two show that a spike is out of order, and not only far.
const MARGIN: usize = 2;

/// The outcome, if the obstacles take the whole budget or more. The worst should come first: the less is left to spend,
/// the sooner a stretch needs a drop.
pub fn decide<P: Point>(question: &Question<P>, obstacles: &[Obstacle]) -> Result<Option<Outcome>> {
    let (budget, counts) = (question.budget, question.vertex_counts());
    // Each stretch that needs a drop is marked with the longest run that may be dropped in it, and counted.
    let (mut marks, mut needed) = (counts.map(|count| vec![0; count]), [0, 0]);
    for (done, (side, obstacle)) in obstacles.iter().enumerate() {
        let (own, other, total) = (*side as usize, side.other() as usize, needed[0] + needed[1]);
        let stretch = obstacle.start.saturating_sub(MARGIN)..counts[own].min(obstacle.end + MARGIN);
        if total + obstacles.len() - done < budget || !Rule::Obstacles.is_on() {
            break;
        } else if marks[own][stretch.clone()].iter().any(|&run| run > 0) {
            continue;
        }
        // What this curve is known to drop, the other cannot spend. With the whole budget placed, it may drop nothing else.
        let runs = if total == budget { marks[other].clone() } else { vec![budget as u32; counts[other]] };
        if needs_drop(question, *side, stretch.clone(), runs, budget - needed[own])? {
            if Rule::Obstacles.fires_if(|| total == budget) {
                return Ok(Some(Outcome { within: false, dropped: Dropped::default() }));
            }
            marks[own][stretch].fill(budget as u32);
            needed[own] += 1;
        } else if total + 1 < budget {
            // There is seldom another obstacle to take its place.
            break;
        }
    }
    if !Rule::Obstacles.fires_if(|| needed[0] + needed[1] == budget) {
        return Ok(None);
    }
    Ok(Some(
        Sweep::new(question, Limits::within(question, marks, ends::cheapest_ending(question))).run()?.trails.outcome(),
    ))
}

/// Whether one walker cannot keep all of a stretch, wherever the other begins, and whichever such runs that one drops.
fn needs_drop<P: Point>(
    question: &Question<P>,
    side: Side,
    stretch: Range<usize>,
    runs: Vec<u32>,
    budget: usize,
) -> Result<bool> {
    let [own, other] = side.first(question.curves);
    let (own, budget) = (&own[stretch], if side == Side::X || question.rules.drops_x { budget } else { 0 });
    let (constraints, progress, rules) =
        (&Constraints::new(), Progress::default(), Rules { drops_x: false, ..question.rules });
    let relaxed = Question { curves: [own, other], rules, constraints, budget, progress, leash: question.leash };
    let mut sweep = Sweep::new(&relaxed, Limits::within(&relaxed, [vec![0; own.len()], runs], 0));
    let columns = Vec::from_iter(EnclosingBalls::new(other, budget).starts_near(&own[..1], question.leash.length));
    // The stretch stands in for X. Its walker starts at its first vertex, and the other on any edge that is near that.
    // If the front is empty after the last vertex, no walk has got through.
    sweep.run_from_anywhere([1, 0], &[], &columns)?;
    Ok(sweep.front.is_empty())
}
