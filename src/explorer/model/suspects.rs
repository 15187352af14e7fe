//! Quick guesses about two tracks, without the solver. Whatever is told to the user is checked by the solver first.

use super::document::Document;
use super::far_off::far_off;
use super::ids::VertexId;
use crate::prepare::{Vertex, distance_to};

/// A longer run of vertices that are off is a detour, not a burst of bad fixes.
pub const LONGEST_BURST: usize = 3;

pub fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values.get(values.len() / 2).copied().unwrap_or(0.0)
}

impl Document {
    /// How far a vertex typically is from the other curve, on the curve for which that is less: the shorter one, if one
    /// covers only part of the other.
    pub fn usual_offset(&self) -> f64 {
        let [x, y] = [0, 1].map(|track| {
            let indices = (0..self.counts()[track]).step_by(self.counts()[track] / 64 + 1);
            median(indices.map(|index| self.offset(VertexId { track, index })).collect())
        });
        // On laps some other lap always passes close by, which an offset far below a step gives away.
        let step = |points: &[Vertex]| {
            let steps = points.windows(2).step_by(points.len() / 64 + 1);
            median(steps.map(|edge| edge[0].distance(edge[1])).collect())
        };
        let (offset, [on_x, on_y]) = (x.min(y), self.curves().map(step));
        if self.is_long() && offset < on_x.min(on_y) / 16.0 { 8.0 * offset } else { offset }
    }
}

/// The vertices at which a track leaps out and straight back, by more than `least`. Ascending.
pub fn spikes(points: &[Vertex], least: f64) -> Vec<usize> {
    let (mut found, far, mut index) = (Vec::new(), far_off(points), 0);
    while index < points.len() {
        let is_spike = |&length: &usize| {
            // At an end, the next edge stands in for the one that would skip the run.
            let (before, after) = (index.checked_sub(1), Some(index + length).filter(|&after| after < points.len()));
            let ends = match (before, after) {
                _ if index + length > points.len() => return false,
                (Some(before), Some(after)) => [before, after],
                (Some(before), None) => [before.saturating_sub(3), before],
                (None, Some(after)) => [after, (after + 3).min(points.len() - 1)],
                (None, None) => return false,
            };
            let [from, to] = ends.map(|end| points[end]);
            let limit = least.max(0.9 * from.distance(to));
            points[index..index + length].iter().all(|&vertex| distance_to(vertex, [from, to].into_iter()) > limit)
        };
        let length = (1..=LONGEST_BURST).find(is_spike).or_else(|| far.binary_search(&index).ok().map(|_| 1));
        found.extend(index..index + length.unwrap_or(0));
        index += length.unwrap_or(1);
    }
    found
}

/// On X and on Y.
pub fn bad_fixes(document: &Document, usual_offset: f64) -> [Vec<usize>; 2] {
    document.curves().map(|points| spikes(points, if document.is_long() { 8.0 } else { 2.0 } * usual_offset))
}
