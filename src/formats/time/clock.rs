//! Times of day and time zones, in milliseconds.

pub const HOUR: i64 = 3_600_000;
pub const DAY: i64 = 24 * HOUR;

/// Hours east of Greenwich. Names that several zones share, such as CST and IST, are left out.
const ZONES: [(&str, i64); 21] = [
    ("z", 0),
    ("utc", 0),
    ("gmt", 0),
    ("wet", 0),
    ("west", 1),
    ("cet", 1),
    ("cest", 2),
    ("mez", 1),
    ("mesz", 2),
    ("eet", 2),
    ("eest", 3),
    ("msk", 3),
    ("jst", 9),
    ("aest", 10),
    ("aedt", 11),
    ("edt", -4),
    ("est", -5),
    ("mdt", -6),
    ("mst", -7),
    ("pdt", -7),
    ("pst", -8),
];

/// The digits at the start of a text, and the rest.
pub fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

fn two_digits(text: &str) -> Option<(i64, &str)> {
    let digits = text.get(..2).filter(|digits| digits.bytes().all(|byte| byte.is_ascii_digit()))?;
    Some((digits.parse().ok()?, &text[2..]))
}

/// A decimal fraction of a second at the start of a text, and the rest.
fn fraction(text: &str) -> (i64, &str) {
    let Some((digits, rest)) = text.strip_prefix(['.', ',', ':']).map(split_digits) else { return (0, text) };
    (digits.bytes().zip([100, 10, 1]).map(|(digit, weight)| i64::from(digit - b'0') * weight).sum(), rest)
}

fn since_midnight(hours: i64, minutes: i64, seconds: i64) -> Option<i64> {
    // Timetables go on past 24:00, and a leap second is the 60th.
    (hours < 48 && minutes < 60 && seconds <= 60).then_some(hours * HOUR + minutes * 60_000 + seconds * 1000)
}

/// `hhmmss.sss` at the start of a text, and the rest.
pub fn packed_clock(text: &str) -> Option<(i64, &str)> {
    let (hours, rest) = two_digits(text).filter(|&(hours, _)| hours < 24)?;
    let (minutes, rest) = two_digits(rest)?;
    let (seconds, rest) = two_digits(rest)?;
    let (milliseconds, rest) = fraction(rest);
    Some((since_midnight(hours, minutes, seconds)? + milliseconds, rest))
}

/// `h:mm:ss.sss PM` at the start of a text, and the rest. All after the minutes may be missing.
pub fn clock(text: &str, separator: char) -> Option<(i64, &str)> {
    let (hours, rest) = split_digits(text);
    let hours = i64::from(hours.parse::<u8>().ok()?);
    let (minutes, rest) = two_digits(rest.strip_prefix(separator)?)?;
    let (seconds, rest) = rest.strip_prefix(separator).map_or(Some((0, rest)), two_digits)?;
    let (milliseconds, rest) = fraction(rest);
    let rest = rest.trim_start();
    let first_word = rest.split(|next: char| !next.is_ascii_alphabetic() && next != '.').next()?;
    let half = [("am", 0), ("pm", 12), ("a.m", 0), ("p.m", 12)]
        .into_iter()
        .find(|(word, _)| first_word.trim_end_matches('.').eq_ignore_ascii_case(word));
    let (hours, rest) = half.map_or((hours, rest), |(_, noon)| (hours % 12 + noon, &rest[first_word.len()..]));
    Some((since_midnight(hours, minutes, seconds)? + milliseconds, rest))
}

/// How far the zone at the start of a text is ahead of UTC, and the rest. No zone is UTC.
pub fn zone(text: &str) -> Option<(i64, &str)> {
    let text = text.trim_start();
    let (name, after_name) = text.split_at(text.bytes().take_while(u8::is_ascii_alphabetic).count());
    let (named, rest) = match ZONES.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)) {
        Some((_, hours)) => (hours * HOUR, after_name.trim_start()),
        None => (0, text),
    };
    let Some(offset) = rest.strip_prefix(['+', '-', '−']) else { return Some((named, rest)) };
    let (hours, after) = two_digits(offset).or_else(|| Some((offset.get(..1)?.parse().ok()?, &offset[1..])))?;
    let (minutes, after) = two_digits(after.strip_prefix(':').unwrap_or(after)).unwrap_or((0, after));
    let size = since_midnight(hours, minutes, 0).filter(|&size| size <= 14 * HOUR)?;
    // Some programs add the zone's name in brackets.
    Some((if rest.starts_with('+') { size } else { -size }, after.split(['(', '[']).next()?))
}
