//! Balls around the shortcuts of a curve, in groups by where they start.

use crate::geometry::{Ball, Edge, Leash, Point};
use crate::solver::loneliest::target;
use crate::solver::threshold::opening;
use std::ops::Range;

const GROUP: usize = 16;

pub struct Hulls<'a, P> {
    curve: &'a [P],
    longest_skip: usize,
    balls: Vec<Ball<P>>,
}

impl<'a, P: Point> Hulls<'a, P> {
    pub fn new(curve: &'a [P], longest_skip: usize) -> Self {
        let ball = |start: usize| Ball::around(&curve[start..curve.len().min(start + GROUP + longest_skip + 1)]);
        Self { curve, longest_skip, balls: (0..curve.len()).step_by(GROUP).map(ball).collect() }
    }

    /// The vertices from which an edge or shortcut may come within `length` of one of the points, in order.
    pub fn starts_near(&self, points: &[P], length: f64) -> impl Iterator<Item = usize> {
        let is_near = move |&group: &usize| points.iter().any(|&point| !self.balls[group].is_beyond(point, length));
        (0..self.balls.len()).filter(is_near).flat_map(|group| self.starts(group))
    }

    /// The least ε at which an edge or shortcut has a free interval at the point, given one at which some has.
    pub fn least_opening(&self, point: P, enough: f64, discrete: bool) -> f64 {
        let (curve, mut least) = (self.curve, enough);
        for from in self.starts_near(&[point], enough) {
            let shortcuts = curve.iter().skip(from + 2).take(self.longest_skip).map(|&end| Edge::new(curve[from], end));
            for edge in shortcuts.chain([target(curve, from, discrete)]) {
                if least > 0.0 && edge.free(point, Leash::new(least.next_down())).is_some() {
                    least = opening(edge, point);
                }
            }
        }
        least
    }

    fn starts(&self, group: usize) -> Range<usize> {
        group * GROUP..self.curve.len().min((group + 1) * GROUP)
    }
}
