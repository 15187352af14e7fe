//! One edge's part in the recurrence: how far along the edge its walker must be, for each height.

use crate::geometry::Free;
use crate::solver::drops::trails::{Reach, Trail, Trails};
use crate::solver::event::Side;

/// A corner of G: a way to be on the edge. In a staircase each is higher, and less far along, than the one before.
#[derive(Clone, Copy)]
pub struct Stair {
    pub position: f64,
    /// Without the edge's own skip, and with every vertex of the other curve since `seen` dropped.
    pub height: u32,
    /// The other curve's last kept vertex. The trail goes up to there.
    pub seen: u32,
    pub trail: Trail,
}

impl Stair {
    #[inline]
    pub fn new(position: f64, seen: usize, Reach { height, trail }: Reach) -> Self {
        Self { position, height, seen: seen as u32, trail }
    }

    /// The way here, if the other curve's next kept vertex is this one.
    #[inline]
    pub fn keeping(self, side: Side, vertex: usize, trails: &mut Trails) -> Reach {
        Reach { height: self.height, trail: trails.dropping(self.trail, side, self.seen as usize + 1..vertex) }
    }
}

/// The other curve's next vertex, as one edge meets it.
#[derive(Clone, Copy)]
pub struct Meeting {
    pub side: Side,
    pub vertex: usize,
    /// A step can drop the vertex only if its last kept one is no earlier than this.
    pub earliest_kept: usize,
    pub free: Option<Free>,
    /// At this height, all that is free is reachable from the side.
    pub entry: Reach,
    /// Heights from this one on are of no use.
    pub too_high: u32,
}

impl Meeting {
    /// Appends the staircase after the vertex to `out`. Returns the least height with the vertex kept.
    #[inline(always)]
    pub fn pass(self, steps: &[Stair], trails: &mut Trails, out: &mut Vec<Stair>) -> Reach {
        let Self { side, vertex, earliest_kept, free, entry, too_high } = self;
        let mut after = Staircase { start: out.len(), steps: out };
        let affords_drop = |step: &Stair| step.seen as usize >= earliest_kept && step.height + 1 < too_high;
        let dropping = |step: &Stair| Stair { height: step.height + 1, ..*step };
        let Some(free) = free else {
            after.steps.extend(steps.iter().filter(|step| affords_drop(step)).map(dropping));
            return Reach::NEVER;
        };
        // The steps fall into three groups: past the free interval, in it, and behind it. Those past it have to drop the
        // vertex. Those in it keep it where they are. Of those behind it, the lowest moves up to its start.
        let mut at_lo = if entry.height < too_high { entry } else { Reach::NEVER };
        let mut least = at_lo;
        let behind = steps.iter().position(|step| step.position < free.lo).unwrap_or(steps.len());
        for step in &steps[..behind] {
            if step.position > free.hi {
                if affords_drop(step) {
                    after.add(dropping(step));
                }
            } else if step.height < too_high.min(at_lo.height) {
                let reach = step.keeping(side, vertex, trails);
                least = least.lower(reach);
                after.add(Stair::new(step.position, vertex, reach));
            }
        }
        if let Some(step) = steps.get(behind).filter(|step| step.height < too_high.min(at_lo.height)) {
            at_lo = step.keeping(side, vertex, trails);
        }
        if at_lo.exists() {
            after.add(Stair::new(free.lo, vertex, at_lo));
        }
        // Only by dropping the vertex can a walker stay behind its free interval.
        if let [first, rest @ ..] = &steps[behind..]
            && affords_drop(first)
        {
            after.add(dropping(first));
            let affordable = rest.len() - rest.iter().rev().take_while(|step| !affords_drop(step)).count();
            after.steps.extend(rest[..affordable].iter().map(dropping));
        }
        debug_assert!(after.is_ordered());
        least.lower(at_lo)
    }
}

/// The staircase that is being written at the end of a list of steps.
pub struct Staircase<'a> {
    pub steps: &'a mut Vec<Stair>,
    pub start: usize,
}

impl Staircase<'_> {
    fn is_ordered(&self) -> bool {
        self.steps[self.start..].is_sorted_by(|a, b| a.height < b.height && a.position > b.position)
    }

    /// Adds a step that is no further along than any other, unless one as far along is lower.
    #[inline(always)]
    pub fn add(&mut self, step: Stair) {
        while let Some(last) = self.steps[self.start..].last() {
            if last.height >= step.height {
                self.steps.pop();
            } else if last.position > step.position {
                break;
            } else {
                return;
            }
        }
        self.steps.push(step);
    }
}
