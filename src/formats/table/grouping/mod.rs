//! Which curve each row of a table belongs to. Unless the user says, the rows are split
//!
//! 1. at each heading, where the first rows stand under one;
//! 2. by a column that is named for a trip or a mover, unless one unbroken track comes back to its values;
//! 3. by any column at whose changes the rows plainly jump, or that parts rows of the same time;
//! 4. where the time starts again.
//!
//! Where the rows jump only a little at a column's changes, the table is refused as ambiguous.

mod evidence;
mod partition;
mod runs;
mod search;

use super::cells::Row;
use super::layout::Layout;
use super::points::Points;
use super::timing::Timing;
use crate::formats::collector::Collector;
use crate::formats::error::{Parsed, ReadError};
use crate::limits::MAX_DIMENSION;
use evidence::Judge;
use partition::Partition;

pub struct Grouping {
    /// The columns whose values tell the curves apart.
    keys: Vec<usize>,
    /// Of the points, where a new curve also starts at each heading or wherever the time starts again.
    runs: Option<Partition>,
    pub count: usize,
}

/// The rows of one curve, in the file's order.
#[derive(Default)]
pub struct Mover {
    /// `None` for the only curve of a table.
    pub name: Option<String>,
    pub members: Vec<MoverRow>,
    records: u32,
}

#[derive(Clone, Copy)]
pub struct MoverRow {
    /// An index into the table's points.
    pub point: usize,
    pub source_index: u32,
}

impl Grouping {
    pub fn choose(
        layout: &Layout,
        points: &Points,
        timing: Option<&Timing>,
        used: &[usize],
        collector: &mut Collector,
    ) -> Parsed<Self> {
        let grouping = match &collector.options.group_by {
            Some(keys) => {
                layout.check_columns("groupBy", keys, 0..=MAX_DIMENSION)?;
                Self { keys: keys.clone(), runs: None, count: partition(keys, points.rows.iter().copied()).count() }
            }
            None if points.headings.is_empty() => Self::find(layout, &Judge::new(points, timing), used, collector)?,
            None => {
                let runs = runs::by_headings(points);
                Self { keys: Vec::new(), count: runs.count(), runs: Some(runs) }
            }
        };
        let breaks = grouping.runs.as_ref().map(|_| match timing {
            Some(timing) if points.headings.is_empty() => format!("where {} starts again", timing.label),
            _ => "at their headings".into(),
        });
        let by = Vec::from_iter(
            grouping.keys.iter().take(6).map(|&key| format!("by {}", layout.describe(key))).chain(breaks),
        );
        if grouping.count > 1 {
            collector.notices.add(&format!("The rows are split into {} curves {}", grouping.count, by.join(" and ")));
        } else {
            points.headings.iter().for_each(|row| collector.notices.at("A heading is skipped", row.unit(), row.number));
        }
        Ok(grouping)
    }

    fn find(layout: &Layout, judge: &Judge, used: &[usize], collector: &mut Collector) -> Parsed<Self> {
        let found = search::find_keys(layout, judge, used);
        let runs = runs::by_restarts(judge, &found.partition);
        let count = runs.as_ref().unwrap_or(&found.partition).count();
        if let Some(column) = found.rival.filter(|_| runs.is_none()) {
            collector.preview.iter_mut().for_each(|preview| preview.group_by = Some(vec![column]));
            return Err(ReadError::Ambiguous(format!(
                "it may be one curve, or a curve for each value of {}: choose the column that tells its curves apart, or none",
                layout.describe(column)
            )));
        } else if let Some(column) = found.doubtful.filter(|_| runs.is_none()) {
            collector.notices.add(&format!(
                "It is unclear whether {} tells curves apart, so the rows are not split by it: choose it if it does",
                layout.describe(column)
            ));
        } else if count == 1 && judge.zigzags() {
            collector
                .notices
                .add("The rows jump to and fro, so they may be of several movers that no column tells apart");
        } else if let Some(row) = (count == 1).then(|| runs::first_break(layout, judge)).flatten() {
            let doubt = "The rows jump after a break, so they may be several curves: name each row's curve in a column";
            collector.notices.at(doubt, row.unit(), row.number);
        }
        Ok(Self { keys: found.keys, runs, count })
    }

    /// `None` if columns alone do not tell the curves apart.
    pub fn columns(&self) -> Option<Vec<usize>> {
        self.runs.is_none().then(|| self.keys.clone())
    }

    /// A row without a position is counted in the curve that has its key, and that is under way.
    pub fn groups(&self, layout: &Layout, points: &Points) -> Vec<Mover> {
        let by_key = partition(&self.keys, layout.records());
        let mut groups: Vec<Mover> = Vec::new();
        // For each key: its curve, that curve's run, and the records before its first point.
        let mut states = vec![(None::<(usize, u32)>, 0); by_key.count()];
        let mut point = 0;
        let is_heading = |row: &Row| points.headings.binary_search_by_key(&row.index, |heading| heading.index).is_ok();
        for (row, &key) in layout.records().zip(&by_key.groups).filter(|(row, _)| !is_heading(row)) {
            let (current, skipped) = &mut states[key as usize];
            if points.rows.get(point).is_none_or(|next| next.index != row.index) {
                *current.map_or(skipped, |(index, _)| &mut groups[index].records) += 1;
                continue;
            }
            let run = self.runs.as_ref().map_or(0, |runs| runs.groups[point]);
            let index = current.filter(|&(_, under_way)| under_way == run).map_or(groups.len(), |(index, _)| index);
            if index == groups.len() {
                let heading =
                    points.headings[..points.headings.partition_point(|heading| heading.index < row.index)].last();
                let words = heading.into_iter().filter(|_| self.runs.is_some()).flat_map(|heading| heading.cells());
                let words = words
                    .filter(|cell| cell.contains(char::is_alphabetic) || heading.is_some_and(|row| row.width() == 2));
                let values = Vec::from_iter(self.keys.iter().take(6).map(|&key| row.cell(key)).chain(words));
                let name = (!self.keys.is_empty() || self.runs.is_some()).then(|| values.join(" "));
                groups.push(Mover { name, members: Vec::new(), records: std::mem::take(skipped) });
                *current = Some((index, run));
            }
            let group = &mut groups[index];
            group.members.push(MoverRow { point, source_index: group.records });
            group.records += 1;
            point += 1;
        }
        groups
    }
}

fn partition<'a>(keys: &[usize], rows: impl Iterator<Item = Row<'a>> + Clone) -> Partition {
    let split = |before: Partition, &key: &usize| before.split(&mut rows.clone(), key, usize::MAX).unwrap_or(before);
    keys.iter().fold(Partition::whole(rows.clone().count()), split)
}
