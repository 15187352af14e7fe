//! The search for the classical distance. A yes lowers the ceiling to the value of its route. A no mostly comes with a
//! barrier, and the next leash is one that just gets through that.

use super::Solution;
use super::barriers::{Barrier, Barriers};
use super::decisions::{Decision, Decisions};
use crate::error::Result;
use crate::geometry::{Leash, Point};
use crate::solver::search::typical_edge;
use std::ops::RangeInclusive;

/// Below a limit, the first decision is this share lower. Each yes makes that four times as much, until there is a no.
const FIRST_FALL: f64 = 0.02;
/// While no route is near, the leash grows by more than each barrier asks for after so many in a row.
const MOST_CLOSE_CALLS: usize = 4;
/// Bisections at a barrier. Between these bounds, they may take as long as a decision might.
const BISECTIONS: RangeInclusive<usize> = 2..=14;
/// They stop at this share of the leash.
const PRECISION: f64 = 1.0 / 8192.0;

/// The distance, given a value that it is not below, unless it is more than `limit`.
pub fn solve<P: Point>(mut decisions: Decisions<P>, floor: f64, limit: f64) -> Result<Option<Solution>> {
    let mut best = decisions.matching.bottleneck();
    let stride = if floor > 0.0 { floor / 4.0 } else { typical_edge(decisions.matching.classical.curves) };
    let mut bounds = Bounds::new([floor, best.value.next_down()], limit, stride);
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
    floor: f64,
    ceiling: f64,
    /// The next length, unless the barrier holds at it.
    wish: f64,
    /// How far to look above the floor. Once a route is known to be near, that is all the way.
    stride: f64,
    /// Until the first no, what share to look below the ceiling.
    fall: Option<f64>,
    /// Of the latest no.
    barrier: Option<Barrier>,
    noes_in_a_row: usize,
}

impl Bounds {
    /// A limit is mostly close to the distance. Without one, the floor often is the distance.
    fn new([floor, ceiling]: [f64; 2], limit: f64, stride: f64) -> Self {
        let (stride, fall) = if limit.is_finite() { (f64::INFINITY, FIRST_FALL) } else { (stride, 1.0) };
        let ceiling = ceiling.min(limit);
        let wish = ceiling * (1.0 - fall);
        Self { floor, ceiling, wish, stride, fall: Some(fall), barrier: None, noes_in_a_row: 0 }
    }

    fn take_yes(&mut self, epsilon: f64, value: f64) {
        (self.ceiling, self.stride, self.noes_in_a_row) = (value.next_down(), f64::INFINITY, 0);
        self.fall = self.fall.map(|fall| 4.0 * fall);
        self.wish = match self.fall {
            Some(fall) => value * (1.0 - fall),
            None if self.barrier.is_some() => self.floor,
            None if 4.0 * (epsilon - value) >= value - self.floor => self.ceiling,
            // A route that gains little is one of many, and the next one below it would gain as little.
            None => self.floor.midpoint(value),
        };
    }

    fn take_no(&mut self, epsilon: f64, barrier: Option<Barrier>) {
        (self.floor, self.fall, self.barrier) = (epsilon.next_up(), None, barrier);
        self.noes_in_a_row += 1;
        let is_near = self.stride.is_infinite();
        let is_patient = self.noes_in_a_row <= if is_near { 1 } else { MOST_CLOSE_CALLS };
        self.wish = match self.barrier {
            Some(_) if is_patient => self.floor,
            None if is_near && !is_patient => self.ceiling,
            _ => self.step_towards(self.floor.midpoint(self.ceiling)),
        };
    }

    /// The length for the next decision. None if there is nothing left to decide.
    fn next<P: Point>(&mut self, decisions: &Decisions<P>) -> Result<Option<f64>> {
        if self.floor > self.ceiling {
            return Ok(None);
        }
        let (wish, barriers) = (self.wish.clamp(self.floor, self.ceiling), &decisions.barriers);
        if self.barrier.is_none() || (wish > self.floor && !self.is_barred(barriers, wish, &mut 0)?) {
            return Ok(Some(wish));
        }
        let mut enough = self.ceiling.min(self.floor + self.stride);
        while self.floor > self.ceiling || self.is_barred(barriers, enough, &mut 0)? {
            if self.floor > self.ceiling {
                return Ok(None);
            }
            enough = self.step_towards(self.ceiling);
        }
        let mut work = 0;
        for done in 0..*BISECTIONS.end() {
            let is_precise = done > 0 && enough - self.floor < PRECISION * enough;
            let middle = self.floor.midpoint(enough);
            if is_precise || middle == enough || (done >= *BISECTIONS.start() && work > decisions.hardest_sweep) {
                break;
            }
            if !self.is_barred(barriers, middle, &mut work)? {
                enough = middle;
            }
        }
        Ok(Some(enough))
    }

    /// Whether the barrier holds at this length, which raises the floor. Adds what the test takes to `work`.
    fn is_barred<P: Point>(&mut self, barriers: &Barriers<P>, length: f64, work: &mut usize) -> Result<bool> {
        let Some(barrier) = &self.barrier else { return Ok(false) };
        let holds = barriers.holds(barrier, Leash::new(length), work)?;
        if holds {
            self.floor = length.next_up();
        }
        Ok(holds)
    }

    fn step_towards(&mut self, length: f64) -> f64 {
        self.stride *= 2.0;
        length.min(self.floor + self.stride)
    }
}
