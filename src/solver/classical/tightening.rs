//! Makes a matching tight. Leash after shorter leash, every stretch between two anchors that can be walked on one, is.

use super::matching::Matching;
use crate::error::Result;
use crate::geometry::{Leash, Point, ROUNDING_MARGIN};
use std::ops::Range;

/// Each leash is this share of the one before.
const SHORTENING: f64 = 0.5;
/// A walk that starts and ends within so many anchors of a strained stretch is tried before one from much further back.
const MARGIN: usize = 96;

impl<P: Point> Matching<'_, '_, P> {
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
            if self.has_lonely_vertex(start, strained..calm, leash) {
                from = calm;
            } else if strained > start + 3 * MARGIN
                && self.is_calm(strained - MARGIN, leash)
                && let Some(end) = self.walk_from(strained - MARGIN, calm..strips.min(calm + MARGIN) + 1, leash)?
            {
                mended = end;
            } else {
                from = self.walk_from(start, calm..strips + 1, leash)?.map_or(calm, |end| end + 1);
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
}
