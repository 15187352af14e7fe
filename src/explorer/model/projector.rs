//! From the diagram to the screen and back.

use super::area::Viewport;
use super::camera::{Camera, Spot, dot};
use super::stretch::Stretch;
use kurbo::{Point, Size, Vec2};

/// How the room is shared out along the diagram's three axes.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Proportions {
    pub stretch: Stretch,
    /// The height that there is room for, and that a camera's target is a fraction of.
    pub headroom: f64,
}

/// A diagram, as far as a camera needs to know it.
pub struct Subject {
    /// The last vertex of X and of Y, and the greatest height.
    pub extent: Spot,
    pub proportions: Proportions,
    /// The levels of a close-up. The floor is drawn on the lower one, and they get the room of all.
    pub levels: Option<[usize; 2]>,
    /// The share of its true height at which everything is drawn.
    pub lift: f64,
    /// The diagram of long curves has no wall of levels at its back.
    pub is_long: bool,
}

/// The width, depth and height at which a floor of these sides fills the room. Its axes have no common unit, so it may
/// be stretched. That is judged from the home direction and from above, so it changes little while the camera turns.
fn filling(room: Size, camera: Camera, [width, depth]: [f64; 2], is_long: bool) -> [f64; 3] {
    const TALLNESS: f64 = 0.26;
    let stretched = |by: f64| [width * by, depth, TALLNESS * width.max(depth)];
    let stretch_for = |camera: Camera, [least, most]: [f64; 2]| {
        (0..8).fold(1.0, |by: f64, _| {
            let outline = camera.outline(stretched(by), !is_long);
            (by * (room.width / room.height) / (outline.width() / outline.height())).clamp(least, most)
        })
    };
    let from_above = ((camera.elevation - 60.0) / 30.0).clamp(0.0, 1.0);
    let [tilted, flat] = [stretch_for(Camera::home(is_long), [0.45, 2.2]), stretch_for(Camera::TOP, [1.0, 1.8])];
    stretched(tilted + (flat - tilted) * from_above)
}

/// A camera, pointed at one diagram on one canvas.
#[derive(Clone, Debug, PartialEq)]
pub struct Projector {
    pub camera: Camera,
    /// The last vertex of X and of Y, and the greatest height.
    pub extent: Spot,
    pub size: Size,
    pub right: [f64; 3],
    pub up: [f64; 3],
    /// Pixels for a step along each axis if it were even, before foreshortening.
    pub steps: [f64; 3],
    /// The share of its true height at which everything is drawn.
    pub lift: f64,
    pub stretch: Stretch,
    /// The level that the floor is drawn on. What lies below it is hidden.
    pub ground: f64,
    headroom: f64,
    /// As places on the axes.
    target: [f64; 3],
    cell_size: f64,
}

impl Projector {
    /// A floor is stretched to be at least this wide for its length.
    const NARROWEST: f64 = 0.6;

    pub fn new(camera: Camera, subject: Subject, size: Size, type_scale: f64) -> Self {
        let Subject { extent, proportions: Proportions { stretch, headroom }, levels, lift, is_long } = subject;
        let [ground, highest] = levels.map_or([0.0, headroom], |levels| levels.map(|level| level as f64));
        let [right, up] = camera.axes();
        let [n, m] = [extent[0].max(1.0), extent[1].max(1.0)];
        let span = n.max(m);
        // Less the margins for labels.
        let margins = Size::new((0.24 * size.width).min(128.0), (0.24 * size.height).min(72.0)) * type_scale.sqrt();
        let room = Size::new((size.width - margins.width).max(60.0), (size.height - margins.height).max(60.0));
        let [width, depth, tall] = filling(room, camera, [n, m].map(|side| side.max(Self::NARROWEST * span)), is_long);
        // Zooming in lowers the levels until they are in proportion to a cell, so ramps keep a readable slope.
        let whole_level = tall / (highest - ground).max(if levels.is_some() { 0.9 } else { 1.25 });
        let level = (whole_level / camera.zoom.max(1.0)).max(whole_level.min(0.75));
        // The same room is kept for the levels whatever k is, so that the floor stays put.
        let outline = camera.outline([width, depth, tall], !is_long);
        let scale = camera.zoom * (room.width / outline.width()).min(room.height / outline.height());
        let steps = [width / n, depth / m, level].map(|step| step * scale);
        let target = [extent[0] / 2.0, extent[1] / 2.0, 0.0];
        let cell_size = steps[0].min(steps[1]);
        let mut projector =
            Self { camera, extent, size, right, up, steps, lift, stretch, ground, headroom, target, cell_size };
        projector.target = match camera.target {
            Some([u, v, w]) => projector.placed([u * n, v * m, w * headroom.max(1.0)]),
            None => {
                let middle = [width / 2.0, depth / 2.0, 0.0];
                let offset = outline.center() - Point::new(dot(middle, right), dot(middle, up));
                projector.moved(target, Vec2::new(offset.x, -offset.y) * scale)
            }
        };
        if !projector.stretch.is_even() {
            projector.cell_size = projector.usual_width(0).min(projector.usual_width(1));
        }
        projector
    }

    /// The width that two thirds of the view's cells have at least, along one axis.
    fn usual_width(&self, side: usize) -> f64 {
        let (axis, last) = (&self.stretch.0[side], self.extent[side]);
        let width_at = |step: usize| {
            let place = self.target[side] + (step as f64 / 30.0 - 0.5) * last / self.camera.zoom.max(1.0);
            axis.magnification(axis.position(place).min(last - 1.0).max(0.0))
        };
        let mut widths: [f64; 31] = std::array::from_fn(width_at);
        *widths.select_nth_unstable_by(10, f64::total_cmp).1 * self.steps[side]
    }

    fn placed(&self, [i, j, height]: Spot) -> [f64; 3] {
        let [u, v] = self.stretch.places([i, j]);
        [u, v, height]
    }

    fn unplaced(&self, [u, v, height]: [f64; 3]) -> Spot {
        let [i, j] = self.stretch.positions([u, v]);
        [i, j, height]
    }

    fn moved(&self, places: [f64; 3], by: Vec2) -> [f64; 3] {
        [0, 1, 2].map(|axis| places[axis] + (by.x * self.right[axis] - by.y * self.up[axis]) / self.steps[axis])
    }

    /// Where a spot's shadow falls.
    pub fn below(&self, [i, j, _]: Spot) -> Spot {
        [i, j, self.ground]
    }

    /// Where a spot of the diagram is drawn. [`Self::shifted`], [`Self::under`] and [`Self::centred_on`] work on these.
    pub fn lifted(&self, [i, j, height]: Spot) -> Spot {
        [i, j, height * self.lift]
    }

    /// For spots that are [`Self::lifted`] already.
    pub fn raised(&self) -> Self {
        Self { lift: 1.0, ..self.clone() }
    }

    /// In pixels from the target, along the diagram's axes. Small where it matters, so single precision is enough.
    pub fn relative(&self, spot: Spot) -> [f64; 3] {
        let places = self.placed(self.lifted(spot));
        [0, 1, 2].map(|axis| (places[axis] - self.target[axis]) * self.steps[axis])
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
        self.unplaced(self.moved(self.placed(spot), by))
    }

    /// The spot under a pixel, at the target's depth.
    pub fn under(&self, at: Point) -> Spot {
        self.unplaced(self.moved(self.target, at - self.size.to_rect().center()))
    }

    /// The spot under a pixel at a given height, unless the view is from the side.
    pub fn at_height(&self, at: Point, height: f64) -> Option<Spot> {
        let (spot, ray) = (self.moved(self.target, at - self.size.to_rect().center()), self.towards_viewer());
        let travel = (height * self.lift - spot[2]) * self.steps[2] / ray[2];
        (ray[2] > 0.01).then(|| self.unplaced([0, 1, 2].map(|axis| spot[axis] + travel * ray[axis] / self.steps[axis])))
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

    /// How what lies between two heights is seen.
    pub fn viewport(&self, heights: [f64; 2]) -> Viewport {
        let mut viewport = Viewport { stretch: self.stretch.clone(), window: self.window(heights), pixels: [0.0; 2] };
        viewport.pixels = [0, 1].map(|side| {
            let [from, to] = viewport.places(side);
            let pixels = (to - from) * self.steps[side] * self.right[side].hypot(self.up[side]);
            // In steps of a fifth, so that what is made for one camera also serves those near it.
            ((4.0 * pixels.max(1.0).log2()).floor() / 4.0).exp2()
        });
        viewport
    }

    /// The width of a usual cell in view, in pixels.
    pub fn cell_size(&self) -> f64 {
        self.cell_size
    }

    /// The width of the cells on one edge, in pixels.
    pub fn width_at(&self, side: usize, position: f64) -> f64 {
        self.steps[side] * self.stretch.0[side].magnification(position)
    }

    /// The same camera, with `spot` in the middle.
    pub fn centred_on(&self, spot: Spot) -> Camera {
        let whole = [self.extent[0], self.extent[1], self.headroom];
        let fraction = |axis: usize| ((spot[axis] / whole[axis].max(1.0)).clamp(-50.0, 50.0) * 1e9).round() / 1e9;
        Camera { target: Some([0, 1, 2].map(fraction)), ..self.camera }
    }
}
