//! Finds the delimiter, and splits text into cells.

use super::angle::angle;
use super::cells::{Row, Table};
use super::layout::MOST_COLUMNS;
use super::names::names_coordinates;
use super::number::is_number;
use super::packed::holds_line;
use crate::formats::collector::check_point_count;
use crate::formats::error::{Parsed, ReadError};
use crate::formats::text::Lines;
use crate::formats::wkt::is_geometry;
use crate::limits::MAX_ROW_CELLS;

/// In the order in which they win a tie.
const DELIMITERS: [u8; 5] = [b'\t', b';', b'|', b',', b' '];
const SAMPLE_BYTES: usize = 1 << 16;
/// For a header and comments, when the lines are counted against the limit of points.
const SPARE_ROWS: usize = 1000;

/// The start of a text, which is enough to tell what its table is like.
fn sample(text: &str) -> &str {
    // With the rest of its last line, since one cell may hold a whole curve.
    let longest = text.len().min(100 * SAMPLE_BYTES);
    let line_end = (SAMPLE_BYTES..longest).find(|&end| text.as_bytes()[end] == b'\n').unwrap_or(longest);
    &text[..(0..=line_end).rev().find(|&end| text.is_char_boundary(end)).unwrap_or(0)]
}

/// How many numbers a row has. A whole geometry counts as two.
fn numbers(row: Row) -> usize {
    let is_line =
        |cell: &str| (cell.starts_with(['[', '{']) || !cell.contains(|sign: char| sign < '?')) && holds_line(cell);
    let count = |cell: &str| match cell {
        // Its comma is the real delimiter.
        _ if is_number(cell) && !cell.ends_with(',') => 1,
        _ if is_geometry(cell) || is_line(cell) => 2,
        _ => 0,
    };
    // The semicolon after an SRID is no delimiter.
    let is_torn = |cell: &str| cell.contains("SRID=") && !cell.starts_with("SRID=");
    if row.cells().any(is_torn) { 0 } else { row.cells().map(count).sum() }
}

/// Whether a header names the coordinates, how many rows have numbers, whether that header is split at something other
/// than blanks, which names and texts have too, and how many in 1,000 of those rows' cells are numbers.
fn score(table: &Table) -> (bool, usize, bool, usize) {
    let counts = table.rows().filter(|row| !row.is_comment()).map(|row| (numbers(row), row.width()));
    let (rows, numbers, cells) = counts
        .filter(|&(numbers, _)| numbers >= 2)
        .fold((0, 0, 0), |sum, (numbers, cells)| (sum.0 + 1, sum.1 + numbers.min(cells), sum.2 + cells));
    let has_angles = || table.rows().any(|row| row.cells().filter_map(angle).count() >= 2);
    let is_named = table.rows().any(names_coordinates) && (rows > 0 || has_angles());
    (is_named, rows, is_named && table.delimiter != Some(b' '), 1000 * numbers / cells.max(1))
}

pub fn split(text: &str) -> Parsed<Table> {
    check_point_count(text.split('\n').filter(|line| !line.is_empty()).count().saturating_sub(SPARE_ROWS))?;
    let trial = |delimiter| split_at(sample(text), delimiter, MOST_COLUMNS);
    let scores = DELIMITERS.into_iter().rev().map(|delimiter| (score(&trial(delimiter)), delimiter));
    let best = scores.max_by_key(|&(score, _)| score).filter(|&((is_named, rows, ..), _)| is_named || rows > 0);
    let best = best.map(|(_, delimiter)| delimiter);
    // Without numbers to go by, a header still shows the delimiter, and messages can name the right cells.
    let fallback =
        || DELIMITERS.into_iter().find(|&delimiter| sample(text).contains(char::from(delimiter))).unwrap_or(b',');
    let mut table = split_at(text, best.unwrap_or_else(fallback), MAX_ROW_CELLS + 1);
    if let Some(row) = table.rows().find(|row| row.width() > MAX_ROW_CELLS) {
        return Err(ReadError::TooLarge(format!(
            "line {} has more cells than the limit of {MAX_ROW_CELLS}",
            row.number
        )));
    }
    table.lacks_line_end = !text.ends_with('\n');
    Ok(table)
}

/// Of each row it keeps the first `most` cells.
fn split_at(text: &str, delimiter: u8, most: usize) -> Table {
    let mut table = Table::new("line", Some(delimiter));
    if delimiter == b' ' {
        text.lines().enumerate().for_each(|(index, line)| table.push_row(index + 1, &mut words(line).take(most)));
        return table;
    }
    // A quote only opens a cell right after the delimiter, but people put a blank there.
    let loose = format!("{} \"", char::from(delimiter));
    let tight = text.contains(&loose).then(|| text.replace(&loose, &loose.replace(' ', "")));
    let text = tight.as_deref().unwrap_or(text);
    let mut reader =
        csv::ReaderBuilder::new().delimiter(delimiter).has_headers(false).flexible(true).from_reader(text.as_bytes());
    let (mut record, mut lines) = (csv::StringRecord::new(), Lines::new(text));
    // Reading valid UTF-8 from memory, with rows of any length, has no way to fail.
    while reader.read_record(&mut record).unwrap_or(false) {
        let after_previous = record.position().map_or(0, |position| position.byte() as usize);
        let line = lines
            .at(after_previous + text.as_bytes()[after_previous..].iter().take_while(|&&byte| byte == b'\n').count());
        let inner_line_ends = record.as_slice().trim_end().matches('\n').count();
        if inner_line_ends > 0 {
            table.spanning_rows.push((line, line + inner_line_ends));
        }
        table.push_row(line, &mut record.iter().take(most));
    }
    table
}

/// Split at any run of blanks outside quotes.
fn words(line: &str) -> impl Iterator<Item = &str> {
    let (mut quoted, mut previous) = (false, ' ');
    let is_gap = move |character: char| {
        // After a digit it is the sign for seconds of arc.
        quoted ^= character == '"' && (quoted || !previous.is_ascii_digit());
        previous = character;
        character.is_ascii_whitespace() && !quoted
    };
    line.split(is_gap).filter(|word| !word.is_empty())
}
