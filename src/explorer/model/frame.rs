use super::document::Document;
use super::ids::VertexId;
use super::position::{Orbit, Position, Sight};
use crate::analysis::near_indices;
use crate::limits::MAX_COORDINATE;
use crate::prepare::Kind;
use kurbo::{Point, Rect, Size, Vec2};
use serde::{Deserialize, Serialize};

/// Room for names around the curves, and for the scale below them.
const MARGINS: Size = Size::new(84.0, 96.0);

/// The part of the flat picture that the curves panel shows, at least.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Frame(pub Rect);

pub fn rect_around(points: impl IntoIterator<Item = Point>) -> Rect {
    points.into_iter().map(|at| Rect::from_points(at, at)).reduce(|a, b| a.union(b)).unwrap_or_default()
}

impl Frame {
    /// Leaves out fixes that are far off. In space, it holds the box around the curves.
    pub fn fitting(document: &Document, orbit: Orbit) -> Self {
        let sight = Sight::new(document.kind, orbit);
        let all = if document.kind == Kind::Space {
            rect_around(document.room().corners().map(|corner| sight.flat(corner)))
        } else {
            let tracks = document.visible().iter().enumerate();
            let near = tracks
                .flat_map(|(track, curve)| near_indices(curve.points()).map(move |index| VertexId { track, index }));
            rect_around(near.map(|vertex| sight.flat(document.position(vertex))))
        };
        let room = |side: f64| {
            if side == 0.0 && (document.kind == Kind::Series || all.size().max_side() == 0.0) { 5.0 } else { 0.0 }
        };
        Self(all.inflate(room(all.width()), room(all.height()))).usable()
    }

    /// Neither so small that pixels lose their digits, nor far larger than any curve.
    pub fn usable(self) -> Self {
        let limit = |value: f64| value.clamp(-MAX_COORDINATE, MAX_COORDINATE);
        let rect = Rect::new(limit(self.0.x0), limit(self.0.y0), limit(self.0.x1), limit(self.0.y1)).abs();
        let least = (1e-10 * rect.center().to_vec2().hypot()).max(1e-140);
        Self(if rect.size().max_side() < least { rect.inflate(least, least) } else { rect })
    }

    /// Time and value have no common unit, so a series fills the canvas both ways. Other curves keep their shape.
    pub fn on(self, size: Size, sight: Sight) -> Mapping {
        let room =
            Size::new((size.width - MARGINS.width).max(40.0), (size.height - MARGINS.height).max(0.66 * size.height));
        let (across, up) = (room.width / self.0.width(), room.height / self.0.height());
        let is_stretched = sight.kind == Kind::Series && across.max(up) < 1e150;
        let (across, scale) = if is_stretched { (across, up) } else { (across.min(up), across.min(up)) };
        Mapping { sight, centre: self.0.center(), scale, across, middle: size.to_rect().center() - Vec2::new(0.0, 8.0) }
    }

    /// No more of a canvas than it takes to show the frame as large, or the scales and the curves' names.
    pub fn snug(self, size: Size, sight: Sight) -> Size {
        let mapping = self.on(size, sight);
        let needed = Size::new(self.0.width() * mapping.across, self.0.height() * mapping.scale) + MARGINS;
        Size::new(needed.width.max(320.0).min(size.width), needed.height.max(180.0).min(size.height))
    }

    pub fn zoomed(self, factor: f64, anchor: Point) -> Self {
        let towards = |corner: Point| anchor + (corner - anchor) / factor;
        Self(Rect::from_points(towards(self.0.origin()), towards(Point::new(self.0.x1, self.0.y1)))).usable()
    }

    pub fn centred_on(self, at: Point) -> Self {
        Self(self.0 + (at - self.0.center())).usable()
    }
}

/// Between positions, the flat picture with y up, and a canvas.
#[derive(Clone, Copy)]
pub struct Mapping {
    pub sight: Sight,
    centre: Point,
    /// Pixels per unit of distance.
    pub scale: f64,
    /// Pixels per unit across. It differs from `scale` only for a series.
    pub across: f64,
    middle: Point,
}

impl Mapping {
    pub fn to_screen(self, at: impl Into<Position>) -> Point {
        self.flat_to_screen(self.sight.flat(at))
    }

    pub fn flat_to_screen(self, at: Point) -> Point {
        self.middle + Vec2::new((at.x - self.centre.x) * self.across, (self.centre.y - at.y) * self.scale)
    }

    pub fn to_flat(self, pixel: Point) -> Point {
        self.centre + self.flat_step(pixel - self.middle)
    }

    pub fn flat_step(self, pixels: Vec2) -> Vec2 {
        Vec2::new(pixels.x / self.across, -pixels.y / self.scale)
    }

    /// What a canvas of this size shows of the flat picture.
    pub fn seen(self, size: Size) -> Rect {
        Rect::from_points(self.to_flat(Point::ZERO), self.to_flat(size.to_vec2().to_point()))
    }

    /// A position after a drag in the plane of the view. A reading of a series moves only up and down.
    pub fn dragged(self, from: Position, pixels: Vec2) -> Position {
        let step = self.sight.raised(self.flat_step(pixels).to_point(), Position::default());
        Position { point: from.point + step.point, ..from }
    }
}
