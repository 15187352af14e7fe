//! How far vertices are from a curve.

use super::{quantile, suspects};
use crate::geometry::{Balls, Nearest};
use crate::prepare::{Kind, Vertex, nearest_on_edge};
use serde::{Deserialize, Serialize};

/// The readings to either side that a reading of a series is compared with.
const NEIGHBOURS: usize = 5;

pub fn nearest_point(curve: &Balls<Vertex>, at: Vertex) -> Vertex {
    let on_edge =
        |edge: usize| nearest_on_edge(at, [curve.curve[edge], curve.curve[(edge + 1).min(curve.curve.len() - 1)]]);
    let mut nearest = Nearest { edge: 0, gap: f64::INFINITY };
    curve.find_nearest(at, 0.0, &mut nearest, &mut |edge| on_edge(edge).distance_squared(at));
    on_edge(nearest.edge)
}

/// How far off a vertex is, whatever k and ε may be.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Offset {
    pub length: f64,
    /// Otherwise it is from the nearest point of the other curve, without that curve's own spikes.
    pub is_from_neighbours: bool,
}

/// For some vertices of one curve. The nearest point of the other curve says little of a fix that has leapt along the
/// path, or onto another lap. Nor does it on a series, which passes through nearly every value at some time. Those are
/// measured from their own neighbours.
pub fn offsets([own, other]: [&[Vertex]; 2], kind: Kind, indices: &[usize]) -> Vec<Offset> {
    let from_neighbours = |length: f64| Offset { length, is_from_neighbours: true };
    if kind == Kind::Series || indices.is_empty() {
        let median = |index: usize| {
            let around = &own[index.saturating_sub(NEIGHBOURS)..own.len().min(index + NEIGHBOURS + 1)];
            quantile(around.iter().map(|at| at.y), 0.5)
        };
        return indices.iter().map(|&index| from_neighbours((own[index].y - median(index)).abs())).collect();
    }
    let bad = suspects(other);
    let is_good = |index: &usize| bad.binary_search_by_key(index, |spike| spike.index).is_err();
    let good = Vec::from_iter((0..other.len()).filter(is_good).map(|index| other[index]));
    let (other, spikes) = (Balls::new(if good.is_empty() { other } else { &good }), suspects(own));
    let offset = |&index: &usize| {
        let length = own[index].distance(nearest_point(&other, own[index]));
        let leap = spikes.binary_search_by_key(&index, |spike| spike.index).map_or(0.0, |found| spikes[found].leap);
        if leap.is_finite() && leap > 2.0 * length {
            from_neighbours(leap)
        } else {
            Offset { length, is_from_neighbours: false }
        }
    };
    indices.iter().map(offset).collect()
}
