//! Pictures as plain lists of shapes. The screen, a PNG and an SVG are three painters of the same list.

pub mod cell;
pub mod figure;
pub mod palette;
pub mod paths;
pub mod plan;
pub mod ruler;
pub mod shape;
pub mod signs;
pub mod svg;
