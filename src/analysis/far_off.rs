//! Fixes that are so far from the rest of their track that a view of both would show it as a dot.

use crate::prepare::{Bounds, Vertex};

/// With fewer vertices, no part of a curve is plainly the rest.
const FEWEST_VERTICES: usize = 25;
/// How many times the size of the rest a far-off fix is away from it.
const REMOTENESS: f64 = 3.0;

/// Holds nearly all of a curve.
fn core(points: &[Vertex]) -> Bounds {
    let sample: Vec<Vertex> = points.iter().copied().step_by(points.len() / 200 + 1).collect();
    let ends = [0, 1, 2].map(|axis| {
        let mut values: Vec<f64> = sample.iter().map(|vertex| vertex[axis]).collect();
        values.sort_by(f64::total_cmp);
        let trimmed = values.len().div_ceil(12);
        [values[trimmed], values[values.len() - 1 - trimmed]]
    });
    Bounds { min: ends.map(|ends| ends[0]).into(), max: ends.map(|ends| ends[1]).into() }
}

/// Their indices, ascending. A track gets to them in one jump: a journey that merely goes far is not far off.
pub fn far_off(points: &[Vertex]) -> Vec<usize> {
    if points.len() < FEWEST_VERTICES {
        return Vec::new();
    }
    let core = core(points);
    let margin = REMOTENESS * core.longest_side();
    let near = core.inflated(margin);
    let outside: Vec<usize> =
        (0..points.len()).filter(|&index| margin > 0.0 && !near.contains(points[index])).collect();
    let is_jumped_to = |run: &&[usize]| {
        let (first, last) = (run[0], run[run.len() - 1]);
        let (inner, outer) = if first > 0 { (first - 1, first) } else { (last + 1, last) };
        let jump = points[inner].distance(points[outer]);
        let spread = Bounds::of(&points[first..=last]).longest_side();
        jump > 0.5 * core.centre().distance(points[outer]) && (run.len() <= 3 || spread < jump)
    };
    outside.chunk_by(|a, b| a + 1 == *b).filter(is_jumped_to).flatten().copied().collect()
}

/// Those of all but the far-off fixes.
pub fn near_indices(points: &[Vertex]) -> impl Iterator<Item = usize> + use<> {
    let far = far_off(points);
    (0..points.len()).filter(move |index| far.binary_search(index).is_err())
}

pub fn near_bounds(points: &[Vertex]) -> Bounds {
    Bounds::around(near_indices(points).map(|index| points[index]))
}
