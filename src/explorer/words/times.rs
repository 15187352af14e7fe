//! How the time of a fix is written.

use crate::formats::Time;

/// Such as "2021-03-04 10:00:00 UTC".
pub fn date_and_time(time: Time) -> String {
    time.to_string().replace('T', " ").replace('Z', " UTC")
}

/// Such as "10:00:00".
pub fn time_of_day(time: Time) -> String {
    time.to_string()[11..19].into()
}

/// Such as "2021-03-04".
pub fn day(time: Time) -> String {
    time.to_string()[..10].into()
}

/// Such as "2021-03-04 10:00:00", or at midnight the day alone.
pub fn day_and_time(time: Time) -> String {
    format!("{} {}", day(time), time_of_day(time)).trim_end_matches(" 00:00:00").into()
}
