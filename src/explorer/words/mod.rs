//! How things are written wherever they come up. A feature's sentences are in its folder, and fixed prose in the HTML.

pub mod lengths;
pub mod names;
pub mod steps;
pub mod times;
