//! Lowers the value of a route by new walks close to it, which costs little more than its strained stretches are long.

use super::Classical;
use super::matching::Matching;
use super::route::Route;
use crate::error::Result;
use crate::geometry::{Leash, Point};
use crate::solver::event::CriticalValue;
use crate::solver::search::{self, Bracket, Search, Witness};

/// A new walk leaves the route, and joins it again, within so many anchors of a strained stretch. Where that
/// gains no more, the margin grows: a walker may have to fall behind, or get ahead, by the whole width of the free band.
const FIRST_MARGIN: usize = 32;
const MARGIN_GROWTH: usize = 4;

/// The least value that repairs give a route, which has this bottleneck and was found on this leash.
pub fn lower<P: Point>(
    classical: &Classical<P>,
    route: Route,
    leash: Leash,
    mut bottleneck: CriticalValue,
    floor: f64,
) -> Result<CriticalValue> {
    let widest = route.anchors.len() / 4;
    if widest < FIRST_MARGIN {
        return Ok(bottleneck);
    }
    let mut repairs = Repairs { matching: Matching::new(classical, route, leash), floor, margin: FIRST_MARGIN };
    let mut first = floor;
    while repairs.margin <= widest {
        bottleneck = search::least(&mut repairs, Bracket { first, stride: f64::INFINITY }, Some(bottleneck))?;
        repairs.margin *= MARGIN_GROWTH;
        first = bottleneck.value;
    }
    Ok(bottleneck)
}

impl Witness for CriticalValue {
    fn value(&self) -> f64 {
        self.value
    }
}

struct Repairs<'c, 'a, P> {
    matching: Matching<'c, 'a, P>,
    floor: f64,
    margin: usize,
}

impl<P: Point> Search for Repairs<'_, '_, P> {
    type Witness = CriticalValue;

    fn floor(&self) -> f64 {
        self.floor
    }

    fn probe(&mut self, epsilon: f64) -> Result<Option<CriticalValue>> {
        // On a leash that is shorter than the route's only in the last bit, no gap might seem too long.
        let (leash, strips) = (Leash::new(self.floor.max(epsilon * (1.0 - 1e-9))), self.matching.strips());
        // The longest gap is the likeliest to fail, so it goes first.
        for strained in self.matching.most_strained(0..strips).into_iter().chain(0..strips) {
            if self.matching.is_strained(strained, leash) {
                let is_calm = |&anchor: &usize| self.matching.is_calm(anchor, leash);
                let start = (0..=strained.saturating_sub(self.margin)).rfind(is_calm);
                let Some((start, calm)) = start.zip((strained + 1..=strips).find(is_calm)) else { return Ok(None) };
                let ends = calm..strips.min(calm + self.margin) + 1;
                if self.matching.walk_from(start, ends, leash)?.is_none() {
                    return Ok(None);
                }
            }
        }
        // Gaps are rounded otherwise than free intervals, which alone decide.
        let bottleneck = self.matching.route.bottleneck(self.matching.classical.curves);
        Ok((bottleneck.value <= epsilon).then_some(bottleneck))
    }
}
