//! Jobs that take a while, and come back in any order.

use super::recordings::{opened_as_files, recorded_twice};
use super::{FAR_TRACKS, finish, opened};
use crate::explorer::Effect;
use crate::explorer::jobs::{AnyJob, Failure, Previews, Status, Task};
use crate::explorer::model::view::Panel;
use crate::{Variant, distance};
use std::cell::RefCell;

#[test]
fn the_newest_input_wins() {
    let mut explorer = opened(FAR_TRACKS);
    let older = explorer.type_in("question:k", "0").next_task().unwrap();
    let newer = explorer.type_in("question:k", "4").next_task().unwrap();
    assert!(explorer.is_lagging());
    for task in [newer, older] {
        finish(&mut explorer, &task);
    }
    assert!(!explorer.is_lagging() && explorer.answered().answer.within);
    assert_eq!(explorer.answered().document.k, 4);
}

#[test]
fn a_result_is_current_then_lags_and_is_gone_once_its_successor_fails() {
    let mut explorer = opened(&format!("{FAR_TRACKS}&panel=chart"));
    assert_eq!(explorer.panel_status(Panel::Chart), Some(Status::Current));
    assert_eq!(explorer.tap("curves:swap").panel_status(Panel::Chart), Some(Status::Lagging));
    assert!(explorer.attribute("#panel-chart", "data-lagging").is_some() && explorer.profile().is_some());
    let task = explorer.next_task().unwrap();
    finish(&mut explorer, &task);
    assert_eq!(explorer.tap("jobs:cancel").panel_status(Panel::Chart), Some(Status::Gone(Some(&Failure::Cancelled))));
    assert_eq!((explorer.profile(), explorer.text("#chart-values")), (None, String::new()));
}

#[test]
fn an_answer_about_other_curves_is_never_shown() {
    let mut explorer = opened(FAR_TRACKS);
    let task = explorer.type_in("question:k", "0").next_task().unwrap();
    finish(explorer.tap("scene:example:ends"), &task);
    assert!(explorer.shown_answer().is_none());
}

#[test]
fn a_new_epsilon_needs_no_new_search() {
    let mut explorer = opened(FAR_TRACKS);
    for (field, is_known) in [("question:epsilon", true), ("question:k", false)] {
        let task = explorer.type_in(field, "5").next_task().unwrap();
        assert!(matches!(task.job, AnyJob::Answer(job) if job.known.0.is_some() == is_known));
    }
}

#[test]
fn cancelled_work_stays_cancelled_until_asked_for() {
    let mut explorer = opened(FAR_TRACKS);
    assert_eq!(
        explorer.type_in("question:k", "5").click("jobs:cancel").text("#verdict"),
        "No answer: the work was cancelled."
    );
    assert!(explorer.is_shown("#retry-answer"));
    assert!(explorer.click("jobs:retry").text("#verdict").starts_with("Yes"));
}

/// All that the next task would post, if each were due.
fn previews(task: &Task) -> Vec<Vec<u8>> {
    let posted = RefCell::new(Vec::new());
    let previews = Previews { is_due: &|| true, post: &|bytes| posted.borrow_mut().push(bytes) };
    task.job.runnable().run_to_bytes(Default::default(), previews).unwrap();
    posted.into_inner()
}

#[test]
fn previews_narrow_around_the_distance_and_give_way_to_it() {
    let mut explorer = opened_as_files(&recorded_twice(1, 2), 0);
    let task = explorer.type_in("question:k", "30").next_task().unwrap();
    let mut bounds = Vec::new();
    for preview in previews(&task) {
        task.job.runnable().accept_preview(&mut explorer, task.serial, &preview);
        assert!(
            explorer.text("#verdict").starts_with("Still searching. The distance is between ") && explorer.is_lagging()
        );
        assert!(explorer.cost().unwrap() <= 30 && explorer.attribute("#verdict", "data-distance").is_none());
        bounds.push([explorer.answered().answer.lower_bound.unwrap(), explorer.shown_distance().unwrap()]);
    }
    finish(&mut explorer, &task);
    bounds.push([explorer.shown_distance().unwrap(); 2]);
    bounds.dedup();
    assert!(bounds.len() > 4 && bounds.is_sorted_by(|a, b| a[0] <= b[0] && b[1] <= a[1]), "{bounds:?}");
    assert!(explorer.text("#verdict").starts_with("Yes"));
}

#[test]
fn a_search_that_is_cancelled_or_fails_keeps_its_bounds_and_the_classical_distance() {
    for failure in [Failure::Cancelled, crate::Error::OutOfMemory.into()] {
        let mut explorer = opened_as_files(&recorded_twice(1, 2), 0);
        let classical = explorer.live("classical");
        let task = explorer.type_in("question:k", "30").next_task().unwrap();
        task.job.runnable().accept_preview(&mut explorer, task.serial, &previews(&task)[0]);
        task.accept(&mut explorer, Err(failure.clone()));
        assert!(
            explorer
                .settled()
                .text("#verdict")
                .starts_with(&format!("Not final, as {failure}. The distance is between "))
        );
        assert!(explorer.live("distance").starts_with("at most ") && explorer.live("classical") == classical);
        assert_eq!([explorer.text("#cause"), explorer.text("#causes")], ["", ""]);
        assert!(explorer.click("export:json").effects.iter().all(|effect| !matches!(effect, Effect::Download { .. })));
    }
}

#[test]
fn a_refusal_is_in_the_words_of_the_page_and_offers_no_second_try() {
    let none: [[f64; 2]; 0] = [];
    for (error, words) in [
        (distance(&none, &[[0.0; 2]], 0, Variant::Undirected), "X is empty: a curve needs at least one vertex"),
        (distance(&[[0.0; 2]], &[[0.0]], 0, Variant::Undirected), "Y[0] has 1 coordinate, X[0] has 2"),
    ] {
        let mut explorer = opened(FAR_TRACKS);
        let task = explorer.type_in("question:k", "5").next_task().unwrap();
        task.accept(&mut explorer, Err(error.unwrap_err().into()));
        assert_eq!(explorer.text("#verdict"), format!("No answer: {words}."));
        assert!(!explorer.is_shown("#retry-answer") && explorer.tap("jobs:retry").next_task().is_none());
    }
}

#[test]
fn smaller_and_larger_visit_every_critical_value_also_where_few_are_listed() {
    let mut explorer = opened("example=gps&k=1&eps=5&panel=critical");
    let [x, y] = &explorer.measured();
    let mut all: Vec<f64> =
        crate::critical_values(x, y, 1, Variant::Undirected).unwrap().iter().map(|critical| critical.value).collect();
    all.dedup();
    assert!(!explorer.criticals().unwrap().all);
    let first = all.partition_point(|&value| value <= 5.0);
    for &expected in &all[first..first + 20] {
        assert_eq!(explorer.click("in:critical:larger").document.epsilon, expected);
    }
    for &expected in all[..first + 19].iter().rev().take(40) {
        assert_eq!(explorer.click("in:critical:smaller").document.epsilon, expected);
    }
}
