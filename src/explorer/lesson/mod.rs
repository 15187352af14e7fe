//! The lesson. Its steps are in `model/lesson.rs`, since links name them, and their prose is in `index.html`.

mod by_hand;
mod crossing;
mod exercise;
mod goals;
mod numbers;
mod steering;
mod straightening;

pub use exercise::ExercisePicture;

use super::answer::Telling;
use super::html::{Page, Selector};
use super::input::{Refusal, Typed};
use super::model::document::Document;
use super::model::lesson::{self, Exercise, Goal, LessonStep, MAIN_STEPS, STEPS, Topic};
use super::model::link;
use super::model::view::Scene;
use super::spelling::{OneOf, Spelling, spelled_enum};
use super::{Action, Effect, Explorer};

/// The most goals that a step has.
const MOST_STAGES: usize = 3;

spelled_enum! {
    LessonAction {
        Toggle = "toggle",
        Next = "next",
        Back = "back",
        Reset = "reset",
        Leave = "leave",
        Lift = "lift",
        AskTheAlgorithm = "ask",
    }
}

spelled_enum! {
    LessonField { Step = "step", Straighten = "straighten", FromBelow = "from-below" }
}

#[derive(Default)]
pub struct LessonState {
    /// The step's document as it was set.
    start: Option<Document>,
    /// How many of its goals have been met.
    stage: usize,
    hand: by_hand::Hand,
    /// From 0, the cell as the dog sees it, to 1, a square.
    straightness: f64,
    inflow: crossing::Inflow,
    /// The route that the reader has steered since its start, as positions along the kept curves.
    trail: Vec<[f64; 2]>,
    /// The document that it was steered in.
    steered_in: Option<Document>,
}

fn scene_of(step: usize) -> Scene {
    link::read(&format!("lesson={}", STEPS[step].id)).expect("a step is a valid link")
}

impl Explorer {
    pub(super) fn act_on_lesson(&mut self, action: LessonAction) {
        let Some(present) = self.view.lesson else {
            if action == LessonAction::Toggle {
                self.go_to_lesson_step(0);
            }
            return;
        };
        match action {
            LessonAction::Next => self.go_to_lesson_step((present + 1).min(STEPS.len() - 1)),
            LessonAction::Back => self.go_to_lesson_step(present.saturating_sub(1)),
            LessonAction::Reset => self.go_to_lesson_step(present),
            LessonAction::Toggle | LessonAction::Leave => {
                self.unshelve();
                self.effects.push(Effect::Focus(Action::Lesson(LessonAction::Toggle).css().into()));
            }
            LessonAction::Lift => self.show_the_lift(),
            LessonAction::AskTheAlgorithm => self.hand_over_to_the_algorithm(),
        }
    }

    pub(super) fn enter_in_lesson(&mut self, field: LessonField, typed: &Typed) -> Result<(), Refusal> {
        match field {
            LessonField::Step => self.go_to_lesson_step(typed.read("The step", link::lesson_step)?),
            LessonField::Straighten => self.lesson.straightness = typed.read("The slider", link::share)?,
            LessonField::FromBelow => self.lesson.inflow.from_below = typed.is_on(),
        }
        Ok(())
    }

    fn go_to_lesson_step(&mut self, step: usize) {
        // The button that had the focus is gone on entering the lesson, and on its last step.
        let loses_focus = self.view.lesson.is_none() || step + 1 == STEPS.len();
        self.open_scene(scene_of(step).displayed_like(&self.view));
        let heading = format!("[data-step='{}'] h2", STEPS[step].id);
        self.effects.push(if loses_focus { Effect::Focus(heading) } else { Effect::ScrollTo(heading) });
    }

    /// For a scene that has just been put on the page, in the lesson or not.
    pub(super) fn begin_lesson_step(&mut self) {
        self.lesson =
            LessonState { start: self.view.lesson.map(|step| scene_of(step).document), ..LessonState::default() };
    }

    fn lesson_step(&self) -> Option<&'static LessonStep> {
        self.view.lesson.map(|step| &STEPS[step])
    }

    fn exercise(&self) -> Option<Exercise> {
        self.lesson_step()?.exercise
    }

    /// Whether the page may show something. Outside the lesson it shows all.
    pub(super) fn teaches(&self, topic: Topic) -> bool {
        self.view.lesson.is_none_or(|step| lesson::shows(step, topic))
    }

    pub(super) fn telling(&self) -> Telling {
        let asks_for_k = self.lesson_step().is_some_and(|step| step.goals == [Goal::LeastK]);
        if self.is_by_hand() {
            Telling::ByHand
        } else if !self.teaches(Topic::Drops) {
            Telling::WithoutDrops
        } else if asks_for_k || !self.teaches(Topic::K) {
            Telling::WithoutK
        } else {
            Telling::All
        }
    }
}

pub fn bind(page: &mut Page, explorer: &Explorer) {
    page.show("#lesson", explorer.view.lesson.is_some());
    page.flag("html", "data-lesson", explorer.view.lesson.is_some());
    page.attribute(Action::Lesson(LessonAction::Toggle), "aria-pressed", explorer.view.lesson.is_some());
    for &topic in Topic::ALL {
        page.flag(format!("[data-topic='{}']", topic.spelling()), "data-withheld", !explorer.teaches(topic));
    }
    let has_controls =
        [Topic::K, Topic::Epsilon, Topic::Variant, Topic::Walk].into_iter().any(|topic| explorer.teaches(topic));
    page.show("#question .controls", has_controls);
    page.show("#question", has_controls || explorer.teaches(Topic::Verdict));
    page.flag("html", "data-curves-alone", !explorer.teaches(Topic::Floor));
    page.show("#exercise", explorer.has_exercise_canvas());
    let Some(present) = explorer.view.lesson else { return };
    let (state, goals) = (&explorer.lesson, STEPS[present].goals.len());
    for (index, step) in STEPS.iter().enumerate() {
        page.show(format!("[data-step='{}']", step.id), index == present);
    }
    // A task goes when it is done, and what was learnt from it stays.
    for stage in 0..MOST_STAGES {
        page.show(format!("[data-task='{stage}']"), stage == state.stage);
        page.show(format!("[data-after='{stage}']"), stage < state.stage);
    }
    page.flag("#lesson", "data-met", state.stage == goals);
    page.field("#lesson-step", STEPS[present].id);
    page.field("#straighten", state.straightness);
    page.checked("#from-below", state.inflow.from_below);
    page.enable(Action::Lesson(LessonAction::Back), present > 0);
    page.show(Action::Lesson(LessonAction::Next), present + 1 < STEPS.len());
    page.text(Action::Lesson(LessonAction::Next), if present + 1 == MAIN_STEPS { "Part two" } else { "Next" });
    let may_finish = [MAIN_STEPS, STEPS.len()].contains(&(present + 1));
    page.text(Action::Lesson(LessonAction::Leave), if may_finish { "Finish" } else { "Leave" });
    numbers::bind(page, explorer, &STEPS[present]);
}
