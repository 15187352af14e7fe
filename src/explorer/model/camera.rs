//! The 3-D view's camera. It is orthographic, so that the top view is the classical diagram and heights compare.

use kurbo::{Point, Rect, Size, Vec2};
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
    pub const TOP: Self = Self::looking(0.0, 90.0);
    pub const ALONG_X: Self = Self::looking(0.0, 0.0);
    pub const ALONG_Y: Self = Self::looking(90.0, 0.0);
    pub const ZOOMS: [f64; 2] = [0.3, 1e6];

    const fn looking(azimuth: f64, elevation: f64) -> Self {
        Self { azimuth, elevation, zoom: 1.0, target: None }
    }

    pub fn orbited(self, by: Vec2) -> Self {
        let azimuth = (self.azimuth - by.x + 180.0).rem_euclid(360.0) - 180.0;
        let tenths = |angle: f64| (angle * 10.0).round() / 10.0;
        Self { azimuth: tenths(azimuth), elevation: tenths((self.elevation + by.y).clamp(0.0, 90.0)), ..self }
    }

    /// The directions in the diagram that point right and up on screen.
    fn axes(self) -> [[f64; 3]; 2] {
        let ((sin_a, cos_a), (sin_e, cos_e)) =
            (self.azimuth.to_radians().sin_cos(), self.elevation.to_radians().sin_cos());
        [[cos_a, sin_a, 0.0], [-sin_a * sin_e, cos_a * sin_e, cos_e]]
    }

    /// Of a floor and the wall at its back. Its y is up.
    fn outline(self, [width, depth, tall]: [f64; 3]) -> Rect {
        let [right, up] = self.axes();
        let corners =
            [[width, 0.0, 0.0], [0.0, depth, 0.0], [width, depth, 0.0], [width, depth, tall], [0.0, depth, tall]];
        corners.iter().fold(Rect::ZERO, |outline, &corner| outline.union_pt((dot(corner, right), dot(corner, up))))
    }

    /// On the way to `other`. Only the direction moves smoothly.
    pub fn towards(self, other: Self, t: f64) -> Self {
        let mix = |from: f64, to: f64| from + (to - from) * t * t * (3.0 - 2.0 * t);
        Self { azimuth: mix(self.azimuth, other.azimuth), elevation: mix(self.elevation, other.elevation), ..other }
    }
}

fn dot(a: [f64; 3], b: [f64; 3]) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

/// The width, depth and height at which a floor of these sides fills the room. Its axes have no common unit, so it may
/// be stretched. That is judged from the home direction and from above, so it changes little while the camera turns.
fn filling(room: Size, camera: Camera, [width, depth]: [f64; 2]) -> [f64; 3] {
    const TALLNESS: f64 = 0.26;
    let stretched = |by: f64| [width * by, depth, TALLNESS * width.max(depth)];
    let stretch_for = |camera: Camera, [least, most]: [f64; 2]| {
        (0..8).fold(1.0, |by: f64, _| {
            let outline = camera.outline(stretched(by));
            (by * (room.width / room.height) / (outline.width() / outline.height())).clamp(least, most)
        })
    };
    let from_above = ((camera.elevation - 60.0) / 30.0).clamp(0.0, 1.0);
    let [tilted, flat] = [stretch_for(Camera::HOME, [0.45, 2.2]), stretch_for(Camera::TOP, [1.0, 1.8])];
    stretched(tilted + (flat - tilted) * from_above)
}

/// A camera, pointed at one diagram on one canvas.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Projector {
    pub camera: Camera,
    /// The last vertex of X and of Y, and the greatest height.
    pub extent: Spot,
    pub size: Size,
    pub right: [f64; 3],
    pub up: [f64; 3],
    /// Pixels for a step along each axis, before foreshortening.
    pub steps: [f64; 3],
    /// The share of its true height at which everything is drawn.
    pub lift: f64,
    target: Spot,
}

impl Projector {
    /// A floor is stretched to be at least this wide for its length.
    const NARROWEST: f64 = 0.6;

    pub fn new(camera: Camera, extent: Spot, size: Size, type_scale: f64, lift: f64) -> Self {
        let [right, up] = camera.axes();
        let [n, m] = [extent[0].max(1.0), extent[1].max(1.0)];
        let span = n.max(m);
        // Less the margins for labels.
        let margins = Size::new((0.24 * size.width).min(128.0), (0.2 * size.height).min(72.0)) * type_scale.sqrt();
        let room = Size::new((size.width - margins.width).max(60.0), (size.height - margins.height).max(60.0));
        let [width, depth, tall] = filling(room, camera, [n, m].map(|side| side.max(Self::NARROWEST * span)));
        // Zooming in lowers the levels until they are in proportion to a cell, so ramps keep a readable slope.
        let whole_level = tall / extent[2].max(1.25);
        let level = (whole_level / camera.zoom.max(1.0)).max(whole_level.min(0.75));
        // The same room is kept for the levels whatever k is, so that the floor stays put.
        let outline = camera.outline([width, depth, tall]);
        let scale = camera.zoom * (room.width / outline.width()).min(room.height / outline.height());
        let steps = [width / n, depth / m, level].map(|step| step * scale);
        let mut projector =
            Self { camera, extent, size, right, up, steps, lift, target: [extent[0] / 2.0, extent[1] / 2.0, 0.0] };
        projector.target = match camera.target {
            Some(fractions) => [0, 1, 2].map(|axis| fractions[axis] * extent[axis].max(1.0)),
            None => {
                let middle = [width / 2.0, depth / 2.0, 0.0];
                let offset = outline.center() - Point::new(dot(middle, right), dot(middle, up));
                projector.shifted(projector.target, Vec2::new(offset.x, -offset.y) * scale)
            }
        };
        projector
    }

    /// Where a spot of the diagram is drawn. [`Self::shifted`], [`Self::under`] and [`Self::centred_on`] work on these.
    pub fn lifted(&self, [i, j, height]: Spot) -> Spot {
        [i, j, height * self.lift]
    }

    /// For spots that are [`Self::lifted`] already.
    pub fn raised(self) -> Self {
        Self { lift: 1.0, ..self }
    }

    /// In pixels from the target, along the diagram's axes. Small where it matters, so single precision is enough.
    pub fn relative(&self, spot: Spot) -> [f64; 3] {
        [0, 1, 2].map(|axis| (self.lifted(spot)[axis] - self.target[axis]) * self.steps[axis])
    }

    pub fn project(&self, spot: Spot) -> Point {
        let relative = self.relative(spot);
        self.size.to_rect().center() + Vec2::new(dot(relative, self.right), -dot(relative, self.up))
    }

    /// The direction from the target to the viewer.
    pub fn towards_viewer(&self) -> [f64; 3] {
        let (r, u) = (self.right, self.up);
        [r[1] * u[2], -r[0] * u[2], r[0] * u[1] - r[1] * u[0]]
    }

    pub fn nearness(&self, spot: Spot) -> f64 {
        dot(self.relative(spot), self.towards_viewer())
    }

    /// The spot that appears `by` pixels from `spot`, at the same depth.
    pub fn shifted(&self, spot: Spot, by: Vec2) -> Spot {
        [0, 1, 2].map(|axis| spot[axis] + (by.x * self.right[axis] - by.y * self.up[axis]) / self.steps[axis])
    }

    /// The spot under a pixel, at the target's depth.
    pub fn under(&self, at: Point) -> Spot {
        self.shifted(self.target, at - self.size.to_rect().center())
    }

    /// The spot under a pixel at a given height, unless the view is from the side.
    pub fn at_height(&self, at: Point, height: f64) -> Option<Spot> {
        let (spot, ray) = (self.under(at), self.towards_viewer());
        let travel = (height * self.lift - spot[2]) * self.steps[2] / ray[2];
        (ray[2] > 0.01).then(|| [0, 1, 2].map(|axis| spot[axis] + travel * ray[axis] / self.steps[axis]))
    }

    /// The first and last vertex of X and of Y whose cells can be in view between two heights.
    pub fn window(&self, heights: [f64; 2]) -> [[usize; 2]; 2] {
        let Size { width, height } = self.size;
        let corners = [(0.0, 0.0), (width, 0.0), (0.0, height), (width, height)].map(Point::from);
        let spots: Option<Vec<Spot>> =
            corners.iter().flat_map(|&at| heights.map(|height| self.at_height(at, height))).collect();
        [0, 1].map(|axis| {
            let Some(spots) = &spots else { return [0, self.extent[axis] as usize] };
            let values = spots.iter().map(|spot| spot[axis].clamp(0.0, self.extent[axis]));
            [values.clone().fold(f64::INFINITY, f64::min).floor() as usize, values.fold(0.0, f64::max).ceil() as usize]
        })
    }

    /// The width of a cell, in pixels.
    pub fn cell_size(&self) -> f64 {
        self.steps[0].min(self.steps[1])
    }

    /// The same camera, with `spot` in the middle.
    pub fn centred_on(&self, spot: Spot) -> Camera {
        let fraction = |axis: usize| ((spot[axis] / self.extent[axis].max(1.0)).clamp(-50.0, 50.0) * 1e9).round() / 1e9;
        Camera { target: Some([0, 1, 2].map(fraction)), ..self.camera }
    }
}
