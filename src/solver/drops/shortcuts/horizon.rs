//! How far back along X one straight edge can reach. Three vertices that it passes in order are each within ε of it, so
//! the middle one is within 2ε of the segment between the others.

use crate::geometry::{Edge, Leash, Point, ROUNDING_MARGIN};
use crate::solver::pruning::Rule;

/// For each vertex of X, a vertex such that no edge passes both that one's predecessor and this one.
pub fn horizons<P: Point>(x: &[P], leash: Leash) -> Vec<usize> {
    let limit = (2.0 * leash.length + ROUNDING_MARGIN).powi(2);
    let mut horizon = 0;
    let advance = |last: usize| {
        let mut half = 1;
        while horizon + 2 * half <= last {
            if Rule::Horizon
                .fires_if(|| Edge::new(x[last - 2 * half], x[last]).distance_squared(x[last - half]) > limit)
            {
                horizon = last - 2 * half + 1;
            }
            // Any triples are sound. Growing by a quarter tries a logarithmic number of them.
            half += 1 + half / 4;
        }
        horizon
    };
    (0..x.len()).map(advance).collect()
}
