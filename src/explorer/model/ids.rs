//! Names for the parts of the tracks. They hold until a vertex is added or deleted.

use crate::explorer::spelling::{Spelling, spelled_enum};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, serde::Serialize, serde::Deserialize)]
pub struct VertexId {
    pub track: usize,
    pub index: usize,
}

impl VertexId {
    pub fn next(self) -> Self {
        Self { index: self.index + 1, ..self }
    }

    /// The first vertex is its own.
    pub fn previous(self) -> Self {
        Self { index: self.index.saturating_sub(1), ..self }
    }
}

impl Spelling for VertexId {
    fn write(&self, words: &mut Vec<String>) {
        (self.track, self.index).write(words);
    }

    fn read(words: &mut dyn Iterator<Item = &str>) -> Option<Self> {
        Spelling::read(words).map(|(track, index)| Self { track, index })
    }

    #[cfg(test)]
    fn samples() -> Vec<Self> {
        Spelling::samples().into_iter().map(|(track, index)| Self { track, index }).collect()
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct EdgeId {
    pub start: VertexId,
}

impl EdgeId {
    pub fn end(self) -> VertexId {
        self.start.next()
    }
}

spelled_enum! {
    /// One of a picture's two sizes.
    Axis { Across = "across", Up = "up" }
}
