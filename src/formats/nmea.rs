//! NMEA 0183: one curve of the RMC, GGA, GNS and GLL sentences, of which those with the same time are one fix. WPL
//! sentences are waypoints.

use super::collector::{CUT_OFF, Collector, Record, check_point_count};
use super::curve::Curve;
use super::error::Parsed;
use super::receiver_log::{LogEntry, add_log, angle, packed_day};
use super::time::{day_number, packed_clock};
use super::words::first_lines;

struct Sentence<'a> {
    /// Three letters, without the talker.
    kind: &'a str,
    /// Separated by commas.
    fields: &'a str,
    /// Whether its checksum is right, if it has one.
    is_intact: Option<bool>,
}

/// A logger may put its own time or a tag around the sentence.
fn sentence(line: &str) -> Option<Sentence<'_>> {
    let (_, text) = line.rsplit_once('$')?;
    let (body, checksum) = text.split_once('*').map_or((text.trim_end(), None), |(body, sum)| (body, Some(sum)));
    let (address, fields) = body.split_once(',')?;
    let sum = body.bytes().fold(0, |sum, byte| sum ^ byte);
    let is_intact = checksum.map(|text| text.get(..2).and_then(|hex| u8::from_str_radix(hex, 16).ok()) == Some(sum));
    let is_address = address.len() == 5 && address.bytes().all(|byte| byte.is_ascii_alphabetic());
    is_address.then(|| Sentence { kind: &address[2..], fields, is_intact })
}

pub fn is_nmea(text: &str) -> bool {
    let lines = first_lines(text, 100);
    // A table may keep the sentence beside the columns that were made of it.
    let is_table = lines.first().is_some_and(|line| !line.contains('$') && line.to_ascii_lowercase().contains(",lon"));
    !is_table && 4 * lines.iter().filter_map(|line| sentence(line)).count() >= lines.len().max(1)
}

pub fn read(text: &str, collector: &mut Collector) -> Parsed<()> {
    collector.declared_geographic = Some(true);
    let verdicts = || text.lines().filter_map(|line| sentence(line)?.is_intact);
    // Where no checksum is right, the file has been edited and not garbled.
    let is_edited = verdicts().next().is_some() && !verdicts().any(|is_intact| is_intact);
    if is_edited {
        collector.notices.add("No sentence has the right checksum, so the checksums are ignored");
    }
    let has_checksums = verdicts().next().is_some();
    let (mut entries, mut waypoints, mut announced_day) = (Vec::<LogEntry>::new(), Curve::default(), None);
    for (line, text) in (1..).zip(text.split_inclusive('\n')) {
        let Some(Sentence { kind, fields, is_intact }) = sentence(text) else { continue };
        if has_checksums && is_intact != Some(true) && !is_edited && !text.ends_with('\n') {
            collector.notices.add(CUT_OFF);
            continue;
        }
        if is_intact == Some(false) && !is_edited {
            collector.notices.at_line("A sentence with a wrong checksum is skipped", line);
            continue;
        }
        let fields: Vec<&str> = fields.split(',').take(12).map(str::trim).collect();
        let field = |index: usize| fields.get(index).copied().unwrap_or_default();
        let place = |at: usize, is_valid: bool| {
            [angle(field(at + 2), field(at + 3), ["E", "W"]), angle(field(at), field(at + 1), ["N", "S"])]
                .map(|angle| angle.filter(|_| is_valid))
        };
        let is_void = |index| field(index).eq_ignore_ascii_case("V");
        let (position, clock, height, day) = match kind.to_ascii_uppercase().as_str() {
            "RMC" => (place(2, !is_void(1)), field(0), "", packed_day(field(8))),
            "GGA" => (place(1, field(5) != "0"), field(0), field(8), None),
            "GNS" => (place(1, field(5).bytes().any(|mode| mode != b'N')), field(0), field(8), None),
            "GLL" => (place(0, !is_void(5)), field(4), "", None),
            "ZDA" => {
                let [day, month, year] = [1, 2, 3].map(|index| field(index).parse().unwrap_or(0));
                announced_day = day_number(year, month, day).zip(packed_clock(field(0)).map(|(clock, _)| clock));
                continue;
            }
            "WPL" => {
                let record = Record { position: place(0, true), ..Record::default() };
                collector.add_record(&mut waypoints, record, "line", line)?;
                continue;
            }
            _ => continue,
        };
        let clock = packed_clock(clock).map(|(clock, _)| clock);
        // A receiver without a fix may not know the date either.
        let has_position = position.iter().all(Option::is_some);
        let announced = announced_day.take().filter(|&(_, at)| clock.is_some_and(|clock| (clock - at).abs() < 60_000));
        let day = day.or(announced.map(|(day, _)| day)).filter(|_| has_position);
        add_sentence(&mut entries, LogEntry { line, position, height: height.parse().ok(), clock, day });
        check_point_count(entries.len())?;
    }
    collector.waypoints = waypoints;
    add_log(entries, collector)
}

fn add_sentence(entries: &mut Vec<LogEntry>, entry: LogEntry) {
    let is_same_fix = |last: &LogEntry| match (last.clock, entry.clock) {
        // GLL may lack the fraction of a second, or any time.
        (Some(a), Some(b)) => a == b || (b == a - a % 1000 && last.position == entry.position),
        _ => last.position == entry.position,
    };
    // A fast receiver may begin the next fixes before it has finished one.
    let is_unfinished = |earlier: &LogEntry| {
        entry.clock.is_some()
            && (earlier.clock, earlier.position) == (entry.clock, entry.position)
            && earlier.day.zip(entry.day).is_none_or(|(a, b)| a == b)
    };
    let mut latest = entries.iter_mut().rev().take(4).enumerate();
    let found = latest.find(|(age, earlier)| if *age == 0 { is_same_fix(earlier) } else { is_unfinished(earlier) });
    let Some((_, last)) = found else { return entries.push(entry) };
    if last.position.contains(&None) {
        last.position = entry.position;
    }
    last.height = last.height.or(entry.height);
    last.clock = last.clock.or(entry.clock);
    last.day = last.day.or(entry.day);
}
