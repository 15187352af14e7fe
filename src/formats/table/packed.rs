//! Cells that hold a whole line, or both coordinates of a point.

use super::angle::{marked_angle, split_hemisphere};
use super::cells::Row;
use super::number::{POINT, is_number};
use crate::formats::encoded::decode_unnamed;
use crate::formats::wkt::{is_geometry, point_numbers};

const OPENERS: [char; 3] = ['[', '(', '{'];
const CLOSERS: [char; 3] = [']', ')', '}'];

/// With its column.
#[derive(Clone, Copy, PartialEq)]
pub enum Packed {
    Lines(usize),
    Points(usize),
}

/// The coordinates of a GeoJSON geometry, if that is what a cell holds.
pub fn geojson_coordinates(cell: &str) -> Option<&str> {
    let (_, after) = cell.strip_prefix('{')?.split_once("coordinates")?;
    after.get(after.find('[')?..=after.rfind(']')?)
}

/// The two or three numbers of a point such as `44.1, -7.2`, `(1 2)` or `44°06'N 7°12'W`, as they are spelled.
pub fn tuple(cell: &str) -> Option<Vec<&str>> {
    let cell = geojson_coordinates(cell).unwrap_or(cell);
    let bare = cell.strip_prefix(OPENERS).and_then(|inside| inside.strip_suffix(CLOSERS)).unwrap_or(cell);
    let bare = Some(bare.trim().trim_start_matches("geo:")).filter(|bare| bare.len() <= 120)?;
    let are_numbers = |parts: &Vec<&str>| (2..=3).contains(&parts.len()) && parts.iter().all(|part| is_number(part));
    let at = |mark: &str| bare.split(mark).map(str::trim).filter(|part| !part.is_empty()).collect::<Vec<_>>();
    // An angle may have blanks in it, and then its compass letter shows where it ends.
    let at_letter = || {
        let lettered = |part| split_hemisphere(part).0.is_some() && marked_angle(part).is_some();
        let mut halves = bare.match_indices(' ').map(|(blank, _)| [bare[..blank].trim(), bare[blank..].trim()]);
        halves.find(|halves| halves.iter().copied().all(lettered)).map(Vec::from)
    };
    [";", ", ", " ", ",", "/"].into_iter().map(at).find(are_numbers).or_else(at_letter)
}

/// The points of a line such as `[[0, 1], [2, 3]]` or `0 1, 2 3`.
pub fn line(cell: &str) -> Option<Vec<Vec<f64>>> {
    let cell = geojson_coordinates(cell).unwrap_or(cell);
    let numbers = |part: &str| -> Option<Vec<f64>> {
        tuple(part.trim())?.into_iter().map(|number| POINT.parse(number)).collect()
    };
    if let Some(inside) = cell.strip_prefix(OPENERS).and_then(|inside| inside.strip_suffix(CLOSERS)) {
        let points = inside.split_inclusive(CLOSERS).map(|part| part.trim_start_matches([',', ';', ' ', '\n']));
        return points
            .filter(|part| !part.is_empty())
            .map(|part| numbers(part).filter(|_| part.starts_with(OPENERS)))
            .collect();
    }
    let split = |mark| cell.split(mark).filter(|part| !part.is_empty()).map(numbers).collect::<Option<Vec<_>>>();
    let has_decimals = cell.contains('.');
    [';', '|', ',', ' ']
        .into_iter()
        .filter(|&mark| has_decimals && cell.contains(mark))
        .find_map(split)
        .filter(|line| line.len() > 1)
}

pub fn holds_line(cell: &str) -> bool {
    if is_geometry(cell) {
        point_numbers(cell).is_none()
    } else {
        line(cell).is_some_and(|line| !line.is_empty()) || decode_unnamed(cell).is_some()
    }
}

pub fn holds_point(cell: &str) -> bool {
    // Whole numbers without brackets are more often a date, a size or a code.
    let is_precise =
        |parts: Vec<&str>| cell.starts_with(OPENERS) || parts.iter().any(|part| part.contains(['.', ',', '°']));
    if is_geometry(cell) {
        point_numbers(cell).is_some()
    } else {
        !is_number(cell) && tuple(cell).is_some_and(is_precise)
    }
}

impl Packed {
    /// From some rows, of which the first few may be titles and a header.
    pub fn find(rows: &[Row], columns: std::ops::Range<usize>) -> Option<Self> {
        let is_full_of = |column: usize, holds: fn(&str) -> bool| {
            let cells = || {
                rows.iter().map(|row| row.cell(column)).skip_while(|cell| !holds(cell)).filter(|cell| !cell.is_empty())
            };
            let count = cells().filter(|cell| holds(cell)).count();
            cells().any(|cell| is_geometry(cell) && holds(cell))
                || (2 * count > cells().count() && 10 * count >= rows.len())
        };
        let lines = columns.clone().find(|&column| is_full_of(column, holds_line)).map(Self::Lines);
        lines.or_else(|| columns.clone().find(|&column| is_full_of(column, holds_point)).map(Self::Points))
    }

    pub fn column(self) -> usize {
        let (Self::Lines(column) | Self::Points(column)) = self;
        column
    }

    pub fn is_in(self, row: Row) -> bool {
        let cell = row.cell(self.column());
        holds_line(cell) || holds_point(cell) || cell == "[]"
    }
}
