//! Finds the vertices that are furthest from the other curve, in about linear time.

use super::threshold::opening;
use crate::geometry::{Balls, Edge, Nearest, Point, RELATIVE_MARGIN};

/// The search gives up after measuring this many edges per vertex, which keeps it linear on curves such as clouds of
/// points, where balls rule out little. Recordings take a few. The gaps that it has found by then are still right.
const LOOKS_PER_VERTEX: usize = 24;
/// Every 32nd vertex is measured first. Their gaps let most other searches stop early, and any stride near this does.
const FIRST_STRIDE: usize = 32;

/// A vertex with its squared gap to the other curve.
#[derive(Clone, Copy)]
pub struct VertexGap {
    pub vertex: usize,
    pub gap: f64,
}

/// The edge that leaves vertex `j`. For a discrete walker that is the vertex alone.
#[inline]
pub fn target<P: Point>(curve: &[P], j: usize, discrete: bool) -> Edge<P> {
    if discrete { Edge::new(curve[j], curve[j]) } else { Edge::of(curve, j) }
}

/// Up to `count` of the vertices whose squared gap is above `least_gap`, the furthest first.
pub fn furthest_vertices<P: Point>(
    vertices: &[P],
    other: &Balls<P>,
    discrete: bool,
    count: usize,
    mut least_gap: f64,
) -> Vec<VertexGap> {
    let curve = other.curve;
    let mut looks_left = LOOKS_PER_VERTEX * (vertices.len() + curve.len());
    let mut found: Vec<VertexGap> = Vec::new();
    let mut last_edge = 0;
    let first_round = (0..vertices.len()).step_by(FIRST_STRIDE);
    for vertex in first_round.chain((0..vertices.len()).filter(|vertex| vertex % FIRST_STRIDE != 0)) {
        let point = vertices[vertex];
        if point.distance_squared(curve[last_edge]) <= least_gap {
            continue;
        }
        let mut gap = |j: usize| {
            looks_left = looks_left.saturating_sub(1);
            target(curve, j, discrete).distance_squared(point)
        };
        // A vertex is mostly near the edge that the one before it is near, or the next.
        let mut nearest = Nearest { edge: last_edge, gap: f64::INFINITY };
        for j in last_edge..curve.len().min(last_edge + 3) {
            nearest.offer(j, gap(j));
        }
        if nearest.gap > least_gap {
            other.find_nearest(point, least_gap, &mut nearest, &mut gap);
        }
        last_edge = nearest.edge;
        if nearest.gap > least_gap {
            found.insert(
                found.partition_point(|other| other.gap >= nearest.gap),
                VertexGap { vertex, gap: nearest.gap },
            );
            found.truncate(count);
            least_gap = found.get(count - 1).map_or(least_gap, |last| last.gap);
        }
        if looks_left == 0 {
            break;
        }
    }
    found
}

/// The least ε at which an edge of the curve has a free interval at the point, given their squared gap. Unlike the root
/// of the gap, it agrees with a decision to the last bit.
pub fn least_opening<P: Point>(curve: &Balls<P>, point: P, gap: f64, discrete: bool) -> f64 {
    // Gaps that differ in their last bits can swap places as openings, so all that are about as small are tried.
    let about_as_near = gap * (1.0 + RELATIVE_MARGIN);
    let edges =
        curve.maybe_near(point, about_as_near.sqrt(), 0..curve.curve.len()).map(|j| target(curve.curve, j, discrete));
    let nearest = edges.filter(|edge| edge.distance_squared(point) <= about_as_near);
    nearest.map(|edge| opening(edge, point)).fold(f64::INFINITY, f64::min)
}
