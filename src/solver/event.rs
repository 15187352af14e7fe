use super::threshold::{least_double, opening};
use crate::geometry::{Edge, Leash, Point};
use serde::{Deserialize, Serialize};

/// One of the two curves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Side {
    /// The first curve.
    X,
    /// The second curve.
    Y,
}

impl Side {
    pub(crate) const BOTH: [Self; 2] = [Self::X, Self::Y];

    pub(crate) fn other(self) -> Self {
        if self == Self::X { Self::Y } else { Self::X }
    }

    /// Turns (for X, for Y) into (for this curve, for the other), and back.
    pub(crate) fn first<T>(self, [a, b]: [T; 2]) -> [T; 2] {
        if self == Self::X { [a, b] } else { [b, a] }
    }
}

/// What changes in the free space at a critical value of ε. Numbers are indices into the input curves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase", rename_all_fields = "camelCase")]
pub enum CriticalEvent {
    /// Two vertices come within ε.
    Vertices {
        /// The vertex of X.
        x: usize,
        /// The vertex of Y.
        y: usize,
    },
    /// The circle around a vertex touches an edge of the other curve, between its ends.
    Opening {
        /// The curve that has the edge.
        edge_on: Side,
        /// The ends of the edge or shortcut.
        edge: [usize; 2],
        /// The vertex of the other curve.
        vertex: usize,
    },
    /// The circles around two vertices meet on an edge, so that its walker need not go back between them.
    Passage {
        /// The curve that has the edge.
        edge_on: Side,
        /// The ends of the edge or shortcut.
        edge: [usize; 2],
        /// The two vertices of the other curve, in their order.
        vertices: [usize; 2],
    },
}

/// The shape that JavaScript and JSON results have. The enum's own has to suit formats that do not name their fields.
#[derive(Serialize)]
#[serde(remote = "CriticalEvent", tag = "type", rename_all = "lowercase", rename_all_fields = "camelCase")]
enum WithType {
    Vertices { x: usize, y: usize },
    Opening { edge_on: Side, edge: [usize; 2], vertex: usize },
    Passage { edge_on: Side, edge: [usize; 2], vertices: [usize; 2] },
}

impl CriticalEvent {
    /// Serializes as `{ type: "opening", … }`.
    pub(crate) fn tagged(self) -> impl Serialize {
        #[derive(Serialize)]
        #[serde(transparent)]
        struct Tagged(#[serde(with = "WithType")] CriticalEvent);
        Tagged(self)
    }

    /// The vertices that take part, those of an edge last.
    pub(crate) fn vertices(self) -> [(Side, usize); 4] {
        let (edge_on, [from, to], [first, second]) = match self {
            Self::Vertices { x, y } => (Side::Y, [y; 2], [x; 2]),
            Self::Opening { edge_on, edge, vertex } => (edge_on, edge, [vertex; 2]),
            Self::Passage { edge_on, edge, vertices } => (edge_on, edge, vertices),
        };
        [(edge_on.other(), first), (edge_on.other(), second), (edge_on, from), (edge_on, to)]
    }

    /// The same event with X and Y exchanged.
    pub(crate) fn transposed(self) -> Self {
        match self {
            Self::Vertices { x, y } => Self::Vertices { x: y, y: x },
            Self::Opening { edge_on, edge, vertex } => Self::Opening { edge_on: edge_on.other(), edge, vertex },
            Self::Passage { edge_on, edge, vertices } => Self::Passage { edge_on: edge_on.other(), edge, vertices },
        }
    }

    /// The same event with every index passed through `rename`.
    pub(crate) fn renamed(self, rename: impl Fn(Side, usize) -> usize) -> Self {
        let both = |side, indices: [usize; 2]| indices.map(|index| rename(side, index));
        match self {
            Self::Vertices { x, y } => Self::Vertices { x: rename(Side::X, x), y: rename(Side::Y, y) },
            Self::Opening { edge_on, edge, vertex } => {
                Self::Opening { edge_on, edge: both(edge_on, edge), vertex: rename(edge_on.other(), vertex) }
            }
            Self::Passage { edge_on, edge, vertices } => {
                Self::Passage { edge_on, edge: both(edge_on, edge), vertices: both(edge_on.other(), vertices) }
            }
        }
    }
}

/// A value of ε at which the free space changes.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CriticalValue {
    /// The least ε at which the event has happened.
    pub value: f64,
    /// What happens there.
    pub event: CriticalEvent,
}

impl CriticalValue {
    pub(crate) fn of_vertices<P: Point>(curves: [&[P]; 2], [x, y]: [usize; 2]) -> Self {
        let (p, q) = (curves[0][x], curves[1][y]);
        let value = least_double(p.distance_squared(q).sqrt(), |leash| leash.spans(p, q));
        Self { value, event: CriticalEvent::Vertices { x, y } }
    }

    /// When the free interval appears. If it does so at an end of the edge, the event is that of two vertices.
    pub(crate) fn of_opening<P: Point>(curves: [&[P]; 2], edge_on: Side, ends: [usize; 2], vertex: usize) -> Self {
        let [own, other] = edge_on.first(curves);
        let (edge, point) = (Edge::new(own[ends[0]], own[ends[1]]), other[vertex]);
        let value = opening(edge, point);
        let event = match ends.into_iter().find(|&end| Leash::new(value).spans(own[end], point)) {
            Some(end) => {
                let [x, y] = edge_on.first([end, vertex]);
                CriticalEvent::Vertices { x, y }
            }
            None => CriticalEvent::Opening { edge_on, edge: ends, vertex },
        };
        Self { value, event }
    }

    pub(crate) fn of_passage<P: Point>(
        curves: [&[P]; 2],
        edge_on: Side,
        ends: [usize; 2],
        vertices: [usize; 2],
    ) -> Self {
        let [own, other] = edge_on.first(curves);
        let (edge, [first, second]) = (Edge::new(own[ends[0]], own[ends[1]]), vertices.map(|index| other[index]));
        let value = least_double(edge.equidistant(first, second), |leash| {
            edge.free(first, leash).zip(edge.free(second, leash)).is_some_and(|(first, second)| first.lo <= second.hi)
        });
        Self { value, event: CriticalEvent::Passage { edge_on, edge: ends, vertices } }
    }
}
