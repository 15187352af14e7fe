//! JSON arrays of points, such as `[[0, 1], …]` or `[{"lat": 0, "lon": 1}, …]`, wherever they are in the file. Each is
//! read as a table.

mod keys;
mod mending;
mod value;

use super::collector::{CUT_OFF, Collector};
use super::error::{Parsed, ReadError};
use super::table::{self, Table};
pub use keys::Keys;
use value::{Fault, parse};
pub use value::{Value, unwrapped};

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

fn is_point(value: &Value) -> bool {
    let is_number = |value: &&Value| value.text().is_some_and(|text| text.trim().parse::<f64>().is_ok());
    let holds_curve = value.members().any(|(_, member)| member.items().first().is_some_and(is_point));
    let has_two_numbers = |value: &Value| {
        value.items().iter().chain(value.members().map(|(_, member)| member)).filter(is_number).nth(1).is_some()
    };
    let position = ["position", "location", "coords", "coordinates"].iter().find_map(|key| value.get(key));
    !holds_curve && (has_two_numbers(value) || position.is_some_and(has_two_numbers))
}

/// Every array of points, with the name that the nearest key or `name` member gives it.
fn find_curves<'v, 'a>(value: &'v Value<'a>, name: &'v str, found: &mut Vec<(&'v str, &'v [Value<'a>])>) {
    if value.items().iter().any(is_point) {
        return found.push((name, value.items()));
    }
    value.items().iter().for_each(|item| find_curves(item, "", found));
    let own_name = if let Some(Value::Text(name)) = value.get("name") { Some(name.as_ref()) } else { None };
    value.members().for_each(|(key, member)| find_curves(member, own_name.unwrap_or(key), found));
}

fn to_table(points: &[Value]) -> Parsed<Table> {
    let mut table = Table::new("item", None);
    let keys = Keys::of(points.iter())?;
    let names = keys.names();
    table.push_row(0, &mut names.iter().map(String::as_str));
    for (item, point) in (1..).zip(points) {
        let items = || point.items().iter().map(|cell| cell.text().unwrap_or_default()).collect();
        table.push_record(item, &if names.is_empty() { items() } else { keys.cells(point) });
    }
    Ok(table)
}

pub fn read(value: &Value, collector: &mut Collector) -> Parsed<()> {
    let mut found = Vec::new();
    find_curves(value, "", &mut found);
    if found.is_empty() {
        return Err(ReadError::Invalid(
            "the JSON has no points: it is neither GeoJSON nor holds an array such as [[0, 1], [2, 3]]".into(),
        ));
    }
    found.into_iter().try_for_each(|(name, points)| table::read(to_table(points)?, name, collector))
}
