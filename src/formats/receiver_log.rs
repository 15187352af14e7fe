//! What NMEA and IGC share: degrees and minutes run together, and times of day whose date stands apart.

use super::collector::{Collector, Record};
use super::curve::Curve;
use super::error::Parsed;
use super::time::{DAY, Time, day_number, full_year};

/// One fix of a log.
#[derive(Default)]
pub struct LogEntry {
    pub line: usize,
    pub position: [Option<f64>; 2],
    /// Whether the receiver had a fix, if it says.
    pub is_valid: Option<bool>,
    pub height: Option<f64>,
    /// Milliseconds since midnight.
    pub clock: Option<i64>,
    /// Days since 1970.
    pub day: Option<i64>,
}

/// From `dddmm.mmm` and a hemisphere, which is one of `letters`: the positive, and then the negative.
pub fn angle(packed: &str, hemisphere: &str, letters: [&str; 2]) -> Option<f64> {
    let (degrees, minutes) = packed.split_at_checked(packed.find('.').unwrap_or(packed.len()).saturating_sub(2))?;
    let degrees = if degrees.is_empty() { 0 } else { degrees.parse::<u8>().ok()? };
    let minutes = minutes.parse::<f64>().ok().filter(|minutes| (0.0..=60.0).contains(minutes))?;
    let limit = if letters[0] == "N" { 90.0 } else { 180.0 };
    let size = Some(f64::from(degrees) + minutes / 60.0).filter(|&size| size <= limit)?;
    let side = letters.iter().position(|letter| letter.eq_ignore_ascii_case(hemisphere))?;
    Some([size, -size][side])
}

/// From `ddmmyy`.
pub fn packed_day(text: &str) -> Option<i64> {
    let packed: u32 = text.get(..6)?.parse().ok()?;
    day_number(full_year(packed % 100), packed / 100 % 100, packed / 10_000)
}

/// Gives each entry without a date that of its neighbour, which changes when the clock passes midnight.
fn carry_days<'a>(entries: impl Iterator<Item = &'a mut LogEntry>, direction: i64) {
    let mut last: Option<(i64, i64)> = None;
    for entry in entries {
        let Some(clock) = entry.clock else { continue };
        let carried = |(day, before)| if direction * (before - clock) > DAY / 2 { day + direction } else { day };
        entry.day = entry.day.or(last.map(carried));
        last = entry.day.map(|day| (day, clock));
    }
}

pub fn add_log(mut entries: Vec<LogEntry>, collector: &mut Collector) -> Parsed<()> {
    carry_days(entries.iter_mut(), 1);
    carry_days(entries.iter_mut().rev(), -1);
    if entries.iter().any(|entry| entry.clock.is_some() && entry.day.is_none()) {
        collector.notices.add("The file has no date, so its times of day are left out");
    }
    let mut curve = Curve::default();
    for LogEntry { line, position, is_valid, height, clock, day } in entries {
        if is_valid == Some(false) {
            curve.skip();
            collector.notices.at_line("A fix that the receiver marks as void is skipped", line);
            continue;
        }
        let time = day.zip(clock).and_then(|(day, clock)| Time::new(day * DAY + clock));
        collector.add_record(&mut curve, Record { position, time, height }, "line", line)?;
    }
    if !curve.is_empty() {
        collector.add_curve("", curve, "line", 1);
    }
    Ok(())
}
