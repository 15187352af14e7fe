//! Questioning the answer at one vertex: overruling it, asking whether it has to go, and asking where it may go.

mod alternatives;
mod contours;
mod region;
mod shading;
mod spared;

pub use alternatives::AlternativesJob;
pub use region::RegionJob;

use super::highlight::Highlight;
use super::html::Page;
use super::jobs::Slot;
use super::model::ids::VertexId;
use super::model::lesson::Topic;
use super::model::marks::{Mark, Marks};
use super::spelling::spelled_enum;
use super::{Action, Explorer};

spelled_enum! {
    /// All but the last two are about the selected vertex.
    WhatIfAction { Keep = "keep", Drop = "drop", Unmark = "unmark", Region = "region", ClearMarks = "clear", DropSpared = "drop-spared" }
}

#[derive(Default)]
pub struct WhatIfState {
    alternatives: Slot<AlternativesJob>,
    shows_region: bool,
    region: Slot<RegionJob>,
}

impl Explorer {
    pub(super) fn act_on_what_if(&mut self, action: WhatIfAction) {
        match action {
            WhatIfAction::Keep => self.mark(Some(Mark::Keep)),
            WhatIfAction::Drop => self.mark(Some(Mark::Drop)),
            WhatIfAction::Unmark => self.mark(None),
            WhatIfAction::Region if self.region_vertex().is_some() => self.hide_region(),
            WhatIfAction::Region => self.show_region(),
            WhatIfAction::DropSpared => self.drop_spared(),
            WhatIfAction::ClearMarks => self.edit(None, |document| document.marks = Marks::default()),
        }
    }

    /// The selected vertex, if it is one that can be asked about.
    fn questioned(&self) -> Option<VertexId> {
        let vertex = self.selected().and_then(Highlight::vertex)?;
        (vertex.track < 2 && !self.document.simplify && self.teaches(Topic::WhatIf)).then_some(vertex)
    }

    fn mark(&mut self, mark: Option<Mark>) {
        if let Some(vertex) = self.questioned() {
            self.edit(None, |document| document.marks.set(vertex, mark));
        }
    }

    pub(super) fn toggle_mark(&mut self, mark: Mark) {
        let has_it = self.questioned().is_some_and(|vertex| self.document.marks.of(vertex) == Some(mark));
        self.mark((!has_it).then_some(mark));
    }
}

pub fn bind(page: &mut Page, explorer: &Explorer) {
    spared::bind(page, explorer);
    page.show(Action::WhatIf(WhatIfAction::ClearMarks), explorer.document.is_overruled());
    page.flag("#question", "data-overruled", explorer.document.is_overruled());
    page.show("#vertex-tools", explorer.questioned().is_some());
    let Some(vertex) = explorer.questioned() else { return };
    page.prose("#vertex-name", &explorer.document.vertex_of(vertex.track, vertex.index));
    let degrees = explorer.document.degrees(vertex);
    page.show("#open-street-map", degrees.is_some());
    if let Some([longitude, latitude]) = degrees {
        let address = format!(
            "https://www.openstreetmap.org/?mlat={latitude:.6}&mlon={longitude:.6}#map=18/{latitude:.6}/{longitude:.6}"
        );
        page.attribute("#open-street-map", "href", address);
    }
    for (action, mark) in
        [(WhatIfAction::Keep, Some(Mark::Keep)), (WhatIfAction::Drop, Some(Mark::Drop)), (WhatIfAction::Unmark, None)]
    {
        page.attribute(Action::WhatIf(action), "aria-pressed", explorer.document.marks.of(vertex) == mark);
    }
    page.attribute(Action::WhatIf(WhatIfAction::Region), "aria-pressed", explorer.what_if.shows_region);
}
