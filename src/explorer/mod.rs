//! The page without a browser. A [`Message`] changes a feature's state, [`jobs`] bring its results up to date, and its
//! picture and bindings say what to show. `docs/architecture.md` has the layout.

// A wildcard would let a new message compile without a handler.
#![deny(clippy::wildcard_enum_match_arm)]

// What the features share.
pub mod drawing;
mod effect;
pub mod html;
pub mod input;
pub mod jobs;
mod message;
pub mod model;
mod spelling;
mod words;

// The features.
mod answer;
mod authoring;
mod curves;
mod dialog;
mod display;
mod export;
mod highlight;
mod lesson;
mod map;
mod notice;
mod opening;
mod panels;
mod pin;
mod question;
mod scene;
pub mod space;
mod steps;
mod visit;
mod walkers;
mod what_if;

#[cfg(test)]
mod tests;

pub use crate::prepare::Upload;
pub use dialog::Dialog;
pub use display::DisplayMessage;
pub use effect::Effect;
pub use message::{Action, Field, Message};
pub use notice::Notice;
pub use opening::{OpeningMessage, check_sizes};
pub use scene::{Duty, Keeper, Writes, is_long};
pub use spelling::Spelling;

use html::{Binding, Page};
use model::document::Document;
use model::link;
use model::view::{Scene, View};

/// The model, and the state of each feature, whose fields only that feature's folder can see.
pub struct Explorer {
    /// Changed through [`Self::edit`] and [`Self::show`], which keep undo.
    document: Document,
    view: View,
    /// What the browser should do next, apart from drawing.
    effects: Vec<Effect>,
    jobs: jobs::JobsState,
    gesture: input::Gesture,

    answer: answer::AnswerState,
    authoring: authoring::AuthoringState,
    curves: curves::CurvesState,
    dialog: dialog::DialogState,
    display: display::DisplayState,
    export: export::ExportState,
    highlight: highlight::HighlightState,
    lesson: lesson::LessonState,
    map: map::MapState,
    notice: notice::NoticeState,
    opening: opening::OpeningState,
    panels: panels::PanelsState,
    pin: pin::PinState,
    question: question::QuestionState,
    scene: scene::SceneState,
    space: space::SpaceState,
    steps: steps::StepsState,
    visit: visit::VisitState,
    walkers: walkers::WalkersState,
    what_if: what_if::WhatIfState,
}

impl Explorer {
    /// Sets up the page from its address, from the work that the browser has saved, and from the file that it carries,
    /// which is mostly empty.
    pub fn new(address: &str, saved: Option<String>, carried: &str) -> Self {
        let Scene { document, view } = link::read("").expect("the first example is a valid link");
        let mut explorer = Self {
            document,
            view,
            effects: Vec::new(),
            jobs: Default::default(),
            gesture: Default::default(),
            answer: Default::default(),
            authoring: Default::default(),
            curves: Default::default(),
            dialog: Default::default(),
            display: Default::default(),
            export: Default::default(),
            highlight: Default::default(),
            lesson: Default::default(),
            map: Default::default(),
            notice: Default::default(),
            opening: Default::default(),
            panels: Default::default(),
            pin: Default::default(),
            question: Default::default(),
            scene: Default::default(),
            space: Default::default(),
            steps: Default::default(),
            visit: Default::default(),
            walkers: Default::default(),
            what_if: Default::default(),
        };
        explorer.start(address, saved, carried);
        explorer
    }

    /// What the HTML should say. `omission` is what the last diagram left out.
    pub fn bindings(&self, omission: Option<&str>) -> Vec<Binding> {
        let mut page = Page::default();
        display::bind(&mut page, self);
        notice::bind(&mut page, self);
        scene::bind(&mut page, self);
        curves::bind(&mut page, self);
        steps::bind(&mut page, self);
        map::bind(&mut page, self);
        pin::bind(&mut page, self);
        question::bind(&mut page, self);
        walkers::bind(&mut page, self);
        answer::bind(&mut page, self);
        jobs::bind(&mut page, self);
        space::bind(&mut page, self, omission);
        highlight::bind(&mut page, self);
        what_if::bind(&mut page, self);
        visit::bind(&mut page, self);
        panels::bind(&mut page, self);
        lesson::bind(&mut page, self);
        authoring::bind(&mut page, self);
        opening::bind(&mut page, self);
        export::bind(&mut page, self);
        // Last, so that a dialog has its content when it takes the focus.
        dialog::bind(&mut page, self);
        page.bindings
    }

    pub fn take_effects(&mut self) -> Vec<Effect> {
        std::mem::take(&mut self.effects)
    }

    /// Whether anything moves by itself, and so needs [`Message::Elapsed`] each frame.
    pub fn is_moving(&self) -> bool {
        self.is_walking() || self.is_flying() || self.is_panel_moving()
    }

    fn advance(&mut self, seconds: f64) {
        self.advance_flight(seconds);
        self.advance_walk(seconds);
        self.advance_panel(seconds);
    }
}
