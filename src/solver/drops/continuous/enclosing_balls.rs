//! Balls around the shortcuts of a curve, in groups by where they start.

use crate::geometry::{Ball, Point};

/// Starts that share a ball. More make fewer balls to test, and larger ones. Any number from 8 to 32 does as well.
const GROUP: usize = 16;

pub struct EnclosingBalls<P> {
    vertex_count: usize,
    balls: Vec<Ball<P>>,
}

impl<P: Point> EnclosingBalls<P> {
    pub fn new(curve: &[P], longest_skip: usize) -> Self {
        let ball = |start: usize| Ball::around(&curve[start..curve.len().min(start + GROUP + longest_skip + 1)]);
        Self { vertex_count: curve.len(), balls: (0..curve.len()).step_by(GROUP).map(ball).collect() }
    }

    /// The vertices from which an edge or shortcut may come within `length` of one of the points, in order.
    pub fn starts_near(&self, points: &[P], length: f64) -> impl Iterator<Item = usize> {
        let is_near = move |&group: &usize| points.iter().any(|&point| !self.balls[group].is_beyond(point, length));
        (0..self.balls.len())
            .filter(is_near)
            .flat_map(|group| group * GROUP..self.vertex_count.min((group + 1) * GROUP))
    }
}
