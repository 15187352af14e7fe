//! The steps in which the reader chooses what to drop, and the solver only measures the result.

use crate::explorer::Explorer;
use crate::explorer::model::document::Document;
use crate::explorer::model::ids::VertexId;
use crate::explorer::model::lesson::Dropper;
use crate::explorer::model::marks::{Mark, Marks};
use crate::explorer::model::terrain::Terrain;

/// More could not be told apart on the screen.
const MOST_VERTICES: usize = 1_000;

/// Why the reader cannot choose the drops of a scene by clicking vertices.
pub fn obstacle_to_dropping_by_hand(document: &Document) -> Option<String> {
    if document.simplify || document.rules().counts_shortcuts {
        Some("it needs two curves, and a variant that counts dropped vertices".into())
    } else {
        (document.vertex_total() > MOST_VERTICES).then(|| format!("the curves have more than {MOST_VERTICES} vertices"))
    }
}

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
        self.lesson_step().is_some_and(|step| step.dropper != Dropper::Solver)
            && obstacle_to_dropping_by_hand(&self.document).is_none()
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
        } else if vertex.track == 1 || (vertex.track == 0 && self.document.rules().drops_x) {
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
        let has_cells = !self.document.rules().discrete && !self.document.is_long();
        (self.is_by_hand() && has_cells).then(|| Terrain::new(self.kept_by_hand(), self.document.rules()))
    }

    /// The question for the jobs: the document's own, or one that leaves the solver no choice but the reader's.
    pub(in crate::explorer) fn asked(&self) -> Document {
        if self.is_by_hand() { self.with_only(&self.kept_by_hand()) } else { self.document.clone() }
    }

    pub(super) fn with_only(&self, kept: &[Vec<usize>; 2]) -> Document {
        let (mut marks, mut k) = (Marks::default(), 0);
        for vertex in self.document.vertices().filter(|vertex| vertex.track < 2) {
            let is_kept = kept[vertex.track].binary_search(&vertex.index).is_ok();
            marks.set(vertex, Some(if is_kept { Mark::Keep } else { Mark::Drop }));
            if !is_kept {
                k += 1;
            }
        }
        Document { marks, k, ..self.document.clone() }
    }
}
