use super::{Event, Exit, Place, Reached};
use crate::error::{Result, check_memory};
use crate::geometry::{Edge, Free, Leash, Point, with_points};
use crate::solver::{Constraints, Problem, Rules, Side};
use std::collections::BTreeMap;
use std::ops::ControlFlow;

/// Runs Algorithm 1 over the cells that are reached, and shows `observe` every event until it breaks off.
pub fn trace(
    problem: &Problem,
    k: usize,
    epsilon: f64,
    observe: &mut dyn FnMut(Event) -> ControlFlow<()>,
) -> Result<ControlFlow<()>> {
    let (k, leash, rules) = (problem.budget(k)?, problem.leash(epsilon)?, problem.rules);
    let ending = with_points!(problem.curves, |x, y| {
        let (constraints, waiting, least_at_ends) = (&problem.constraints, BTreeMap::new(), BTreeMap::new());
        Tracer { curves: [x, y], rules, constraints, k, leash, waiting, least_at_ends, observe }.run()
    });
    match ending {
        ControlFlow::Break(Some(error)) => Err(error),
        ControlFlow::Break(None) => Ok(ControlFlow::Break(())),
        ControlFlow::Continue(()) => Ok(ControlFlow::Continue(())),
    }
}

/// Breaks with an error, or with none if the observer has seen enough.
type Flow = ControlFlow<Option<crate::Error>>;

/// What is reachable of a place, in the exact units of [`Free`], and from where.
#[derive(Clone, Copy)]
struct Entry {
    span: Free,
    source: Option<Place>,
}

const AT_POINT: Free = Free { lo: 0.0, hi: 0.0 };

struct Tracer<'a, P> {
    curves: [&'a [P]; 2],
    rules: Rules,
    constraints: &'a Constraints,
    k: usize,
    leash: Leash,
    /// Reachable points and intervals whose turn has not come. Everything is written ahead of where it is read.
    waiting: BTreeMap<Place, Entry>,
    least_at_ends: BTreeMap<[usize; 2], usize>,
    observe: &'a mut dyn FnMut(Event) -> ControlFlow<()>,
}

impl<'a, P: Point> Tracer<'a, P> {
    fn run(&mut self) -> Flow {
        let counts = self.curves.map(<[P]>::len);
        for (i, j) in self.rules.trims(counts, self.k).filter(|&(i, j)| self.constraints.allows_start([i, j])) {
            let point = Place::point(i, j, i + j);
            let free = self.reach_point(point, None);
            self.emit(Event::Start { point, free })?;
        }
        // Places that share (i, j) come together, the points among them first.
        let mut intervals: Vec<(Place, Entry)> = Vec::new();
        while let Some((place, entry)) = self.waiting.pop_first() {
            if place.is_point() {
                self.leave_point(place, entry)?;
            } else {
                self.emit(Event::Settled(self.reached(place, entry)))?;
                self.reach_point(place.far_corner(self.rules), Some(place));
                intervals.push((place, entry));
            }
            if self.waiting.first_key_value().is_none_or(|(next, _)| (next.i, next.j) != (place.i, place.j)) {
                self.enter_cells(&intervals)?;
                intervals.clear();
            }
        }
        for (on_x, on_y) in self.rules.trims(counts, self.k) {
            let point = Place::point(counts[0] - 1 - on_x, counts[1] - 1 - on_y, self.k - on_x - on_y);
            if self.constraints.allows_end([point.i, point.j]) {
                self.emit(Event::End { point, least: self.least_at_ends.get(&[point.i, point.j]).copied() })?;
            }
        }
        Flow::Continue(())
    }

    fn emit(&mut self, event: Event) -> Flow {
        // A B-tree's nodes may be only half full.
        if let Err(error) = check_memory(2 * self.waiting.len() * size_of::<(Place, Entry)>()) {
            return Flow::Break(Some(error));
        }
        (self.observe)(event).map_break(|()| None)
    }

    /// Marks a point as reachable if it is free, and tells whether it is.
    fn reach_point(&mut self, point: Place, source: Option<Place>) -> bool {
        let free = self.leash.spans(self.curves[0][point.i], self.curves[1][point.j]);
        if free {
            self.waiting.entry(point).or_insert(Entry { span: AT_POINT, source });
        }
        free
    }

    fn leave_point(&mut self, point: Place, entry: Entry) -> Flow {
        let (on_x, on_y) = (self.curves[0].len() - 1 - point.i, self.curves[1].len() - 1 - point.j);
        if self.rules.allows_trim(on_x, on_y, self.k) {
            self.least_at_ends.entry([point.i, point.j]).or_insert(point.h);
        }
        let end =
            self.rules.allows_trim(on_x, on_y, self.k - point.h) && self.constraints.allows_end([point.i, point.j]);
        self.emit(Event::Point { point: self.reached(point, entry), end })?;
        for edge in self.widened(point, Side::Y).chain(self.widened(point, Side::X)) {
            if self.rules.discrete {
                let diagonals = (edge.edge_on() == Side::X).then(|| self.widened(edge, Side::Y));
                for hop in diagonals.into_iter().flatten().chain([edge]) {
                    self.reach_point(hop.far_corner(self.rules), Some(point));
                }
            } else if let Some(span) = self.free(edge) {
                let entry = Entry { span, source: Some(point) };
                self.waiting.insert(edge, entry);
                self.emit(Event::Opened(self.reached(edge, entry)))?;
            }
        }
        Flow::Continue(())
    }

    /// Crosses every cell that one of these intervals enters. They share (i, j) and are in order.
    fn enter_cells(&mut self, intervals: &[(Place, Entry)]) -> Flow {
        let mut cells: Vec<Place> =
            intervals.iter().flat_map(|&(side, _)| self.widened(side, side.edge_on().other())).collect();
        cells.sort_unstable();
        cells.dedup();
        for cell in cells {
            let find = |side| intervals.binary_search_by_key(&cell.entry(side), |&(place, _)| place).ok();
            let entries = Side::BOTH.map(|side| find(side).map(|index| intervals[index]));
            let exits = Side::BOTH.map(|side| self.cross(cell.exit(side, self.rules), side.first(entries)));
            let entries = entries.map(|entry| entry.map(|(place, entry)| self.reached(place, entry)));
            self.emit(Event::Cell { cell, entries, exits })?;
        }
        Flow::Continue(())
    }

    /// The free space of a cell is convex. So from the neighbouring side all that is free of `exit` is reachable, and
    /// from the opposite side all that does not lie behind.
    fn cross(&mut self, exit: Place, [opposite, neighbouring]: [Option<(Place, Entry)>; 2]) -> Exit {
        let Some(free) = self.free(exit) else { return Exit::Closed };
        let way_in =
            neighbouring.map(|(place, _)| (place, 0.0)).or(opposite.map(|(place, entry)| (place, entry.span.lo)));
        let Some((source, lo)) = way_in.and_then(|(place, position)| Some((place, free.from(position)?))) else {
            return Exit::Behind;
        };
        let entry = Entry { span: Free { lo, ..free }, source: Some(source) };
        let known = self.waiting.entry(exit).or_insert(entry);
        if lo < known.span.lo {
            *known = entry;
        }
        let reached = self.reached(exit, entry);
        if lo == free.lo { Exit::Whole(reached) } else { Exit::Part(reached) }
    }

    /// `place`, stretched along each edge of `side` that leaves it and stays at or below height k.
    fn widened(&self, place: Place, side: Side) -> impl Iterator<Item = Place> + use<'a, P> {
        let skip = self.rules.longest_skips(self.k - place.far_corner(self.rules).h)[side as usize];
        let from = place.ends(side)[0];
        let ends = from + 1..self.curves[side as usize].len().min(from + 2 + skip);
        let constraints = self.constraints;
        let ends = ends.filter(move |&to| constraints.allows_edge(side, [from, to]));
        ends.map(move |to| if side == Side::X { Place { a: to, ..place } } else { Place { b: to, ..place } })
    }

    fn edge(&self, interval: Place) -> Edge<P> {
        let (side, [from, to]) = (interval.edge_on() as usize, interval.ends(interval.edge_on()));
        Edge::new(self.curves[side][from], self.curves[side][to])
    }

    fn free(&self, interval: Place) -> Option<Free> {
        let other = interval.edge_on().other();
        self.edge(interval).free(self.curves[other as usize][interval.ends(other)[0]], self.leash)
    }

    fn reached(&self, place: Place, Entry { span, source }: Entry) -> Reached {
        let edge = self.edge(place);
        let to = edge.fraction(span.hi, if place.is_point() { 0.0 } else { 1.0 });
        Reached { place, from: edge.fraction(span.lo, 0.0), to, source }
    }
}
