//! Pictures as plain lists of shapes. The screen, a PNG and an SVG are three painters of the same list.

pub mod figure;
pub mod palette;
pub mod paths;
pub mod svg;
