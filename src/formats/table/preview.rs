use super::cells::{Row, Table};
use super::columns::Columns;
use super::layout::{Layout, MOST_COLUMNS};
use crate::formats::collector::Collector;
use crate::formats::options::ReadOptions;
use serde::{Deserialize, Serialize};

/// The top of a table, over which a user picks the columns.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    pub names: Vec<String>,
    pub rows: Vec<Vec<String>>,
    /// The two that are read, or where the table is ambiguous, the first two with numbers.
    pub columns: [usize; 2],
}

impl Preview {
    pub(in crate::formats) fn of(table: &Table, options: &ReadOptions) -> Option<Self> {
        let layout = Layout::of(table);
        let rows = layout.rows().filter(|row| !row.is_comment()).take(6);
        let columns = 0..rows.clone().map(Row::width).fold(layout.width, usize::max).min(MOST_COLUMNS);
        let short = |text: &str| text.chars().take(30).collect::<String>();
        let name = |column| {
            Some(short(layout.name(column)))
                .filter(|name| !name.is_empty())
                .unwrap_or_else(|| format!("Column {}", column + 1))
        };
        let first_numeric = *layout.numeric_columns().first_chunk()?;
        let read = Columns::choose(&layout, &mut Collector::new(options)).ok();
        layout.wkt_column.is_none().then(|| Self {
            names: columns.clone().map(name).collect(),
            rows: rows.map(|row| columns.clone().map(|column| short(row.cell(column))).collect()).collect(),
            columns: read.and_then(|read| read.coordinates.try_into().ok()).unwrap_or(first_numeric),
        })
    }
}
