use chrono::{DateTime, Datelike, Timelike};
use serde::{Deserialize, Serialize};
use std::fmt;

/// An instant in the years 1 to 9999, to the millisecond. It is displayed as in ISO 8601, in UTC.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Time(i64);

impl Time {
    /// From milliseconds since 1970.
    pub fn new(milliseconds: i64) -> Option<Self> {
        (-62_135_596_800_000..253_402_300_800_000).contains(&milliseconds).then_some(Self(milliseconds))
    }

    /// Since 1970.
    pub fn milliseconds(self) -> i64 {
        self.0
    }
}

impl fmt::Display for Time {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let time = DateTime::from_timestamp_millis(self.0).unwrap_or_default().naive_utc();
        write!(formatter, "{:04}-{:02}-{:02}", time.year(), time.month(), time.day())?;
        write!(formatter, "T{:02}:{:02}:{:02}", time.hour(), time.minute(), time.second())?;
        match self.0.rem_euclid(1000) {
            0 => formatter.write_str("Z"),
            fraction => write!(formatter, ".{fraction:03}Z"),
        }
    }
}
