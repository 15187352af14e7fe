//! The reached cells, intervals and points in the part of the diagram that is in view.

use super::SMALLEST_REACHED_CELL;
use super::additions::Additions;
use crate::diagram::{Event, Place, Reached, trace};
use crate::error::Error;
use crate::explorer::Explorer;
use crate::explorer::answer::trace_document;
use crate::explorer::highlight::Highlight;
use crate::explorer::jobs::{Failure, Job, Status, is_hand_sized};
use crate::explorer::model::document::Document;
use crate::explorer::model::projector::Projector;
use crate::explorer::model::walk::Stop;
use crate::solver::{Constraints, Problem, Progress, Rules, Side};
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;

/// Intervals and points on the way to the view: about a second's work.
const MOST_EVENTS: usize = 1_500_000;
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
    /// Where the true start is too far away: a reachable grid point shortly before the view, to begin at.
    local_start: Option<Place>,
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
        Ok(collect(self, progress)?)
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
        if projector.cell_size() < SMALLEST_REACHED_CELL || self.is_stepping() || self.is_easing() {
            return None;
        }
        let (document, in_view) = (self.asked(), InView::new(&projector, self.highest_drawn()));
        if !self.is_view_out_of_reach() {
            return Some(ReachableJob { document, in_view, local_start: None });
        }
        let (start, top) = self.draws_rivals().then(|| self.route_through(&projector))??;
        Some(ReachableJob {
            document,
            in_view: InView { top: top.min(in_view.top), ..in_view },
            local_start: Some(start),
        })
    }

    /// The last reachable grid point beside the route before that comes into view, and one level more than it leaves on.
    fn route_through(&self, projector: &Projector) -> Option<(Place, usize)> {
        let (walk, reach) = self.drawn_walk().zip(self.drawn_reach())?;
        let is_in_view = |stop: &Stop| projector.size.to_rect().contains(projector.project(stop.spot));
        let (first, last) = (walk.stops.iter().position(is_in_view)?, walk.stops.iter().rposition(is_in_view)?);
        let grid_point = |stop: &Stop| {
            let line = stop.position[0] as usize;
            let span = reach.lines[0].line(line).iter().rfind(|span| span[0] <= stop.position[1])?;
            (span[0].ceil() <= span[1]).then(|| walk.terrain.place([[line; 2], [span[0].ceil() as usize; 2]]))
        };
        Some((walk.stops[..=first].iter().rev().find_map(grid_point)?, walk.stops[last].spot[2].ceil() as usize + 1))
    }

    /// Whether the algorithm, which has to begin at the start, would take too long to get to what is in view.
    pub(super) fn is_view_out_of_reach(&self) -> bool {
        let (in_view, [x, y]) = (InView::new(&self.diagram_projector(), self.highest_drawn()), self.shown().curves());
        // About so many cells of a column are free, where edges are as long as the usual one.
        let sample = y.windows(2).step_by(y.len() / 16 + 1).map(|edge| edge[0].distance(edge[1]));
        let band =
            sample.map(|length| (2.0 * self.shown().epsilon / length).clamp(1.0, y.len() as f64)).sum::<f64>() / 16.0;
        in_view.window[0][1].min(x.len()) as f64 * band * (in_view.top as f64 + 1.0).powi(2) > MOST_EVENTS as f64 / 4.0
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

/// Runs Algorithm 1 for the walks that leave one grid point, and shows `observe` what they reach.
fn trace_from(
    document: &Document,
    start: Place,
    top: usize,
    mut observe: impl FnMut(Reached) -> ControlFlow<()>,
) -> Result<ControlFlow<()>, Error> {
    let [x, y] = Side::BOTH.map(|side| document.kind.coordinates(&document.curve(side)[start.ends(side)[0]..]));
    let marks = if document.is_overruled() { document.marks.constraints() } else { Constraints::new() };
    let constraints = Side::BOTH.into_iter().fold(Constraints::new(), |constraints, side| {
        let shifted = |vertices: &[usize]| {
            Vec::from_iter(vertices.iter().filter_map(|vertex| vertex.checked_sub(start.ends(side)[0])))
        };
        constraints.keep(side, [0]).keep(side, shifted(marks.kept(side))).drop(side, shifted(marks.dropped(side)))
    });
    // Forced drops beyond the view need not be paid for, so the price stays 0.
    let problem = Problem { constraints, ..Problem::new(&x, &y, document.rules())? };
    let moved = |Place { i, j, a, b, h }| Place {
        i: i + start.i,
        j: j + start.j,
        a: a + start.i,
        b: b + start.j,
        h: h + start.h,
    };
    trace(&problem, top.saturating_sub(start.h), document.epsilon, &mut |event| match settled(event) {
        Some(next) => observe(Reached {
            place: moved(next.place),
            source: Some(moved(next.source.unwrap_or(next.place))),
            ..next
        }),
        None => ControlFlow::Continue(()),
    })
}

fn settled(event: Event) -> Option<Reached> {
    if let Event::Settled(next) | Event::Point { point: next, .. } = event { Some(next) } else { None }
}

fn collect(
    &ReachableJob { ref document, in_view, local_start }: &ReachableJob,
    progress: Progress,
) -> Result<Reachable, Error> {
    let (mut reached, mut events, rules) = (Vec::new(), 0, document.rules());
    let is_too_much = |events: usize, reached: &[Reached]| events > MOST_EVENTS || reached.len() > MOST_REACHED;
    let mut observe = |next: Reached| {
        events += 1;
        if next.place.i > in_view.window[0][1] || is_too_much(events, &reached) {
            return ControlFlow::Break(());
        }
        let is_local_start = next.source == Some(next.place);
        reached.extend((in_view.shows(next.place, rules) && !is_local_start).then_some(next));
        ControlFlow::Continue(())
    };
    _ = match local_start {
        Some(start) => trace_from(document, start, in_view.top, observe)?,
        None => trace_document(document, in_view.top, progress, |event| {
            settled(event).map_or(ControlFlow::Continue(()), &mut observe)
        })?,
    };
    let additions = (!is_too_much(events, &reached)).then(|| Additions::of(&reached, rules.discrete));
    if additions.is_none() || reached.len() > 4 * in_view.most_cells {
        reached = Vec::new();
    }
    Ok(Reachable { additions, reached })
}
