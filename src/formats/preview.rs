use serde::{Deserialize, Serialize};

/// The top of a table and how it is read, over which a user picks the columns.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    /// Empty for a column that has none.
    pub names: Vec<String>,
    pub rows: Vec<Vec<String>>,
    /// The most cells in a row. `names` and `rows` may have fewer.
    pub width: usize,
    /// Those that are read, which are none if the table is ambiguous. `None` if the format fixes them.
    pub columns: Option<Vec<usize>>,
    /// The columns that tell the curves apart. `None` if a new one starts wherever the time starts again.
    pub group_by: Option<Vec<usize>>,
    /// The columns that hold numbers in most rows.
    pub numeric: Vec<usize>,
    /// Those of them whose numbers rise from row to row, as a time or a counter does.
    pub rising: Vec<usize>,
    /// Those whose names say that they are a time or a counter.
    pub timed: Vec<usize>,
    /// The z beside the x and y that are read.
    pub third: Option<usize>,
    /// Whether the first cell of each row looks like a class label in front of a series.
    pub has_labels: bool,
}

impl Preview {
    /// In characters. A longer name or cell is cut.
    pub const LONGEST_TEXT: usize = 30;
}
