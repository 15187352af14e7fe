//! Vertices of up to three coordinates. Those that a curve does not have are 0, so one formula serves every dimension.

use crate::geometry::Point;
use glam::DVec3;

pub type Vertex = DVec3;

impl Point for Vertex {
    #[inline]
    fn distance_squared(self, other: Self) -> f64 {
        (self - other).length_squared()
    }

    #[inline]
    fn dot_and_cross_squared(self, start: Self, end: Self) -> (f64, f64) {
        let (edge, offset) = (end - start, self - start);
        (edge.dot(offset), edge.cross(offset).length_squared())
    }
}

/// Unlike glam's `lerp`, it stays put between two equal vertices.
pub fn between(from: Vertex, to: Vertex, fraction: f64) -> Vertex {
    from + (to - from) * fraction
}

/// The place at index + fraction along a curve.
pub fn along(curve: &[Vertex], position: f64) -> Vertex {
    let index = (position as usize).min(curve.len() - 1);
    between(curve[index], curve[(index + 1).min(curve.len() - 1)], position - index as f64)
}

pub fn nearest_on_edge(at: Vertex, [from, to]: [Vertex; 2]) -> Vertex {
    let length_squared = from.distance_squared(to);
    let fraction = if length_squared > 0.0 { (at - from).dot(to - from) / length_squared } else { 0.0 };
    between(from, to, fraction.clamp(0.0, 1.0))
}

pub fn distance_to_edge(at: Vertex, edge: [Vertex; 2]) -> f64 {
    at.distance(nearest_on_edge(at, edge))
}

/// From a point to the line through some others.
pub fn distance_to(at: Vertex, line: impl Iterator<Item = Vertex> + Clone) -> f64 {
    let edges = line.clone().zip(line.clone().skip(1)).map(|(from, to)| distance_to_edge(at, [from, to]));
    edges.chain(line.take(1).map(|first| first.distance(at))).fold(f64::INFINITY, f64::min)
}

/// A box whose sides are parallel to the axes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Bounds {
    pub min: Vertex,
    pub max: Vertex,
}

impl Bounds {
    /// Without any vertex, it is the origin.
    pub fn around(vertices: impl IntoIterator<Item = Vertex>) -> Self {
        vertices.into_iter().map(|at| Self { min: at, max: at }).reduce(Self::union).unwrap_or_default()
    }

    pub fn of(curve: &[Vertex]) -> Self {
        Self::around(curve.iter().copied())
    }

    pub fn union(self, other: Self) -> Self {
        Self { min: self.min.min(other.min), max: self.max.max(other.max) }
    }

    pub fn inflated(self, margin: f64) -> Self {
        Self { min: self.min - margin, max: self.max + margin }
    }

    pub fn size(self) -> Vertex {
        self.max - self.min
    }

    pub fn longest_side(self) -> f64 {
        self.size().max_element()
    }

    pub fn centre(self) -> Vertex {
        self.min.midpoint(self.max)
    }

    pub fn contains(self, at: Vertex) -> bool {
        at.cmpge(self.min).all() && at.cmple(self.max).all()
    }

    /// Along each axis, the room between this box and another.
    pub fn gap(self, other: Self) -> Vertex {
        (other.min - self.max).max(self.min - other.max).max(Vertex::ZERO)
    }

    pub fn corners(self) -> [Vertex; 8] {
        std::array::from_fn(|bits| {
            Vertex::from(std::array::from_fn(|axis| if bits >> axis & 1 == 0 { self.min } else { self.max }[axis]))
        })
    }
}
