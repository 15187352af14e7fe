//! Writers for curves. Names come from users' files, and stay text in each format.

mod csv;
mod geojson;
mod gpx;
mod line;
mod xml;

pub use self::csv::{cell as csv_cell, csv};
pub use geojson::geojson;
pub use gpx::gpx;
pub use line::{Axes, Line, WrittenVertex};
pub use xml::xml_text;
