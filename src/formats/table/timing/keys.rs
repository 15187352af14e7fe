//! A number for each row, from cells that spell a date or a time of day.

use crate::formats::notices::Notices;
use crate::formats::table::cells::Row;
use crate::formats::table::points::Points;
use crate::formats::time::{DAY, HOUR, Stamp, day_number, full_year, packed_clock};

pub fn clock(cell: &str) -> Option<i64> {
    time_of_day(cell)?.clock
}

/// With or without colons.
fn time_of_day(cell: &str) -> Option<Stamp> {
    let whole = cell.find(['.', ',']).unwrap_or(cell.len());
    // As a number it has lost the zeros in front.
    let padded = || format!("{}{cell}", "0".repeat(6_usize.saturating_sub(whole)));
    let packed = || packed_clock(&padded()).filter(|(_, rest)| rest.is_empty() && whole > 0).map(|(clock, _)| clock);
    let spelled = Stamp::parse(cell).filter(|stamp| stamp.clock.is_some());
    spelled.or_else(|| Some(Stamp { date: None, clock: Some(packed()?), has_unknown_zone: false }))
}

/// From the year down to the second.
pub fn from_parts([year, month, day, hours, minutes, seconds]: [Option<f64>; 6]) -> Option<i64> {
    let since_midnight = 1000.0 * (3600.0 * hours? + 60.0 * minutes? + seconds?);
    let day = day_number(full_year(year? as u32), month? as u32, day? as u32)?;
    (0.0..=DAY as f64).contains(&since_midnight).then(|| day * DAY + since_midnight.round() as i64)
}

/// Makes a clock go on past midnight, unless it leaps so often that the rows are in no order.
pub fn over_midnight(clocks: Vec<Option<f64>>) -> Vec<Option<f64>> {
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
pub fn dated(
    points: &Points,
    dates: usize,
    clocks: Option<usize>,
    label: &str,
    notices: &mut Notices,
) -> Option<(Vec<Option<f64>>, bool)> {
    let lacks_seconds = clocks.is_some_and(|clocks| {
        points.rows.iter().all(|row| row.cell(clocks).len() == 4 && !row.cell(clocks).contains(':'))
    });
    let stamp = |row: Row| {
        let stamp = Stamp::parse(row.cell(dates))?;
        let Some(clocks) = clocks else { return Some(stamp) };
        let clock =
            if lacks_seconds { time_of_day(&format!("{}00", row.cell(clocks))) } else { time_of_day(row.cell(clocks)) };
        Some(Stamp { date: stamp.date, ..clock? })
    };
    let (mut day_first, mut month_first, mut short_year) = (Vec::new(), Vec::new(), None);
    let mut has_unknown_zone = false;
    for &row in &points.rows {
        let stamp = stamp(row);
        has_unknown_zone |= stamp.is_some_and(|stamp| stamp.has_unknown_zone);
        day_first.push(stamp.and_then(|stamp| Some(stamp.milliseconds(0)? as f64)));
        month_first.push(stamp.and_then(|stamp| Some(stamp.milliseconds(1)? as f64)));
        short_year =
            short_year.or(stamp.and_then(|stamp| stamp.date).is_some_and(|date| date.has_short_year).then_some(row));
    }
    let both = || day_first.iter().zip(&month_first);
    let needs_day_first = both().any(|(day, month)| day.is_some() && month.is_none());
    let needs_month_first = both().any(|(day, month)| day.is_none() && month.is_some());
    let doubtful = both().position(|(day, month)| day.is_some() && month.is_some() && day != month);
    let Some(doubtful) = doubtful.filter(|_| needs_day_first == needs_month_first) else {
        if let Some(row) = short_year {
            notices.add(&format!("The last number of a date such as \"{}\" is read as the year", row.cell(dates)));
        }
        if has_unknown_zone {
            notices.add(&format!(
                "The time zone in {label} is not known by its name, so the times only give the order: write it as +01:00"
            ));
        }
        let (chosen, other) = if needs_day_first { (&day_first, &month_first) } else { (&month_first, &day_first) };
        return Some((chosen.iter().zip(other).map(|(chosen, other)| chosen.or(*other)).collect(), !has_unknown_zone));
    };
    let mut order: Vec<usize> = (0..points.count()).filter(|&point| day_first[point].is_some()).collect();
    order.sort_by(|&a, &b| day_first[a].unwrap_or(0.0).total_cmp(&day_first[b].unwrap_or(0.0)));
    let agree = !needs_day_first && order.is_sorted_by_key(|&point| month_first[point]);
    let row = points.rows[doubtful];
    notices.add(&format!(
        "Day and month cannot be told apart in {label} (\"{}\" in {} {}), so the times are left out{}: write dates as 2021-03-24",
        row.cell(dates),
        row.unit(),
        row.number,
        if agree { "" } else { " and the file's order is kept" }
    ));
    agree.then_some((day_first, false))
}
