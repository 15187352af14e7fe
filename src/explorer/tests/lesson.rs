//! That the lesson's steps are whole, and that its exercises obey the rules they teach.

use super::markup::{attributes, text_of};
use super::opened;
use crate::diagram::Place;
use crate::explorer::drawing::cell::plan;
use crate::explorer::input::Surface;
use crate::explorer::model::ids::VertexId;
use crate::explorer::model::lesson::STEPS;
use crate::explorer::space::Parts;
use crate::explorer::{Explorer, Message};
use crate::prepare::along;
use kurbo::Point;

fn is_done(explorer: &Explorer) -> bool {
    explorer.attribute("#lesson", "data-met").is_some()
}

#[test]
fn every_released_step_is_still_there() {
    let released = "leash floor cell steer routes crossing sweep outlier ramp copies uncounted height count climb ends furthest \
        together marks pilot whereto both critical variants zero triangle fewest plant backwards";
    for id in released.split(' ') {
        assert!(opened(&format!("lesson={id}")).is_shown(&format!("[data-step='{id}']")), "{id}");
    }
}

#[test]
fn a_link_keeps_its_curves_and_says_if_the_text_is_about_others() {
    let mut explorer = Explorer::new("page#lesson=sweep&x=0,0;9,0", None, "");
    assert!(explorer.document.counts()[0] == 2 && explorer.text("#message-text").contains("other curves"));
    assert!(explorer.click("lesson:reset").document.counts()[0] == 4 && explorer.notice().is_none());
}

#[test]
fn each_goal_has_a_task_and_an_outcome_and_none_is_met_at_the_start() {
    for step in &STEPS {
        let stages: Vec<String> = (0..step.goals.len()).map(|stage| stage.to_string()).collect();
        assert_eq!(attributes(&format!("[data-step='{}'] [data-task]", step.id), "data-task"), stages);
        assert_eq!(attributes(&format!("[data-step='{}'] .done", step.id), "data-after"), stages[stages.len() - 1..]);
        assert!(opened(&format!("lesson={}", step.id)).is_shown("[data-task='0']"), "{}", step.id);
    }
}

#[test]
fn no_word_comes_before_the_step_that_explains_it() {
    let words = [
        ("vertex", "floor"),
        ("edge", "floor"),
        ("cell", "floor"),
        ("free space", "floor"),
        ("convex", "cell"),
        ("interval", "routes"),
        ("route", "steer"),
        ("outlier", "outlier"),
        ("drop", "ramp"),
        ("shortcut", "ramp"),
        ("ramp", "ramp"),
        ("height", "ramp"),
        ("level", "ramp"),
        ("classical", "height"),
        ("variant", "both"),
        ("passage", "critical"),
        ("metric", "zero"),
    ];
    let said = |id: &str| {
        let explorer = opened(&format!("lesson={id}&eps=0.1"));
        let verdict = if explorer.attribute("[data-topic='verdict']", "data-withheld").is_none() {
            explorer.text("#verdict")
        } else {
            String::new()
        };
        (text_of(&format!("[data-step='{id}']")) + &verdict).to_lowercase()
    };
    let texts = STEPS.map(|step| said(step.id));
    for (word, explained_in) in words {
        assert_eq!(STEPS[texts.iter().position(|text| text.contains(word)).unwrap()].id, explained_in, "{word}");
    }
    assert!(!texts.iter().any(|text| text.contains(['`', '{', '*'])));
    assert!(!texts.iter().any(|text| text.contains("paper") || text.contains(" fix ")));
}

#[test]
fn dropping_the_furthest_vertex_loses() {
    let mut explorer = opened("lesson=furthest");
    assert_eq!(explorer.click_vertex(1, 1).text("#verdict"), "With q₁ dropped, it takes a leash of 3.05.");
    explorer.click("lesson:ask");
    let shown =
        ["yours", "furthest", "without-furthest", "chosen", "chosen-offset", "best"].map(|name| explorer.live(name));
    assert_eq!(shown, ["3.05", "q₁", "3.05", "q₃", "0.5", "2"]);
    assert!(is_done(&explorer) && explorer.dropped() == [vec![], vec![3]]);
}

#[test]
fn no_single_drop_helps_where_two_do() {
    let mut explorer = opened("lesson=together");
    assert_eq!(["classical", "best-single", "best"].map(|name| explorer.live(name)), ["2.13", "2.13", "0.708"]);
    assert_eq!(
        explorer.click_vertex(0, 1).click_vertex(1, 1).dropped(),
        [vec![], vec![1]],
        "singles replace each other"
    );
    assert_eq!(explorer.click_vertex(0, 1).click_vertex(0, 2).dropped(), [vec![1, 2], vec![]], "the oldest comes back");
}

#[test]
fn one_ramp_bridges_the_band_of_the_outlier() {
    let mut explorer = opened("lesson=ramp");
    assert!(!explorer.answered().answer.within && explorer.click_vertex(1, 2).answered().answer.within);
    let cells = Parts::of(&explorer, explorer.size(Surface::Diagram)).cells;
    let ramps: Vec<Place> = cells.iter().map(|cell| cell.0).filter(|cell| cell.b > cell.j + 1).collect();
    assert_eq!(ramps, [0, 1, 2].map(|i| Place { i, j: 1, a: i + 1, b: 3, h: 0 }));

    explorer.click("lesson:lift");
    let mut lifts = Vec::new();
    while explorer.is_moving() {
        explorer.handle(Message::Elapsed(0.25));
        lifts.push(explorer.view.lift);
    }
    assert!(lifts.is_sorted() && lifts[0] == 0.0 && lifts.iter().any(|lift| (0.3..0.7).contains(lift)));
    assert!(is_done(explorer.settled()) && explorer.view.camera.elevation < 45.0);
}

#[test]
fn a_flat_diagram_lets_a_route_take_more_than_k() {
    let mut explorer = opened("lesson=uncounted");
    let walk = explorer.click_vertex(0, 2).click_vertex(1, 3).solved_walk().unwrap();
    assert!(walk.complete && walk.last().spot[2] == 2.0 && explorer.document.k == 1);
}

#[test]
fn incoming_red_cuts_off_the_opposite_side_alone() {
    let mut explorer = opened("lesson=crossing");
    let [top, right] = explorer.crossing().exits.map(Option::unwrap);
    let left_side = |up: f64| plan(opened("").size(Surface::Exercise), 1.0).at(Point::new(0.0, up));
    assert_eq!(
        explorer.stroke(Surface::Exercise, false, &[left_side(0.5)]).crossing().exits,
        [Some(top), Some([0.5, right[1]])]
    );
    assert_eq!(explorer.stroke(Surface::Exercise, false, &[left_side(0.85)]).crossing().exits, [Some(top), None]);
    assert_eq!(explorer.set("lesson:from-below", "true").crossing().exits, [Some(top), Some(right)]);
    let far_right = plan(explorer.size(Surface::Exercise), 1.0).at(Point::new(0.99, 0.0));
    assert_eq!(explorer.stroke(Surface::Exercise, false, &[far_right]).crossing().exits, [Some(top), Some(right)]);
    assert_eq!(explorer.set("lesson:from-left", "false").crossing().exits, [None, Some(right)]);
    assert!(is_done(&explorer));
}

fn steer<'a>(explorer: &'a mut Explorer, floor: &[[f64; 2]]) -> &'a mut Explorer {
    let pixels: Vec<Point> = floor.iter().map(|&[i, j]| explorer.diagram_projector().project([i, j, 0.0])).collect();
    explorer.stroke(Surface::Diagram, false, &pixels)
}

#[test]
fn a_steered_route_is_free_and_monotone_and_can_be_taken_back() {
    let mut explorer = opened("lesson=steer");
    steer(&mut explorer, &[[0.0, 0.0], [2.2, 1.0], [0.2, 2.9], [3.0, 3.0]]);
    assert!(!is_done(&explorer), "who hurries ahead gets stuck");
    steer(&mut explorer, &[[0.0, 0.0], [1.35, 1.0], [1.35, 2.0], [3.0, 3.0]]);
    let route = explorer.steered_route().unwrap();
    assert!(is_done(&explorer) && route.windows(2).all(|pair| pair[0][0] <= pair[1][0] && pair[0][1] <= pair[1][1]));
    let [x, y] = explorer.document.curves();
    assert!(route.iter().all(|spot| along(x, spot[0]).distance(along(y, spot[1])) <= 2.4 + 1e-9));
}

#[test]
fn the_challenge_has_no_vertex_that_is_far_off_and_only_one_drop_solves_it() {
    let mut explorer = opened("lesson=pilot");
    let vertices = Vec::from_iter(explorer.document.vertices());
    assert!(vertices.iter().all(|&vertex| explorer.document.offset(vertex) < explorer.document.epsilon));
    assert!(!explorer.parts().intervals.is_empty() && !explorer.answered().answer.within);
    let solves = |vertex: &&VertexId| explorer.click_vertex(vertex.track, vertex.index).answered().answer.within;
    assert_eq!(Vec::from_iter(vertices.iter().filter(solves)), [&VertexId { track: 0, index: 3 }]);
    let way = [[0.0, 0.0], [1.0, 1.0], [2.0, 2.0], [4.0, 2.25], [5.0, 2.4], [6.0, 3.0]];
    assert!(!is_done(steer(explorer.click("lesson:reset"), &way)));
    assert!(is_done(steer(explorer.click_vertex(0, 3), &way)));
}
