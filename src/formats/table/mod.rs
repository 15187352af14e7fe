//! Tables: CSV, TSV and blank-separated text, and the arrays of points in JSON.

mod cells;
mod columns;
mod decimal_mark;
mod layout;
mod names;
mod number;
mod preview;
mod split;

use super::collector::{Collector, HEIGHTS_IGNORED};
use super::error::{Parsed, ReadError};
use super::wkt;
use cells::Row;
pub use cells::Table;
use columns::Columns;
use layout::Layout;
use number::DecimalMark;
pub use preview::Preview;
pub use split::{sample, split};
use std::collections::BTreeMap;

/// Adds the table's curves. A single one gets `name`.
pub fn read(table: &Table, name: &str, collector: &mut Collector) -> Parsed<()> {
    let layout = Layout::of(table);
    for row in
        table.rows().take(layout.header.map_or(layout.first, |header| header.index)).filter(|row| !row.is_comment())
    {
        collector.notices.at("Text above the table is skipped", table.unit, row.number);
    }
    for &(first, last) in &table.spanning_rows {
        (first..=last).for_each(|line| collector.notices.at_line("Quotes join several lines into one row", line));
    }
    if let Some(column) = layout.wkt_column.filter(|_| collector.options.columns.is_none()) {
        let names = columns::name_column(&layout);
        return layout.rows().try_for_each(|row| {
            wkt::read(row.cell(column), row.number, names.map_or("", |names| row.cell(names)), collector)
        });
    }
    let columns = Columns::choose(&layout, collector)?;
    let mark = DecimalMark::of(&layout, &columns.coordinates, &mut collector.notices)?;
    let mut curves: Vec<(&str, Vec<f64>)> = Vec::new();
    let mut curve_of: BTreeMap<&str, usize> = BTreeMap::new();
    let mut point = Vec::new();
    for row in layout.rows() {
        point.clear();
        point.extend(columns.coordinates.iter().map_while(|&column| mark.parse(row.cell(column))));
        if row.is_comment() {
            collector.notices.at("A comment is skipped", table.unit, row.number);
        } else if row.is_total() {
            collector.notices.at("A row of totals is skipped", table.unit, row.number);
        } else if point.len() < columns.coordinates.len() {
            collector.notices.at("A row without a number in each coordinate column is skipped", table.unit, row.number);
        } else {
            if collector.options.columns.is_none() {
                check_width(row, &layout)?;
            }
            collector.check(&point, table.unit, row.number)?;
            if columns.height.is_some_and(|column| !row.cell(column).is_empty()) {
                collector.notices.at(HEIGHTS_IGNORED, table.unit, row.number);
            }
            let group = columns.group.map_or(name, |column| row.cell(column));
            let index = *curve_of.entry(group).or_insert_with(|| {
                curves.push((group, Vec::new()));
                curves.len() - 1
            });
            curves[index].1.extend(&point);
        }
    }
    if let Some(column) = columns.group {
        collector.notices.add(&format!(
            "The rows are split into {} curves by {}",
            curves.len(),
            layout.describe(column)
        ));
    }
    curves.into_iter().for_each(|(name, curve)| collector.add_curve(name, curve, table.unit, 0));
    Ok(())
}

/// A row with more numbers than the table has columns has probably been split at its decimal commas.
fn check_width(row: Row, layout: &Layout) -> Parsed<()> {
    if layout.table.delimiter.is_none() || !row.cells().skip(layout.width).any(number::is_number) {
        return Ok(());
    }
    Err(ReadError::Ambiguous(format!(
        "line {} has {} cells, but the table has {} columns: decimal commas need quotes or semicolons around them; otherwise choose the columns",
        row.number,
        row.width(),
        layout.width
    )))
}
