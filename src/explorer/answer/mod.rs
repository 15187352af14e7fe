//! The answer to the question, which every other feature reads.

pub mod comparisons;
mod fewest;
mod job;
mod objection;
mod preview;
mod verdict;

pub use fewest::FewestJob;
pub use job::{Answer, AnswerJob, EnoughK, Optimum, trace_document};
pub use verdict::Telling;

use super::html::{Aspect, Page};
use super::jobs::{Failure, Slot, Standing, Status, Uncompared};
use super::model::document::Document;
use super::model::ids::VertexId;
use super::model::landmarks::Landmarks;
use super::model::marks::Mark;
use super::model::walk::Walk;
use super::visit::VisitAction;
use super::words::lengths::Lengths;
use super::{Action, Explorer};
use crate::error::spelled;
use std::cell::OnceCell;

pub struct Solved {
    /// With the ε that was used.
    pub document: Document,
    pub answer: Answer,
    pub walk: Option<Walk>,
    /// Where no walk starts: for X and for Y, the vertices that the marks leave, and those that they drop.
    unwalked: Option<[[Vec<usize>; 2]; 2]>,
    landmarks: OnceCell<Landmarks>,
}

impl Solved {
    pub fn landmarks(&self) -> &Landmarks {
        self.landmarks.get_or_init(|| Landmarks::of(&self.document, self.walk.as_ref()))
    }

    pub fn lengths(&self) -> Lengths {
        Lengths::new(&self.document, Some(self.answer.optimum.distance))
    }
}

#[derive(Default)]
pub struct AnswerState {
    slot: Slot<AnswerJob, Solved>,
    preview: Slot<AnswerJob, Solved>,
    fewest: Slot<FewestJob>,
    /// The distance before the last change, with its k.
    before: Option<(f64, usize)>,
}

impl Explorer {
    /// The job that the scene calls for, without a hint. An ε that follows the distance is no part of it.
    fn bare_answer_job(&self) -> AnswerJob {
        let follow = self.document.follow && !self.document.simplify;
        let epsilon = if follow { 0.0 } else { self.document.epsilon };
        AnswerJob { document: Document { follow, epsilon, ..self.asked() }, known: Uncompared(None) }
    }

    pub(super) fn answer_standing(&self) -> Standing<'_, Solved> {
        let wanted = self.bare_answer_job();
        self.standing(&self.answer.slot, &wanted).or_preview(self.standing(&self.answer.preview, &wanted))
    }

    pub(super) fn answer_job(&self) -> Option<AnswerJob> {
        let job = self.if_awaited(&self.answer.slot, self.bare_answer_job())?;
        let differs_only_in_epsilon = |solved: &&Solved| {
            let other = &solved.document;
            *other == Document { epsilon: other.epsilon, follow: other.follow, ..self.asked() }
        };
        let known = self.final_answer().filter(differs_only_in_epsilon).map(|solved| solved.answer.optimum);
        Some(AnswerJob { known: Uncompared(known), ..job })
    }

    fn take_answer(&mut self, job: AnswerJob, serial: u64, result: Result<Answer, Failure>) {
        let is_followed = job.document.follow && self.document.follow;
        let is_new_distance = job.known.0.is_none() && !job.document.simplify;
        let is_new_range = is_new_distance
            || self.shown_answer().is_none_or(|before| before.document.simplify != job.document.simplify);
        let is_preview = result.as_ref().is_ok_and(|answer| answer.lower_bound.is_some());
        let solved = result.map(|answer| {
            let document = Document { epsilon: answer.epsilon, ..job.document.clone() };
            let walk = answer.found.as_ref().map(|found| Walk::new(&document, found, answer.within));
            let unwalked = (walk.is_none() && document.is_overruled()).then(|| {
                [0, 1].map(|track| {
                    let is_left = |&index: &usize| document.marks.of(VertexId { track, index }) != Some(Mark::Drop);
                    <[Vec<usize>; 2]>::from((0..document.counts()[track]).partition(is_left))
                })
            });
            Solved { document, answer, walk, unwalked, landmarks: OnceCell::new() }
        });
        let slot = if is_preview { &mut self.answer.preview } else { &mut self.answer.slot };
        if !slot.put(job, serial, solved) {
            return;
        }
        let Some(epsilon) = self.shown_answer().map(|solved| solved.answer.epsilon) else { return };
        // Also by an answer that lags, so that ε moves along during a drag.
        if is_followed {
            self.document.epsilon = epsilon;
        }
        if is_new_distance && !self.is_dragging() {
            self.keep_route_in_close_up();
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

    /// For the start of a change.
    pub(super) fn remember_distance(&mut self) {
        self.answer.before = self.final_answer().map(|solved| (solved.answer.optimum.distance, solved.document.k));
    }

    /// For a new scene.
    pub(super) fn forget_distance(&mut self) {
        self.answer.before = None;
    }

    /// Whether there is an ε, and a diagram to point the camera at. The other jobs need both.
    pub(super) fn has_diagram(&self) -> bool {
        self.answer_standing().status == Status::Current
            || (self.solved().and(self.final_answer()).is_some() && !self.document.follow)
    }

    /// Whether the verdict lags behind the input.
    pub(super) fn is_lagging(&self) -> bool {
        self.is_opening() || self.answer_standing().status.is_awaited()
    }

    /// The answer that the verdict and the diagram show.
    pub(super) fn shown_answer(&self) -> Option<&Solved> {
        self.answer_standing().latest().map(|(_, solved)| solved)
    }

    /// The same, unless it is a preview.
    pub(super) fn final_answer(&self) -> Option<&Solved> {
        self.shown_answer().filter(|solved| solved.answer.lower_bound.is_none())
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

    /// What the answer spends, if it is yes.
    pub(super) fn cost(&self) -> Option<usize> {
        let answer = &self.shown_answer()?.answer;
        Some(answer.found.as_ref().filter(|_| answer.within)?.cost)
    }

    /// The greatest height that a route may have.
    pub(super) fn ceiling(&self) -> usize {
        self.cost().filter(|_| self.shown().simplify).unwrap_or_else(|| self.shown().budget())
    }

    /// The vertices of a track that the answer keeps, and those that it drops.
    pub(super) fn choice(&self, track: usize) -> Option<(&[usize], &[usize])> {
        let Some(walk) = self.solved_walk() else {
            let [kept, dropped] = self.solved()?.unwalked.as_ref()?.get(track)?;
            return Some((kept, dropped));
        };
        let side = if self.document.simplify { 1 } else { track };
        Some((walk.terrain.kept.get(side)?, &walk.dropped[side]))
    }

    pub(super) fn dropped_from(&self, track: usize) -> &[usize] {
        self.choice(track).map_or(&[], |(_, dropped)| dropped)
    }
}

pub fn bind(page: &mut Page, explorer: &Explorer) {
    let (solved, failure) = (explorer.shown_answer(), explorer.answer_standing().status.failure());
    // Once the diagram is lifted, it shows that the reader has dropped too much.
    let is_exposed =
        |solved: &Solved| explorer.is_by_hand() && solved.document.k > explorer.document.k && explorer.view.lift > 0.9;
    let sentence = match (solved, failure) {
        (Some(solved), _) if explorer.final_answer().is_none() => verdict::so_far(solved, failure),
        (Some(solved), _) if is_exposed(solved) => {
            format!("That takes {} drops, and k is only {}.", solved.document.k, explorer.document.k)
        }
        (Some(solved), _) => verdict::verdict(solved, explorer.telling(), explorer.enough_k(solved)),
        (None, Some(failure)) => format!("No answer: {failure}."),
        (None, None) => "Computing…".into(),
    };
    page.linked_prose("#verdict", &sentence, |VertexId { track, index: number }| {
        let index = explorer.document.tracks.get(track)?.index_of(number)?;
        Some(Action::Visit(VisitAction::Vertex(VertexId { track, index })))
    });
    page.attribute("#verdict", "aria-busy", explorer.is_lagging());
    page.set(
        "#verdict",
        Aspect::Attribute(
            "data-within",
            explorer.final_answer().map(|solved| (solved.answer.within && !is_exposed(solved)).to_string()),
        ),
    );
    page.set(
        "#verdict",
        Aspect::Attribute(
            "data-distance",
            explorer.final_answer().map(|solved| spelled(solved.answer.optimum.distance)),
        ),
    );
    page.flag("html", "data-lagging", explorer.is_lagging() && explorer.dims_what_lags());
    page.show("#retry-answer", failure.is_some_and(Failure::is_worth_retrying));

    let length = |pick: fn(&Optimum) -> f64| {
        solved.map_or("–".into(), |solved| solved.lengths().needed(pick(&solved.answer.optimum)))
    };
    let at_most = if solved.is_some() && explorer.final_answer().is_none() { "at most " } else { "" };
    page.live("distance", format!("{at_most}{}", length(|optimum| optimum.distance)));
    let change = explorer
        .final_answer()
        .zip(explorer.answer.before)
        .map(|(solved, (before, k))| (solved.lengths().needed(before), k));
    let change = change.filter(|(before, _)| *before != length(|optimum| optimum.distance) && !explorer.is_by_hand());
    let k = explorer.shown().k;
    let before =
        change.map(
            |(before, earlier)| {
                if earlier == k { format!("was {before}") } else { format!("was {before} at k = {earlier}") }
            },
        );
    page.text("#distance-before", before.unwrap_or_default());
    page.text("#answered-k", k);
    page.live("classical", length(|optimum| optimum.classical));
    comparisons::bind(page, explorer);
}
