//! Dates and times, as files spell them.

mod clock;
mod date;
mod instant;
mod stamp;

pub use clock::{DAY, HOUR, packed_clock};
pub use date::{day_number, full_year};
pub use instant::Time;
pub use stamp::{Stamp, parse_time};
