//! The k-outlier Fréchet distance of Buchin and Plätz ([arXiv:2202.12824](https://arxiv.org/abs/2202.12824)): the
//! shortest leash on which two walkers can travel two curves, when up to k vertices may be dropped.
//!
//! A curve is a slice of vertices, and a vertex is anything that gives a `&[f64]`, in any dimension. Results are
//! exact up to the rounding of a few products, and come with the kept vertices and the walk.
//!
//! ```
//! use outlier_frechet::{Variant, distance};
//!
//! let road = [[0.0, 0.0], [4.0, 0.0], [8.0, 0.0]];
//! let track = [[0.0, 1.0], [4.0, 60.0], [8.0, 1.0]];
//! let result = distance(&road, &track, 1, Variant::Undirected)?;
//! assert_eq!((result.distance, result.found.kept_y), (1.0, vec![0, 2]));
//! # Ok::<(), outlier_frechet::Error>(())
//! ```

#![forbid(unsafe_code)]
// Parts of the lower layers serve only the page, whose own build checks for dead code.
#![cfg_attr(not(all(feature = "page", target_arch = "wasm32")), allow(dead_code, unused_imports))]

#[cfg(any(test, all(feature = "js", target_arch = "wasm32")))]
mod analysis;
#[cfg(any(test, all(feature = "js", not(feature = "page"), target_arch = "wasm32")))]
mod command;
mod diagram;
mod error;
#[cfg(any(test, all(feature = "page", target_arch = "wasm32")))]
mod explorer;
mod formats;
mod geometry;
mod limits;
#[cfg(any(test, all(feature = "js", target_arch = "wasm32")))]
mod prepare;
mod solver;
#[cfg(all(feature = "js", target_arch = "wasm32"))]
mod web;

/// See `solver::pruning`.
const HAS_RULE_SWITCHES: bool = cfg!(test);

pub use diagram::{Cell, Diagram, GridPoint, Interval, diagram};
pub use error::Error;
pub use formats::{CurveFile, NamedCurve, ReadError, ReadOptions, read_curves};
pub use geometry::to_metres;
pub use solver::{
    Constraints, CriticalEvent, CriticalValue, Distance, Match, Side, Simplification, Variant, critical_values, decide,
    distance, profile, simplify,
};
