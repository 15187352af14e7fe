//! The account of the distance, from the worker.

use crate::analysis::{Account, Pair, Question, account};
use crate::explorer::Explorer;
use crate::explorer::jobs::{Failure, Job};
use crate::explorer::model::document::Document;
use crate::solver::Progress;
use serde::{Deserialize, Serialize};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct AccountJob {
    pub(super) document: Document,
    pub(super) distance: f64,
}

impl AsRef<Document> for AccountJob {
    fn as_ref(&self) -> &Document {
        &self.document
    }
}

impl Job for AccountJob {
    type Output = Account;
    const DOING: &str = "Looking for the causes";

    fn is_light(&self) -> bool {
        false
    }

    fn run(&self, progress: Progress) -> Result<Account, Failure> {
        let (document, draft) = (&self.document, self.document.draft());
        let sources = [0, 1].map(|track| draft.sources[track].clone());
        let pair = Pair { sources, kind: draft.kind, is_geographic: document.origin.is_some(), steps: draft.steps };
        let question = Question { k: document.k, variant: document.variant, constraints: draft.marks.constraints() };
        Ok(account(&pair, &question, self.distance, progress)?)
    }

    fn deliver(self, explorer: &mut Explorer, serial: u64, result: Result<Account, Failure>) {
        explorer.panels.findings.account.put(self, serial, result);
    }
}
