//! The discrete variants. A hop's cost is a sum over the two curves, so three running minima replace the loop over
//! where it comes from, and a decision takes O(nm) for any k.

use super::trails::{Reach, Trails};
use super::{Outcome, Question};
use crate::error::{Result, check_memory};
use crate::geometry::Point;
use crate::solver::event::Side;

/// A reachable grid point, as the start of a hop.
#[derive(Clone, Copy)]
struct Origin {
    reach: Reach,
    i: u32,
    j: u32,
}

const NOWHERE: Origin = Origin { reach: Reach::NEVER, i: 0, j: 0 };

pub fn sweep<P: Point>(question: &Question<P>) -> Result<Outcome> {
    let Question { curves: [x, y], leash, budget, rules, constraints, .. } = *question;
    let height_at = |origin: Origin, i: usize, j: usize| {
        let (on_x, on_y) = (rules.lift(origin.i as usize, i), rules.lift(origin.j as usize, j));
        let height = origin.reach.height.saturating_add((on_x + on_y) as u32);
        let is_allowed = height as usize <= budget
            && (on_x == 0 || (rules.drops_x && constraints.may_skip(Side::X, i - on_x..i)))
            && (on_y == 0 || constraints.may_skip(Side::Y, j - on_y..j));
        if is_allowed { height } else { u32::MAX }
    };
    let better = |a: Origin, b: Origin, i: usize, j: usize| match (height_at(a, i, j), height_at(b, i, j)) {
        (u32::MAX, u32::MAX) => NOWHERE,
        (first, second) if first <= second => a,
        _ => b,
    };
    let mut trails = Trails::new();
    // For each vertex of Y, the best origin in an earlier row: whether in its column or before, the cost grows alike.
    let mut earlier = vec![NOWHERE; y.len()];
    let mut live = 0..0;
    for (i, &vertex) in x.iter().enumerate() {
        question.progress.report(i, x.len());
        if rules.allows_trim(i, 0, budget) {
            live = 0..live.end.max(budget - i + 1);
        } else if live.is_empty() {
            break;
        }
        let (mut in_row, mut least) = (NOWHERE, Reach::NEVER);
        let (mut j, end) = (live.start, std::mem::take(&mut live).end);
        while j < y.len() && (j < end || in_row.reach.exists()) {
            let mut here = NOWHERE;
            if leash.spans(vertex, y[j]) {
                let origin = better(earlier[j], in_row, i, j);
                let mut reach = Reach::NEVER;
                if origin.reach.exists() {
                    let trail =
                        trails.dropping_on_both(origin.reach.trail, origin.i as usize + 1..i, origin.j as usize + 1..j);
                    reach = Reach { height: height_at(origin, i, j), trail };
                }
                here = Origin { reach: trails.start_at(question, [i, j], reach), i: i as u32, j: j as u32 };
                trails.end_at(question, [i, j], here.reach);
                least = if here.reach.height <= least.height { here.reach } else { least };
            }
            earlier[j] = better(better(here, in_row, i + 1, j), earlier[j], i + 1, j);
            if earlier[j].reach.exists() {
                live = if live.is_empty() { j } else { live.start }..j + 1;
            }
            j += 1;
            in_row = better(here, in_row, i, j);
        }
        if least.exists() {
            trails.furthest = least.trail;
        }
        trails.compact(|visit| earlier[live.clone()].iter_mut().for_each(|origin| visit(&mut origin.reach.trail)));
        check_memory(trails.bytes())?;
    }
    Ok(trails.outcome())
}
