//! Overruling the answer, and asking where a vertex may go.

use super::opened;
use crate::explorer::drawing::paths::polygons;
use crate::explorer::input::Surface;
use crate::explorer::model::ids::VertexId;
use crate::explorer::model::link;
use crate::explorer::model::marks::Mark;
use crate::explorer::spelling::Spelling;
use kurbo::{Point, Shape, Vec2};

const SPIKE: &str = "x=0,0;4,0;8,0&y=0,1;4,6;8,1";

#[test]
fn a_mark_costs_what_the_verdict_says_and_lives_in_undo_and_the_link() {
    let mut explorer = opened(&format!("{SPIKE}&k=1&follow=1"));
    explorer.click_vertex(1, 1).click("what-if:keep");
    assert!(explorer.text("#verdict").ends_with("Your mark raises the distance from 1 to 6."));
    assert_eq!([explorer.live("distance"), explorer.text("#distance-before")], ["6", "was 1"]);
    let link = link::write(&explorer.scene());
    assert!(link.contains("&keepy=1") && opened(&link).document == explorer.document);
    assert_eq!(explorer.click("scene:undo").dropped(), [vec![], vec![1]]);
    explorer.click_vertex(0, 1).hit(Surface::Curves, "d", false).settled();
    assert_eq!((explorer.dropped(), explorer.live("distance")), ([vec![1], vec![]], "6".into()));
    assert!(explorer.hit(Surface::Curves, "d", false).document.marks.is_empty());
    assert_eq!(explorer.settled().set("question:k", "0").text("#answered-k"), "0");
}

#[test]
fn the_diagram_loses_the_cells_that_marks_rule_out() {
    let cells = |marks: &str| {
        let explorer = opened(&format!("k=3&eps=5&detail=every&{marks}"));
        let parts = crate::explorer::space::Parts::of(&explorer, explorer.size(Surface::Diagram));
        let [over, at] = [|j, b| j < 3 && 3 < b, |j, b| j == 3 || b == 3]
            .map(|wanted: fn(usize, usize) -> bool| parts.cells.iter().any(|(cell, _)| wanted(cell.j, cell.b)));
        (over, at)
    };
    assert_eq!([cells(""), cells("keepy=3"), cells("dropy=3")], [(true, true), (false, true), (true, false)]);
}

#[test]
fn a_mark_stays_on_its_vertex() {
    let mut explorer = opened("x=0,0;2,0;4,0;6,0;8,0&y=0,1;4,6;8,1&k=2&keepx=3&dropx=1");
    explorer.click_vertex(0, 1).hit(Surface::Curves, "Delete", false).click("curves:reverse:x").click("curves:swap");
    let marks: Vec<_> = explorer
        .document
        .marks
        .iter()
        .map(|(vertex, mark)| (explorer.sight().flat(explorer.document.position(vertex)), mark))
        .collect();
    assert_eq!(marks, [(Point::new(6.0, 0.0), Mark::Keep)]);
}

#[test]
fn marks_that_cannot_be_obeyed_say_why_and_stay_editable() {
    for (keys, reason) in [
        ("k=1&dropx=1&dropy=1", "your marks take 2 dropped vertices, and k is 1"),
        ("k=1&dropx=1&variant=directed", "p₁ is marked to be dropped, but this variant drops from Y alone"),
        ("k=1&dropy=0&variant=shortcut", "no shortcut can skip an end"),
        ("k=5&dropx=0,1,2", "every vertex of X is marked"),
    ] {
        let mut explorer = opened(&format!("{SPIKE}&{keys}"));
        assert!(explorer.text("#verdict").contains(reason), "{}", explorer.text("#verdict"));
        let (vertex, _) = explorer.document.marks.iter().next().unwrap();
        explorer.click_vertex(vertex.track, vertex.index).click("what-if:unmark");
        assert!(!explorer.text("#verdict").starts_with("No answer"), "{keys}");
    }
    for keys in ["keepx=3", "keepx=1&dropx=1", "dropy=one"] {
        assert!(link::read(&format!("{SPIKE}&{keys}")).is_err(), "{keys}");
    }
}

#[test]
fn a_drop_is_said_to_be_needed_or_to_have_an_equal() {
    let mut needed = opened(&format!("{SPIKE}&k=1&eps=1"));
    assert!(needed.click_vertex(1, 1).text("#note").ends_with("Keeping it would take a longer leash, or more drops."));
    // Y doubles back, and either turn may go.
    let mut either = opened("x=0,0;20,0&y=0,0;13,0;7,0;20,0&k=1&eps=1");
    let index = either.dropped()[1][0];
    let other = ["q₂", "q₁"][index - 1];
    assert!(either.click_vertex(1, index).text("#note").contains(&format!("Dropping {other} instead is as good")));
    assert_eq!(either.click("what-if:keep").dropped()[1], [3 - index]);
}

#[test]
fn the_region_of_a_vertex_agrees_with_decide() {
    for (link, track, index) in [
        ("", 0, 2),
        ("k=3", 1, 1),
        ("k=4&eps=1.1", 1, 0),
        ("lesson=whereto", 1, 2),
        ("example=ends", 0, 1),
        ("example=passage&k=1&eps=2", 1, 1),
        ("k=1&eps=3.5&variant=shortcut", 1, 3),
        ("k=3&eps=1.6&variant=discrete-undirected", 0, 3),
        ("example=series", 1, 2),
        ("example=space", 1, 4),
    ] {
        let (mut explorer, vertex) = (opened(link), VertexId { track, index });
        explorer.click(&format!("visit:vertex:{}", vertex.spelling())).click("what-if:region");
        let (region, true) = explorer.region().unwrap() else { panic!("{link}: it lags") };
        let zones: Vec<_> = region.zones.iter().map(|(cost, outlines)| (*cost, polygons(outlines.clone()))).collect();
        let shaded = |at: Point| zones.iter().find(|zone| zone.1.contains(at)).map(|zone| zone.0).or(region.elsewhere);
        let (area, mut document, mut seen) = (region.area, explorer.document.clone(), Vec::new());
        for (column, row) in (1..40).flat_map(|column| (1..30).map(move |row| (f64::from(column), f64::from(row)))) {
            let at = area.origin() + Vec2::new(column / 40.0 * area.width(), row / 30.0 * area.height());
            document.move_vertex(vertex, explorer.sight().raised(at, explorer.document.position(vertex)).point);
            let found = document.problem(Default::default()).unwrap().decide(document.k, document.epsilon).unwrap();
            let cost = found.map(|found| found.cost);
            // An outline may be off by two pixels.
            let mut near = (0..8).map(|turn| at + Vec2::from_angle(f64::from(turn) * 0.785) * area.width() / 320.0);
            assert!(shaded(at) == cost || near.any(|at| shaded(at) == cost), "{link}: at {at} it takes {cost:?}");
            seen.push(cost);
        }
        assert!(seen.iter().any(|cost| *cost != seen[0]), "{link} has one zone");
    }
}
