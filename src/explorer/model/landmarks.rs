//! The places of a walk that decide the answer, and axes that give them room.
//!
//! On a recording the free space is a band a few cells wide in a diagram of thousands. So each landmark gets a share of
//! both axes, spread over about ε of arc length to either side, and the calm stretches between them get what is left.

use super::document::Document;
use super::stretch::{Axis, Stretch};
use super::walk::Walk;
use crate::solver::Side;
use ordered_float::OrderedFloat;
use std::ops::Range;

/// Of an axis, for all landmarks together.
const ALL_SHARES: f64 = 5.0 / 6.0;
/// Of an axis, for one group. With more, a single drop would take the whole floor.
const LARGEST_SHARE: f64 = 0.36;
/// Of a landmark's share, for the edges of its dropped vertices. They are the break in the free space.
const OWN_SHARE: f64 = 0.36;
/// More groups than this would be too narrow to read, so the nearest merge.
const MOST_GROUPS: usize = 16;

/// A run of dropped vertices, or else the bottleneck or where the walk is stuck.
#[derive(Clone)]
struct Landmark {
    run: Option<(Side, Range<usize>)>,
    /// Where it begins and ends, on X and on Y.
    ends: [[f64; 2]; 2],
}

pub struct Landmarks {
    /// Those that lie close together, in the order of the walk.
    groups: Vec<Vec<Landmark>>,
    pub stretch: Stretch,
    /// For X and for Y, the length of the kept curve up to each vertex. Dropped ones are spread over their shortcut.
    arcs: [Vec<f64>; 2],
    epsilon: f64,
    is_stuck: bool,
}

impl Landmarks {
    /// Without a walk, the place that matters is the start.
    pub fn of(document: &Document, walk: Option<&Walk>) -> Self {
        let arcs = Side::BOTH.map(|side| match walk {
            Some(walk) => arc_lengths(document, side, &walk.terrain.kept[side as usize]),
            None => arc_lengths(document, side, &Vec::from_iter(0..document.counts()[side as usize])),
        });
        let mut landmarks = Self {
            groups: Vec::new(),
            stretch: Stretch::default(),
            arcs,
            epsilon: document.epsilon,
            is_stuck: walk.is_none_or(|walk| !walk.complete),
        };
        let at_start = || vec![Landmark { run: None, ends: [[0.0; 2]; 2] }];
        landmarks.groups = landmarks.grouped(&walk.map_or_else(at_start, |walk| along(walk, document.counts())));
        landmarks.stretch = Stretch(Side::BOTH.map(|side| landmarks.axis(side)));
        landmarks
    }

    /// From and to where the walkers are within a leash and a half of a stretch, on X and on Y, and at least an edge.
    pub fn surroundings(&self, ends: [[f64; 2]; 2]) -> [[f64; 2]; 2] {
        [0, 1].map(|side| {
            let ([from, to], margin) = (ends[side], 1.5 * self.epsilon);
            let edge = 1.0 / self.steps_per_edge(side) as f64;
            let first = self.position(side, self.arc(side, from) - margin).min(from - edge);
            let last = self.position(side, self.arc(side, to) + margin).max(to + edge);
            [first.clamp(0.0, from), last.clamp(to, (self.arcs[side].len() - 1) as f64)]
        })
    }

    fn arc(&self, side: usize, position: f64) -> f64 {
        let (arcs, index) = (&self.arcs[side], position as usize);
        arcs[index] + arcs.get(index + 1).map_or(0.0, |next| (next - arcs[index]) * position.fract())
    }

    fn position(&self, side: usize, arc: f64) -> f64 {
        let arcs = &self.arcs[side];
        match arcs.partition_point(|&other| other <= arc) {
            0 => 0.0,
            after if after == arcs.len() => (after - 1) as f64,
            after => (after - 1) as f64 + (arc - arcs[after - 1]) / (arcs[after] - arcs[after - 1]),
        }
    }

    fn grouped(&self, all: &[Landmark]) -> Vec<Vec<Landmark>> {
        let gap = |before: &Landmark, after: &Landmark| {
            let on = |side: usize| self.arc(side, after.ends[side][0]) - self.arc(side, before.ends[side][1]);
            on(0).max(on(1))
        };
        let mut gaps: Vec<f64> = all.windows(2).map(|pair| gap(&pair[0], &pair[1])).collect();
        gaps.sort_by_cached_key(|gap| OrderedFloat(-*gap));
        let longest_within = gaps.get(MOST_GROUPS - 1).map_or(self.epsilon, |&gap| gap.max(self.epsilon));
        all.chunk_by(|before, after| gap(before, after) <= longest_within).map(<[_]>::to_vec).collect()
    }

    /// The edges of a planned route are far longer than those of its recording, so they are stretched in parts.
    fn steps_per_edge(&self, side: usize) -> usize {
        (self.arcs[1 - side].len() / self.arcs[side].len() / 2).max(1)
    }

    fn axis(&self, side: Side) -> Axis {
        let (index, steps) = (side as usize, self.steps_per_edge(side as usize));
        let count = steps * (self.arcs[index].len() - 1);
        let weight = |group: &Vec<Landmark>| {
            let is_stuck_here = self.is_stuck && group.iter().any(|landmark| landmark.run.is_none());
            (group.len() as f64).sqrt() + if is_stuck_here { 1.5 } else { 0.0 }
        };
        let all_weights: f64 = self.groups.iter().map(weight).sum();
        let share = |group| (ALL_SHARES * weight(group) / all_weights).min(LARGEST_SHARE);
        let calm = 1.0 - self.groups.iter().map(share).sum::<f64>();
        let mut widths = vec![calm / count as f64; count];
        let own_steps = |landmark: &Landmark| {
            let is_own = landmark.run.as_ref().is_some_and(|run| run.0 == side);
            let [from, to] = landmark.ends[index].map(|end| end as usize * steps);
            if is_own { from..to } else { 0..0 }
        };
        for group in &self.groups {
            // A bottleneck beside a ramp is in plain view with it.
            let claim = |landmark: &Landmark| if landmark.run.is_some() || self.is_stuck { 1.0 } else { 0.2 };
            let all_claims: f64 = group.iter().map(claim).sum();
            for landmark in group {
                let (share, own) = (share(group) * claim(landmark) / all_claims, own_steps(landmark));
                let own_share = if own.is_empty() { 0.0 } else { OWN_SHARE * share };
                self.spread(&mut widths, index, landmark.ends[index], share - own_share);
                widths[own.clone()].iter_mut().for_each(|width| *width += own_share / own.len() as f64);
            }
        }
        // A ramp is flat only if the edges under it are equally wide.
        for own in self.groups.iter().flatten().map(own_steps) {
            let mean = widths[own.clone()].iter().sum::<f64>() / own.len() as f64;
            widths[own].fill(mean);
        }
        Axis::with_widths(&widths, steps)
    }

    /// Adds a share of the axis around a stretch. It falls off gently, so that the free space has no kinks.
    fn spread(&self, widths: &mut [f64], side: usize, ends: [f64; 2], share: f64) {
        /// In radii. Less than a hundredth of the share lies beyond.
        const TAIL: f64 = 8.0;
        let ([from, to], steps) = (ends.map(|end| self.arc(side, end)), self.steps_per_edge(side) as f64);
        let (middle, radius) = (from.midpoint(to), (1.1 * self.epsilon + (to - from) / 2.0).max(f64::MIN_POSITIVE));
        let rise = |step: usize| {
            let offset = ((self.arc(side, step as f64 / steps) - middle) / radius).clamp(-TAIL, TAIL);
            offset / (1.0 + offset * offset).sqrt()
        };
        let [first, last] = [-TAIL, TAIL].map(|radii| (self.position(side, middle + radii * radius) * steps) as usize);
        // At the end of a curve, the half that is there gets all of it.
        let scale = share / (rise(widths.len()) - rise(0)).max(0.5);
        for (step, width) in widths.iter_mut().enumerate().take(last + 1).skip(first.saturating_sub(1)) {
            *width += scale * (rise(step + 1) - rise(step)).max(0.0);
        }
    }
}

fn arc_lengths(document: &Document, side: Side, kept: &[usize]) -> Vec<f64> {
    let curve = document.curve(side);
    let mut arcs = vec![0.0; kept[0] + 1];
    for pair in kept.windows(2) {
        let (before, edges) = (arcs[pair[0]], pair[1] - pair[0]);
        let length = curve[pair[0]].distance(curve[pair[1]]);
        arcs.extend((1..=edges).map(|edge| before + length * edge as f64 / edges as f64));
    }
    arcs.resize(curve.len(), arcs[arcs.len() - 1]);
    arcs
}

/// In the order of the walk.
fn along(walk: &Walk, counts: [usize; 2]) -> Vec<Landmark> {
    let [i, j, _] = walk.stops[walk.bottleneck()].spot;
    let mut all = vec![Landmark { run: None, ends: [[i; 2], [j; 2]] }];
    for side in Side::BOTH {
        for run in walk.runs(side) {
            let own = [run.start.saturating_sub(1), run.end.min(counts[side as usize] - 1)].map(|index| index as f64);
            let stops = walk.around(side, run.clone());
            let meanwhile = [stops.start(), stops.end()].map(|&stop| walk.stops[stop].spot[side.other() as usize]);
            all.push(Landmark { run: Some((side, run)), ends: side.first([own, meanwhile]) });
        }
    }
    all.sort_by_cached_key(|place| OrderedFloat(place.ends[0][0] + place.ends[1][0]));
    all
}
