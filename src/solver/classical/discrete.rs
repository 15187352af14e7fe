//! The discrete decision, over the reachable grid points only, one vertex of X at a time.

use super::Classical;
use super::route::Anchor;
use super::rows::{Rows, Run, extend};
use crate::error::Result;
use crate::geometry::{Leash, Point};
use std::ops::RangeInclusive;

/// Carries `rows` on as far as any walk gets, up to the `last` row and column. Returns the last column of the last row.
pub fn spread<P: Point>(classical: &Classical<P>, leash: Leash, rows: &mut Rows, last: [usize; 2]) -> Result<usize> {
    let (x, [last_row, last_column]) = (classical.curves[0], last);
    let mut next = Vec::new();
    if rows.last() == rows.first {
        let mut untried = 0;
        for run in rows.row(rows.first) {
            let entries = untried.max(run.first as usize)..=run.last as usize;
            untried = hop_onto(classical, leash, x[rows.first], entries, last_column + 1, &mut next);
        }
        rows.start_with(rows.first, &mut next)?;
    }
    for i in rows.last()..last_row {
        classical.progress.report(i, x.len());
        let mut untried = 0;
        for run in rows.row(i) {
            let first = untried.max(run.first as usize);
            untried = hop_onto(classical, leash, x[i + 1], first..=run.last as usize + 1, last_column + 1, &mut next);
        }
        if next.is_empty() {
            break;
        }
        rows.push(&mut next)?;
    }
    Ok(rows.row(rows.last()).last().map_or(0, |run| run.last as usize))
}

/// Marks the free `entries`, and the points before `count` that follow them without a gap. Returns the first untried.
fn hop_onto<P: Point>(
    classical: &Classical<P>,
    leash: Leash,
    vertex: P,
    entries: RangeInclusive<usize>,
    count: usize,
    row: &mut Vec<Run>,
) -> usize {
    let (mut j, last) = entries.into_inner();
    while j < count && j <= last {
        let far = classical.balls[1].first_far(vertex, leash, j..count);
        if far > j {
            extend(row, j, far - 1, 0.0);
        }
        j = far + 1;
    }
    j
}

/// Sets the anchors up to row `end` to a walk that leads to the one there, each hop from the closest reachable pair.
pub fn trace_back<P: Point>([x, y]: [&[P]; 2], rows: &Rows, end: usize, anchors: &mut [Anchor]) {
    let (mut i, mut j) = (end, anchors[end].column);
    while i > rows.first {
        anchors[i].column = j;
        let origins = [[1, 1], [1, 0], [0, 1]].into_iter().filter_map(|[di, dj]| {
            let (i, j) = (i - di, j.checked_sub(dj)?);
            rows.get(i, j).map(|_| (x[i].distance_squared(y[j]), i, j))
        });
        (_, i, j) = origins.min_by(|a, b| a.0.total_cmp(&b.0)).expect("a reachable point has a reachable origin");
    }
}
