//! Points, edges and free intervals, in any dimension.

mod arc_length;
mod curves;
mod edge;
mod point;
mod projection;

pub use arc_length::ArcLength;
pub(crate) use curves::with_points;
pub use curves::{Curves, check_size};
pub use edge::{Edge, Free, Leash};
pub use point::Point;
pub use projection::{NULL_ISLAND, Projection, check_degrees, to_metres};
