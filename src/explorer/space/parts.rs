//! Which cells, intervals and points are shown, and how strongly. Detail drops by itself where there is too much.

use super::SMALLEST_REACHED_CELL;
use super::reachable::{InView, Reachable};
use crate::diagram::{Event, Place, Reached};
use crate::explorer::Explorer;
use crate::explorer::model::camera::Projector;
use crate::explorer::model::free_space::Gauge;
use crate::explorer::model::view::Detail;
use crate::explorer::model::walk::Walk;
use crate::explorer::panels::Recording;
use crate::solver::Side;
use crate::sorting::sort_by;
use kurbo::Size;

/// Below this many pixels a cell, the route is only a line.
const SMALLEST_CELL: f64 = 2.5;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Weight {
    Unreached,
    Faint,
    /// What the algorithm has done so far.
    Plain,
    /// The route, or the present step.
    Bold,
}

pub struct Parts {
    pub projector: Projector,
    pub cells: Vec<(Place, Weight)>,
    pub intervals: Vec<(Reached, Weight)>,
    /// Each with whether it is an ending point.
    pub points: Vec<(Reached, bool, Weight)>,
    /// What is left out, and after a colon what to do about it.
    pub omission: Option<&'static str>,
}

impl Parts {
    pub fn of(explorer: &Explorer, size: Size) -> Self {
        let projector = explorer.projector(size);
        let mut parts =
            Self { projector, cells: Vec::new(), intervals: Vec::new(), points: Vec::new(), omission: None };
        let in_view = InView::new(&projector, explorer.only_height());
        if explorer.is_stepping() {
            if let Some(recording) = explorer.recording() {
                parts.add_steps(recording, explorer.step_number());
            }
        } else if projector.cell_size() < SMALLEST_CELL {
            parts.omission = Some("An overview, without the cells: zoom in to see them.");
        } else {
            let has_room = explorer.diagram_projector().cell_size() >= SMALLEST_REACHED_CELL;
            let reach = explorer.reachable().filter(|_| has_room);
            if let Some(walk) = explorer.shown_walk() {
                parts.add_route(explorer, walk, reach, in_view);
            }
            match (explorer.view.detail, reach) {
                (Detail::Route, _) => {}
                _ if !has_room => parts.omission = Some("Only the route’s cells are drawn: zoom in for the others."),
                (_, Some(reach)) if reach.too_many => {
                    parts.omission = Some(
                        "Only the route’s cells are drawn, of too many reached here: zoom in, or show one height.",
                    );
                }
                (detail, reach) => {
                    if let Some(reach) = reach {
                        parts.add_reached(reach);
                    }
                    if detail == Detail::Every && !explorer.shown().rules().discrete {
                        parts.add_every_cell(explorer, in_view);
                    }
                }
            }
        }
        let rules = explorer.shown().rules();
        // The strongest of each place comes first, and stays.
        sort_by(&mut parts.cells, |a, b| (a.0, b.1).cmp(&(b.0, a.1)));
        parts.cells.dedup_by_key(|&mut (place, _)| place);
        parts.cells.retain(|&(place, _)| in_view.shows(place, rules));
        sort_by(&mut parts.intervals, |a, b| {
            (a.0.place, b.1).cmp(&(b.0.place, a.1)).then(a.0.from.total_cmp(&b.0.from))
        });
        parts.intervals.dedup_by_key(|(interval, _)| interval.place);
        parts.intervals.retain(|(interval, _)| in_view.shows(interval.place, rules));
        sort_by(&mut parts.points, |a, b| (a.0.place, b.2).cmp(&(b.0.place, a.2)));
        parts.points.dedup_by_key(|(point, ..)| point.place);
        parts.points.retain(|(point, ..)| in_view.shows(point.place, rules));
        parts
    }

    fn add_route(&mut self, explorer: &Explorer, walk: &Walk, reach: Option<&Reachable>, in_view: InView) {
        let (document, rules) = (explorer.shown(), explorer.shown().rules());
        for (index, stop) in walk.stops.iter().enumerate() {
            let place = Place::point(stop.spot[0] as usize, stop.spot[1] as usize, stop.spot[2] as usize);
            let (is_start, is_end) = (index == 0, walk.complete && index + 1 == walk.stops.len());
            if (rules.discrete || is_start || is_end) && in_view.shows(place, rules) {
                self.points.push((
                    Reached { place, from: 0.0, to: 0.0, source: (!is_start).then_some(place) },
                    is_end,
                    Weight::Bold,
                ));
            }
        }
        if rules.discrete {
            return;
        }
        let gauge = Gauge::new(document.curves(), document.epsilon);
        let mut entered: Option<Reached> = None;
        for (index, &cell) in walk.cells.iter().enumerate().filter(|(_, cell)| in_view.shows(**cell, rules)) {
            self.cells.extend(cell.is_cell().then_some((cell, Weight::Bold)));
            if let Some(reach) = reach.filter(|reach| !reach.too_many) {
                let sides = Side::BOTH
                    .into_iter()
                    .flat_map(|side| [cell.entry(side), cell.exit(side, rules)])
                    .filter(|side| !side.is_point());
                self.intervals
                    .extend(sides.filter_map(|side| reach.find(side)).map(|interval| (interval, Weight::Bold)));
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

    fn add_reached(&mut self, reach: &Reachable) {
        self.cells.extend(reach.cells.iter().map(|&cell| (cell, Weight::Faint)));
        self.intervals.extend(reach.intervals.iter().map(|&interval| (interval, Weight::Faint)));
        self.points.extend(reach.points.iter().map(|&(point, end)| (point, end, Weight::Faint)));
    }

    fn add_every_cell(&mut self, explorer: &Explorer, in_view: InView) {
        let (document, top) = (explorer.shown(), explorer.top());
        let (rules, counts) = (document.rules(), document.counts());
        let edges = |side: usize| {
            let skip = rules.longest_skips(top)[side];
            (in_view.window[side][0]..in_view.window[side][1])
                .flat_map(move |from| (from + 1..counts[side].min(from + 2 + skip)).map(move |to| [from, to]))
        };
        let cells = edges(0).flat_map(|[i, a]| edges(1).map(move |[j, b]| Place { i, j, a, b, h: 0 }));
        let mut all = Vec::new();
        for (tried, cell) in cells.enumerate() {
            let heights = 0..(top + 1).saturating_sub(cell.far_corner(rules).h);
            all.extend(heights.map(|h| Place { h, ..cell }).filter(|&cell| in_view.shows(cell, rules)));
            if all.len() > in_view.most_cells || tried > 20 * in_view.most_cells {
                self.omission =
                    Some("Only the reached cells are drawn, of too many here: zoom in, or show one height.");
                return;
            }
        }
        // The floor shows the classical cells already.
        self.cells
            .extend(all.into_iter().filter(|cell| cell.far_corner(rules).h > 0).map(|cell| (cell, Weight::Unreached)));
    }

    fn add_steps(&mut self, steps: &Recording, number: usize) {
        self.omission = (steps.first > 0).then_some("Only the last few thousand steps are drawn.");
        for (offset, step) in steps.up_to(number).iter().enumerate() {
            let weight = if steps.first + offset == number { Weight::Bold } else { Weight::Plain };
            self.intervals.extend(step.writes.iter().map(|&interval| (interval, weight)));
            match step.event {
                Event::Start { point, free: true } => {
                    self.points.push((Reached { place: point, from: 0.0, to: 0.0, source: None }, false, weight))
                }
                Event::Point { point, end } => self.points.push((point, end, weight)),
                Event::Cell { cell, entries, .. } => {
                    self.cells.push((cell, weight));
                    self.intervals.extend(entries.into_iter().flatten().map(|interval| (interval, weight)));
                }
                Event::Start { free: false, .. } | Event::Opened(_) | Event::Settled(_) | Event::End { .. } => {}
            }
        }
    }
}
