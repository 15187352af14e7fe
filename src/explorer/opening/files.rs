use super::collection::Collection;
use super::jobs::{AssembleJob, ReadJob};
use crate::analysis::typical_pair;
use crate::explorer::words::names::count;
use crate::prepare::{Reading, Recorded};
use std::collections::BTreeMap;
use std::rc::Rc;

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
    /// With the collection that the two are from, if there are more.
    Assembling(AssembleJob, Option<Collection>),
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
    pub waiting: Option<Rc<Recorded>>,
    /// Which curve a single one has replaced, so that reading it again replaces the same.
    pub replaced: Option<usize>,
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
            is_used: false,
        }
    }

    /// The curves of all files.
    pub fn curves(&self) -> impl Iterator<Item = &Rc<Recorded>> {
        self.waiting.iter().chain(self.readings.iter().flat_map(|reading| reading.curves.iter().flatten()))
    }

    pub fn count(&self) -> usize {
        self.curves().count()
    }

    /// What is picked until the user picks.
    pub fn first_picks(&self) -> [usize; 2] {
        if self.waiting.is_some() || self.count() <= 2 {
            return [0, 1];
        }
        typical_pair(&Vec::from_iter(self.curves().cloned()))
    }

    /// The files in groups that share one set of choices. Of two files, each has its own.
    pub fn groups(&self) -> Vec<Vec<usize>> {
        let (mut groups, mut places) = (Vec::<Vec<usize>>::new(), BTreeMap::new());
        for (file, reading) in self.readings.iter().enumerate() {
            let columns = reading.preview.as_ref().map(|preview| (&preview.names, preview.columns.is_some()));
            let is_alone = self.readings.len() <= 2 || (columns.is_none() && reading.curves.is_err());
            let is_geographic =
                columns.is_none() && reading.curves.iter().flatten().any(|curve| curve.format.geographic);
            let place = *places.entry((columns, is_geographic, is_alone.then_some(file))).or_insert(groups.len());
            groups.resize_with(groups.len().max(place + 1), Vec::new);
            groups[place].push(file);
        }
        groups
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

    /// Among many files, one that cannot be read does not hold up the others.
    pub fn can_be_opened(&self) -> bool {
        self.count() > 2 || self.readings.iter().all(|reading| reading.curves.is_ok())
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

    /// Notices that differ only in their numbers and quoted names are given once, with how many files have them.
    pub fn notices(&self) -> Vec<String> {
        let (mut lines, mut places) = (Vec::<(String, usize)>::new(), BTreeMap::new());
        for (index, (reading, file)) in self.readings.iter().zip(self.job.uploads()).enumerate() {
            let own = reading.notices.iter().map(|notice| (notice, format!("{}: {notice}", file.name())));
            let problem = reading.curves.as_ref().err().filter(|_| self.count() > 2);
            for (notice, line) in own.chain(problem.map(|problem| (problem, format!("Not opened: {problem}.")))) {
                let unquoted = String::from_iter(notice.trim_start_matches(file.name()).split('"').step_by(2));
                let pattern = unquoted.replace(|character: char| character.is_ascii_digit(), "");
                let is_alone = self.readings.len() <= 2;
                let (place, last) =
                    places.entry((pattern, is_alone.then(|| line.clone()))).or_insert((lines.len(), index));
                match lines.get_mut(*place) {
                    Some((_, others)) if *last != index => (*others, *last) = (*others + 1, index),
                    Some(_) | None => lines.push((line, 0)),
                }
            }
        }
        let with_count = |(line, others): (String, usize)| match others {
            0 => line,
            _ => format!("{line} Likewise in {}.", count(others, "more file", "more files")),
        };
        lines.into_iter().map(with_count).collect()
    }
}
