//! Finds the delimiter, and splits text into cells.

use super::cells::{Row, Table};
use super::number::is_number;
use crate::formats::text::Lines;
use crate::formats::wkt::is_geometry;

/// In the order in which they win a tie.
const DELIMITERS: [u8; 5] = [b'\t', b';', b'|', b',', b' '];
const SAMPLE_BYTES: usize = 1 << 16;

/// The start of a text, which is enough to tell what its table is like.
pub fn sample(text: &str) -> &str {
    &text[..(0..=SAMPLE_BYTES.min(text.len())).rev().find(|&end| text.is_char_boundary(end)).unwrap_or(0)]
}

pub fn split(text: &str) -> Table {
    // The delimiter that gives the most rows of numbers, and then the greatest share of cells that are numbers.
    let score = |&delimiter: &u8| {
        let table = split_at(sample(text), delimiter);
        let numbers = |row: Row| {
            row.cells().map(|cell| usize::from(is_number(cell)) + 2 * usize::from(is_geometry(cell))).sum::<usize>()
        };
        let counts = table
            .rows()
            .filter(|row| !row.is_comment())
            .map(|row| (numbers(row), row.width()))
            .filter(|&(numbers, _)| numbers >= 2);
        let (rows, numbers, cells) =
            counts.fold((0, 0, 0), |sum, (numbers, cells)| (sum.0 + 1, sum.1 + numbers.min(cells), sum.2 + cells));
        (table.rows().any(super::names::names_coordinates) && rows > 0, rows, 1000 * numbers / cells.max(1))
    };
    let best = DELIMITERS.into_iter().rev().max_by_key(score).filter(|best| score(best).1 > 0);
    // Without numbers to go by, a header still shows the delimiter, and messages can name the right cells.
    let fallback =
        || DELIMITERS.into_iter().find(|&delimiter| sample(text).contains(char::from(delimiter))).unwrap_or(b',');
    split_at(text, best.unwrap_or_else(fallback))
}

fn split_at(text: &str, delimiter: u8) -> Table {
    let mut table = Table::new("line", Some(delimiter));
    if delimiter == b' ' {
        text.lines().enumerate().for_each(|(index, line)| table.push_row(index + 1, words(line)));
        return table;
    }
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
        table.push_row(line, &record);
    }
    table
}

/// Split at any run of blanks outside quotes.
fn words(line: &str) -> impl Iterator<Item = &str> {
    let mut quoted = false;
    let is_gap = move |character: char| {
        quoted ^= character == '"';
        character.is_ascii_whitespace() && !quoted
    };
    line.split(is_gap).filter(|word| !word.is_empty())
}
