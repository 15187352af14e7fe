//! Whether one edge of Y can pass a stretch of X's vertices.

use crate::geometry::{Edge, Leash, Point};
use crate::solver::pruning::Rule;
use std::ops::Range;

pub struct Passing<'a, P> {
    x: &'a [P],
    leash: Leash,
    /// The vertices that stopped the last edge: one that is too far, twice, or two that it meets in reverse. They
    /// mostly stop the next edge too.
    last_obstacle: [usize; 2],
}

impl<'a, P: Point> Passing<'a, P> {
    pub fn new(x: &'a [P], leash: Leash) -> Self {
        Self { x, leash, last_obstacle: [0, 0] }
    }

    #[inline]
    pub fn passes(&mut self, edge: Edge<P>, vertices: Range<usize>) -> bool {
        let [first, second] = self.last_obstacle;
        let stop_it_too = || {
            let Some(free) = edge.free(self.x[first], self.leash) else { return true };
            first != second && edge.free(self.x[second], self.leash).is_none_or(|later| later.hi < free.lo)
        };
        if vertices.contains(&first) && vertices.contains(&second) && Rule::LastObstacle.fires_if(stop_it_too) {
            return false;
        }
        // Coarse rounds find an obstacle sooner, and one that is further from a tie.
        let mut stride = (vertices.len() / 4).max(1);
        while self.passes_every(stride, edge, vertices.clone()) {
            if stride == 1 {
                return true;
            }
            stride = (stride / 8).max(1);
        }
        false
    }

    fn passes_every(&mut self, stride: usize, edge: Edge<P>, vertices: Range<usize>) -> bool {
        let (mut position, mut leader) = (0.0, 0);
        for vertex in (vertices.start + stride / 2..vertices.end).step_by(stride) {
            match edge.free(self.x[vertex], self.leash) {
                None => self.last_obstacle = [vertex, vertex],
                Some(free) if free.hi < position => self.last_obstacle = [leader, vertex],
                Some(free) => {
                    if free.lo > position {
                        (position, leader) = (free.lo, vertex);
                    }
                    continue;
                }
            }
            return false;
        }
        true
    }
}
