//! The levels side by side: each is the classical diagram again, with its own red.

mod job;
mod picture;

use super::PanelFeature;
use crate::explorer::Explorer;
use crate::explorer::html::Page;
use crate::explorer::input::{Picture, Refusal, Typed};
use crate::explorer::jobs::Slot;
use crate::explorer::spelling::Never;
use job::LevelsJob;

/// More would be too small to read.
const MOST_LEVELS: usize = 12;

#[derive(Default)]
pub struct LevelsPanel {
    levels: Slot<LevelsJob>,
}

impl PanelFeature for LevelsPanel {
    type Action = Never;
    type Field = Never;
    type Job = LevelsJob;
    const PICTURE: Option<&'static dyn Picture> = Some(&picture::LevelsPicture);

    fn act(_: &mut Explorer, _: Never) {}

    fn enter(_: &mut Explorer, field: Never, _: &Typed) -> Result<(), Refusal> {
        match field {}
    }

    fn work(explorer: &Explorer) -> Option<(LevelsJob, &Slot<LevelsJob>)> {
        let job = LevelsJob { document: explorer.asked(), top: explorer.ceiling().min(MOST_LEVELS - 1) };
        Some((job, &explorer.panels.levels.levels))
    }

    fn bind(page: &mut Page, explorer: &Explorer) {
        let is_overview = Self::standing(explorer).latest().is_some_and(|(_, levels)| levels.is_overview);
        let remark = match explorer.ceiling() {
            _ if is_overview => "These curves are too long for the red to be drawn here.".into(),
            MOST_LEVELS.. => format!("The lowest {MOST_LEVELS} levels are shown."),
            _ => "Pale red is what a route can reach. Dashed blue is on a ramp.".into(),
        };
        page.text("#levels-remark", remark);
    }
}
