//! Which cells, intervals and points are shown, and how strongly. Detail drops by itself where there is too much.

use super::SMALLEST_REACHED_CELL;
use super::additions::Additions;
use super::areas::{self, Areas};
use super::reachable::{InView, Reachable};
use crate::diagram::{Event, Place, Reached};
use crate::explorer::Explorer;
use crate::explorer::drawing::paths::thinned;
use crate::explorer::model::area::Reach;
use crate::explorer::model::camera::Spot;
use crate::explorer::model::document::Document;
use crate::explorer::model::free_space::Gauge;
use crate::explorer::model::lesson::Topic;
use crate::explorer::model::projector::Projector;
use crate::explorer::model::view::Detail;
use crate::explorer::model::walk::Walk;
use crate::explorer::panels::Recording;
use crate::solver::{Rules, Side};
use kurbo::Size;

/// Below this many pixels a cell, the route is only a line.
const SMALLEST_CELL: f64 = 2.5;
const TOO_DENSE: &str = "Cells with other drops than the route’s are too many to draw here: zoom in, or lower k.";

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Weight {
    /// One of a crowd.
    Faint,
    /// Beside the route.
    Plain,
    /// The route, or the algorithm's present step.
    Bold,
}

pub struct Parts {
    pub projector: Projector,
    pub cells: Vec<(Place, Weight)>,
    pub intervals: Vec<(Reached, Weight)>,
    /// Starting points, and the reached points of a discrete variant.
    pub points: Vec<(Reached, Weight)>,
    /// For long curves, what is reachable.
    pub areas: Option<Areas>,
    /// The corners of the blue line, as far as it is in view.
    pub route: Vec<Spot>,
    /// What is left out, and after a colon what to do about it.
    pub omission: Option<&'static str>,
    rules: Rules,
    in_view: InView,
}

impl Parts {
    pub fn of(explorer: &Explorer, size: Size) -> Self {
        let (projector, rules) = (explorer.projector(size), explorer.shown().rules());
        let in_view = InView::new(&projector, explorer.highest_drawn());
        let reach = explorer.drawn_reach();
        let mut parts = Self {
            areas: reach.map(|reach| Areas::of(reach, &projector, explorer.only_height())),
            route: route_in_view(explorer, &projector),
            projector,
            cells: Vec::new(),
            intervals: Vec::new(),
            points: Vec::new(),
            omission: None,
            rules,
            in_view,
        };
        if let Some(recording) = explorer.recording() {
            parts.add_steps(recording, explorer.step_number());
        }
        let cell_size = parts.projector.cell_size();
        if let Some((reach, walk)) = reach.zip(explorer.drawn_walk()) {
            parts.add_reach(reach, walk);
        } else if cell_size < SMALLEST_CELL {
            parts.omission = Some("An overview, without the cells: zoom in to see them.");
        } else if let Some(walk) = explorer.drawn_walk() {
            parts.add_route(explorer, walk);
        }
        if let Some(terrain) = explorer.hand_terrain() {
            parts.cells.extend(terrain.cells().take(in_view.most_cells).map(|cell| (cell, Weight::Bold)));
        }
        parts.cells.extend(explorer.counted_cells().into_iter().map(|cell| (cell, Weight::Bold)));
        if parts.omission.is_none() && !explorer.is_stepping() && explorer.draws_rivals() {
            parts.add_others(explorer);
        } else if explorer.can_stretch() && explorer.drawn_walk().is_some() {
            parts.omission = Some(match (reach, parts.projector.stretch.is_even()) {
                (None, _) => {
                    "What is reachable here is too intricate to draw, so red is drawn along the route alone, close up."
                }
                (_, true) => "Red is all that the walkers can get to with the route’s drops.",
                (_, false) => "The axes are stretched. Red is all that the walkers can get to with the route’s drops.",
            });
        }
        if !explorer.teaches(Topic::Red) {
            parts.intervals.clear();
        }
        if !explorer.teaches(Topic::Route) {
            parts.points.clear();
        }
        parts.tidy(explorer.only_height());
        parts
    }

    pub fn has(&self, place: Place) -> bool {
        let mut red = self.intervals.iter().chain(&self.points);
        self.cells.iter().any(|cell| cell.0 == place) || red.any(|(reached, _)| reached.place == place)
    }

    /// Leaves the strongest of each place in view. With one height, that is what lies on that level or arrives there.
    fn tidy(&mut self, only_height: Option<usize>) {
        let (rules, in_view) = (self.rules, self.in_view);
        let is_shown = |place: Place| {
            in_view.shows(place, rules) && only_height.is_none_or(|height| place.far_corner(rules).h == height)
        };
        self.cells.sort_by(|a, b| (a.0, b.1).cmp(&(b.0, a.1)));
        self.cells.dedup_by_key(|&mut (place, _)| place);
        self.cells.retain(|&(place, _)| is_shown(place));
        for list in [&mut self.intervals, &mut self.points] {
            list.sort_by(|a, b| (a.0.place, b.1).cmp(&(b.0.place, a.1)).then(a.0.from.total_cmp(&b.0.from)));
            list.dedup_by_key(|(reached, _)| reached.place);
            list.retain(|(reached, _)| is_shown(reached.place));
        }
    }

    /// The route's cells are there to be pointed at. The area is what is painted.
    fn add_reach(&mut self, reach: &Reach, walk: &Walk) {
        if self.projector.cell_size() < SMALLEST_REACHED_CELL {
            return;
        }
        let red = areas::intervals(reach, &walk.terrain, &self.projector, self.rules.discrete);
        let list = if self.rules.discrete { &mut self.points } else { &mut self.intervals };
        list.extend(red.into_iter().map(|reached| (reached, Weight::Plain)));
        let cells = walk.cells.iter().filter(|cell| cell.is_cell() && !self.rules.discrete);
        self.cells
            .extend(cells.filter(|&&cell| self.in_view.shows(cell, self.rules)).map(|&cell| (cell, Weight::Bold)));
    }

    fn add_route(&mut self, explorer: &Explorer, walk: &Walk) {
        let (document, rules, in_view) = (explorer.shown(), self.rules, self.in_view);
        for (index, stop) in walk.stops.iter().enumerate().take(if rules.discrete { usize::MAX } else { 1 }) {
            let place = Place::point(stop.spot[0] as usize, stop.spot[1] as usize, stop.spot[2] as usize);
            let point = Reached { place, from: 0.0, to: 0.0, source: (index > 0).then_some(place) };
            self.points.extend(in_view.shows(place, rules).then_some((point, Weight::Bold)));
        }
        if rules.discrete {
            return;
        }
        let reachable = explorer.reachable().filter(|reachable| !reachable.reached.is_empty());
        let gauge = Gauge::new(document.curves(), document.epsilon);
        let mut entered: Option<Reached> = None;
        for (index, &cell) in walk.cells.iter().enumerate().filter(|(_, cell)| in_view.shows(**cell, rules)) {
            self.cells.extend(cell.is_cell().then_some((cell, Weight::Bold)));
            if let Some(reachable) = reachable {
                let sides = Side::BOTH.into_iter().flat_map(|side| [cell.entry(side), cell.exit(side, rules)]);
                let reached = sides.filter(|side| !side.is_point()).filter_map(|side| reachable.find(side));
                self.intervals.extend(reached.map(|interval| (interval, Weight::Bold)));
            } else if let Some(&next) = walk.cells.get(index + 1).filter(|&&next| next != cell) {
                // Without the whole diagram: what is reachable, along this route, of the side that it leaves by.
                let place = Side::BOTH
                    .into_iter()
                    .map(|side| (cell.exit(side, rules), next.entry(side)))
                    .find(|(exit, entry)| exit == entry && !exit.is_point());
                entered = place.and_then(|(place, _)| {
                    let [from, to] = gauge.cell(document.curves(), place).free_interval(gauge.radius * (1.0 + 1e-9))?;
                    let behind = entered
                        .filter(|entered| entered.place == cell.entry(place.edge_on()))
                        .map_or(0.0, |entered| entered.from);
                    Some(Reached { place, from: from.max(behind).min(to), to, source: None })
                });
                self.intervals.extend(entered.map(|interval| (interval, Weight::Bold)));
            }
        }
    }

    fn add_others(&mut self, explorer: &Explorer) {
        if explorer.diagram_projector().cell_size() < SMALLEST_REACHED_CELL {
            self.omission = Some("Cells with other drops than the route’s are too small to draw: zoom in for them.");
            return;
        }
        if explorer.is_view_out_of_reach() {
            self.omission = Some("On curves this dense, the rivals are those that leave the route near this view.");
        }
        let Some(reachable) = explorer.reachable() else { return };
        let fitting = reachable.additions.as_ref().filter(|additions| additions.cells.len() <= self.in_view.most_cells);
        let Some(additions) = fitting else {
            self.omission = Some(TOO_DENSE);
            return;
        };
        self.add_additions(additions);
        if explorer.only_height().is_some() {
            self.add_level(reachable);
        }
        if explorer.view.detail == Detail::Every {
            self.add_every_cell(explorer.shown(), reachable);
        } else if self.in_view.top < explorer.ceiling()
            && self.omission.is_none()
            && explorer.only_height().is_none()
            && explorer.cost() != Some(0)
        {
            self.omission = Some("The route needs no more height, so higher levels are not drawn.");
        }
    }

    fn add_additions(&mut self, additions: &Additions) {
        self.cells.extend(additions.cells.iter().map(|&cell| (cell, Weight::Plain)));
        self.intervals.extend(additions.intervals.iter().map(|&interval| (interval, Weight::Plain)));
        self.points.extend(additions.points.iter().map(|&point| (point, Weight::Plain)));
    }

    /// One level has all its own red, also where a lower one has it too.
    fn add_level(&mut self, reachable: &Reachable) {
        let rules = self.rules;
        for &reached in reachable.reached.iter().filter(|reached| reached.place.far_corner(rules).h == reached.place.h)
        {
            if !reached.place.is_point() {
                self.intervals.push((reached, Weight::Plain));
            } else if rules.discrete || reached.source.is_none() {
                self.points.push((reached, Weight::Plain));
            }
        }
    }

    fn add_every_cell(&mut self, document: &Document, reachable: &Reachable) {
        let (counts, constraints) = (document.counts(), document.marks.constraints());
        let (rules, in_view) = (self.rules, self.in_view);
        let (points, intervals): (Vec<_>, Vec<_>) =
            reachable.reached.iter().map(|&reached| (reached, Weight::Faint)).partition(|part| part.0.place.is_point());
        if rules.discrete {
            return self.points.extend(points);
        }
        let edges = |side: usize| {
            let skip = rules.longest_skips(in_view.top)[side];
            (in_view.window[side][0]..in_view.window[side][1])
                .flat_map(move |from| (from + 1..counts[side].min(from + 2 + skip)).map(move |to| [from, to]))
        };
        let is_allowed = |cell: &Place| {
            document.simplify || Side::BOTH.iter().all(|&side| constraints.allows_edge(side, cell.ends(side)))
        };
        let cells =
            edges(0).flat_map(|[i, a]| edges(1).map(move |[j, b]| Place { i, j, a, b, h: 0 })).filter(is_allowed);
        let mut all = Vec::new();
        for (tried, cell) in cells.enumerate() {
            let heights = 0..(in_view.top + 1).saturating_sub(cell.far_corner(rules).h);
            all.extend(heights.map(|h| (Place { h, ..cell }, Weight::Faint)));
            if all.len() > in_view.most_cells || tried > 20 * in_view.most_cells {
                self.omission = Some("There are too many cells to draw them all: zoom in, or lower k.");
                return;
            }
        }
        self.cells.extend(all);
        self.intervals.extend(intervals);
    }

    /// The present step, and what the earlier ones have added.
    fn add_steps(&mut self, recording: &Recording, number: usize) {
        self.omission = (recording.first > 0).then_some("Only the last few thousand steps are drawn.");
        let mut reached = Vec::new();
        for step in recording.up_to(number) {
            reached.extend(&step.writes);
            if let Event::Point { point, .. } = step.event {
                reached.push(point);
            }
        }
        reached.sort_by(|a, b| a.place.cmp(&b.place).then(a.from.total_cmp(&b.from)));
        reached.dedup_by_key(|reached| reached.place);
        self.add_additions(&Additions::of(&reached, self.rules.discrete));
        // Red on a shortcut that leads nowhere yet is still waiting for its turn.
        let present = recording.get(number).map(|step| step.place());
        let waiting = reached.iter().filter(|reached| {
            !reached.place.is_point() && present.is_some_and(|now| (reached.place.i, reached.place.j) >= (now.i, now.j))
        });
        self.intervals.extend(waiting.map(|&interval| (interval, Weight::Faint)));

        let Some(step) = recording.get(number) else { return };
        self.intervals.extend(step.writes.iter().map(|&interval| (interval, Weight::Bold)));
        match step.event {
            Event::Start { point, free: true } => {
                self.points.push((Reached { place: point, from: 0.0, to: 0.0, source: None }, Weight::Bold))
            }
            Event::Point { point, .. } => self.points.push((point, Weight::Bold)),
            Event::Cell { cell, entries, .. } => {
                self.cells.push((cell, Weight::Bold));
                self.intervals.extend(entries.into_iter().flatten().map(|interval| (interval, Weight::Bold)));
            }
            Event::Start { free: false, .. } | Event::Opened(_) | Event::Settled(_) | Event::End { .. } => {}
        }
    }
}

fn route_in_view(explorer: &Explorer, projector: &Projector) -> Vec<Spot> {
    if let Some(trail) = explorer.steered_route() {
        return trail;
    }
    let Some(Walk { stops, .. }) = explorer.drawn_walk() else { return Vec::new() };
    let [[left, right], [bottom, top]] =
        projector.window([projector.ground, projector.extent[2]]).map(|ends| ends.map(|end| end as f64));
    let first = stops.partition_point(|stop| stop.spot[0] < left || stop.spot[1] < bottom).saturating_sub(1);
    let last = stops.partition_point(|stop| stop.spot[0] <= right && stop.spot[1] <= top).min(stops.len() - 1);
    let spots = stops[first.min(last)..=last].iter().map(|stop| stop.spot);
    thinned(spots, 1.5, |&spot| projector.project(spot)).collect()
}
