use crate::geometry::{Edge, Leash, Point};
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

    /// Moves the anchors within their edges, as little as a leash asks on which the route can be walked.
    pub fn fit<P: Point>(&mut self, [x, y]: [&[P]; 2], leash: Leash) {
        if self.discrete {
            return;
        }
        let (inner, anchors) = (1..self.anchors.len() - 1, &mut self.anchors);
        let mut bound = f64::INFINITY;
        for i in inner.clone().rev() {
            let free = Edge::of(y, anchors[i].column).free(x[i], leash).expect("the route is free at this leash");
            bound = if anchors[i].column == anchors[i + 1].column { bound.min(free.hi) } else { free.hi };
            anchors[i].position = anchors[i].position.max(free.lo).min(bound);
        }
        for i in inner {
            if anchors[i].column == anchors[i - 1].column {
                anchors[i].position = anchors[i].position.max(anchors[i - 1].position);
            }
        }
    }

    /// The grid points of a discrete route.
    pub fn pairs(&self) -> impl Iterator<Item = [usize; 2]> {
        let in_row =
            |(i, anchor): (usize, &Anchor)| [anchor.column].into_iter().chain(self.passed(i)).map(move |j| [i, j]);
        self.anchors.iter().enumerate().flat_map(in_row)
    }
}
