//! A lower bound in about linear time: every vertex has to be matched somewhere. Where an outlier fixes the distance,
//! this bound is usually the distance, and one decision confirms it.

use super::Classical;
use crate::geometry::Point;
use crate::solver::event::{CriticalValue, Side};
use crate::solver::furthest_vertices::{VertexGap, furthest_vertices, least_opening};
use crate::solver::pruning::Rule;

pub fn lower_bound<P: Point>(classical: &Classical<P>) -> f64 {
    let Classical { curves, discrete, .. } = *classical;
    let ends = [[0, 0], curves.map(|curve| curve.len() - 1)];
    let [start, end] = ends.map(|pair| CriticalValue::of_vertices(curves, pair).value);
    let mut bound = start.max(end);
    for side in Side::BOTH.into_iter().filter(|_| Rule::FurthestVertex.is_on()) {
        let (own, other) = (curves[side as usize], &classical.balls[side.other() as usize]);
        if let [VertexGap { vertex, gap }] = furthest_vertices(own, other, discrete, 1, bound * bound)[..] {
            Rule::FurthestVertex.count();
            bound = bound.max(least_opening(other, own[vertex], gap, discrete));
        }
    }
    bound
}
