//! What a column's name says about time.

use crate::formats::table::names::{Names, words};

const TIME: Names = &[
    "time", "times", "timestamp", "datetime", "t", "ts", "dt", "utc", "gmt", "epoch", "unix", "unixtime", "when",
    "elapsed", "seconds", "secs", "millis", "zeit", "uhrzeit", "zeitstempel", "heure", "temps", "hora", "tiempo",
    "ora", "tijd", "tid", "czas", "время", "时间", "時刻", "日時",
];
pub const DATE: Names = &["date", "day", "datum", "fecha", "data", "dato", "jour"];
/// What may stand beside those in the name of the time of a fix.
const QUALIFIERS: Names = &[
    "s", "sec", "ms", "us", "ns", "milliseconds", "stamp", "gps", "gnss", "fix", "local", "rel", "relative", "since",
    "start", "of", "in", "sim", "sample", "record", "recorded", "event", "position", "pos", "iso", "h", "hh", "mm",
    "ss", "yyyy", "dd", "hhmmss", "yyyymmdd", "min", "minutes", "hours", "global", "base", "header", "from",
];
/// In the name of a date, they show that it is not when the position was taken.
pub const OTHER_EVENTS: Names = &[
    "updated", "modified", "edited", "uploaded", "imported", "eta", "birth", "end", "finished", "expires", "installed",
];
pub const PARTS: [Names; 6] = [
    &["year", "yr", "yyyy", "jahr"],
    &["month", "mon", "mo", "monat"],
    &["day", "dy", "dd", "tag"],
    &["hour", "hours", "hr", "hh", "stunde"],
    &["minute", "minutes", "min", "mn"],
    &["second", "seconds", "sec", "ss", "sekunde"],
];

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Naming {
    Other,
    Blank,
    /// It has such a word among others, as `travel_time` has.
    Partly,
    Wholly,
}

pub fn naming(name: &str) -> Naming {
    let words = words(name);
    let is_core = |word: &String| TIME.contains(&word.as_str()) || DATE.contains(&word.as_str());
    let has_core = |word: &String| is_core(word) || word.contains("time") || word == "at";
    match () {
        () if words.is_empty() => Naming::Blank,
        () if words.iter().any(is_core)
            && words.iter().all(|word| is_core(word) || QUALIFIERS.contains(&word.as_str())) =>
        {
            Naming::Wholly
        }
        () if words.iter().any(has_core) => Naming::Partly,
        () => Naming::Other,
    }
}
