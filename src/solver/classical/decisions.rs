//! Decides at one ε after another, and keeps the best route. The whole diagram is swept only where repairs fail.

use super::barriers::{Barrier, Barriers};
use super::matching::Matching;
use super::repairs::Repair;
use super::route::Route;
use super::{Classical, greedy};
use crate::error::Result;
use crate::geometry::{Leash, Point};
use crate::solver::event::CriticalValue;

pub enum Decision {
    /// The route is now within the leash, and has this bottleneck.
    Yes(CriticalValue),
    /// With a barrier, if one is quicker to test than a decision.
    No(Option<Barrier>),
}

pub struct Decisions<'a, P> {
    pub matching: Matching<'a, P>,
    pub barriers: Barriers<'a, P>,
    /// The most work that a sweep over all has taken, or can be expected to.
    pub hardest_sweep: usize,
}

impl<'a, P: Point> Decisions<'a, P> {
    /// From any complete route. `reversed` has the vertices of the curves, from the last to the first.
    pub fn new(classical: &'a Classical<'a, P>, route: Option<Route>, reversed: &'a [Vec<P>; 2]) -> Self {
        let matching =
            Matching::new(classical, route.unwrap_or_else(|| greedy::route(classical)), Leash::new(f64::INFINITY));
        Self { hardest_sweep: 2 * matching.strips(), matching, barriers: Barriers::new(classical, reversed) }
    }

    /// For a leash that spans both ends.
    pub fn decide(&mut self, leash: Leash) -> Result<Decision> {
        match self.matching.repair(leash, &self.barriers)? {
            Repair::Barred(barrier) => return Ok(Decision::No(Some(barrier))),
            Repair::Done => {
                // Gaps are rounded otherwise than free intervals, which alone decide.
                let bottleneck = self.matching.bottleneck();
                if bottleneck.value <= leash.length {
                    return Ok(Decision::Yes(bottleneck));
                }
            }
            Repair::Failed => {}
        }
        let classical = self.matching.classical;
        let (rows, last_column) = classical.sweep(leash)?;
        self.hardest_sweep = self.hardest_sweep.max(rows.work());
        if let Some(route) = classical.complete_route(leash, &rows) {
            self.matching = Matching::new(classical, route, leash);
            return Ok(Decision::Yes(self.matching.bottleneck()));
        }
        let barrier = if classical.is_short() { None } else { self.barriers.after_sweep(&rows, last_column, leash)? };
        Ok(Decision::No(barrier))
    }
}
