//! What the lesson's prose and its right answers claim, held against the solver.

use super::markup::text_of;
use super::opened;
use crate::diagram::{Event, Place};
use crate::explorer::Explorer;
use crate::explorer::input::Surface;
use crate::explorer::model::lesson::{Goal, STEPS};
use crate::explorer::model::link;
use crate::solver::Side;
use kurbo::Vec2;

/// The words on the right button of each of a step's questions.
fn right_answers(id: &str) -> Vec<String> {
    let goals = STEPS.iter().find(|step| step.id == id).unwrap().goals.iter().enumerate();
    let words = |(stage, goal): (usize, &Goal)| {
        let (Goal::Answer(right) | Goal::Predict(right)) = goal else { return None };
        Some(text_of(&format!("[data-step='{id}'] [data-task='{stage}'] [data-action='lesson:answer:{right}']")))
    };
    goals.filter_map(words).collect()
}

/// The step's scene outside the lesson, with some keys changed.
fn scene_of(id: &str, changes: &str) -> Explorer {
    opened(&format!("{}&{changes}", STEPS.iter().find(|step| step.id == id).unwrap().link))
}

fn crossed_cells(explorer: &Explorer) -> Vec<Place> {
    let steps = explorer.recording().unwrap().recorded.iter();
    steps.filter_map(|step| if let Event::Cell { cell, .. } = step.event { Some(cell) } else { None }).collect()
}

#[test]
fn a_prediction_comes_first_and_a_question_waits_for_its_answer() {
    let mut explorer = opened("lesson=sweep");
    assert_eq!(explorer.click("in:algorithm:next").step_number(), 0);
    assert_eq!(explorer.click("lesson:answer:0").click("in:algorithm:next").step_number(), 1);
    assert_eq!(explorer.live("prediction"), "Against your prediction");
    assert_eq!(explorer.click("lesson:reset").click("lesson:answer:1").live("prediction"), "As you predicted");

    let mut explorer = opened("lesson=twice");
    assert!(explorer.click("lesson:answer:0").is_shown("[data-hint]") && explorer.is_shown("[data-task='0']"));
    assert!(!explorer.click("lesson:answer:1").is_shown("[data-hint]") && explorer.is_shown("[data-task='1']"));
}

#[test]
fn the_white_is_broken_in_one_step_and_in_one_piece_but_too_crooked_in_the_other() {
    let furthest = |explorer: &Explorer| {
        let document = &explorer.document;
        Vec::from_iter(
            document
                .vertices()
                .filter(|&vertex| document.offset(vertex) > document.epsilon)
                .map(|vertex| [vertex.track, vertex.index]),
        )
    };
    assert_eq!(furthest(&opened("lesson=routes")), [[1, 2]]);
    let explorer = scene_of("sweep", "");
    assert!(furthest(&explorer).is_empty() && !explorer.answered().answer.within);
    assert_eq!(right_answers("sweep"), ["No"]);
}

#[test]
fn ramps_are_tried_over_good_vertices_too_and_only_the_useful_one_stays() {
    let mut explorer = scene_of("climb", "");
    let skipped = |cells: Vec<Place>| {
        let names = cells.into_iter().flat_map(|cell| Side::BOTH.map(|side| (side, cell.ends(side))));
        let mut skipped = Vec::from_iter(
            names.filter(|(_, [from, to])| to - from > 1).map(|(side, [from, _])| [side as usize, from + 1]),
        );
        skipped.sort_unstable();
        skipped.dedup();
        skipped
    };
    assert_eq!(skipped(crossed_cells(&explorer)), [[0, 1], [1, 1], [1, 2]]);
    assert_eq!(
        skipped(explorer.set("in:algorithm:step", "99").parts().cells.iter().map(|cell| cell.0).collect()),
        [[1, 2]]
    );
    assert_eq!(right_answers("climb"), ["Both"]);
}

#[test]
fn the_ends_that_are_named_are_those_dropped() {
    let mut explorer = opened("lesson=ends");
    assert_eq!(explorer.set("question:k", "2").dropped(), [vec![0], vec![3]]);
    assert_eq!(["start-height", "needed"].map(|name| explorer.live(name)), ["1", "2"]);
}

#[test]
fn corners_and_sides_are_as_high_as_the_answers_say() {
    let explorer = opened("lesson=corners");
    assert_eq!(explorer.dropped(), [vec![1], vec![1, 2]]);
    let (cell, rules) = (Place { i: 0, j: 0, a: 3, b: 2, h: 2 }, explorer.document.rules());
    assert_eq!([Side::Y, Side::X].map(|side| cell.exit(side, rules).h), [4, 3]);
    assert_eq!(right_answers("corners"), ["Four", "Three"]);
}

#[test]
fn either_height_of_one_side_can_be_the_one_that_counts() {
    let mut explorer = scene_of("twice", "");
    let start = |h| explorer.reachable().unwrap().find(Place { i: 0, j: 2, a: 1, b: 2, h }).unwrap().from;
    assert!(start(1) < start(0) - 0.1);
    assert!(explorer.answered().answer.within && explorer.dropped() == [vec![], vec![1]]);
    assert!(!scene_of("twice", "keepy=1").answered().answer.within);
    explorer = scene_of("twice", "y=0,0.5;8,0.6;6,-0.7;7,9;12,-0.4");
    assert!(explorer.answered().answer.within && explorer.dropped() == [vec![], vec![3]]);
    assert_eq!(right_answers("twice"), ["The higher red", "The red on the floor"]);
}

#[test]
fn red_merges_before_the_cells_behind_it_have_their_turn() {
    let mut explorer = opened("lesson=merge");
    assert!(crossed_cells(&explorer).is_sorted_by_key(|cell| (cell.i, cell.j)));
    let presses = (1..20).find(|_| explorer.click("in:algorithm:next").is_shown("[data-task='1']"));
    assert!(presses.is_some_and(|presses| presses <= 12), "{presses:?}");
    assert!(
        explorer.text("#step-text").ends_with("The top had red already. The new red starts earlier, and widens it.")
    );
    let is_lit = |line: &str| explorer.attribute(&format!("[data-line='{line}']"), "aria-current").is_some();
    assert_eq!(["start", "cell", "top", "merge", "yes"].map(is_lit), [false, true, true, true, false]);
}

#[test]
fn the_count_is_that_of_the_cells_at_a_corner() {
    let line = Vec::from_iter((0..5).map(|x| format!("{x},0"))).join(";");
    let every = opened(&format!("x={line}&y={line}&k=3&eps=0.5&detail=every")).parts().cells;
    assert_eq!(every.iter().filter(|(cell, _)| (cell.i, cell.j) == (0, 0)).count(), 4 * 5 * 6 / 6);

    let mut explorer = opened("lesson=count");
    assert!(explorer.text("#census").starts_with(&format!("k = 20{} cells, 6.2 × that for 10", 21 * 22 * 23 / 6)));
    assert_eq!(explorer.parts().cells.len(), 1);
    for answer in [1, 1, 2] {
        assert_eq!(explorer.click(&format!("lesson:answer:{answer}")).parts().cells.len(), explorer.document.k + 1);
    }
    assert_eq!(right_answers("count"), ["nm", "k\u{a0}+\u{a0}1", "That, squared", "nmk³"]);
}

#[test]
fn halving_the_critical_values_finds_the_distance() {
    let mut explorer = opened("lesson=search");
    let count: usize = explorer.live("candidates").parse().unwrap();
    let (mut first, mut last, mut asked) = (0, count - 1, 0);
    while first < last {
        assert!(explorer.is_shown("[data-task='0']"));
        let middle = first.midpoint(last);
        let is_yes = explorer.click(&format!("lesson:probe:{middle}")).answered().answer.within;
        (first, last, asked) = if is_yes { (first, middle, asked + 1) } else { (middle + 1, last, asked + 1) };
    }
    assert!(explorer.is_shown("[data-task='1']") && asked <= explorer.live("halvings").parse().unwrap());
    assert_eq!(Some(explorer.click(&format!("lesson:probe:{first}")).document.epsilon), explorer.shown_distance());
    assert!((17..=32).contains(&count), "{count}: {}", explorer.text("#search"));
}

#[test]
fn a_passage_fixes_the_distance_where_the_lesson_says_so() {
    assert!(
        opened("lesson=critical").text("#critical-text").contains("a passage opens, as the circles around q₁ and q₂")
    );
}

#[test]
fn the_counts_to_predict_are_the_least_k() {
    assert_eq!(
        (opened("lesson=recording").live("needed"), right_answers("recording")),
        ("3".into(), vec!["Three".into()])
    );
    assert_eq!((opened("lesson=fewest").live("needed"), right_answers("fewest")), ("4".into(), vec!["Four".into()]));
    assert_eq!(scene_of("fewest", "k=4").dropped(), [vec![2, 3], vec![3, 7]]);
}

#[test]
fn an_extra_vertex_costs_one_drop_and_a_moved_corner_two() {
    let mut explorer = opened("lesson=zero");
    assert_eq!(explorer.shown_distance(), Some(0.0));
    let from = explorer.on_screen(0, 1);
    assert!(
        explorer.stroke(Surface::Curves, false, &[from, from + Vec2::new(0.0, 90.0)]).shown_distance().unwrap() > 0.0
    );
    let distance = |k: usize| opened(&format!("x=0,0;3,2;6,0;9,2&y=0,0;3,5;6,0;9,2&k={k}")).shown_distance().unwrap();
    assert!(distance(1) > 0.0 && distance(2) == 0.0);
}

#[test]
fn the_triangle_fails_for_the_vertex_on_the_slope() {
    let direct = |x: &str| {
        let link = link::write(&scene_of("triangle", "").scene());
        opened(&format!("{link}&{x}&y=0,-0.6;10,-0.6&k=9&eps=1.3")).dropped()
    };
    assert_eq!(direct(""), [vec![1, 3, 4], vec![]]);
    assert_eq!(direct("x=0,0.6;1.5,3.2;3,0.6;4,0.6;5,4.6;7,0.6;10,0.6"), [vec![1, 4], vec![]]);
    assert_eq!(scene_of("triangle", "").dropped(), [vec![1], vec![]]);
}

#[test]
fn only_the_named_variants_get_past() {
    assert!(
        !scene_of("both", "k=9").answered().answer.within
            && scene_of("both", "variant=undirected").answered().answer.within
    );
    for variant in crate::Variant::ALL {
        let within = scene_of("variants", &format!("variant={variant}")).answered().answer.within;
        assert_eq!(within, variant == crate::Variant::Shortcut);
    }
    assert_eq!(scene_of("variants", "variant=shortcut").cost(), Some(1));
}
