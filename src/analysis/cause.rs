//! The kinds of cause, and what mends them.

use crate::prepare::{Change, Piece, Vertex};
use crate::solver::Side;
use serde::{Deserialize, Serialize};

/// Pieces go by the vertices' numbers in the sources. The first is on the curve that has the extra stretch.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Cause {
    Reversed,
    /// Both are closed laps, and Y passes X's start at this vertex.
    LoopStart {
        number: usize,
    },
    /// Y is so many times as large as X.
    Scale {
        ratio: f64,
    },
    /// Y lies so far from X, in the units of its source. It is an estimate.
    Offset {
        by: Vertex,
    },
    /// One curve begins before the other does, or goes on after it.
    Ends {
        pieces: Vec<Piece>,
        is_start: bool,
        reach: f64,
    },
    /// One curve leaves the other and comes back. `reach` is how far it gets from it.
    Detour {
        pieces: Vec<Piece>,
        reach: f64,
        is_mutual: bool,
    },
    /// Single vertices or short bursts, on X and on Y, that leap out and back.
    Outliers {
        counts: [usize; 2],
    },
    /// The curves are apart nearly all the way.
    Unrelated {
        typical: f64,
    },
    /// The widest of the `places` where the gap is more than noise, and no other cause fits.
    Unexplained {
        pieces: Vec<Piece>,
        places: usize,
    },
    /// A bad vertex that the user has marked to be kept.
    Kept {
        side: Side,
        number: usize,
    },
}

impl Cause {
    /// As programs know it.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Reversed => "reversed",
            Self::LoopStart { .. } => "loop-start",
            Self::Scale { .. } => "scale",
            Self::Offset { .. } => "offset",
            Self::Ends { .. } => "ends",
            Self::Detour { .. } => "detour",
            Self::Outliers { .. } => "outliers",
            Self::Unrelated { .. } => "unrelated",
            Self::Unexplained { .. } | Self::Kept { .. } => "unexplained",
        }
    }

    /// Where it is, if it is in one place.
    pub fn pieces(&self) -> &[Piece] {
        match self {
            Self::Ends { pieces, .. } | Self::Detour { pieces, .. } | Self::Unexplained { pieces, .. } => pieces,
            _ => &[],
        }
    }
}

/// Each remedy of an account can be applied without the others.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Remedy {
    pub changes: Vec<Change>,
    pub k: Option<usize>,
}

impl From<Vec<Change>> for Remedy {
    fn from(changes: Vec<Change>) -> Self {
        Self { changes, k: None }
    }
}
