//! The one rule for whether a result is current, lagging or gone. A slot can be read in no other way.

use super::{Failure, Job};
use crate::explorer::Explorer;
use crate::explorer::model::document::Document;

/// The last job of one kind that came to an end, with its result.
pub struct Slot<J: Job, T = <J as Job>::Output>(Option<Ended<J, T>>);

struct Ended<J, T> {
    job: J,
    serial: u64,
    result: Result<T, Failure>,
}

impl<J: Job, T> Default for Slot<J, T> {
    fn default() -> Self {
        Self(None)
    }
}

impl<J: Job, T> Slot<J, T> {
    /// Takes a result, unless that of a later task is here. Tells whether it did.
    pub fn put(&mut self, job: J, serial: u64, result: Result<T, Failure>) -> bool {
        let is_latest = self.0.as_ref().is_none_or(|ended| ended.serial <= serial);
        if is_latest {
            self.0 = Some(Ended { job, serial, result });
        }
        is_latest
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Status<'a> {
    /// The result is about the scene as it is. Only then may it leave the page in a file.
    Current,
    /// The result is about the same curves before an edit. It is shown dimmed until the next one comes.
    Lagging,
    /// There is none to show: it is still to come, or its job has failed.
    Gone(Option<&'a Failure>),
}

impl<'a> Status<'a> {
    pub fn is_awaited(self) -> bool {
        matches!(self, Self::Lagging | Self::Gone(None))
    }

    pub fn failure(self) -> Option<&'a Failure> {
        if let Self::Gone(failure) = self { failure } else { None }
    }
}

pub struct Standing<'a, T> {
    pub status: Status<'a>,
    /// With the document that it is about.
    result: Option<(&'a Document, &'a T)>,
}

impl<'a, T> Standing<'a, T> {
    pub const UNASKED: Self = Self { status: Status::Gone(None), result: None };

    pub fn current(self) -> Option<&'a T> {
        self.result.filter(|_| self.status == Status::Current).map(|(_, result)| result)
    }

    /// A preview of the very job that is wanted stands in for a result that lags or is gone. It is never current.
    pub fn or_preview(self, preview: Self) -> Self {
        match (self.status, preview.status) {
            (Status::Lagging | Status::Gone(None), Status::Current) => Self { status: Status::Lagging, ..preview },
            (Status::Gone(Some(_)), Status::Current) => Self { status: self.status, ..preview },
            _ => self,
        }
    }

    /// A result to show by itself, with its own document.
    pub fn latest(self) -> Option<(&'a Document, &'a T)> {
        self.result
    }

    /// A result to lay over the curves of a document, which takes that its indices mean the same there.
    pub fn over(self, document: &Document) -> Option<&'a T> {
        self.result.filter(|(about, _)| about.has_shape_of(document)).map(|(_, result)| result)
    }
}

impl Explorer {
    /// How what a slot holds stands to the job that the scene calls for now.
    pub(in crate::explorer) fn standing<'a, J, T>(&self, slot: &'a Slot<J, T>, wanted: &J) -> Standing<'a, T>
    where
        J: Job + AsRef<Document>,
    {
        let Some(ended) = slot.0.as_ref().filter(|ended| ended.serial > self.jobs.curves_since) else {
            return Standing::UNASKED;
        };
        let is_wanted = ended.job == *wanted;
        match &ended.result {
            Ok(result) => Standing {
                status: if is_wanted { Status::Current } else { Status::Lagging },
                result: Some((ended.job.as_ref(), result)),
            },
            Err(failure) => {
                let is_retried = failure.is_worth_retrying() && ended.serial < self.jobs.retry_before;
                Standing { status: Status::Gone((is_wanted && !is_retried).then_some(failure)), result: None }
            }
        }
    }

    /// For work that comes in ever better passes: the pass to ask for. `job` makes the job of each, up to `last`.
    pub(in crate::explorer) fn next_pass<J: Job, T>(
        &self,
        slot: &Slot<J, T>,
        last: usize,
        job: impl Fn(usize) -> J,
    ) -> J {
        let ended = slot.0.as_ref().filter(|ended| ended.serial > self.jobs.curves_since);
        let done =
            ended.and_then(|ended| Some(((0..=last).find(|&pass| job(pass) == ended.job)?, ended.result.is_ok())));
        job(match done {
            Some((pass, true)) => last.min(pass + 1),
            Some((pass, false)) => pass,
            None => 0,
        })
    }

    /// The job, if it has to be run.
    pub(in crate::explorer) fn if_awaited<J, T>(&self, slot: &Slot<J, T>, wanted: J) -> Option<J>
    where
        J: Job + AsRef<Document>,
    {
        self.standing(slot, &wanted).status.is_awaited().then_some(wanted)
    }
}
