//! Series, paths in space, and axes of different units.

use super::opened;
use super::recordings::Recorder;
use crate::diagram::Place;
use crate::explorer::input::Surface;
use crate::explorer::model::free_space::Gauge;
use crate::explorer::model::link;
use crate::explorer::{Dialog, Explorer};
use crate::prepare::{Kind, Vertex};
use kurbo::{Shape, Vec2};

fn uploaded(x: &str, y: &str) -> Explorer {
    let mut explorer = opened("k=1");
    explorer.upload(&[("x.csv", x), ("y.csv", y)]);
    explorer
}

fn words_on_the_curves(explorer: &Explorer) -> String {
    let figure =
        Surface::Curves.picture().unwrap().figure(explorer, explorer.blank_figure(explorer.size(Surface::Curves)));
    crate::explorer::drawing::svg::svg(&figure, [640, 480])
}

#[test]
fn a_time_and_a_value_are_a_series_in_which_time_does_not_count() {
    for (header, times) in [
        ("time (s),level\n", ["0,", "50,", "900,"]),
        ("date,level\n", ["2024-01-01,", "2024-01-02,", "2024-01-09,"]),
        ("level\n", [""; 3]),
    ] {
        let table = |values: [f64; 3]| {
            header.to_string()
                + &times.iter().zip(values).map(|(time, value)| format!("{time}{value}\n")).collect::<String>()
        };
        let mut explorer = uploaded(&table([1.0, 1.5, 2.0]), &table([1.25, 9.0, 2.0]));
        assert_eq!((explorer.document.kind, explorer.shown_distance()), (Kind::Series, Some(0.25)), "{header}");
        assert!(words_on_the_curves(&explorer).contains(">level<"));
        // The cleaned curves open as they were, without the glitch.
        let (cleaned, times) = (explorer.download("csv"), [0, 2].map(|index| explorer.document.tracks[1].time(index)));
        explorer.upload(&[("cleaned.csv", &cleaned)]).click("opening:confirm");
        assert_eq!(
            explorer.measured().map(|curve| curve.concat()),
            [vec![1.0, 1.5, 2.0], vec![1.25, 2.0]],
            "{cleaned}"
        );
        assert!(header == "level\n" || [0, 1].map(|index| explorer.document.tracks[1].time(index)) == times);
    }
}

#[test]
fn the_dialog_makes_plane_curves_of_both_series() {
    let mut explorer = uploaded("t,v\n0,1\n4,2\n", "t,v\n3,1\n4,2\n");
    explorer.click("opening:reconsider").set("opening:read-as:0", "plane").click("opening:confirm");
    assert_eq!(explorer.set("question:k", "0").shown_distance(), Some(3.0));
}

#[test]
fn rows_are_offered_as_series_without_their_labels() {
    let row = |label: u32, top: f64| {
        format!(
            "{label} {}\n",
            Vec::from_iter((0..30).map(|step| (f64::from(step % 7) / 6.0 * top + 0.125).to_string())).join(" ")
        )
    };
    let mut explorer = opened("k=0");
    assert!(explorer.upload(&[("rows.txt", &(row(1, 3.0) + &row(9, 3.5)))]).is_open(Dialog::Picker));
    assert_eq!(explorer.click("opening:confirm").shown_distance(), Some(0.5));
    explorer.click("opening:reconsider").set("opening:labels:0", "false").click("opening:confirm");
    assert_eq!(explorer.shown_distance(), Some(8.0));
}

#[test]
fn x_y_and_z_open_in_space_and_are_exported_so() {
    let mut explorer = uploaded("x_mm,y_mm,z_mm\n0,0,5\n8,0,5\n", "x_mm,y_mm,z_mm\n0,0,6\n4,0,50\n8,0,6\n");
    assert_eq!((explorer.shown_distance(), explorer.dropped()), (Some(1.0), [vec![], vec![1]]));
    assert!(words_on_the_curves(&explorer).contains(">z_mm<"));
    assert!(explorer.download("csv").contains("vertex,x,y,z\r\nX,\"x\",0,0,0,5\r\n"));
}

#[test]
fn a_robots_log_is_guessed_to_be_a_time_and_a_pose() {
    let log = |z: f64| {
        (0..6).map(|step| format!("13050311{step}.25 {} 0.5 {z} 0.1 0.2 0.3 0.9\n", step % 3)).collect::<String>()
    };
    let mut explorer = uploaded(&log(1.5), &log(1.75));
    assert!(explorer.text("#picker-files").contains("For more, use the API"));
    assert_eq!(explorer.click("opening:confirm").shown_distance(), Some(0.25));
}

#[test]
fn curves_of_different_dimensions_are_refused_by_name() {
    let mut explorer = uploaded("x,y\n0,0\n1,1\n", "x,y,z\n0,0,0\n1,1,1\n");
    let message = explorer.click("opening:confirm").text("#message-text");
    assert!(message.contains("x is a curve in the plane and y is a path in space"), "{message}");
    assert_eq!(explorer.document, opened("k=1").document);
    assert!(link::read("x=1;2&y=1,2").unwrap_err().contains("y[0] is \"1,2\": it must be one number"));
    assert!(link::read("x=1,2,3,4&y=1,2,3,4").unwrap_err().contains("the API any number"));
}

#[test]
fn the_heights_of_a_track_can_be_counted() {
    let track = |top: u32| format!("lon,lat,ele\n9,50,100\n9.001,50,{top}\n9.002,50,\n9.003,50,100\n");
    let mut explorer = uploaded(&track(100), &track(130));
    let flat = explorer.set("question:k", "0").document.clone();
    assert!(explorer.shown_distance().unwrap() < 1e-6);
    assert!((explorer.set("in:adjust:heights", "true").shown_distance().unwrap() - 30.0).abs() < 1e-6);
    assert_eq!(explorer.set("in:adjust:heights", "false").document, flat);
}

#[test]
fn an_axis_that_hardly_counts_is_pointed_out_and_scaled() {
    let curve = |glitch: f64| {
        let row = |step: i32| {
            let stress = 50.0 * f64::from(step.min(10)) + 40.0 * glitch * f64::from(step % 2);
            format!("{},{stress}\n", f64::from(step) / 200.0 + if step == 5 { glitch } else { 0.0 })
        };
        format!("strain,stress (MPa)\n{}", (0..=40).map(row).collect::<String>())
    };
    let mut explorer = uploaded(&curve(0.0), &curve(0.05));
    assert!(explorer.text("#imbalance span").starts_with("“strain” hardly counts") && explorer.dropped()[1] != [5]);
    explorer.click("steps:equal-spread");
    assert!(!explorer.is_shown("#imbalance") && explorer.dropped()[1] == [5]);
    assert!(explorer.listed_steps().concat().starts_with("strain counted × 22"));
    assert!(words_on_the_curves(&explorer).contains(">0.1<"));
}

#[test]
fn a_reading_drags_up_and_down_and_a_vertex_in_space_in_the_plane_of_the_view() {
    for example in ["series", "space"] {
        let mut explorer = opened(&format!("example={example}"));
        let (from, before) = (explorer.on_screen(1, 3), explorer.document.curves()[1][3]);
        explorer.stroke(Surface::Curves, false, &[from, from + Vec2::new(30.0, -40.0)]);
        let (moved, after) = (explorer.on_screen(1, 3) - from, explorer.document.curves()[1][3]);
        assert!((moved - Vec2::new(if example == "series" { 0.0 } else { 30.0 }, -40.0)).hypot() < 1.0, "{moved}");
        assert!((after - before).dot(explorer.sight().towards_viewer()).abs() < 0.02);
    }
}

#[test]
fn the_free_part_of_a_cell_is_right_in_space() {
    let (mut random, mut free) = (Recorder::new(1), 0);
    for case in 0..300 {
        let mut ends = [(); 4].map(|()| Vertex::from([(); 3].map(|()| random.uniform())));
        match case % 4 {
            0 => ends[3] = ends[2] + (ends[1] - ends[0]) * 0.7,
            1 => ends[3] = ends[2],
            _ => {}
        }
        let (curves, epsilon) = ([&ends[..2], &ends[2..]], 0.2 + 0.4 * random.uniform());
        let gauge = Gauge::new(curves, epsilon);
        let region = gauge.cell(curves, Place { i: 0, j: 0, a: 1, b: 1, h: 0 }).free_region(gauge.radius, 128);
        let region = crate::explorer::drawing::paths::polygon(region);
        for [s, t] in [(); 20].map(|()| [random.uniform(), random.uniform()]) {
            let gap = ends[0].lerp(ends[1], s).distance(ends[2].lerp(ends[3], t));
            assert!(region.contains((s, t).into()) == (gap < epsilon) || (gap / epsilon - 1.0).abs() < 1e-3, "{case}");
            free += usize::from(gap < epsilon);
        }
    }
    assert!(free > 1000);
}
