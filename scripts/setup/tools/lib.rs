//! Cargo wants a target. Only the programs of the dependencies are built.
