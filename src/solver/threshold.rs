//! Critical values to the last bit. Defined by the same comparisons that decide, they cannot disagree with a decision.

use crate::geometry::{Edge, Leash, Point};

/// The least ε at which a monotone test holds, found by galloping over the doubles next to `estimate`.
pub fn least_double(estimate: f64, holds: impl Fn(Leash) -> bool) -> f64 {
    const INFINITE: i64 = f64::INFINITY.to_bits() as i64;
    let holds_at = |bits: i64| bits >= INFINITE || (bits >= 0 && holds(Leash::new(f64::from_bits(bits as u64))));
    let start = if estimate > 0.0 { estimate.to_bits() as i64 } else { 0 };
    let (mut fails, mut passes, mut stride) = (start - 1, start, 1_i64);
    while !holds_at(passes) {
        (fails, passes, stride) = (passes, passes.saturating_add(stride).min(INFINITE), stride.saturating_mul(2));
    }
    while holds_at(fails) {
        (fails, passes, stride) = ((fails - stride).max(-1), fails, stride.saturating_mul(2));
    }
    while passes - fails > 1 {
        let middle = fails + (passes - fails) / 2;
        if holds_at(middle) { passes = middle } else { fails = middle }
    }
    f64::from_bits(passes as u64)
}

/// The least ε at which an edge has a free interval at the point.
pub fn opening<P: Point>(edge: Edge<P>, point: P) -> f64 {
    least_double(edge.distance_squared(point).sqrt(), |leash| edge.free(point, leash).is_some())
}

/// How many doubles early rounding may let a test pass. It is one or two, times the ratio of an edge's length to ε.
const TIDIED_DOUBLES: u64 = 128;

/// Raises a value to a short one (24 significant bits) if that is only rounding away: a distance of 5 should not read
/// 4.999999999999998. This never lowers a value and never swaps two.
pub fn tidied(value: f64) -> f64 {
    const LOW_BITS: u64 = (1 << 29) - 1;
    let short = (value.to_bits() + LOW_BITS) & !LOW_BITS;
    if short - value.to_bits() <= TIDIED_DOUBLES { f64::from_bits(short) } else { value }
}

/// The greatest value that is still at most ε once it is tidied.
pub fn untidied(epsilon: f64) -> f64 {
    if tidied(epsilon) > epsilon { f64::from_bits(tidied(epsilon).to_bits() - TIDIED_DOUBLES - 1) } else { epsilon }
}
