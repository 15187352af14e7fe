//! Which of many curves to compare the others with.

use super::{near_bounds, sample};
use crate::geometry::Projection;
use crate::prepare::{Bounds, Kind, Recorded, Vertex, distance_to};
use ordered_float::OrderedFloat;
use std::rc::Rc;

/// Only so many curves, spread over the list, are looked at, by so many vertices each. It runs on the page's own thread.
const MOST_CURVES: usize = 30;
const MOST_VERTICES: usize = 48;

/// How far a curve is from another: the root mean square over its vertices. No vertex counts for more than `cap`, so
/// a bad fix does not outweigh the rest.
fn offset(own: &[Vertex], other: &[Vertex], cap: f64) -> f64 {
    let squares = own.iter().map(|&at| distance_to(at, other.iter().copied()).min(cap).powi(2));
    (squares.sum::<f64>() / own.len() as f64).sqrt()
}

/// The curve that differs least from the half of the others that are most like it, in course and in where it starts and ends. Then the
/// curve that is most like it. Both are of the kind that most curves are.
pub fn typical_pair(curves: &[Rc<Recorded>]) -> [usize; 2] {
    let spread = Vec::from_iter((0..curves.len()).step_by(curves.len().div_ceil(MOST_CURVES).max(1)));
    let alike =
        |index: usize| spread.iter().copied().filter(move |&other| curves[other].format == curves[index].format);
    let commonest = spread.iter().copied().rev().max_by_key(|&index| alike(index).count());
    let candidates = Vec::from_iter(commonest.into_iter().flat_map(alike));
    let [first, _, ..] = candidates[..] else { return [0, 1] };

    let format = curves[first].format;
    let mut samples = Vec::from_iter(candidates.iter().map(|&index| sample(&curves[index].vertices, MOST_VERTICES)));
    let projection = format.geographic.then(|| Projection::around(samples.iter().flatten().map(|at| [at.x, at.y])));
    let range = Bounds::around(samples.iter().flatten().copied()).size().y;
    for sample in &mut samples {
        let count = sample.len() as f64;
        for (index, at) in sample.iter_mut().enumerate() {
            let [x, y] = projection.as_ref().map_or([at.x, at.y], |projection| projection.metres([at.x, at.y]));
            // The values of a series alone would lie on one line, so it is spread out over a square.
            *at = Vertex::new(if format.kind == Kind::Series { range * index as f64 / count } else { x }, y, at.z);
        }
    }
    let cap = super::quantile(samples.iter().map(|curve| near_bounds(curve).longest_side()), 0.5);
    let difference = |a: &[Vertex], b: &[Vertex]| {
        let ends = a[0].distance(b[0]).min(cap) + a[a.len() - 1].distance(b[b.len() - 1]).min(cap);
        offset(a, b, cap) + offset(b, a, cap) + ends / 4.0
    };
    let differences =
        Vec::from_iter(samples.iter().map(|own| Vec::from_iter(samples.iter().map(|other| difference(own, other)))));
    let oddness = |own: &Vec<f64>| {
        let median = super::quantile(own.iter().copied(), 0.5);
        OrderedFloat(own.iter().map(|difference| difference.min(median)).sum::<f64>())
    };
    let x = (0..samples.len()).min_by_key(|&own| oddness(&differences[own])).unwrap_or(0);
    let y = (0..samples.len()).filter(|&other| other != x).min_by_key(|&other| OrderedFloat(differences[x][other]));
    [candidates[x], candidates[y.unwrap_or(0)]]
}
