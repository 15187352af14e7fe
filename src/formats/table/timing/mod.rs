//! When each row of a table is, or which in a sequence.

mod source;

use super::cells::Row;
use super::layout::Layout;
use super::number::POINT;
use super::points::Points;
use crate::formats::collector::NO_TIME;
use crate::formats::notices::Notices;
use crate::formats::time::{DAY, HOUR, Stamp, Time, day_number, full_year, packed_clock};
use crate::sorting::sort_by;
pub use source::Trust;
use source::{Source, sequence_column};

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
        let sequence = sequence_column(layout, used);
        let timed = Source::find(layout, used).and_then(|source| Self::read(layout, points, source, notices));
        let numbered =
            sequence.and_then(|(column, trust)| Self::read(layout, points, Source::Number(column, trust), notices));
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
        let number = |row: Row, column| POINT.parse(row.cell(column));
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

/// A time of day, with or without colons.
fn clock(cell: &str) -> Option<i64> {
    let whole = cell.find(['.', ',']).unwrap_or(cell.len());
    // As a number it has lost the zeros in front.
    let padded = || format!("{}{cell}", "0".repeat(6_usize.saturating_sub(whole)));
    let packed = || packed_clock(&padded()).filter(|(_, rest)| rest.is_empty() && whole > 0).map(|(clock, _)| clock);
    Stamp::parse(cell).and_then(|stamp| stamp.clock).or_else(packed)
}

/// From the year down to the second.
fn from_parts([year, month, day, hours, minutes, seconds]: [Option<f64>; 6]) -> Option<i64> {
    let since_midnight = 1000.0 * (3600.0 * hours? + 60.0 * minutes? + seconds?);
    let day = day_number(full_year(year? as u32), month? as u32, day? as u32)?;
    (0.0..=DAY as f64).contains(&since_midnight).then(|| day * DAY + since_midnight.round() as i64)
}

/// Makes a clock go on past midnight, unless it leaps so often that the rows are in no order.
fn over_midnight(clocks: Vec<Option<f64>>) -> Vec<Option<f64>> {
    let (mut days, mut leaps, mut last) = (0.0, 0, None);
    let mut go_on = |clock: f64| {
        let fall = last.replace(clock).map_or(0.0, |last| last - clock);
        if fall.abs() > 18.0 * HOUR as f64 {
            days += fall.signum();
            leaps += 1;
        }
        clock + days * DAY as f64
    };
    let continued = clocks.iter().map(|clock| clock.map(&mut go_on)).collect();
    if leaps <= 1 + clocks.len() / 100 { continued } else { clocks }
}

/// The keys, and whether they are surely the right times. `None` if not even their order is sure.
fn dated(
    points: &Points,
    dates: usize,
    clocks: Option<usize>,
    label: &str,
    notices: &mut Notices,
) -> Option<(Vec<Option<f64>>, bool)> {
    let stamp = |row: Row| {
        let stamp = Stamp::parse(row.cell(dates))?;
        Some(Stamp { clock: clocks.map_or(Some(stamp.clock), |column| clock(row.cell(column)).map(Some))?, ..stamp })
    };
    let (mut day_first, mut month_first, mut short_year) = (Vec::new(), Vec::new(), None);
    for &row in &points.rows {
        let stamp = stamp(row);
        day_first.push(stamp.and_then(|stamp| Some(stamp.milliseconds(0)? as f64)));
        month_first.push(stamp.and_then(|stamp| Some(stamp.milliseconds(1)? as f64)));
        short_year = short_year
            .or(Some(row).filter(|_| stamp.and_then(|stamp| stamp.date).is_some_and(|date| date.has_short_year)));
    }
    let both = || day_first.iter().zip(&month_first);
    let needs_day_first = both().any(|(day, month)| day.is_some() && month.is_none());
    let needs_month_first = both().any(|(day, month)| day.is_none() && month.is_some());
    let doubtful = both().position(|(day, month)| day.is_some() && month.is_some() && day != month);
    let Some(doubtful) = doubtful.filter(|_| needs_day_first == needs_month_first) else {
        if let Some(row) = short_year {
            notices.add(&format!("The last number of a date such as \"{}\" is read as the year", row.cell(dates)));
        }
        let (chosen, other) = if needs_day_first { (&day_first, &month_first) } else { (&month_first, &day_first) };
        return Some((chosen.iter().zip(other).map(|(chosen, other)| chosen.or(*other)).collect(), true));
    };
    let mut order: Vec<usize> = (0..points.count()).filter(|&point| day_first[point].is_some()).collect();
    sort_by(&mut order, |&a, &b| day_first[a].unwrap_or(0.0).total_cmp(&day_first[b].unwrap_or(0.0)));
    let agree = !needs_day_first && order.is_sorted_by_key(|&point| month_first[point]);
    let row = points.rows[doubtful];
    notices.add(&format!(
        "Day and month cannot be told apart in {label} (\"{}\" in line {}), so the times are left out{}: write dates as 2021-03-24",
        row.cell(dates),
        row.number,
        if agree { "" } else { " and the file's order is kept" }
    ));
    agree.then_some((day_first, false))
}
