use super::cells::Row;
use super::layout::{Layout, MOST_COLUMNS};
use crate::formats::preview::Preview;
use crate::formats::words::shortened;

/// As it is before any column is chosen. `None` if it has no two columns of numbers.
pub fn of(layout: &Layout) -> Option<Preview> {
    let rows = layout.records().take(6);
    let columns = 0..rows.clone().map(Row::width).fold(layout.width, usize::max).min(MOST_COLUMNS);
    let short = |text: &str| shortened(text, 30);
    let name = |column| match layout.name(column) {
        "" => format!("Column {}", column + 1),
        name => short(name),
    };
    let is_fixed = layout.table.given.as_ref().is_some_and(|given| given.is_fixed);
    Some(Preview {
        names: columns.clone().map(name).collect(),
        rows: rows.map(|row| columns.clone().map(|column| short(row.cell(column))).collect()).collect(),
        columns: if is_fixed { None } else { Some(*layout.numeric_columns().first_chunk()?) },
        group_by: Some(Vec::new()),
    })
}
