//! From a curve as it was read to the curve that is measured, and back.
//!
//! A [`Source`] is a curve in its file's own coordinates. [`Steps`] say what to do to it, such as reversing it or
//! leaving out a stretch. A [`Track`] is the result, and knows which vertex of the source each of its own is. No step
//! alters a source, so each can be taken back.

mod source;
mod steps;
mod track;
mod vertex;

pub use source::Source;
pub use steps::{Change, Piece, Placement, Step, StepError, Steps};
pub use track::{Kind, Track};
pub use vertex::{Bounds, Vertex, along, between, distance_to, distance_to_edge, nearest_on_edge};
