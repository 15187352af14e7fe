use super::clock::{DAY, HOUR, clock, packed_clock, split_digits, zone};
use super::date::{Date, date};
use super::instant::Time;

/// A date, a time of day, or both.
#[derive(Clone, Copy)]
pub struct Stamp {
    pub date: Option<Date>,
    /// Milliseconds since the date's midnight in UTC.
    pub clock: Option<i64>,
    /// Whether its zone has a name that does not settle the offset. The clock is then the local one.
    pub has_unknown_zone: bool,
}

impl Stamp {
    pub fn parse(text: &str) -> Option<Self> {
        // An apostrophe is a spreadsheet's mark for text.
        let text = Some(text.trim().trim_start_matches('\'')).filter(|text| text.len() <= 80)?;
        Self::with_clock(text)
            .or_else(|| Some(Self { date: Some(date([text, ""])?), clock: None, has_unknown_zone: false }))
            .or_else(|| Self::with_clock(&with_colons(text)))
    }

    fn with_clock(text: &str) -> Option<Self> {
        let (before, clock, after) = find_clock(text)?;
        let (offset, rest) = zone(after)?;
        let stamp = |rest: &str, has_unknown_zone| {
            let date = if before.is_empty() && rest.is_empty() { None } else { Some(date([before, rest])?) };
            Some(Self { date, clock: Some(clock - offset), has_unknown_zone })
        };
        stamp(rest, false).or_else(|| {
            let (name, others) = rest.trim_start().split_once(' ').unwrap_or((rest.trim_start(), ""));
            let is_short = (3..=5).contains(&name.len()) && name.bytes().all(|byte| byte.is_ascii_uppercase());
            let is_zone = is_short || (name.starts_with(char::is_alphabetic) && name.contains('/'));
            // After an offset, the name adds nothing.
            stamp(others, rest == after.trim_start()).filter(|_| is_zone)
        })
    }

    /// Milliseconds since 1970, by one of the [readings](Date::readings) of its date.
    pub fn milliseconds(self, reading: usize) -> Option<i64> {
        Some(self.date?.readings[reading]? * DAY + self.clock.unwrap_or(0))
    }
}

/// `10h00m00s` and `10時00分00秒` as `10:00:00`.
fn with_colons(text: &str) -> String {
    let (mut plain, mut characters) = (String::new(), text.chars().peekable());
    while let Some(character) = characters.next() {
        let is_unit = "hms時时分秒".contains(character) && plain.ends_with(|last: char| last.is_ascii_digit());
        if !is_unit {
            plain.push(character);
        } else if characters.peek().is_some_and(char::is_ascii_digit) {
            plain.push(':');
        }
    }
    plain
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
        None => {
            let mut starts = text.rmatch_indices([' ', 'T', '_']).map(|(gap, _)| gap + 1);
            let start = starts.find(|&start| text[start..].starts_with(|first: char| first.is_ascii_digit()))?;
            (start, split_digits(&text[start..]).1.chars().next().filter(|mark| ['.', '-'].contains(mark))?)
        }
    };
    clock(&text[start..], separator).map(|found| around(start, found))
}

/// A date with perhaps a time of day, or a count of seconds or less since 1970, if it can be read in one way only.
pub fn parse_time(text: &str) -> Option<Time> {
    let Some(stamp) = Stamp::parse(text) else { return Time::from_count(text.trim().parse().ok()?) };
    match [0, 1].map(|reading| stamp.milliseconds(reading)) {
        _ if stamp.has_unknown_zone => None,
        [Some(first), Some(second)] if first != second => None,
        [first, second] => Time::new(first.or(second)?),
    }
}
