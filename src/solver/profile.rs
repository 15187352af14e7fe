//! The distance for one budget after another. The best choice of each is the start for the next.

use super::choice::Valued;
use super::decider::Decider;
use super::{Kept, descent};
use crate::error::Result;
use crate::geometry::{Leash, Point};
use std::rc::Rc;

/// After so many gains within one budget, a search takes over, which bisects among the choices.
const MOST_GAINS: usize = 3;

/// Up to the budget, and infinity below the price.
pub fn values<P: Point>(decider: &mut Decider<P>, budget: usize) -> Result<Vec<f64>> {
    let mut values = vec![f64::INFINITY; decider.price];
    let mut best = descent::best(decider, None, decider.price)?.choice;
    values.push(best.value);
    let (mut lookahead, mut gains) = (1, 0);
    while values.len() <= budget {
        let k = values.len();
        let step = if gains == MOST_GAINS {
            Step::Best(descent::best(decider, Some(best.clone()), k)?.choice)
        } else {
            step(decider, &best, k, budget.min(k + lookahead))?
        };
        match step {
            Step::Best(choice) => {
                values.push(choice.value);
                (best, gains) = (choice, 0);
            }
            Step::Unbeaten { up_to } => {
                values.resize(up_to + 1, best.value);
                (lookahead, gains) = (if best.cost < k { 2 * lookahead } else { 1 }, 0);
            }
            Step::Gain(choice) => {
                gains = if choice.cost > k { 0 } else { gains + 1 };
                values.resize(choice.cost.max(k), best.value);
                (best, lookahead) = (choice, 1);
            }
        }
    }
    Ok(values)
}

enum Step {
    /// The best choice for this k.
    Best(Rc<Valued>),
    Unbeaten {
        up_to: usize,
    },
    /// A better choice. If it costs more than k, no cheaper one is better.
    Gain(Rc<Valued>),
}

/// Tries to beat a choice with k, the quickest way first. A full decision may look as far ahead as `furthest`.
fn step<P: Point>(decider: &mut Decider<P>, best: &Valued, k: usize, furthest: usize) -> Result<Step> {
    let (floor, below) = (decider.floor_and_guess(k).0, best.just_below());
    if best.value <= floor {
        return Ok(Step::Unbeaten { up_to: k });
    }
    if best.cost < k {
        if let Some(better) = decider.without_next_spike(best, floor)? {
            return Ok(Step::Gain(better));
        }
        // Without a spike to drop, the value is not going to halve.
        if floor.max(best.value / 2.0) < decider.exhaustion(k)
            && let Some(only) = decider.only_choice(Leash::new(floor), k)?
        {
            return Ok(Step::Best(only));
        }
    }
    if decider.is_plainly_best(best, k)? {
        return Ok(Step::Unbeaten { up_to: k });
    }
    let gain = |decider: &mut Decider<P>, kept: Kept| {
        let floor = decider.floor_and_guess(decider.valuer.cost(&kept)).0;
        decider.evaluate(kept, floor, below).map(Step::Gain)
    };
    let has_quick = decider.for_quick(below, k, None).is_some();
    if has_quick && let Some(kept) = decider.quick(below, k, None)?.kept {
        return gain(decider, kept);
    }
    // Looking ahead finds the next choice along with the proof, but a quick decision finds that sooner.
    let up_to = if has_quick && best.cost == k { k } else { furthest };
    let Some(kept) = decider.cheapest(below, up_to, Some(best.as_favourite()))? else {
        return Ok(Step::Unbeaten { up_to });
    };
    if has_quick {
        decider.learn(&kept);
    }
    gain(decider, kept)
}
