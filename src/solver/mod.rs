//! The distances, for every variant. `docs/algorithm.md` explains the method, and `docs/pruning.md` what makes it quick.
//!
//! A *choice* is a set of vertices to keep. Its *cost* is what k counts, and its *value* is the classical Fréchet
//! distance of what it keeps. The k-outlier distance is the least value of a choice that costs at most k, the *budget*.
//!
//! - `drops` finds a cheapest choice whose value is at most a given ε.
//! - `classical` finds the value of a choice, and its matching.
//! - `search` calls those two in turn, at one ε after another, until the least value is proved.

mod api;
mod classical;
mod constraints;
mod critical;
mod drops;
mod event;
mod furthest_vertices;
mod problem;
mod progress;
pub mod pruning;
mod search;
#[cfg(test)]
mod tests;
mod threshold;
mod variant;

pub use api::{Distance, Match, Simplification, critical_values, decide, distance, profile, simplify};
pub use classical::{Spans, reachable_spans};
pub use constraints::Constraints;
pub use event::{CriticalEvent, CriticalValue, Side};
pub use problem::Problem;
pub use progress::{BestSoFar, Progress};
pub use variant::{Rules, Variant};

/// Vertices of X and of Y, ascending.
type Kept = [Vec<usize>; 2];

fn points<P: Copy>(curves: [&[P]; 2], kept: &Kept) -> [Vec<P>; 2] {
    [0, 1].map(|side| kept[side].iter().map(|&index| curves[side][index]).collect())
}
