//! When each row of a table is, or which in a sequence.

mod finder;
mod keys;
mod naming;
mod sequence;
mod source;

use super::cells::Row;
use super::layout::Layout;
use super::number::{DecimalMark, POINT};
use super::points::Points;
use crate::formats::collector::NO_TIME;
use crate::formats::notices::Notices;
use crate::formats::time::{DAY, HOUR, Time, parse_time};
use finder::Finder;
use keys::{clock, dated, from_parts, over_midnight};
use sequence::sequence;
use source::Source;
pub use source::Trust;

pub struct Timing {
    /// All that it is made of.
    pub columns: Vec<usize>,
    /// The main one, as messages call it.
    pub label: String,
    pub trust: Trust,
    /// Whether it has dates only, which many points of one curve may share.
    pub is_daily: bool,
    /// For each point. One that has none takes that of the point before.
    pub keys: Vec<f64>,
    /// What decides between equal keys. It may be empty.
    ties: Vec<f64>,
    /// Empty unless the keys are milliseconds since 1970.
    times: Vec<Option<Time>>,
}

impl Timing {
    pub fn of(layout: &Layout, points: &Points, used: &[usize], notices: &mut Notices) -> Option<Self> {
        let finder = Finder::new(layout, used);
        let source = finder.source();
        if let (None, Some(column)) = (source, finder.named().next()) {
            notices.add(&format!(
                "The times in {} cannot be read, so they are left out: write them as 2021-03-24 10:00:00",
                layout.describe(column)
            ));
        }
        let timed = source.and_then(|source| Self::read(layout, points, source, notices));
        let needed = |sequence: &Source| source.is_none() || sequence.trust() > Trust::Possible;
        let numbered =
            sequence(layout, used).filter(needed).and_then(|source| Self::read(layout, points, source, notices));
        match (timed, numbered) {
            (Some(mut timed), Some(numbered)) if numbered.trust == Trust::Sure => {
                timed.columns.extend(numbered.columns);
                timed.ties = numbered.keys;
                Some(timed)
            }
            (timed, numbered) => timed.or(numbered),
        }
    }

    fn read(layout: &Layout, points: &Points, source: Source, notices: &mut Notices) -> Option<Self> {
        let columns = source.columns();
        let label = layout.describe(columns[0]);
        let is_spelled = matches!(source, Source::Dates(..) | Source::Clocks(_) | Source::Events(_));
        // Of a date in parts, only the seconds can have decimals.
        let mark = if is_spelled { POINT } else { DecimalMark::of_order(layout, columns[columns.len() - 1]) };
        let number = |row: Row, column| mark.parse(row.cell(column));
        let each = |read: &dyn Fn(Row) -> Option<i64>| points.rows.iter().map(|&row| Some(read(row)? as f64)).collect();
        let (mut keys, is_dated): (Vec<Option<f64>>, bool) = match source {
            Source::Dates(dates, clocks) => dated(points, dates, clocks, &label, notices)?,
            Source::Count(column, _) => {
                (each(&|row| Some(Time::from_count(number(row, column)?)?.milliseconds())), true)
            }
            Source::SpreadsheetDays(column) => {
                notices.add(&format!("The numbers in {label} are read as a spreadsheet's dates"));
                (each(&|row| Some(Time::from_spreadsheet_days(number(row, column)?)?.milliseconds())), true)
            }
            Source::Parts(parts) => {
                (each(&|row| from_parts(parts.map(|part| part.map_or(Some(0.0), |part| number(row, part))))), true)
            }
            Source::Clocks(column) => {
                notices
                    .add(&format!("The times in {label} have no date that can be read, so they only give the order"));
                (over_midnight(each(&|row| clock(row.cell(column)))), false)
            }
            Source::Events(column) => (each(&|row| Some(parse_time(row.cell(column))?.milliseconds())), false),
            Source::Number(column, _) => (points.rows.iter().map(|&row| number(row, column)).collect(), false),
        };
        for (key, &row) in keys.iter_mut().zip(&points.rows) {
            *key = key.filter(|key| key.is_finite() && layout.cut_cell(row).is_none_or(|cut| !columns.contains(&cut)));
            if key.is_none() && is_dated && !row.cell(columns[0]).is_empty() {
                notices.at(NO_TIME, layout.table.unit, row.number);
            }
        }
        let times = keys.iter().filter(|_| is_dated).map(|key| Time::new((*key)? as i64)).collect();
        let mut last = *keys.iter().flatten().next()?;
        let filled = keys.iter().map(|key| {
            last = key.unwrap_or(last);
            last
        });
        let keys: Vec<f64> = filled.collect();
        let is_daily = is_dated && keys.iter().all(|key| key % DAY as f64 == 0.0);
        Some(Self { columns, label, trust: source.trust(), is_daily, keys, ties: Vec::new(), times })
    }

    pub fn time(&self, point: usize) -> Option<Time> {
        self.times.get(point).copied().flatten()
    }

    pub fn compare(&self, a: usize, b: usize) -> std::cmp::Ordering {
        let tie = || self.ties.get(a).zip(self.ties.get(b)).map(|(a, b)| a.total_cmp(b));
        self.keys[a].total_cmp(&self.keys[b]).then_with(|| tie().unwrap_or(std::cmp::Ordering::Equal))
    }

    /// Whether a local clock may have been put back, at the end of summer time, between two points.
    pub fn is_put_back(&self, from: usize, to: usize) -> bool {
        let times = self.time(from).zip(self.time(to));
        times.is_some_and(|(from, to)| {
            let (from, to) = (from.milliseconds(), to.milliseconds());
            (HOUR * 3 / 4..=HOUR).contains(&(from - to)) && to.rem_euclid(DAY) < 4 * HOUR
        })
    }
}
