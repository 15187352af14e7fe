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

    /// From seconds since 1970, or from their thousandths, millionths or billionths. The size tells which, for the
    /// years from 1980 to 2100.
    pub fn from_count(count: f64) -> Option<Self> {
        let seconds = [1.0, 1e3, 1e6, 1e9].map(|unit| count / unit);
        let seconds = seconds.into_iter().find(|seconds| (3.15e8..4.1e9).contains(seconds))?;
        Self::new((seconds * 1000.0).round() as i64)
    }

    /// From days since the end of 1899. Such a count is too coarse for less than a hundredth of a second.
    pub fn from_spreadsheet_days(days: f64) -> Option<Self> {
        Self::new((((days - 25_569.0) * 8_640_000.0).round() * 10.0) as i64)
    }

    /// From 2001 to 2033, where a count that no name explains may be a time.
    pub fn is_recent(self) -> bool {
        (1_000_000_000_000..2_000_000_000_000).contains(&self.0)
    }

    pub fn days_from(self, other: Self) -> f64 {
        (self.0 - other.0).abs() as f64 / 86_400_000.0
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
