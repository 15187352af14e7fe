//! Which curve each row of a table belongs to.

mod evidence;
mod partition;
mod runs;
mod search;

use super::layout::Layout;
use super::points::Points;
use super::timing::Timing;
use crate::formats::collector::Collector;
use crate::formats::error::Parsed;
use crate::limits::MAX_DIMENSION;
use evidence::Judge;
use partition::Partition;

pub struct Grouping {
    /// The columns whose values tell the curves apart.
    keys: Vec<usize>,
    /// Of the points, where a new curve also starts wherever the time starts again.
    runs: Option<Partition>,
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
        let (grouping, count) = match &collector.options.group_by {
            Some(keys) => {
                layout.check_columns("groupBy", keys, 0..=MAX_DIMENSION)?;
                (Self { keys: keys.clone(), runs: None }, partition(keys, points.rows.iter().copied()).count())
            }
            None => Self::find(layout, points, timing, used, collector),
        };
        let restart =
            timing.filter(|_| grouping.runs.is_some()).map(|timing| format!("where {} starts again", timing.label));
        let by: Vec<_> =
            grouping.keys.iter().take(6).map(|&key| format!("by {}", layout.describe(key))).chain(restart).collect();
        if count > 1 {
            collector.notices.add(&format!("The rows are split into {count} curves {}", by.join(" and ")));
        }
        Ok(grouping)
    }

    /// With the number of curves.
    fn find(
        layout: &Layout,
        points: &Points,
        timing: Option<&Timing>,
        used: &[usize],
        collector: &mut Collector,
    ) -> (Self, usize) {
        let judge = Judge::new(points, timing);
        let found = search::find_keys(layout, &judge, used);
        let runs = runs::by_restarts(&judge, &found.partition);
        let partition = runs.as_ref().unwrap_or(&found.partition);
        let count = partition.count();
        if let Some(column) = found.doubtful.filter(|_| runs.is_none()) {
            collector.notices.add(&format!(
                "It is unclear whether {} tells curves apart, so the rows are not split by it: choose it if it does",
                layout.describe(column)
            ));
        } else if judge.zigzags(partition) {
            collector
                .notices
                .add("The rows jump to and fro, so they may be of several movers that no column tells apart");
        } else if let Some(row) = runs::first_break(layout, &judge).filter(|_| count == 1) {
            let doubt = "The rows jump after a break, so they may be several curves: name each row's curve in a column";
            collector.notices.at(doubt, row.unit(), row.number);
        }
        (Self { keys: found.keys, runs }, count)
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
        for (row, &key) in layout.records().zip(&by_key.groups) {
            let (current, skipped) = &mut states[key as usize];
            if points.rows.get(point).is_none_or(|next| next.index != row.index) {
                *current.map_or(skipped, |(index, _)| &mut groups[index].records) += 1;
                continue;
            }
            let run = self.runs.as_ref().map_or(0, |runs| runs.groups[point]);
            let index = current.filter(|&(_, under_way)| under_way == run).map_or(groups.len(), |(index, _)| index);
            if index == groups.len() {
                let values: Vec<_> = self.keys.iter().take(6).map(|&key| row.cell(key)).collect();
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

fn partition<'a>(keys: &[usize], rows: impl Iterator<Item = super::cells::Row<'a>> + Clone) -> Partition {
    let split = |before: Partition, &key: &usize| before.split(&mut rows.clone(), key, usize::MAX).unwrap_or(before);
    keys.iter().fold(Partition::whole(rows.clone().count()), split)
}
