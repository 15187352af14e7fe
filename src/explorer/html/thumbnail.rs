use super::Node;
use crate::explorer::drawing::paths::{discs, polyline};
use crate::explorer::drawing::plan::Plan;
use crate::explorer::drawing::svg::path_data;
use crate::explorer::model::frame::rect_around;
use crate::explorer::model::free_space::Polygon;
use crate::explorer::model::position::{Orbit, Sight};
use crate::explorer::model::stretch::Stretch;
use crate::explorer::words::names::CURVE_CLASSES;
use crate::prepare::{Kind, Vertex};
use kurbo::{BezPath, Point, Rect, Shape, Vec2};

/// A small picture of some sources' vertices, with a dot where each curve starts.
pub fn thumbnail(curves: &[&[Vertex]], kind: Kind, geographic: bool) -> Node {
    const SAMPLES: usize = 300;
    let first = curves[0][0];
    let flat = |&at: &Vertex| match kind {
        _ if geographic => {
            Point::new(((at.x - first.x + 180.0).rem_euclid(360.0) - 180.0) * first.y.to_radians().cos(), at.y)
        }
        Kind::Series | Kind::Plane => Point::new(at.x, at.y),
        Kind::Space => Sight::new(kind, Orbit::HOME).flat(at),
    };
    let curves: Vec<Vec<Point>> =
        curves.iter().map(|curve| curve.iter().step_by(curve.len() / SAMPLES + 1).map(flat).collect()).collect();
    let (all, canvas) = (rect_around(curves.concat()), Rect::new(0.0, 0.0, 120.0, 72.0));
    let (across, up) = ((108.0 / all.width()).min(1e300), (60.0 / all.height()).min(1e300));
    let (across, up) = if kind == Kind::Series { (across, up) } else { (across.min(up), across.min(up)) };
    let at =
        |&flat: &Point| canvas.center() + Vec2::new((flat.x - all.center().x) * across, (all.center().y - flat.y) * up);
    let path = |(index, curve): (usize, &Vec<Point>)| {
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
