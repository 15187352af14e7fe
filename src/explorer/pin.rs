//! A state that is pinned, and stays as a ghost in the pictures while the user tries something else.

use super::drawing::figure::{Figure, Symbol};
use super::drawing::shape::Pen;
use super::html::Page;
use super::jobs::{Failure, Job, Slot, is_hand_sized};
use super::model::document::Document;
use super::model::frame::Mapping;
use super::model::position::Position;
use super::model::view::Panel;
use super::spelling::spelled_enum;
use super::words::lengths::Lengths;
use super::{Action, Explorer};
use crate::solver::{Progress, Side};
use serde::{Deserialize, Serialize};

/// Of the gap along the walk. It is more than the plot has pixels.
const COLUMNS: usize = 1200;
/// The chart's ghost goes so far, or to the pinned k.
const LEAST_CHARTED: usize = 10;

spelled_enum! {
    PinAction { Toggle = "toggle" }
}

pub struct Pinned {
    document: Document,
    distance: f64,
    /// What was kept of X and of Y.
    kept: [Vec<Position>; 2],
    /// The widest gap in each of even shares of the walk.
    pub gaps: Vec<f64>,
}

#[derive(Default)]
pub struct PinState {
    pinned: Option<Pinned>,
    profile: Slot<PinJob>,
}

/// The distance for each k of the pinned curves.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct PinJob(Document);

impl AsRef<Document> for PinJob {
    fn as_ref(&self) -> &Document {
        &self.0
    }
}

impl Job for PinJob {
    type Output = Vec<f64>;
    const DOING: &str = "Charting the pinned state";

    fn is_light(&self) -> bool {
        is_hand_sized(&self.0)
    }

    fn run(&self, progress: Progress) -> Result<Vec<f64>, Failure> {
        Ok(self.0.problem(progress)?.profile(self.0.k)?)
    }

    fn deliver(self, explorer: &mut Explorer, serial: u64, result: Result<Vec<f64>, Failure>) {
        explorer.pin.profile.put(self, serial, result);
    }
}

impl Explorer {
    pub(super) fn act_on_pin(&mut self, PinAction::Toggle: PinAction) {
        let solved = self.answer_standing().current().filter(|_| self.pin.pinned.is_none());
        self.pin.pinned = solved.map(|solved| {
            let (document, walk) = (solved.document.clone(), solved.walk.as_ref());
            let is_kept = |side: Side, index: &usize| {
                walk.is_none_or(|walk| walk.dropped[side as usize].binary_search(index).is_err())
            };
            let kept = Side::BOTH.map(|side| {
                (0..document.counts()[side as usize])
                    .filter(|index| is_kept(side, index))
                    .map(|index| document.position_on(side, index))
                    .collect()
            });
            let gaps = walk.map(|walk| walk.widest_gaps(COLUMNS)).unwrap_or_default();
            Pinned { document, distance: solved.answer.optimum.distance, kept, gaps }
        });
    }

    /// Unless the curves have since been given another dimension, or other axes, in which it would mean nothing.
    pub(super) fn pinned(&self) -> Option<&Pinned> {
        let measure = |document: &Document| (document.kind, document.placement(0).axes);
        self.pin.pinned.as_ref().filter(|pinned| measure(&pinned.document) == measure(&self.document))
    }

    fn wanted_pin_job(&self) -> Option<PinJob> {
        let document = &self
            .pinned()
            .filter(|pinned| self.view.panel == Some(Panel::Chart) && !pinned.document.simplify)?
            .document;
        Some(PinJob(Document { k: document.k.max(LEAST_CHARTED), ..document.clone() }))
    }

    pub(super) fn pin_job(&self) -> Option<PinJob> {
        self.if_awaited(&self.pin.profile, self.wanted_pin_job()?)
    }

    pub(super) fn pinned_profile(&self) -> Option<&[f64]> {
        self.standing(&self.pin.profile, &self.wanted_pin_job()?).current().map(Vec::as_slice)
    }

    pub(super) fn draw_pinned_curves(&self, figure: &mut Figure, mapping: Mapping) {
        for (kept, colour) in self.pinned().iter().flat_map(|pinned| &pinned.kept).zip(figure.palette.tracks) {
            figure.line(
                kept.iter().map(|&at| mapping.to_screen(at)),
                Pen::new(colour.mixed(figure.palette.soft, 0.5).faded(0.25), 6.0),
            );
            figure.shows([Symbol::Pinned]);
        }
    }
}

pub fn bind(page: &mut Page, explorer: &Explorer) {
    let (button, pinned) = (Action::Pin(PinAction::Toggle), explorer.pin.pinned.as_ref());
    page.show(button, pinned.is_some() || explorer.has_history());
    page.attribute(button, "aria-pressed", pinned.is_some());
    page.show("#pinned", pinned.is_some());
    page.show("#pinned-key", explorer.pinned().is_some());
    if let Some(Pinned { document, distance, .. }) = pinned {
        page.prose(
            "#pinned",
            &format!("Pinned: {} at k = {}", Lengths::new(document, Some(*distance)).needed(*distance), document.k),
        );
    }
}
