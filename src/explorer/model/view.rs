use super::camera::Camera;
use super::document::Document;
use super::frame::Frame;
use crate::explorer::spelling::choices;
use serde::{Deserialize, Serialize};

choices! {
    /// How much of the 3-D diagram is drawn. `Reached` is the route and what each level reaches that no lower one does.
    Detail { Route = "route", Reached = "reached", Every = "every" }
}

choices! {
    /// What is open below the 3-D diagram.
    Panel { Findings = "findings", Chart = "chart", Levels = "levels", Flat = "flat", Critical = "critical", Algorithm = "algorithm", Table = "table" }
}

choices! {
    Theme { System = "system", Light = "light", Dark = "dark" }
}

/// How the document is looked at.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct View {
    pub frame: Frame,
    pub camera: Camera,
    /// From 0, where every cell lies on the floor, to 1.
    pub lift: f64,
    pub detail: Detail,
    pub only_height: Option<usize>,
    pub panel: Option<Panel>,
    pub heat: bool,
    pub snap: bool,
    pub present: bool,
    pub embed: bool,
    pub theme: Theme,
    /// An index into the lesson's steps.
    pub lesson: Option<usize>,
}

impl View {
    pub fn of(document: &Document) -> Self {
        Self {
            frame: Frame::fitting(document),
            camera: Camera::HOME,
            lift: 1.0,
            detail: Detail::Reached,
            only_height: None,
            panel: None,
            heat: false,
            snap: false,
            present: false,
            embed: false,
            theme: Theme::System,
            lesson: None,
        }
    }
}

/// All that a link or a scene file holds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scene {
    pub document: Document,
    pub view: View,
}

impl Scene {
    /// With the choices that belong to the room and the reader, not to the curves, taken from `other`.
    pub fn displayed_like(self, other: &View) -> Self {
        let view =
            View { present: other.present, embed: other.embed, theme: other.theme, snap: other.snap, ..self.view };
        Self { view, ..self }
    }
}
