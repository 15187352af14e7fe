//! Reading files, and reading them again in the way that the user chooses.

use super::files::{Files, Purpose, Stage};
use super::jobs::{Opened, ReadJob};
use crate::explorer::jobs::{AnyJob, Failure};
use crate::explorer::lesson::LessonOrigin;
use crate::explorer::model::handout::Handout;
use crate::explorer::{Dialog, Explorer};
use crate::formats::Preview;
use crate::prepare::{ReadAs, Reading, Recorded, Upload, first_guess};
use std::rc::Rc;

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
            files.waiting = Some(Rc::new(Recorded::of(&self.document, 0)));
        }
        self.opening.files = Some(files);
    }

    /// `change` is given each file, with its place.
    fn read_again(&mut self, change: impl Fn(usize, &mut Upload, Option<&Reading>)) {
        let serial = self.next_serial();
        let Some(files) = &mut self.opening.files else { return };
        let mut uploads = files.job.uploads().to_vec();
        uploads.iter_mut().enumerate().for_each(|(file, upload)| change(file, upload, files.readings.get(file)));
        files.job = ReadJob::new(serial, uploads);
        files.stage = Stage::Reading;
    }

    /// Changes how a file is read, and the others of its group.
    pub(super) fn read_alike_again(&mut self, file: usize, change: impl Fn(&mut Upload)) {
        let mut groups = self.opening.files.iter().flat_map(Files::groups);
        let Some(group) = groups.find(|group| group.contains(&file)) else { return };
        self.read_again(|file, upload, _| {
            if group.binary_search(&file).is_ok() {
                change(upload);
            }
        });
    }

    /// Changes how a table is read, and with it the later ones that have the same columns.
    pub(super) fn read_tables_again(&mut self, first: usize, change: impl Fn(&mut Upload, &Preview)) {
        fn table(reading: Option<&Reading>) -> Option<&Preview> {
            reading?.preview.as_ref().filter(|preview| preview.columns.is_some())
        }
        let Some(model) = table(self.opening.files.as_ref().and_then(|files| files.readings.get(first))) else {
            return;
        };
        let names = model.names.clone();
        self.read_again(|file, upload, reading| {
            if let Some(preview) = table(reading).filter(|preview| file >= first && preview.names == names) {
                change(upload, preview);
            }
        });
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
        let keys = earlier.chain(&column).chain(later).copied().collect::<Vec<_>>();
        self.read_alike_again(file, |upload| upload.options.group_by = Some(keys.clone()));
    }

    pub(super) fn files_read(&mut self, job: ReadJob, result: Result<Opened, Failure>) {
        let is_wanted = self.opening_job() == Some(AnyJob::Read(job));
        let Some(purpose) = self.opening.files.as_ref().map(|files| files.purpose).filter(|_| is_wanted) else {
            return;
        };
        match (result, purpose) {
            (Err(failure), _) => self.refuse_files(&failure),
            (Ok(Opened::Curves(readings)), Purpose::Open) => self.curves_read(readings),
            (Ok(Opened::Curves(_) | Opened::Handout(Handout::Lesson(_))), Purpose::Restore { .. }) => {
                self.refuse_files(&Failure::Refused("The saved work is damaged".into()))
            }
            (Ok(Opened::Handout(Handout::Lesson(lesson))), Purpose::Open) => {
                self.opening.files = None;
                self.play(lesson, 0, LessonOrigin::File);
            }
            (Ok(Opened::Handout(Handout::Scene(scene))), Purpose::Open) => {
                self.opening.files = None;
                self.open_scene(*scene);
            }
            (Ok(Opened::Handout(Handout::Scene(scene))), Purpose::Restore { is_behind_link }) => {
                self.opening.files = None;
                self.restore(*scene, is_behind_link);
            }
        }
    }

    fn curves_read(&mut self, readings: Vec<Reading>) {
        let is_choosing = self.is_open(Dialog::Picker);
        let Some(files) = &mut self.opening.files else { return };
        // An ambiguous table is read again with a first guess, so that the user has a picture to judge it by.
        let (mut guesses, mut refusal) = (vec![None; readings.len()], None);
        for (index, reading) in readings.iter().enumerate() {
            // The columns may be in doubt, and once they are chosen the curves too.
            let is_split_in_doubt =
                reading.preview.iter().flat_map(|preview| &preview.group_by).any(|keys| !keys.is_empty())
                    && files.job.uploads()[index].options.group_by.is_none()
                    && reading.ambiguous;
            let Some(problem) =
                reading.curves.as_ref().err().filter(|_| files.doubts[index].is_none() || is_split_in_doubt)
            else {
                continue;
            };
            if let Some(preview) = reading
                .preview
                .as_ref()
                .filter(|preview| is_split_in_doubt || (reading.ambiguous && preview.columns.is_some()))
            {
                files.doubts[index] = Some(match first_guess(preview) {
                    ReadAs::Rows => {
                        "Its rows are so long that each is taken for a series. Check that this is right.".into()
                    }
                    ReadAs::Series | ReadAs::Plane | ReadAs::Space => format!("{problem}."),
                });
                guesses[index] = Some(preview);
            } else {
                refusal = refusal.or(Some(problem.clone()));
            }
        }
        if guesses.iter().any(Option::is_some) {
            return self.read_again(|file, upload, _| {
                if let Some(preview) = guesses[file] {
                    upload.guess(preview);
                }
            });
        }
        files.readings = readings;
        files.stage = Stage::Choosing;
        let curves = files.count();
        if let Some(problem) = refusal.filter(|_| !is_choosing && !files.can_be_opened()) {
            return self.refuse_files(&Failure::Refused(problem));
        }
        if !is_choosing || files.picks.iter().any(|&pick| pick >= curves) {
            files.picks = files.first_picks();
        }
        let sources = files.job.uploads().len() + files.waiting.iter().count();
        let formats_differ = files
            .curves()
            .zip(files.curves().skip(1))
            .any(|(a, b)| a.format.kind != b.format.kind && !a.format.geographic && !b.format.geographic);
        // Of two curves in one file, the user says which is X. Many get a table, in which that is a click.
        if is_choosing || formats_differ || (curves == 2 && sources == 1) || files.doubts.iter().any(Option::is_some) {
            self.open_dialog(Dialog::Picker);
        } else {
            self.assemble();
        }
    }
}
