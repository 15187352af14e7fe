//! Makes a matching tight. Leash after shorter leash, every stretch between two anchors that can be walked on one, is.

use super::matching::{Matching, Walk};
use crate::error::Result;
use crate::geometry::{Leash, Point, ROUNDING_MARGIN};
use std::ops::Range;

/// Each leash is this share of the one before.
const SHORTENING: f64 = 0.5;
/// A walk that starts and ends within so many anchors of a strained stretch is tried before one from much further back.
const MARGIN: usize = 96;
/// A barrier is looked for within so many vertices of the longest gap.
const BARRIER: usize = 4;

impl<P: Point> Matching<'_, P> {
    pub fn tighten(&mut self) -> Result<()> {
        let mut leash = Leash::new(self.longest_gap() * SHORTENING);
        let has_stretch =
            |matching: &Self, leash| (0..=matching.strips()).filter(|&i| matching.is_calm(i, leash)).nth(1).is_some();
        while leash.length > ROUNDING_MARGIN && has_stretch(self, leash) {
            self.reroute(leash)?;
            leash = Leash::new(leash.length * SHORTENING);
        }
        Ok(())
    }

    /// From each calm anchor, takes a walk on the leash to the last anchor that one gets to.
    fn reroute(&mut self, leash: Leash) -> Result<()> {
        let (mut from, mut mended, strips) = (0, 0, self.strips());
        while let Some(start) = (from..strips).find(|&i| self.is_calm(i, leash)) {
            let Some(strained) = (start.max(mended)..strips).find(|&i| self.is_strained(i, leash)) else { break };
            let Some(calm) = (strained + 1..=strips).find(|&i| self.is_calm(i, leash)) else { break };
            let (nearby, ends) = (start.max(strained.saturating_sub(MARGIN)), calm..strips.min(calm + MARGIN) + 1);
            // The sweep from the start would be long before these strips, or after them.
            let is_apart = || {
                strained > start + 3 * MARGIN
                    || !(calm + MARGIN / 2..strips.min(calm + 3 * MARGIN)).any(|i| self.is_strained(i, leash))
            };
            if self.has_lonely_vertex(start, strained..calm, leash) {
                from = calm;
            } else if is_apart()
                && self.is_calm(nearby, leash)
                && let Walk::Joins(end) = self.walk_from(nearby, ends, leash)?
            {
                mended = end;
            } else if strained > start + MARGIN && self.has_barrier(start, strained..calm, leash)? {
                from = calm;
            } else {
                from = match self.walk_from(start, calm..strips + 1, leash)? {
                    Walk::Joins(end) => end + 1,
                    Walk::EndsAt(_) => calm,
                };
            }
        }
        Ok(())
    }

    /// A quick reason why no walk from anchor `start` gets past these strips: the vertex at their longest gap is too
    /// far from all the rest of the other curve.
    fn has_lonely_vertex(&self, start: usize, strips: Range<usize>, leash: Leash) -> bool {
        let Some((side, vertex)) = self.most_strained(strips).map(|i| self.furthest_vertex(i)) else { return false };
        let (other, from) = (side.other() as usize, side.first([start, self.route.anchors[start].column])[1]);
        let (point, around_other) = (self.classical.curves[side as usize][vertex], &self.classical.balls[other]);
        !around_other.comes_near(point, leash, from..around_other.curve.len())
    }

    /// A slower one: no walk gets through the few vertices around that, which all lie between the two anchors.
    fn has_barrier(&self, start: usize, strips: Range<usize>, leash: Leash) -> Result<bool> {
        let [from, to] = [start, strips.end].map(|anchor| [anchor, self.route.anchors[anchor].column]);
        let Some((side, vertex)) = self.most_strained(strips).map(|i| self.furthest_vertex(i)) else {
            return Ok(false);
        };
        let transposed = self.classical.transposed();
        let classical = side.first([self.classical, &transposed])[0];
        let first = vertex.saturating_sub(BARRIER).max(from[side as usize] + 1);
        let last = (vertex + BARRIER).min(to[side as usize]).min(classical.last_row().saturating_sub(1));
        Ok(first < last && classical.is_impassable(first..=last, leash, &mut 0)?)
    }
}
