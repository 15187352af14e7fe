use super::cells::Row;
use super::columns::Columns;
use super::layout::Layout;
use super::number::{DecimalMark, is_number};
use crate::formats::collector::{CUT_OFF, Collector};
use crate::formats::error::{Parsed, ReadError};
use crate::formats::time::Stamp;

/// The rows that have a position, in the file's order.
pub struct Points<'a> {
    pub rows: Vec<Row<'a>>,
    /// Rows that each begin a curve.
    pub headings: Vec<Row<'a>>,
    coordinates: Vec<f64>,
    dimension: usize,
}

impl<'a> Points<'a> {
    pub fn locate(layout: &Layout<'a>, columns: &Columns, collector: &mut Collector) -> Parsed<Self> {
        let (unit, dimension) = (layout.table.unit, columns.axes.len());
        let mark = DecimalMark::of(layout, &columns.coordinates, &mut collector.notices)?;
        let mut points = Self { rows: Vec::new(), headings: Vec::new(), coordinates: Vec::new(), dimension };
        let (mut point, heading) = (Vec::new(), first_heading(layout));
        points.headings.extend(heading.filter(|heading| heading.index < layout.first));
        let has_ships = layout.columns().any(|column| layout.has_word(column, &["mmsi"]));
        for row in layout.rows() {
            point.clear();
            point.extend(columns.axes.iter().map_while(|axis| axis.read(row, mark)));
            let cut = layout.cut_cell(row);
            if cut.is_some() && row.width() < layout.width {
                collector.notices.at(CUT_OFF, unit, row.number);
            } else if cut.is_some() {
                collector.notices.at(
                    "The last cell is shorter than all above it, so the file may be cut off",
                    unit,
                    row.number,
                );
            }
            if row.is_comment() {
                collector.notices.at("A comment is skipped", unit, row.number);
            } else if row.is_total() {
                collector.notices.at("A row of totals is skipped", unit, row.number);
            } else if point.len() < dimension
                && heading.is_some_and(|first| row.width() == first.width() && is_heading(row, layout))
            {
                points.headings.push(row);
            } else if point.len() < dimension {
                collector.notices.at("A row without a number in each coordinate column is skipped", unit, row.number);
            } else if collector.is_geographic()
                && (point == [181.0, 91.0] || (has_ships && point.get(1) == Some(&91.0)))
            {
                collector.notices.at(
                    "A row with latitude 91, which AIS sends for no position, is skipped",
                    unit,
                    row.number,
                );
            } else if row.width() >= layout.width || cut.is_none_or(|column| !columns.coordinates.contains(&column)) {
                if collector.options.columns.is_none() {
                    check_width(row, layout)?;
                }
                if collector.check(&point, unit, row.number)? {
                    points.rows.push(row);
                    points.coordinates.extend(&point);
                }
            }
        }
        Ok(points)
    }

    pub fn count(&self) -> usize {
        self.rows.len()
    }

    pub fn get(&self, index: usize) -> &[f64] {
        &self.coordinates[index * self.dimension..][..self.dimension]
    }

    /// In the table's own units, which is enough to tell a step from a jump.
    pub fn distance(&self, from: usize, to: usize) -> f64 {
        self.get(from).iter().zip(self.get(to)).map(|(a, b)| (a - b) * (a - b)).sum::<f64>().sqrt()
    }
}

/// A row with more numbers than the table has columns has probably been split at its decimal commas.
fn check_width(row: Row, layout: &Layout) -> Parsed<()> {
    if layout.table.delimiter.is_none() || !(layout.width..row.width()).any(|column| is_number(row.cell(column))) {
        return Ok(());
    }
    Err(ReadError::Ambiguous(format!(
        "line {} has {} cells, but the table has {} columns: decimal commas need quotes or semicolons around them; otherwise choose the columns",
        row.number,
        row.width(),
        layout.width
    )))
}

/// A heading has fewer cells than the rows of points, and begins with a word where they have a number or a time.
fn is_heading(row: Row, layout: &Layout) -> bool {
    let is_value =
        |cell: &str| cell.is_empty() || cell.parse::<f64>().is_ok() || is_number(cell) || Stamp::parse(cell).is_some();
    row.width() < layout.width && !row.is_comment() && !is_value(row.cell(0)) && layout.mostly(0, 0.5, is_value)
}

/// Where the first points stand under a heading, and later ones under others as wide, each heading begins a curve.
pub fn first_heading<'a>(layout: &Layout<'a>) -> Option<Row<'a>> {
    let index = if layout.header.is_some() { layout.first } else { layout.first.checked_sub(1)? };
    let first =
        (index < layout.table.row_count() && layout.table.delimiter.is_some()).then(|| layout.table.row(index))?;
    let is_another =
        |row: Row| row.width() == first.width() && row.cells().ne(first.cells()) && is_heading(row, layout);
    (is_heading(first, layout) && layout.rows().any(is_another)).then_some(first)
}
