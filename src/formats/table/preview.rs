use super::cells::Row;
use super::layout::{Layout, MOST_COLUMNS};
use super::number::POINT;
use super::series_rows::has_labels;
use crate::formats::preview::Preview;
use crate::formats::words::shortened;

const TIME_WORDS: &[&str] = &[
    "t", "time", "timestamp", "elapsed", "epoch", "sec", "secs", "second", "seconds", "ms", "millis", "minute",
    "minutes", "hour", "hours", "day", "days", "date", "month", "year", "zeit", "index", "sample", "step", "frame",
    "vertex",
];

/// As it is before any column is chosen. `None` if it has no column of numbers.
pub fn of(layout: &Layout) -> Option<Preview> {
    let rows = layout.records().take(6);
    let columns = 0..rows.clone().map(Row::width).fold(layout.width, usize::max).min(MOST_COLUMNS);
    let short = |text: &str| shortened(text, 30);
    let is_fixed = layout.table.given.as_ref().is_some_and(|given| given.is_fixed);
    let numeric = layout.numeric_columns();
    let rises = |&column: &usize| {
        let values: Vec<f64> = layout.sample().iter().filter_map(|row| POINT.parse(row.cell(column))).collect();
        values.len() > 4 && values.is_sorted_by(|a, b| a < b)
    };
    // A unit in brackets says nothing: "speed (km/hour)" is no time.
    let is_timed = |&column: &usize| {
        let name = layout.name(column).split(['(', '[', '/']).next().unwrap_or_default();
        let is_pandas_index = column == 0 && layout.header.is_some() && name.is_empty();
        is_pandas_index || super::names::words(name).iter().any(|word| TIME_WORDS.contains(&word.as_str()))
    };
    (is_fixed || !numeric.is_empty()).then(|| Preview {
        names: columns.clone().map(|column| Preview::shortened_name(layout.name(column))).collect(),
        rows: rows.map(|row| columns.clone().map(|column| short(row.cell(column))).collect()).collect(),
        width: layout.table.rows().filter(|row| !row.is_comment()).map(Row::width).fold(layout.width, usize::max),
        columns: (!is_fixed).then(Vec::new),
        group_by: Some(Vec::new()),
        rising: numeric.iter().copied().filter(rises).collect(),
        timed: numeric.iter().copied().filter(is_timed).collect(),
        third: None,
        has_labels: has_labels(layout),
        numeric,
    })
}
