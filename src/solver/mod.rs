//! The distances: decision, search, witness and critical events, for every variant.

mod api;
mod choice;
mod classical;
mod constraints;
mod critical;
mod decider;
mod descent;
mod drops;
mod event;
mod guesses;
mod loneliest;
mod optimiser;
mod problem;
mod profile;
mod search;
mod spikes;
#[cfg(test)]
mod tests;
mod threshold;
mod valuer;
mod variant;

pub use api::{Distance, Match, Simplification, critical_values, decide, distance, profile, simplify};
pub use classical::{Spans, reachable_spans};
pub use constraints::Constraints;
pub use event::{CriticalEvent, CriticalValue, Side};
pub use problem::{Problem, Progress};
pub use variant::{Rules, Variant};

/// Vertices of X and of Y, ascending.
type Kept = [Vec<usize>; 2];

fn points<P: Copy>(curves: [&[P]; 2], kept: &Kept) -> [Vec<P>; 2] {
    [0, 1].map(|side| kept[side].iter().map(|&index| curves[side][index]).collect())
}
