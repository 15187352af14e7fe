//! Choosing among the many trips of one file.

use super::opened;
use super::recordings::Recorder;
use crate::explorer::{Dialog, Explorer};

/// The first is half of the way, and the one named odd strays by 150 m.
fn depot() -> Explorer {
    let mut recorder = Recorder::new(3);
    let path = recorder.streets();
    let mut rows = String::from("trip,x,y\n");
    for name in ["half", "one", "two", "odd", "back", "three"] {
        let mut trip = recorder.record(&path, 20.0, 0);
        match name {
            "half" => trip.truncate(trip.len() / 2),
            "odd" => trip[30..36].iter_mut().for_each(|fix| *fix = fix.map(|coordinate| coordinate + 150.0)),
            "back" => trip.reverse(),
            _ => {}
        }
        rows.extend(trip.iter().map(|[x, y]| format!("{name},{x},{y}\n")));
    }
    let mut explorer = opened("");
    explorer.upload(&[("depot.csv", &rows)]);
    explorer
}

/// Each card's name, with what it says beside a number.
fn cards(explorer: &Explorer) -> Vec<String> {
    let text =
        explorer.text("#picker-curves").replace(|character: char| character.is_ascii_digit() || character == '.', "");
    text.split_terminator("XY").map(|card| card.replace(" points", ":").replace(" from X", "").trim().into()).collect()
}

#[test]
fn the_oddest_full_trip_comes_first_and_partial_ones_are_marked() {
    let mut explorer = depot();
    let sorted = cards(explorer.click("opening:rank"));
    assert_eq!(sorted[..2], ["one:This is X", "odd:"]);
    assert_eq!(sorted[4..], ["back:the other way,", "half:partial,"]);
    let from_half = cards(explorer.set("opening:pick:x", "0"));
    assert!(from_half[0] == "half:This is X" && from_half.contains(&"one:goes beyond X,".into()), "{from_half:?}");
    assert_eq!(cards(explorer.click("opening:rank"))[..2], ["half:", "one:"]);
}

#[test]
fn a_card_says_the_distance_that_opening_it_gives() {
    let mut explorer = depot();
    let listed = explorer.click("opening:rank").text("#picker-curves");
    explorer.set("opening:pick:y", "3").click("opening:confirm");
    assert!(listed.contains(&format!("points{} from X", explorer.live("distance"))), "{listed}");
}

#[test]
fn the_chooser_stays_one_click_away() {
    let mut explorer = depot();
    assert!(!explorer.is_shown("#choose-curves"));
    explorer.click("opening:confirm").click("dismiss").click("opening:reconsider");
    explorer.set("opening:key:0:0", "0").click("dialog:close");
    assert!(explorer.is_shown("#choose-curves") && explorer.click("opening:reconsider").is_open(Dialog::Picker));
    assert!(!explorer.click("scene:example:spikes").is_shown("#choose-curves"));
}
