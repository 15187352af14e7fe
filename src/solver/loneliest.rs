//! Finds the vertices that are furthest from the other curve, in about linear time.

use crate::geometry::{Balls, Edge, Nearest, Point};

/// The search gives up after this many looks per vertex. The gaps that it has found by then are still right.
const LOOKS_PER_VERTEX: usize = 24;
/// A first round over every so-manyth vertex sets records that few of the others beat.
const FIRST_STRIDE: usize = 32;

/// A vertex with its squared gap to the other curve.
#[derive(Clone, Copy)]
pub struct Lonely {
    pub vertex: usize,
    pub gap: f64,
}

/// The edge that leaves vertex `j`. For a discrete walker that is the vertex alone.
#[inline]
pub fn target<P: Point>(curve: &[P], j: usize, discrete: bool) -> Edge<P> {
    if discrete { Edge::new(curve[j], curve[j]) } else { Edge::of(curve, j) }
}

/// Up to `count` of the vertices whose squared gap is above `record`, the loneliest first.
pub fn loneliest<P: Point>(
    vertices: &[P],
    other: &Balls<P>,
    discrete: bool,
    count: usize,
    mut record: f64,
) -> Vec<Lonely> {
    let curve = other.curve;
    let mut looks_left = LOOKS_PER_VERTEX * (vertices.len() + curve.len());
    let mut found: Vec<Lonely> = Vec::new();
    let mut hint = 0;
    let first_round = (0..vertices.len()).step_by(FIRST_STRIDE);
    for vertex in first_round.chain((0..vertices.len()).filter(|vertex| vertex % FIRST_STRIDE != 0)) {
        let point = vertices[vertex];
        if point.distance_squared(curve[hint]) <= record {
            continue;
        }
        let mut gap = |j: usize| {
            looks_left = looks_left.saturating_sub(1);
            target(curve, j, discrete).distance_squared(point)
        };
        // A vertex is mostly near the edge that the one before it is near, or the next.
        let mut nearest = Nearest { edge: hint, gap: f64::INFINITY };
        for j in hint..curve.len().min(hint + 3) {
            nearest.offer(j, gap(j));
        }
        if nearest.gap > record {
            other.find_nearest(point, record, &mut nearest, &mut gap);
        }
        hint = nearest.edge;
        if nearest.gap > record {
            found
                .insert(found.partition_point(|lonely| lonely.gap >= nearest.gap), Lonely { vertex, gap: nearest.gap });
            found.truncate(count);
            record = found.get(count - 1).map_or(record, |last| last.gap);
        }
        if looks_left == 0 {
            break;
        }
    }
    found
}
