use crate::geometry::{Edge, Leash, Point};
use crate::solver::event::{CriticalValue, Side};
use std::ops::Range;

/// Where Y's walker is when X's gets to a vertex: on an edge, or in the discrete case at a vertex.
#[derive(Clone, Copy, Default)]
pub struct Anchor {
    pub column: usize,
    pub position: f64,
}

/// A walk, by an anchor for each vertex of X that it gets to.
#[derive(Clone)]
pub struct Route {
    /// A continuous walk that stops short ends in a cell, and its last anchor only names that cell.
    pub anchors: Vec<Anchor>,
    /// The last cell of Y, or in the discrete case the last vertex.
    pub last_column: usize,
    pub discrete: bool,
    /// Whether it goes all the way.
    pub complete: bool,
}

/// Vertices that one walker passes while the other stays on one edge.
struct Stretch {
    edge_on: Side,
    edge: usize,
    vertices: Range<usize>,
}

impl Route {
    /// The vertices of Y that are passed from anchor `i` to the next. A discrete walker hops while X's stays at `i`.
    #[inline]
    pub fn passed(&self, i: usize) -> Range<usize> {
        let end = match self.anchors.get(i + 1) {
            Some(next) if self.discrete => next.column,
            Some(next) => next.column + 1,
            None => self.last_column + 1,
        };
        self.anchors[i].column + 1..end
    }

    /// The grid points of a discrete route.
    pub fn pairs(&self) -> impl Iterator<Item = [usize; 2]> {
        let in_row =
            |(i, anchor): (usize, &Anchor)| [anchor.column].into_iter().chain(self.passed(i)).map(move |j| [i, j]);
        self.anchors.iter().enumerate().flat_map(in_row)
    }

    /// The least ε at which a complete route can be walked, and the event that asks for it.
    pub fn bottleneck<P: Point>(&self, curves: [&[P]; 2]) -> CriticalValue {
        let last = curves.map(|curve| curve.len() - 1);
        let mut worst = CriticalValue::of_vertices(curves, [0, 0]);
        for [i, j] in self.pairs().take_while(|_| self.discrete).chain([last]) {
            if !Leash::new(worst.value).spans(curves[0][i], curves[1][j]) {
                worst = CriticalValue::of_vertices(curves, [i, j]);
            }
        }
        if self.discrete {
            return worst;
        }
        let mut clear = |stretch: Stretch| {
            while let Some(worse) = stretch.obstacle(curves, Leash::new(worst.value)) {
                worst = worse;
            }
        };
        let (strips, mut on_edge_since) = (self.anchors.len() - 1, 1);
        for i in 0..strips {
            let passed = self.passed(i);
            if !passed.is_empty() || i + 1 == strips {
                clear(Stretch { edge_on: Side::Y, edge: self.anchors[i].column, vertices: on_edge_since..i + 1 });
                clear(Stretch { edge_on: Side::X, edge: i, vertices: passed });
                on_edge_since = i + 1;
            }
        }
        worst
    }
}

impl Stretch {
    /// The event that stands most in the way of walking this stretch, if any does.
    #[inline]
    fn obstacle<P: Point>(&self, curves: [&[P]; 2], leash: Leash) -> Option<CriticalValue> {
        let [own, other] = self.edge_on.first(curves);
        let (edge, ends) = (Edge::of(own, self.edge), [self.edge, (self.edge + 1).min(own.len() - 1)]);
        let (mut furthest, mut furthest_vertex) = (0.0, 0);
        let (mut closed, mut closed_by) = (None, -1.0);
        let (mut backwards, mut backwards_by) = (None, 0.0);
        for vertex in self.vertices.clone() {
            let Some(free) = edge.free(other[vertex], leash) else {
                let gap = edge.distance_squared(other[vertex]);
                if gap > closed_by {
                    (closed, closed_by) = (Some(vertex), gap);
                }
                continue;
            };
            if furthest - free.hi > backwards_by {
                (backwards, backwards_by) = (Some([furthest_vertex, vertex]), furthest - free.hi);
            }
            if free.lo > furthest {
                (furthest, furthest_vertex) = (free.lo, vertex);
            }
        }
        match closed {
            Some(vertex) => Some(CriticalValue::of_opening(curves, self.edge_on, ends, vertex)),
            None => backwards.map(|vertices| CriticalValue::of_passage(curves, self.edge_on, ends, vertices)),
        }
    }
}
