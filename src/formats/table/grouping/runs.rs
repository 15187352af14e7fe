//! Curves that follow each other in the file, where no column tells them apart.

use super::evidence::Judge;
use super::partition::Partition;
use crate::formats::table::cells::Row;
use crate::formats::table::layout::Layout;
use crate::formats::table::points::Points;
use crate::formats::table::roles::{Role, role};
use std::cmp::Ordering;

pub fn by_headings(points: &Points) -> Partition {
    let headings_above = |row: Row| points.headings.partition_point(|heading| heading.index < row.index);
    let mut runs = Partition::whole(1);
    for pair in points.rows.windows(2) {
        runs.push((runs.count() - usize::from(headings_above(pair[0]) == headings_above(pair[1]))) as u32);
    }
    runs
}

/// Those that overlap in time.
pub fn by_restarts(judge: &Judge, before: &Partition) -> Option<Partition> {
    let (timing, rows) = (judge.timing?, judge.points.count());
    let order: Vec<usize> = (0..rows).collect();
    let steps = |wanted| before.steps(&order).filter(move |&(from, to)| timing.compare(from, to) == wanted);
    let is_newest_first = steps(Ordering::Greater).count() > steps(Ordering::Less).count();
    let mut starts = vec![false; rows];
    for (from, to) in steps(if is_newest_first { Ordering::Less } else { Ordering::Greater }) {
        let onward = judge.points.distance(from.saturating_sub(1), from);
        starts[to] = !timing.is_put_back(from, to) || judge.points.distance(from, to) > 10.0 * onward;
    }
    let (mut runs, mut current) = (Partition { groups: Vec::new(), sizes: Vec::new() }, vec![None; before.count()]);
    for (&group, is_start) in before.groups.iter().zip(starts) {
        let run = current[group as usize].filter(|_| !is_start).unwrap_or(runs.count() as u32);
        current[group as usize] = Some(run);
        runs.push(run);
    }
    if runs.count() == before.count() || rows < 3 * runs.count() {
        return None;
    }
    let evidence = judge.weigh(before, &runs);
    (evidence.take_turns() && (evidence.jumps() || evidence.resolves_clashes())).then_some(runs)
}

/// Where the second starts, if the rows jump at each blank line, repeated header or name that heads blank cells. Times
/// would show whether it is one track with a gap.
pub fn first_break<'a>(layout: &Layout, judge: &Judge<'_, 'a>) -> Option<Row<'a>> {
    let rows = judge.timing.is_none().then_some(&judge.points.rows)?;
    let names = layout.columns().find(|&column| role(layout, column).is_some_and(|role| role <= Role::Identifier));
    let is_named = |row: Row| names.is_some_and(|column| !row.cell(column).is_empty());
    let mut runs = Partition::whole(1);
    for pair in rows.windows(2) {
        let is_break = pair[1].number > pair[0].number + 1 || (is_named(pair[1]) && !is_named(pair[0]));
        runs.push(if is_break { runs.count() } else { runs.count() - 1 } as u32);
    }
    let second = *rows.get(runs.sizes[0] as usize)?;
    judge.weigh(&Partition::whole(rows.len()), &runs).jumps().then_some(second)
}
