use crate::limits::{MAX_COORDINATE, MAX_K, MAX_MEMORY};
use std::fmt;

/// Why a call was refused. The message names the cause and the place.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A curve has no vertex.
    #[error("{curve} is empty: a curve needs at least one vertex")]
    #[non_exhaustive]
    EmptyCurve {
        /// The argument's name.
        curve: String,
    },
    /// A vertex has no coordinate, or not as many as the first one.
    #[error("{vertex} has {found} coordinate{}, {expected}", if *.found == 1 { "" } else { "s" })]
    #[non_exhaustive]
    Dimension {
        /// Its place, such as `y[3]`.
        vertex: String,
        /// How many it has.
        found: usize,
        /// What was expected, in words.
        expected: String,
    },
    /// A coordinate is NaN, infinite or beyond ±1e150.
    #[error("{place} is {}: a coordinate must be a finite number within ±{MAX_COORDINATE:e}", spelled(*.value))]
    #[non_exhaustive]
    Coordinate {
        /// Its place, such as `x[2][0]`.
        place: String,
        /// The coordinate.
        value: f64,
    },
    /// A geographic vertex is not a longitude and a latitude.
    #[error("{vertex} {problem}")]
    #[non_exhaustive]
    Degrees {
        /// Its place, such as `curves[1][4]`.
        vertex: String,
        /// What is wrong with it, in words.
        problem: String,
    },
    /// ε is negative, NaN or infinite.
    #[error("epsilon is {}: it must be a finite number, 0 or more", spelled(*.0))]
    Epsilon(f64),
    /// k is above 1,000.
    #[error("k is {0}: the limit is {MAX_K}")]
    K(usize),
    /// A name is not that of a [`Variant`](crate::Variant).
    #[error("unknown variant \"{0}\": use undirected, directed, shortcut, discrete-undirected or discrete-directed")]
    UnknownVariant(String),
    /// No choice of vertices obeys the [`Constraints`](crate::Constraints).
    #[error("{cause}")]
    #[non_exhaustive]
    Constraints {
        /// Why, in words.
        cause: String,
    },
    /// The input, or the result, is past a stated limit.
    #[error("{what}: the limit is {limit}")]
    #[non_exhaustive]
    TooLarge {
        /// What is too large, in words.
        what: String,
        /// The limit.
        limit: usize,
    },
    /// The search outgrew its memory.
    #[error(
        "the search needs more than its limit of {} MB of memory: use shorter or more similar curves, or a smaller k",
        MAX_MEMORY >> 20
    )]
    OutOfMemory,
    /// Two parts of the solver disagree, so there is no answer to trust. No input is known that does this.
    #[error("the solver chose vertices that it then could not match, which is a bug: please report these curves")]
    Inconsistent,
}

pub type Result<T> = std::result::Result<T, Error>;

/// A number as a person would write it, also where it is huge or not finite. It parses back to the same double.
pub struct Spelled(pub f64);

impl fmt::Display for Spelled {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            f64::INFINITY => formatter.write_str("Infinity"),
            f64::NEG_INFINITY => formatter.write_str("-Infinity"),
            value if value != 0.0 && !(1e-6..1e15).contains(&value.abs()) => write!(formatter, "{value:e}"),
            value => write!(formatter, "{value}"),
        }
    }
}

pub fn spelled(value: f64) -> String {
    Spelled(value).to_string()
}

pub fn check_memory(bytes: usize) -> Result<()> {
    if bytes > MAX_MEMORY { Err(Error::OutOfMemory) } else { Ok(()) }
}
