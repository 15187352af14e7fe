//! The top of a table: the names in its header, and rows that hold numbers and yet are no points.

use super::cells::{Row, Table};
use super::number::{POINT, is_number};
use std::collections::BTreeSet;

/// How many rows show what the data are like.
const COMPARED: usize = 30;

fn below<'a>(table: &'a Table, row: Row) -> Vec<Row<'a>> {
    table
        .rows()
        .skip(row.index + 1)
        .take(COMPARED)
        .filter(|row| !row.is_comment() && row.cells().any(is_number))
        .collect()
}

fn counts_columns(table: &Table, row: Row) -> bool {
    let is_counted = row.cells().enumerate().all(|(column, cell)| cell == column.to_string());
    table.delimiter.is_some() && row.width() >= 2 && is_counted
}

/// Whether a row is `0,1,…`, as pandas heads columns without names, above rows that are all written with decimals.
pub fn may_number_columns(table: &Table, row: Row) -> bool {
    let has_decimals = |row: &Row| row.cells().all(|cell| cell.contains(['.', ',']));
    counts_columns(table, row)
        && Some(below(table, row)).is_some_and(|rows| !rows.is_empty() && rows.iter().all(has_decimals))
}

/// Whether it surely is such a header: the rows below lie far from it, or write whole numbers in another way.
pub fn numbers_columns(table: &Table, row: Row) -> bool {
    if !counts_columns(table, row) {
        return false;
    }
    let rows = below(table, row);
    let place = |row: &Row| [0, 1].map(|column| POINT.parse(row.cell(column)).unwrap_or(0.0));
    let apart = |a: &Row, b: &Row| (place(a)[0] - place(b)[0]).hypot(place(a)[1] - place(b)[1]);
    let mean_step = rows.windows(2).map(|pair| apart(&pair[0], &pair[1])).sum::<f64>() / (rows.len() as f64 - 1.0);
    let is_far = |factor: f64| rows.len() > 1 && apart(&row, &rows[0]) > factor * mean_step;
    let has_padded = rows.iter().flat_map(|row| row.cells()).any(|cell| cell.ends_with(".0"));
    (row.width() > 3 && rows.len() > 2)
        || is_far(20.0)
        || (may_number_columns(table, row) && (has_padded || is_far(5.0)))
}

/// Whether a row gives the table's size, or has words where the rows below have numbers and is of another width.
pub fn is_preamble(table: &Table, row: Row, usual_width: usize) -> bool {
    let rows = below(table, row);
    let is_usually_number = |column| 2 * rows.iter().filter(|row| is_number(row.cell(column))).count() > rows.len();
    let is_word = |column| !row.cell(column).is_empty() && !is_number(row.cell(column));
    let has_words =
        (0..row.width().min(usual_width).min(50)).any(|column| is_word(column) && is_usually_number(column));
    let count = table.row_count() - row.index - 1;
    let is_size = row.width() == 2 && row.cell(0) == count.to_string() && row.cell(1) == usual_width.to_string();
    let has_decimals = || rows.iter().all(|row| row.cell(0).contains('.'));
    table.delimiter.is_some() && ((has_words && row.width() != usual_width) || (is_size && count > 1 && has_decimals()))
}

/// Without the sign of a comment, where that is a cell of its own.
pub fn header_names(row: Row, usual_width: usize) -> Vec<String> {
    let is_sign = row.is_comment() && row.width() > usual_width && !row.cell(0).contains(char::is_alphanumeric);
    row.cells().skip(usize::from(is_sign)).map(Into::into).collect()
}

/// Where names repeat, the rows above tell them apart: `snout` over `x` is `snout.x`. A merged cell is blank but for its
/// first column.
pub fn distinct_names(table: &Table, header: Row, mut names: Vec<String>) -> Vec<String> {
    for row in (0..header.index).rev().take(3).map(|index| table.row(index)) {
        let named = || names.iter().filter(|name| !name.is_empty());
        if BTreeSet::from_iter(named()).len() == named().count() || row.width() < 2 || row.is_comment() {
            break;
        }
        let mut above = "";
        for (column, name) in names.iter_mut().enumerate() {
            above = Some(row.cell(column)).filter(|cell| !cell.is_empty()).unwrap_or(above);
            *name = [above, name].join(".").trim_matches('.').into();
        }
    }
    names
}
