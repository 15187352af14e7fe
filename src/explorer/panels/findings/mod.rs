//! What the answer has found: why the distance is what it is, what is dropped, and the gap along the walk.

mod cause;
mod diagnosis;
mod list;
mod plot;
mod stretches;

use super::PanelAction;
use super::PanelFeature;
use crate::explorer::html::Page;
use crate::explorer::input::{Picture, Refusal, Typed};
use crate::explorer::jobs::Slot;
use crate::explorer::model::document::Document;
use crate::explorer::model::marks::Marks;
use crate::explorer::model::view::Panel;
use crate::explorer::model::walk::Stop;
use crate::explorer::spelling::{Never, spelled_enum};
use crate::explorer::{Action, Explorer};
use cause::Cause;
use diagnosis::DiagnosisJob;

spelled_enum! {
    FindingsAction { Remedy = "remedy" }
}

#[derive(Default)]
pub struct FindingsPanel {
    diagnosis: Slot<DiagnosisJob>,
}

impl PanelFeature for FindingsPanel {
    type Action = FindingsAction;
    type Field = Never;
    type Job = DiagnosisJob;
    const PICTURE: Option<&'static dyn Picture> = Some(&plot::GapPlot);
    const WAITS_FOR_REST: bool = true;

    fn act(explorer: &mut Explorer, action: FindingsAction) {
        match action {
            FindingsAction::Remedy => {
                if let Some(cause) = explorer.cause().cloned() {
                    let mut mended = explorer.document.clone();
                    cause.mend(&mut mended);
                    explorer.adopt_prepared(mended);
                }
            }
        }
    }

    fn enter(_: &mut Explorer, field: Never, _: &Typed) -> Result<(), Refusal> {
        match field {}
    }

    /// It is about the distance, so ε is no part of it. Marks are the user's own explanation.
    fn work(explorer: &Explorer) -> Option<(DiagnosisJob, &Slot<DiagnosisJob>)> {
        let document = Some(&explorer.document).filter(|document| !document.simplify && !document.is_overruled())?;
        let optimum = explorer.solved()?.answer.optimum;
        let document = Document { epsilon: 0.0, follow: false, marks: Marks::default(), ..document.clone() };
        Some((DiagnosisJob { document, distance: optimum.distance }, &explorer.panels.findings.diagnosis))
    }

    fn bind(page: &mut Page, explorer: &Explorer) {
        let cause = explorer.cause();
        let is_awaited = explorer.panel_status(Panel::Findings).is_some_and(|status| status.is_awaited());
        let sentence = match cause {
            Some(cause) => cause.sentence(&explorer.document, &explorer.lengths()),
            None if is_awaited => "Looking for the cause…".into(),
            None => explorer.skipped_by_shortcuts().unwrap_or_default(),
        };
        page.prose("#cause", &sentence);
        let (button, remedy) =
            (Action::InPanel(PanelAction::Findings(FindingsAction::Remedy)), cause.and_then(Cause::remedy));
        page.show(button, remedy.is_some());
        page.text(button, remedy.unwrap_or_default());
        list::bind(page, explorer);
    }

    /// The list and the plot are the answer's, and a sentence that lags is not shown.
    fn is_filling_in(_: &Explorer) -> bool {
        true
    }
}

impl Explorer {
    fn cause(&self) -> Option<&Cause> {
        FindingsPanel::standing(self).current().filter(|_| !self.is_lagging())?.as_ref()
    }

    fn skipped_by_shortcuts(&self) -> Option<String> {
        let skipped = Some(self.dropped_from(1).len()).filter(|&skipped| skipped > self.document.k)?;
        let (skipped, all) = (self.document.count_of(skipped), self.document.counts()[1]);
        (self.document.rules().counts_shortcuts).then(|| {
            format!("A shortcut counts once however long it is, so it may skip good stretches too. These skip {skipped} of {all}.")
        })
    }

    /// While the panel is open, the pictures mark it too.
    pub(in crate::explorer) fn marked_bottleneck(&self) -> Option<Stop> {
        let walk = self.solved_walk().filter(|walk| walk.complete && self.view.panel == Some(Panel::Findings))?;
        Some(walk.stops[walk.bottleneck()])
    }
}
