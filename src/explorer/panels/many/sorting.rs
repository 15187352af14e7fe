//! The order of the rows.

use crate::analysis::Comparison;
use crate::explorer::Explorer;
use crate::explorer::opening::Shown;
use crate::explorer::spelling::choices;
use ordered_float::OrderedFloat;

choices! {
    Column { Curve = "curve", Classical = "classical", Distance = "distance", CommonPart = "common", Drops = "drops", Cause = "cause" }
}

impl Column {
    pub fn number(self, found: &Comparison) -> Option<f64> {
        match self {
            Self::Classical => Some(found.classical),
            Self::Distance => Some(found.distance),
            Self::CommonPart => found.common_part,
            Self::Drops => Some(found.drops() as f64),
            Self::Curve | Self::Cause => None,
        }
    }
}

/// Without a column, the rows are in the order of the files.
#[derive(Clone, Copy, Default)]
pub struct Sorting {
    pub column: Option<Column>,
    pub is_descending: bool,
}

impl Sorting {
    /// Numbers begin with the greatest, and words with A.
    pub fn after_click_on(self, column: Column) -> Self {
        let at_first = !matches!(column, Column::Curve | Column::Cause);
        Self {
            column: Some(column),
            is_descending: if self.column == Some(column) { !self.is_descending } else { at_first },
        }
    }
}

/// With its numbers padded, so that "trip 9" comes before "trip 10".
fn naturally(text: &str) -> String {
    let characters = Vec::from_iter(text.to_lowercase().chars());
    let runs = characters.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()).map(String::from_iter);
    runs.map(|run| if run.starts_with(|first: char| first.is_ascii_digit()) { format!("{run:0>20}") } else { run })
        .collect()
}

impl Explorer {
    /// Every entry but X. Whichever way they are sorted, those without a value come last.
    pub(super) fn sorted_rows(&self, shown: Shown) -> Vec<usize> {
        let mut rows = Vec::from_iter((0..shown.collection.entries.len()).filter(|&entry| entry != shown.x));
        let Sorting { column: Some(column), is_descending } = self.panels.many.sorting else { return rows };
        let key = |entry: usize| {
            let found = self.row(shown, entry).and_then(|row| row.result.ok());
            Some(match column {
                Column::Curve => (OrderedFloat(0.0), naturally(&shown.collection.entries[entry].label)),
                Column::Cause => (OrderedFloat(0.0), naturally(&found?.causes_in_words()[0])),
                Column::Classical | Column::Distance | Column::CommonPart | Column::Drops => {
                    (OrderedFloat(column.number(found?)?), String::new())
                }
            })
        };
        rows.sort_by_cached_key(|&entry| {
            let key = key(entry);
            (key.is_none() != is_descending, key)
        });
        if is_descending {
            rows.reverse();
        }
        rows
    }
}
