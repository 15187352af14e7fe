//! Files in and out, one format a file.

mod api;
mod collector;
mod error;
mod fix;
mod geojson;
mod gpx;
mod json;
mod kml;
mod notices;
mod options;
mod table;
mod tcx;
mod text;
mod time;
mod wkt;
pub mod write;
mod xml;

pub use api::{CurveFile, NamedCurve, check_file_size, preview, read, read_curves};
pub use collector::Contents;
pub use error::ReadError;
pub use fix::{Fix, listed};
pub use options::ReadOptions;
pub use table::Preview;
pub use text::decoded;
pub use time::Time;
