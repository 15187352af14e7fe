//! The public API against the definitions. Every random test is seeded.

mod bad_input;
mod certificate;
mod constraints;
mod curves;
mod definition;
mod diagram;
mod enumeration;
mod known_values;
mod laws;
mod long_curves;
