use super::coverage::{Trip, typical_pair};
use super::jobs::{AssembleJob, ReadJob, Reading, Unprojected};
use super::ranking::{Ranking, laid_flat};
use crate::formats::Fix;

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
    /// An X that is waiting for its Y, and whether it is geographic. It is the first candidate.
    pub waiting: Option<(Unprojected, bool)>,
    /// Which curve a single one has replaced, so that reading it again replaces the same.
    pub replaced: Option<usize>,
    pub ranking: Ranking,
    /// Whether curves of them have been on the page, so that they are worth keeping.
    pub is_used: bool,
}

/// A curve that was read.
pub struct Candidate<'a> {
    pub name: &'a str,
    pub vertices: &'a [[f64; 2]],
    pub geographic: bool,
    fixes: Fixes<'a>,
}

enum Fixes<'a> {
    Read(&'a [Fix]),
    OnPage(&'a [Option<Fix>]),
}

impl Candidate<'_> {
    pub fn unprojected(&self) -> Unprojected {
        let fixes = match self.fixes {
            Fixes::Read(fixes) => fixes.iter().copied().map(Some).collect(),
            Fixes::OnPage(fixes) => fixes.into(),
        };
        Unprojected { name: self.name.into(), vertices: self.vertices.into(), fixes }
    }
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
    pub fn curves(&self) -> impl Iterator<Item = Candidate<'_>> {
        let waiting = self.waiting.iter().map(|(curve, geographic)| Candidate {
            name: &curve.name,
            vertices: &curve.vertices,
            fixes: Fixes::OnPage(&curve.fixes),
            geographic: *geographic,
        });
        let read = self.readings.iter().filter_map(|reading| reading.contents.as_ref().ok()).flat_map(|contents| {
            contents.curves.iter().map(|curve| Candidate {
                name: &curve.name,
                vertices: curve.coordinates.as_chunks().0,
                fixes: Fixes::Read(&curve.fixes),
                geographic: contents.geographic,
            })
        });
        waiting.chain(read)
    }

    pub fn count(&self) -> usize {
        let read = self.readings.iter().filter_map(|reading| reading.contents.as_ref().ok());
        self.waiting.iter().count() + read.map(|contents| contents.curves.len()).sum::<usize>()
    }

    /// What is picked until the user picks. It looks at a sample, as it runs on the page's own thread.
    pub fn first_picks(&self) -> [usize; 2] {
        const MOST_CURVES: usize = 60;
        const MOST_VERTICES: usize = 60;
        let Some(first) = self.curves().next().filter(|_| self.waiting.is_none() && self.count() > 3) else {
            return [0, 1];
        };
        let sample = |curve: &[[f64; 2]]| -> Vec<_> {
            curve.iter().step_by(curve.len() / MOST_VERTICES + 1).chain(curve.last()).copied().collect()
        };
        let flat = laid_flat(&sample(first.vertices), first.geographic);
        let alike = self.curves().take(MOST_CURVES).take_while(|curve| curve.geographic == first.geographic);
        let samples: Vec<_> = alike.map(|curve| flat(&sample(curve.vertices))).collect();
        typical_pair(&samples.iter().map(|points| Trip::new(points)).collect::<Vec<_>>())
    }

    /// Whether the user has chosen how a file is read.
    pub fn is_read_by_hand(&self) -> bool {
        let mut options = self.job.uploads().iter().map(|file| &file.options);
        options.any(|options| options.columns.is_some() || options.group_by.is_some() || options.geographic.is_some())
    }

    pub fn are_all_read(&self) -> bool {
        self.readings.iter().all(|reading| reading.contents.is_ok())
    }

    /// The columns that a table is read by. While a new choice is still being read, they are that choice.
    pub fn columns(&self, file: usize) -> Option<[usize; 2]> {
        let chosen =
            self.job.uploads().get(file)?.options.columns.as_deref().and_then(|columns| columns.try_into().ok());
        let as_read = self.readings.get(file)?.preview.as_ref()?.columns?;
        Some(chosen.filter(|_| matches!(self.stage, Stage::Reading)).unwrap_or(as_read))
    }

    /// Likewise, the columns that tell its curves apart.
    pub fn group_by(&self, file: usize) -> Option<Vec<usize>> {
        let chosen = self.job.uploads().get(file)?.options.group_by.clone();
        let as_read = &self.readings.get(file)?.preview.as_ref()?.group_by;
        Some(chosen.or_else(|| as_read.clone()).unwrap_or_default())
    }

    pub fn notices(&self) -> Vec<String> {
        let of_files = self
            .readings
            .iter()
            .zip(self.job.uploads())
            .filter_map(|(reading, file)| Some((reading.contents.as_ref().ok()?, file.name())));
        of_files
            .flat_map(|(contents, name)| contents.notices.iter().map(move |notice| format!("{name}: {notice}")))
            .collect()
    }
}
