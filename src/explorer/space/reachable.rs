//! The reached cells, intervals and points in the part of the diagram that is in view.

use super::SMALLEST_REACHED_CELL;
use super::additions::Additions;
use crate::diagram::{Event, Place, Reached};
use crate::error::Error;
use crate::explorer::Explorer;
use crate::explorer::answer::trace_document;
use crate::explorer::highlight::Highlight;
use crate::explorer::jobs::{Failure, Job, Status, is_hand_sized};
use crate::explorer::model::document::{Document, point};
use crate::explorer::model::projector::Projector;
use crate::solver::{Progress, Rules};
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;

/// About a second's work to get to the view.
const MOST_EVENTS: usize = 4_000_000;
/// In view, to find the additions among.
const MOST_REACHED: usize = 200_000;

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct InView {
    /// The first and last vertex of X and of Y.
    pub window: [[usize; 2]; 2],
    pub ground: usize,
    pub top: usize,
    /// More cells than this could not be told apart.
    pub most_cells: usize,
}

impl InView {
    pub fn new(projector: &Projector, top: usize) -> Self {
        // Reached cells lie over one another, so the smaller they are, the sooner their outlines are a smear.
        let most_cells = (projector.cell_size().round().powi(2) as usize).clamp(400, 3_000);
        Self {
            window: projector.window([projector.ground, projector.extent[2]]),
            ground: projector.ground as usize,
            top,
            most_cells,
        }
    }

    pub fn shows(&self, place: Place, rules: Rules) -> bool {
        let [[left, right], [bottom, top]] = self.window;
        place.a >= left
            && place.i <= right
            && place.b >= bottom
            && place.j <= top
            && place.h >= self.ground
            && place.far_corner(rules).h <= self.top
    }
}

#[derive(Serialize, Deserialize)]
pub struct Reachable {
    /// `None` where there is too much to work out.
    pub additions: Option<Additions>,
    /// Intervals and points in the paper's order: all of them, or none where they are too many to hand over.
    pub reached: Vec<Reached>,
}

impl Reachable {
    pub fn find(&self, place: Place) -> Option<Reached> {
        let index = self.reached.binary_search_by_key(&place, |reached| reached.place).ok()?;
        Some(self.reached[index])
    }

    /// An interval or point, then the one that it is reached from, and so on to a starting point or out of view.
    pub fn chain(&self, place: Place) -> Vec<Reached> {
        std::iter::successors(self.find(place), |reached| self.find(reached.source?)).collect()
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ReachableJob {
    document: Document,
    in_view: InView,
}

impl AsRef<Document> for ReachableJob {
    fn as_ref(&self) -> &Document {
        &self.document
    }
}

impl Job for ReachableJob {
    type Output = Reachable;
    const DOING: &str = "Finding what is reachable";

    fn is_light(&self) -> bool {
        is_hand_sized(&self.document)
    }

    fn run(&self, progress: Progress) -> Result<Reachable, Failure> {
        Ok(collect(&self.document, self.in_view, progress)?)
    }

    fn deliver(self, explorer: &mut Explorer, serial: u64, result: Result<Reachable, Failure>) {
        explorer.space.reachable.put(self, serial, result);
    }
}

impl Explorer {
    /// `None` where the diagram has no use for one.
    fn wanted_reachable(&self) -> Option<ReachableJob> {
        // On long curves it takes long, and the usual picture needs it only to trace a selected place back.
        let has_use =
            !self.shown().is_long() || self.draws_rivals() || self.selected().and_then(Highlight::place).is_some();
        let projector = has_use.then(|| self.diagram_projector())?;
        (projector.cell_size() >= SMALLEST_REACHED_CELL && !self.is_stepping() && !self.is_view_out_of_reach())
            .then(|| ReachableJob { document: self.asked(), in_view: InView::new(&projector, self.highest_drawn()) })
    }

    /// Whether the algorithm, which has to begin at the start, would take too long to get to what is in view.
    pub(super) fn is_view_out_of_reach(&self) -> bool {
        let (in_view, [x, y]) = (InView::new(&self.diagram_projector(), self.highest_drawn()), self.shown().curves());
        // About so many cells of a column are free, where edges are as long as the usual one.
        let sample = y.windows(2).step_by(y.len() / 16 + 1).map(|edge| point(edge[0]).distance(point(edge[1])));
        let band =
            sample.map(|length| (2.0 * self.shown().epsilon / length).clamp(1.0, y.len() as f64)).sum::<f64>() / 16.0;
        in_view.window[0][1].min(x.len()) as f64 * band * (in_view.top as f64 + 1.0).powi(2) > MOST_EVENTS as f64 / 10.0
    }

    pub(in crate::explorer) fn reachable_job(&self) -> Option<ReachableJob> {
        self.if_awaited(&self.space.reachable, self.wanted_reachable()?)
    }

    pub(in crate::explorer) fn reachable_status(&self) -> Option<Status<'_>> {
        Some(self.standing(&self.space.reachable, &self.wanted_reachable()?).status)
    }

    pub(in crate::explorer) fn reachable(&self) -> Option<&Reachable> {
        self.standing(&self.space.reachable, &self.wanted_reachable()?).over(self.shown())
    }
}

fn collect(document: &Document, in_view: InView, progress: Progress) -> Result<Reachable, Error> {
    let (mut reached, mut events, rules) = (Vec::new(), 0, document.rules());
    let is_too_much = |events: usize, reached: &[Reached]| events > MOST_EVENTS || reached.len() > MOST_REACHED;
    _ = trace_document(document, in_view.top, progress, |event| {
        events += 1;
        if let Event::Settled(next) | Event::Point { point: next, .. } = event {
            if next.place.i > in_view.window[0][1] || is_too_much(events, &reached) {
                return ControlFlow::Break(());
            }
            reached.extend(in_view.shows(next.place, rules).then_some(next));
        }
        ControlFlow::Continue(())
    })?;
    let additions = (!is_too_much(events, &reached)).then(|| Additions::of(&reached, rules.discrete));
    if additions.is_none() || reached.len() > 4 * in_view.most_cells {
        reached = Vec::new();
    }
    Ok(Reachable { additions, reached })
}
