use super::write_step;
use crate::error::{Spelled, spelled};
use crate::explorer::model::frame::Frame;
use crate::explorer::model::lesson::{STEPS, StepId};
use crate::explorer::model::marks::LINK_KEYS;
use crate::explorer::model::view::{Axes, Panel, Scene, View};
use crate::explorer::spelling::Spelling;
use crate::prepare::Kind;
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use std::fmt::Write;

fn numbers(values: &[f64]) -> String {
    values.iter().map(|&value| spelled(value)).collect::<Vec<_>>().join(",")
}

fn encoded(text: &str) -> String {
    utf8_percent_encode(text, NON_ALPHANUMERIC).to_string()
}

pub fn write(Scene { document, view }: &Scene) -> String {
    let mut link = String::from("v=1");
    let mut put = |key: &str, value: &str| link.extend(["&", key, "=", value]);
    if let Some(StepId::BuiltIn(step)) = view.lesson {
        put("lesson", STEPS[step].id);
    }
    let projection = document.projection();
    for (key, track) in ["x", "y", "z"].into_iter().zip(&document.tracks) {
        let mut vertices = String::with_capacity(24 * track.source.count());
        for vertex in track.source.originals(projection.as_ref()) {
            for axis in document.kind.axes() {
                // Writing to a string cannot fail.
                _ = write!(
                    vertices,
                    "{}{}",
                    Spelled(vertex[axis]),
                    if axis + 1 < document.kind.axes().end { ',' } else { ';' }
                );
            }
        }
        put(key, vertices.trim_end_matches(';'));
        if document.kind == Kind::Series && track.source.has_own_times() {
            put(&format!("{key}times"), &numbers(&Vec::from_iter(track.source.points().iter().map(|point| point.x))));
        }
        if !track.name().is_empty() {
            put(&format!("{key}name"), &encoded(track.name()));
        }
    }
    for (column, name) in (1..).zip(&document.columns.names).filter(|(_, name)| !name.is_empty()) {
        put(&format!("column{column}"), &encoded(name));
    }
    if !document.steps.is_empty() {
        put("steps", &Vec::from_iter(document.steps.0.iter().map(|step| write_step(step, document.kind))).join(";"));
    }
    if let Some(origin) = document.origin {
        put("origin", &numbers(&origin));
    }
    put("k", &document.k.to_string());
    put("eps", &spelled(document.epsilon));
    put("variant", &document.variant.to_string());
    let marks = document.draft().marks;
    for (key, track, mark) in LINK_KEYS {
        let indices: Vec<String> = marks.indices(track, mark).map(|index| index.to_string()).collect();
        if !indices.is_empty() {
            put(key, &indices.join(","));
        }
    }

    let usual = View::of(document);
    if view.orbit != usual.orbit {
        put("orbit", &numbers(&[view.orbit.azimuth, view.orbit.elevation]));
    }
    if view.frame != Frame::fitting(document, view.orbit) {
        put("view", &numbers(&[view.frame.0.x0, view.frame.0.y0, view.frame.0.x1, view.frame.0.y1]));
    }
    if view.camera != usual.camera {
        let camera = view.camera;
        put(
            "camera",
            &numbers(
                &[camera.azimuth, camera.elevation, camera.zoom]
                    .into_iter()
                    .chain(camera.target.into_iter().flatten())
                    .collect::<Vec<_>>(),
            ),
        );
    }
    if view.axes != Axes::usual_for(document, view.camera) {
        put("axes", &view.axes.spelling());
    }
    if let Some([low, high]) = view.levels {
        put("levels", &format!("{low},{high}"));
    }
    if view.lift != usual.lift {
        put("lift", &spelled(view.lift));
    }
    if view.detail != usual.detail {
        put("detail", &view.detail.spelling());
    }
    if let Some(height) = view.only_height {
        put("height", &height.to_string());
    }
    // A link holds one pair, and so no table of many.
    if let Some(panel) = view.panel {
        put("panel", &if panel == Panel::Many { Panel::Findings } else { panel }.spelling());
    }
    if view.theme != usual.theme {
        put("theme", &view.theme.spelling());
    }
    let flags = [
        ("clock", document.columns.is_clock),
        ("follow", document.follow),
        ("simplify", document.simplify),
        ("heat", view.heat),
        ("snap", view.snap),
        ("present", view.present),
        ("embed", view.embed),
    ];
    flags.into_iter().filter(|&(_, set)| set).for_each(|(key, _)| put(key, "1"));
    link
}
