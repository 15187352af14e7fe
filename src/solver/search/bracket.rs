//! Which ε to try next. This only affects how long the search takes.
//!
//! ```text
//!   rising, in steps that double           bisecting       just below
//!   no  no    no        no                  no     yes         ?
//! --+---+-----+---------+-------------------+-------+---------++------> ε
//!                                          low               upper
//! ```
//!
//! Probes rise from below, where a no comes early and the free space is narrow. After the first yes they bisect. Every few
//! bisections, one is made just below the best value so far. A no there is what ends the search.

use crate::geometry::Point;

pub struct Bracket {
    /// Every probe below this has said no. Heuristic ones may have been wrong.
    pub low: f64,
    /// The next step up. It is infinite after a yes.
    step: f64,
    /// How far below the upper end the next bisection may go. A good guess is seldom beaten by much, so this starts as
    /// the first step and then triples.
    descent: f64,
    first_step: f64,
    /// Since the last probe just below the upper end.
    bisections: usize,
}

impl Bracket {
    pub fn new(lower_bound: f64, step: f64) -> Self {
        Self { low: lower_bound, step, descent: step, first_step: step, bisections: 0 }
    }

    pub fn take_no(&mut self, epsilon: f64) {
        self.low = epsilon.next_up();
    }

    /// For a choice of this value. If that is below `low`, those probes have missed it, and so they show nothing.
    pub fn take_yes(&mut self, value: f64, lower_bound: f64) {
        if value < self.low {
            *self = Self::new(lower_bound, self.first_step);
        }
        self.step = f64::INFINITY;
    }

    /// `upper` is the best value so far, or infinite.
    pub fn next(&mut self, upper: f64, most_bisections: usize) -> f64 {
        let middle = self.low.midpoint(upper).max(upper - self.descent);
        let risen = self.low + self.step;
        if risen < middle {
            (self.step, self.descent) = (2.0 * self.step, f64::INFINITY);
            risen
        } else if self.bisections < most_bisections && middle < upper {
            (self.bisections, self.descent) = (self.bisections + 1, 3.0 * self.descent);
            middle
        } else {
            self.bisections = 0;
            upper.next_down()
        }
    }
}

/// A length on the scale of the curves' detail, and never 0: the median of some edges.
pub fn typical_edge<P: Point>(curves: [&[P]; 2]) -> f64 {
    let sample = |curve: &[P]| -> Vec<f64> {
        curve.windows(2).step_by(curve.len() / 8 + 1).map(|pair| pair[0].distance_squared(pair[1])).collect()
    };
    let mut lengths = curves.map(sample).concat();
    lengths.retain(|&length| length > 0.0);
    lengths.sort_by(f64::total_cmp);
    lengths.get(lengths.len() / 2).map_or(f64::INFINITY, |length| length.sqrt())
}
