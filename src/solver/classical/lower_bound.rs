//! A lower bound in about linear time: every vertex has to be matched somewhere. Where an outlier fixes the distance,
//! this bound is usually the distance, and one decision confirms it.

use super::Classical;
use crate::geometry::Point;
use crate::solver::event::{CriticalValue, Side};
use crate::solver::loneliest::{Lonely, loneliest, target};
use crate::solver::threshold::opening;

pub fn lower_bound<P: Point>(classical: &Classical<P>) -> f64 {
    let Classical { curves, discrete, .. } = *classical;
    let ends = [[0, 0], curves.map(|curve| curve.len() - 1)];
    let [start, end] = ends.map(|pair| CriticalValue::of_vertices(curves, pair).value);
    let mut bound = start.max(end);
    for edge_on in Side::BOTH {
        let ([own, other], balls) = (edge_on.first(curves), &classical.balls[edge_on as usize]);
        let Some(&Lonely { vertex, gap }) = loneliest(other, balls, discrete, 1, bound * bound).first() else {
            continue;
        };
        // Distances that differ in their last bits can swap places as critical values.
        let (point, about_as_near) = (other[vertex], gap * (1.0 + 1e-9));
        let mut least = f64::INFINITY;
        for j in balls.maybe_near(point, about_as_near.sqrt(), 0..own.len()) {
            if target(own, j, discrete).distance_squared(point) <= about_as_near {
                least = least.min(opening(target(own, j, discrete), point));
            }
        }
        bound = bound.max(least);
    }
    bound
}
