//! Where a table's header and data are.

use super::cells::{Row, Table};
use super::names::names_coordinates;
use super::number::is_number;
use crate::formats::wkt::is_geometry;
use crate::sorting::sort_by;

/// How many rows are looked at to tell what a table is like.
pub const SAMPLE_ROWS: usize = 200;
/// How many columns are looked at, and shown.
pub const MOST_COLUMNS: usize = 500;

pub struct Layout<'a> {
    pub table: &'a Table,
    pub header: Option<Row<'a>>,
    /// The index of the first row below the header.
    pub first: usize,
    pub width: usize,
    /// The column of geometries, as GIS programs export them.
    pub wkt_column: Option<usize>,
    /// 1 where the header is a comment whose sign is a cell of its own.
    header_shift: usize,
}

impl<'a> Layout<'a> {
    pub fn of(table: &'a Table) -> Self {
        let sample = || table.rows().filter(|row| !row.is_comment()).take(SAMPLE_ROWS);
        let wkt_column = sample().find_map(|row| row.cells().position(is_geometry));
        let numbers = |row: Row| row.cells().filter(|cell| is_number(cell)).count();
        let needed = sample().map(numbers).max().unwrap_or(0).clamp(1, 2);
        let is_data =
            |row: &Row| wkt_column.map_or_else(|| numbers(*row) >= needed, |column| is_geometry(row.cell(column)));
        let mut widths: Vec<usize> = sample().filter(is_data).map(Row::width).collect();
        sort_by(&mut widths, usize::cmp);
        let usual_width = widths.get(widths.len().saturating_sub(1) / 2).copied().unwrap_or(0);

        // A header that names coordinates can have anything above it. Any other is the row just above the data.
        let first_data = sample().find(is_data).map_or(0, |row| row.index);
        let above_data = || table.rows().take(first_data);
        let is_named = |row: &Row| names_coordinates(*row);
        let named = sample().find(is_named).filter(|row| row.index <= first_data + 10);
        let commented = || above_data().filter(is_named).last();
        let unnamed = || {
            above_data()
                .filter(|row| !row.is_comment())
                .last()
                .filter(|row| row.width() >= usual_width && numbers(*row) == 0)
        };
        let header = named.or_else(commented).or_else(unnamed);
        let header_shift = usize::from(header.is_some_and(|row| {
            row.is_comment() && row.width() > usual_width && !row.cell(0).contains(char::is_alphanumeric)
        }));
        let width = header.map_or(usual_width, |row| row.width() - header_shift);
        Self { table, header, first: header.map_or(first_data, |row| row.index + 1), width, wkt_column, header_shift }
    }

    pub fn rows(&self) -> impl Iterator<Item = Row<'a>> + Clone + use<'a> {
        self.table.rows().skip(self.first)
    }

    pub fn name(&self, column: usize) -> &'a str {
        self.header.map_or("", |header| header.cell(column + self.header_shift))
    }

    /// A column as messages call it.
    pub fn describe(&self, column: usize) -> String {
        match self.name(column) {
            "" => format!("column {}", column + 1),
            name => format!("column \"{}\"", name.chars().take(40).collect::<String>()),
        }
    }

    /// The columns that hold numbers in most rows.
    pub fn numeric_columns(&self) -> Vec<usize> {
        let sample: Vec<Row> =
            self.rows().filter(|row| !row.is_comment() && row.cells().any(is_number)).take(SAMPLE_ROWS).collect();
        let is_numeric =
            |&column: &usize| 2 * sample.iter().filter(|row| is_number(row.cell(column))).count() > sample.len();
        (0..self.width.min(MOST_COLUMNS)).filter(is_numeric).collect()
    }
}
