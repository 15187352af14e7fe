//! The free space and what is reachable as areas, for curves whose cells are too many to draw one by one.

mod pixels;
mod reach;
mod relief;
mod strips;

pub use pixels::FloorPixels;
pub use reach::{Reach, Terrace, middle};
pub use strips::{Outlined, Viewport};
