//! Reading files, and reading them again in the way that the user chooses.

use super::files::{Files, Purpose, Stage};
use super::jobs::{Opened, ReadJob, Reading, Unprojected, Upload};
use crate::explorer::jobs::{AnyJob, Failure};
use crate::explorer::model::ids::Axis;
use crate::explorer::{Dialog, Explorer};
use crate::formats::ReadOptions;

impl Explorer {
    pub(super) fn open_files(&mut self, uploads: Vec<Upload>) {
        if !uploads.is_empty() {
            self.close_dialog();
            self.dismiss_notice();
            self.read(uploads, Purpose::Open);
        }
    }

    pub(in crate::explorer) fn read_saved_work(&mut self, saved: String, is_behind_link: bool) {
        self.read(vec![Upload::new("The saved work", saved.into_bytes())], Purpose::Restore { is_behind_link });
    }

    fn read(&mut self, uploads: Vec<Upload>, purpose: Purpose) {
        let is_single = uploads.len() == 1;
        let mut files = Files::new(ReadJob::new(self.next_serial(), uploads), purpose);
        // After a first file the page waits for a second, whatever that holds.
        if let [x, y] = self.document.visible()
            && is_single
            && !x.name.is_empty()
            && y.name.is_empty()
        {
            files.waiting = Some((Unprojected::of(&self.document, 0), self.document.origin.is_some()));
        }
        self.opening.files = Some(files);
    }

    pub(super) fn read_again(&mut self, file: usize, change: impl FnOnce(&mut ReadOptions)) {
        let serial = self.next_serial();
        let Some(files) = &mut self.opening.files else { return };
        let mut uploads = files.job.uploads().to_vec();
        let Some(upload) = uploads.get_mut(file) else { return };
        change(&mut upload.options);
        files.job = ReadJob::new(serial, uploads);
        files.stage = Stage::Reading;
    }

    /// The other axis keeps the column that it has, unless that is the one chosen: then the two swap.
    pub(super) fn choose_column(&mut self, file: usize, axis: Axis, column: usize) {
        let Some(mut columns) = self.opening.files.as_ref().and_then(|files| files.columns(file)) else { return };
        if columns.contains(&column) && columns[axis as usize] != column {
            columns.swap(0, 1);
        }
        columns[axis as usize] = column;
        self.read_again(file, |options| options.columns = Some(columns.into()));
    }

    /// Sets one of the columns that tell a table's curves apart, or takes it away.
    pub(super) fn choose_key(&mut self, file: usize, place: usize, column: Option<usize>) {
        let Some(before) = self.opening.files.as_ref().and_then(|files| files.group_by(file)) else { return };
        let is_kept = |key: &&usize| Some(**key) != column;
        let (earlier, later) =
            (before.iter().take(place).filter(is_kept), before.iter().skip(place.saturating_add(1)).filter(is_kept));
        // Without a first key the table is one curve.
        let later = later.filter(|_| place > 0 || column.is_some());
        let keys = earlier.chain(&column).chain(later).copied().collect();
        self.read_again(file, |options| options.group_by = Some(keys));
    }

    pub(super) fn files_read(&mut self, job: ReadJob, result: Result<Opened, Failure>) {
        let is_wanted = self.opening_job() == Some(AnyJob::Read(job));
        let Some(purpose) = self.opening.files.as_ref().map(|files| files.purpose).filter(|_| is_wanted) else {
            return;
        };
        match (result, purpose) {
            (Err(failure), _) => self.refuse_files(&failure),
            (Ok(Opened::Curves(readings)), Purpose::Open) => self.curves_read(readings),
            (Ok(Opened::Curves(_)), Purpose::Restore { .. }) => {
                self.refuse_files(&Failure::Refused("The saved work is damaged".into()))
            }
            (Ok(Opened::Scene(scene)), Purpose::Open) => {
                self.opening.files = None;
                self.open_scene(*scene);
            }
            (Ok(Opened::Scene(scene)), Purpose::Restore { is_behind_link }) => {
                self.opening.files = None;
                self.restore(*scene, is_behind_link);
            }
        }
    }

    fn curves_read(&mut self, readings: Vec<Reading>) {
        let (is_choosing, serial) = (self.is_open(Dialog::Picker), self.next_serial());
        let Some(files) = &mut self.opening.files else { return };
        // An ambiguous table is read again with a first guess, so that the user has a picture to judge it by.
        let mut guesses = Vec::new();
        for (index, reading) in readings.iter().enumerate() {
            let (Err(problem), None) = (&reading.contents, &files.doubts[index]) else { continue };
            if let Some(columns) =
                reading.preview.as_ref().and_then(|preview| preview.columns).filter(|_| reading.ambiguous)
            {
                files.doubts[index] = Some(format!("{problem}."));
                guesses.push((index, columns));
            } else if !is_choosing {
                return self.refuse_files(&Failure::Refused(problem.clone()));
            }
        }
        if !guesses.is_empty() {
            for (index, columns) in guesses {
                self.read_again(index, |options| options.columns = Some(columns.into()));
            }
            return;
        }
        files.readings = readings;
        files.stage = Stage::Choosing;
        let curves = files.count();
        if !is_choosing || files.picks.iter().any(|&pick| pick >= curves) {
            files.picks = files.first_picks();
        }
        files.set_ranked(files.is_ranked(), serial);
        let sources = files.job.uploads().len() + files.waiting.iter().count();
        if is_choosing || curves > sources.min(2) || files.doubts.iter().any(Option::is_some) {
            self.open_dialog(Dialog::Picker);
        } else {
            self.assemble();
        }
    }
}
