//! The best choice so far, while a long search goes on.

use super::job::{Answer, AnswerJob, Optimum};
use crate::explorer::jobs::{Failure, Previews};
use crate::solver::{BestSoFar, Progress};
use std::cell::{OnceCell, RefCell};

impl AnswerJob {
    pub(super) fn answer_with_previews(
        &self,
        progress: Progress,
        previews: Previews<Answer>,
    ) -> Result<Answer, Failure> {
        let (unposted, classical) = (RefCell::new(None), OnceCell::new());
        let post = || {
            let preview = unposted.take().and_then(|best| self.preview(best, &classical));
            preview.into_iter().for_each(previews.post);
        };
        let post_if_due = || {
            if (previews.is_due)() {
                post();
            }
        };
        let on_bounds = |best| {
            unposted.replace(Some(Some(best)));
            post_if_due();
        };
        // The last bounds before a long sweep may have come too soon after others, so they are posted during it.
        let on_pass = |share| {
            progress.on_pass.inspect(|listener| listener(share));
            post_if_due();
        };
        // Until the search has a choice, the best is to drop nothing.
        unposted.replace(self.known.0.is_none().then_some(None));
        let result = self.answer(Progress { on_pass: Some(&on_pass), on_bounds: Some(&on_bounds) });
        result.inspect_err(|_| post())
    }

    /// It is shown on the leash that the choice needs, whatever ε is asked about.
    fn preview(&self, best: Option<BestSoFar>, classical: &OnceCell<Option<f64>>) -> Option<Answer> {
        let document = Some(&self.document).filter(|document| !document.simplify)?;
        let problem = document.problem(Progress::default()).ok()?;
        let classical =
            (*classical.get_or_init(|| document.unmarked_problem(Progress::default()).ok()?.value(0).ok()))?;
        let (lower, distance, event, found) = match best {
            Some(BestSoFar { lower, upper, kept, event }) => (lower, upper, event, problem.walk(kept, upper).ok()??),
            None => {
                let undropped = problem.distance(Some(problem.price).filter(|&price| price <= document.k)?).ok()?;
                (0.0, undropped.distance, undropped.event, undropped.found)
            }
        };
        let optimum = Optimum { distance, event, classical, unmarked: distance };
        Some(
            Answer { lower_bound: Some(lower), ..Answer::yes(optimum, distance, found) }
                .illustrated(document, Progress::default()),
        )
    }
}
