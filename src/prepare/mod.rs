//! From a curve as it was read to the curve that is measured, and back.
//!
//! An [`Upload`] is a file, and gives [`Recorded`] curves. A [`Source`] is one of a pair, laid out to be measured.
//! [`Steps`] say what to do to it, such as reversing it or
//! leaving out a stretch. A [`Track`] is the result, and knows which vertex of the source each of its own is. No step
//! alters a source, so each can be taken back.

mod cleaned;
mod columns;
mod recorded;
mod source;
mod steps;
mod track;
mod upload;
mod vertex;

pub use cleaned::Writer;
pub use columns::{allows, first_guess};
pub use recorded::{Columns, Format, ReadAs, Recorded, lay_out, objection};
pub use source::Source;
pub use steps::{Change, Piece, Placement, Step, StepError, Steps};
pub use track::{Kind, Track};
pub use upload::{RESULT_FORMAT, Reading, Upload};
pub use vertex::{Bounds, Vertex, along, between, distance_to, distance_to_edge, nearest_on_edge};
