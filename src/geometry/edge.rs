use super::Point;

/// The length ε, kept with its square.
#[derive(Clone, Copy, Debug)]
pub struct Leash {
    pub length: f64,
    squared: f64,
}

impl Leash {
    pub fn new(length: f64) -> Self {
        Self { length, squared: length * length }
    }

    /// Whether two vertices are at most ε apart.
    #[inline]
    pub fn spans<P: Point>(self, p: P, q: P) -> bool {
        p.distance_squared(q) <= self.squared
    }
}

/// The part of an edge within ε of a vertex.
///
/// Positions run from 0 to the edge's squared length. That needs no division, so whole-number ties are exact, and
/// every step is monotone in ε even after rounding.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Free {
    pub lo: f64,
    pub hi: f64,
}

impl Free {
    /// The least position that a walker who is at `position` can take in it without going back.
    #[inline]
    pub fn from(self, position: f64) -> Option<f64> {
        (position <= self.hi).then(|| larger(position, self.lo))
    }
}

/// An edge of a curve, or a shortcut. Its ends may coincide.
#[derive(Clone, Copy, Debug)]
pub struct Edge<P> {
    start: P,
    end: P,
    pub length_squared: f64,
}

impl<P: Point> Edge<P> {
    #[inline]
    pub fn new(start: P, end: P) -> Self {
        Self { start, end, length_squared: start.distance_squared(end) }
    }

    /// The edge that leaves vertex `i`. A curve of one vertex has one edge, of length 0.
    #[inline]
    pub fn of(curve: &[P], i: usize) -> Self {
        Self::new(curve[i], curve[(i + 1).min(curve.len() - 1)])
    }

    /// The free interval. The ends are decided by the vertex distances, so that neighbouring edges agree on them.
    #[inline(always)]
    pub fn free(&self, vertex: P, leash: Leash) -> Option<Free> {
        let length = self.length_squared;
        let (start_free, end_free) = (leash.spans(vertex, self.start), leash.spans(vertex, self.end));
        if start_free & end_free {
            return Some(Free { lo: 0.0, hi: length });
        }
        let (dot, cross_squared) = vertex.dot_and_cross_squared(self.start, self.end);
        let radicand = leash.squared * length - cross_squared;
        if !(start_free | end_free | ((dot > 0.0) & (dot < length) & (radicand >= 0.0))) {
            return None;
        }
        let half = larger(radicand, 0.0).sqrt();
        let on_edge = |position: f64| larger(if position < length { position } else { length }, 0.0);
        Some(Free {
            lo: if start_free { 0.0 } else { on_edge(dot - half) },
            hi: if end_free { length } else { on_edge(dot + half) },
        })
    }

    /// For an edge of a reversed curve: what stands for the free interval. It has the order of the one that
    /// [`Self::free`] gives on the curve itself, turned round, so that both directions agree on ties.
    #[inline]
    pub fn free_backwards(&self, vertex: P, leash: Leash) -> Option<Free> {
        let Free { lo, hi } = Self { start: self.end, end: self.start, ..*self }.free(vertex, leash)?;
        let turned = |position: f64| f64::from_bits(self.length_squared.to_bits() - position.to_bits());
        Some(Free { lo: turned(hi), hi: turned(lo) })
    }

    /// The squared distance to the nearest point. It agrees with [`Self::free`] to a few last bits.
    #[inline]
    pub fn distance_squared(&self, vertex: P) -> f64 {
        let (to_start, to_end) = (vertex.distance_squared(self.start), vertex.distance_squared(self.end));
        let to_ends = if to_start < to_end { to_start } else { to_end };
        let (dot, cross_squared) = vertex.dot_and_cross_squared(self.start, self.end);
        let to_line = cross_squared / self.length_squared;
        if (dot > 0.0) & (dot < self.length_squared) & (to_line < to_ends) { to_line } else { to_ends }
    }

    /// The squared distance to the point at `position`.
    pub fn distance_squared_at(&self, position: f64, vertex: P) -> f64 {
        if self.length_squared == 0.0 {
            return vertex.distance_squared(self.start);
        }
        let (dot, cross_squared) = vertex.dot_and_cross_squared(self.start, self.end);
        ((position - dot).powi(2) + cross_squared) / self.length_squared
    }

    /// The position of the vertex's projection onto the edge's line.
    pub fn project(&self, vertex: P) -> f64 {
        vertex.dot_and_cross_squared(self.start, self.end).0
    }

    /// The distance from two vertices to the point of the edge's line that is equally far from both.
    pub fn equidistant(&self, first: P, second: P) -> f64 {
        let (dot_first, cross_first) = first.dot_and_cross_squared(self.start, self.end);
        let (dot_second, cross_second) = second.dot_and_cross_squared(self.start, self.end);
        let gap = dot_first - dot_second;
        let half = (gap + (cross_second - cross_first) / gap) / 2.0;
        ((half * half + cross_first) / self.length_squared).sqrt()
    }

    /// A position as a fraction of the edge, or `if_point` where the edge has no length.
    pub fn fraction(&self, position: f64, if_point: f64) -> f64 {
        if self.length_squared > 0.0 { position / self.length_squared } else { if_point }
    }
}

/// `f64::max` without its care for NaN, which costs a call in WebAssembly.
#[inline(always)]
fn larger(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}
