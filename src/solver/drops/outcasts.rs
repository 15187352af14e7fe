//! Vertices that are too far from every edge and every affordable shortcut of the other curve. They have to be dropped.

use super::hulls::Hulls;
use crate::geometry::{Balls, Leash, Point};
use crate::solver::event::Side;
use crate::solver::loneliest::{Lonely, loneliest};
use crate::solver::{Constraints, Rules};

/// The most vertices of one curve that are measured against shortcuts.
const MOST_CANDIDATES: usize = 32;
/// Far more than the relative rounding error of a gap.
const MARGIN: f64 = 1e-9;

struct Loner {
    side: Side,
    vertex: usize,
    /// Below this, it is an outcast.
    gap: f64,
    may_drop: bool,
}

/// It holds for any budget up to the one that it is made for.
#[derive(Default)]
pub struct Outcasts {
    /// The loneliest first.
    candidates: Vec<Loner>,
    /// The vertices with the greatest gaps to ordinary edges, descending.
    gaps: Vec<(Side, Lonely)>,
}

impl Outcasts {
    pub fn new<P: Point>(curves: [&[P]; 2], rules: Rules, constraints: &Constraints, budget: usize) -> Self {
        let (mut candidates, mut gaps) = (Vec::new(), Vec::new());
        for side in Side::BOTH.into_iter().filter(|_| rules.drops_ends) {
            let [own, other] = side.first(curves);
            let longest_skip = if rules.discrete { 0 } else { rules.longest_skips(budget)[side.other() as usize] };
            let hulls = Hulls::new(other, longest_skip);
            let found = loneliest(own, &Balls::new(other), rules.discrete, budget + 1, 0.0);
            gaps.extend(found.iter().map(|&lonely| (side, lonely)));
            for &Lonely { vertex, gap } in found.iter().take(MOST_CANDIDATES) {
                let may_drop = (side == Side::Y || rules.drops_x) && !constraints.keeps(side, vertex);
                let gap = hulls.least_opening(own[vertex], gap.sqrt() * (1.0 + MARGIN), rules.discrete);
                if !constraints.drops(side, vertex) {
                    candidates.push(Loner { side, vertex, gap, may_drop });
                }
            }
        }
        gaps.sort_by(|a, b| b.1.gap.total_cmp(&a.1.gap));
        candidates.sort_by(|a, b| b.gap.total_cmp(&a.gap));
        Self { candidates, gaps }
    }

    /// A first guess at the distance: what it would be if only loneliness counted, and shortcuts came no closer.
    pub fn guess(&self, budget: usize) -> f64 {
        self.gaps.get(budget).map_or(0.0, |(_, lonely)| lonely.gap.sqrt() * (1.0 - MARGIN))
    }

    /// Vertices that are too far from every ordinary edge.
    pub fn lonely(&self, leash: Leash) -> Vec<(Side, usize)> {
        let too_far = self.gaps.iter().take_while(|(_, lonely)| lonely.gap > leash.length * leash.length);
        too_far.map(|&(side, lonely)| (side, lonely.vertex)).collect()
    }

    /// Below this, there are more outcasts than `spare` drops, or one that has to stay.
    pub fn floor(&self, spare: usize) -> f64 {
        let mut candidates = self.candidates.iter().enumerate();
        candidates.find(|(index, candidate)| *index == spare || !candidate.may_drop).map_or(0.0, |(_, last)| last.gap)
    }

    /// Below this, the outcasts take all of `spare` drops, or more.
    pub fn exhaustion(&self, spare: usize) -> f64 {
        spare.checked_sub(1).map_or(f64::INFINITY, |last| self.candidates.get(last).map_or(0.0, |last| last.gap))
    }

    /// The vertices that have been measured, the loneliest first.
    pub fn loneliest(&self) -> impl Iterator<Item = (Side, usize)> {
        self.candidates.iter().map(|loner| (loner.side, loner.vertex))
    }

    /// The constraints with the outcasts as forced drops, for a leash that is not below the floor.
    pub fn added_to(&self, constraints: &Constraints, leash: Leash) -> Constraints {
        let outcasts = self.candidates.iter().take_while(|candidate| candidate.gap > leash.length);
        let of = |side| outcasts.clone().filter(move |outcast| outcast.side == side).map(|outcast| outcast.vertex);
        constraints.clone().drop(Side::X, of(Side::X)).drop(Side::Y, of(Side::Y))
    }
}
