//! Lines and marks.

use crate::explorer::model::free_space::{Polygon, clip};
use kurbo::{BezPath, Circle, Point, Rect, Shape, Vec2};
use std::f64::consts::TAU;

/// The part of a segment inside a rectangle.
pub fn cut(from: Point, to: Point, bounds: Rect) -> Option<[Point; 2]> {
    let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
    for (start, change, low, high) in
        [(from.x, to.x - from.x, bounds.x0, bounds.x1), (from.y, to.y - from.y, bounds.y0, bounds.y1)]
    {
        if change != 0.0 {
            let (first, second) = ((low - start) / change, (high - start) / change);
            enter = enter.max(first.min(second));
            leave = leave.min(first.max(second));
        } else if start < low || start > high {
            return None;
        }
    }
    (enter <= leave).then(|| [from.lerp(to, enter), if leave == 1.0 { to } else { from.lerp(to, leave) }])
}

pub fn clip_to(polygon: &mut Polygon, bounds: Rect) {
    clip(polygon, |at| at.x - bounds.x0);
    clip(polygon, |at| bounds.x1 - at.x);
    clip(polygon, |at| at.y - bounds.y0);
    clip(polygon, |at| bounds.y1 - at.y);
}

/// Leaves out each item that is within `gap` of the last one kept. The very last always stays.
pub fn thinned<T>(
    items: impl IntoIterator<Item = T>,
    gap: f64,
    position: impl Fn(&T) -> Point,
) -> impl Iterator<Item = T> {
    let (mut items, mut last) = (items.into_iter().peekable(), None::<Point>);
    std::iter::from_fn(move || {
        loop {
            let item = items.next()?;
            let at = position(&item);
            if last.is_none_or(|last| last.distance_squared(at) >= gap * gap) || items.peek().is_none() {
                last = Some(at);
                return Some(item);
            }
        }
    })
}

/// Without what is out of bounds or below a pixel, so that its size does not grow with a curve's.
pub fn polyline(points: impl IntoIterator<Item = Point>, bounds: Rect) -> BezPath {
    line_within(thinned(points, 1.2, |&at| at), bounds.inflate(20.0, 20.0))
}

pub fn line_within(points: impl IntoIterator<Item = Point>, bounds: Rect) -> BezPath {
    let (mut path, mut previous, mut pen) = (BezPath::new(), None, None);
    for at in points {
        if let Some([from, to]) = previous.replace(at).and_then(|previous| cut(previous, at, bounds)) {
            if pen.replace(to) != Some(from) {
                path.move_to(from);
            }
            path.line_to(to);
        }
    }
    path
}

pub fn segments(segments: impl IntoIterator<Item = [Point; 2]>, bounds: Rect) -> BezPath {
    segments.into_iter().flat_map(|ends| polyline(ends, bounds)).collect()
}

/// Segments, joined where one begins at the end of the last.
pub fn chains(segments: &[[Point; 2]], bounds: Rect) -> BezPath {
    let chain = |chain: &[[Point; 2]]| {
        line_within([chain[0][0]].into_iter().chain(chain.iter().map(|ends| ends[1])), bounds.inflate(20.0, 20.0))
    };
    segments.chunk_by(|a, b| a[1] == b[0]).flat_map(chain).collect()
}

pub fn polygons<P: IntoIterator<Item = Point>>(polygons: impl IntoIterator<Item = P>) -> BezPath {
    let mut path = BezPath::new();
    for polygon in polygons {
        let mut corners = polygon.into_iter();
        if let Some(first) = corners.next() {
            path.move_to(first);
            corners.for_each(|corner| path.line_to(corner));
            path.close_path();
        }
    }
    path
}

pub fn polygon(corners: impl IntoIterator<Item = Point>) -> BezPath {
    polygons([corners])
}

pub fn discs(centres: impl IntoIterator<Item = Point>, radius: f64) -> BezPath {
    // Far larger than any canvas, and still few enough arcs.
    let radius = radius.min(1e6);
    centres.into_iter().flat_map(|centre| Circle::new(centre, radius).path_elements(0.1)).collect()
}

pub fn crosses(centres: impl IntoIterator<Item = Point>, radius: f64) -> BezPath {
    let mut path = BezPath::new();
    for centre in centres {
        for arm in [Vec2::new(radius, radius), Vec2::new(radius, -radius)] {
            path.move_to(centre - arm);
            path.line_to(centre + arm);
        }
    }
    path
}

pub fn triangle(centre: Point, direction: Vec2, radius: f64) -> BezPath {
    polygon([0.0, 2.3, -2.3].map(|turn| centre + Vec2::from_angle(direction.atan2() + turn) * radius))
}

/// Long and notched, so that it points one way only.
pub fn arrowhead(centre: Point, direction: Vec2, length: f64) -> BezPath {
    let along = Vec2::from_angle(direction.atan2()) * length;
    polygon(
        [(0.55, 0.0), (-0.45, 0.33), (-0.22, 0.0), (-0.45, -0.33)]
            .map(|(x, y)| centre + along * x + along.turn_90() * y),
    )
}

/// The outline at a distance around a convex polygon, a segment or a point.
pub fn surround(corners: &[Point], distance: f64) -> BezPath {
    const DIRECTIONS: usize = 48;
    let furthest = |direction: Vec2| {
        let corner = corners.iter().max_by(|a, b| a.to_vec2().dot(direction).total_cmp(&b.to_vec2().dot(direction)));
        corner.map(|&corner| corner + direction * distance)
    };
    polygon((0..DIRECTIONS).filter_map(|step| furthest(Vec2::from_angle(step as f64 * TAU / DIRECTIONS as f64))))
}

pub fn square(centre: Point, radius: f64) -> BezPath {
    Rect::from_center_size(centre, (2.0 * radius, 2.0 * radius)).to_path(0.1)
}
