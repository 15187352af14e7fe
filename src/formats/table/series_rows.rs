//! A table with a series in each row, as in the UCR time series archive.

use super::cells::Row;
use super::layout::Layout;
use super::number::{DecimalMark, POINT, is_number};
use crate::formats::collector::Collector;
use crate::formats::curve::Curve;
use crate::formats::error::Parsed;
use crate::limits::MAX_VERTICES;

/// Whether each row begins with a whole number, and goes on with others that mostly are not.
pub fn has_labels(layout: &Layout) -> bool {
    let is_whole = |cell: &str| POINT.parse(cell).is_some_and(|value| value.fract() == 0.0);
    let is_labelled = |row: &Row| {
        is_whole(row.cell(0)) && 2 * row.cells().take(50).filter(|cell| is_whole(cell)).count() < row.width().min(50)
    };
    !layout.sample().is_empty() && layout.sample().iter().all(is_labelled)
}

/// A row that begins with text has that for its name.
pub fn read(layout: &Layout, collector: &mut Collector) -> Parsed<()> {
    let (table, chosen) = (layout.table, collector.options.columns.as_deref());
    if let Some(columns) = chosen {
        layout.check_columns("columns", columns, 1..=MAX_VERTICES)?;
    } else if has_labels(layout) {
        collector.notices.add("Each row begins with a whole number, which is read as a value but may be a label");
    }
    let mark = DecimalMark::of(layout, &Vec::from_iter(layout.columns()), &mut collector.notices)?;
    collector.dimension = 1;
    // Rows may differ in length, so a short one at the top is no preamble.
    for row in table.rows().filter(|row| !row.is_comment() && row.cells().any(is_number)) {
        let name = Some(row.cell(0)).filter(|cell| !is_number(cell) && !cell.eq_ignore_ascii_case("nan"));
        let all = Vec::from_iter(usize::from(name.is_some_and(|name| !name.is_empty()))..row.width());
        let mut curve = Curve::default();
        for &column in chosen.unwrap_or(&all).iter().filter(|&&column| column < row.width()) {
            if let Some(value) = mark.parse(row.cell(column)) {
                collector.check(&[value], table.unit, row.number)?;
                curve.push(&[value], None, None);
            } else {
                curve.skip();
                collector.notices.at("A cell without a number is skipped", table.unit, row.number);
            }
        }
        collector.add_curve(name.unwrap_or_default(), curve, table.unit, row.number);
    }
    Ok(())
}
