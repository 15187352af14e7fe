//! The classical diagrams of the curves as given and as kept.

mod job;
mod picture;

use super::PanelFeature;
use crate::explorer::Explorer;
use crate::explorer::html::Page;
use crate::explorer::input::{Picture, Refusal, Typed};
use crate::explorer::jobs::Slot;
use crate::explorer::spelling::{Never, spelled_enum};
use job::{FlatJob, Sheets};

spelled_enum! {
    FlatField { Heat = "heat" }
}

#[derive(Default)]
pub struct FlatPanel {
    sheets: Slot<FlatJob>,
}

impl PanelFeature for FlatPanel {
    type Action = Never;
    type Field = FlatField;
    type Job = FlatJob;
    const PICTURE: Option<&'static dyn Picture> = Some(&picture::FlatPicture);

    fn act(_: &mut Explorer, _: Never) {}

    fn enter(explorer: &mut Explorer, field: FlatField, typed: &Typed) -> Result<(), Refusal> {
        match field {
            FlatField::Heat => explorer.view.heat = typed.is_on(),
        }
        Ok(())
    }

    fn work(explorer: &Explorer) -> Option<(FlatJob, &Slot<FlatJob>)> {
        Some((FlatJob { document: explorer.asked(), heat: explorer.view.heat }, &explorer.panels.flat.sheets))
    }

    fn bind(page: &mut Page, explorer: &Explorer) {
        page.checked("#heat", explorer.view.heat);
    }
}

impl Explorer {
    pub(in crate::explorer) fn flat_sheets(&self) -> Option<&Sheets> {
        FlatPanel::standing(self).over(&self.document)
    }
}
