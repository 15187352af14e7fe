//! Places on the curves, and how they are laid flat to be drawn.

use crate::prepare::{Kind, Vertex, between};
use kurbo::Point;
use serde::{Deserialize, Serialize};

/// A place on a curve as it is measured.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Position {
    pub point: Vertex,
    /// For a series, where it is drawn. It is no part of any distance.
    pub time: f64,
}

impl From<Vertex> for Position {
    fn from(point: Vertex) -> Self {
        Self { point, time: 0.0 }
    }
}

impl Position {
    pub fn distance(self, other: Self) -> f64 {
        self.point.distance(other.point)
    }

    pub fn lerp(self, to: Self, fraction: f64) -> Self {
        Self { point: between(self.point, to.point, fraction), time: self.time + (to.time - self.time) * fraction }
    }
}

/// From where paths in space are seen, in degrees. At an azimuth of 0, x runs to the right; at an elevation of 90 the
/// view is from above.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Orbit {
    pub azimuth: f64,
    pub elevation: f64,
}

impl Orbit {
    pub const HOME: Self = Self { azimuth: 25.0, elevation: 24.0 };
}

/// Lays positions flat: a series as value against time, a plane curve as it is, and a path in space orthographically.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sight {
    pub kind: Kind,
    /// The directions that run right and up in the picture. For a series, time runs right instead.
    right: Vertex,
    up: Vertex,
}

impl Sight {
    pub fn new(kind: Kind, orbit: Orbit) -> Self {
        let ((sin, cos), (rise, level)) =
            (orbit.azimuth.to_radians().sin_cos(), orbit.elevation.to_radians().sin_cos());
        let (right, up) = match kind {
            Kind::Series => (Vertex::ZERO, Vertex::Y),
            Kind::Plane => (Vertex::X, Vertex::Y),
            Kind::Space => (Vertex::new(cos, sin, 0.0), Vertex::new(-sin * rise, cos * rise, level)),
        };
        Self { kind, right, up }
    }

    pub fn flat(self, at: impl Into<Position>) -> Point {
        let Position { point, time } = at.into();
        Point::new(point.dot(self.right) + time, point.dot(self.up))
    }

    /// The position that is drawn at a point, and is as far from the viewer as `beside` is.
    pub fn raised(self, at: Point, beside: Position) -> Position {
        let depth = self.towards_viewer() * beside.point.dot(self.towards_viewer());
        let time = if self.kind == Kind::Series { at.x } else { 0.0 };
        Position { point: self.right * at.x + self.up * at.y + depth, time }
    }

    pub fn towards_viewer(self) -> Vertex {
        self.right.cross(self.up)
    }
}
