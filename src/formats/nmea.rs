//! NMEA 0183: one curve of the RMC, GGA, GNS and GLL sentences, of which those with the same time are one fix. WPL
//! sentences are waypoints.

use super::collector::{CUT_OFF, Collector, Record, check_point_count};
use super::curve::Curve;
use super::error::Parsed;
use super::receiver_log::{LogEntry, add_log, angle, packed_day};
use super::time::{day_number, full_year, packed_clock};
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

fn is_checked_fix(sentence: &Sentence) -> bool {
    sentence.is_intact == Some(true) && ["RMC", "GGA", "GNS", "GLL"].contains(&sentence.kind)
}

/// A ship's log may have hundreds of AIS messages for each fix of its own.
pub fn is_nmea(text: &str) -> bool {
    let lines = first_lines(text, 100);
    // A table may keep the sentence beside the columns that were made of it.
    let is_table = lines.first().is_some_and(|line| !line.contains('$') && line.to_ascii_lowercase().contains(",lon"));
    let is_mostly_nmea = 4 * lines.iter().filter_map(|line| sentence(line)).count() >= lines.len().max(1);
    !is_table && (is_mostly_nmea || text.lines().take(20_000).filter_map(sentence).any(|found| is_checked_fix(&found)))
}

/// The sentences with right checksums among a receiver's own binary messages, a line each, if any is a fix.
pub fn among_binary(bytes: &[u8]) -> Option<String> {
    let texts = bytes.split(|&byte| byte == b'$').filter_map(|after| {
        let star = after.iter().take(120).position(|&byte| byte == b'*')?;
        Some(format!("${}\n", str::from_utf8(after.get(..star + 3)?).ok()?))
    });
    let text =
        String::from_iter(texts.filter(|text| sentence(text).is_some_and(|found| found.is_intact == Some(true))));
    text.lines().filter_map(sentence).any(|found| is_checked_fix(&found)).then_some(text)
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
        let place =
            |at: usize| [angle(field(at + 2), field(at + 3), ["E", "W"]), angle(field(at), field(at + 1), ["N", "S"])];
        // `None` where the sentence does not say whether it has a fix.
        let status = |index, void: u8| {
            Some(field(index))
                .filter(|text| !text.is_empty())
                .map(|text| text.bytes().any(|sign| sign.to_ascii_uppercase() != void))
        };
        let (position, is_valid, clock, height, day) = match kind.to_ascii_uppercase().as_str() {
            "RMC" => (place(2), status(1, b'V'), field(0), "", packed_day(field(8))),
            "GGA" => (place(1), status(5, b'0'), field(0), field(8), None),
            "GNS" => (place(1), status(5, b'N'), field(0), field(8), None),
            "GLL" => (place(0), status(5, b'V'), field(4), "", None),
            "ZDA" => {
                let [day, month, year] = [1, 2, 3].map(|index| field(index).parse().unwrap_or(0));
                announced_day =
                    day_number(full_year(year), month, day).zip(packed_clock(field(0)).map(|(clock, _)| clock));
                continue;
            }
            "WPL" => {
                let record = Record { position: place(0), ..Record::default() };
                collector.add_record(&mut waypoints, record, "line", line)?;
                continue;
            }
            _ => continue,
        };
        let clock = packed_clock(clock).map(|(clock, _)| clock);
        // A receiver without a fix may not know the date either.
        let has_position = position.iter().all(Option::is_some) && is_valid != Some(false);
        let announced = announced_day.take().filter(|&(_, at)| clock.is_some_and(|clock| (clock - at).abs() < 60_000));
        let day = day.or(announced.map(|(day, _)| day)).filter(|_| has_position);
        add_sentence(&mut entries, LogEntry { line, position, is_valid, height: height.parse().ok(), clock, day });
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
    // A sentence that vouches for a fix outweighs one that calls it void, and that outweighs one that does not say.
    if last.position.contains(&None) || (last.is_valid == Some(false) && entry.is_valid == Some(true)) {
        last.position = entry.position;
    }
    last.is_valid = last.is_valid.max(entry.is_valid);
    last.height = last.height.or(entry.height);
    last.clock = last.clock.or(entry.clock);
    last.day = last.day.or(entry.day);
}
