//! Which column gives the order of rows that have no time.

use super::naming::{Naming, naming};
use super::source::{Source, Trust};
use crate::formats::table::layout::Layout;
use crate::formats::table::names::{Names, words};
use crate::formats::table::number::POINT;
use crate::formats::time::{Stamp, Time};

const SEQUENCES: Names = &["seq", "sequence", "seqno", "seqnum", "sequenz", "secuencia", "ordinal", "reihenfolge"];
const COUNTERS: Names = &["order", "index", "idx", "ind", "rank", "counter", "tow"];

pub fn sequence(layout: &Layout, used: &[usize]) -> Option<Source> {
    // An exported curve is in the order of its rows, whatever its `vertex` says.
    let free = || layout.columns().filter(|&column| !used.contains(&column) && layout.name(column) != "vertex");
    let is_whole = |cell: &str| POINT.parse(cell).is_some_and(|number| number.fract() == 0.0);
    let named = free()
        .filter_map(|column| Some((column, trust_by_name(layout, column)?)))
        .filter(|&(column, _)| layout.mostly(column, 0.9, is_whole))
        .reduce(|best, next| if next.1 > best.1 { next } else { best });
    let counted = || Some((free().find(|&column| may_count(layout, column))?, Trust::Possible));
    let is_stamp = |cell: &str| cell.contains(':') && Stamp::parse(cell).is_some_and(|stamp| stamp.date.is_some());
    let stamped = || free().find(|&column| layout.varies(column) && layout.mostly(column, 0.9, is_stamp));
    named
        .or_else(counted)
        .map(|(column, trust)| Source::Number(column, trust))
        .or_else(|| stamped().map(Source::Events))
}

fn trust_by_name(layout: &Layout, column: usize) -> Option<Trust> {
    let name = words(layout.name(column)).concat();
    let stems = ["point", "pt", "fix", "node", "waypoint", "sample", "vertex"];
    let counter = stems.iter().find_map(|stem| name.strip_prefix(stem));
    match counter.unwrap_or(&name) {
        // As in GDAL's track_seg_point_id, which starts again in each segment.
        _ if name.ends_with("pointid") => Some(Trust::Possible),
        _ if layout.has_word(column, SEQUENCES) => Some(Trust::Sure),
        "order" | "sortorder" | "frame" | "frameid" | "frameno" | "framenumber" | "step" | "timestep" => {
            Some(Trust::Likely)
        }
        "no" | "nr" | "num" | "number" | "index" | "idx" if counter.is_some() => Some(Trust::Likely),
        "no" | "nr" | "num" | "number" | "n" | "i" => Some(Trust::Possible),
        "id" | "" if counter.is_some() => Some(Trust::Possible),
        _ => layout.has_word(column, COUNTERS).then_some(Trust::Possible),
    }
}

/// Whether a column's numbers may be times, or number the rows without gaps.
fn may_count(layout: &Layout, column: usize) -> bool {
    let cells = layout.sample().iter().map(|row| POINT.parse(row.cell(column)));
    let Some(numbers) = cells.collect::<Option<Vec<f64>>>().filter(|_| layout.varies(column)) else { return false };
    let is_new = |index: usize| numbers[index].fract() == 0.0 && !numbers[..index].contains(&numbers[index]);
    let rows = layout.table.row_count() as f64;
    naming(layout.name(column)) == Naming::Partly
        || numbers.iter().all(|&count| Time::from_count(count).is_some_and(Time::is_recent))
        || (numbers.iter().all(|number| (0.0..=rows).contains(number)) && (0..numbers.len()).all(is_new))
}
