//! What has been dropped on the way to each state of a sweep, as lists that share their tails.

use super::{Outcome, Question};
use crate::geometry::Point;
use crate::solver::Kept;
use crate::solver::event::Side;
use std::ops::Range;

/// Ranges of dropped vertices.
#[derive(Default)]
pub struct Dropped(pub Vec<(Side, Range<usize>)>);

impl Dropped {
    pub fn kept(&self, vertex_counts: [usize; 2]) -> Kept {
        Side::BOTH.map(|side| {
            let mut keeps = vec![true; vertex_counts[side as usize]];
            for (_, range) in self.0.iter().filter(|(on, _)| *on == side) {
                keeps[range.clone()].fill(false);
            }
            (0..keeps.len()).filter(|&index| keeps[index]).collect()
        })
    }
}

#[derive(Clone, Copy, PartialEq)]
pub struct Trail(u32);

pub type Visit<'a> = dyn FnMut(&mut Trail) + 'a;

/// The least height at which a state is reachable, and how.
#[derive(Clone, Copy)]
pub struct Reach {
    pub height: u32,
    pub trail: Trail,
}

impl Reach {
    pub const NEVER: Self = Self { height: u32::MAX, trail: Trail(0) };

    /// For a bound, which needs no trail.
    pub fn from_nowhere(height: usize) -> Self {
        Self { height: height as u32, trail: Trail(0) }
    }

    #[inline]
    pub fn exists(self) -> bool {
        self.height != u32::MAX
    }

    /// The lower of the two, and this one in a tie.
    #[inline]
    pub fn lower(self, other: Self) -> Self {
        if other.height < self.height { other } else { self }
    }
}

impl Default for Reach {
    fn default() -> Self {
        Self::NEVER
    }
}

#[derive(Clone, Copy)]
struct Link {
    earlier: Trail,
    side: Side,
    from: u32,
    to: u32,
}

pub struct Trails {
    links: Vec<Link>,
    compact_at: usize,
    /// The cheapest way to an ending point, the drops after that point included.
    ending: Reach,
    /// The way to the state that is furthest along X.
    pub furthest: Trail,
}

impl Trails {
    const SMALL: usize = 1 << 12;

    pub fn new() -> Self {
        let nothing = Link { earlier: Trail(0), side: Side::X, from: 0, to: 0 };
        Self { links: vec![nothing], compact_at: Self::SMALL, ending: Reach::NEVER, furthest: Trail(0) }
    }

    /// The trail that drops `vertices` after `earlier`.
    #[inline]
    pub fn dropping(&mut self, earlier: Trail, side: Side, vertices: Range<usize>) -> Trail {
        if vertices.is_empty() {
            return earlier;
        }
        self.links.push(Link { earlier, side, from: vertices.start as u32, to: vertices.end as u32 });
        Trail(self.links.len() as u32 - 1)
    }

    pub fn dropping_on_both(&mut self, earlier: Trail, on_x: Range<usize>, on_y: Range<usize>) -> Trail {
        let trail = self.dropping(earlier, Side::X, on_x);
        self.dropping(trail, Side::Y, on_y)
    }

    /// The way to the free grid point (i, j): `reach`, or starting there if that is cheaper.
    #[inline]
    pub fn start_at<P: Point>(&mut self, question: &Question<P>, [i, j]: [usize; 2], reach: Reach) -> Reach {
        let Question { rules, budget, constraints, .. } = *question;
        if i + j < reach.height as usize && rules.allows_trim(i, j, budget) && constraints.allows_start([i, j]) {
            return Reach { height: (i + j) as u32, trail: self.dropping_on_both(Trail(0), 0..i, 0..j) };
        }
        reach
    }

    /// Tries to end at the free grid point (i, j).
    #[inline]
    pub fn end_at<P: Point>(&mut self, question: &Question<P>, [i, j]: [usize; 2], reach: Reach) {
        let Question { rules, budget, constraints, .. } = *question;
        let [n, m] = question.vertex_counts();
        let (on_x, on_y) = (n - 1 - i, m - 1 - j);
        if reach.exists() && rules.allows_trim(on_x, on_y, budget - reach.height as usize) {
            let height = reach.height + (on_x + on_y) as u32;
            if height < self.ending.height && constraints.allows_end([i, j]) {
                self.ending = Reach { height, trail: self.dropping_on_both(reach.trail, i + 1..n, j + 1..m) };
            }
        }
    }

    /// That of the cheapest walk that ends.
    pub fn cost(&self) -> Option<usize> {
        self.ending.exists().then_some(self.ending.height as usize)
    }

    pub fn outcome(&self) -> Outcome {
        let mut trail = if self.ending.exists() { self.ending.trail } else { self.furthest };
        let mut dropped = Dropped::default();
        while trail != Trail(0) {
            let link = self.links[trail.0 as usize];
            dropped.0.push((link.side, link.from as usize..link.to as usize));
            trail = link.earlier;
        }
        Outcome { within: self.ending.exists(), dropped }
    }

    pub fn bytes(&self) -> usize {
        self.links.len() * size_of::<Link>()
    }

    /// Now and then, forgets the links that no state uses. `each_in_use` shows its argument every trail still held.
    #[inline]
    pub fn compact(&mut self, mut each_in_use: impl FnMut(&mut Visit)) {
        if self.links.len() >= self.compact_at {
            self.forget_unused(&mut each_in_use);
        }
    }

    fn forget_unused(&mut self, each_in_use: &mut dyn FnMut(&mut Visit)) {
        let mut used = vec![false; self.links.len()];
        let mut holders = 0;
        let mut each = |visit: &mut Visit| {
            visit(&mut self.ending.trail);
            visit(&mut self.furthest);
            each_in_use(visit);
        };
        each(&mut |trail| (used[trail.0 as usize], holders) = (true, holders + 1));
        for index in (1..used.len()).rev() {
            used[self.links[index].earlier.0 as usize] |= used[index];
        }
        let mut renamed = vec![Trail(0); used.len()];
        let mut count = 1;
        for index in (1..used.len()).filter(|&index| used[index]) {
            let link = self.links[index];
            self.links[count] = Link { earlier: renamed[link.earlier.0 as usize], ..link };
            renamed[index] = Trail(count as u32);
            count += 1;
        }
        self.links.truncate(count);
        each(&mut |trail| *trail = renamed[trail.0 as usize]);
        self.compact_at = Self::SMALL + 2 * count + holders;
    }
}
