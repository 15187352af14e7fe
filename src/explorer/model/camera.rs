//! The 3-D view's camera. It is orthographic, so that the top view is the classical diagram and heights compare.

use kurbo::{Rect, Vec2};
use serde::{Deserialize, Serialize};

/// A position in the diagram: along X and along Y as index + fraction, and the height.
pub type Spot = [f64; 3];

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Camera {
    /// In degrees. At 0 the axis of X points right.
    pub azimuth: f64,
    /// In degrees, from 0 (from the side) to 90 (from above).
    pub elevation: f64,
    /// 1 shows the whole diagram.
    pub zoom: f64,
    /// What is in the middle, as fractions of the diagram's three extents. `None` centres the whole.
    pub target: Option<[f64; 3]>,
}

impl Camera {
    /// Low and nearly from the front, so that what is level looks level, and only a ramp seems to rise.
    pub const HOME: Self = Self::looking(11.0, 21.0);
    /// For long curves. More frontal still, or the narrow ramps along X would be seen edge-on.
    const LONG_HOME: Self = Self::looking(4.0, 21.0);
    pub const TOP: Self = Self::looking(0.0, 90.0);
    pub const ALONG_X: Self = Self::looking(0.0, 0.0);
    pub const ALONG_Y: Self = Self::looking(90.0, 0.0);
    /// For a close-up of a ramp along X, and of one along Y. Each is seen from its side, so it hides nothing below it.
    pub const BESIDE_RAMP: [Self; 2] = [Self::looking(11.0, 21.0), Self::looking(79.0, 17.0)];
    /// For a close-up of a place without a ramp, where only the shapes on one level matter.
    pub const STEEP: Self = Self::looking(6.0, 55.0);
    pub const ZOOMS: [f64; 2] = [0.3, 1e6];

    const fn looking(azimuth: f64, elevation: f64) -> Self {
        Self { azimuth, elevation, zoom: 1.0, target: None }
    }

    pub fn home(has_long_curves: bool) -> Self {
        if has_long_curves { Self::LONG_HOME } else { Self::HOME }
    }

    /// Whether it shows a part of the diagram, and not the whole.
    pub fn is_close(self) -> bool {
        self.zoom > 1.5
    }

    pub fn orbited(self, by: Vec2) -> Self {
        let azimuth = (self.azimuth - by.x + 180.0).rem_euclid(360.0) - 180.0;
        let tenths = |angle: f64| (angle * 10.0).round() / 10.0;
        Self { azimuth: tenths(azimuth), elevation: tenths((self.elevation + by.y).clamp(0.0, 90.0)), ..self }
    }

    /// The directions in the diagram that point right and up on screen.
    pub(super) fn axes(self) -> [[f64; 3]; 2] {
        let ((sin_a, cos_a), (sin_e, cos_e)) =
            (self.azimuth.to_radians().sin_cos(), self.elevation.to_radians().sin_cos());
        [[cos_a, sin_a, 0.0], [-sin_a * sin_e, cos_a * sin_e, cos_e]]
    }

    /// Of a floor with its axis of heights, and perhaps the wall at its back. Its y is up.
    pub(super) fn outline(self, [width, depth, tall]: [f64; 3], has_wall: bool) -> Rect {
        let [right, up] = self.axes();
        let corners = [
            [width, 0.0, 0.0],
            [0.0, depth, 0.0],
            [width, depth, 0.0],
            [width, depth, tall],
            [0.0, depth, if has_wall { tall } else { 0.0 }],
        ];
        corners.iter().fold(Rect::ZERO, |outline, &corner| outline.union_pt((dot(corner, right), dot(corner, up))))
    }

    /// On the way to `other`. Only the direction moves smoothly.
    pub fn towards(self, other: Self, t: f64) -> Self {
        let mix = |from: f64, to: f64| from + (to - from) * t * t * (3.0 - 2.0 * t);
        Self { azimuth: mix(self.azimuth, other.azimuth), elevation: mix(self.elevation, other.elevation), ..other }
    }
}

pub(super) fn dot(a: [f64; 3], b: [f64; 3]) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}
