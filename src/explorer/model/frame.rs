use super::document::{Document, Vertex, point};
use super::far_off::near_bounds;
use crate::limits::MAX_COORDINATE;
use kurbo::{Point, Rect, Size, Vec2};
use serde::{Deserialize, Serialize};

/// Room for names around the curves, and for the scale below them.
const MARGINS: Size = Size::new(84.0, 96.0);

/// The part of the plane that the curves panel shows, at least.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Frame(pub Rect);

pub fn bounds(points: &[Vertex]) -> Rect {
    points
        .iter()
        .fold(Rect::from_origin_size(point(points[0]), Size::ZERO), |bounds, &vertex| bounds.union_pt(point(vertex)))
}

impl Frame {
    /// Leaves out fixes that are far off.
    pub fn fitting(document: &Document) -> Self {
        Self::around(document.visible().iter().map(|track| near_bounds(&track.points)))
    }

    pub fn holding_all(document: &Document) -> Self {
        Self::around(document.visible().iter().map(|track| bounds(&track.points)))
    }

    fn around(boxes: impl Iterator<Item = Rect>) -> Self {
        let all = boxes.reduce(|a, b| a.union(b)).unwrap_or_default();
        Self(if all.size().max_side() > 0.0 { all } else { all.inflate(5.0, 5.0) }).usable()
    }

    /// Neither so small that pixels lose their digits, nor far larger than any curve.
    pub fn usable(self) -> Self {
        let limit = |value: f64| value.clamp(-MAX_COORDINATE, MAX_COORDINATE);
        let rect = Rect::new(limit(self.0.x0), limit(self.0.y0), limit(self.0.x1), limit(self.0.y1)).abs();
        let least = (1e-10 * rect.center().to_vec2().hypot()).max(1e-140);
        Self(if rect.size().max_side() < least { rect.inflate(least, least) } else { rect })
    }

    pub fn on(self, size: Size) -> Mapping {
        let room =
            Size::new((size.width - MARGINS.width).max(40.0), (size.height - MARGINS.height).max(0.66 * size.height));
        let scale = (room.width / self.0.width()).min(room.height / self.0.height());
        Mapping { centre: self.0.center(), scale, middle: size.to_rect().center() - Vec2::new(0.0, 8.0) }
    }

    /// No more of a canvas than it takes to show the frame as large, or the scales and the curves' names.
    pub fn snug(self, size: Size) -> Size {
        let needed = self.0.size() * self.on(size).scale + MARGINS;
        Size::new(needed.width.max(320.0).min(size.width), needed.height.max(180.0).min(size.height))
    }

    pub fn zoomed(self, factor: f64, anchor: Point) -> Self {
        let towards = |corner: Point| anchor + (corner - anchor) / factor;
        Self(Rect::from_points(towards(self.0.origin()), towards(Point::new(self.0.x1, self.0.y1)))).usable()
    }
}

/// Between the plane, with y up, and a canvas.
#[derive(Clone, Copy)]
pub struct Mapping {
    centre: Point,
    /// Pixels per unit.
    pub scale: f64,
    middle: Point,
}

impl Mapping {
    pub fn to_screen(self, at: Point) -> Point {
        self.middle + Vec2::new(at.x - self.centre.x, self.centre.y - at.y) * self.scale
    }

    pub fn to_plane(self, at: Point) -> Point {
        self.centre + Vec2::new(at.x - self.middle.x, self.middle.y - at.y) / self.scale
    }
}
