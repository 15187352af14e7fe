//! Changing and replacing the scene, with undo; and keeping it, in links and in the browser's storage.

mod gallery;
mod keeper;
mod share;

pub use keeper::{Duty, Keeper, Writes, is_long};

use super::html::Page;
use super::lesson::LessonOrigin;
use super::model::document::Document;
use super::model::examples::{EXAMPLES, ExampleId};
use super::model::handout::Handout;
use super::model::history::{Group, History, Snapshot};
use super::model::lesson::own::OwnLesson;
use super::model::link;
use super::model::view::Scene;
use super::spelling::spelled_enum;
use super::{Action, Explorer, Notice};
use crate::prepare::Track;
use std::rc::Rc;

spelled_enum! {
    SceneAction { Undo = "undo", Redo = "redo", Example(example: ExampleId) = "example", CopyLink = "copy-link", SavePage = "save-page" }
}

#[derive(Default)]
pub struct SceneState {
    history: History,
    /// The page's own address, without a fragment.
    address: String,
    /// The example that was opened, with its document as it was then. Its caption holds while that is unchanged.
    example: Option<(ExampleId, Document)>,
    /// The curves of an example or a link, opened over the user's work. Until they are edited, they are not saved.
    borrowed: Vec<Rc<Track>>,
    /// The reader's own scene and history, while the lesson has the page.
    shelved: Option<(Scene, History)>,
    /// What this copy of the page was made to hand out.
    carried: Option<Handout>,
}

impl Explorer {
    pub(super) fn start(&mut self, address: &str, saved: Option<String>, carried: &str) {
        let (address, fragment) = address.split_once('#').unwrap_or((address, ""));
        self.scene.address = address.into();
        self.open_example(ExampleId::FIRST);
        let carried = Handout::read(carried).transpose();
        self.scene.carried = carried.clone().unwrap_or_default();
        let is_linked = (self.scene.carried.is_some() || !fragment.is_empty()) && self.open_link(fragment);
        if let Err(problem) = carried {
            self.tell(Notice::error(format!("What this page carries cannot be opened: {problem}.")));
        }
        // The first screen is nobody's work, so there is nothing to go back to.
        self.scene.history = History::default();
        self.scene.borrowed.clear();
        if let Some(saved) = saved.filter(|_| !self.view.embed) {
            self.read_saved_work(saved, is_linked);
        }
    }

    pub(super) fn act_on_scene(&mut self, action: SceneAction) {
        match action {
            SceneAction::Undo => self.travel(History::undo),
            SceneAction::Redo => self.travel(History::redo),
            SceneAction::Example(example) => self.open_example(example),
            SceneAction::CopyLink => self.copy_link(),
            SceneAction::SavePage => self.save_scene_as_page(),
        }
    }

    pub(super) fn scene(&self) -> Scene {
        Scene { document: self.document.clone(), view: self.view.clone() }
    }

    /// The user's document, also while the lesson has the page.
    pub(super) fn own_document(&self) -> &Document {
        self.scene.shelved.as_ref().map_or(&self.document, |(scene, _)| &scene.document)
    }

    /// The scene to save as the user's work. An embedded page belongs to its author, and saves nothing.
    pub(super) fn own_scene(&self) -> Option<Scene> {
        let scene = self.scene.shelved.as_ref().map_or_else(|| self.scene(), |(scene, _)| scene.clone());
        (!self.view.embed && scene.document.tracks != self.scene.borrowed).then_some(scene)
    }

    /// Tells whether the link is sound. If not, the scene stays as it is.
    pub(super) fn open_link(&mut self, fragment: &str) -> bool {
        match (link::read(fragment), self.scene.carried.clone().zip(link::carried_step(fragment))) {
            (Ok(Scene { view, .. }), Some((Handout::Scene(scene), _))) => {
                self.borrow_scene(scene.displayed_like(&view), None);
                true
            }
            (Ok(Scene { view, .. }), Some((Handout::Lesson(lesson), step))) => {
                self.view = self.scene().displayed_like(&view).view;
                self.play(lesson, step, LessonOrigin::Page);
                true
            }
            (Ok(scene), None) => {
                let shows = |example: &ExampleId| example.scene().document == scene.document;
                let example = (0..EXAMPLES.len()).map(ExampleId).find(shows).filter(|_| scene.view.lesson.is_none());
                self.borrow_scene(scene, example);
                true
            }
            (Err(problem), _) => {
                self.tell(Notice::error(format!("The link is broken: {problem}.")));
                false
            }
        }
    }

    pub(super) fn carried_lesson(&self) -> Option<Rc<OwnLesson>> {
        if let Some(Handout::Lesson(lesson)) = &self.scene.carried { Some(lesson.clone()) } else { None }
    }

    fn open_example(&mut self, example: ExampleId) {
        self.borrow_scene(example.scene().displayed_like(&self.view), Some(example));
    }

    fn borrow_scene(&mut self, scene: Scene, example: Option<ExampleId>) {
        if scene.view.lesson.is_none()
            && self.own_scene().is_none_or(|own| own.document.tracks != scene.document.tracks)
        {
            self.scene.borrowed.clone_from(&scene.document.tracks);
        }
        self.scene.example = example.map(|example| (example, scene.document.clone()));
        self.open_scene(scene);
    }

    /// As one step that can be undone, or into the lesson, whose end brings the present scene back.
    pub(super) fn open_scene(&mut self, scene: Scene) {
        if scene.view.lesson.is_some() {
            let history = std::mem::take(&mut self.scene.history);
            if self.scene.shelved.is_none() {
                self.scene.shelved = Some((self.scene(), history));
            }
        } else {
            self.unshelve();
            if scene.document != self.document {
                let before = Snapshot { scene: self.scene(), restores_view: true };
                self.scene.history.record(before, None);
            }
        }
        self.show(scene);
    }

    /// Ends the lesson, if it is on.
    pub(super) fn unshelve(&mut self) {
        if let Some((scene, history)) = self.scene.shelved.take() {
            self.scene.history = history;
            self.show(scene.displayed_like(&self.view));
        }
    }

    /// Shows the saved work, or if something else has the page, puts it behind that: for undo, or for the lesson's end.
    pub(super) fn restore(&mut self, saved: Scene, is_behind_link: bool) {
        if let Some((shelved, _)) = &mut self.scene.shelved {
            *shelved = saved;
        } else if !is_behind_link && !self.scene.history.can_undo() {
            let about_broken_link = self.notice().cloned();
            self.show(saved);
            if let Some(notice) = about_broken_link {
                self.tell(notice);
            }
        } else if self.is_link_to(&saved.document) {
            // After a reload the address has the curves, but only the saved work has their fixes.
            self.document.tracks = saved.document.tracks;
        } else {
            self.scene.borrowed.clone_from(&self.document.tracks);
            self.scene.history.prepend(saved);
        }
    }

    fn is_link_to(&self, saved: &Document) -> bool {
        let is_same_place = (self.document.origin, self.document.kind, &self.document.steps)
            == (saved.origin, saved.kind, &saved.steps);
        let (shown, saved) = (&self.document.tracks, &saved.tracks);
        let is_alike = |(shown, saved): (&Rc<Track>, &Rc<Track>)| {
            let (shown, saved) = (&shown.source, &saved.source);
            shown == saved || (!shown.has_fixes() && shown.name == saved.name && shown.points() == saved.points())
        };
        is_same_place && shown.len() == saved.len() && shown.iter().zip(saved).all(is_alike)
    }

    /// Puts a scene on the page, and forgets whatever referred to the last one.
    fn show(&mut self, Scene { document, view }: Scene) {
        if document.tracks != self.document.tracks {
            self.forget_results();
            self.pin = Default::default();
        }
        if document.origin != self.document.origin {
            self.hide_map();
        }
        self.document = document;
        self.view = view;
        self.close_table_of_other_curves();
        self.gesture = Default::default();
        self.curves = Default::default();
        self.dialog = Default::default();
        self.walkers = Default::default();
        self.visit = Default::default();
        self.forget_selection();
        self.hide_region();
        self.forget_distance();
        self.clear_highlight();
        self.dismiss_notice();
        self.end_flight();
        self.forget_proportions();
        self.restart_panels();
        self.fit_ranges();
        self.begin_lesson_step();
    }

    /// Changes the document. Changes in the same `group` are one step to undo, until [`Self::finish_edit`].
    pub(super) fn edit(&mut self, group: Option<Group>, change: impl FnOnce(&mut Document)) {
        let before = self.scene();
        change(&mut self.document);
        if self.is_frozen() && self.document.tracks != before.document.tracks {
            self.document = before.document.clone();
        }
        if self.document == before.document {
            return;
        }
        if !self.document.has_shape_of(&before.document) {
            self.clear_highlight();
        }
        if self.document.steps != before.document.steps || !self.document.has_shape_of(&before.document) {
            self.forget_selection();
        }
        if self.document.k != before.document.k {
            self.deselect_place();
        }
        if self.scene.history.begins_step(group) {
            self.remember_distance();
        }
        self.scene.history.record(Snapshot { scene: before, restores_view: false }, group);
        self.cover_the_question();
        if group.is_none() {
            self.finish_edit();
        }
    }

    /// Whether anything has been done, and so the page is past its first screen.
    pub(super) fn has_history(&self) -> bool {
        self.scene.history.can_undo() || self.scene.history.can_redo()
    }

    pub(super) fn is_opened_from_disk(&self) -> bool {
        self.scene.address.starts_with("file:")
    }

    pub(super) fn is_mid_edit(&self) -> bool {
        self.scene.history.is_in_a_group()
    }

    pub(super) fn finish_edit(&mut self) {
        if self.is_mid_edit() {
            self.age_notice();
        }
        self.document.settle();
        self.scene.history.close_group();
        self.leave_room_for_k();
    }

    fn travel(&mut self, step: fn(&mut History, Scene) -> Option<Snapshot>) {
        self.finish_edit();
        let now = self.scene();
        let Some(Snapshot { scene, restores_view }) = step(&mut self.scene.history, now) else { return };
        if restores_view {
            return self.show(scene.displayed_like(&self.view));
        }
        if scene.document.has_shape_of(&self.document) {
            self.hover(None);
            self.deselect_place();
        } else {
            self.clear_highlight();
        }
        self.remember_distance();
        let switches_mode = self.document.simplify != scene.document.simplify;
        if (self.document.kind, &self.document.steps) != (scene.document.kind, &scene.document.steps) {
            (self.view.frame, self.view.orbit) = (scene.view.frame, scene.view.orbit);
        }
        self.forget_selection();
        self.document = scene.document;
        self.gesture = Default::default();
        if switches_mode || self.is_drawing() {
            self.put_tool_down();
        }
        self.cover_the_question();
    }

    /// The caption of the example on screen, for as long as it is sure to hold.
    pub(super) fn caption(&self) -> Option<&'static str> {
        let ((example, opened), now) = (self.scene.example.as_ref()?, &self.document);
        let is_unchanged = (&opened.tracks, opened.k, opened.rules(), opened.follow)
            == (&now.tracks, now.k, now.rules(), now.follow)
            && opened.marks == now.marks
            && (now.follow || opened.epsilon == now.epsilon);
        is_unchanged.then_some(EXAMPLES[example.0].caption)
    }
}

pub fn bind(page: &mut Page, explorer: &Explorer) {
    page.enable(Action::Scene(SceneAction::Undo), explorer.scene.history.can_undo());
    page.enable(Action::Scene(SceneAction::Redo), explorer.scene.history.can_redo());
    page.show("#history", explorer.has_history());
    gallery::bind(page, explorer);
    share::bind(page, explorer);
}
