//! The axes of long curves, and close-ups.

use super::opened;
use super::recordings::{Recorder, laps, opened_as_files, recorded_twice};
use crate::explorer::drawing::paths::polygon;
use crate::explorer::input::{Surface, Typed};
use crate::explorer::model::link;
use crate::explorer::model::stretch::Stretch;
use crate::explorer::model::view::Axes;
use crate::explorer::{Explorer, Field, Message, Spelling};
use crate::solver::Side;
use kurbo::{Point, Rect, Shape};

fn stretch(explorer: &Explorer) -> Stretch {
    explorer.parts().projector.stretch
}

/// Of an axis, between two positions.
fn share(explorer: &Explorer, side: usize, [from, to]: [usize; 2]) -> f64 {
    let axis = &stretch(explorer).0[side];
    (axis.place(to as f64) - axis.place(from as f64)) / (explorer.document.counts()[side] - 1) as f64
}

#[test]
fn each_drop_gets_room_and_none_takes_the_floor() {
    for (seed, bad_fixes) in [(1, 1), (2, 2), (3, 4)] {
        let explorer = opened_as_files(&recorded_twice(seed, bad_fixes), 2 * bad_fixes);
        for (side, dropped) in explorer.dropped().iter().enumerate() {
            assert_eq!(dropped.len(), bad_fixes);
            for &vertex in dropped {
                let own = share(&explorer, side, [vertex - 1, vertex + 1]);
                assert!((0.015..0.16).contains(&own), "{own} with {bad_fixes} a curve");
            }
            let (axis, last) = (&stretch(&explorer).0[side], (explorer.document.counts()[side] - 1) as f64);
            let positions = (0..=999).map(|step| last * f64::from(step) / 999.0);
            assert!(positions.clone().map(|at| axis.place(at)).is_sorted_by(|a, b| a < b));
            assert!(positions.into_iter().all(|at| (axis.position(axis.place(at)) - at).abs() < 1e-6));
            assert_eq!([axis.place(0.0), axis.place(last)], [0.0, last]);
        }
    }
}

#[test]
fn a_dropped_end_gets_room_too() {
    let mut curves = recorded_twice(1, 0);
    curves[0][0][1] += 300.0;
    assert!(share(&opened_as_files(&curves, 1), 0, [0, 1]) > 0.05);
}

#[test]
fn short_curves_keep_even_axes() {
    assert!(stretch(&opened("")).is_even() && !opened("").is_shown("[data-action='space:even-axes']"));
    assert!(!stretch(&opened("example=gps")).is_even());
}

#[test]
fn one_press_eases_to_even_axes_and_another_back() {
    let mut explorer = opened("example=gps");
    let drop = |explorer: &Explorer| share(explorer, 0, [6, 8]);
    let (before, wide) = (stretch(&explorer), drop(&explorer));
    assert_eq!(drop(explorer.click("space:even-axes")), wide);
    explorer.handle(Message::Elapsed(0.3));
    assert!(2.0 / 47.0 + 0.005 < drop(&explorer) && drop(&explorer) < wide - 0.005);
    assert!(stretch(explorer.rested()).is_even() && link::write(&explorer.scene()).contains("&axes=even"));
    assert_eq!(stretch(explorer.click("space:even-axes").rested()), before);
}

#[test]
fn nothing_moves_until_a_slider_is_let_go() {
    let mut explorer = opened_as_files(&recorded_twice(2, 2), 4);
    let probe = |explorer: &Explorer| explorer.parts().projector.project([500.0, 400.0, 1.0]);
    let before = probe(&explorer);
    let mut slide = |text: &str, is_settled| {
        explorer
            .handle(Message::Field(Field::parse("question:epsilon").unwrap(), Typed { text: text.into(), is_settled }));
        probe(explorer.rested())
    };
    assert!(["30", "5", "400"].into_iter().all(|epsilon| slide(epsilon, false) == before));
    assert_ne!(slide("400", true), before);
}

#[test]
fn a_link_with_a_close_camera_and_no_word_on_the_axes_has_even_ones() {
    let explorer = opened("example=gps&camera=11,21,6,0.5,0.25,0");
    assert_eq!(explorer.view.axes, Axes::Even);
    let projector = explorer.parts().projector;
    assert!(projector.project([23.5, 11.75, 0.0]).distance(projector.size.to_rect().center()) < 1e-6);
}

#[test]
fn a_close_up_has_one_ramp_with_the_break_in_plain_view_below_it() {
    let mut explorer = opened_as_files(&recorded_twice(5, 2), 4);
    for (side, vertex) in Side::BOTH
        .into_iter()
        .flat_map(|side| explorer.dropped()[side as usize].clone().into_iter().map(move |vertex| (side, vertex)))
        .collect::<Vec<_>>()
    {
        explorer.click(&format!("visit:vertex:{}:{vertex}", side as usize));
        let (parts, walk) = (explorer.parts(), explorer.answered().walk.as_ref().unwrap());
        let (projector, canvas) = (&parts.projector, explorer.size(Surface::Diagram).to_rect());
        let ramp = &walk.stops[walk.around(side, vertex..vertex + 1)];
        let [foot, head] = [ramp[0].spot, ramp[ramp.len() - 1].spot];
        assert_eq!(projector.ground, foot[2]);
        let span = Rect::from_points(projector.project(foot), projector.project(head));
        assert!(canvas.inset(-30.0).contains_rect(span) && span.width() > 90.0 && span.height() > 60.0, "{span}");

        // On the floor under the middle of the ramp, the walkers are too far apart, and nothing is painted over that.
        let middle = projector.project(projector.below([0, 1, 2].map(|axis| foot[axis].midpoint(head[axis]))));
        let covers = |corners: Vec<Point>| polygon(corners).contains(middle);
        let facets = &parts.areas.as_ref().unwrap().main.facets;
        assert!(
            canvas.contains(middle)
                && !facets.iter().any(|facet| covers(facet.corners.iter().map(|&at| projector.project(at)).collect()))
        );

        let reopened = link::read(&link::write(&explorer.scene())).unwrap();
        assert_eq!(reopened.view, explorer.view);
    }
}

#[test]
fn a_figure_of_laps_stays_within_what_tex_can_hold() {
    let mut explorer = opened_as_files(&Recorder::new(1).twice(&laps(6), 2), 4);
    for figure in ["diagram", "levels", "flat"] {
        let tikz = explorer.click("dialog:export").set("export:figure", figure).download("tex");
        let longest = tikz.split(';').map(|path| path.matches('(').count()).max().unwrap();
        assert!(
            longest < 10_000 && tikz.matches('(').count() < 100_000,
            "{figure}: {longest} of {}",
            tikz.matches('(').count()
        );
    }
}
