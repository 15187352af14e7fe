//! Finding one's way in a long recording.

use super::recordings::{Recorder, opened_as_files};
use crate::analysis::far_off;
use crate::explorer::Explorer;
use crate::explorer::drawing::svg::svg;
use crate::explorer::input::Surface;
use crate::explorer::model::view::Panel;
use crate::explorer::space::Parts;
use crate::prepare::Vertex;
use kurbo::{Point, Vec2};

/// q₃₀₀ and q₃₀₁ are 100 m off, and p₅₀₀ is thousands of kilometres off.
fn recording() -> Explorer {
    let mut recorder = Recorder::new(1);
    let path = recorder.streets();
    let mut pair = recorder.twice(&path, 0);
    pair[1][300..302].iter_mut().for_each(|fix| fix[1] += 100.0);
    pair[0][500] = [-7e5, -5.6e6];
    opened_as_files(&pair, 3)
}

#[test]
fn the_list_has_the_bottleneck_and_each_run_with_its_time() {
    let list = recording().text("#findings");
    assert!(list.starts_with("◆ bottleneck") && list.contains(") and q"), "{list}");
    assert!(
        list.contains("q₃₀₀, q₃₀₁08:05:00up to ") && list.contains("2 fixes. Keeping it would take a longer leash"),
        "{list}"
    );
    assert!(list.contains("p₅₀₀08:08:205640000 from Y"), "{list}");
}

#[test]
fn a_fix_is_as_far_off_at_any_k_and_the_list_sorts_by_that() {
    let mut explorer = recording();
    let sorted = explorer.click("in:findings:sort").text("#findings");
    assert!(sorted.find("p₅₀₀08").unwrap() < sorted.find("q₃₀₀, ").unwrap(), "{sorted}");
    assert!(explorer.set("question:k", "1").text("#findings").contains("p₅₀₀08:08:205640000 from Y"));
}

#[test]
fn one_click_frames_a_drop_with_its_ramp_and_one_goes_back() {
    let mut explorer = recording();
    let (before, size) = (explorer.view.clone(), explorer.size(Surface::Diagram));
    explorer.click("visit:vertex:1:300");
    let parts = Parts::of(&explorer, size);
    assert!(parts.projector.camera.is_close());
    assert!(parts.areas.unwrap().main.facets.iter().any(|facet| facet.rises == [false, true]));
    let (fix, neighbour) = (explorer.on_screen(1, 300), explorer.on_screen(1, 299));
    assert!(explorer.size(Surface::Curves).to_rect().contains(fix) && fix.distance(neighbour) > 150.0);
    assert_eq!(explorer.click("visit:bottleneck").click("visit:back").view, before);
}

#[test]
fn the_plot_moves_the_walkers_and_selects_a_stretch() {
    let (mut explorer, plot) = (recording(), Surface::Panel(Panel::Findings));
    let frame = explorer.view.frame;
    let share = explorer.stroke(plot, false, &[Point::new(336.0, 200.0)]).walk_share();
    assert!((share - 0.5).abs() < 0.01 && explorer.selected_stretch().is_empty() && explorer.view.frame == frame);
    explorer.stroke(plot, false, &[(100.0, 200.0), (130.0, 200.0), (160.0, 200.0)].map(Point::from));
    let stretch = explorer.selected_stretch();
    assert!(
        stretch.len() > 20
            && stretch.iter().all(|stop| explorer.view.frame.0.contains(explorer.sight().flat(stop.walkers[0])))
    );
    assert!(explorer.view.frame.0.area() < frame.0.area() / 4.0 && explorer.view.camera.zoom > 2.0);
}

#[test]
fn fit_leaves_out_what_is_far_off_and_points_to_it() {
    let explorer = recording();
    assert!(explorer.view.frame.0.size().max_side() < 2000.0);
    let blank = explorer.blank_figure(explorer.size(Surface::Curves));
    assert!(
        svg(&Surface::Curves.picture().unwrap().figure(&explorer, blank), [640, 480]).contains(">1 fix, 5640000 off<")
    );
    // A walk about town and then a flight is one journey.
    let journey: Vec<_> =
        (0..300).map(|step| Vertex::X * (f64::from(step) + 1000.0 * f64::from((step - 285).max(0)))).collect();
    assert!(far_off(&journey).is_empty());
}

#[test]
fn a_drag_shifts_a_dense_track_unless_it_starts_on_a_vertex_that_is_drawn_as_one() {
    let dragged = |index: usize, aside: f64| {
        let mut explorer = recording();
        let at = explorer.on_screen(1, index) + Vec2::new(0.0, aside);
        explorer.stroke(Surface::Curves, false, &[at, at + Vec2::new(9.0, 9.0), at + Vec2::new(20.0, 20.0)]);
        (
            explorer.document.steps.0.len(),
            explorer.document.tracks[1].name().ends_with("(edited)"),
            !explorer.is_fitted(),
        )
    };
    assert_eq!([dragged(100, 0.0).0, dragged(300, 0.0).0], [1, 0]);
    assert_eq!([dragged(100, 0.0).1, dragged(300, 0.0).1], [false, true]);
    assert_eq!(dragged(100, 60.0), (0, false, true));
}

#[test]
fn the_chart_fills_in_and_grows_to_the_knee() {
    let mut recorder = Recorder::new(2);
    let path = recorder.streets();
    let mut explorer = opened_as_files(&recorder.twice(&path, 7), 0);
    let mut counts = Vec::new();
    while let Some(task) =
        explorer.next_task().or_else(|| counts.is_empty().then(|| explorer.tap("panel:chart").next_task())?)
    {
        super::finish(&mut explorer, &task);
        counts.extend(explorer.profile().map(<[f64]>::len));
    }
    let profile = explorer.profile().unwrap();
    assert!(counts[0] < 4 && profile.len() > 15 && profile[14] < 20.0 && profile[13] > 20.0, "{counts:?} {profile:?}");
}
