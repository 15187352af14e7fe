//! Reserves that need no guide: a sweep from the other end, with half of the budget, shows what the rest of a walk costs
//! at least. A sweep's time grows faster than its slack, so two with half of it are quicker than one with all.

use super::{Allowance, Sweep};
use crate::error::Result;
use crate::geometry::{Leash, Point, ROUNDING_MARGIN};
use crate::solver::Constraints;
use crate::solver::drops::Question;

/// Raises the allowance's reserves.
pub(super) fn raise<P: Point>(allowance: &mut Allowance, question: &Question<P>) -> Result<()> {
    let [x, y] = question.curves.map(|curve| curve.iter().rev().copied().collect::<Vec<_>>());
    // Positions are rounded otherwise from the other end.
    let leash = Leash::new(question.leash.length * (1.0 + 1e-9) + ROUNDING_MARGIN);
    let (constraints, budget) = (&Constraints::new(), (question.budget - 1) / 2);
    let backwards = Question { curves: [&x, &y], leash, constraints, budget, ..*question };
    let may_drop = allowance.may_drop.each_ref().map(|marks| marks.iter().rev().copied().collect());
    let sweep = Sweep::new(&backwards, Allowance::new(&backwards, may_drop, budget, 0)).run()?;
    for (side, reserves) in allowance.reserves.iter_mut().enumerate() {
        let (mut least, mut bound) = (0, u32::MAX);
        for (from_end, reserve) in reserves.iter_mut().rev().enumerate() {
            while least <= budget && sweep.headway.passed[least][side] <= from_end {
                least += 1;
            }
            // Reserves may fall by 1 at most from one vertex to the next.
            bound = bound.saturating_add(1).min(least as u32);
            *reserve = bound.max(*reserve);
        }
    }
    Ok(())
}
