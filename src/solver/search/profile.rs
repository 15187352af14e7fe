//! The distance for one budget after another. The best choice of each is the incumbent for the next.

use super::decider::Decider;
use super::descent::best_choice;
use crate::error::Result;
use crate::geometry::{Leash, Point};

/// Up to the budget, and infinity below the price of the constraints.
pub fn values<P: Point>(decider: &mut Decider<P>, budget: usize) -> Result<Vec<f64>> {
    let mut values = vec![f64::INFINITY; decider.problem.price];
    let mut best = best_choice(decider, None, values.len())?.0;
    let mut lookahead = 1;
    loop {
        values.push(best.value);
        // Where the last drop has gained nothing, the next may not either. One decision then settles many budgets: the
        // value holds up to the cost of the cheapest choice that beats it.
        while best.cost + 1 < values.len() && values.len() <= budget {
            lookahead *= 2;
            let (ahead, below) = (budget.min(values.len() + lookahead), Leash::new(best.value.next_down()));
            let better =
                if best.value > 0.0 { decider.cheapest(below, ahead, Some(best.as_incumbent()))? } else { None };
            values.resize(better.as_ref().map_or(ahead + 1, |kept| decider.evaluator.cost(kept)), best.value);
            if let Some(kept) = better {
                (best, lookahead) = (decider.evaluate(kept, 0.0, below, Some(&best))?, 1);
            }
        }
        if values.len() > budget {
            return Ok(values);
        }
        best = best_choice(decider, Some(best), values.len())?.0;
    }
}
