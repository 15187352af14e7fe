use super::camera::Camera;
use super::document::Document;
use super::frame::Frame;
use super::lesson::StepId;
use super::position::Orbit;
use crate::explorer::spelling::choices;
use serde::{Deserialize, Serialize};

choices! {
    /// How much of the 3-D diagram is drawn. `Rivals` is the route and what each level reaches that no lower one does.
    /// `Reached` is the same on short curves, and on long ones all that is reachable with the route's drops.
    Detail { Route = "route", Reached = "reached", Rivals = "rivals", Every = "every" }
}

choices! {
    /// How the diagram of long curves shares out its axes.
    Axes { Stretched = "stretched", Even = "even" }
}

impl Axes {
    /// For a link that does not say. Its camera may have been aimed by even axes, and then only fits those.
    pub fn usual_for(document: &Document, camera: Camera) -> Self {
        if document.is_long() && camera.is_close() { Self::Even } else { Self::Stretched }
    }
}

choices! {
    /// What is open below the 3-D diagram.
    Panel { Findings = "findings", Chart = "chart", Levels = "levels", Flat = "flat", Critical = "critical", Algorithm = "algorithm", Table = "table", Adjust = "adjust", Many = "many" }
}

choices! {
    Theme { System = "system", Light = "light", Dark = "dark" }
}

/// How the document is looked at.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct View {
    pub frame: Frame,
    /// Of the curves, if they are paths in space.
    pub orbit: Orbit,
    pub camera: Camera,
    /// From 0, where every cell lies on the floor, to 1.
    pub lift: f64,
    pub detail: Detail,
    pub axes: Axes,
    /// The lowest and the highest level of a close-up.
    pub levels: Option<[usize; 2]>,
    pub only_height: Option<usize>,
    pub panel: Option<Panel>,
    pub heat: bool,
    pub snap: bool,
    pub present: bool,
    pub embed: bool,
    pub theme: Theme,
    pub lesson: Option<StepId>,
}

impl View {
    pub fn of(document: &Document) -> Self {
        Self {
            frame: Frame::fitting(document, Orbit::HOME),
            orbit: Orbit::HOME,
            camera: Camera::home(document.is_long()),
            lift: 1.0,
            detail: Detail::Reached,
            axes: Axes::Stretched,
            levels: None,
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
