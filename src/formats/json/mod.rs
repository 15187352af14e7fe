//! JSON that is not GeoJSON as a whole: the answers of routers, the streams of an activity, or plain lists of points.
//!
//! 1. A *line* is what says that it is one: an encoded polyline, a GeoJSON line, or Esri's paths. See `lines`.
//! 2. A *list* is an array of points, or an object with an array for each column. It is read as a table. See `lists`.
//! 3. A line beats a list, unless the list is the longer. A list with a name such as `waypoints` or `segments` is only
//!    read if there is nothing else.

mod keys;
mod lines;
mod lists;
mod mending;
mod value;

use super::collector::{CUT_OFF, Collector};
use super::crs::System;
use super::error::{Parsed, ReadError};
use super::words::shortened;
use super::{geojson, table};
pub use keys::Keys;
use lists::List;
use std::collections::BTreeSet;
use value::{Fault, parse};
pub use value::{Value, begins_soundly, unwrapped};

/// Places along a line or beside it, which are not the line itself.
const SIDE_LISTS: [&str; 16] = [
    "waypoints", "tracepoints", "locations", "segments", "segment_efforts", "best_efforts", "laps", "splits", "stops",
    "steps", "legs", "maneuvers", "instructions", "markers", "course_points", "photos",
];

/// Has `read` read the text's value, or as much of it as there is if the text was cut off.
pub fn with_value(text: &str, collector: &mut Collector, read: fn(&Value, &mut Collector) -> Parsed<()>) -> Parsed<()> {
    let error = match parse(text) {
        Ok(value) => return read(&value, collector),
        Err(Fault { error, is_at_end: false }) => return Err(error),
        Err(Fault { error, is_at_end: true }) => error,
    };
    let Some(mended) = mending::mended(unwrapped(text).1) else { return Err(error) };
    let Ok(value) = parse(&mended) else { return Err(error) };
    collector.notices.add(CUT_OFF);
    match read(&value, collector) {
        Ok(()) if collector.has_points() => Ok(()),
        Err(ambiguous @ ReadError::Ambiguous(_)) => Err(ambiguous),
        _ => Err(error),
    }
}

/// Esri's, for the whole file.
fn declare_system(value: &Value, collector: &mut Collector) -> Parsed<()> {
    let first = value.get("features").and_then(|features| features.items().first());
    let places = [Some(value), value.get("geometry"), first.and_then(|feature| feature.get("geometry"))];
    let Some(reference) = places.into_iter().flatten().find_map(|place| place.get("spatialReference")) else {
        return Ok(());
    };
    let code = ["latestWkid", "wkid"].iter().find_map(|key| reference.get(key)?.text());
    collector.declare(System::named(&code.unwrap_or_default()), "spatialReference", "item", 1)
}

pub fn read(value: &Value, collector: &mut Collector) -> Parsed<()> {
    declare_system(value, collector)?;
    let found = lines::find(value)?;
    let mut lists = lists::find(value, &|part| found.covers(part));
    let longest_line = found.lines.iter().map(|line| line.records.len()).max();
    let is_aside = |list: &List| SIDE_LISTS.contains(&list.key.to_ascii_lowercase().as_str());
    let has_better = longest_line.is_some() || !found.geojson.is_empty() || !lists.iter().all(is_aside);
    let is_passed_over = |list: &mut List| match longest_line {
        Some(longest) => is_aside(list) || !list.has_positions() || list.rows() <= longest,
        None => has_better && is_aside(list),
    };
    let passed_over = lists.extract_if(.., is_passed_over).filter(List::has_positions);
    let keys = BTreeSet::from_iter(passed_over.map(|list| format!("\"{}\"", shortened(list.key, 40))));
    if !keys.is_empty() {
        let keys = Vec::from_iter(keys.into_iter().take(6)).join(", ");
        collector.notices.add(&format!("The points in {keys} are passed over, as the file has a line beside them"));
    }
    if !has_better && lists.is_empty() {
        lists.extend(lists::unnamed_columns(value));
    }
    if !has_better && lists.is_empty() {
        return Err(ReadError::Invalid(
            "the JSON has no points: it has no GeoJSON, no encoded polyline, and no array such as [[0, 1], [2, 3]]"
                .into(),
        ));
    }
    found.geojson.iter().try_for_each(|part| geojson::read(part, collector))?;
    found.add_to(collector)?;
    lists.into_iter().try_for_each(|list| table::read(list.table()?, list.name, collector))
}
