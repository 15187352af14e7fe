//! What the positions and the times say about one way to split a table's rows.
//!
//! A *switch* is a step of the unsplit curve between two rows that the split would part. Between two movers it is a jump,
//! or takes no time. Where a column merely changes along one track, it is a step like those around it.

use super::partition::Partition;
use crate::formats::table::points::Points;
use crate::formats::table::timing::Timing;
use std::cmp::Ordering;

/// A switch that is so many times longer than the steps around it is a jump. A track that has lost a few fixes has less.
const JUMP: f64 = 10.0;
/// The same for a small jump, which leaves room for doubt, and for a pause in time.
const SMALL_JUMP: f64 = 3.0;

/// A table's points, ready to have splits weighed.
pub struct Judge<'t, 'a> {
    pub points: &'t Points<'a>,
    pub timing: Option<&'t Timing>,
    file_order: Vec<usize>,
    time_order: Vec<usize>,
}

#[derive(Default)]
pub struct Evidence {
    rows: usize,
    /// Before and after the split, as are the other pairs.
    groups: [usize; 2],
    switches: usize,
    /// The length of each switch between groups that both move, as a multiple of the steps around it.
    ratios: Vec<f64>,
    pauses: usize,
    /// Steps that go somewhere in no time.
    clashes: [usize; 2],
    /// How often time goes against its usual direction, in the file's order.
    restarts: [usize; 2],
    /// About how many digits it takes to write the curves down step by step. The right split needs the fewest.
    pub cost: f64,
}

impl<'t, 'a> Judge<'t, 'a> {
    pub fn new(points: &'t Points<'a>, timing: Option<&'t Timing>) -> Self {
        let file_order: Vec<usize> = (0..points.count()).collect();
        let mut time_order = file_order.clone();
        if let Some(timing) = timing {
            time_order.sort_by(|&a, &b| timing.compare(a, b));
        }
        Self { points, timing, file_order, time_order }
    }

    fn clashes(&self, partition: &Partition) -> usize {
        let Some(timing) = self.timing.filter(|timing| !timing.is_daily) else { return 0 };
        let clash = |&(from, to): &_| timing.compare(from, to).is_eq() && self.points.get(from) != self.points.get(to);
        partition.steps(&self.time_order).filter(clash).count()
    }

    fn restarts(&self, partition: &Partition) -> usize {
        let Some(timing) = self.timing else { return 0 };
        let count =
            |wanted| partition.steps(&self.file_order).filter(|&(from, to)| timing.compare(from, to) == wanted).count();
        count(Ordering::Less).min(count(Ordering::Greater))
    }

    /// Whether nearly every row is nearer to the one a few rows before it than to its neighbour, as when movers take turns.
    pub fn zigzags(&self) -> bool {
        let goes_back = |movers: usize| {
            let turns = self.time_order.windows(movers + 1).take(1000);
            let is_back = |turn: &&[usize]| {
                self.points.distance(turn[0], turn[movers]) < self.points.distance(turn[movers - 1], turn[movers])
            };
            turns.len() >= 3 * movers && nearly_all(turns.clone().filter(is_back).count(), turns.len())
        };
        (2..=8).any(goes_back)
    }

    pub fn weigh(&self, before: &Partition, after: &Partition) -> Evidence {
        let mut evidence = Evidence {
            rows: self.points.count(),
            groups: [before.count(), after.count()],
            clashes: [before, after].map(|partition| self.clashes(partition)),
            restarts: [before, after].map(|partition| self.restarts(partition)),
            ..Evidence::default()
        };
        // For each row, the longer of its two steps within its group, and the longer of their durations.
        let (mut around, mut steps) = (vec![(0.0_f64, 0.0_f64); evidence.rows], Vec::new());
        let duration = |from: usize, to: usize| self.timing.map_or(0.0, |timing| timing.keys[to] - timing.keys[from]);
        for (from, to) in after.steps(&self.time_order) {
            let step = self.points.distance(from, to);
            steps.push(step);
            for row in [from, to] {
                around[row] = (around[row].0.max(step), around[row].1.max(duration(from, to)));
            }
        }
        let (usual, mut longest) = (usual_step(&steps), 0.0_f64);
        for (from, to) in before.steps(&self.time_order) {
            let step = self.points.distance(from, to);
            longest = longest.max(step);
            if after.groups[from] != after.groups[to] {
                let ((step_before, time_before), (step_after, time_after)) = (around[from], around[to]);
                evidence.switches += 1;
                evidence.pauses += usize::from(duration(from, to) > SMALL_JUMP * time_before.max(time_after));
                // Rows that stand still, such as those at (0, 0), are no curve of their own.
                let both_move = step_before > 0.0 && step_after > 0.0;
                evidence.ratios.extend(both_move.then(|| step / step_before.max(step_after).max(usual)));
            }
        }
        // Each curve's start is counted as the longest step.
        let digits = |step: f64| (1.0 + 1e6 * step / longest).ln();
        evidence.cost = steps.into_iter().map(digits).sum::<f64>() + after.count() as f64 * digits(longest);
        evidence
    }
}

/// The median of some of the steps that go anywhere.
fn usual_step(steps: &[f64]) -> f64 {
    let mut some: Vec<f64> = steps.iter().step_by(1 + steps.len() / 1000).copied().filter(|&step| step > 0.0).collect();
    some.sort_by(f64::total_cmp);
    some.get(some.len() / 2).copied().unwrap_or(0.0)
}

fn nearly_all(part: usize, whole: usize) -> bool {
    10 * part >= 9 * whole
}

fn most(part: usize, whole: usize) -> bool {
    4 * part >= 3 * whole
}

/// A quarter or more.
fn many(part: usize, whole: usize) -> bool {
    4 * part >= whole
}

impl Evidence {
    /// Whether groups come back after others, again and again.
    pub fn take_turns(&self) -> bool {
        self.switches > 2 * (self.groups[1] - self.groups[0])
    }

    pub fn come_in_blocks(&self) -> bool {
        self.switches == self.groups[1] - self.groups[0]
    }

    /// Whether they take turns every few rows.
    fn are_mingled(&self) -> bool {
        self.take_turns() && many(self.switches, self.rows)
    }

    /// Whether most steps are switches, which a few odd fixes do not bring about.
    pub fn alternate(&self) -> bool {
        2 * self.switches > self.rows
    }

    /// How many switches are so many times longer than the steps around them, and of how many that can be told.
    fn longer_than(&self, ratio: f64) -> Option<(usize, usize)> {
        let can_be_told =
            !self.ratios.is_empty() && many(self.ratios.len(), self.switches) && self.rows >= 2 * self.groups[1];
        can_be_told.then(|| (self.ratios.iter().filter(|&&own| own > ratio).count(), self.ratios.len()))
    }

    /// Whether the rows plainly jump where the group changes. The more switches bear each other out, the less each needs.
    pub fn jumps(&self) -> bool {
        let by_each = self.longer_than(if self.take_turns() { SMALL_JUMP } else { JUMP });
        by_each.is_some_and(|(jumps, all)| {
            // Of many routes, every other may start where the one before has ended.
            most(jumps, all) || (self.come_in_blocks() && jumps >= 3 && 3 * jumps >= all)
        }) || (self.are_mingled() && self.longer_than(1.0).is_some_and(|(longer, all)| all >= 6 && 2 * longer > all))
    }

    /// Whether half of the switches are at least small jumps.
    pub fn may_jump(&self) -> bool {
        self.longer_than(SMALL_JUMP).is_some_and(|(jumps, all)| 2 * jumps >= all)
    }

    pub fn pauses(&self) -> bool {
        2 * self.pauses >= self.switches
    }

    /// Whether the rows go on without a break at every switch, and come back to an earlier group.
    pub fn is_one_track(&self) -> bool {
        let has_break =
            self.ratios.iter().any(|&ratio| ratio > SMALL_JUMP) || self.pauses + self.clashes[0] + self.restarts[0] > 0;
        !has_break && !self.come_in_blocks() && !many(self.switches, self.rows)
    }

    /// Whether many rows share their time with another, and after this split hardly any in the same curve.
    pub fn resolves_clashes(&self) -> bool {
        let [before, after] = self.clashes;
        5 * before >= self.rows && nearly_all(before - after.min(before), before) && self.rows >= 2 * self.groups[1]
    }

    /// Whether the groups cover the same span of time, each from its start.
    pub fn resolves_restarts(&self) -> bool {
        10 * self.restarts[1] < self.restarts[0] && self.are_mingled() && self.rows >= 3 * self.groups[1]
    }
}
