use super::Node;
use crate::explorer::drawing::paths::{discs, polyline};
use crate::explorer::drawing::plan::Plan;
use crate::explorer::drawing::svg::path_data;
use crate::explorer::model::document::{Vertex, point};
use crate::explorer::model::frame::bounds;
use crate::explorer::model::free_space::Polygon;
use crate::explorer::model::stretch::Stretch;
use crate::explorer::words::names::CURVE_CLASSES;
use kurbo::{BezPath, Point, Rect, Shape, Vec2};

/// A small picture of some curves, with a dot where each starts.
pub fn thumbnail(curves: &[&[Vertex]], geographic: bool) -> Node {
    const SAMPLES: usize = 300;
    let [east, north] = curves[0][0];
    let flat = |&[x, y]: &Vertex| {
        if geographic { [((x - east + 180.0).rem_euclid(360.0) - 180.0) * north.to_radians().cos(), y] } else { [x, y] }
    };
    let curves: Vec<Vec<Vertex>> =
        curves.iter().map(|curve| curve.iter().step_by(curve.len() / SAMPLES + 1).map(flat).collect()).collect();
    let (all, canvas) = (bounds(&curves.concat()), Rect::new(0.0, 0.0, 120.0, 72.0));
    let scale = (108.0 / all.width()).min(60.0 / all.height()).min(1e300);
    let at = |&vertex: &Vertex| -> Point {
        let offset = (point(vertex) - all.center()) * scale;
        canvas.center() + Vec2::new(offset.x, -offset.y)
    };
    let path = |(index, curve): (usize, &Vec<Vertex>)| {
        let data = path_data(&polyline(curve.iter().map(at), canvas)) + &path_data(&discs([at(&curve[0])], 1.5));
        Node::of("path", []).with("d", data).with("class", if curves.len() > 1 { CURVE_CLASSES[index] } else { "" })
    };
    Node::of("svg", curves.iter().enumerate().map(path)).with("viewBox", "0 0 120 72").with("aria-hidden", true)
}

/// Small free space diagrams side by side. Each is given by its free regions, and by how many vertices its curves have.
pub fn floor_thumbnail(floors: &[(Vec<Polygon>, [usize; 2])]) -> Node {
    let width = 120.0 / floors.len() as f64;
    let paths = floors.iter().enumerate().flat_map(|(index, (free, counts))| {
        let area = Rect::from_center_size(((index as f64 + 0.5) * width, 36.0), ((width - 6.0).min(96.0), 64.0));
        let plan = Plan { area, counts: *counts, stretch: Stretch::EVEN };
        [(area.to_path(0.1), "blocked"), (plan.path(free), "free")]
    });
    let path = |(path, class): (BezPath, &str)| Node::of("path", []).with("d", path_data(&path)).with("class", class);
    Node::of("svg", paths.map(path)).with("viewBox", "0 0 120 72").with("aria-hidden", true)
}
