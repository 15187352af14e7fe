//! From files to a document: read them, let the user choose where there is a choice, and assemble the chosen curves.

mod assembling;
mod cards;
mod collection;
mod files;
mod jobs;
mod picker;
mod reading;
mod recorded;

pub use collection::{Collection, Entry, Shown};
pub use jobs::{AssembleJob, ReadJob, check_sizes};
pub use picker::bind;

use super::input::{Refusal, Typed};
use super::jobs::{AnyJob, Failure};
use super::model::link;
use super::spelling::{OneOf, spelled_enum};
use super::{Dialog, Explorer, Notice};
use crate::prepare::{ReadAs, Upload};
use crate::solver::Side;
use files::{Files, Purpose, Stage};
use std::rc::Rc;

spelled_enum! {
    OpeningAction {
        /// Opens the dialog again for the last files.
        Reconsider = "reconsider",
        Confirm = "confirm",
    }
}

spelled_enum! {
    /// The numbers are those of files.
    OpeningField {
        Pick(side: Side) = "pick",
        ReadAs(file: usize) = "read-as",
        /// With its place among the coordinates.
        Column(column: (usize, usize)) = "column",
        /// Whether rows that are series begin with a label.
        Labels(file: usize) = "labels",
        Geographic(file: usize) = "geographic",
        /// With its place among the columns that tell the file's curves apart.
        Key(key: (usize, usize)) = "key",
        Filter = "filter",
    }
}

pub enum OpeningMessage {
    /// The browser has begun to load some files.
    Loading,
    /// It is done with them.
    Loaded(Result<Vec<Upload>, String>),
    /// Pasted or dropped: a link to this page, or the content of a file.
    Text(String),
}

#[derive(Default)]
pub struct OpeningState {
    /// How many choices of files the browser is still loading.
    loading: usize,
    files: Option<Files>,
    collection: Option<Collection>,
    /// Another pair of the collection, on its way to the screen.
    switching: Option<AssembleJob>,
}

impl Explorer {
    pub(super) fn handle_opening(&mut self, message: OpeningMessage) {
        match message {
            OpeningMessage::Loading => self.opening.loading += 1,
            OpeningMessage::Loaded(loaded) => {
                self.opening.loading = self.opening.loading.saturating_sub(1);
                match loaded {
                    Ok(uploads) => self.open_files(uploads),
                    Err(problem) => self.refuse_files(&Failure::Refused(problem)),
                }
            }
            OpeningMessage::Text(text) => match link::find(&text) {
                Some(Ok(fragment)) => _ = self.open_link(&fragment),
                Some(Err(problem)) => self.refuse_files(&Failure::Refused(format!("Pasted text: {problem}"))),
                None => self.open_files(vec![Upload::new("Pasted text", text.into_bytes())]),
            },
        }
    }

    pub(super) fn act_on_opening(&mut self, action: OpeningAction) {
        match action {
            OpeningAction::Reconsider => self.reconsider(),
            OpeningAction::Confirm => self.assemble(),
        }
    }

    pub(super) fn enter_in_opening(&mut self, field: OpeningField, typed: &Typed) -> Result<(), Refusal> {
        let Some(files) = &mut self.opening.files else { return Ok(()) };
        match field {
            OpeningField::Pick(side) => files.picks[side as usize] = typed.whole("The curve")?,
            OpeningField::ReadAs(file) => {
                let read_as = typed.read("What the table holds", ReadAs::named)?;
                self.read_tables_again(file, |upload, preview| upload.choose(read_as, preview));
            }
            OpeningField::Column((file, place)) if typed.text.is_empty() => self.choose_column(file, place, None),
            OpeningField::Column((file, place)) => self.choose_column(file, place, Some(typed.whole("The column")?)),
            OpeningField::Labels(file) => {
                self.read_tables_again(file, |upload, preview| upload.choose_rows(typed.is_on(), preview))
            }
            OpeningField::Geographic(file) => {
                self.read_alike_again(file, |upload| upload.options.geographic = Some(typed.is_on()))
            }
            OpeningField::Key((file, _)) if typed.text == picker::BY_TIME => {
                self.read_alike_again(file, |upload| upload.options.group_by = None)
            }
            OpeningField::Key((file, place)) if typed.text.is_empty() => self.choose_key(file, place, None),
            OpeningField::Key((file, place)) => self.choose_key(file, place, Some(typed.whole("The column")?)),
            OpeningField::Filter => files.filter.clone_from(&typed.text),
        }
        Ok(())
    }

    pub(super) fn opening_job(&self) -> Option<AnyJob> {
        if let Some(job) = &self.opening.switching {
            return Some(AnyJob::Assemble(job.clone()));
        }
        let files = self.opening.files.as_ref()?;
        match &files.stage {
            Stage::Reading => Some(AnyJob::Read(files.job.clone())),
            Stage::Assembling(job, _) => Some(AnyJob::Assemble(job.clone())),
            Stage::Choosing | Stage::Done => None,
        }
    }

    /// Opens the dialog on the last files, with the curves that are on the page picked.
    fn reconsider(&mut self) {
        let shown = self.collection().map_or([None, None], |Shown { collection, x, y }| {
            [Some(x), y].map(|index| collection.entries[index?].curve.clone().ok())
        });
        let Some(files) = &mut self.opening.files else { return };
        for (side, curve) in shown.iter().enumerate() {
            let place = files.curves().position(|own| curve.as_ref().is_some_and(|curve| Rc::ptr_eq(own, curve)));
            files.picks[side] = place.unwrap_or(files.picks[side]);
        }
        self.open_dialog(Dialog::Picker);
    }

    /// Whether the last files are those of a collection.
    pub(super) fn can_reread_collection(&self) -> bool {
        self.opening.files.as_ref().is_some_and(|files| files.is_used && files.count() > 2)
    }

    pub(super) fn is_opening(&self) -> bool {
        self.opening.loading > 0 || self.opening_job().is_some()
    }

    /// Whether the saved work is still being read, and so must not be written over.
    pub(super) fn is_restoring(&self) -> bool {
        self.opening.files.as_ref().is_some_and(|files| files.purpose != Purpose::Open)
    }

    /// For when the dialog is closed without a choice.
    pub(super) fn abandon_choice_of_curves(&mut self) {
        let is_pending = |files: &Files| matches!(files.stage, Stage::Reading | Stage::Choosing);
        self.opening.files.take_if(|files| is_pending(files) && !files.is_used);
        if let Some(files) = self.opening.files.as_mut().filter(|files| is_pending(files)) {
            files.stage = Stage::Done;
        }
    }

    fn refuse_files(&mut self, failure: &Failure) {
        self.opening.files = None;
        if self.is_open(Dialog::Picker) {
            self.close_dialog();
        }
        self.tell(match failure {
            Failure::Cancelled => Notice::news("Opening was cancelled."),
            Failure::Crashed => Notice::error(format!("Nothing was opened: {failure}.")),
            Failure::Refused(problem) => Notice::error(format!("{problem}. The curves on screen are unchanged.")),
        });
    }
}
