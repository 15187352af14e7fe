//! What is special about playing a teacher's lesson: its words come from a file, and its tasks are worded here.

use super::obstacle_to_dropping_by_hand;
use crate::explorer::Explorer;
use crate::explorer::html::{Node, Page};
use crate::explorer::model::document::Document;
use crate::explorer::model::lesson::StepId;
use crate::explorer::model::lesson::own::{OwnGoal, OwnLesson, OwnStep};
use crate::explorer::words::lengths::Lengths;
use std::collections::BTreeSet;
use std::rc::Rc;

#[derive(Clone, Copy, PartialEq)]
pub enum LessonOrigin {
    File,
    /// This copy of the page carries it.
    Page,
    /// Its author is trying it.
    Draft,
}

pub struct Playing {
    pub lesson: Rc<OwnLesson>,
    source: LessonOrigin,
    /// The steps whose goals have been met at some time.
    pub solved: BTreeSet<usize>,
}

impl Explorer {
    /// The lesson must have a step.
    pub(in crate::explorer) fn play(&mut self, lesson: Rc<OwnLesson>, step: usize, source: LessonOrigin) {
        let step = step.min(lesson.steps.len() - 1);
        self.lesson.own = Some(Playing { lesson, source, solved: BTreeSet::new() });
        self.go_to_lesson_step(StepId::Own(step));
    }

    pub(super) fn own_steps(&self) -> &[OwnStep] {
        self.lesson.own.as_ref().map_or(&[], |playing| &playing.lesson.steps)
    }

    /// The present step's index, if it is a teacher's.
    pub(in crate::explorer) fn own_step(&self) -> Option<(usize, LessonOrigin)> {
        let Some(StepId::Own(step)) = self.view.lesson else { return None };
        Some((step, self.lesson.own.as_ref()?.source))
    }

    /// The last one that was played, unless that is the user's draft.
    pub(in crate::explorer) fn opened_lesson(&self) -> Option<Rc<OwnLesson>> {
        self.lesson
            .own
            .as_ref()
            .filter(|playing| playing.source != LessonOrigin::Draft)
            .map(|playing| playing.lesson.clone())
    }
}

fn task(goal: OwnGoal, start: &Document) -> String {
    let (k, epsilon) = (start.k, Lengths::new(start, None).leash());
    match goal {
        OwnGoal::Yes => format!("Keep k = {k} and ε = {epsilon}, and drag vertices until the answer is yes."),
        OwnGoal::No => format!("Keep k = {k} and ε = {epsilon}, and drag vertices until the answer is no."),
        OwnGoal::LeastK => format!("Keep ε = {epsilon}, and set the least k that gives a yes."),
        OwnGoal::LeastEpsilon => format!("Keep k = {k}, and set the least ε that gives a yes, to within 2 %."),
        OwnGoal::Choose => match obstacle_to_dropping_by_hand(start) {
            Some(obstacle) => format!("This exercise cannot be done: {obstacle}."),
            None => format!(
                "Click vertices{} to drop them, until a leash of {epsilon} is enough. You may drop up to {k}: one more brings the oldest back. A second click on a vertex brings that back.",
                if start.rules().drops_x { "" } else { " of Y" },
            ),
        },
    }
}

/// How the reader stands, where the verdict alone could be taken for success.
fn remark(explorer: &Explorer, goal: OwnGoal, start: &Document) -> &'static str {
    let (document, is_yes) = (&explorer.document, explorer.cost().is_some() && !explorer.is_lagging());
    let is_k_changed = goal != OwnGoal::LeastK && document.k != start.k;
    let is_epsilon_changed = goal != OwnGoal::LeastEpsilon && document.epsilon != start.epsilon;
    match goal {
        _ if explorer.present_goal().is_none() => "✓ Solved.",
        _ if is_k_changed => "You have changed k. Set it back, or press Reset.",
        _ if is_epsilon_changed => "You have changed ε. Set it back, or press Reset.",
        OwnGoal::LeastK if is_yes => "That is enough, but so is a smaller k.",
        OwnGoal::LeastEpsilon if is_yes => "That is enough, but so is a smaller ε.",
        OwnGoal::Yes | OwnGoal::No | OwnGoal::LeastK | OwnGoal::LeastEpsilon | OwnGoal::Choose => "",
    }
}

pub fn bind(page: &mut Page, explorer: &Explorer) {
    let (Some((index, _)), Some(playing)) = (explorer.own_step(), &explorer.lesson.own) else { return };
    let OwnLesson { title, steps } = &*playing.lesson;
    let step = &steps[index];
    page.text("#own-title", title);
    page.text("#own-lesson h2", step.heading(index + 1));
    page.children("#own-text", step.paragraphs().into_iter().map(|paragraph| Node::text("p", paragraph)));
    page.show("#goal", step.goal.is_some());
    if let Some((goal, start)) = step.goal.zip(explorer.lesson.start.as_ref()) {
        page.text("#goal span", task(goal, start));
        page.text("#goal strong", remark(explorer, goal, start));
    }
    let option = |(index, step): (usize, &OwnStep)| {
        let mark = if playing.solved.contains(&index) { "✓ " } else { "" };
        Node::text("option", format!("{mark}{} of {}: {}", index + 1, steps.len(), step.heading(index + 1)))
            .with("value", index)
    };
    page.children("#own-step", steps.iter().enumerate().map(option));
    page.field("#own-step", index);
}
