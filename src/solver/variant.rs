use super::Kept;
use crate::error::Error;
use serde::{Deserialize, Serialize};
use std::{fmt, str::FromStr};

/// Which distance is meant: what may be dropped, what k counts, and how the rest is measured.
///
/// It parses from, and prints as, the names that the JavaScript API uses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Variant {
    /// Drops up to k vertices of X and Y together, the ends too.
    #[default]
    Undirected,
    /// Drops up to k vertices of Y, the ends too.
    Directed,
    /// Takes up to k shortcuts on Y, each over any number of inner vertices.
    Shortcut,
    /// As [`Undirected`](Self::Undirected), with walkers that hop from vertex to vertex.
    DiscreteUndirected,
    /// As [`Directed`](Self::Directed), with walkers that hop from vertex to vertex.
    DiscreteDirected,
}

impl Variant {
    pub(crate) const ALL: [Self; 5] =
        [Self::Undirected, Self::Directed, Self::Shortcut, Self::DiscreteUndirected, Self::DiscreteDirected];

    pub(crate) fn rules(self) -> Rules {
        Rules {
            drops_x: matches!(self, Self::Undirected | Self::DiscreteUndirected),
            drops_ends: self != Self::Shortcut,
            counts_shortcuts: self == Self::Shortcut,
            discrete: matches!(self, Self::DiscreteUndirected | Self::DiscreteDirected),
        }
    }
}

impl fmt::Display for Variant {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Undirected => "undirected",
            Self::Directed => "directed",
            Self::Shortcut => "shortcut",
            Self::DiscreteUndirected => "discrete-undirected",
            Self::DiscreteDirected => "discrete-directed",
        })
    }
}

impl FromStr for Variant {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::ALL
            .into_iter()
            .find(|variant| variant.to_string() == name)
            .ok_or_else(|| Error::UnknownVariant(name.into()))
    }
}

/// A variant, as the questions that the algorithms ask of it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rules {
    pub drops_x: bool,
    pub drops_ends: bool,
    pub counts_shortcuts: bool,
    pub discrete: bool,
}

impl Rules {
    /// Simplification matches a curve to itself, and may drop the inner vertices of the second copy.
    pub const SIMPLIFICATION: Self =
        Self { drops_x: false, drops_ends: false, counts_shortcuts: false, discrete: false };

    /// Whether each vertex costs 1 and the walkers move continuously, as in the paper.
    pub fn is_continuous_by_the_vertex(self) -> bool {
        self.drops_ends && !self.discrete
    }

    /// The height that an edge from vertex `from` to vertex `to` adds.
    pub fn lift(self, from: usize, to: usize) -> usize {
        let skipped = to.saturating_sub(from + 1);
        if self.counts_shortcuts { skipped.min(1) } else { skipped }
    }

    /// What it costs to keep only these of so many vertices.
    pub fn cost(self, [kept_x, kept_y]: &Kept, [x, y]: [usize; 2]) -> usize {
        if self.counts_shortcuts {
            return kept_y.windows(2).map(|pair| self.lift(pair[0], pair[1])).sum();
        }
        x - kept_x.len() + y - kept_y.len()
    }

    /// How many vertices in a row one edge of X, and one of Y, may skip with `budget` to spend.
    pub fn longest_skips(self, budget: usize) -> [usize; 2] {
        let on_y = if self.counts_shortcuts && budget > 0 { usize::MAX / 2 } else { budget };
        [if self.drops_x { budget } else { 0 }, on_y]
    }

    /// Whether `on_x` and `on_y` vertices may be dropped at one end of the curves.
    pub fn allows_trim(self, on_x: usize, on_y: usize, budget: usize) -> bool {
        on_x + on_y <= if self.drops_ends { budget } else { 0 } && (on_x == 0 || self.drops_x)
    }

    /// Every pair that [`Self::allows_trim`] on curves of so many vertices, in lexicographic order.
    pub fn trims(self, [x, y]: [usize; 2], budget: usize) -> impl Iterator<Item = (usize, usize)> {
        (0..x.min(budget + 1))
            .flat_map(move |i| (0..y).map(move |j| (i, j)).take_while(move |&(i, j)| self.allows_trim(i, j, budget)))
    }

    /// The most that can be spent on curves of so many vertices.
    pub fn greatest_cost(self, [x, y]: [usize; 2]) -> usize {
        match self {
            Self { counts_shortcuts: true, .. } => (y - 1) / 2,
            Self { drops_ends: false, .. } => y.saturating_sub(2),
            Self { drops_x, .. } => y - 1 + if drops_x { x - 1 } else { 0 },
        }
    }
}
