use super::coverage::{Trip, typical_pair};
use super::jobs::{AssembleJob, ReadJob, Reading};
use super::ranking::{Ranking, laid_flat};
use super::recorded::Recorded;
use crate::prepare::Vertex;

#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    /// The user opened them.
    Open,
    /// It is the saved work. If a link has the page, it goes behind that.
    Restore { is_behind_link: bool },
}

pub enum Stage {
    Reading,
    Choosing,
    Assembling(AssembleJob),
    /// The files stay, so that they can be read in another way.
    Done,
}

/// Files on their way to the screen.
pub struct Files {
    pub job: ReadJob,
    pub purpose: Purpose,
    pub stage: Stage,
    pub readings: Vec<Reading>,
    /// For each file, why its columns had to be chosen.
    pub doubts: Vec<Option<String>>,
    /// For X and for Y, an index into [`Self::curves`].
    pub picks: [usize; 2],
    /// Only curves whose names contain this are listed.
    pub filter: String,
    /// An X that is waiting for its Y. It is the first candidate.
    pub waiting: Option<Recorded>,
    /// Which curve a single one has replaced, so that reading it again replaces the same.
    pub replaced: Option<usize>,
    pub ranking: Ranking,
    /// Whether curves of them have been on the page, so that they are worth keeping.
    pub is_used: bool,
}

impl Files {
    pub fn new(job: ReadJob, purpose: Purpose) -> Self {
        let doubts = vec![None; job.uploads().len()];
        Self {
            job,
            purpose,
            stage: Stage::Reading,
            readings: Vec::new(),
            doubts,
            picks: [0, 1],
            filter: String::new(),
            waiting: None,
            replaced: None,
            ranking: Ranking::default(),
            is_used: false,
        }
    }

    /// The curves of all files.
    pub fn curves(&self) -> impl Iterator<Item = &Recorded> {
        self.waiting.iter().chain(self.readings.iter().flat_map(|reading| reading.curves.iter().flatten()))
    }

    pub fn count(&self) -> usize {
        self.curves().count()
    }

    /// What is picked until the user picks. It looks at a sample, as it runs on the page's own thread.
    pub fn first_picks(&self) -> [usize; 2] {
        const MOST_CURVES: usize = 60;
        const MOST_VERTICES: usize = 60;
        let Some(first) = self.curves().next().filter(|_| self.waiting.is_none() && self.count() > 3) else {
            return [0, 1];
        };
        let sample = |curve: &Recorded| -> Vec<Vertex> {
            let vertices =
                curve.vertices.iter().step_by(curve.vertices.len() / MOST_VERTICES + 1).chain(curve.vertices.last());
            vertices.map(|&vertex| curve.format.kind.counted(vertex)).collect()
        };
        let flat = laid_flat(&sample(first), first.format.geographic);
        let alike = self.curves().take(MOST_CURVES).take_while(|curve| curve.format == first.format);
        let samples: Vec<_> = alike.map(|curve| flat(&sample(curve))).collect();
        typical_pair(&samples.iter().map(|points| Trip::new(points)).collect::<Vec<_>>())
    }

    /// Whether the user has chosen how a file is read.
    pub fn is_read_by_hand(&self) -> bool {
        let mut options = self.job.uploads().iter().map(|file| &file.options);
        options.any(|options| {
            options.rows_are_series
                || options.columns.is_some()
                || options.group_by.is_some()
                || options.geographic.is_some()
        })
    }

    pub fn are_all_read(&self) -> bool {
        self.readings.iter().all(|reading| reading.curves.is_ok())
    }

    /// The columns that a table is read by. While a new choice is still being read, they are that choice.
    pub fn columns(&self, file: usize) -> Option<Vec<usize>> {
        let chosen = self.job.uploads().get(file)?.options.columns.clone();
        let as_read = self.readings.get(file)?.preview.as_ref()?.columns.clone()?;
        Some(chosen.filter(|_| matches!(self.stage, Stage::Reading) || as_read.is_empty()).unwrap_or(as_read))
    }

    /// Likewise, the columns that tell its curves apart.
    pub fn group_by(&self, file: usize) -> Option<Vec<usize>> {
        let chosen = self.job.uploads().get(file)?.options.group_by.clone();
        let as_read = &self.readings.get(file)?.preview.as_ref()?.group_by;
        Some(chosen.or_else(|| as_read.clone()).unwrap_or_default())
    }

    pub fn notices(&self) -> Vec<String> {
        let of_files = self.readings.iter().zip(self.job.uploads());
        of_files
            .flat_map(|(reading, file)| reading.notices.iter().map(|notice| format!("{}: {notice}", file.name())))
            .collect()
    }
}
