//! Which dialog is open. What is in one belongs to its feature.

use super::Explorer;
use super::html::{Aspect, Page};
use super::spelling::{OneOf, Spelling, choices, spelled_enum};

choices! {
    /// By its id.
    Dialog { Examples = "examples", Picker = "picker", Share = "share", Export = "export", Keys = "keys", Draft = "draft" }
}

spelled_enum! {
    DialogAction { Examples = "examples", Share = "share", Export = "export", Keys = "keys", Draft = "draft", Close = "close" }
}

#[derive(Default)]
pub struct DialogState {
    open: Option<Dialog>,
}

impl Explorer {
    pub(super) fn act_on_dialog(&mut self, action: DialogAction) {
        match action {
            DialogAction::Examples => self.open_dialog(Dialog::Examples),
            DialogAction::Share => self.open_dialog(Dialog::Share),
            DialogAction::Export => self.open_dialog(Dialog::Export),
            DialogAction::Keys => self.open_dialog(Dialog::Keys),
            DialogAction::Draft => self.open_dialog(Dialog::Draft),
            DialogAction::Close => self.close_dialog(),
        }
    }

    pub(super) fn is_open(&self, dialog: Dialog) -> bool {
        self.dialog.open == Some(dialog)
    }

    pub(super) fn has_dialog(&self) -> bool {
        self.dialog.open.is_some()
    }

    pub(super) fn open_dialog(&mut self, dialog: Dialog) {
        self.dialog.open = Some(dialog);
        self.dismiss_notice();
    }

    pub(super) fn close_dialog(&mut self) {
        if self.dialog.open.take() == Some(Dialog::Picker) {
            self.abandon_choice_of_curves();
        }
    }
}

pub fn bind(page: &mut Page, explorer: &Explorer) {
    for &dialog in Dialog::ALL {
        page.set(format!("dialog#{}", dialog.spelling()), Aspect::Modal(explorer.is_open(dialog)));
    }
}
