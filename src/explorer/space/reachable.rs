//! The reached cells, intervals and points in the part of the diagram that is in view.

use super::SMALLEST_REACHED_CELL;
use crate::diagram::{Event, Place, Reached};
use crate::error::Error;
use crate::explorer::Explorer;
use crate::explorer::answer::trace_document;
use crate::explorer::jobs::{Failure, Job, Status, is_hand_sized};
use crate::explorer::model::camera::Projector;
use crate::explorer::model::document::Document;
use crate::solver::{Progress, Rules};
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;

/// About a second's work to get to the view.
const MOST_EVENTS: usize = 4_000_000;

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct InView {
    /// The first and last vertex of X and of Y.
    pub window: [[usize; 2]; 2],
    pub only_height: Option<usize>,
    /// A result that lags behind k may go higher.
    top: usize,
    /// More cells than this could not be told apart.
    pub most_cells: usize,
}

impl InView {
    pub fn new(projector: &Projector, only_height: Option<usize>) -> Self {
        // Reached cells lie over one another, so the smaller they are, the sooner their outlines are a smear.
        let most_cells = (projector.cell_size().round().powi(2) as usize).clamp(400, 3_000);
        Self {
            window: projector.window([0.0, projector.extent[2]]),
            only_height,
            top: projector.extent[2] as usize,
            most_cells,
        }
    }

    pub fn shows(&self, place: Place, rules: Rules) -> bool {
        let [[left, right], [bottom, top]] = self.window;
        let spans_height = |height| (place.h..=place.far_corner(rules).h).contains(&height);
        place.a >= left
            && place.i <= right
            && place.b >= bottom
            && place.j <= top
            && place.far_corner(rules).h <= self.top
            && self.only_height.is_none_or(spans_height)
    }
}

/// Each list is in the paper's order.
#[derive(Default, Serialize, Deserialize)]
pub struct Reachable {
    pub cells: Vec<Place>,
    pub intervals: Vec<Reached>,
    /// Each with whether it is an ending point.
    pub points: Vec<(Reached, bool)>,
    /// If so, the lists are empty.
    pub too_many: bool,
}

impl Reachable {
    pub fn find(&self, place: Place) -> Option<Reached> {
        if place.is_point() {
            return self
                .points
                .binary_search_by_key(&place, |(point, _)| point.place)
                .ok()
                .map(|index| self.points[index].0);
        }
        self.intervals.binary_search_by_key(&place, |interval| interval.place).ok().map(|index| self.intervals[index])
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
        let projector = self.diagram_projector();
        (projector.cell_size() >= SMALLEST_REACHED_CELL && !self.is_stepping()).then(|| ReachableJob {
            document: self.document.clone(),
            in_view: InView::new(&projector, self.only_height()),
        })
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
    let (mut reachable, mut events, rules) = (Reachable::default(), 0, document.rules());
    _ = trace_document(document, progress, |event| {
        match event {
            Event::Cell { cell, .. } if in_view.shows(cell, rules) => reachable.cells.push(cell),
            Event::Settled(interval) if in_view.shows(interval.place, rules) => reachable.intervals.push(interval),
            Event::Point { point, end } if in_view.shows(point.place, rules) => reachable.points.push((point, end)),
            Event::Settled(past) | Event::Point { point: past, .. } if past.place.i > in_view.window[0][1] => {
                return ControlFlow::Break(());
            }
            Event::Start { .. }
            | Event::Point { .. }
            | Event::Opened(_)
            | Event::Settled(_)
            | Event::Cell { .. }
            | Event::End { .. } => {}
        }
        events += 1;
        if events > MOST_EVENTS
            || reachable.cells.len().max(reachable.points.len()).max(reachable.intervals.len() / 2) > in_view.most_cells
        {
            reachable = Reachable { too_many: true, ..Reachable::default() };
            return ControlFlow::Break(());
        }
        ControlFlow::Continue(())
    })?;
    Ok(reachable)
}
