//! Brings a route within a leash by new walks close to it, which costs little more than its strained stretches are long.

use super::barriers::{Barrier, Barriers};
use super::matching::{Matching, Walk};
use crate::error::Result;
use crate::geometry::{Leash, Point};

/// A new walk leaves the route, and joins it again, within so many anchors of a strained stretch. Where that fails,
/// the margin grows: a walker may have to fall behind, or get ahead, by the whole width of the free band.
const FIRST_MARGIN: usize = 24;
const MARGIN_GROWTH: usize = 4;
/// All repairs together may take as many rows as so many sweeps over all.
const MOST_SWEEPS: usize = 3;
/// After a walk that fails, a barrier may take half as much work as that had rows, or this.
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
        let (strips, safe) = (self.strips(), Leash::new(leash.length * (1.0 - 1e-9)));
        // The longest gap is the likeliest to fail, so it goes first.
        let Some(longest) = self.most_strained(0..strips).filter(|&strip| self.is_strained(strip, safe)) else {
            return Ok(Repair::Done);
        };
        let mut repairs = Repairs { matching: self, barriers, leash, safe, rows_left: MOST_SWEEPS * strips, joined: 0 };
        let mut outcome = repairs.mend(longest)?;
        let first_mended = longest..std::mem::take(&mut repairs.joined);
        while matches!(outcome, Repair::Done)
            && let Some(strained) = repairs.matching.first_above(repairs.joined, safe.length)
        {
            if first_mended.contains(&strained) {
                repairs.joined = first_mended.end;
            } else {
                outcome = repairs.mend(strained)?;
            }
        }
        Ok(outcome)
    }
}

impl<P: Point> Repairs<'_, '_, P> {
    /// Walks anew around the stretch that this strip is in.
    fn mend(&mut self, strained: usize) -> Result<Repair> {
        let Self { ref mut matching, leash, safe, .. } = *self;
        let strips = matching.strips();
        let calm = (strained + 1..strips).find(|&anchor| matching.is_calm(anchor, safe)).unwrap_or(strips);
        let widest = if matching.classical.is_short() { 0 } else { strips / MARGIN_GROWTH };
        let margins = std::iter::successors(Some(FIRST_MARGIN), |margin| Some(margin * MARGIN_GROWTH));
        let mut rows = 0;
        for margin in margins.take_while(|&margin| margin <= widest) {
            let start = (0..=strained.saturating_sub(margin)).rfind(|&anchor| matching.is_calm(anchor, safe));
            let (start, ends) = (start.unwrap_or(0), calm..strips.min(calm + margin) + 1);
            // Around a long stretch, a narrow margin adds too little to be worth another sweep.
            if 2 * (ends.end - start) < 3 * rows {
                continue;
            }
            rows = ends.end - start;
            let Some(rows_left) = self.rows_left.checked_sub(rows) else { break };
            self.rows_left = rows_left;
            match matching.walk_from(start, ends, leash)? {
                Walk::Joins(anchor) => {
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
