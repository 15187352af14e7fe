//! The search for the distance among the critical values, with the reader asking the questions.

use super::LessonAction;
use crate::explorer::html::{Node, Page};
use crate::explorer::jobs::is_hand_sized;
use crate::explorer::model::document::{Document, is_tie};
use crate::explorer::model::lesson::Exercise;
use crate::explorer::words::names::count;
use crate::explorer::{Action, Explorer};
use crate::solver::Progress;

#[derive(Default)]
pub struct Search {
    /// The critical values, ascending.
    values: Vec<f64>,
    /// The places in that list that have been decided, with their answers.
    answers: Vec<(usize, bool)>,
}

impl Search {
    /// The first and the last place at which the distance can still be. It is somewhere, so the last needs no question.
    fn remaining(&self) -> [usize; 2] {
        let places = |wanted: bool| self.answers.iter().filter(move |answer| answer.1 == wanted).map(|answer| answer.0);
        [places(false).max().map_or(0, |no| no + 1), places(true).min().unwrap_or(self.values.len().saturating_sub(1))]
    }

    pub fn is_over(&self) -> bool {
        !self.answers.is_empty() && self.remaining()[0] >= self.remaining()[1]
    }
}

fn critical_values(document: &Document) -> Option<Vec<f64>> {
    let problem = is_hand_sized(document).then(|| document.problem(Progress::default()).ok())??;
    let all = problem.critical_values_between(document.k, None, 10.0 * document.extent(), usize::MAX).ok()??;
    let mut values = Vec::from_iter(all.iter().map(|critical| critical.value));
    values.dedup_by(|later, earlier| is_tie(*later, *earlier));
    Some(values)
}

impl Explorer {
    pub(super) fn begin_search(&mut self) {
        if self.exercise() == Some(Exercise::Searching) {
            self.lesson.search.values = critical_values(&self.document).unwrap_or_default();
        }
    }

    pub(super) fn probe(&mut self, place: usize) {
        let (search, k) = (&mut self.lesson.search, self.document.k);
        let Some(&epsilon) = search.values.get(place) else { return };
        if !search.is_over() && search.answers.iter().all(|answer| answer.0 != place) {
            let found = self.document.problem(Progress::default()).and_then(|problem| problem.decide(k, epsilon));
            search.answers.extend(found.map(|found| (place, found.is_some())));
        }
        self.set_epsilon(epsilon, None);
    }
}

pub fn bind(page: &mut Page, explorer: &Explorer) {
    let (search, lengths) = (&explorer.lesson.search, explorer.lengths());
    let [first, last] = search.remaining();
    let button = |(place, &value): (usize, &f64)| {
        let answer = search.answers.iter().find(|answer| answer.0 == place);
        let sign = answer.map_or("", |answer| if answer.1 { "✓" } else { "✕" });
        Node::button(Action::Lesson(LessonAction::Probe(place)), [Node::text("span", lengths.needed(value) + sign)])
            .with("data-ruled-out", !(first..=last).contains(&place))
            .with("aria-pressed", value == explorer.document.epsilon)
    };
    page.children("#search", search.values.iter().enumerate().map(button));
    page.live("candidates", (last + 1).saturating_sub(first));
    page.live("questions", count(search.answers.len(), "question", "questions"));
    page.live("halvings", search.values.len().next_power_of_two().ilog2());
}
