//! What Findings says of planted causes, and what its buttons do. `analysis` has the tests of finding them.

use super::opened;
use super::recordings::{Recorder, Vertex, opened_as_files, recorded_twice};
use crate::explorer::Explorer;
use crate::explorer::html::Aspect;

/// Between the recordings of one path, once the bad fixes are gone.
const NOISE: f64 = 20.0;

/// The data attributes of each cause, in a line.
fn causes(explorer: &Explorer) -> Vec<String> {
    let lists = explorer.bindings(None).into_iter().filter(|binding| binding.selector == "#causes");
    let nodes =
        lists.filter_map(|binding| if let Aspect::Children(nodes) = binding.aspect { Some(nodes) } else { None });
    let values = |attributes: &[(_, String)]| Vec::from_iter(attributes.iter().map(|pair| pair.1.clone())).join(" ");
    nodes.flatten().map(|node| values(&node.attributes)).collect()
}

/// Y has two bad fixes as X has, sits 30 m east, and has 100 fixes before it joins X.
pub fn second_device() -> [Vec<Vertex>; 2] {
    let [x, y] = recorded_twice(1, 2);
    let early = (0..100).map(|step| [0.0, 3.0 * (f64::from(step) - 100.0)]);
    [x, early.chain(y).map(|[east, north]| [east + 30.0, north]).collect()]
}

#[test]
fn each_button_gives_the_distance_that_stands_beside_it() {
    let mut explorer = opened_as_files(&second_device(), 0);
    let listed = causes(&explorer);
    assert!(listed[0].starts_with("ends y 0 ") && listed[1..] == ["outliers", "offset"], "{listed:?}");
    let account = explorer.text("#causes");
    assert!(account.contains("Set k to 4") && account.contains("by an estimated"), "{account}");
    explorer.click("in:findings:remedy:0");
    assert!(account.contains(&format!("→ {}Leave out", explorer.live("distance"))), "{account}");
    assert_eq!(causes(&explorer), ["outliers", "offset"]);
}

#[test]
fn leaving_out_the_stretch_that_a_cause_shows_is_its_remedy() {
    let mut explorer = opened_as_files(&second_device(), 0);
    let by_remedy = explorer.click("in:findings:remedy:0").listed_steps();
    assert_eq!(
        explorer.click("scene:undo").click("in:findings:show:0").click("steps:leave-out").listed_steps(),
        by_remedy
    );
}

#[test]
fn all_remedies_are_one_step_to_undo() {
    let mut explorer = opened_as_files(&second_device(), 0);
    let (before, summary) = (explorer.shown_distance(), explorer.text("#cause"));
    explorer.click("in:findings:all");
    assert!(
        summary.contains(&format!("{} is left at k = 4, which is only noise.", explorer.live("distance"))),
        "{summary}"
    );
    assert!(causes(&explorer).is_empty() && explorer.shown_distance().unwrap() < NOISE);
    assert!(explorer.text("#cause").starts_with("4 bad fixes are dropped. Nothing else stands out"));
    assert_eq!(explorer.click("scene:undo").shown_distance(), before);
}

#[test]
fn drops_that_are_no_bad_fixes_are_said_to_be_none() {
    let mut explorer = opened_as_files(&second_device(), 6);
    assert!(explorer.text("#cause").contains("That k also drops 4 bad fixes."), "{}", explorer.text("#cause"));
    let summary = explorer.click("in:findings:all").type_in("question:k", "4").settled().text("#cause");
    assert!(!summary.contains("only because k allows it"), "{summary}");
    let summary = explorer.type_in("question:k", "30").settled().text("#cause");
    assert!(summary.contains("within the noise, and go only because k allows it."), "{summary}");
}

#[test]
fn an_early_start_is_called_one_even_if_the_curve_is_reversed() {
    let mut curves = second_device();
    curves[0].reverse();
    let account = opened_as_files(&curves, 4).text("#causes");
    assert!(account.contains("opposite directions") && account.contains("before it joins X"), "{account}");
}

#[test]
fn a_button_does_nothing_while_the_account_lags() {
    let mut explorer = opened_as_files(&second_device(), 0);
    explorer.type_in("question:k", "1").tap("in:findings:all");
    assert_eq!(explorer.attribute("#causes", "aria-busy").unwrap(), "true");
    assert!(explorer.listed_steps().is_empty() && explorer.document.k == 1);
}

#[test]
fn bad_fixes_that_the_variant_cannot_drop_are_left_out() {
    let mut explorer = opened_as_files(&recorded_twice(1, 2), 2);
    let account = explorer.set("question:variant", "directed").text("#causes");
    assert!(
        account.starts_with("There are 4 bad fixes: 2 on X and 2 on Y.") && account.ends_with("Leave out 2 of X"),
        "{account}"
    );
    assert!(explorer.click("in:findings:remedy:0").shown_distance().unwrap() < NOISE);
}

#[test]
fn keeping_one_far_fix_spares_the_others_and_that_is_said() {
    let mut pair = recorded_twice(1, 2);
    pair[1][500][1] += 900.0;
    let mut explorer = opened_as_files(&pair, 5);
    assert!(!explorer.is_shown("#spared"));
    explorer.click("visit:vertex:1:500").click("what-if:keep");
    assert_eq!(explorer.text("#causes"), "q₅₀₀ is a bad fix, but you have marked it to be kept.");
    assert_eq!(explorer.text(".spared span"), "4 bad fixes are not dropped, as the leash is long enough for them.");
    let route =
        explorer.rested().answered().walk.as_ref().unwrap().stops.iter().map(|stop| stop.spot[2]).fold(0.0, f64::max);
    assert!(explorer.view.levels.is_some_and(|[lowest, _]| lowest as f64 <= route));
    assert_eq!(explorer.click("what-if:drop-spared").dropped().map(|dropped| dropped.len()), [2, 2]);
    assert!(!explorer.is_shown("#spared"));
}

#[test]
fn the_fewest_drops_for_a_typed_leash_are_found_and_the_leash_stays() {
    let mut recorder = Recorder::new(2);
    let course = recorder.streets();
    let mut track = recorder.record(&course, 1.4, 0);
    track.iter_mut().skip(20).step_by(20).take(40).for_each(|fix| *fix = [fix[0] - 2000.0, fix[1] + 2000.0]);
    let mut explorer = opened_as_files(&[course, track], 0);
    assert!(explorer.set("question:epsilon", "25").text("#verdict").ends_with("or else a k of at least 40."));
    assert!(explorer.text("#findings").contains("q₂₀ (08:00:20) is out of the leash’s reach"));
    assert!(explorer.click("question:fewest").answered().answer.within);
    explorer.upload(&[("a.csv", "0,0\n9,0\n"), ("b.csv", "0,1\n9,1\n")]);
    assert_eq!(explorer.document.epsilon, 25.0);
}

#[test]
fn a_pinned_state_stays_while_another_is_tried() {
    let mut explorer = opened("example=gps&k=0&follow=1&panel=chart");
    let distance = explorer.live("distance");
    explorer.click("pin:toggle").set("question:k", "3").set("in:adjust:shift:0", "50");
    assert_eq!(explorer.text("#pinned"), format!("Pinned: {distance} at k = 0"));
    assert_eq!(explorer.lengths().needed(explorer.pinned_profile().unwrap()[0]), distance);
    assert!(explorer.click("pin:toggle").pinned().is_none());
}
