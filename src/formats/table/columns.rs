//! Which columns hold the coordinates, the height and the curve that a row belongs to.

use super::cells::Row;
use super::layout::Layout;
use super::names::{GROUPS, HEIGHT, LATITUDE, LONGITUDE, NUMBERING, Names, X, Y, likeness, words};
use super::number::is_number;
use crate::formats::collector::Collector;
use crate::formats::error::{Parsed, ReadError};
use crate::limits::MAX_DIMENSION;
use crate::sorting::sort_by;
use std::collections::BTreeMap;

pub struct Columns {
    pub coordinates: Vec<usize>,
    pub height: Option<usize>,
    pub group: Option<usize>,
}

/// The columns whose names are most like one of `names`.
fn named(layout: &Layout, names: Names) -> Vec<usize> {
    let likenesses: Vec<u8> =
        (0..layout.header.map_or(0, |_| layout.width)).map(|column| likeness(layout.name(column), names)).collect();
    let best = likenesses.iter().copied().fold(1, u8::max);
    (0..likenesses.len()).filter(|&column| likenesses[column] == best).collect()
}

fn listed(layout: &Layout, columns: &[usize]) -> String {
    let more = if columns.len() > 6 { ", …" } else { "" };
    columns.iter().take(6).map(|&column| layout.describe(column)).collect::<Vec<_>>().join(", ") + more
}

/// The columns that could tell curves apart, the likeliest first.
fn group_candidates(layout: &Layout) -> Vec<usize> {
    let rank = |column| {
        let name = words(layout.name(column)).concat();
        GROUPS
            .iter()
            .position(|stem| !name.is_empty() && name.strip_prefix(stem).is_some_and(|rest| NUMBERING.contains(&rest)))
    };
    let mut ranked: Vec<_> =
        (0..layout.header.map_or(0, |_| layout.width)).filter_map(|column| Some((rank(column)?, column))).collect();
    sort_by(&mut ranked, Ord::cmp);
    ranked.into_iter().take(8).map(|(_, column)| column).collect()
}

pub fn name_column(layout: &Layout) -> Option<usize> {
    named(layout, &["name"]).first().copied().or_else(|| group_candidates(layout).first().copied())
}

/// The first candidate that splits the rows into curves. One that has a value for each row only numbers them.
fn group_column(layout: &Layout, coordinates: &[usize]) -> Option<usize> {
    let rows = || layout.rows().filter(|row| !row.is_comment() && is_number(row.cell(coordinates[0])));
    let count = rows().count();
    group_candidates(layout).into_iter().filter(|column| !coordinates.contains(column)).find(|&column| {
        let mut values = BTreeMap::new();
        rows().for_each(|row| _ = values.insert(row.cell(column), row.index));
        values.len() > 1 && 3 * values.len() <= 2 * count && !values.contains_key("")
    })
}

impl Columns {
    /// Also tells the collector the dimension, and whether the columns are geographic.
    pub fn choose(layout: &Layout, collector: &mut Collector) -> Parsed<Self> {
        let mut coordinates = match collector.options.columns.clone() {
            Some(columns) => checked(layout, columns)?,
            None => guess(layout, collector)?,
        };
        let are = |pair: [Names; 2], columns: &[usize]| {
            columns.len() == 2 && (0..2).all(|axis| likeness(layout.name(columns[axis]), pair[axis]) > 0)
        };
        if are([LATITUDE, LONGITUDE], &coordinates) && collector.options.geographic != Some(false) {
            coordinates.reverse();
        }
        let geographic = are([LONGITUDE, LATITUDE], &coordinates).then_some(true);
        let is_guess = collector.options.columns.is_none() && geographic.is_none() && !are([X, Y], &coordinates);
        if is_guess && (layout.header.is_some() || collector.options.geographic == Some(true)) {
            let [first, second] =
                if collector.options.geographic == Some(true) { ["longitude", "latitude"] } else { ["x", "y"] };
            let [one, other] = [0, 1].map(|axis| layout.describe(coordinates[axis]));
            collector
                .notices
                .add(&format!("No header names the coordinates, so {one} is read as {first} and {other} as {second}"));
        }
        if !collector.curves.is_empty() && geographic != collector.declared_geographic {
            return Err(ReadError::Invalid("some of its curves are longitude and latitude, and some are not".into()));
        }
        (collector.declared_geographic, collector.dimension) = (geographic, coordinates.len());
        // By GeoJSON's convention, the third number of a JSON point is its height.
        let third =
            (layout.table.delimiter.is_none() && layout.header.is_none() && collector.options.columns.is_none())
                .then_some(2);
        let height = named(layout, HEIGHT).into_iter().find(|column| !coordinates.contains(column)).or(third);
        Ok(Self { group: group_column(layout, &coordinates), height, coordinates })
    }
}

fn checked(layout: &Layout, columns: Vec<usize>) -> Parsed<Vec<usize>> {
    let width = layout.rows().map(Row::width).fold(layout.width, usize::max);
    let problem = match columns.iter().find(|&&column| column >= width) {
        Some(column) => format!("columns names column {column}, counted from 0, but the table has {width}"),
        None if columns.is_empty() || columns.len() > MAX_DIMENSION => {
            format!("columns must name from 1 to {MAX_DIMENSION} columns")
        }
        None if (1..columns.len()).any(|index| columns[..index].contains(&columns[index])) => {
            "columns names the same column twice".into()
        }
        None => return Ok(columns),
    };
    Err(ReadError::Invalid(problem))
}

fn guess(layout: &Layout, collector: &mut Collector) -> Parsed<Vec<usize>> {
    let mut pairs = [[LONGITUDE, LATITUDE], [X, Y]].map(|pair| pair.map(|names| named(layout, names))).to_vec();
    pairs.retain(|[first, second]| !first.is_empty() && !second.is_empty() && first != second);
    if collector.options.geographic == Some(false) {
        pairs.reverse();
    }
    if let Some(pair) = pairs.first() {
        let columns = pair.concat();
        if columns.len() > 2 {
            return Err(ReadError::Ambiguous(format!(
                "several columns are named like coordinates ({}): choose two",
                listed(layout, &columns)
            )));
        }
        if let Some(unused) = pairs.get(1) {
            collector.notices.add(&format!(
                "The coordinates are {}, not {}",
                listed(layout, &columns),
                listed(layout, &unused.concat())
            ));
        }
        return Ok(columns);
    }
    let mut numeric = layout.numeric_columns();
    let numbering = group_candidates(layout);
    if numeric.len() > 2 {
        numeric.retain(|column| !numbering.contains(column));
    }
    match numeric[..] {
        [_, _] => Ok(numeric),
        [0, 1, 2] if layout.table.delimiter.is_none() && layout.header.is_none() => Ok(vec![0, 1]),
        [] | [_] => {
            let example = layout.rows().next().map_or(String::new(), |row| {
                let text: String = row.cells().take(8).collect::<Vec<_>>().join(" | ").chars().take(60).collect();
                format!(" ({} {} reads \"{text}\")", layout.table.unit, row.number)
            });
            Err(ReadError::Invalid(format!(
                "it has no two columns of numbers{example}, and is not GPX, GeoJSON, WKT, KML or TCX"
            )))
        }
        _ => Err(ReadError::Ambiguous(format!(
            "{} columns hold numbers ({}), and no header names two of them x and y, or longitude and latitude: choose the columns",
            numeric.len(),
            listed(layout, &numeric)
        ))),
    }
}
