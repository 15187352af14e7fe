use serde::{Deserialize, Serialize};

/// The top of a table and how it is read, over which a user picks the columns.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    /// Empty for a column that has none.
    pub names: Vec<String>,
    pub rows: Vec<Vec<String>>,
    /// The most cells in a row. `names` and `rows` may have fewer.
    pub width: usize,
    /// Those that are read. If the table is ambiguous, they are those of the first reading, or none. `None` if the format fixes them.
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
    /// A long name loses its middle, since names such as `field.pose.pose.position.x` differ at their ends.
    pub fn shortened_name(name: &str) -> String {
        const LONGEST: usize = 40;
        match name.chars().count().checked_sub(LONGEST + 1) {
            Some(surplus) => {
                String::from_iter(name.chars().take(10).chain(['…']).chain(name.chars().skip(surplus + 12)))
            }
            None => name.into(),
        }
    }
}
