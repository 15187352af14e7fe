//! What the ends of the curves cost. A walk starts and ends at a pair of vertices, and drops all that lie outside.

use super::Question;
use crate::geometry::Point;
use crate::solver::event::CriticalValue;
use crate::solver::pruning::Rule;
use crate::solver::{Constraints, Rules};

/// The least that a walk has to pay for its end. That is more than the budget if it cannot end.
pub fn cheapest_ending<P: Point>(question: &Question<P>) -> usize {
    let Question { curves: [x, y], rules, leash, budget, constraints, .. } = *question;
    let can_end = |&(on_x, on_y): &(usize, usize)| {
        let [i, j] = [x.len() - 1 - on_x, y.len() - 1 - on_y];
        leash.spans(x[i], y[j]) && constraints.allows_end([i, j])
    };
    if !Rule::Ends.fires_if(|| !can_end(&(0, 0))) {
        return 0;
    }
    let prices = rules.trims(question.vertex_counts(), budget).filter(can_end).map(|(on_x, on_y)| on_x + on_y);
    prices.min().unwrap_or(budget + 1)
}

/// The least ε at which a start and an end can both be afforded.
pub fn lower_bound<P: Point>(curves: [&[P]; 2], rules: Rules, constraints: &Constraints, budget: usize) -> f64 {
    let counts = curves.map(<[P]>::len);
    // For the start and for the end, the closest pair at each price.
    let mut closest = [(); 2].map(|()| vec![(f64::INFINITY, [0, 0]); budget + 1]);
    for (on_x, on_y) in rules.trims(counts, budget) {
        let (start, end) = ([on_x, on_y], [counts[0] - 1 - on_x, counts[1] - 1 - on_y]);
        let allowed = [constraints.allows_start(start), constraints.allows_end(end)];
        for (closest, ([i, j], allowed)) in closest.iter_mut().zip([start, end].into_iter().zip(allowed)) {
            let gap = curves[0][i].distance_squared(curves[1][j]);
            if allowed && gap < closest[on_x + on_y].0 {
                closest[on_x + on_y] = (gap, [i, j]);
            }
        }
    }
    // Each split of the budget between start and end needs the longer of its two leashes. The best split is the bound.
    let [starts, ends] = &closest;
    let (mut start, mut best) = (starts[0], (f64::INFINITY, [0, 0]));
    for (price, &end) in ends.iter().enumerate().rev() {
        let other = starts[budget - price];
        start = if other.0 < start.0 { other } else { start };
        let wider = if start.0 > end.0 { start } else { end };
        best = if wider.0 < best.0 { wider } else { best };
    }
    if best.0.is_finite() && Rule::Ends.is_on() { CriticalValue::of_vertices(curves, best.1).value } else { 0.0 }
}
