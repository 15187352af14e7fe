//! A recording of the real `diagram` code, to step through.

use super::{AlgorithmPanel, PanelFeature};
use crate::diagram::{Event, Exit, Place, Reached};
use crate::error::Error;
use crate::explorer::Explorer;
use crate::explorer::answer::trace_document;
use crate::explorer::jobs::{Failure, Job, is_hand_sized};
use crate::explorer::model::document::Document;
use crate::solver::Progress;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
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
    /// For a cell's top and right side, if it paints one that had red already: whether the new red starts earlier.
    pub merges: [Option<bool>; 2],
}

impl AlgorithmStep {
    /// The cell or point that it is about.
    pub fn place(&self) -> Place {
        match self.event {
            Event::Start { point, .. } | Event::End { point, least: None } => point,
            Event::End { point, least: Some(h) } => Place { h, ..point },
            Event::Point { point: reached, .. } | Event::Opened(reached) | Event::Settled(reached) => reached.place,
            Event::Cell { cell, .. } => cell,
        }
    }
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
    pub(super) top: usize,
    pub(super) chunk: usize,
}

impl AsRef<Document> for RecordingJob {
    fn as_ref(&self) -> &Document {
        &self.document
    }
}

impl Job for RecordingJob {
    type Output = Recording;
    const DOING: &str = "Recording the steps";

    fn is_light(&self) -> bool {
        is_hand_sized(&self.document)
    }

    fn run(&self, progress: Progress) -> Result<Recording, Failure> {
        Ok(record(self, progress)?)
    }

    fn deliver(self, explorer: &mut Explorer, serial: u64, result: Result<Recording, Failure>) {
        let is_same_run = AlgorithmPanel::standing(explorer).latest().is_some_and(|(about, _)| *about == self.document);
        if explorer.panels.algorithm.recording.put(self, serial, result) && is_same_run {
            explorer.reveal_step();
        }
    }
}

fn record(job: &RecordingJob, progress: Progress) -> Result<Recording, Error> {
    let numbers = job.chunk.saturating_sub(2) * CHUNK..(job.chunk + 1) * CHUNK;
    let mut recording =
        Recording { first: numbers.start, recorded: Vec::new(), count: 0, is_cut: false, within: false };
    let mut teller = Teller { is_discrete: job.document.rules().discrete, red: BTreeMap::new(), corner: None };
    let flow = trace_document(&job.document, job.top, progress, |event| {
        recording.within |= matches!(event, Event::Point { end: true, .. });
        for step in teller.hear(event).into_iter().flatten() {
            recording.recorded.extend(numbers.contains(&recording.count).then_some(step));
            recording.count += 1;
        }
        if recording.count < MOST_STEPS { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    })?;
    Ok(Recording { is_cut: flow.is_break(), ..recording })
}

/// Makes steps of the events that change something. Most corners, and most tests of a start or an end, do not.
struct Teller {
    is_discrete: bool,
    /// Where the red starts on each side that has not had its turn.
    red: BTreeMap<Place, f64>,
    /// The last corner, until all that it opens is known.
    corner: Option<AlgorithmStep>,
}

impl Teller {
    fn hear(&mut self, event: Event) -> [Option<AlgorithmStep>; 2] {
        if let Event::Opened(interval) = event {
            let is_new = self.paint(interval);
            if let Some(corner) = self.corner.as_mut().filter(|_| is_new) {
                corner.writes.push(interval);
            }
            return [None, None];
        }
        let corner = self.corner.take().filter(|corner| self.is_discrete || !corner.writes.is_empty());
        let step = |writes| Some(AlgorithmStep { event, writes, merges: [None; 2] });
        let next = match event {
            Event::Start { point, free } if free || point.h == 0 => step(Vec::new()),
            Event::End { least: Some(_), .. } => step(Vec::new()),
            Event::Cell { exits, .. } => {
                let merges = exits.map(|exit| {
                    let interval = exit.reached()?;
                    let had_red = self.red.contains_key(&interval.place);
                    let starts_earlier = self.paint(interval);
                    had_red.then_some(starts_earlier)
                });
                Some(AlgorithmStep { event, writes: exits.into_iter().filter_map(Exit::reached).collect(), merges })
            }
            Event::Point { .. } => {
                self.corner = step(Vec::new());
                None
            }
            Event::Settled(interval) => {
                self.red.remove(&interval.place);
                None
            }
            Event::Start { .. } | Event::End { least: None, .. } | Event::Opened(_) => None,
        };
        [corner, next]
    }

    /// Tells whether any of it was not red before.
    fn paint(&mut self, interval: Reached) -> bool {
        let start = self.red.entry(interval.place).or_insert(f64::INFINITY);
        let is_new = interval.from < *start;
        *start = start.min(interval.from);
        is_new
    }
}
