//! Lists the critical values: all of them, or those between two values of ε.

use super::event::{CriticalEvent, CriticalValue, Side};
use super::{Constraints, Problem};
use crate::geometry::{Balls, Edge, Free, Leash, Point};
use std::collections::BTreeSet;

struct Listing<'a, P> {
    curves: [&'a [P]; 2],
    constraints: &'a Constraints,
    /// Events that have happened by here are left out.
    above: Option<Leash>,
    up_to: Leash,
    looks_left: usize,
    /// Many edges can lead to the same pair of vertices.
    pairs: BTreeSet<[usize; 2]>,
    found: Vec<CriticalValue>,
}

/// The critical values in `(above, up_to]`, ascending, or `None` if that takes more than `looks` looks.
pub fn between<P: Point>(
    curves: [&[P]; 2],
    problem: &Problem,
    budget: usize,
    (above, up_to): (Option<Leash>, Leash),
    looks: usize,
) -> Option<Vec<CriticalValue>> {
    let Problem { rules, ref constraints, .. } = *problem;
    let (pairs, found) = (BTreeSet::new(), Vec::new());
    let mut listing = Listing { curves, constraints, above, up_to, looks_left: looks, pairs, found };
    let counts = curves.map(<[P]>::len);
    for (i, j) in rules.trims(counts, budget) {
        let (start, end) = ([i, j], [counts[0] - 1 - i, counts[1] - 1 - j]);
        if constraints.allows_start(start) {
            listing.add_pair(start);
        }
        if constraints.allows_end(end) {
            listing.add_pair(end);
        }
    }
    for edge_on in Side::BOTH {
        let (count, around_other) = (counts[edge_on as usize], Balls::new(curves[edge_on.other() as usize]));
        let longest_skip = rules.longest_skips(budget)[edge_on as usize];
        // A curve that is cut down to one vertex is an edge of length 0. So is each stop of a discrete walker.
        let [on_x, on_y] = edge_on.first([count - 1, 0]);
        let stands_still = rules.discrete || rules.allows_trim(on_x, on_y, budget);
        for from in 0..count {
            let first = from + usize::from(!stands_still);
            let last = if rules.discrete { from } else { (from + 1 + longest_skip).min(count - 1) };
            for to in (first..=last).filter(|&to| constraints.allows_edge(edge_on, [from, to])) {
                listing.add_edge(edge_on, [from, to], &around_other)?;
            }
        }
    }
    let mut found = listing.found;
    found.extend(listing.pairs.into_iter().map(|pair| CriticalValue::of_vertices(curves, pair)));
    found.sort_by(|a, b| a.value.total_cmp(&b.value).then(a.event.cmp(&b.event)));
    Some(found)
}

impl<P: Point> Listing<'_, P> {
    fn add_pair(&mut self, [i, j]: [usize; 2]) {
        let spans = |leash: Leash| leash.spans(self.curves[0][i], self.curves[1][j]);
        if spans(self.up_to) && !self.above.is_some_and(spans) {
            self.pairs.insert([i, j]);
        }
    }

    fn add_edge(&mut self, edge_on: Side, ends: [usize; 2], around_other: &Balls<P>) -> Option<()> {
        let [own, other] = edge_on.first(self.curves);
        let edge = Edge::new(own[ends[0]], own[ends[1]]);
        // The vertices that come near the edge, each with its position there and its free interval at `above`.
        let mut near: Vec<(usize, f64, Option<Free>)> = Vec::new();
        let mut vertex = 0;
        while let Some(&point) = other.get(vertex) {
            self.looks_left = self.looks_left.checked_sub(1)?;
            if edge.free(point, self.up_to).is_none() || self.constraints.drops(edge_on.other(), vertex) {
                vertex += around_other.count_beyond(vertex, edge, self.up_to.length).max(1);
                continue;
            }
            let (position, before) = (edge.project(point), self.above.and_then(|leash| edge.free(point, leash)));
            let opening = |vertex| CriticalValue::of_opening(self.curves, edge_on, ends, vertex);
            if before.is_none() {
                match opening(vertex) {
                    CriticalValue { event: CriticalEvent::Vertices { x, y }, .. } => _ = self.pairs.insert([x, y]),
                    opening => self.found.push(opening),
                }
            }
            if edge.length_squared > 0.0 {
                self.looks_left = self.looks_left.checked_sub(near.len())?;
                for &(earlier, earlier_position, earlier_before) in &near {
                    let was_open = earlier_before.zip(before).is_some_and(|(first, second)| first.lo <= second.hi);
                    if earlier_position < position - edge.length_squared * 1e-9 || was_open {
                        continue;
                    }
                    let passage = CriticalValue::of_passage(self.curves, edge_on, ends, [earlier, vertex]);
                    // A passage that is open as soon as both its intervals exist is no event of its own.
                    let just_below = Leash::new(passage.value.next_down());
                    let waits = [other[earlier], point].iter().all(|&point| edge.free(point, just_below).is_some());
                    if waits && passage.value > 0.0 && passage.value <= self.up_to.length {
                        self.found.push(passage);
                    }
                }
                near.push((vertex, position, before));
            }
            vertex += 1;
        }
        Some(())
    }
}
