//! Fixes that are so far from the rest of their track that a view of both would show it as a dot.

use super::document::{Vertex, point};
use super::frame::bounds;
use kurbo::{Point, Rect};

/// With fewer vertices, no part of a curve is plainly the rest.
const FEWEST_VERTICES: usize = 25;
/// How many times the size of the rest a far-off fix is away from it.
const REMOTENESS: f64 = 3.0;

/// Holds nearly all of a curve.
fn core(points: &[Vertex]) -> Rect {
    let sample: Vec<Vertex> = points.iter().copied().step_by(points.len() / 200 + 1).collect();
    let [[left, right], [bottom, top]] = [0, 1].map(|axis| {
        let mut values: Vec<f64> = sample.iter().map(|vertex| vertex[axis]).collect();
        values.sort_by(f64::total_cmp);
        let trimmed = values.len().div_ceil(12);
        [values[trimmed], values[values.len() - 1 - trimmed]]
    });
    Rect::new(left, bottom, right, top)
}

/// Their indices, ascending. A track gets to them in one jump: a journey that merely goes far is not far off.
pub fn far_off(points: &[Vertex]) -> Vec<usize> {
    if points.len() < FEWEST_VERTICES {
        return Vec::new();
    }
    let core = core(points);
    let margin = REMOTENESS * core.size().max_side();
    let near = core.inflate(margin, margin);
    let outside: Vec<usize> =
        (0..points.len()).filter(|&index| margin > 0.0 && !near.contains(point(points[index]))).collect();
    let is_jumped_to = |run: &&[usize]| {
        let (first, last) = (run[0], run[run.len() - 1]);
        let (inner, outer) = if first > 0 { (first - 1, first) } else { (last + 1, last) };
        let jump = point(points[inner]).distance(point(points[outer]));
        let spread = bounds(&points[first..=last]).size().max_side();
        jump > 0.5 * core.center().distance(point(points[outer])) && (run.len() <= 3 || spread < jump)
    };
    outside.chunk_by(|a, b| a + 1 == *b).filter(is_jumped_to).flatten().copied().collect()
}

/// A curve without its far-off fixes.
pub fn near_points(points: &[Vertex]) -> impl Iterator<Item = Point> {
    let far = far_off(points);
    (0..points.len()).filter(move |index| far.binary_search(index).is_err()).map(|index| point(points[index]))
}

pub fn near_bounds(points: &[Vertex]) -> Rect {
    near_points(points).map(|at| Rect::from_points(at, at)).reduce(|a, b| a.union(b)).unwrap_or_default()
}
