//! What the answer has found: why the distance is what it is, what is dropped, and the gap along the walk.

mod causes;
mod job;
mod list;
mod plot;
mod words;

use super::PanelFeature;
use crate::explorer::Explorer;
use crate::explorer::html::Page;
use crate::explorer::input::{Picture, Refusal, Typed};
use crate::explorer::jobs::Slot;
use crate::explorer::model::document::Document;
use crate::explorer::model::view::Panel;
use crate::explorer::model::walk::Stop;
use crate::explorer::spelling::{Never, spelled_enum};
use job::AccountJob;

spelled_enum! {
    /// The numbers are those of causes.
    FindingsAction { Remedy(cause: usize) = "remedy", RemedyAll = "all", Show(cause: usize) = "show", Sort = "sort" }
}

#[derive(Default)]
pub struct FindingsPanel {
    account: Slot<AccountJob>,
    /// Whether the dropped vertices are listed by how far off they are, and not along the walk.
    is_furthest_first: bool,
}

impl PanelFeature for FindingsPanel {
    type Action = FindingsAction;
    type Field = Never;
    type Job = AccountJob;
    const PICTURE: Option<&'static dyn Picture> = Some(&plot::GapPlot);
    const WAITS_FOR_REST: bool = true;

    fn act(explorer: &mut Explorer, action: FindingsAction) {
        match action {
            FindingsAction::Remedy(cause) => explorer.apply_remedies(Some(cause)),
            FindingsAction::RemedyAll => explorer.apply_remedies(None),
            FindingsAction::Show(cause) => explorer.show_cause(cause),
            FindingsAction::Sort => explorer.panels.findings.is_furthest_first ^= true,
        }
    }

    fn enter(_: &mut Explorer, field: Never, _: &Typed) -> Result<(), Refusal> {
        match field {}
    }

    /// It is about the distance, so ε is no part of it.
    fn work(explorer: &Explorer) -> Option<(AccountJob, &Slot<AccountJob>)> {
        let distance = explorer.final_answer().filter(|_| !explorer.document.simplify)?.answer.optimum.distance;
        let document = Document { epsilon: 0.0, follow: false, ..explorer.shown().clone() };
        Some((AccountJob { document, distance }, &explorer.panels.findings.account))
    }

    fn bind(page: &mut Page, explorer: &Explorer) {
        causes::bind(page, explorer);
        list::bind(page, explorer);
    }

    /// The list and the plot are the answer's, and the causes are dimmed by themselves.
    fn is_filling_in(_: &Explorer) -> bool {
        true
    }
}

impl Explorer {
    /// While this panel or the table of many curves is open, the pictures mark it too.
    pub(in crate::explorer) fn marked_bottleneck(&self) -> Option<Stop> {
        let walk = self
            .solved_walk()
            .filter(|walk| walk.complete && matches!(self.view.panel, Some(Panel::Findings | Panel::Many)))?;
        Some(walk.stops[walk.bottleneck()])
    }
}
