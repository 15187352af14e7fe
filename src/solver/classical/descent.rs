//! The search for the classical distance. A yes lowers the upper bound to the value of its route. A no mostly comes with a
//! barrier, and the next leash is one that just gets through that.

use super::Solution;
use super::barriers::{Barrier, Barriers};
use super::decisions::{Decision, Decisions};
use crate::error::Result;
use crate::geometry::{Leash, Point};
use crate::solver::search::typical_edge;
use std::ops::RangeInclusive;

/// Below a limit, the first decision is this share lower. Each yes makes that four times as much, until there is a no.
/// The limit is the ε at which a sweep found the choice, and its value is mostly that close to it.
const FIRST_DESCENT: f64 = 0.02;
/// While no route is near, the leash grows by more than each barrier asks for after so many in a row. Many barriers
/// of about one length, as noise makes, would otherwise each take a decision.
const MOST_SMALL_STEPS: usize = 4;
/// Bisections at a barrier. Between these bounds, they may take as long as a decision might.
const BISECTIONS: RangeInclusive<usize> = 2..=14;
/// They stop at this share of the leash. Two bottlenecks are seldom closer, so the next yes has the distance.
const PRECISION: f64 = 1.0 / 8192.0;

/// The distance, given a lower bound on it, unless it is more than `limit`.
pub fn solve<P: Point>(mut decisions: Decisions<P>, lower: f64, limit: f64) -> Result<Option<Solution>> {
    let mut best = decisions.matching.bottleneck();
    let step = if lower > 0.0 { lower / 4.0 } else { typical_edge(decisions.matching.classical.curves) };
    let mut bounds = Bounds::new([lower, best.value.next_down()], limit, step);
    while let Some(epsilon) = bounds.next(&decisions)? {
        match decisions.decide(Leash::new(epsilon))? {
            Decision::Yes(bottleneck) => {
                best = bottleneck;
                bounds.take_yes(epsilon, best.value);
            }
            Decision::No(barrier) => bounds.take_no(epsilon, barrier),
        }
    }
    Ok((best.value <= limit).then_some(Solution { bottleneck: best, route: decisions.matching.route }))
}

struct Bounds {
    /// The least and the greatest length that are still in question.
    lower: f64,
    upper: f64,
    /// The next length, unless the barrier holds at it.
    next_probe: f64,
    /// How far to look above the lower bound. Once a route is known to be near, that is all the way.
    step: f64,
    /// Until the first no, what share to look below the upper bound.
    descent: Option<f64>,
    /// Of the latest no.
    barrier: Option<Barrier>,
    noes_in_a_row: usize,
}

impl Bounds {
    /// A limit is mostly close to the distance. Without one, the lower bound often is the distance.
    fn new([lower, upper]: [f64; 2], limit: f64, step: f64) -> Self {
        let (step, descent) = if limit.is_finite() { (f64::INFINITY, FIRST_DESCENT) } else { (step, 1.0) };
        let upper = upper.min(limit);
        let next_probe = upper * (1.0 - descent);
        Self { lower, upper, next_probe, step, descent: Some(descent), barrier: None, noes_in_a_row: 0 }
    }

    fn take_yes(&mut self, epsilon: f64, value: f64) {
        (self.upper, self.step, self.noes_in_a_row) = (value.next_down(), f64::INFINITY, 0);
        self.descent = self.descent.map(|descent| 4.0 * descent);
        self.next_probe = match self.descent {
            Some(descent) => value * (1.0 - descent),
            None if self.barrier.is_some() => self.lower,
            None if 4.0 * (epsilon - value) >= value - self.lower => self.upper,
            // A route that gains little is one of many, and the next one below it would gain as little.
            None => self.lower.midpoint(value),
        };
    }

    fn take_no(&mut self, epsilon: f64, barrier: Option<Barrier>) {
        (self.lower, self.descent, self.barrier) = (epsilon.next_up(), None, barrier);
        self.noes_in_a_row += 1;
        let is_near = self.step.is_infinite();
        let is_patient = self.noes_in_a_row <= if is_near { 1 } else { MOST_SMALL_STEPS };
        self.next_probe = match self.barrier {
            Some(_) if is_patient => self.lower,
            None if is_near && !is_patient => self.upper,
            _ => self.step_towards(self.lower.midpoint(self.upper)),
        };
    }

    /// The length for the next decision. None if there is nothing left to decide.
    fn next<P: Point>(&mut self, decisions: &Decisions<P>) -> Result<Option<f64>> {
        if self.lower > self.upper {
            return Ok(None);
        }
        let (next_probe, barriers) = (self.next_probe.clamp(self.lower, self.upper), &decisions.barriers);
        if self.barrier.is_none() || (next_probe > self.lower && !self.is_barred(barriers, next_probe, &mut 0)?) {
            return Ok(Some(next_probe));
        }
        // Find a length that gets through the barrier, and bisect towards the least. Testing a barrier is cheap.
        let mut enough = self.upper.min(self.lower + self.step);
        while self.lower > self.upper || self.is_barred(barriers, enough, &mut 0)? {
            if self.lower > self.upper {
                return Ok(None);
            }
            enough = self.step_towards(self.upper);
        }
        let mut work = 0;
        for done in 0..*BISECTIONS.end() {
            let is_precise = done > 0 && enough - self.lower < PRECISION * enough;
            let middle = self.lower.midpoint(enough);
            if is_precise || middle == enough || (done >= *BISECTIONS.start() && work > decisions.hardest_sweep) {
                break;
            }
            if !self.is_barred(barriers, middle, &mut work)? {
                enough = middle;
            }
        }
        Ok(Some(enough))
    }

    /// Whether the barrier holds at this length, which raises the lower bound. Adds what the test takes to `work`.
    fn is_barred<P: Point>(&mut self, barriers: &Barriers<P>, length: f64, work: &mut usize) -> Result<bool> {
        let Some(barrier) = &self.barrier else { return Ok(false) };
        let holds = barriers.holds(barrier, Leash::new(length), work)?;
        if holds {
            self.lower = length.next_up();
        }
        Ok(holds)
    }

    fn step_towards(&mut self, length: f64) -> f64 {
        self.step *= 2.0;
        length.min(self.lower + self.step)
    }
}
