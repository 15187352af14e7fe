//! More than two curves that were opened together. Any two of them can be X and Y.

use super::files::Files;
use crate::analysis::labels;
use crate::explorer::Explorer;
use crate::explorer::model::edits::EDITED;
use crate::formats::ReadOptions;
use crate::prepare::{ReadAs, Recorded};
use std::collections::BTreeMap;
use std::rc::Rc;

/// A curve, or a file that has none.
pub struct Entry {
    /// Empty for an X that was on the page before the files were opened.
    pub file: String,
    /// What the page calls it. No other entry has the same.
    pub label: String,
    pub curve: Result<Rc<Recorded>, String>,
}

pub struct Collection {
    /// No two collections have the same serial number.
    pub serial: u64,
    /// In the order of the files.
    pub entries: Vec<Entry>,
    /// How each table among the files is read.
    pub choices: Vec<(ReadAs, ReadOptions)>,
    by_label: BTreeMap<String, usize>,
}

impl Collection {
    pub(super) fn of(files: &Files, serial: u64) -> Self {
        let entry = |file: &str, curve| Entry { file: file.into(), label: String::new(), curve };
        let mut entries = Vec::from_iter(files.waiting.iter().map(|x| entry("", Ok(x.clone()))));
        let mut choices = Vec::new();
        for (upload, reading) in files.job.uploads().iter().zip(&files.readings) {
            match &reading.curves {
                Ok(curves) => entries.extend(curves.iter().map(|curve| entry(upload.name(), Ok(curve.clone())))),
                Err(problem) => entries.push(entry(upload.name(), Err(problem.clone()))),
            }
            if reading.preview.is_some() && reading.curves.is_ok() {
                choices.push((reading.read_as, ReadOptions { name: None, ..upload.options.clone() }));
            }
        }
        let names =
            entries.iter().map(|entry| (&*entry.file, entry.curve.as_ref().map_or(&*entry.file, |curve| &curve.name)));
        let labels = labels(names);
        entries.iter_mut().zip(&labels).for_each(|(entry, label)| entry.label.clone_from(label));
        Self { serial, entries, choices, by_label: labels.into_iter().zip(0..).collect() }
    }

    pub fn curves(&self) -> impl Iterator<Item = (usize, &Rc<Recorded>)> + Clone {
        self.entries.iter().enumerate().filter_map(|(index, entry)| Some((index, entry.curve.as_ref().ok()?)))
    }

    /// Under its label, by which [`Self::find`] knows it again.
    pub(super) fn labelled(&self, index: usize) -> Option<Recorded> {
        let entry = self.entries.get(index)?;
        Some(Recorded { name: entry.label.clone(), ..Recorded::clone(entry.curve.as_ref().ok()?) })
    }

    /// By the name of a curve on the page, so that it follows undo and a swap of X and Y.
    pub(super) fn find(&self, name: &str) -> Option<usize> {
        let index = self.by_label.get(name).or_else(|| self.by_label.get(name.strip_suffix(EDITED)?));
        index.copied().filter(|&index| self.entries[index].curve.is_ok())
    }
}

/// A collection while its X is on the page.
#[derive(Clone, Copy)]
pub struct Shown<'a> {
    pub collection: &'a Collection,
    pub x: usize,
    /// `None` if Y is from elsewhere.
    pub y: Option<usize>,
}

impl Explorer {
    /// A pair that is on its way counts as shown, so that quick presses of an arrow key add up.
    pub(in crate::explorer) fn collection(&self) -> Option<Shown<'_>> {
        let collection = self.opening.collection.as_ref().filter(|_| !self.document.simplify)?;
        let [x, y] = match &self.opening.switching {
            Some(job) => job.assembly.0.curves.each_ref().map(|curve| &*curve.name),
            None => [0, 1].map(|track| self.document.tracks[track].name()),
        };
        Some(Shown { collection, x: collection.find(x)?, y: collection.find(y) })
    }
}
