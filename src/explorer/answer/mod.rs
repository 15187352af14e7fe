//! The answer to the question, which every other feature reads.

pub mod comparisons;
mod job;
mod verdict;

pub use job::{Answer, AnswerJob, EnoughK, Optimum, trace_document};

use super::Explorer;
use super::html::{Aspect, Page};
use super::jobs::{Failure, Slot, Standing, Status, Uncompared};
use super::model::document::Document;
use super::model::walk::Walk;
use super::words::lengths::Lengths;
use crate::error::spelled;

pub struct Solved {
    /// With the ε that was used.
    pub document: Document,
    pub answer: Answer,
    pub walk: Option<Walk>,
}

impl Solved {
    pub fn lengths(&self) -> Lengths {
        Lengths::new(&self.document, Some(self.answer.optimum.distance))
    }
}

#[derive(Default)]
pub struct AnswerState {
    slot: Slot<AnswerJob, Solved>,
}

impl Explorer {
    /// The job that the scene calls for, without a hint. An ε that follows the distance is no part of it.
    fn bare_answer_job(&self) -> AnswerJob {
        let follow = self.document.follow && !self.document.simplify;
        let epsilon = if follow { 0.0 } else { self.document.epsilon };
        AnswerJob { document: Document { follow, epsilon, ..self.document.clone() }, known: Uncompared(None) }
    }

    pub(super) fn answer_standing(&self) -> Standing<'_, Solved> {
        self.standing(&self.answer.slot, &self.bare_answer_job())
    }

    pub(super) fn answer_job(&self) -> Option<AnswerJob> {
        let job = self.if_awaited(&self.answer.slot, self.bare_answer_job())?;
        let differs_only_in_epsilon = |solved: &&Solved| {
            let other = &solved.document;
            *other == Document { epsilon: other.epsilon, follow: other.follow, ..self.document.clone() }
        };
        let known = self.shown_answer().filter(differs_only_in_epsilon).map(|solved| solved.answer.optimum);
        Some(AnswerJob { known: Uncompared(known), ..job })
    }

    fn take_answer(&mut self, job: AnswerJob, serial: u64, result: Result<Answer, Failure>) {
        let is_followed = job.document.follow && self.document.follow;
        let is_new_distance = job.known.0.is_none() && !job.document.simplify;
        let is_new_range = is_new_distance
            || self.shown_answer().is_none_or(|before| before.document.simplify != job.document.simplify);
        let solved = result.map(|answer| {
            let document = Document { epsilon: answer.epsilon, ..job.document.clone() };
            let walk = answer.found.as_ref().map(|found| Walk::new(&document, found, answer.within));
            Solved { document, answer, walk }
        });
        if !self.answer.slot.put(job, serial, solved) {
            return;
        }
        let Some(epsilon) = self.shown_answer().map(|solved| solved.answer.epsilon) else { return };
        // Also by an answer that lags, so that ε moves along during a drag.
        if is_followed {
            self.document.epsilon = epsilon;
        }
        if is_new_range {
            self.fit_epsilon_range();
        }
        self.cover_the_question();
    }

    /// ε is what the current answer has used, also where undo or a link has brought back a scene that it fits.
    pub(super) fn adopt_epsilon(&mut self) {
        if let Some(epsilon) = self.answer_standing().current().map(|solved| solved.answer.epsilon) {
            self.document.epsilon = epsilon;
            self.cover_the_question();
        }
    }

    /// Whether there is an ε, and a diagram to point the camera at. The other jobs need both.
    pub(super) fn has_diagram(&self) -> bool {
        self.answer_standing().status == Status::Current || (self.solved().is_some() && !self.document.follow)
    }

    /// Whether the verdict lags behind the input.
    pub(super) fn is_lagging(&self) -> bool {
        self.is_opening() || self.answer_standing().status.is_awaited()
    }

    /// The answer that the verdict and the diagram show.
    pub(super) fn shown_answer(&self) -> Option<&Solved> {
        self.answer_standing().latest().map(|(_, solved)| solved)
    }

    /// Its document. The diagram is drawn from this, so that it is consistent while it lags.
    pub(super) fn shown(&self) -> &Document {
        self.shown_answer().map_or(&self.document, |solved| &solved.document)
    }

    pub(super) fn shown_walk(&self) -> Option<&Walk> {
        self.shown_answer()?.walk.as_ref()
    }

    pub(super) fn shown_distance(&self) -> Option<f64> {
        Some(self.shown_answer()?.answer.optimum.distance)
    }

    /// The answer to lay over the curves as they are now.
    pub(super) fn solved(&self) -> Option<&Solved> {
        self.answer_standing().over(&self.document)
    }

    pub(super) fn solved_walk(&self) -> Option<&Walk> {
        self.solved()?.walk.as_ref()
    }

    pub(super) fn lengths(&self) -> Lengths {
        Lengths::new(&self.document, self.shown_distance())
    }

    /// The greatest height in the diagram.
    pub(super) fn top(&self) -> usize {
        match self.shown_answer().and_then(|solved| solved.answer.found.as_ref()) {
            Some(found) if self.shown().simplify => found.cost,
            _ => self.shown().budget(),
        }
    }

    /// The vertices of a track that the answer keeps, and those that it drops.
    pub(super) fn choice(&self, track: usize) -> Option<(&[usize], &[usize])> {
        let walk = self.solved_walk()?;
        let side = if self.document.simplify { 1 } else { track };
        Some((walk.kept.get(side)?, &walk.dropped[side]))
    }

    pub(super) fn dropped_from(&self, track: usize) -> &[usize] {
        self.choice(track).map_or(&[], |(_, dropped)| dropped)
    }
}

pub fn bind(page: &mut Page, explorer: &Explorer) {
    let (solved, failure) = (explorer.shown_answer(), explorer.answer_standing().status.failure());
    let sentence = match (solved, failure) {
        (Some(solved), _) => verdict::verdict(solved, explorer.is_k_a_secret()),
        (None, Some(failure)) => format!("No answer: {failure}."),
        (None, None) => "Computing…".into(),
    };
    page.prose("#verdict", &sentence);
    page.attribute("#verdict", "aria-busy", explorer.is_lagging());
    page.set("#verdict", Aspect::Attribute("data-within", solved.map(|solved| solved.answer.within.to_string())));
    page.set("#verdict", Aspect::Attribute("data-distance", explorer.shown_distance().map(spelled)));
    page.flag("html", "data-lagging", explorer.is_lagging());
    page.show("#retry-answer", failure.is_some_and(Failure::is_worth_retrying));

    let length = |pick: fn(&Optimum) -> f64| {
        solved.map_or("–".into(), |solved| solved.lengths().needed(pick(&solved.answer.optimum)))
    };
    page.live("distance", length(|optimum| optimum.distance));
    page.live("classical", length(|optimum| optimum.classical));
    page.text("#answered-k", explorer.shown().k);
    comparisons::bind(page, explorer);
}
