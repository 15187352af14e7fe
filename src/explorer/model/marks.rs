//! Where the user overrules the solver.

use super::ids::VertexId;
use crate::solver::{Constraints, Side};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Mark {
    Keep,
    Drop,
}

/// The keys of a link, with the track and the mark that each lists.
pub const LINK_KEYS: [(&str, usize, Mark); 4] =
    [("keepx", 0, Mark::Keep), ("keepy", 1, Mark::Keep), ("dropx", 0, Mark::Drop), ("dropy", 1, Mark::Drop)];

/// On vertices of X and Y, in their order.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Marks(Vec<(VertexId, Mark)>);

impl Marks {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn of(&self, vertex: VertexId) -> Option<Mark> {
        self.0.binary_search_by_key(&vertex, |&(marked, _)| marked).ok().map(|index| self.0[index].1)
    }

    pub fn set(&mut self, vertex: VertexId, mark: Option<Mark>) {
        let place = self.0.binary_search_by_key(&vertex, |&(marked, _)| marked);
        match (place, mark) {
            (Ok(index), Some(mark)) => self.0[index].1 = mark,
            (Ok(index), None) => _ = self.0.remove(index),
            (Err(index), Some(mark)) => self.0.insert(index, (vertex, mark)),
            (Err(_), None) => {}
        }
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = (VertexId, Mark)> {
        self.0.iter().copied()
    }

    /// For when vertices come, go or change places. A mark whose vertex has gone goes too.
    pub fn renumber(&mut self, renumbered: impl Fn(VertexId) -> Option<VertexId>) {
        for (vertex, mark) in std::mem::take(&mut self.0) {
            if let Some(vertex) = renumbered(vertex) {
                self.set(vertex, Some(mark));
            }
        }
    }

    pub fn indices(&self, track: usize, wanted: Mark) -> impl Iterator<Item = usize> {
        self.0
            .iter()
            .filter(move |(vertex, mark)| vertex.track == track && *mark == wanted)
            .map(|(vertex, _)| vertex.index)
    }

    pub fn constraints(&self) -> Constraints {
        Side::BOTH.into_iter().fold(Constraints::new(), |all, side| {
            all.keep(side, self.indices(side as usize, Mark::Keep)).drop(side, self.indices(side as usize, Mark::Drop))
        })
    }
}
