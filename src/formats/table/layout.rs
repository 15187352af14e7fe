//! Where a table's header and data are.

use super::cells::{Row, Table};
use super::names::{names_coordinates, words};
use super::number::is_number;
use super::packed::Packed;
use super::preamble::{distinct_names, header_names, is_preamble, numbers_columns};
use crate::formats::error::{Parsed, ReadError};
use crate::formats::preview::Preview;
use crate::formats::wkt::is_geometry;
use std::collections::BTreeSet;
use std::ops::{Range, RangeInclusive};

/// How many rows are looked at to tell what a table is like.
const SAMPLE_ROWS: usize = 200;
/// How many columns are looked at, and shown.
pub const MOST_COLUMNS: usize = 500;
/// How many rows with numbers in them can stand above a header.
const LONGEST_PREAMBLE: usize = 10;

pub struct Layout<'a> {
    pub table: &'a Table,
    pub header: Option<Row<'a>>,
    /// The index of the first row below the header.
    pub first: usize,
    pub width: usize,
    /// The column of whole lines or points, as GIS programs export them.
    pub packed: Option<Packed>,
    names: Vec<String>,
    /// Records from all over the table.
    sample: Vec<Row<'a>>,
    /// Those of each column's name.
    words: Vec<Vec<String>>,
}

impl<'a> Layout<'a> {
    pub fn of(table: &'a Table) -> Self {
        let mut layout = match table.rows().next().filter(|_| table.given.as_ref().is_some_and(|given| given.is_fixed))
        {
            Some(header) => Self::below(table, Some(header), 1, header.cells().map(Into::into).collect(), 0, None),
            None => Self::detect(table),
        };
        if let Some(appended) = &table.appended {
            layout.names.resize(appended.first, String::new());
            layout.names.extend(appended.names.iter().cloned());
            layout.width = appended.first + appended.names.len();
        }
        let spacing = 1 + (table.row_count() - layout.first) / SAMPLE_ROWS;
        let spread = (layout.first..table.row_count()).step_by(spacing).map(|index| table.row(index));
        layout.sample = spread.filter(|row| !row.is_comment() && !row.is_total()).collect();
        layout.words = layout.columns().map(|column| words(layout.name(column))).collect();
        layout
    }

    /// `width` counts only where there is no header.
    fn below(
        table: &'a Table,
        header: Option<Row<'a>>,
        first: usize,
        names: Vec<String>,
        width: usize,
        packed: Option<Packed>,
    ) -> Self {
        let width = if header.is_some() { names.len() } else { width };
        Self { table, header, first, width, packed, names, sample: Vec::new(), words: Vec::new() }
    }

    fn detect(table: &'a Table) -> Self {
        let top: Vec<Row> = table.rows().filter(|row| !row.is_comment()).take(SAMPLE_ROWS).collect();
        let packed = find_packed(&top);
        let numbers = |row: Row| row.cells().filter(|cell| is_number(cell)).count();
        let needed = top.iter().copied().map(numbers).max().unwrap_or(0).clamp(1, 2);
        let has_position = |row: &Row| packed.map_or_else(|| numbers(*row) >= needed, |packed| packed.is_in(*row));
        let data: Vec<Row> = top.iter().copied().filter(has_position).collect();
        let mut widths: Vec<usize> = data.iter().copied().map(Row::width).collect();
        widths.sort_unstable();
        let usual_width = widths.get(widths.len().saturating_sub(1) / 2).copied().unwrap_or(0);
        let is_text = |row: &&Row| packed.is_none() && is_preamble(table, **row, usual_width);
        let preamble = data.iter().take(LONGEST_PREAMBLE.min(data.len().saturating_sub(1))).take_while(is_text).count();
        let first_data = data.get(preamble).map_or(0, |row| row.index);

        // A header that names coordinates can have anything above it. Any other is the row just above the data.
        let above_data = || table.rows().take(first_data);
        let is_named = |row: &Row| names_coordinates(*row);
        let points_above =
            |header: &Row| data.iter().filter(|row| row.index < header.index && row.width() >= header.width()).count();
        let named = top.iter().copied().find(is_named).filter(|row| points_above(row) <= LONGEST_PREAMBLE);
        let commented = || above_data().filter(is_named).last();
        let unnamed = || {
            let mut rows = above_data().filter(|row| !row.is_comment());
            let row = match packed {
                Some(packed) => rows.filter(|row| !row.cell(packed.column()).is_empty() && numbers(*row) == 0).last(),
                None => rows.by_ref().last(),
            };
            row.filter(|row| row.width() >= usual_width && numbers(*row) == 0)
        };
        // pandas leaves a blank above its index, and counts the other columns.
        let is_indexed = |row: &Row| {
            row.cell(0).is_empty() && row.cells().skip(1).eq(["0", "1", "2"].into_iter().take(row.width() - 1))
        };
        let counted = || data.get(preamble).copied().filter(|row| numbers_columns(table, *row) || is_indexed(row));
        // With fewer words, a comment is as likely to be a title.
        let listing = || {
            let fits = |row: &Row| {
                row.is_comment() && numbers(*row) == 0 && header_names(*row, usual_width).len() == usual_width
            };
            above_data().last().filter(|row| usual_width > 3 && fits(row))
        };
        let header = named.or_else(commented).or_else(unnamed).or_else(listing).or_else(counted);
        let names = header.map(|row| distinct_names(table, row, header_names(row, usual_width))).unwrap_or_default();
        Self::below(table, header, header.map_or(first_data, |row| row.index + 1), names, usual_width, packed)
    }

    pub fn rows(&self) -> impl Iterator<Item = Row<'a>> + Clone + use<'a> {
        let table = self.table;
        (self.first..table.row_count()).map(move |index| table.row(index))
    }

    /// The rows that stand for a point, whether or not they have one.
    pub fn records(&self) -> impl Iterator<Item = Row<'a>> + Clone + use<'a> {
        self.rows().filter(|row| !row.is_comment())
    }

    pub fn sample(&self) -> &[Row<'a>] {
        &self.sample
    }

    /// Those that are looked at.
    pub fn columns(&self) -> Range<usize> {
        0..self.width.min(MOST_COLUMNS)
    }

    pub fn name(&self, column: usize) -> &str {
        self.names.get(column).map_or("", String::as_str)
    }

    pub fn has_word(&self, column: usize, wanted: &[&str]) -> bool {
        self.words.get(column).is_some_and(|words| words.iter().any(|word| wanted.contains(&word.as_str())))
    }

    /// A column as messages call it.
    pub fn describe(&self, column: usize) -> String {
        match self.name(column) {
            "" => format!("column {}", column + 1),
            name => format!("column \"{}\"", Preview::shortened_name(name)),
        }
    }

    /// Whether more than some share of a column's cells that are not blank pass a test.
    pub fn mostly(&self, column: usize, share: f64, test: impl Fn(&str) -> bool) -> bool {
        let cells = || self.sample.iter().map(|row| row.cell(column)).filter(|cell| !cell.is_empty());
        cells().filter(|cell| test(cell)).count() as f64 > share * cells().count() as f64
    }

    pub fn varies(&self, column: usize) -> bool {
        self.sample.windows(2).any(|pair| pair[0].cell(column) != pair[1].cell(column))
    }

    /// The columns that hold numbers in most rows.
    pub fn numeric_columns(&self) -> Vec<usize> {
        let has_number = |row: &Row| self.columns().any(|column| is_number(row.cell(column)));
        let sample: Vec<Row> = self.records().filter(has_number).take(SAMPLE_ROWS).collect();
        let is_numeric =
            |&column: &usize| 2 * sample.iter().filter(|row| is_number(row.cell(column))).count() > sample.len();
        self.columns().filter(is_numeric).collect()
    }

    /// The column in which a last row without a line end breaks off, if all other rows are longer there.
    pub fn cut_cell(&self, row: Row) -> Option<usize> {
        if !self.table.lacks_line_end || row.index + 1 < self.table.row_count() || row.is_total() {
            return None;
        }
        let column = row.width() - 1;
        let others = || self.sample.iter().filter(|other| other.index != row.index);
        let length = others().next()?.cell(column).len();
        let is_narrower = others().all(|other| other.width() > row.width()) && row.cell(column).len() < length;
        let is_shorter =
            length >= 7 && row.cell(column).len() < length && others().all(|other| other.cell(column).len() == length);
        (others().count() >= 2 && (is_narrower || is_shorter)).then_some(column)
    }

    /// Refuses an option that names columns which the table lacks, one twice, or too few or too many.
    pub fn check_columns(&self, option: &str, columns: &[usize], counts: RangeInclusive<usize>) -> Parsed<()> {
        let width = self.rows().map(Row::width).fold(self.width, usize::max);
        let problem = match columns.iter().find(|&&column| column >= width) {
            Some(column) => format!("names column {column}, counted from 0, but the table has {width}"),
            None if !counts.contains(&columns.len()) => {
                format!("must name from {} to {} columns", counts.start(), counts.end())
            }
            None if BTreeSet::from_iter(columns).len() < columns.len() => "names the same column twice".into(),
            None => return Ok(()),
        };
        Err(ReadError::Invalid(format!("{option} {problem}")))
    }
}

/// Columns that are named like coordinates come before one of points, and before one of lists that all have one length.
fn find_packed(top: &[Row]) -> Option<Packed> {
    let width = top.iter().map(|row| row.width()).max().unwrap_or(0).min(MOST_COLUMNS);
    let packed = Packed::find(top, 0..width)?;
    let Some(header) = top.iter().find(|row| names_coordinates(**row)) else { return Some(packed) };
    let Packed::Lines(column) = packed else { return None };
    let cells = || top.iter().filter(|row| row.index > header.index).map(|row| row.cell(column));
    let name = header.cell(column).to_ascii_lowercase();
    let is_named =
        ["line", "geom", "path", "route", "tra", "point", "coord", "shape"].iter().any(|part| name.contains(part));
    let commas = |cell: &str| cell.matches(',').count();
    let differ = cells().any(|cell| Some(commas(cell)) != cells().next().map(commas));
    (is_named || differ || cells().any(is_geometry)).then_some(packed)
}
