//! A quick decision, which drops only vertices that are near some trouble. A choice that it finds is valid, but it may
//! miss one.

use super::{Question, outliers};
use crate::error::Result;
use crate::geometry::{Edge, Point};
use crate::solver::Kept;
use crate::solver::event::{CriticalEvent, Side};

/// Suspicion first falls on so many vertices before and after each trouble.
const FIRST_RADIUS: usize = 8;

/// The vertices that quick decisions may drop. It grows as a search goes on.
#[derive(Clone)]
pub struct Suspects {
    marks: [Vec<bool>; 2],
    radius: usize,
}

impl Suspects {
    pub fn none(counts: [usize; 2]) -> Self {
        Self { marks: counts.map(|count| vec![false; count]), radius: FIRST_RADIUS }
    }

    pub fn add_event(&mut self, event: CriticalEvent) {
        for (side, vertex) in event.vertices() {
            self.add_around(side, vertex, self.radius);
        }
    }

    /// Learns from a choice that quick decisions have missed.
    pub fn add_missed(&mut self, kept: &Kept) {
        self.radius *= 2;
        for side in Side::BOTH {
            for pair in kept[side as usize].windows(2) {
                (pair[0] + 1..pair[1]).for_each(|vertex| _ = self.add_around(side, vertex, self.radius));
            }
        }
    }

    /// Returns whether the vertex itself, or one next to it, was above suspicion.
    fn add_around(&mut self, side: Side, vertex: usize, radius: usize) -> bool {
        let marks = &mut self.marks[side as usize];
        let around = |radius: usize, count: usize| vertex.saturating_sub(radius)..count.min(vertex + radius + 1);
        let (close, wide) = (around(1, marks.len()), around(radius, marks.len()));
        let is_new = marks[close].contains(&false);
        marks[wide].fill(true);
        is_new
    }

    /// Sweeps again and again, each time with the vertices at which the last one was blocked. They stay suspects only
    /// if that leads to a yes. `inputs` has the index into the input of each vertex of the question.
    pub(super) fn decide<P: Point>(&mut self, question: &Question<P>, inputs: &Kept) -> Result<Option<Kept>> {
        let mut wider = self.clone();
        for side in Side::BOTH {
            let is_spike = |three: &[P]| Edge::new(three[0], three[2]).free(three[1], question.leash).is_none();
            for (three, &vertex) in question.curves[side as usize].windows(3).zip(&inputs[side as usize][1..]) {
                wider.marks[side as usize][vertex] |= is_spike(three);
            }
        }
        loop {
            let marks = [0, 1].map(|side| inputs[side].iter().map(|&vertex| wider.marks[side][vertex]).collect());
            let (outcome, obstacles) = outliers::sweep_dropping(question, marks)?;
            if outcome.within {
                *self = wider;
                return Ok(outcome.kept_if_within(question.vertex_counts()));
            }
            let mut has_grown = false;
            for (side, vertex) in obstacles {
                has_grown |= wider.add_around(side, inputs[side as usize][vertex], self.radius);
            }
            if !has_grown {
                return Ok(None);
            }
        }
    }
}
