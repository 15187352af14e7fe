//! A recording of the real `diagram` code, to step through.

use super::{AlgorithmPanel, PanelFeature};
use crate::diagram::{Event, Exit, Reached};
use crate::error::Error;
use crate::explorer::Explorer;
use crate::explorer::answer::trace_document;
use crate::explorer::jobs::{Failure, Job, is_hand_sized};
use crate::explorer::model::document::Document;
use crate::solver::Progress;
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;

/// Steps are recorded a chunk at a time, with the two chunks before it for the picture.
pub const CHUNK: usize = 1_000;
/// The recording stops here.
pub const MOST_STEPS: usize = 500_000;

#[derive(Serialize, Deserialize)]
pub struct AlgorithmStep {
    pub event: Event,
    /// The intervals that it makes reachable.
    pub writes: Vec<Reached>,
}

#[derive(Serialize, Deserialize)]
pub struct Recording {
    /// The number of the first step in `recorded`.
    pub first: usize,
    pub recorded: Vec<AlgorithmStep>,
    /// How many there are. The algorithm returns in one more, unless the recording is cut.
    pub count: usize,
    pub is_cut: bool,
    pub within: bool,
}

impl Recording {
    pub fn get(&self, number: usize) -> Option<&AlgorithmStep> {
        self.recorded.get(number.checked_sub(self.first)?)
    }

    pub fn up_to(&self, number: usize) -> &[AlgorithmStep] {
        &self.recorded[..(number + 1).saturating_sub(self.first).min(self.recorded.len())]
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RecordingJob {
    pub(super) document: Document,
    pub(super) chunk: usize,
}

impl AsRef<Document> for RecordingJob {
    fn as_ref(&self) -> &Document {
        &self.document
    }
}

impl Job for RecordingJob {
    type Output = Recording;

    fn is_light(&self) -> bool {
        is_hand_sized(&self.document)
    }

    fn run(&self, progress: Progress) -> Result<Recording, Failure> {
        Ok(record(&self.document, self.chunk, progress)?)
    }

    fn deliver(self, explorer: &mut Explorer, serial: u64, result: Result<Recording, Failure>) {
        let is_same_run = AlgorithmPanel::standing(explorer).latest().is_some_and(|(about, _)| *about == self.document);
        if explorer.panels.algorithm.recording.put(self, serial, result) && is_same_run {
            explorer.reveal_step();
        }
    }
}

fn record(document: &Document, chunk: usize, progress: Progress) -> Result<Recording, Error> {
    let numbers = chunk.saturating_sub(2) * CHUNK..(chunk + 1) * CHUNK;
    let mut steps = Recording { first: numbers.start, recorded: Vec::new(), count: 0, is_cut: false, within: false };
    let flow = trace_document(document, progress, |event| {
        let writes = match event {
            Event::Settled(_) => return ControlFlow::Continue(()),
            Event::Opened(interval) => {
                if let Some(step) = steps.recorded.last_mut().filter(|_| numbers.contains(&(steps.count - 1))) {
                    step.writes.push(interval);
                }
                return ControlFlow::Continue(());
            }
            Event::Cell { exits, .. } => exits.map(Exit::reached),
            Event::Start { .. } | Event::Point { .. } | Event::End { .. } => [None; 2],
        };
        steps.within |= matches!(event, Event::Point { end: true, .. });
        if numbers.contains(&steps.count) {
            steps.recorded.push(AlgorithmStep { event, writes: writes.into_iter().flatten().collect() });
        }
        steps.count += 1;
        if steps.count < MOST_STEPS { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    })?;
    Ok(Recording { is_cut: flow.is_break(), ..steps })
}
