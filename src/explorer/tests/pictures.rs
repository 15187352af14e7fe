//! That the pictures say what the solver says.

use super::opened;
use crate::diagram::Place;
use crate::explorer::drawing::shape::Shape;
use crate::explorer::highlight::Highlight;
use crate::explorer::input::Surface;
use crate::explorer::model::free_space::Gauge;
use crate::explorer::model::lesson::STEPS;
use crate::explorer::model::walk::spot;
use crate::explorer::model::{camera::Camera, examples::EXAMPLES, link};
use crate::explorer::space::{Parts, Weight, pick};
use crate::explorer::{DisplayMessage, Explorer, Message};
use crate::prepare::{Vertex, distance_to};
use crate::{Variant, diagram};
use kurbo::{Point, Rect, Size, Vec2};

#[test]
fn each_level_of_detail_draws_what_it_names() {
    let mut explorer = opened("detail=route");
    let mut route = explorer.answered().walk.as_ref().unwrap().cells.clone();
    route.dedup();
    assert_eq!(explorer.parts().cells.iter().map(|cell| cell.0).collect::<Vec<_>>(), route);
    // Pairs of edges by their lift, each at the heights that fit: 25·3 + 40·2 + 46·1.
    assert_eq!(explorer.set("space:detail", "every").parts().cells.len(), 201);
    let [x, y] = &explorer.measured();
    assert_eq!(explorer.parts().intervals.len(), diagram(x, y, 2, 1.3, Variant::Undirected).unwrap().intervals.len());
    let one_level = explorer.set("space:height", "1").parts();
    assert!(
        !one_level.cells.is_empty()
            && one_level.cells.iter().all(|cell| cell.0.far_corner(Variant::Undirected.rules()).h == 1)
    );
}

#[test]
fn all_that_is_reachable_on_an_ordinary_side_is_drawn_at_its_least_height() {
    for link in [
        "k=6&eps=0.98",
        "k=1",
        "k=4&eps=1.05",
        "example=ends&k=3&eps=1",
        &format!("{}&k=3", STEPS.iter().find(|step| step.id == "fewest").unwrap().link),
        "example=passage&k=1&eps=1.2",
    ] {
        let explorer = opened(link);
        let (document, drawn) = (&explorer.document, explorer.parts());
        let [x, y] = &explorer.measured();
        let all = diagram(x, y, explorer.cost().unwrap_or(document.k), document.epsilon, Variant::Undirected).unwrap();
        for truth in all.intervals.iter().filter(|side| side.a + side.b == side.i + side.j + 1) {
            let is_twin = |place: Place| (place.i, place.j, place.a, place.b) == (truth.i, truth.j, truth.a, truth.b);
            assert!(
                drawn
                    .intervals
                    .iter()
                    .any(|(red, _)| is_twin(red.place) && red.place.h <= truth.h && red.from < truth.from + 0.04)
            );
        }
        for (red, _) in &drawn.intervals {
            let Place { i, j, a, b, h } = red.place;
            let truth =
                all.intervals.iter().find(|side| (side.i, side.j, side.a, side.b, side.h) == (i, j, a, b, h)).unwrap();
            assert!(truth.from <= red.from && red.to <= truth.to);
        }
    }
}

#[test]
fn a_generous_k_adds_no_clutter() {
    let (two, six) = (opened("k=2").parts(), opened("k=6").parts());
    assert_eq!((two.cells, two.intervals), (six.cells, six.intervals));
    assert!(six.omission.unwrap().contains("higher levels are not drawn"));
}

#[test]
fn the_lift_lowers_everything_to_the_floor_and_is_in_the_link() {
    let mut explorer = opened("");
    let rise = |explorer: &Explorer| {
        let [floor, top] = [0.0, 2.0].map(|height| explorer.parts().projector.project([5.0, 5.0, height]));
        floor.y - top.y
    };
    let whole = rise(&explorer);
    assert!(whole > 100.0 && (rise(explorer.set("space:lift", "0.25")) - whole / 4.0).abs() < 1e-9);
    assert!(link::write(&explorer.scene()).contains("&lift=0.25"));
    assert_eq!(rise(&opened("lift=0")), 0.0);
}

#[test]
fn the_diagram_fills_a_pane_of_any_shape() {
    for size in [Size::new(720.0, 380.0), Size::new(720.0, 560.0), Size::new(480.0, 500.0), Size::new(376.0, 250.0)] {
        let projector = Parts::of(&opened(""), size).projector;
        let corners = [[5.0, 0.0, 0.0], [0.0, 5.0, 2.0], [5.0, 5.0, 2.0]].map(|corner| projector.project(corner));
        let outline = corners
            .iter()
            .fold(Rect::from_origin_size(projector.project([0.0; 3]), Size::ZERO), |all, &at| all.union_pt(at));
        assert!(outline.width() > 0.7 * size.width && outline.height() > 0.7 * size.height, "{size}: {outline}");
    }
}

#[test]
fn a_curve_has_its_name_beside_it_and_not_beside_another() {
    for example in &EXAMPLES {
        for size in [Size::new(600.0, 400.0), Size::new(376.0, 200.0)] {
            let explorer = opened(&format!("example={}", example.id));
            let (mapping, tracks) = (explorer.mapping_on(size), explorer.document.visible());
            for shape in Surface::Curves.picture().unwrap().figure(&explorer, explorer.blank_figure(size)).shapes {
                let Shape::Text(text, at) = shape else { continue };
                let Some(own) = ["X", "Y", "Z"].iter().position(|&name| name == text.content) else { continue };
                let middle = at - Vec2::new(0.0, 0.34 * text.size);
                let away = |track: usize| {
                    let vertices = explorer.document.vertices().filter(|vertex| vertex.track == track);
                    let pixels =
                        Vec::from_iter(vertices.map(|vertex| mapping.to_screen(explorer.document.position(vertex))));
                    distance_to(
                        Vertex::new(middle.x, middle.y, 0.0),
                        pixels.iter().map(|at| Vertex::new(at.x, at.y, 0.0)),
                    )
                };
                assert!(
                    (0..tracks.len()).all(|other| away(own) <= away(other) + 3.0),
                    "{} in {}",
                    text.content,
                    example.id
                );
            }
        }
    }
}

#[test]
fn a_critical_event_is_ringed_where_it_happens() {
    let explorer = opened("x=0,0;20,0&y=0,1;13,4;7,4;20,2&k=0&follow=1&panel=critical");
    assert_eq!(explorer.critical_spots(), Some([[0.5, 1.0, 0.0], [0.5, 2.0, 0.0]]));
}

#[test]
fn a_finger_that_scrolls_the_page_leaves_the_diagram_alone() {
    let mut explorer = opened("");
    explorer.handle(Message::Display(DisplayMessage::IsNarrow(true)));
    let mut camera_after = |to: [(f64, f64); 2]| {
        explorer.stroke(Surface::Diagram, true, &[(200.0, 200.0), to[0], to[1]].map(Point::from)).view.camera
    };
    assert_eq!(camera_after([(207.0, 199.0), (215.0, 120.0)]), Camera::HOME);
    assert_ne!(camera_after([(207.0, 199.0), (280.0, 190.0)]), Camera::HOME);
}

#[test]
fn what_is_left_out_is_said() {
    let mut explorer = opened("example=gps&detail=rivals");
    assert!(explorer.parts().omission.unwrap().contains("zoom in"));
    (0..4).for_each(|_| _ = explorer.click("space:zoom-in"));
    assert!(explorer.parts().omission.is_none() && explorer.parts().intervals.iter().any(|red| red.1 == Weight::Plain));
}

#[test]
fn pointing_at_a_part_of_the_route_picks_it() {
    let explorer = opened("detail=route");
    let (parts, rules) = (explorer.parts(), explorer.document.rules());
    let picked = |place, at| {
        pick(&parts, rules, 0, parts.projector.project(spot(place, rules, at)), 2.0).and_then(Highlight::place)
    };
    assert!(parts.cells.iter().all(|&(cell, _)| picked(cell, [0.4, 0.5]) == Some(cell)));
    let long = parts.intervals.iter().filter(|(interval, _)| interval.to - interval.from > 0.2).collect::<Vec<_>>();
    assert!(
        long.len() > 5
            && long.iter().all(|(interval, _)| picked(interval.place, [interval.from.midpoint(interval.to); 2])
                == Some(interval.place))
    );
}

#[test]
fn a_finger_can_pick_a_thin_cell() {
    let explorer = opened("");
    let (parts, rules) = (Parts::of(&explorer, Size::new(376.0, 190.0)), explorer.document.rules());
    let last = *explorer.answered().walk.as_ref().unwrap().cells.last().unwrap();
    let middle = parts.projector.project(spot(last, rules, [0.5; 2]));
    assert_eq!(pick(&parts, rules, 0, middle, 14.0).and_then(Highlight::place), Some(last));
}

#[test]
fn a_drawn_region_is_bounded_by_the_leash() {
    let document = opened("lesson=cell").document;
    let (gauge, cell) = (Gauge::new(document.curves(), document.epsilon), Place { i: 0, j: 0, a: 1, b: 1, h: 0 });
    let outline = gauge.cell(document.curves(), cell).free_region(gauge.radius, 96);
    assert_eq!(outline.len(), 96);
    for corner in outline {
        let [p, q] = document.walkers(cell, [corner.x, corner.y]);
        assert!((p.distance(q) / document.epsilon - 1.0).abs() < 1e-3);
    }
}

#[test]
fn the_floor_stays_put_while_the_data_changes() {
    let mut explorer = opened("camera=40,50");
    let corner = |explorer: &Explorer| explorer.parts().projector.project([5.0, 0.0, 0.0]);
    let before = corner(&explorer);
    assert!(
        corner(explorer.set("question:k", "7").set("question:epsilon", "3").set("in:table:coordinate:0:1:1", "9"))
            .distance(before)
            < 1e-6
    );
}

#[test]
fn a_stopped_route_ends_where_the_leash_is_taut() {
    let explorer = opened("k=1");
    let stop = explorer.answered().walk.as_ref().unwrap().last();
    assert!(stop.spot[2] == 1.0 && stop.spot[0] > 3.0, "it gets over the first spike: {:?}", stop.spot);
    assert!((stop.walkers[0].distance(stop.walkers[1]) - 1.3).abs() < 0.01);
}
