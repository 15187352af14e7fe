//! Vertices that every choice within the budget has to drop, found by letting each curve's drops limit the other's.
//!
//! A vertex that is kept lies within ε of an edge or a shortcut of the other curve. Its *price* is the fewest vertices
//! that such a shortcut skips. So a choice with a drops on X and b on Y drops every vertex of Y that is priced above a,
//! and every vertex of X that is priced above b. That rules out most splits of the budget into a and b. A vertex that is
//! priced above the greatest split that remains is dropped by every choice. Without it there are fewer shortcuts, prices
//! rise, and the same is done again.
//!
//! A sweep takes time in the square of the budget, so on a detour of hundreds of vertices this is what makes it quick.

use super::Question;
use super::shortcut_tree::{ShortcutTree, Wanted};
use crate::geometry::{Balls, Edge, Point, RELATIVE_MARGIN, ROUNDING_MARGIN};
use crate::solver::pruning::Rule;
use crate::solver::{Constraints, Side, points};

/// The question's constraints with those vertices as forced drops, or `None` if no choice is within the budget. For the
/// continuous variants that pay by the vertex.
pub fn forced_by_prices<P: Point>(question: &Question<P>) -> Option<Constraints> {
    // Erring towards "near" only lowers a price, which is safe.
    let reach = question.leash.length * (1.0 + RELATIVE_MARGIN) + ROUNDING_MARGIN;
    let mut constraints = question.constraints.clone();
    // The most vertices that a choice can still drop from X, and from Y.
    let mut greatest = [usize::MAX; 2];
    loop {
        let (inputs, spare) =
            (constraints.remaining(question.vertex_counts()), question.budget - constraints.drop_count());
        if inputs.iter().any(Vec::is_empty) {
            return None;
        }
        let curves = points(question.curves, &inputs);
        let limits = [0, 1].map(|side| question.rules.longest_skips(spare)[side].min(greatest[side]));
        let prices = [
            prices(&curves[0], &curves[1], reach, limits[1], limits[0])?,
            prices(&curves[1], &curves[0], reach, limits[0], limits[1])?,
        ];
        let above =
            |side: usize, drops: usize| prices[side].len() - prices[side].partition_point(|&(price, _)| price <= drops);
        // Giving Y all that X leaves can only help, so one number says what the split is.
        let is_affordable =
            |&on_x: &usize| above(1, on_x) <= (spare - on_x).min(limits[1]) && above(0, spare - on_x) <= on_x;
        let mut splits = (0..=limits[0]).filter(is_affordable);
        let least_on_x = splits.next()?;
        greatest = [splits.next_back().unwrap_or(least_on_x), (spare - least_on_x).min(limits[1])];
        let forced = [0, 1].map(|side| {
            let dear = prices[side].iter().filter(|&&(price, _)| price > greatest[1 - side]);
            Vec::from_iter(dear.map(|&(_, vertex)| inputs[side][vertex]))
        });
        if !Rule::Prices.fires_if(|| forced.iter().any(|vertices| !vertices.is_empty())) {
            return Some(constraints);
        }
        for (side, forced) in Side::BOTH.into_iter().zip(forced) {
            if forced.iter().any(|&vertex| constraints.keeps(side, vertex)) {
                return None;
            }
            greatest[side as usize] = greatest[side as usize].checked_sub(forced.len())?;
            constraints = constraints.drop(side, forced);
        }
        if constraints.drop_count() > question.budget {
            return None;
        }
    }
}

/// Each vertex that is far from all ordinary edges, as (price, vertex), the cheapest first. Prices stop at `limit` + 1.
/// `None` as soon as more than `most_drops` vertices have that price.
fn prices<P: Point>(
    own: &[P],
    other: &[P],
    reach: f64,
    limit: usize,
    most_drops: usize,
) -> Option<Vec<(usize, usize)>> {
    let (balls, shortcuts) = (Balls::new(other), ShortcutTree::new(other));
    let (mut priced, mut unaffordable, mut hint) = (Vec::new(), 0, [0, 0]);
    for (vertex, &at) in own.iter().enumerate() {
        let is_near = |[from, to]: [usize; 2]| Edge::new(other[from], other[to]).distance_squared(at) <= reach * reach;
        let edge = |from: usize| [from, (from + 1).min(other.len() - 1)];
        // What served the last vertex mostly serves this one too.
        if let Some(near) = [edge(hint[0])]
            .into_iter()
            .chain(balls.maybe_near(at, reach, 0..other.len()).map(edge))
            .find(|&ends| is_near(ends))
        {
            hint = near;
            continue;
        }
        let known = if is_near(hint) { (hint[1] - hint[0] - 1).min(limit + 1) } else { limit + 1 };
        let mut wanted = Wanted { near: at, within: reach, skipping_under: known };
        shortcuts
            .search(&mut wanted, &mut |[from, to], wanted| (hint, wanted.skipping_under) = ([from, to], to - from - 1));
        let price = wanted.skipping_under;
        unaffordable += usize::from(price > limit);
        if unaffordable > most_drops {
            return None;
        }
        priced.push((price, vertex));
    }
    priced.sort_unstable();
    Some(priced)
}
