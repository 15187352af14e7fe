use super::time::Time;
use serde::{Deserialize, Serialize};

/// What a file says of a vertex, apart from its position.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Fix {
    /// Its place among its curve's records in the file, from 0, skipped records counted.
    pub source_index: u32,
    pub time: Option<Time>,
    /// In metres.
    pub height: Option<f64>,
}

/// One part of each fix as a list, unless none has it.
pub fn listed<T>(parts: impl Iterator<Item = Option<T>> + Clone) -> Option<Vec<Option<T>>> {
    parts.clone().any(|part| part.is_some()).then(|| parts.collect())
}
