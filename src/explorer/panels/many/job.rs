//! The rows are computed a few at a time, so that the table fills in and other work can come between.

use crate::analysis::{Comparison, Settings};
use crate::explorer::Explorer;
use crate::explorer::jobs::{Failure, Job, Previews, Uncompared};
use crate::explorer::opening::Shown;
use crate::prepare::Recorded;
use crate::solver::Progress;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::rc::Rc;

/// What is sent to the worker at once: about as much as it gets through before the table is due an update.
const MOST_CURVES: usize = 100;
const MOST_VERTICES: usize = 15_000;

type Compared = Result<Comparison, String>;

/// What a table is about.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Asked {
    collection: u64,
    x: usize,
    settings: Settings,
}

#[derive(Default)]
pub struct Results {
    /// By entry. They are all about one X.
    rows: BTreeMap<usize, (Asked, Compared)>,
    /// What the user has cancelled.
    pub stopped: Option<Asked>,
    /// After a crash, the curves go one at a time, so that only the one that causes it is given up.
    is_careful: bool,
}

#[derive(Clone, Copy)]
pub struct Standing<'a> {
    pub result: Result<&'a Comparison, &'a str>,
    /// Otherwise it is for another k or variant.
    pub is_current: bool,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RowsJob {
    asked: Asked,
    entries: Vec<usize>,
    /// X, and those of the entries.
    curves: Uncompared<(Rc<Recorded>, Vec<Rc<Recorded>>)>,
}

impl Job for RowsJob {
    /// For the first of its entries, and for as many more as there was time for.
    type Output = Vec<Compared>;
    const DOING: &str = "Comparing the curves";

    fn is_light(&self) -> bool {
        false
    }

    fn run(&self, progress: Progress) -> Result<Vec<Compared>, Failure> {
        self.run_with_previews(progress, Previews { is_due: &|| true, post: &drop })
    }

    fn run_with_previews(
        &self,
        progress: Progress,
        previews: Previews<Self::Output>,
    ) -> Result<Vec<Compared>, Failure> {
        let ((x, others), mut rows) = (&self.curves.0, Vec::new());
        for y in others {
            rows.push(self.asked.settings.compare([x, y], progress).map(|(comparison, _)| comparison));
            if (previews.is_due)() {
                break;
            }
        }
        Ok(rows)
    }

    fn deliver(self, explorer: &mut Explorer, _: u64, result: Result<Vec<Compared>, Failure>) {
        if explorer.collection().map(|shown| explorer.asked_of(shown)) != Some(self.asked) {
            return;
        }
        let results = &mut explorer.panels.many.results;
        let rows = match result {
            Ok(rows) => rows,
            Err(Failure::Cancelled) => return explorer.stop_rows(),
            Err(_) if self.entries.len() > 1 => return results.is_careful = true,
            Err(failure) => {
                results.is_careful = false;
                vec![Err(failure.to_string())]
            }
        };
        results.rows.extend(self.entries.into_iter().zip(rows).map(|(entry, row)| (entry, (self.asked, row))));
    }
}

impl Explorer {
    pub(super) fn row_settings(&self) -> Settings {
        Settings { k: self.document.k, variant: self.document.variant, ..Settings::default() }
    }

    fn asked_of(&self, shown: Shown) -> Asked {
        Asked { collection: shown.collection.serial, x: shown.x, settings: self.row_settings() }
    }

    /// `None` while there is nothing to show for an entry.
    pub(super) fn row<'a>(&'a self, shown: Shown<'a>, entry: usize) -> Option<Standing<'a>> {
        if let Err(problem) = &shown.collection.entries[entry].curve {
            return Some(Standing { result: Err(problem), is_current: true });
        }
        let ((asked, compared), wanted) = (self.panels.many.results.rows.get(&entry)?, self.asked_of(shown));
        let standing = Standing { result: compared.as_ref().map_err(String::as_str), is_current: *asked == wanted };
        ((asked.collection, asked.x) == (wanted.collection, wanted.x)).then_some(standing)
    }

    pub(super) fn missing_rows<'a>(&'a self, shown: Shown<'a>) -> impl Iterator<Item = (usize, &'a Rc<Recorded>)> {
        let is_missing = move |entry: usize| !self.row(shown, entry).is_some_and(|row| row.is_current);
        shown.collection.curves().filter(move |&(entry, _)| entry != shown.x && is_missing(entry))
    }

    pub(super) fn stop_rows(&mut self) {
        self.panels.many.results.stopped = self.collection().map(|shown| self.asked_of(shown));
        self.panels.many.is_export_wanted = false;
    }

    /// Until the user goes on, or asks something else.
    pub(super) fn are_rows_stopped(&self) -> bool {
        self.collection().is_some_and(|shown| self.panels.many.results.stopped == Some(self.asked_of(shown)))
    }

    pub(in crate::explorer) fn rows_job(&self) -> Option<RowsJob> {
        let shown = self.tabled().filter(|_| !self.is_dragging() && !self.are_rows_stopped())?;
        let (most, mut vertices) = (if self.panels.many.results.is_careful { 1 } else { MOST_CURVES }, 0);
        let batch = self.missing_rows(shown).take(most).take_while(|(_, curve)| {
            let has_room = vertices < MOST_VERTICES;
            vertices += curve.vertices.len();
            has_room
        });
        let (entries, others): (Vec<_>, Vec<_>) = batch.map(|(entry, curve)| (entry, curve.clone())).unzip();
        let x = shown.collection.entries[shown.x].curve.clone().ok().filter(|_| !entries.is_empty())?;
        Some(RowsJob { asked: self.asked_of(shown), entries, curves: Uncompared((x, others)) })
    }
}
