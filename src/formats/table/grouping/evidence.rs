//! What the positions and times say about a way to split a table's rows.
//!
//! A *switch* is a step of the unsplit curve between rows that the split would part. Between movers it is a jump, or
//! takes no time. Where a column merely changes along one track, it is a step like those around it.

use super::partition::Partition;
use crate::formats::table::points::Points;
use crate::formats::table::timing::Timing;
use std::cmp::Ordering;

/// How many times longer than the steps around it a switch has to be, to be a jump.
const JUMP: f64 = 10.0;
/// The same where movers take turns, so that many switches bear each other out. Elsewhere it raises a doubt.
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
    /// The switches between groups that both move, and of those the ones that are jumps, small or large.
    judged: usize,
    small_jumps: usize,
    jumps: usize,
    /// The switches that take far longer than the step before.
    pauses: usize,
    /// Steps that go somewhere in no time.
    repeats: [usize; 2],
    /// How often time goes against its usual direction, in the file's order.
    restarts: [usize; 2],
    length: [f64; 2],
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

    fn repeats(&self, partition: &Partition) -> usize {
        let Some(timing) = self.timing.filter(|timing| !timing.is_daily) else { return 0 };
        let is_repeat =
            |&(from, to): &_| timing.compare(from, to).is_eq() && self.points.get(from) != self.points.get(to);
        partition.steps(&self.time_order).filter(is_repeat).count()
    }

    fn restarts(&self, partition: &Partition) -> usize {
        let Some(timing) = self.timing else { return 0 };
        let count =
            |wanted| partition.steps(&self.file_order).filter(|&(from, to)| timing.compare(from, to) == wanted).count();
        count(Ordering::Less).min(count(Ordering::Greater))
    }

    /// Whether the rows go to and fro without getting on, as when movers take turns.
    pub fn zigzags(&self, partition: &Partition) -> bool {
        let (mut before, mut single, mut double) = (vec![None; self.points.count()], 0.0, 0.0);
        for (from, to) in partition.steps(&self.time_order) {
            before[to] = Some(from);
            if let Some(earlier) = before[from] {
                single += self.points.distance(from, to);
                double += self.points.distance(earlier, to);
            }
        }
        let has_repeats = 4 * self.repeats(partition) >= self.points.count();
        self.points.count() >= 6 && double < single * if has_repeats { 1.4 } else { 0.25 }
    }

    pub fn weigh(&self, before: &Partition, after: &Partition) -> Evidence {
        let mut evidence = Evidence {
            rows: self.points.count(),
            groups: [before.count(), after.count()],
            repeats: [before, after].map(|partition| self.repeats(partition)),
            restarts: [before, after].map(|partition| self.restarts(partition)),
            ..Evidence::default()
        };
        // For each row, the longer of its steps within its group, in space and in time.
        let mut around = vec![[0.0_f64; 2]; evidence.rows];
        let duration = |from: usize, to: usize| self.timing.map_or(0.0, |timing| timing.keys[to] - timing.keys[from]);
        let mut steps = Vec::new();
        for (from, to) in after.steps(&self.time_order) {
            let step = self.points.distance(from, to);
            steps.push(step);
            for row in [from, to] {
                around[row] = [around[row][0].max(step), around[row][1].max(duration(from, to))];
            }
        }
        let usual = usual_step(&steps);
        let mut longest = 0.0_f64;
        for (from, to) in before.steps(&self.time_order) {
            let step = self.points.distance(from, to);
            evidence.length[0] += step;
            longest = longest.max(step);
            if after.groups[from] != after.groups[to] {
                evidence.add_switch([step, duration(from, to)], [around[from], around[to]], usual);
            }
        }
        evidence.length[1] = steps.iter().sum();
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

impl Evidence {
    fn add_switch(&mut self, [step, duration]: [f64; 2], [from, to]: [[f64; 2]; 2], usual: f64) {
        self.switches += 1;
        if duration > SMALL_JUMP * from[1].max(to[1]) {
            self.pauses += 1;
        }
        // Rows that stand still, such as those at (0, 0), are no curve of their own.
        if from[0] == 0.0 || to[0] == 0.0 {
            return;
        }
        self.judged += 1;
        let ratio = step / from[0].max(to[0]).max(usual);
        if ratio > SMALL_JUMP {
            self.small_jumps += 1;
        }
        if ratio > JUMP {
            self.jumps += 1;
        }
    }

    /// Whether groups come back after others, rather than follow each other in blocks.
    pub fn take_turns(&self) -> bool {
        self.switches > 2 * (self.groups[1] - self.groups[0])
    }

    pub fn come_in_blocks(&self) -> bool {
        self.switches == self.groups[1] - self.groups[0]
    }

    fn are_mingled(&self) -> bool {
        self.take_turns() && 4 * self.switches >= self.rows
    }

    fn can_be_judged(&self) -> bool {
        self.judged > 0 && 4 * self.judged >= self.switches && self.rows >= 2 * self.groups[1]
    }

    /// Whether the split gives far smoother curves.
    pub fn is_smoother(&self) -> bool {
        let jumps = if self.take_turns() { self.small_jumps } else { self.jumps };
        let is_shorter = self.are_mingled() && self.length[1] < 0.6 * self.length[0];
        // Of many routes, half may start where the one before has ended.
        let are_routes = self.come_in_blocks() && self.jumps >= 3 && 3 * self.jumps >= self.judged;
        self.can_be_judged() && (4 * jumps >= 3 * self.judged || is_shorter || are_routes)
    }

    /// Whether the rows go on without a break at every switch, and come back to an earlier group.
    pub fn is_one_track(&self) -> bool {
        let is_unbroken = self.small_jumps == 0 && self.pauses == 0 && self.repeats[0] == 0 && self.restarts[0] == 0;
        is_unbroken && !self.come_in_blocks() && 4 * self.switches < self.rows
    }

    /// Whether the split ends it that one curve is in two places at once.
    pub fn parts_repeats(&self) -> bool {
        5 * self.repeats[0] >= self.rows && 10 * self.repeats[1] <= self.repeats[0] && self.rows >= 2 * self.groups[1]
    }

    /// Whether the groups cover the same span of time, each from its start.
    pub fn parts_restarts(&self) -> bool {
        10 * self.restarts[1] < self.restarts[0] && self.are_mingled() && self.rows >= 3 * self.groups[1]
    }

    /// Whether nearly every step is a switch, which a few odd fixes do not bring about.
    pub fn alternate(&self) -> bool {
        2 * self.switches > self.rows
    }

    /// Whether something happens at many switches, though too little to be sure.
    pub fn has_jumps(&self) -> bool {
        self.can_be_judged() && 2 * self.small_jumps >= self.judged
    }

    pub fn has_pauses(&self) -> bool {
        2 * self.pauses >= self.switches
    }
}
