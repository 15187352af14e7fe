use serde::{Deserialize, Serialize};

/// The top of a table and how it is read, over which a user picks the columns.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    pub names: Vec<String>,
    pub rows: Vec<Vec<String>>,
    /// The two that are read, or where the table is ambiguous, the first two with numbers. `None` if the format fixes them.
    pub columns: Option<[usize; 2]>,
    /// The columns that tell the curves apart. `None` if a new one starts wherever the time starts again.
    pub group_by: Option<Vec<usize>>,
}
