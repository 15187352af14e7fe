//! Reading files, and reading them again in the way that the user chooses.

use super::columns::first_guess;
use super::files::{Files, Purpose, Stage};
use super::jobs::{Opened, ReadJob, Reading, Upload};
use super::recorded::{ReadAs, Recorded};
use crate::explorer::jobs::{AnyJob, Failure};
use crate::explorer::{Dialog, Explorer};
use crate::formats::Preview;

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
            && !x.name().is_empty()
            && y.name().is_empty()
        {
            files.waiting = Some(Recorded::of(&self.document, 0));
        }
        self.opening.files = Some(files);
    }

    pub(super) fn read_again(&mut self, file: usize, change: impl FnOnce(&mut Upload)) {
        let serial = self.next_serial();
        let Some(files) = &mut self.opening.files else { return };
        let mut uploads = files.job.uploads().to_vec();
        let Some(upload) = uploads.get_mut(file) else { return };
        change(upload);
        files.job = ReadJob::new(serial, uploads);
        files.stage = Stage::Reading;
    }

    /// Changes how a table is read, and with it the later ones that have the same columns.
    pub(super) fn read_tables_again(&mut self, first: usize, change: impl Fn(&mut Upload, &Preview)) {
        let Some(files) = &self.opening.files else { return };
        let previews =
            files.readings.iter().map(|reading| reading.preview.clone().filter(|preview| preview.columns.is_some()));
        let previews: Vec<Option<Preview>> = previews.collect();
        let Some(Some(model)) = previews.get(first) else { return };
        for (file, preview) in previews.iter().enumerate().skip(first) {
            if let Some(preview) = preview.as_ref().filter(|preview| preview.names == model.names) {
                self.read_again(file, |upload| change(upload, preview));
            }
        }
    }

    /// The other places keep their columns. If one has the chosen column, the two swap. A series has its time in place
    /// 0, and may have none.
    pub(super) fn choose_column(&mut self, file: usize, place: usize, column: Option<usize>) {
        let Some(files) = self.opening.files.as_ref() else { return };
        let Some((read, reading)) = files.columns(file).zip(files.readings.get(file)) else { return };
        let (read_as, lacks_time) = (reading.read_as, reading.read_as == ReadAs::Series && read.len() == 1);
        let mut places: Vec<Option<usize>> =
            lacks_time.then_some(None).into_iter().chain(read.into_iter().map(Some)).collect();
        if place >= places.len()
            || read_as == ReadAs::Rows
            || (column.is_none() && (read_as, place) != (ReadAs::Series, 0))
        {
            return;
        }
        if let Some(other) = places.iter().position(|&own| own == column) {
            places.swap(place, other);
        }
        places[place] = column;
        self.read_tables_again(file, |upload, _| {
            (upload.read_as, upload.options.columns) =
                (Some(read_as), Some(places.iter().flatten().copied().collect()));
        });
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
        self.read_again(file, |upload| upload.options.group_by = Some(keys));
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
            let (Err(problem), None) = (&reading.curves, &files.doubts[index]) else { continue };
            if let Some(preview) =
                reading.preview.as_ref().filter(|preview| reading.ambiguous && preview.columns.is_some())
            {
                files.doubts[index] = Some(match first_guess(preview) {
                    ReadAs::Rows => {
                        "Its rows are so long that each is taken for a series. Check that this is right.".into()
                    }
                    ReadAs::Series | ReadAs::Plane | ReadAs::Space => format!("{problem}."),
                });
                guesses.push((index, preview));
            } else if !is_choosing {
                return self.refuse_files(&Failure::Refused(problem.clone()));
            }
        }
        if !guesses.is_empty() {
            for (index, preview) in guesses {
                self.read_again(index, |upload| upload.choose(first_guess(preview), preview));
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
        let formats_differ = files
            .curves()
            .zip(files.curves().skip(1))
            .any(|(a, b)| a.format.kind != b.format.kind && !a.format.geographic && !b.format.geographic);
        if is_choosing || formats_differ || curves > sources.min(2) || files.doubts.iter().any(Option::is_some) {
            self.open_dialog(Dialog::Picker);
        } else {
            self.assemble();
        }
    }
}
