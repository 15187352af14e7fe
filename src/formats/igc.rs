//! IGC, the flight log of gliders: its B records, as one curve.

use super::collector::{CUT_OFF, Collector, check_point_count};
use super::error::Parsed;
use super::receiver_log::{LogEntry, add_log, angle, packed_day};
use super::time::packed_clock;

/// `B`, the time, the latitude, the longitude, a flag, and the heights by pressure and by satellite.
const RECORD_LENGTH: usize = 35;

fn entry(record: &str, line: usize) -> Option<LogEntry> {
    let record = record.get(..RECORD_LENGTH).filter(|record| record.is_ascii())?;
    // The last three digits are thousandths of a minute.
    let read = |start: usize, end: usize, letters| {
        angle(&format!("{}.{}", &record[start..end - 3], &record[end - 3..end]), &record[end..=end], letters)
    };
    let height = |start: usize| record[start..start + 5].parse::<i32>().ok().filter(|&metres| metres != 0);
    Some(LogEntry {
        line,
        position: [read(15, 23, ["E", "W"]), read(7, 14, ["N", "S"])],
        is_valid: Some(!record[24..25].eq_ignore_ascii_case("V")),
        height: height(30).or(height(25)).map(f64::from),
        clock: Some(packed_clock(&record[1..7])?.0),
        day: None,
    })
}

fn is_fix(record: &str) -> bool {
    record.starts_with(['B', 'b'])
}

pub fn is_igc(text: &str) -> bool {
    let has_position = |record: &str| entry(record, 0).is_some_and(|entry| entry.position.iter().all(Option::is_some));
    text.lines().take(500).map(str::trim).any(|record| is_fix(record) && has_position(record))
}

pub fn read(text: &str, collector: &mut Collector) -> Parsed<()> {
    collector.declared_geographic = Some(true);
    let (mut entries, mut day) = (Vec::new(), None);
    for (line, record) in (1..).zip(text.lines().map(str::trim)) {
        if is_fix(record) {
            entries.push(LogEntry {
                day: day.take(),
                ..entry(record, line).unwrap_or(LogEntry { line, ..LogEntry::default() })
            });
            check_point_count(entries.len())?;
        } else if record.get(2..5).is_some_and(|subject| subject.eq_ignore_ascii_case("DTE")) {
            day = packed_day(record.trim_start_matches(|character: char| !character.is_ascii_digit()));
        }
    }
    if text.lines().next_back().is_some_and(|last| is_fix(last) && last.len() < RECORD_LENGTH) {
        collector.notices.add(CUT_OFF);
    }
    // V also marks a fix without a height, and some programs write nothing else.
    if entries.iter().all(|entry| entry.is_valid != Some(true)) {
        collector.notices.add("Every fix is marked V, as void or without a height, so the marks are ignored");
        entries.iter_mut().for_each(|entry| entry.is_valid = None);
    }
    add_log(entries, collector)
}
