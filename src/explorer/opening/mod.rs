//! From files to a document: read them, let the user choose where there is a choice, and assemble the chosen curves.

mod assembling;
mod cards;
mod columns;
mod coverage;
mod files;
mod jobs;
mod picker;
mod ranking;
mod reading;
mod recorded;

pub use jobs::{AssembleJob, RESULT_FORMAT, ReadJob, Upload, check_sizes};
pub use picker::bind;
pub use ranking::RankJob;

use super::input::{Refusal, Typed};
use super::jobs::{AnyJob, Failure};
use super::model::link;
use super::spelling::{OneOf, spelled_enum};
use super::{Dialog, Explorer, Notice};
use crate::solver::Side;
use files::{Files, Purpose, Stage};
use recorded::ReadAs;

spelled_enum! {
    OpeningAction {
        /// Opens the dialog again for the last files.
        Reconsider = "reconsider",
        /// Sorts the curves by their distance to X, or back into the files' order.
        Rank = "rank",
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
            OpeningAction::Reconsider if self.opening.files.is_some() => self.open_dialog(Dialog::Picker),
            OpeningAction::Reconsider => {}
            OpeningAction::Rank => {
                let serial = self.next_serial();
                if let Some(files) = &mut self.opening.files {
                    files.set_ranked(!files.is_ranked(), serial);
                }
            }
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
                self.read_again(file, |upload| upload.options.geographic = Some(typed.is_on()))
            }
            OpeningField::Key((file, _)) if typed.text == picker::BY_TIME => {
                self.read_again(file, |upload| upload.options.group_by = None)
            }
            OpeningField::Key((file, place)) if typed.text.is_empty() => self.choose_key(file, place, None),
            OpeningField::Key((file, place)) => self.choose_key(file, place, Some(typed.whole("The column")?)),
            OpeningField::Filter => files.filter.clone_from(&typed.text),
        }
        Ok(())
    }

    pub(super) fn opening_job(&self) -> Option<AnyJob> {
        let files = self.opening.files.as_ref()?;
        match &files.stage {
            Stage::Reading => Some(AnyJob::Read(files.job.clone())),
            Stage::Assembling(job) => Some(AnyJob::Assemble(job.clone())),
            Stage::Choosing | Stage::Done => None,
        }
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
