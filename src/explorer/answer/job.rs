//! The verdict and the distances beside it.

use crate::analysis::{Offset, offsets};
use crate::diagram::{Event, trace};
use crate::error::Error;
use crate::explorer::Explorer;
use crate::explorer::jobs::{Failure, Job, Previews, Uncompared, is_hand_sized};
use crate::explorer::model::area::Reach;
use crate::explorer::model::document::{Document, is_tie};
use crate::explorer::model::walk::Walk;
use crate::limits::MAX_K;
use crate::solver::{CriticalEvent, Match, Problem, Progress, Side};
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;

/// Vertices on both curves together, up to which every k is tried for one that would do.
const SMALL: usize = 80;

/// What does not depend on ε.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Optimum {
    pub distance: f64,
    pub event: CriticalEvent,
    pub classical: f64,
    /// The distance without the marks.
    pub unmarked: f64,
}

/// Which k turns a no into a yes.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum EnoughK {
    Least(usize),
    NoneUpTo(usize),
    NoneAtAll,
}

#[derive(Serialize, Deserialize)]
pub struct Answer {
    pub optimum: Optimum,
    pub epsilon: f64,
    pub within: bool,
    /// The cheapest Match within ε, or else the walk that gets furthest, if one starts at all.
    pub found: Option<Match>,
    pub enough_k: EnoughK,
    /// For long curves. It comes with the answer, so that the red and the route never disagree.
    pub reach: Option<Reach>,
    /// For X and for Y, how far off each dropped vertex is.
    pub offsets: [Vec<Offset>; 2],
    /// Only in a preview, whose distance is that of the best choice so far.
    pub lower_bound: Option<f64>,
}

impl Answer {
    pub(super) fn yes(optimum: Optimum, epsilon: f64, found: Match) -> Self {
        let (enough_k, found) = (EnoughK::Least(found.cost), Some(found));
        Self {
            optimum,
            epsilon,
            within: true,
            found,
            enough_k,
            reach: None,
            offsets: Default::default(),
            lower_bound: None,
        }
    }

    /// With what the pictures and the list need of its walk.
    pub(super) fn illustrated(mut self, document: &Document, progress: Progress) -> Self {
        if let Some(found) = &self.found {
            let document = Document { epsilon: self.epsilon, ..document.clone() };
            let walk = Walk::new(&document, found, self.within);
            self.reach = document.is_long().then(|| Reach::of(&document, &walk, progress)).flatten();
            self.offsets = Side::BOTH
                .map(|side| offsets(side.first(document.curves()), document.kind, &walk.dropped[side as usize]));
        }
        self
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct AnswerJob {
    pub(super) document: Document,
    /// The distance, if only ε has changed since it was found.
    pub(in crate::explorer) known: Uncompared<Option<Optimum>>,
}

impl AsRef<Document> for AnswerJob {
    fn as_ref(&self) -> &Document {
        &self.document
    }
}

impl Job for AnswerJob {
    type Output = Answer;
    const DOING: &str = "Finding the distance";

    fn is_light(&self) -> bool {
        is_hand_sized(&self.document)
    }

    fn run(&self, progress: Progress) -> Result<Answer, Failure> {
        self.answer(progress)
    }

    fn run_with_previews(&self, progress: Progress, previews: Previews<Answer>) -> Result<Answer, Failure> {
        self.answer_with_previews(progress, previews)
    }

    fn deliver_preview(self, explorer: &mut Explorer, serial: u64, preview: Answer) {
        explorer.take_answer(self, serial, Ok(preview));
    }

    fn deliver(self, explorer: &mut Explorer, serial: u64, result: Result<Answer, Failure>) {
        explorer.take_answer(self, serial, result);
    }
}

impl AnswerJob {
    pub(super) fn answer(&self, progress: Progress) -> Result<Answer, Failure> {
        if let Some(objection) = super::objection::to_marks(&self.document) {
            return Err(Failure::Refused(objection));
        }
        Ok(solve(&self.document, self.known.0, progress)?.illustrated(&self.document, progress))
    }
}

fn solve(document: &Document, known: Option<Optimum>, progress: Progress) -> Result<Answer, Error> {
    let problem = document.problem(progress)?;
    if document.simplify {
        let result = problem.simplify(document.epsilon)?;
        let optimum =
            Optimum { distance: result.distance, event: result.event, classical: 0.0, unmarked: result.distance };
        return Ok(Answer::yes(optimum, document.epsilon, result.found));
    }
    let (optimum, best) = match known {
        Some(optimum) => (optimum, None),
        None => {
            let best = problem.distance(document.k)?;
            // The bounds of the other searches are about other questions.
            let progress = Progress { on_bounds: None, ..progress };
            let classical = match best.found.cost {
                0 => best.distance,
                _ => document.unmarked_problem(progress)?.value(0)?,
            };
            let unmarked = match document.is_overruled() {
                true => document.unmarked_problem(progress)?.value(document.k)?,
                false => best.distance,
            };
            (Optimum { distance: best.distance, event: best.event, classical, unmarked }, Some(best.found))
        }
    };
    // Whoever types the distance as it is shown means the distance, whatever rounding has done to its last bit.
    let means_distance = document.epsilon < optimum.distance && is_tie(document.epsilon, optimum.distance);
    let epsilon = if document.follow || means_distance { optimum.distance } else { document.epsilon };
    let found = match best {
        Some(best) if epsilon == optimum.distance => Some(best),
        _ if epsilon >= optimum.distance * (1.0 - 1e-11) => problem.decide(document.k, epsilon)?,
        _ => None,
    };
    Ok(match found {
        Some(found) => Answer::yes(optimum, epsilon, found),
        None => {
            let found = problem.furthest(document.k, epsilon)?;
            Answer {
                optimum,
                epsilon,
                within: false,
                found,
                enough_k: enough_k(&problem, document.k, epsilon),
                reach: None,
                offsets: Default::default(),
                lower_bound: None,
            }
        }
    })
}

/// Tries growing values of k, as far as is quick for curves of this size. A job of its own goes on from there.
fn enough_k(problem: &Problem, k: usize, epsilon: f64) -> EnoughK {
    let counts = problem.curves.vertex_counts();
    let greatest = problem.rules.greatest_cost(counts);
    let affordable = match counts[0] + counts[1] {
        ..=SMALL => greatest,
        _ => k + 10,
    };
    let mut tried = k;
    while tried < affordable.min(greatest).min(MAX_K) {
        let next = (2 * tried + 4).min(affordable).min(MAX_K);
        match problem.decide(next, epsilon) {
            Ok(Some(found)) => return EnoughK::Least(found.cost),
            Ok(None) => tried = next,
            // The answer stands even where a larger k is past a limit.
            Err(_) => break,
        }
    }
    if tried >= greatest { EnoughK::NoneAtAll } else { EnoughK::NoneUpTo(tried) }
}

/// Runs Algorithm 1 on the document, up to a height. To simplify, that is the number of vertices that can go.
pub fn trace_document(
    document: &Document,
    top: usize,
    progress: Progress,
    mut observe: impl FnMut(Event) -> ControlFlow<()>,
) -> Result<ControlFlow<()>, Error> {
    let problem = document.problem(progress)?;
    let mut row = 0;
    trace(&problem, top, document.epsilon, &mut |event| {
        if let Event::Settled(reached) | Event::Point { point: reached, .. } = event
            && reached.place.i > row
        {
            row = reached.place.i;
            progress.report(row, document.counts()[0]);
        }
        observe(event)
    })
}
