//! The steps in which the reader chooses what to drop, and the solver only measures the result.

use crate::explorer::Explorer;
use crate::explorer::model::document::Document;
use crate::explorer::model::ids::VertexId;
use crate::explorer::model::lesson::Dropper;
use crate::explorer::model::marks::{Mark, Marks};
use crate::explorer::model::terrain::Terrain;

/// The lesson's curves are far shorter. A link could bring longer ones, and those are left to the solver.
pub const MOST_VERTICES: usize = 60;

#[derive(Default)]
pub struct Hand {
    /// The oldest first.
    dropped: Vec<VertexId>,
    /// Those that have been dropped alone.
    pub tried_alone: Vec<VertexId>,
    pub has_asked_the_algorithm: bool,
}

impl Explorer {
    /// Whether a click on a vertex drops it.
    pub(in crate::explorer) fn may_drop_by_hand(&self) -> bool {
        let rules = self.document.rules();
        self.lesson_step().is_some_and(|step| step.dropper != Dropper::Solver)
            && self.document.vertex_total() <= MOST_VERTICES
            && rules.drops_x
            && !rules.discrete
    }

    /// Whether the answer on screen is for the reader's choice.
    pub(in crate::explorer) fn is_by_hand(&self) -> bool {
        self.may_drop_by_hand() && !self.lesson.hand.has_asked_the_algorithm
    }

    /// Or brings it back. Past the allowance, the oldest drop comes back in its place.
    pub(in crate::explorer) fn drop_by_hand(&mut self, vertex: VertexId) {
        let is_limited = self.lesson_step().is_some_and(|step| step.dropper == Dropper::Reader);
        let hand = &mut self.lesson.hand;
        if std::mem::take(&mut hand.has_asked_the_algorithm) {
            hand.dropped.clear();
        }
        if let Some(index) = hand.dropped.iter().position(|&dropped| dropped == vertex) {
            hand.dropped.remove(index);
        } else if vertex.track < 2 {
            hand.dropped.push(vertex);
        }
        // While single drops are being tried, each replaces the last.
        let allowance = if self.is_trying_single_drops() { 1 } else { self.document.k };
        let hand = &mut self.lesson.hand;
        if is_limited {
            hand.dropped.drain(..hand.dropped.len().saturating_sub(allowance));
        }
        if hand.dropped == [vertex] && !hand.tried_alone.contains(&vertex) {
            hand.tried_alone.push(vertex);
        }
    }

    pub(super) fn hand_over_to_the_algorithm(&mut self) {
        self.lesson.hand.has_asked_the_algorithm = true;
    }

    /// What is left of each curve. One vertex stays, whatever the reader does.
    pub(super) fn kept_by_hand(&self) -> [Vec<usize>; 2] {
        [0, 1].map(|track| {
            let is_kept = |&index: &usize| !self.lesson.hand.dropped.contains(&VertexId { track, index });
            let kept: Vec<usize> = (0..self.document.counts()[track]).filter(is_kept).collect();
            if kept.is_empty() { vec![0] } else { kept }
        })
    }

    /// The cells of the reader's choice.
    pub(in crate::explorer) fn hand_terrain(&self) -> Option<Terrain> {
        self.is_by_hand().then(|| Terrain::new(self.kept_by_hand(), self.document.rules()))
    }

    /// The question for the jobs: the document's own, or one that leaves the solver no choice but the reader's.
    pub(in crate::explorer) fn asked(&self) -> Document {
        if self.is_by_hand() { self.with_only(&self.kept_by_hand()) } else { self.document.clone() }
    }

    pub(super) fn with_only(&self, kept: &[Vec<usize>; 2]) -> Document {
        let (mut marks, mut k) = (Marks::default(), 0);
        for vertex in self.document.vertices().filter(|vertex| vertex.track < 2) {
            let is_kept = kept[vertex.track].contains(&vertex.index);
            marks.set(vertex, Some(if is_kept { Mark::Keep } else { Mark::Drop }));
            if !is_kept {
                k += 1;
            }
        }
        Document { marks, k, ..self.document.clone() }
    }
}
