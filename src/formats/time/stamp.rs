use super::clock::{DAY, HOUR, clock, packed_clock, split_digits, zone};
use super::date::{Date, date};
use super::instant::Time;

/// A date, a time of day, or both.
#[derive(Clone, Copy)]
pub struct Stamp {
    pub date: Option<Date>,
    /// Milliseconds since the date's midnight in UTC.
    pub clock: Option<i64>,
}

impl Stamp {
    pub fn parse(text: &str) -> Option<Self> {
        // An apostrophe is a spreadsheet's mark for text.
        let text = Some(text.trim().trim_start_matches('\'')).filter(|text| text.len() <= 80)?;
        let Some((before, clock, after)) = find_clock(text) else {
            return Some(Self { date: Some(date([text, ""])?), clock: None });
        };
        let (offset, after) = zone(after)?;
        let date = if before.is_empty() && after.is_empty() { None } else { Some(date([before, after])?) };
        Some(Self { date, clock: Some(clock - offset) })
    }

    /// Milliseconds since 1970, by one of the [readings](Date::readings) of its date.
    pub fn milliseconds(self, reading: usize) -> Option<i64> {
        Some(self.date?.readings[reading]? * DAY + self.clock.unwrap_or(0))
    }
}

/// The time of day, with the text before and after it.
fn find_clock(text: &str) -> Option<(&str, i64, &str)> {
    let (digits, rest) = split_digits(text);
    let around = |start: usize, (clock, after)| (&text[..start], clock, after);
    match digits.len() {
        8 if rest.starts_with(['T', 't', ' ', '_']) && !rest.contains(':') => {
            return packed_clock(&rest[1..]).map(|found| around(8, found));
        }
        10 | 12 if rest.is_empty() => {
            let minutes = if digits.len() == 12 { digits[10..].parse().ok()? } else { 0 };
            let hours: i64 = digits[8..10].parse().ok()?;
            return (hours < 24 && minutes < 60).then(|| around(8, (hours * HOUR + minutes * 60_000, "")));
        }
        14 => return packed_clock(&text[8..]).map(|found| around(8, found)),
        _ => {}
    }
    // Cameras write colons in the date too.
    let from = if digits.len() == 4 && rest.starts_with(':') { text.find(' ')? } else { 0 };
    let (start, separator) = match text[from..].find(':') {
        Some(colon) => (text[..from + colon].trim_end_matches(|digit: char| digit.is_ascii_digit()).len(), ':'),
        None => (text.rfind([' ', 'T'])? + 1, '.'),
    };
    clock(&text[start..], separator).map(|found| around(start, found))
}

/// A date with perhaps a time of day, or a count of seconds or less since 1970, if it can be read in one way only.
pub fn parse_time(text: &str) -> Option<Time> {
    let Some(stamp) = Stamp::parse(text) else { return Time::from_count(text.trim().parse().ok()?) };
    match [0, 1].map(|reading| stamp.milliseconds(reading)) {
        [Some(first), Some(second)] if first != second => None,
        [first, second] => Time::new(first.or(second)?),
    }
}
