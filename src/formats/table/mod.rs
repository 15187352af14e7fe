//! Tables: CSV, TSV and blank-separated text, sheets, the arrays of points in JSON, and lists of points in other formats.
//!
//! `split` makes cells and `layout` finds the header. Then `columns` picks the coordinates, `timing` the column that gives
//! the order, and `grouping` those that tell curves apart. Each states its rules, and `docs/formats.md` has them for users.

mod angle;
mod axis;
mod cells;
mod columns;
mod decimal_mark;
mod grouping;
mod height;
mod hemispheres;
mod layout;
mod lines;
mod names;
mod number;
mod order;
mod packed;
mod pairs;
mod points;
mod preamble;
mod preview;
mod roles;
mod series_rows;
mod split;
mod timing;

use super::collector::{Collector, check_curve_count};
use super::curve::Curve;
use super::error::Parsed;
pub use cells::{Given, Table};
use columns::Columns;
pub use columns::UNNAMED_COORDINATES;
use grouping::Grouping;
use height::Height;
pub use height::METRES_PER_FOOT;
use layout::Layout;
pub use names::{names_both_axes, names_position};
use packed::Packed;
use points::Points;
pub use split::split;
use timing::{Timing, Trust};

/// Adds the table's curves. A single one gets `name`.
pub fn read(mut table: Table, name: &str, collector: &mut Collector) -> Parsed<()> {
    let layout = Layout::of(&table);
    if collector.options.rows_are_series && table.given.is_none() {
        collector.preview = collector.preview.take().or_else(|| preview::of(&layout));
        return series_rows::read(&layout, collector);
    }
    note_text(&layout, collector);
    match layout.packed {
        Some(Packed::Lines(column)) if collector.options.columns.is_none() => {
            return lines::read(&layout, column, collector);
        }
        Some(Packed::Points(column)) => pairs::split(&layout, column, collector)?.append_to(&mut table),
        Some(Packed::Lines(_)) | None => return read_rows(&layout, name, collector),
    }
    read_rows(&Layout::of(&table), name, collector)
}

fn note_text(layout: &Layout, collector: &mut Collector) {
    let table = layout.table;
    let above = table.rows().take(layout.header.map_or(layout.first, |header| header.index));
    let heading = points::first_heading(layout).map(|row| row.index);
    for row in above.filter(|row| !row.is_comment() && Some(row.index) != heading) {
        collector.notices.at("Text above the table is skipped", table.unit, row.number);
    }
    for &(first, last) in &table.spanning_rows {
        (first..=last).for_each(|line| collector.notices.at_line("Quotes join several lines into one row", line));
    }
    if let Some(row) = layout.rows().next().filter(|&row| preamble::may_number_columns(table, row)) {
        collector.notices.at("A first row of 0, 1 is read as a point, but may be a header", table.unit, row.number);
    }
}

/// A table with a point in each row.
fn read_rows(layout: &Layout, name: &str, collector: &mut Collector) -> Parsed<()> {
    let is_first = collector.preview.is_none() && collector.curves.is_empty();
    if is_first {
        collector.preview = preview::of(layout);
    }
    let columns = Columns::choose(layout, collector)?;
    let height = Height::find(layout, &columns);
    let third =
        height.as_ref().filter(|height| height.is_z && columns.coordinates.len() == 2 && !collector.is_geographic());
    let third = third.map(|height| height.column);
    if let Some(preview) = collector.preview.as_mut().filter(|preview| is_first && preview.columns.is_some()) {
        (preview.columns, preview.third) = (Some(columns.coordinates.clone()), third);
    }
    let points = Points::locate(layout, &columns, collector)?;
    let mut used = columns.used();
    used.extend(height.as_ref().map(|height| height.column));
    let timing = Timing::of(layout, &points, &used, &mut collector.notices);
    // A column that only may count the points may as well number the movers.
    let trusted = timing.as_ref().filter(|timing| timing.trust > Trust::Possible);
    used.extend(trusted.iter().flat_map(|timing| &timing.columns));
    let grouping = Grouping::choose(layout, &points, trusted, &used, collector)?;
    check_curve_count(collector.curves.len() + grouping.count)?;
    if let Some(preview) = collector.preview.as_mut().filter(|_| is_first) {
        preview.group_by = grouping.columns();
    }

    let mut is_reordered = false;
    for group in grouping.groups(layout, &points) {
        let mut members = group.members;
        if let Some(timing) = &timing {
            is_reordered |= order::arrange(&mut members, &points, timing, &mut collector.notices);
        }
        let mut curve = Curve::default();
        for member in members {
            let time = timing.as_ref().and_then(|timing| timing.time(member.point));
            let height =
                height.as_ref().and_then(|height| height.read(points.rows[member.point], &mut collector.notices));
            curve.push_numbered(member.source_index, points.get(member.point), time, height);
        }
        collector.add_curve(group.name.as_deref().unwrap_or(name), curve, layout.table.unit, 0);
    }
    if let Some(timing) = timing.filter(|_| is_reordered) {
        collector.notices.add(&format!("The rows are out of order, and are put in the order of {}", timing.label));
    }
    Ok(())
}
