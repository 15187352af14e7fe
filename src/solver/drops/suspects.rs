//! A quick decision, which drops only vertices that are near some trouble. A choice that it finds is valid, but it may
//! miss one.

use super::{Question, outliers};
use crate::error::Result;
use crate::geometry::{Edge, Point};
use crate::solver::Kept;
use crate::solver::event::{CriticalEvent, Side};

/// Outliers mostly come alone or in pairs.
const FIRST_LONGEST_SKIP: usize = 2;
/// One in so many.
const LARGE_PART: usize = 10;
/// So many vertices on each side of a bottleneck may share in it, as those of one stop do.
const NEIGHBOURHOOD: usize = 64;

/// The vertices that quick decisions may drop. They become more as a search goes on.
#[derive(Clone)]
pub struct Suspects {
    marks: [Vec<bool>; 2],
    /// So many may be dropped in a row, and so many on each side of a trouble are suspects too.
    longest_skip: usize,
}

impl Suspects {
    /// None yet, unless the budget can drop a good part of all vertices.
    pub fn new(counts: [usize; 2], budget: usize) -> Self {
        let is_everywhere = budget * LARGE_PART >= counts[0] + counts[1];
        Self { marks: counts.map(|count| vec![is_everywhere; count]), longest_skip: FIRST_LONGEST_SKIP }
    }

    /// Learns from a choice that quick decisions have missed.
    pub fn add_missed(&mut self, kept: &Kept) {
        let skips = |side: Side| kept[side as usize].windows(2).map(move |pair| (side, pair[0] + 1..pair[1]));
        let skips = || skips(Side::X).chain(skips(Side::Y));
        self.longest_skip = skips().map(|(_, skip)| skip.len()).fold(self.longest_skip + 1, usize::max);
        self.add(skips().flat_map(|(side, skip)| skip.map(move |vertex| (side, vertex))));
    }

    /// Adds the vertices of a bottleneck, and around each the `count` that would be next to stand in the way.
    pub fn add_bottleneck<P: Point>(&mut self, curves: [&[P]; 2], event: CriticalEvent, count: usize) {
        let [first, second, from, to] = event.vertices();
        self.add([first, second, from, to]);
        let other = if first == second { from } else { second };
        for ((side, vertex), opposite) in [(first, other), (other, first)] {
            let (curve, point) = (curves[side as usize], curves[opposite.0 as usize][opposite.1]);
            let around = vertex.saturating_sub(NEIGHBOURHOOD)..curve.len().min(vertex + NEIGHBOURHOOD + 1);
            let mut gaps: Vec<_> = around.map(|vertex| (curve[vertex].distance_squared(point), vertex)).collect();
            gaps.sort_by(|a, b| b.0.total_cmp(&a.0));
            for &(_, vertex) in gaps.iter().take(count) {
                self.marks[side as usize][vertex] = true;
            }
        }
    }

    /// Adds vertices with those around them. Returns whether any of them, or one next to it, is new.
    pub fn add(&mut self, vertices: impl IntoIterator<Item = (Side, usize)>) -> bool {
        let mut has_grown = false;
        for (side, vertex) in vertices {
            let marks = &mut self.marks[side as usize];
            let around = |radius: usize| vertex.saturating_sub(radius)..marks.len().min(vertex + radius + 1);
            let (close, wide) = (around(1), around(self.longest_skip));
            has_grown |= marks[close].contains(&false);
            marks[wide].fill(true);
        }
        has_grown
    }

    /// Sweeps again and again, each time with the vertices at which the last one was blocked, or else with longer skips.
    /// All that stays only if it leads to a yes. `inputs` has the index into the input of each vertex of the question.
    pub(super) fn decide<P: Point>(
        &mut self,
        question: &Question<P>,
        inputs: &Kept,
        lonely: &[(Side, usize)],
    ) -> Result<Option<Kept>> {
        let mut wider = self.clone();
        wider.add(lonely.iter().copied());
        for side in Side::BOTH {
            let is_spike = |three: &[P]| Edge::new(three[0], three[2]).free(three[1], question.leash).is_none();
            for (three, &vertex) in question.curves[side as usize].windows(3).zip(&inputs[side as usize][1..]) {
                wider.marks[side as usize][vertex] |= is_spike(three);
            }
        }
        loop {
            let marks = [0, 1].map(|side| inputs[side].iter().map(|&vertex| wider.marks[side][vertex]).collect());
            let (outcome, blockage) = outliers::sweep_dropping(question, marks, wider.longest_skip)?;
            if outcome.within {
                *self = wider;
                return Ok(outcome.kept_if_within(question.vertex_counts()));
            }
            let obstacles = blockage.vertices.map(|(side, vertex)| (side, inputs[side as usize][vertex]));
            if blockage.slack == 0 {
                return Ok(None);
            }
            if !wider.add(obstacles) {
                if wider.longest_skip >= blockage.slack {
                    return Ok(None);
                }
                wider.longest_skip = blockage.slack.min(4 * wider.longest_skip);
                wider.add(obstacles);
            }
        }
    }
}
