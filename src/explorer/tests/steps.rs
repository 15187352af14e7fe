//! Steps, against curves that are prepared here by other means.

use super::opened;
use super::recordings::{Recorder, opened_as_files, recorded_twice};
use crate::explorer::Explorer;
use crate::explorer::input::Surface;
use crate::explorer::model::view::Panel;
use crate::explorer::model::{link, scene_file};
use crate::{Variant, distance};
use kurbo::{Point, Vec2};

type Curve = Vec<Vec<f64>>;

/// Two sources, some steps as a link spells them, and what those make of the sources.
struct Case {
    sources: [Curve; 2],
    steps: Vec<String>,
    prepared: [Curve; 2],
}

/// All numbers are small multiples of a quarter, so no order of the arithmetic rounds.
fn case(seed: u8) -> Case {
    let mut random = Recorder::new(seed);
    let mut below = |bound: usize| (random.uniform() * bound as f64) as usize;
    let dimension = 1 + below(3);
    let sources = [(); 2].map(|()| {
        Vec::from_iter((0..6 + below(6)).map(|_| Vec::from_iter((0..dimension).map(|_| below(400) as f64 / 4.0))))
    });
    let mut steps = Vec::new();
    // Of three draws, one leaves the step out, one adds it switched off, and one applies it.
    let mut applies = |spelling: String, draw: usize| {
        steps.extend([None, Some(format!("off:{spelling}")), Some(spelling)][draw].clone());
        draw == 2
    };
    let (axis, factor) = (below(dimension), [0.5, 2.0, -4.0][below(3)]);
    let scales_axis = applies(format!("axis:{}:{factor}", if dimension == 1 { 2 } else { axis + 1 }), below(3));
    let prepared = [0, 1].map(|track| {
        let (name, count) = (["x", "y"][track], sources[track].len());
        let mut curve: Vec<(usize, Vec<f64>)> = sources[track].iter().cloned().enumerate().collect();
        let start = 1 + below(count - 1);
        if sources[track][0] != sources[track][count - 1] && applies(format!("start:{name}:{start}"), below(3)) {
            curve.rotate_left(start);
        }
        for _ in 0..2 {
            let (first, length) = (below(count - 1), below(2));
            if applies(format!("out:{name}:{first}-{}", first + length), below(3)) {
                curve.retain(|(number, _)| !(first..=first + length).contains(number));
            }
        }
        if applies(format!("reverse:{name}"), below(3)) {
            curve.reverse();
        }
        let by = Vec::from_iter((0..dimension).map(|_| below(9) as f64 - 9.5));
        let shifts = applies(format!("shift:{name}:{}", spelled(&by)), below(3));
        let scale = if applies(format!("scale:{name}:0.25"), below(3)) { 0.25 } else { 1.0 };
        let coordinate = |(own, value): (usize, &f64)| {
            (value * scale + if shifts { by[own] } else { 0.0 }) * if scales_axis && own == axis { factor } else { 1.0 }
        };
        Vec::from_iter(curve.iter().map(|(_, vertex)| Vec::from_iter(vertex.iter().enumerate().map(coordinate))))
    });
    for index in 1..steps.len() {
        steps.swap(index, below(index + 1));
    }
    Case { sources, steps, prepared }
}

fn spelled(vertex: &[f64]) -> String {
    Vec::from_iter(vertex.iter().map(f64::to_string)).join(",")
}

fn cases() -> impl Iterator<Item = (Case, Explorer)> {
    (0..120).map(case).map(|case| {
        let [x, y] =
            case.sources.each_ref().map(|curve| Vec::from_iter(curve.iter().map(|vertex| spelled(vertex))).join(";"));
        let explorer = opened(&format!("x={x}&y={y}&k=2&steps={}", case.steps.join(";")));
        (case, explorer)
    })
}

#[test]
fn the_distance_is_the_apis_on_curves_prepared_by_hand() {
    for (Case { prepared: [x, y], steps, .. }, explorer) in cases() {
        assert_eq!(explorer.measured(), [x.clone(), y.clone()], "{steps:?}");
        assert_eq!(explorer.shown_distance(), Some(distance(&x, &y, 2, Variant::Undirected).unwrap().distance));
    }
}

#[test]
fn removing_every_step_in_any_order_gives_the_sources_back() {
    for (Case { sources, steps, .. }, mut explorer) in cases() {
        (1..=steps.len()).rev().for_each(|left| _ = explorer.tap(&format!("steps:remove:{}", 7 % left)));
        assert_eq!((explorer.notice(), explorer.measured()), (None, sources), "{steps:?}");
    }
}

#[test]
fn a_link_and_a_scene_file_give_back_what_was_saved() {
    for (_, mut explorer) in cases() {
        explorer.click("visit:vertex:1:1").click("what-if:keep").set("in:adjust:trim:0", "1");
        let scene = explorer.scene();
        assert_eq!(link::read(&link::write(&scene)).as_ref(), Ok(&scene));
        assert_eq!(scene_file::read(&scene_file::write(&scene)), Some(Ok(scene)));
    }
}

#[test]
fn stored_steps_open() {
    let explorer = opened(include_str!("../../../tests/fixtures/link-v1-steps.txt").trim());
    let values = explorer.measured().map(|curve| curve.concat());
    assert_eq!(values, [vec![2.0, 3.0, 8.0, 2.0, 1.0], vec![7.0, 3.0, 4.0, 3.0, 19.0]]);
    assert_eq!(
        explorer.listed_steps()[3..],
        ["level, cm counted × 2", "Y without its first 2 readings (up to q₁)", "X’s lap started at p₂"]
    );
    assert_eq!((explorer.document.marks.iter().len(), explorer.document.left_out_marks.iter().len()), (1, 1));

    let stored = include_str!("../../../tests/fixtures/scene-v3.json");
    let mut explorer = opened("");
    assert!((explorer.upload(&[("scene.json", stored)]).shown_distance().unwrap() - 2.0).abs() < 1e-9);
    assert_eq!(explorer.listed_steps()[1], "Y shifted 1 m down");
    assert_eq!(explorer.download("scene"), stored);
}

#[test]
fn the_result_has_the_steps_and_the_sources_numbers() {
    let mut explorer = opened("x=0,0;8,0&y=9,9;8,1;4,6;0,1&k=1&eps=1&steps=reverse:y;out:y:0-0");
    assert_eq!(explorer.download("json"), include_str!("../../../tests/fixtures/result-v2.json"));
}

#[test]
fn a_vertex_keeps_its_name_its_mark_and_its_steps() {
    let mut explorer = opened("x=0,0;8,0&y=9,9;8,1;4,6;2,1;0,1&k=1&eps=1&keepy=3&steps=reverse:y;out:y:0-0");
    assert!(explorer.text("#verdict").contains("once q₂ is dropped"));
    explorer.set("in:adjust:trim:1", "2");
    assert!(explorer.document.marks.is_empty());
    assert_eq!(
        explorer
            .click("steps:remove:2")
            .document
            .marks
            .indices(1, crate::explorer::model::marks::Mark::Keep)
            .collect::<Vec<_>>(),
        [1]
    );
    // A new vertex comes after q₄ in the walk, and so before it in the source.
    explorer.click_vertex(1, 0).hit(Surface::Curves, "a", false).click_vertex(1, 4).hit(
        Surface::Curves,
        "Delete",
        false,
    );
    assert!(
        link::write(&explorer.scene())
            .contains("y=9,9;4,6;2,1;1,1;0,1&steps=reverse:y;out:y:0-0&k=1&eps=1&variant=undirected&keepy=2")
    );
}

#[test]
fn a_vertex_is_dragged_in_its_source_through_the_steps() {
    let mut explorer = opened("x=0,0;8,0&y=0,1;2,3;4,1&k=0&steps=scale:y:2;shift:y:1,0;axis:2:-1&snap=1");
    let (from, to) = (explorer.on_screen(1, 1), explorer.mapping().flat_to_screen(Point::new(3.0, -4.0)));
    explorer.stroke(Surface::Curves, false, &[from, to]);
    assert!(link::write(&explorer.scene()).contains("y=0,1;1,2;4,1&"));
}

#[test]
fn a_closed_lap_stays_closed_where_it_starts_elsewhere() {
    let mut explorer = opened("x=0,0;4,0;4,4;0,4;0,0&y=4,4;0,4;0,0;4,0;4,4&k=0");
    assert_eq!(explorer.set("in:adjust:lap", "2").shown_distance(), Some(0.0));
}

#[test]
fn bad_steps_name_their_cause_and_change_nothing() {
    for (field, text, cause) in [
        ("in:adjust:scale", "0", "a factor of 0"),
        ("in:adjust:axis:1", "0", "a factor of 0"),
        ("in:adjust:scale", "1e150", "coordinates of Y would lie beyond"),
        ("in:adjust:trim:1", "1", "no vertex of Y would be left"),
        ("in:adjust:trim:0", "77", "number from 0 to 5"),
        ("in:adjust:shift:0", "west", "must be a number"),
    ] {
        let mut explorer = opened("steps=out:y:0-2");
        let before = explorer.document.clone();
        assert!(explorer.set(field, text).text("#message-text").contains(cause), "{:?}", explorer.notice());
        assert_eq!(explorer.document, before);
    }
    for (link, cause) in [
        ("steps=out:y:0-5", "no vertex of Y"),
        ("steps=off:start:x:6", "vertex 6 of X"),
        ("steps=turn:y", "step 1 must be"),
    ] {
        assert!(link::read(link).unwrap_err().contains(cause), "{link}");
    }
}

/// Y sits 30 m east, and starts 100 fixes early.
#[test]
fn a_second_device_is_shifted_and_trimmed_and_exported_as_it_was_recorded() {
    let [x, y] = recorded_twice(1, 0);
    let clean = distance(&x, &y, 0, Variant::Undirected).unwrap().distance;
    let early = (0..100).map(|step| [0.0, f64::from(step) - 100.0]);
    let y: Vec<_> = early.chain(y).map(|[east, north]| [east + 30.0, north]).collect();
    let mut explorer = opened_as_files(&[x, y.clone()], 0);
    explorer.set("in:adjust:shift:0", "-30").set("in:adjust:trim:0", "8:01:40");
    assert_eq!(explorer.listed_steps(), ["Y shifted by −30 in x", "Y without its first 100 fixes (up to 08:01:39)"]);
    assert!((explorer.shown_distance().unwrap() - clean).abs() < 1e-9);
    let csv = explorer.set("export:cleaned", "y").download("csv");
    assert_eq!(csv.lines().nth(1).unwrap(), format!("Y,\"y\",100,{},{},2024-05-06T08:01:40Z", y[100][0], y[100][1]));
    assert!(explorer.set("steps:switch:1", "false").shown_distance().unwrap() > 90.0);
    assert!(explorer.text("#distance-before").starts_with("was "));
}

/// Y goes 150 m aside from its fix 400, and comes back.
fn with_detour() -> (Explorer, f64) {
    let [x, mut y] = recorded_twice(1, 0);
    let clean = distance(&x, &y, 0, Variant::Undirected).unwrap().distance;
    let ([east, north], along) =
        (y[400], (Point::from((y[420][0], y[420][1])) - Point::from((y[380][0], y[380][1]))).normalize());
    let aside = |step: i32| {
        along.turn_90() * 1.5 * f64::from(100 - (step - 100).abs())
            + along * 8.0 * (f64::from(step) / 200.0 * std::f64::consts::TAU).sin()
    };
    y.splice(401..401, (1..200).map(aside).map(|by| [east + by.x, north + by.y]));
    (opened_as_files(&[x, y], 0), clean)
}

#[test]
fn a_stretch_is_left_out_with_what_is_matched_to_it() {
    let by_typing =
        |explorer: &mut Explorer| _ = explorer.set("in:adjust:stretch:0", "401").set("in:adjust:stretch:1", "08:09:59");
    let by_plot = |explorer: &mut Explorer| {
        let walk = explorer.shown_walk().unwrap();
        let stops = walk.around(crate::Side::Y, 401..600);
        let at = |stop: usize| Point::new(42.0 + 588.0 * walk.share_at(stop), 200.0);
        let ends = [at(*stops.start()), at(*stops.end())];
        explorer.stroke(Surface::Panel(Panel::Findings), false, &ends);
    };
    let by_dragging = |explorer: &mut Explorer| {
        let pixels =
            Vec::from_iter((385..=615).step_by(10).map(|index| explorer.on_screen(1, index) + Vec2::new(0.1, 0.0)));
        explorer.click("curves:tool:select").stroke(Surface::Curves, false, &pixels);
    };
    for select in [&by_typing as &dyn Fn(&mut Explorer), &by_plot, &by_dragging] {
        let (mut explorer, clean) = with_detour();
        let before = explorer.document.counts();
        select(&mut explorer);
        assert!(explorer.is_shown("#stretch-tools"));
        let counts = explorer.click("steps:leave-out").document.counts();
        assert!(
            before[0] - counts[0] < 70 && (199..250).contains(&(before[1] - counts[1])),
            "{:?}",
            explorer.listed_steps()
        );
        assert!(explorer.shown_distance().unwrap() < clean + 2.0 && explorer.document.k == 0);
    }
}

#[test]
fn a_stretch_is_trimmed_to_kept_or_dropped() {
    let selected = || {
        let (mut explorer, _) = with_detour();
        explorer.set("in:adjust:stretch:0", "700").set("in:adjust:stretch:1", "749");
        explorer
    };
    let mut explorer = selected();
    let [x, y] = explorer.click("steps:trim-to").document.counts();
    assert!(y == 50 && (40..75).contains(&x) && explorer.shown_distance().unwrap() < 20.0);
    let mut explorer = selected();
    assert_eq!(explorer.text("[data-action='steps:drop']"), "Drop from Y (k = 50)");
    assert_eq!(explorer.click("steps:drop").dropped()[1], Vec::from_iter(700..750));
    assert!(selected().click("steps:keep").document.marks.iter().len() > 90);
    let mut explorer = selected();
    explorer.set("question:epsilon", "30").click("steps:leave-out");
    assert!(explorer.text("#message-text").starts_with("No walk gets through") && explorer.document.steps.is_empty());
}
