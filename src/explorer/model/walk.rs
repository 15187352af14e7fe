//! A Match as something to draw and play: the blue route in the diagram, and the two walkers on the curves.

use super::camera::Spot;
use super::document::Document;
use super::free_space::{Gauge, clip};
use super::position::Position;
use super::terrain::Terrain;
use crate::diagram::Place;
use crate::solver::{Match, Rules, Side};
use std::ops::{Range, RangeInclusive};

/// The spot at fractions of a place's two edges.
pub fn spot(place: Place, rules: Rules, [s, t]: [f64; 2]) -> Spot {
    let Place { i, j, a, b, h } = place;
    let mix = |from: usize, to: usize, fraction: f64| from as f64 + (to - from) as f64 * fraction;
    [mix(i, a, s), mix(j, b, t), h as f64 + rules.lift(i, a) as f64 * s + rules.lift(j, b) as f64 * t]
}

/// A corner of the route, or a moment between two.
#[derive(Clone, Copy)]
pub struct Stop {
    /// Along the kept curves, as index + fraction.
    pub position: [f64; 2],
    pub spot: Spot,
    pub walkers: [Position; 2],
    pub time: f64,
}

impl Stop {
    pub fn gap(&self) -> f64 {
        self.walkers[0].distance(self.walkers[1])
    }
}

pub struct Walk {
    pub dropped: [Vec<usize>; 2],
    pub terrain: Terrain,
    pub stops: Vec<Stop>,
    /// The cell between each stop and the next.
    pub cells: Vec<Place>,
    /// False where the answer is no and the walk is stopped on the way.
    pub complete: bool,
    discrete: bool,
    bottleneck: usize,
}

impl Walk {
    pub fn new(document: &Document, found: &Match, complete: bool) -> Self {
        let rules = document.rules();
        let kept = [found.kept_x.clone(), found.kept_y.clone()];
        let dropped = [0, 1].map(|side| {
            let mut next_kept = kept[side].iter().peekable();
            (0..document.counts()[side]).filter(|index| next_kept.next_if_eq(&index).is_none()).collect()
        });
        let terrain = Terrain::new(kept, rules);
        let mut walk = Self {
            dropped,
            terrain,
            stops: Vec::new(),
            cells: Vec::new(),
            complete,
            discrete: rules.discrete,
            bottleneck: 0,
        };
        found.matching.iter().for_each(|&position| walk.add_stop(document, position));
        if !complete && !rules.discrete {
            walk.press_on(document);
        }
        // Each leg takes some time even where nobody moves, and none takes most of the walk.
        let stride = |pair: &[Stop]| {
            (0..2).map(|side| pair[0].walkers[side].distance(pair[1].walkers[side])).fold(0.0, f64::max)
        };
        let strides: Vec<f64> = walk.stops.windows(2).map(stride).collect();
        let mean = strides.iter().sum::<f64>() / strides.len() as f64;
        for (index, stride) in strides.into_iter().enumerate() {
            let duration = if rules.discrete || mean == 0.0 { 1.0 } else { (stride / mean).clamp(0.1, 10.0) };
            walk.stops[index + 1].time = walk.stops[index].time + duration;
        }
        let widest = walk.stops.iter().map(Stop::gap).fold(0.0, f64::max);
        let at_widest = walk.stops.iter().position(|stop| stop.gap() == widest).unwrap_or(0);
        walk.bottleneck = if complete { at_widest } else { walk.stops.len() - 1 };
        walk
    }

    fn add_stop(&mut self, document: &Document, position: [f64; 2]) {
        if let Some(last) = self.stops.last() {
            self.cells.push(self.terrain.locate([0, 1].map(|side| last.position[side].midpoint(position[side]))).0);
        }
        let (place, fractions) = self.terrain.locate(position);
        self.stops.push(Stop {
            position,
            spot: spot(place, document.rules(), fractions),
            walkers: document.walkers(place, fractions),
            time: 0.0,
        });
    }

    /// A stopped matching ends where it enters its last cell. This goes on to the end of the free space there.
    fn press_on(&mut self, document: &Document) {
        let position = self.last().position;
        let (place, [s, t]) = self.terrain.locate(position);
        let gauge = Gauge::new(document.curves(), document.epsilon);
        let mut ahead = gauge.cell(document.curves(), place).free_region(gauge.radius * 0.999, 96);
        clip(&mut ahead, |at| at.x - s);
        clip(&mut ahead, |at| at.y - t);
        if let Some(end) = ahead.into_iter().max_by(|a, b| (a.x + a.y).total_cmp(&(b.x + b.y))) {
            let moves = |side: Side, by: f64| if place.ends(side)[0] < place.ends(side)[1] { by.max(0.0) } else { 0.0 };
            self.add_stop(document, [position[0] + moves(Side::X, end.x - s), position[1] + moves(Side::Y, end.y - t)]);
        }
    }

    /// The spot where one walker first gets to a position on its kept curve, unless it is stopped before.
    pub fn passing(&self, side: Side, position: f64) -> Option<Spot> {
        let index = self.stops.partition_point(|stop| stop.position[side as usize] < position);
        let (before, after) = (self.stops[index.saturating_sub(1)], self.stops.get(index)?);
        let way = after.position[side as usize] - before.position[side as usize];
        let t = if way > 0.0 { (position - before.position[side as usize]) / way } else { 0.0 };
        Some([0, 1, 2].map(|axis| before.spot[axis] + t * (after.spot[axis] - before.spot[axis])))
    }

    /// The stop at which the leash is longest. Between two stops it is never longer than at both.
    pub fn bottleneck(&self) -> usize {
        self.bottleneck
    }

    /// The runs of dropped vertices of one curve.
    pub fn runs(&self, side: Side) -> impl Iterator<Item = Range<usize>> {
        self.dropped[side as usize].chunk_by(|a, b| a + 1 == *b).map(|run| run[0]..run[run.len() - 1] + 1)
    }

    /// The stops from the last before a walker gets to one index to the first after it has passed another.
    pub fn around(&self, side: Side, indices: Range<usize>) -> RangeInclusive<usize> {
        let first = self.stops.partition_point(|stop| stop.spot[side as usize] <= indices.start as f64 - 1.0);
        let last = self.stops.partition_point(|stop| stop.spot[side as usize] < indices.end as f64);
        first.saturating_sub(1)..=last.min(self.stops.len() - 1)
    }

    /// The vertices that a walker passes between two stops. At an end of the walk, that end's vertex is among them.
    pub fn passed(&self, side: Side, count: usize, stops: RangeInclusive<usize>) -> Range<usize> {
        let reaches = [*stops.start() == 0, *stops.end() + 1 == self.stops.len() && self.complete];
        self.between(side, count, stops, reaches)
    }

    /// The vertices of the other curve that go with some of one curve, which lie `around` these stops.
    pub fn matched(
        &self,
        lead: Side,
        counts: [usize; 2],
        own: Range<usize>,
        stops: RangeInclusive<usize>,
    ) -> Range<usize> {
        let reaches = [own.start == 0, own.end == counts[lead as usize]];
        self.between(lead.other(), counts[lead.other() as usize], stops, reaches)
    }

    /// Without these vertices a curve has a bridge from before the first stop to after the last. Where they reach the
    /// curve's start or end, it starts or ends at the vertex that is nearest to the stop instead.
    fn between(&self, side: Side, count: usize, stops: RangeInclusive<usize>, reaches: [bool; 2]) -> Range<usize> {
        let [from, to] = [*stops.start(), *stops.end()].map(|stop| self.stops[stop].spot[side as usize]);
        let range = match reaches {
            [true, true] => 0..count,
            [true, false] => 0..to.round() as usize,
            [false, true] => from.round() as usize + 1..count,
            [false, false] => from as usize + 1..to.ceil() as usize,
        };
        range.start..range.end.max(range.start)
    }

    /// Of its duration, at a stop.
    pub fn share_at(&self, stop: usize) -> f64 {
        if self.last().time > 0.0 { self.stops[stop].time / self.last().time } else { 0.0 }
    }

    /// The widest gap around each of `columns` + 1 even shares of the walk, so that no peak is lost.
    pub fn widest_gaps(&self, columns: usize) -> Vec<f64> {
        let mut gaps: Vec<f64> =
            (0..=columns).map(|column| self.at(column as f64 / columns as f64, false).gap()).collect();
        for (index, stop) in self.stops.iter().enumerate() {
            let column = (self.share_at(index) * columns as f64).round() as usize;
            gaps[column] = gaps[column].max(stop.gap());
        }
        gaps
    }

    pub fn last(&self) -> Stop {
        self.stops[self.stops.len() - 1]
    }

    /// Where the walkers are after a share of the walk. With `hop`, they stay at each stop until the next.
    pub fn at(&self, share: f64, hop: bool) -> Stop {
        let time = share * self.last().time;
        let index = self.stops.partition_point(|stop| stop.time <= time).max(1) - 1;
        let (from, Some(to)) = (self.stops[index], self.stops.get(index + 1).filter(|_| !hop && !self.discrete)) else {
            return self.stops[index];
        };
        let t = (time - from.time) / (to.time - from.time);
        Stop {
            position: [0, 1].map(|side| from.position[side] + t * (to.position[side] - from.position[side])),
            spot: [0, 1, 2].map(|axis| from.spot[axis] + t * (to.spot[axis] - from.spot[axis])),
            walkers: [0, 1].map(|side| from.walkers[side].lerp(to.walkers[side], t)),
            time,
        }
    }
}
