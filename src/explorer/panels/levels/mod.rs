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
        let job = LevelsJob { document: explorer.asked(), top: top(explorer).min(MOST_LEVELS - 1) };
        Some((job, &explorer.panels.levels.levels))
    }

    fn bind(page: &mut Page, explorer: &Explorer) {
        let is_overview = Self::standing(explorer).latest().is_some_and(|(_, levels)| levels.is_overview);
        let remark = match top(explorer) {
            _ if is_overview && !explorer.document.is_long() => "There is too much red to draw here: lower k.".into(),
            MOST_LEVELS.. => format!("The lowest {MOST_LEVELS} levels are shown."),
            _ if is_overview => "Pale red is what the route’s drops can reach. Dashed blue is on a ramp.".into(),
            _ => "Pale red is what a route can reach. Dashed blue is on a ramp.".into(),
        };
        page.text("#levels-remark", remark);
    }
}

/// On long curves red is drawn for the route's drops, so there is nothing to see above the route.
fn top(explorer: &Explorer) -> usize {
    let on_route = explorer.shown_walk().map_or(0, |walk| walk.last().spot[2].ceil() as usize);
    if explorer.document.is_long() { on_route } else { explorer.ceiling() }
}
