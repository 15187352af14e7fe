//! The fewest drops that bring long curves within ε, where the answer itself has not looked that far.

use super::{EnoughK, Solved};
use crate::explorer::Explorer;
use crate::explorer::jobs::{Failure, Job};
use crate::explorer::model::document::Document;
use crate::limits::MAX_K;
use crate::solver::Progress;
use serde::{Deserialize, Serialize};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FewestJob {
    /// With the greatest k.
    document: Document,
}

impl AsRef<Document> for FewestJob {
    fn as_ref(&self) -> &Document {
        &self.document
    }
}

impl Job for FewestJob {
    type Output = EnoughK;
    const DOING: &str = "Finding the fewest drops";

    fn is_light(&self) -> bool {
        false
    }

    fn run(&self, progress: Progress) -> Result<EnoughK, Failure> {
        let document = &self.document;
        Ok(match document.problem(progress)?.decide(MAX_K, document.epsilon)? {
            Some(found) => EnoughK::Least(found.cost),
            None if document.rules().greatest_cost(document.counts()) <= MAX_K => EnoughK::NoneAtAll,
            None => EnoughK::NoneUpTo(MAX_K),
        })
    }

    fn deliver(self, explorer: &mut Explorer, serial: u64, result: Result<EnoughK, Failure>) {
        explorer.answer.fewest.put(self, serial, result);
    }
}

impl Explorer {
    fn wanted_fewest(&self) -> Option<FewestJob> {
        let solved = self.answer_standing().current()?;
        let is_open = matches!(solved.answer.enough_k, EnoughK::NoneUpTo(tried) if tried < MAX_K);
        is_open.then(|| FewestJob { document: Document { k: MAX_K, ..solved.document.clone() } })
    }

    pub(in crate::explorer) fn fewest_job(&self) -> Option<FewestJob> {
        self.if_awaited(&self.answer.fewest, self.wanted_fewest().filter(|_| !self.is_dragging())?)
    }

    /// As far as it is known for an answer.
    pub(in crate::explorer) fn enough_k(&self, solved: &Solved) -> EnoughK {
        let searched = self.wanted_fewest().and_then(|job| self.standing(&self.answer.fewest, &job).current());
        searched.copied().unwrap_or(solved.answer.enough_k)
    }
}
