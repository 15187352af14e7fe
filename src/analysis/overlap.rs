//! The part that two curves share, judged by their ends alone.
//!
//! Where one curve covers little of the other, most of their matching is forced and no calm place shows in it. But a
//! shared part begins where one of the two begins, and ends where one of them ends:
//!
//! ```text
//! X   o-------------------o
//! Y              o--------------------o
//!                |-shared-|
//! ```

use super::nearest::nearest_point;
use crate::geometry::Balls;
use crate::prepare::Vertex;
use ordered_float::OrderedFloat;
use std::ops::Range;

/// Of each curve. Fewer could be a crossing.
const FEWEST_VERTICES: usize = 4;

/// Its vertices on X and on Y. It is a guess, which only matching them can bear out.
pub fn overlap(curves: [&[Vertex]; 2]) -> Option<[Range<usize>; 2]> {
    let balls = curves.map(Balls::new);
    // Of the two curves' ends, the one that lies nearer the other curve, and the vertex that it is next to there.
    let meeting = |ends: [usize; 2]| {
        let gap = |side: usize| {
            let at = curves[side][ends[side]];
            at.distance(nearest_point(&balls[1 - side], at))
        };
        let (side, mut indices) = (usize::from(gap(1) < gap(0)), ends);
        let (at, other) = (curves[side][ends[side]], curves[1 - side]);
        indices[1 - side] = (0..other.len()).min_by_key(|&index| OrderedFloat(other[index].distance(at))).unwrap_or(0);
        indices
    };
    let (first, last) = (meeting([0; 2]), meeting(curves.map(|curve| curve.len() - 1)));
    Some([0, 1].map(|side| first[side]..last[side] + 1))
        .filter(|shared| shared.iter().all(|vertices| vertices.len() >= FEWEST_VERTICES))
}
