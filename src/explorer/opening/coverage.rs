//! How much of one trip another covers, judged by their ends.

use crate::analysis::near_bounds;
use crate::analysis::spikes;
use crate::prepare::{Vertex, distance_to};
use serde::{Deserialize, Serialize};

/// Two places count as the same within this share of the diagonal of the trip's box.
const SLACK: f64 = 0.06;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Coverage {
    /// It has X's ends, or else goes a way of its own.
    Full,
    Reversed,
    /// It starts or stops along X.
    Partial,
    /// X starts or stops along it.
    Longer,
}

/// A curve as it is measured.
pub struct Trip<'a> {
    points: &'a [Vertex],
    ends: [Vertex; 2],
    slack: f64,
}

impl<'a> Trip<'a> {
    pub fn new(points: &'a [Vertex]) -> Self {
        let slack = SLACK * near_bounds(points).size().length();
        let bad = if points.len() > 24 { spikes(points, slack) } else { Vec::new() };
        let mut good = (0..points.len()).filter(|index| bad.binary_search_by_key(index, |spike| spike.index).is_err());
        let first = good.next().unwrap_or(0);
        Self { points, ends: [first, good.next_back().unwrap_or(first)].map(|index| points[index]), slack }
    }

    fn has_ends(&self, ends: [Vertex; 2]) -> bool {
        self.ends.iter().zip(ends).all(|(own, other)| own.distance(other) <= self.slack)
    }

    fn passes(&self, at: Vertex, slack: f64) -> bool {
        distance_to(at, self.points.iter().copied()) <= slack
    }

    pub fn coverage_by(&self, other: &Trip) -> Coverage {
        let [start, end] = other.ends;
        if self.has_ends([start, end]) {
            Coverage::Full
        } else if self.has_ends([end, start]) {
            Coverage::Reversed
        } else if other.ends.iter().all(|&at| self.passes(at, self.slack)) {
            Coverage::Partial
        } else if self
            .ends
            .iter()
            .any(|&at| other.passes(at, self.slack) && other.ends.iter().all(|end| end.distance(at) > self.slack))
        {
            Coverage::Longer
        } else {
            Coverage::Full
        }
    }
}

/// The trip to compare the others with, and one like it: the first, unless it is a part of one that has more company.
pub fn typical_pair(trips: &[Trip]) -> [usize; 2] {
    let alike = |index: usize| {
        (0..trips.len()).filter(move |&other| other != index && trips[index].has_ends(trips[other].ends))
    };
    let wholes = (1..trips.len()).filter(|&index| trips[index].coverage_by(&trips[0]) == Coverage::Partial);
    let x = [0].into_iter().chain(wholes).rev().max_by_key(|&index| alike(index).count()).unwrap_or(0);
    [x, if x == 0 { 1 } else { alike(x).next().unwrap_or(0) }]
}
