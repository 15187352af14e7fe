//! Brings a route within a leash by new walks close to it, which costs little more than the stretches that exceed it.

use super::barriers::{Barrier, Barriers};
use super::matching::{Matching, Walk};
use crate::error::Result;
use crate::geometry::{Leash, Point, RELATIVE_MARGIN};
use crate::solver::pruning::Rule;

/// A new walk leaves the route, and joins it again, within so many anchors of a stretch that is too long. Where that fails,
/// the margin grows: a walker may have to fall behind, or get ahead, by the whole width of the free band.
/// At the noise level of a recording, that band is about 24 fixes wide.
const FIRST_MARGIN: usize = 24;
const MARGIN_GROWTH: usize = 4;
/// All repairs together may take as many rows as so many sweeps over all, which bounds what failing ones waste.
const MOST_SWEEPS: usize = 3;
/// After a walk that fails, a barrier may take half as much work as that had rows, or this, which is
/// enough for one around a spike.
const LEAST_FOR_A_BARRIER: usize = 200;

pub enum Repair {
    Done,
    Barred(Barrier),
    /// It is still open whether there is a route.
    Failed,
}

struct Repairs<'m, 'a, P> {
    matching: &'m mut Matching<'a, P>,
    barriers: &'m Barriers<'a, P>,
    leash: Leash,
    /// A little shorter. On a leash that is shorter than the route's only in the last bit, no gap might seem too long.
    safe: Leash,
    rows_left: usize,
    /// The anchor at which the latest walk has joined the route.
    joined: usize,
}

impl<'a, P: Point> Matching<'a, P> {
    /// For a leash that spans both ends. The route stays complete, and gets no worse.
    pub(super) fn repair(&mut self, leash: Leash, barriers: &Barriers<'a, P>) -> Result<Repair> {
        let (strips, safe) = (self.strips(), Leash::new(leash.length * (1.0 - RELATIVE_MARGIN)));
        // The longest gap is the likeliest to fail, so it goes first.
        let Some(longest) = self.widest_strip(0..strips).filter(|&strip| self.is_strip_too_long(strip, safe)) else {
            return Ok(Repair::Done);
        };
        if !Rule::Repairs.is_on() {
            return Ok(Repair::Failed);
        }
        let mut repairs = Repairs { matching: self, barriers, leash, safe, rows_left: MOST_SWEEPS * strips, joined: 0 };
        let mut outcome = repairs.mend(longest)?;
        let first_mended = longest..std::mem::take(&mut repairs.joined);
        while matches!(outcome, Repair::Done)
            && let Some(too_long) = repairs.matching.first_above(repairs.joined, safe.length)
        {
            if first_mended.contains(&too_long) {
                repairs.joined = first_mended.end;
            } else {
                outcome = repairs.mend(too_long)?;
            }
        }
        Ok(outcome)
    }
}

impl<P: Point> Repairs<'_, '_, P> {
    /// Walks anew around the stretch that this strip is in.
    fn mend(&mut self, too_long: usize) -> Result<Repair> {
        let Self { ref mut matching, leash, safe, .. } = *self;
        let strips = matching.strips();
        let next_within =
            (too_long + 1..strips).find(|&anchor| matching.is_anchor_within(anchor, safe)).unwrap_or(strips);
        let widest = if matching.classical.is_short() { 0 } else { strips / MARGIN_GROWTH };
        let margins = std::iter::successors(Some(FIRST_MARGIN), |margin| Some(margin * MARGIN_GROWTH));
        let mut rows = 0;
        for margin in margins.take_while(|&margin| margin <= widest) {
            let start = (0..=too_long.saturating_sub(margin)).rfind(|&anchor| matching.is_anchor_within(anchor, safe));
            let (start, ends) = (start.unwrap_or(0), next_within..strips.min(next_within + margin) + 1);
            // Around a long stretch, a narrow margin adds too little to be worth another sweep.
            if 2 * (ends.end - start) < 3 * rows {
                continue;
            }
            rows = ends.end - start;
            let Some(rows_left) = self.rows_left.checked_sub(rows) else { break };
            self.rows_left = rows_left;
            match matching.walk_from(start, ends, leash)? {
                Walk::Joins(anchor) => {
                    Rule::Repairs.count();
                    self.joined = anchor;
                    return Ok(Repair::Done);
                }
                Walk::EndsAt(place) => {
                    if let Some(barrier) = self.barriers.behind(place, leash, LEAST_FOR_A_BARRIER.max(rows / 2))? {
                        return Ok(Repair::Barred(barrier));
                    }
                }
            }
        }
        Ok(Repair::Failed)
    }
}
