//! Playing a lesson: the built-in one, whose prose is in `index.html`, or a teacher's. `model/lesson` has their steps.

mod by_hand;
mod counting;
mod crossing;
mod exercise;
mod goals;
mod numbers;
mod own;
mod searching;
mod steering;
mod straightening;

pub use by_hand::obstacle_to_dropping_by_hand;
pub use exercise::ExercisePicture;
pub use goals::is_least_epsilon;
pub use own::LessonOrigin;

use super::answer::Telling;
use super::html::{Page, Selector};
use super::input::{Refusal, Typed};
use super::model::document::Document;
use super::model::lesson::{self, Exercise, Goal, LessonStep, STEPS, StepId, Topic};
use super::model::link;
use super::model::view::Scene;
use super::spelling::{OneOf, Spelling, spelled_enum};
use super::{Action, Dialog, Effect, Explorer, Notice};

/// The most goals that a step has.
const MOST_STAGES: usize = 4;
/// The most options that a question has.
const MOST_OPTIONS: usize = 4;
/// What would give a prediction away.
const SPOILERS: [Topic; 8] = [
    Topic::Verdict,
    Topic::Distances,
    Topic::K,
    Topic::Epsilon,
    Topic::Walk,
    Topic::Red,
    Topic::Route,
    Topic::Stepping,
];

spelled_enum! {
    LessonAction {
        Toggle = "toggle",
        Next = "next",
        Back = "back",
        Reset = "reset",
        Leave = "leave",
        Lift = "lift",
        AskTheAlgorithm = "ask",
        Answer(option: usize) = "answer",
        /// Decides at the critical value that has this place in the list.
        Probe(value: usize) = "probe",
    }
}

spelled_enum! {
    LessonField { Step = "step", OwnStep = "own-step", Sweep = "sweep", Straighten = "straighten", FromBelow = "from-below", FromLeft = "from-left" }
}

#[derive(Default)]
pub struct LessonState {
    /// It outlasts the step.
    own: Option<own::Playing>,
    /// The step's document as it was set.
    start: Option<Document>,
    /// How many of its goals have been met.
    stage: usize,
    /// The wrong options that have been picked for the present question.
    mistakes: Vec<usize>,
    has_predicted_rightly: bool,
    hand: by_hand::Hand,
    search: searching::Search,
    /// How far the dog has walked along its edge, from 0 to 1.
    swept: f64,
    /// From 0, the cell as the dog sees it, to 1, a square.
    straightness: f64,
    inflow: crossing::Inflow,
    /// The route that the reader has steered since its start, as positions along the kept curves.
    trail: Vec<[f64; 2]>,
    /// The document that it was steered in.
    steered_in: Option<Document>,
}

impl Explorer {
    pub(super) fn act_on_lesson(&mut self, action: LessonAction) {
        let Some((present, count)) = self.place_in_lesson() else {
            match self.carried_lesson() {
                _ if action != LessonAction::Toggle => {}
                Some(lesson) => self.play(lesson, 0, LessonOrigin::Page),
                None => self.go_to_lesson_step(StepId::BuiltIn(0)),
            }
            return;
        };
        let step = if self.own_step().is_some() { StepId::Own } else { StepId::BuiltIn };
        match action {
            LessonAction::Next => self.go_to_lesson_step(step((present + 1).min(count - 1))),
            LessonAction::Back => self.go_to_lesson_step(step(present.saturating_sub(1))),
            LessonAction::Reset => self.go_to_lesson_step(step(present)),
            LessonAction::Toggle | LessonAction::Leave => self.leave_lesson(),
            LessonAction::Lift => self.show_the_lift(),
            LessonAction::AskTheAlgorithm => self.hand_over_to_the_algorithm(),
            LessonAction::Answer(option) => self.answer_question(option),
            LessonAction::Probe(value) => self.probe(value),
        }
    }

    pub(super) fn enter_in_lesson(&mut self, field: LessonField, typed: &Typed) -> Result<(), Refusal> {
        match field {
            LessonField::Step => self.go_to_lesson_step(StepId::BuiltIn(typed.read("The step", link::lesson_step)?)),
            LessonField::OwnStep => self.go_to_lesson_step(StepId::Own(typed.whole("The step")?)),
            LessonField::Sweep => self.lesson.swept = typed.read("The slider", link::share)?,
            LessonField::Straighten => self.lesson.straightness = typed.read("The slider", link::share)?,
            LessonField::FromBelow => self.lesson.inflow.is_on[0] = typed.is_on(),
            LessonField::FromLeft => self.lesson.inflow.is_on[1] = typed.is_on(),
        }
        Ok(())
    }

    /// The present step's index, and how many there are.
    fn place_in_lesson(&self) -> Option<(usize, usize)> {
        match self.view.lesson? {
            StepId::BuiltIn(step) => Some((step, STEPS.len())),
            StepId::Own(step) => Some((step, self.lesson.own.as_ref()?.lesson.steps.len())),
        }
    }

    fn scene_of(&self, step: StepId) -> Result<Scene, String> {
        let mut scene = match step {
            StepId::BuiltIn(step) => link::read(&format!("lesson={}", STEPS[step].id))?,
            StepId::Own(step) => self.own_steps().get(step).ok_or("the lesson has no such step")?.scene()?,
        };
        scene.view.lesson = Some(step);
        Ok(scene)
    }

    fn go_to_lesson_step(&mut self, step: StepId) {
        let was_outside = self.view.lesson.is_none() || self.has_dialog();
        match self.scene_of(step) {
            Ok(scene) => self.open_scene(scene.displayed_like(&self.view)),
            Err(problem) => return self.tell(Notice::error(format!("The step cannot be opened: {problem}."))),
        }
        // The button that had the focus is gone on entering the lesson, and on its last step.
        let loses_focus = was_outside || self.place_in_lesson().is_some_and(|(step, count)| step + 1 == count);
        let heading = ".steps article:not([hidden]) h2".into();
        self.effects.push(if loses_focus { Effect::Focus(heading) } else { Effect::ScrollTo(heading) });
    }

    fn leave_lesson(&mut self) {
        let source = self.own_step().map(|(_, source)| source);
        self.unshelve();
        if source == Some(LessonOrigin::Page) {
            self.tell(Notice::news("You have left the lesson, and can explore by yourself. Lesson starts it again."));
        }
        if source == Some(LessonOrigin::Draft) {
            self.open_dialog(Dialog::Draft);
        } else {
            self.effects.push(Effect::Focus(Action::Lesson(LessonAction::Toggle).css().into()));
        }
    }

    /// For a scene that has just been put on the page, in the lesson or not.
    pub(super) fn begin_lesson_step(&mut self) {
        // A link may have a built-in step with curves that the reader has changed.
        let start = match self.view.lesson {
            Some(step @ StepId::BuiltIn(_)) => self.scene_of(step).ok().map(|scene| scene.document),
            Some(StepId::Own(_)) => Some(self.document.clone()),
            None => None,
        };
        self.lesson = LessonState { own: self.lesson.own.take(), start, ..LessonState::default() };
        self.begin_search();
        if self.is_frozen() && self.lesson.start.as_ref().is_some_and(|start| start.tracks != self.document.tracks) {
            self.tell(Notice::news("This link has other curves than the step’s text is about. Reset brings those."));
        }
    }

    fn lesson_step(&self) -> Option<&'static LessonStep> {
        match self.view.lesson? {
            StepId::BuiltIn(step) => Some(&STEPS[step]),
            StepId::Own(step) => Some(self.own_steps().get(step)?.rules()),
        }
    }

    /// What the reader has to do next.
    fn present_goal(&self) -> Option<Goal> {
        self.lesson_step()?.goals.get(self.lesson.stage).copied()
    }

    /// Whether the curves may not be changed.
    pub(super) fn is_frozen(&self) -> bool {
        self.lesson_step().is_some_and(|step| step.is_frozen)
    }

    pub(super) fn shows_dead_end(&self) -> bool {
        self.lesson_step().is_none_or(|step| step.shows_dead_end)
    }

    fn exercise(&self) -> Option<Exercise> {
        self.lesson_step()?.exercise
    }

    /// Whether the page may show something. Outside the lesson it shows all.
    pub(super) fn teaches(&self, topic: Topic) -> bool {
        match self.view.lesson {
            None => true,
            Some(_) if matches!(self.present_goal(), Some(Goal::Predict(_))) && SPOILERS.contains(&topic) => false,
            Some(StepId::BuiltIn(step)) => lesson::shows(step, topic),
            Some(StepId::Own(_)) => {
                ![Topic::Extras, Topic::Notation].contains(&topic)
                    && self.lesson_step().is_some_and(|step| !step.withholds(topic))
            }
        }
    }

    pub(super) fn telling(&self) -> Telling {
        let is_sought =
            |goal: &Goal| matches!(goal, Goal::LeastK | Goal::LeastEpsilon | Goal::FindTheDistance | Goal::Predict(_));
        if self.is_by_hand() {
            Telling::ByHand
        } else if self.lesson_step().is_some_and(|step| step.goals.iter().any(is_sought)) {
            Telling::YesOrNo
        } else if !self.teaches(Topic::Drops) {
            Telling::WithoutDrops
        } else if !self.teaches(Topic::K) {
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
    let (Some(step), Some((present, count))) = (explorer.lesson_step(), explorer.place_in_lesson()) else { return };
    let (state, is_own) = (&explorer.lesson, explorer.own_step().is_some());
    for built_in in &STEPS {
        page.show(format!("[data-step='{}']", built_in.id), built_in.id == step.id);
    }
    page.show("#own-lesson, #own-step", is_own);
    page.show("#lesson-step", !is_own);
    // A task goes when it is done, and what was learnt from it stays.
    for stage in 0..MOST_STAGES {
        page.show(format!("[data-task='{stage}']"), stage == state.stage);
        page.show(format!("[data-after='{stage}']"), stage < state.stage);
    }
    for option in 0..MOST_OPTIONS {
        page.enable(Action::Lesson(LessonAction::Answer(option)), !state.mistakes.contains(&option));
    }
    page.show("[data-hint]", !state.mistakes.is_empty());
    page.flag("#lesson", "data-met", state.stage == step.goals.len());
    page.attribute("#goal", "data-met", state.stage == step.goals.len());
    page.enable(Action::Lesson(LessonAction::Back), present > 0);
    page.show(Action::Lesson(LessonAction::Next), present + 1 < count);
    let may_finish = if is_own { present + 1 == count } else { lesson::ends_a_chapter(present) };
    page.text(Action::Lesson(LessonAction::Next), if may_finish { "Go on" } else { "Next" });
    page.text(Action::Lesson(LessonAction::Leave), if may_finish { "Finish" } else { "Leave" });
    if is_own {
        return own::bind(page, explorer);
    }
    page.field("#lesson-step", step.id);
    page.field("#sweep", state.swept);
    page.field("#straighten", state.straightness);
    page.checked("#from-below", state.inflow.is_on[0]);
    page.checked("#from-left", state.inflow.is_on[1]);
    numbers::bind(page, explorer, step);
}
