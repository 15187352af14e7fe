//! Dates and times, as files spell them.

mod instant;

pub use instant::Time;
