//! Places that each demand a drop of their own. They add up, since they share no vertex.

use super::{Allowance, Sweep};
use crate::error::Result;
use crate::geometry::Point;
use crate::solver::drops::hulls::Hulls;
use crate::solver::drops::{Question, Trouble};
use crate::solver::event::Side;
use crate::solver::{Constraints, Progress, Rules};
use std::ops::Range;

/// A place has so many vertices on each side of its trouble.
const RADIUS: usize = 2;

/// What the troubles leave of the budget.
pub enum Leeway {
    /// They demand more than there is.
    None,
    /// They demand all of it, so only their own vertices may be dropped.
    Within([Vec<bool>; 2]),
    Unknown,
}

/// The worst troubles should come first: the less is left to spend, the sooner a place demands a drop.
pub fn leeway<P: Point>(question: &Question<P>, troubles: &[Trouble]) -> Result<Leeway> {
    let (budget, counts) = (question.budget, question.vertex_counts());
    let (mut places, mut demanded) = (counts.map(|count| vec![false; count]), [0, 0]);
    for (done, (side, trouble)) in troubles.iter().enumerate() {
        let (own, other, total) = (*side as usize, side.other() as usize, demanded[0] + demanded[1]);
        if total + troubles.len() - done < budget {
            break;
        }
        let place = trouble.start.saturating_sub(RADIUS)..counts[own].min(trouble.end + RADIUS);
        if places[own][place.clone()].contains(&true) {
            continue;
        }
        let may_drop = if total == budget { places[other].clone() } else { vec![true; counts[other]] };
        if demands_drop(question, *side, place.clone(), may_drop, budget - demanded[own])? {
            if total == budget {
                return Ok(Leeway::None);
            }
            places[own][place].fill(true);
            demanded[own] += 1;
        } else if total + 1 < budget {
            // There is seldom another trouble to take its place.
            break;
        }
    }
    Ok(if demanded[0] + demanded[1] == budget { Leeway::Within(places) } else { Leeway::Unknown })
}

/// Whether one walker cannot keep all these vertices, wherever the other begins, and whatever that one may drop.
fn demands_drop<P: Point>(
    question: &Question<P>,
    side: Side,
    place: Range<usize>,
    may_drop: Vec<bool>,
    budget: usize,
) -> Result<bool> {
    let [own, other] = side.first(question.curves);
    let (own, budget) = (&own[place], if side == Side::X || question.rules.drops_x { budget } else { 0 });
    let (constraints, progress, rules) =
        (&Constraints::new(), Progress::default(), Rules { drops_x: false, ..question.rules });
    let relaxed = Question { curves: [own, other], rules, constraints, budget, progress, leash: question.leash };
    let mut sweep = Sweep::new(&relaxed, Allowance::new(&relaxed, [vec![false; own.len()], may_drop], budget, 0));
    let columns: Vec<_> = Hulls::new(other, budget).starts_near(&own[..1], question.leash.length).collect();
    sweep.run_from_anywhere([1, 0], &[], &columns)?;
    Ok(sweep.front.is_empty())
}
