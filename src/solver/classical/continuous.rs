//! Alt and Godau's decision, over the reachable cells only, one edge of X at a time.

use super::route::Anchor;
use super::rows::{Rows, Run, extend};
use super::{Classical, Direction};
use crate::error::Result;
use crate::geometry::{Edge, Leash, Point};

/// Carries `rows` on as far as any walk gets, up to the `last` row and column. Returns the last cell that is entered.
pub fn spread<P: Point>(classical: &Classical<P>, leash: Leash, rows: &mut Rows, last: [usize; 2]) -> Result<usize> {
    let (mut next, [last_row, last_column]) = (Vec::new(), last);
    loop {
        let i = rows.last();
        classical.progress.report(i, classical.last_row());
        let furthest = cross_strip(classical, leash, i, last_column + 1, rows.row(i), &mut next);
        if !next.is_empty() {
            rows.push(&mut next)?;
        }
        if rows.last() == i || rows.last() == last_row {
            return Ok(furthest);
        }
    }
}

/// Carries the reachable part of Y from the start of X's edge `i` to its end. Returns the last cell that is entered.
#[inline(always)]
fn cross_strip<P: Point>(
    classical: &Classical<P>,
    leash: Leash,
    i: usize,
    edge_count: usize,
    row: &[Run],
    next: &mut Vec<Run>,
) -> usize {
    let [x, y] = classical.curves;
    let (edge, vertex) = (Edge::of(x, i), x[(i + 1).min(x.len() - 1)]);
    let free = |edge: Edge<P>, vertex| match classical.direction {
        Direction::Forwards => edge.free(vertex, leash),
        Direction::Backwards => edge.free_backwards(vertex, leash),
    };
    // The least reachable position on X's edge, with Y at vertex j.
    let mut across = None;
    let mut j = 0;
    for (index, run) in row.iter().enumerate() {
        let (first, last) = (run.first as usize, run.last as usize);
        let next_run = row.get(index + 1).map_or(edge_count, |run| run.first as usize);
        j = first;
        while j <= last || (across.is_some() && j < next_run) {
            let entry = if across.is_some() || j > first { 0.0 } else { run.lo };
            if let Some(lo) = free(Edge::of(y, j), vertex).and_then(|free| free.from(entry)) {
                let from = j;
                if j + 1 < last {
                    // An edge that starts in a free point is reachable from there.
                    j = classical.balls[1].first_far(vertex, leash, j + 1..last + 1) - 1;
                }
                extend(next, from, j, lo);
            }
            j += 1;
            if j > last {
                let entry = if j == last + 1 { Some(0.0) } else { across };
                across = y.get(j).and_then(|&q| free(edge, q)?.from(entry?));
            }
        }
    }
    j.saturating_sub(1)
}

/// Sets the anchors before row `end` to a walk that leads to the one there. Where there is a choice, it keeps the
/// walkers close.
pub fn trace_back<P: Point>([x, y]: [&[P]; 2], leash: Leash, rows: &Rows, end: usize, anchors: &mut [Anchor]) {
    for i in (rows.first + 1..end).rev() {
        let (later, edge, first) = (anchors[i + 1], Edge::of(x, i), rows.row(i)[0].first as usize);
        let mut entry = rows.get(i, later.column).filter(|&lo| lo <= later.position).map(|lo| (later.column, lo));
        let (mut cell, mut bound_across) = (later.column, f64::INFINITY);
        while cell > first && (entry.is_none_or(|entry| entry.0 != cell) || earlier_is_closer([x, y], i, cell)) {
            let Some(free) = edge.free(y[cell], leash).filter(|free| free.lo <= bound_across) else { break };
            bound_across = bound_across.min(free.hi);
            cell -= 1;
            entry = rows.get(i, cell).map(|lo| (cell, lo)).or(entry);
        }
        let (column, lo) = entry.expect("a reachable cell has a reachable side");
        let side = Edge::of(y, column);
        let hi = side.free(x[i], leash).map_or(lo, |free| free.hi);
        let bound = if column == later.column { hi.min(later.position) } else { hi };
        anchors[i] = Anchor { column, position: side.project(x[i]).min(bound).max(lo) };
    }
}

/// Whether X's vertex `i` is better matched before Y's edge `j` than on it.
fn earlier_is_closer<P: Point>([x, y]: [&[P]; 2], i: usize, j: usize) -> bool {
    let edge = Edge::of(y, j);
    let here = edge.distance_squared(x[i]);
    // The second test steps over jitter in Y, but not towards a spike of X that is about to come back.
    Edge::of(y, j - 1).distance_squared(x[i]) <= here
        || (Edge::of(x, i).distance_squared(y[j]) < here && edge.distance_squared(x[i.saturating_sub(1)]) >= here)
}
