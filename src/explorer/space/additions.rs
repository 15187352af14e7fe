//! What each level reaches that no lower one does. All the rest is a dearer way to the same place, and is not drawn.

use crate::diagram::{Place, Reached};
use serde::{Deserialize, Serialize};

/// Each list is in the paper's order.
#[derive(Default, Serialize, Deserialize)]
pub struct Additions {
    /// The cells that deliver the intervals.
    pub cells: Vec<Place>,
    /// On ordinary edges, the part that is new. On shortcuts, those that lead to such a part.
    pub intervals: Vec<Reached>,
    /// The starting points that they are reached from, or for a discrete variant the points that are new.
    pub points: Vec<Reached>,
}

/// Slivers that are too short to see.
const LEAST_GAIN: f64 = 0.03;

impl Additions {
    /// `reached` has intervals and points, in the paper's order.
    pub fn of(reached: &[Reached], is_discrete: bool) -> Self {
        let mut additions = Self::default();
        let mut is_followed = vec![false; reached.len()];
        let mut first = 0;
        for twins in reached.chunk_by(|a, b| a.place.on_floor() == b.place.on_floor()) {
            let place = twins[0].place;
            let is_wanted = if place.is_point() { is_discrete } else { place.a + place.b == place.i + place.j + 1 };
            let mut lowest_start = None;
            for (offset, &twin) in twins.iter().enumerate().filter(|_| is_wanted) {
                if lowest_start.is_none_or(|start| twin.from < start - LEAST_GAIN) {
                    let new = Reached { to: lowest_start.map_or(twin.to, |start: f64| start.min(twin.to)), ..twin };
                    if is_discrete { &mut additions.points } else { &mut additions.intervals }.push(new);
                    lowest_start = Some(twin.from);
                    is_followed[first + offset] = true;
                    additions.follow_back(reached, twin, &mut is_followed);
                }
            }
            first += twins.len();
        }
        additions.cells.sort_unstable();
        additions.cells.dedup();
        additions.intervals.sort_by_key(|interval| interval.place);
        additions
    }

    /// Adds what carries a route to `end`, as far back as is not there yet.
    fn follow_back(&mut self, reached: &[Reached], mut end: Reached, is_followed: &mut [bool]) {
        while let Some(source) = end.source {
            if !source.is_point() && !end.place.is_point() {
                self.cells.push(Place { a: end.place.a, b: end.place.b, ..source });
            }
            let found = reached.binary_search_by_key(&source, |reached| reached.place).ok();
            let Some(index) = found.filter(|&index| !is_followed[index]) else { return };
            is_followed[index] = true;
            end = reached[index];
            if !source.is_point() {
                self.intervals.push(end);
            } else if end.source.is_none() {
                self.points.push(end);
            }
        }
    }
}

impl Place {
    /// The place with the same edges, lying on the floor.
    pub fn on_floor(self) -> Self {
        Self { h: 0, ..self }
    }
}
