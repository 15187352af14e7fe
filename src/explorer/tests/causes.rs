//! The sentence that says why a distance is what it is names the cause that was planted, and its button mends that.

use super::opened;
use super::recordings::{Recorder, Vertex, laps, opened_as_files};

/// Between the recordings of one path, once the bad fixes are gone.
const NOISE: f64 = 20.0;

/// Opens a pair for each seed, with k = 0. `remedied` bounds the distance after the button, given a k of at least 8.
fn assert_cause(words: &str, remedied: Option<f64>, pair: impl Fn(&mut Recorder) -> [Vec<Vertex>; 2]) {
    let times = std::env::var("CASES_TIMES").map_or(1, |times| times.parse::<u8>().unwrap());
    for seed in 1..=times.saturating_mul(6) {
        let mut explorer = opened_as_files(&pair(&mut Recorder::new(seed)), 0);
        let sentence = explorer.text("#cause");
        assert!(sentence.contains(words), "seed {seed}: {sentence:?}");
        let Some(bound) = remedied else { continue };
        explorer.click("in:findings:remedy");
        if let Some((_, promised)) = sentence.split_once("the distance is ") {
            assert_eq!(format!("{}.", explorer.live("distance")), promised, "seed {seed}");
        }
        let distance =
            explorer.document.problem(Default::default()).unwrap().value(explorer.document.k.max(8)).unwrap();
        assert!(distance < bound, "seed {seed}: {sentence} leaves {distance}");
    }
}

fn walk_twice(recorder: &mut Recorder, bad_fixes: usize) -> [Vec<Vertex>; 2] {
    let path = recorder.streets();
    recorder.twice(&path, bad_fixes)
}

#[test]
fn bad_fixes() {
    assert_cause("6 bad fixes", Some(NOISE), |recorder| walk_twice(recorder, 3));
    assert_cause("bad fixes", Some(NOISE), |recorder| recorder.twice(&laps(4), 2));
    assert_cause("4 bad fixes", Some(NOISE), |recorder| {
        let plan = recorder.streets();
        let recording = recorder.record(&plan, 1.4, 4);
        [plan, recording]
    });
}

#[test]
fn fixes_that_are_far_off() {
    assert_cause("5 fixes are 5640000 off", Some(NOISE), |recorder| {
        let mut pair = walk_twice(recorder, 1);
        for count in 0..5 {
            pair[count % 2][100 * count + (100.0 * recorder.uniform()) as usize] = [-7e5, -5.6e6];
        }
        pair
    });
}

#[test]
fn a_detour_on_either_curve() {
    for (track, words) in [(0, "X makes a detour of"), (1, "Y makes a detour of")] {
        // The shortcut variant keeps the other curve's bad fixes, so this one has none.
        assert_cause(words, Some(3.0 * NOISE), |recorder| {
            let path = recorder.streets();
            let (mut longer, half) = (path.clone(), path.len() / 2);
            let [[x0, y0], [x1, y1]] = [path[half - 1], path[half]];
            let aside = 250.0 / (x1 - x0).hypot(y1 - y0);
            longer.insert(half, [x0 - aside * (y1 - y0), y0 + aside * (x1 - x0)]);
            let mut pair = [recorder.record(&longer, 1.6, 1), recorder.record(&path, 1.4, 0)];
            pair.swap(0, track);
            pair
        });
    }
}

#[test]
fn bad_fixes_that_the_variant_cannot_drop() {
    let mut explorer = opened_as_files(&walk_twice(&mut Recorder::new(1), 2), 2);
    assert!(explorer.set("question:variant", "directed").text("#cause").starts_with("X has 2 bad fixes"));
    assert!(explorer.click("in:findings:remedy").shown_distance().unwrap() < NOISE);
}

#[test]
fn opposite_directions() {
    assert_cause("opposite directions", Some(NOISE), |recorder| {
        let mut pair = walk_twice(recorder, 3);
        pair[1].reverse();
        pair
    });
}

#[test]
fn a_curve_that_covers_part_of_the_other() {
    assert_cause("Y covers only part of X", Some(2.0 * NOISE), |recorder| {
        let [x, y] = walk_twice(recorder, 2);
        [x, y[y.len() / 5..y.len() * 2 / 3].into()]
    });
}

#[test]
fn no_remedy_is_offered_where_there_is_none() {
    for seed in 1..=6 {
        let recorder = &mut Recorder::new(seed);
        let unrelated = [0, 1].map(|_| walk_twice(recorder, 0)[0].clone());
        // A fix every half minute cuts corners, but is no bad one.
        let sparse = walk_twice(recorder, 0).map(|track| track.into_iter().step_by(30).collect());
        for pair in [unrelated, sparse, walk_twice(recorder, 0), recorder.twice(&laps(4), 0)] {
            let explorer = opened_as_files(&pair, 0);
            assert!(
                !explorer.is_shown("[data-action='in:findings:remedy']"),
                "seed {seed}: {}",
                explorer.text("#cause")
            );
        }
    }
    assert_eq!(opened("example=passage&panel=findings").text("#cause"), "");
}
