//! The lesson. Its steps are in `model/lesson.rs`, since links name them, and their prose is in `index.html`.

mod goals;

use super::answer::{EnoughK, comparisons};
use super::highlight::Highlight;
use super::html::{Page, Selector};
use super::input::{Refusal, Typed};
use super::model::document::Document;
use super::model::lesson::{Goal, STEPS};
use super::model::link;
use super::model::view::Scene;
use super::spelling::spelled_enum;
use super::{Action, Effect, Explorer};
use crate::diagram::Place;
use crate::solver::Variant;

spelled_enum! {
    LessonAction { Toggle = "toggle", Next = "next", Back = "back", Reset = "reset", Leave = "leave" }
}

spelled_enum! {
    LessonField { Step = "step" }
}

#[derive(Default)]
pub struct LessonState {
    /// The step's document as it was set.
    start: Option<Document>,
    is_met: bool,
}

fn scene_of(step: usize) -> Scene {
    link::read(&format!("lesson={}", STEPS[step].id)).expect("a step is a valid link")
}

impl Explorer {
    pub(super) fn act_on_lesson(&mut self, action: LessonAction) {
        let step = match (action, self.view.lesson) {
            (LessonAction::Toggle, None) => 0,
            (LessonAction::Next, Some(step)) => (step + 1).min(STEPS.len() - 1),
            (LessonAction::Back, Some(step)) => step.saturating_sub(1),
            (LessonAction::Reset, Some(step)) => step,
            (LessonAction::Toggle | LessonAction::Leave, Some(_)) => {
                self.unshelve();
                return self.effects.push(Effect::Focus(Action::Lesson(LessonAction::Toggle).css().into()));
            }
            (LessonAction::Next | LessonAction::Back | LessonAction::Reset | LessonAction::Leave, None) => return,
        };
        self.go_to_lesson_step(step);
        // The last step has no Next button to hold the focus.
        if action == LessonAction::Toggle || step + 1 == STEPS.len() {
            self.effects.push(Effect::Focus(format!("[data-step='{}'] h2", STEPS[step].id)));
        }
    }

    pub(super) fn enter_in_lesson(&mut self, field: LessonField, typed: &Typed) -> Result<(), Refusal> {
        match field {
            LessonField::Step => self.go_to_lesson_step(typed.read("The step", link::lesson_step)?),
        }
        Ok(())
    }

    fn go_to_lesson_step(&mut self, step: usize) {
        self.open_scene(scene_of(step).displayed_like(&self.view));
    }

    /// For a scene that has just been put on the page, in the lesson or not.
    pub(super) fn begin_lesson_step(&mut self) {
        self.lesson = LessonState { start: self.view.lesson.map(|step| scene_of(step).document), is_met: false };
        if self.goal() == Some(Goal::LookFromTheSide) {
            self.select(Some(Highlight::Place { place: Place { i: 0, j: 0, a: 2, b: 2, h: 0 }, at: [0.5; 2] }));
        }
    }

    fn goal(&self) -> Option<Goal> {
        self.view.lesson.map(|step| STEPS[step].goal)
    }

    /// In the challenge whose solution is the k that would do.
    pub(super) fn is_k_a_secret(&self) -> bool {
        self.goal() == Some(Goal::LeastK)
    }
}

pub fn bind(page: &mut Page, explorer: &Explorer) {
    page.show("#lesson", explorer.view.lesson.is_some());
    page.flag("html", "data-lesson", explorer.view.lesson.is_some());
    page.attribute(Action::Lesson(LessonAction::Toggle), "aria-pressed", explorer.view.lesson.is_some());
    let Some(present) = explorer.view.lesson else { return };
    bind_numbers(page, explorer, present);
    for (index, step) in STEPS.iter().enumerate() {
        page.show(format!("[data-step='{}']", step.id), index == present);
    }
    page.field("#lesson-step", STEPS[present].id);
    page.flag("#lesson", "data-met", explorer.lesson.is_met);
    page.enable(Action::Lesson(LessonAction::Back), present > 0);
    page.show(Action::Lesson(LessonAction::Next), present + 1 < STEPS.len());
    page.show("#lesson-finish", present + 1 == STEPS.len());
}

fn bind_numbers(page: &mut Page, explorer: &Explorer, step: usize) {
    let (document, lengths, walk) = (&explorer.document, explorer.lengths(), explorer.solved_walk());
    let walkers = walk.and_then(|walk| explorer.moment(walk)).map(|stop| stop.walkers);
    page.live("k", document.k);
    page.live("epsilon", lengths.leash());
    page.live("leash", walkers.map_or("–".into(), |[p, q]| lengths.gap(p.distance(q))));
    page.live("cells", document.counts().map(|count| count - 1).iter().product::<usize>());
    page.live("start-height", walk.map_or("–".into(), |walk| walk.stops[0].spot[2].to_string()));
    let needed = match explorer.solved().map(|solved| solved.answer.enough_k) {
        Some(EnoughK::Least(k)) => k.to_string(),
        Some(EnoughK::NoneUpTo(_) | EnoughK::NoneAtAll) => "no number is enough".into(),
        None => "–".into(),
    };
    page.live("needed", needed);
    if let Goal::Needs(cost) = STEPS[step].goal {
        page.live("goal-k", cost);
    }
    if let Goal::Choose(_) = STEPS[step].goal {
        for variant in Variant::ALL {
            let distance = comparisons::between(document, [0, 1], document.k, variant);
            page.live(&variant.to_string(), distance.map_or("–".into(), |distance| lengths.needed(distance)));
        }
    }
}
