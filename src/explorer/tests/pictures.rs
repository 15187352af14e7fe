//! That the pictures say what the solver says.

use super::opened;
use crate::diagram::Place;
use crate::explorer::Explorer;
use crate::explorer::highlight::Highlight;
use crate::explorer::input::Surface;
use crate::explorer::model::free_space::Gauge;
use crate::explorer::model::walk::spot;
use crate::explorer::space::{Parts, Weight, pick};
use crate::{Variant, diagram};

fn parts(explorer: &Explorer) -> Parts {
    Parts::of(explorer, explorer.size(Surface::Diagram))
}

#[test]
fn each_level_of_detail_draws_what_it_names() {
    let mut explorer = opened("");
    let [x, y] = explorer.document.curves();
    let reached = diagram(x, y, 2, 1.3, Variant::Undirected).unwrap();
    assert_eq!(
        [parts(&explorer).cells.len(), parts(&explorer).intervals.len()],
        [reached.cells.len(), reached.intervals.len()]
    );
    let mut route = explorer.answered().walk.as_ref().unwrap().cells.clone();
    route.dedup();
    assert_eq!(parts(explorer.set("space:detail", "route")).cells.iter().map(|cell| cell.0).collect::<Vec<_>>(), route);
    // Pairs of edges by their lift, each at the heights that fit: 25·3 + 40·2 + 46·1. The floor has 25 of them.
    let lifted = |cell: &&(Place, Weight)| cell.0.far_corner(Variant::Undirected.rules()).h > 0;
    assert_eq!(parts(explorer.set("space:detail", "every")).cells.iter().filter(lifted).count(), 201 - 25);
    assert!(parts(explorer.set("space:height", "0")).cells.iter().all(|cell| cell.0.h == 0));
}

#[test]
fn what_is_left_out_is_said() {
    let mut explorer = opened("example=gps");
    assert!(parts(&explorer).omission.unwrap().contains("zoom in"));
    (0..4).for_each(|_| _ = explorer.click("space:zoom-in"));
    assert!(parts(&explorer).omission.is_none() && parts(&explorer).cells.iter().any(|cell| cell.1 == Weight::Faint));
}

#[test]
fn pointing_at_a_part_of_the_route_picks_it() {
    let explorer = opened("detail=route");
    let (parts, rules) = (parts(&explorer), explorer.document.rules());
    let picked = |place, at| {
        pick(&parts, rules, parts.projector.project(spot(place, rules, at)), 2.0).and_then(Highlight::place)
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
    let corner = |explorer: &Explorer| parts(explorer).projector.project([5.0, 0.0, 0.0]);
    let before = corner(&explorer);
    assert!(
        corner(explorer.set("question:k", "7").set("question:epsilon", "3").set("in:table:coordinate:0:1:up", "9"))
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
