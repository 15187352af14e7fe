//! The panels that open below the diagram, one at a time.

mod adjust;
mod algorithm;
mod chart;
mod critical;
mod feature;
mod findings;
mod flat;
mod levels;
mod many;
mod table;

pub use algorithm::Recording;
pub use many::RowsJob;

use super::html::Page;
use super::input::{Picture, Refusal, Typed};
use super::jobs::{Failure, Runnable, Status};
use super::model::view::Panel;
use super::spelling::{OneOf, Spelling, spelled_enum};
use super::{Action, Dialog, Explorer};
use feature::{PanelFeature, panels};

panels! {
    Findings = "findings" => findings::FindingsPanel,
    Chart = "chart" => chart::ChartPanel,
    Levels = "levels" => levels::LevelsPanel,
    Flat = "flat" => flat::FlatPanel,
    Critical = "critical" => critical::CriticalPanel,
    Algorithm = "algorithm" => algorithm::AlgorithmPanel,
    Table = "table" => table::TablePanel,
    Adjust = "adjust" => adjust::AdjustPanel,
    Many = "many" => many::ManyPanel,
}

impl Explorer {
    pub(super) fn toggle_panel(&mut self, panel: Panel) {
        self.view.panel = (self.view.panel != Some(panel)).then_some(panel);
        self.pause_panels();
        self.deselect_place();
    }

    /// For the open panel, and for the one that an export waits for.
    pub(super) fn panel_jobs(&self) -> impl Iterator<Item = PanelJob> {
        let exported = self.exported_panel().filter(|&panel| Some(panel) != self.view.panel);
        // The dialog warns of bad vertices that the cleaned curves still have.
        let warning = Some(Panel::Findings)
            .filter(|&panel| self.is_open(Dialog::Export) && ![self.view.panel, exported].contains(&Some(panel)));
        [self.view.panel, exported, warning].into_iter().flatten().filter_map(|panel| self.panel_job(panel))
    }

    /// What a panel says where its result would be.
    fn excuse_for(&self, panel: Panel) -> &'static str {
        let is_coming = self.panel_status(panel).is_some_and(Status::is_awaited)
            && self.answer_standing().status.failure().is_none();
        if is_coming { "Computing…" } else { "Not computed." }
    }
}

pub fn bind(page: &mut Page, explorer: &Explorer) {
    let open = explorer.view.panel;
    let status = open.and_then(|panel| explorer.panel_status(panel));
    for &panel in Panel::ALL {
        let (section, is_open) = (format!("#panel-{}", panel.spelling()), open == Some(panel));
        page.attribute(Action::TogglePanel(panel), "aria-expanded", is_open);
        let is_lagging = is_open && status == Some(Status::Lagging);
        page.flag(section.clone(), "data-lagging", is_lagging && explorer.dims(panel) && explorer.dims_what_lags());
        page.show(section, is_open);
    }
    let is_own_data = !explorer.document.tracks[0].name().is_empty() || !explorer.document.steps.is_empty();
    page.show("#adjust-tab", is_own_data || open == Some(Panel::Adjust));
    many::bind_outside(page, explorer);
    let failure = status.and_then(Status::failure);
    page.show("#panel-failure", failure.is_some());
    page.text("#panel-failure span", failure.map_or(String::new(), |reason| format!("Not computed: {reason}.")));
    page.show("#panel-failure button", failure.is_some_and(Failure::is_worth_retrying));
    page.attribute("html", "data-panel", open.map_or(String::new(), |panel| panel.spelling()));
    if let Some(panel) = open {
        explorer.bind_panel(page, panel);
    }
}
