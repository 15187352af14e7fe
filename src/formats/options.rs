use serde::{Deserialize, Serialize};

/// What a file does not say itself.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The file's name, for messages and for naming curves. The format is told from the content.
    pub name: Option<String>,
    /// A table's coordinate columns, from 0.
    pub columns: Option<Vec<usize>>,
    /// Whether the coordinates are longitude and latitude, where the file does not say so or is wrong.
    pub geographic: Option<bool>,
    /// The columns, from 0, whose values tell a table's curves apart. An empty list reads it as one curve.
    #[serde(default)]
    pub group_by: Option<Vec<usize>>,
    /// Whether each row of a table is a curve in one dimension. `columns` then picks among its cells.
    #[serde(default)]
    pub rows_are_series: bool,
}
