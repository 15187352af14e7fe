use super::cells::Row;
use super::columns::Columns;
use super::layout::Layout;
use super::names::{HEIGHT, Likeness, likeness, words};
use super::number::{COMMA, POINT};
use crate::formats::notices::Notices;

pub const METRES_PER_FOOT: f64 = 0.3048;
const UNITS: [(&str, f64); 5] =
    [("ft", METRES_PER_FOOT), ("feet", METRES_PER_FOOT), ("km", 1e3), ("cm", 1e-2), ("mm", 1e-3)];

/// A table's column of heights.
pub struct Height {
    pub column: usize,
    /// Whether it may be a third axis, and is not named as a height.
    pub is_z: bool,
    metres_per_unit: f64,
}

fn metres(cell: &str, metres_per_unit: f64) -> Option<f64> {
    let (number, unit) = match (cell.strip_suffix("ft"), cell.strip_suffix(['m', 'M'])) {
        (Some(feet), _) => (feet, METRES_PER_FOOT),
        (_, Some(metres)) => (metres, 1.0),
        (None, None) => (cell, metres_per_unit),
    };
    // Three decimals after a comma are likelier than thousands of metres written with one.
    let mark = if unit == 1.0 { COMMA } else { POINT };
    Some(if number.contains('.') { POINT } else { mark }.parse(number.trim())? * unit)
}

impl Height {
    pub fn find(layout: &Layout, columns: &Columns) -> Option<Self> {
        let used = columns.used();
        let fitness = |column: usize| {
            let name = layout.name(column);
            let is_z = likeness(name, &["z"]).is_some();
            // Beside pos_x, pos_z is the third axis. acc_z is not, and beside a longitude tz is a time zone.
            let is_third =
                name.to_lowercase().replace('z', "x") == layout.name(used[0]).to_lowercase().replace('z', "x");
            let likeness = likeness(name, HEIGHT).filter(|&found| !is_z || is_third || found == Likeness::Plain)?;
            let is_other =
                || layout.has_word(column, &["accuracy", "acc", "error", "gain", "loss", "diff", "rate", "raw"]);
            let has_numbers = || layout.mostly(column, 0.0, |cell| metres(cell, 1.0).is_some());
            (!used.contains(&column) && !is_other() && has_numbers()).then_some((likeness, column))
        };
        let named = || layout.columns().rev().filter_map(fitness).max_by_key(|&(likeness, _)| likeness);
        let column = columns.height.or_else(|| Some(named()?.1))?;
        // Some loggers have the units in a row of their own, above or below the header.
        let beside = layout.header.iter().flat_map(|header| [header.index.saturating_sub(1), header.index + 1]);
        let cells =
            beside.filter(|&index| index < layout.table.row_count()).map(|index| layout.table.row(index).cell(column));
        let labels =
            cells.filter(|cell| !cell.contains(|digit: char| digit.is_ascii_digit())).chain([layout.name(column)]);
        let unit = labels.flat_map(words).find_map(|word| UNITS.into_iter().find(|(name, _)| *name == word));
        let is_z = layout.header.is_none() || likeness(layout.name(column), &["z"]).is_some();
        Some(Self { column, is_z, metres_per_unit: unit.map_or(1.0, |(_, metres)| metres) })
    }

    pub fn read(&self, row: Row, notices: &mut Notices) -> Option<f64> {
        let cell = Some(row.cell(self.column)).filter(|cell| !cell.is_empty())?;
        let height = metres(cell, self.metres_per_unit);
        if height.is_none() {
            notices.at("A height that cannot be read is left out", row.unit(), row.number);
        }
        height
    }
}
