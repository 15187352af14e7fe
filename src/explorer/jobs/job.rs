use super::Failure;
use crate::explorer::Explorer;
use crate::explorer::answer::{AnswerJob, FewestJob};
use crate::explorer::authoring::CheckJob;
use crate::explorer::model::document::Document;
use crate::explorer::opening::{AssembleJob, ReadJob};
use crate::explorer::panels::{PanelJob, RowsJob};
use crate::explorer::pin::PinJob;
use crate::explorer::space::ReachableJob;
use crate::explorer::spelling::Never;
use crate::explorer::what_if::{AlternativesJob, RegionJob};
use crate::solver::Progress;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

/// Equal jobs have equal outputs, so one is only run when it differs from the last of its kind.
pub trait Job: Clone + PartialEq {
    type Output: Serialize + DeserializeOwned;

    /// What it works out, for the progress bar.
    const DOING: &str;

    /// Whether it surely fits in a frame.
    fn is_light(&self) -> bool;

    fn run(&self, progress: Progress) -> Result<Self::Output, Failure>;

    /// Hands the result to the feature that asked, which usually puts it in a [`Slot`](super::Slot).
    fn deliver(self, explorer: &mut Explorer, serial: u64, result: Result<Self::Output, Failure>);

    /// In the worker, a job may post outputs that are not final on the way.
    fn run_with_previews(&self, progress: Progress, _: Previews<Self::Output>) -> Result<Self::Output, Failure> {
        self.run(progress)
    }

    fn deliver_preview(self, _: &mut Explorer, _serial: u64, _: Self::Output) {}
}

pub struct Previews<'a, T> {
    /// Whether enough time has passed for the next one.
    pub is_due: &'a dyn Fn() -> bool,
    pub post: &'a dyn Fn(T),
}

impl Job for Never {
    type Output = ();
    const DOING: &str = "";

    fn is_light(&self) -> bool {
        match *self {}
    }

    fn run(&self, _: Progress) -> Result<(), Failure> {
        match *self {}
    }

    fn deliver(self, _: &mut Explorer, _: u64, _: Result<(), Failure>) {}
}

/// A part of a job that equality leaves out: a hint that only saves time, or bulk that a serial number stands for.
#[derive(Clone, Serialize, Deserialize)]
pub struct Uncompared<T>(pub T);

impl<T> PartialEq for Uncompared<T> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

/// Curves of the size that is drawn by hand, with few pairs of edges for Algorithm 1 to try.
pub fn is_hand_sized(document: &Document) -> bool {
    let [n, m] = document.counts();
    let spans = if document.rules().drops_ends { (document.budget() + 1).pow(2) } else { m };
    n + m <= 24 && n * m * spans <= 8_000
}

/// A job of any type. Its output travels as bytes that only the job itself decodes, so none can go astray.
pub trait Runnable {
    fn doing(&self) -> &'static str;
    fn is_light(&self) -> bool;
    fn run_here(&self, explorer: &mut Explorer, serial: u64);
    fn run_to_bytes(&self, progress: Progress, previews: Previews<Vec<u8>>) -> Result<Vec<u8>, Failure>;
    fn accept_preview(&self, explorer: &mut Explorer, serial: u64, preview: &[u8]);
    fn accept(&self, explorer: &mut Explorer, serial: u64, result: Result<&[u8], Failure>);
}

impl<J: Job> Runnable for J {
    fn doing(&self) -> &'static str {
        J::DOING
    }

    fn is_light(&self) -> bool {
        Job::is_light(self)
    }

    fn run_here(&self, explorer: &mut Explorer, serial: u64) {
        self.clone().deliver(explorer, serial, self.run(Progress::default()));
    }

    fn run_to_bytes(&self, progress: Progress, previews: Previews<Vec<u8>>) -> Result<Vec<u8>, Failure> {
        let encode = |output: J::Output| postcard::to_allocvec(&output).map_err(|_| Failure::Crashed);
        let post = |output| encode(output).into_iter().for_each(previews.post);
        encode(self.run_with_previews(progress, Previews { is_due: previews.is_due, post: &post })?)
    }

    fn accept_preview(&self, explorer: &mut Explorer, serial: u64, preview: &[u8]) {
        if let Ok(preview) = postcard::from_bytes(preview) {
            self.clone().deliver_preview(explorer, serial, preview);
        }
    }

    fn accept(&self, explorer: &mut Explorer, serial: u64, result: Result<&[u8], Failure>) {
        let decoded = result.and_then(|bytes| postcard::from_bytes(bytes).map_err(|_| Failure::Crashed));
        self.clone().deliver(explorer, serial, decoded);
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum AnyJob {
    Read(ReadJob),
    Assemble(AssembleJob),
    Rows(RowsJob),
    Answer(AnswerJob),
    Reachable(ReachableJob),
    Alternatives(AlternativesJob),
    Region(RegionJob),
    Panel(PanelJob),
    Pin(PinJob),
    Fewest(FewestJob),
    Check(CheckJob),
}

impl AnyJob {
    pub fn runnable(&self) -> &dyn Runnable {
        match self {
            Self::Read(job) => job,
            Self::Assemble(job) => job,
            Self::Rows(job) => job,
            Self::Answer(job) => job,
            Self::Reachable(job) => job,
            Self::Alternatives(job) => job,
            Self::Region(job) => job,
            Self::Pin(job) => job,
            Self::Fewest(job) => job,
            Self::Check(job) => job,
            Self::Panel(job) => job.runnable(),
        }
    }
}

/// A job that has been started.
#[derive(Clone, Serialize, Deserialize)]
pub struct Task {
    pub job: AnyJob,
    /// Later tasks have greater numbers, and their results win.
    pub serial: u64,
}

impl Task {
    pub fn run_here(&self, explorer: &mut Explorer) {
        self.job.runnable().run_here(explorer, self.serial);
    }

    pub fn accept(&self, explorer: &mut Explorer, result: Result<&[u8], Failure>) {
        self.job.runnable().accept(explorer, self.serial, result);
    }
}
