//! Points, edges and free intervals, in any dimension.

mod balls;
mod curves;
mod edge;
mod point;
mod projection;

pub use balls::{Ball, Balls, Nearest, RELATIVE_MARGIN};
pub(crate) use curves::with_points;
pub use curves::{Curves, ROUNDING_MARGIN, check_size};
pub use edge::{Edge, Free, Leash};
pub use point::Point;
pub use projection::{NULL_ISLAND, Projection, check_degrees, to_metres};
