//! Makes a matching tight. Leash after shorter leash, every stretch between two anchors that can be walked on one, is.

use super::matching::{Matching, Walk};
use crate::error::Result;
use crate::geometry::{Leash, Point, ROUNDING_MARGIN};
use crate::solver::pruning::Rule;
use std::ops::Range;

/// Each leash is this share of the one before. It is what makes a matching tight to a factor of 2.
const SHORTENING: f64 = 0.5;
/// A walk that starts and ends within so many anchors of a stretch that is too long is tried before one from much further back.
/// It is four times the width of the free band at the noise level of a recording.
const MARGIN: usize = 96;

impl<P: Point> Matching<'_, P> {
    pub fn tighten(&mut self) -> Result<()> {
        let mut leash = Leash::new(self.longest_gap() * SHORTENING);
        let has_stretch = |matching: &Self, leash| {
            (0..=matching.strips()).filter(|&i| matching.is_anchor_within(i, leash)).nth(1).is_some()
        };
        while leash.length > ROUNDING_MARGIN && has_stretch(self, leash) {
            self.reroute(leash)?;
            leash = Leash::new(leash.length * SHORTENING);
        }
        Ok(())
    }

    /// From each anchor within the leash, takes a walk on the leash to the last anchor that one gets to.
    fn reroute(&mut self, leash: Leash) -> Result<()> {
        let (mut from, mut mended, strips) = (0, 0, self.strips());
        while let Some(start) = (from..strips).find(|&i| self.is_anchor_within(i, leash)) {
            let Some(too_long) = (start.max(mended)..strips).find(|&i| self.is_strip_too_long(i, leash)) else { break };
            let Some(next_within) = (too_long + 1..=strips).find(|&i| self.is_anchor_within(i, leash)) else { break };
            let (nearby, ends) =
                (start.max(too_long.saturating_sub(MARGIN)), next_within..strips.min(next_within + MARGIN) + 1);
            // The sweep from the start would be long before these strips, or after them.
            let is_apart = || {
                too_long > start + 3 * MARGIN
                    || !(next_within + MARGIN / 2..strips.min(next_within + 3 * MARGIN))
                        .any(|i| self.is_strip_too_long(i, leash))
            };
            if Rule::LoneVertex.fires_if(|| self.has_lone_vertex(start, too_long..next_within, leash)) {
                from = next_within;
            } else if Rule::NearbyWalk.is_on()
                && is_apart()
                && self.is_anchor_within(nearby, leash)
                && let Walk::Joins(end) = self.walk_from(nearby, ends, leash)?
            {
                Rule::NearbyWalk.count();
                mended = end;
            } else {
                from = match self.walk_from(start, next_within..strips + 1, leash)? {
                    Walk::Joins(end) => end + 1,
                    Walk::EndsAt(_) => next_within,
                };
            }
        }
        Ok(())
    }

    /// A quick reason why no walk from anchor `start` gets past these strips: the vertex at their longest gap is too
    /// far from all the rest of the other curve.
    fn has_lone_vertex(&self, start: usize, strips: Range<usize>, leash: Leash) -> bool {
        let Some((side, vertex)) = self.widest_strip(strips).map(|i| self.furthest_vertex(i)) else { return false };
        let (other, from) = (side.other() as usize, side.first([start, self.route.anchors[start].column])[1]);
        let (point, around_other) = (self.classical.curves[side as usize][vertex], &self.classical.balls[other]);
        !around_other.comes_near(point, leash, from..around_other.curve.len())
    }
}
