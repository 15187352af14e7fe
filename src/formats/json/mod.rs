//! JSON arrays of points, such as `[[0, 1], …]` or `[{"lat": 0, "lon": 1}, …]`, wherever they are in the file. Each is
//! read as a table.

mod value;

use super::collector::Collector;
use super::error::{Parsed, ReadError};
use super::table::{self, Table};
pub use value::{Value, parse, unwrapped};

/// An object's members past this many are no columns. Every row gets a cell for each column.
const MOST_COLUMNS: usize = 64;

fn is_point(value: &Value) -> bool {
    let is_number = |value: &&Value| value.text().is_some_and(|text| text.trim().parse::<f64>().is_ok());
    let holds_curve = value.members().any(|(_, member)| member.items().first().is_some_and(is_point));
    !holds_curve
        && value.items().iter().chain(value.members().map(|(_, member)| member)).filter(is_number).nth(1).is_some()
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

fn to_table(points: &[Value]) -> Table {
    let mut table = Table::new("item", None);
    let mut keys: Vec<&str> = Vec::new();
    for (key, _) in points.iter().flat_map(Value::members) {
        if keys.len() < MOST_COLUMNS && !keys.contains(&key) {
            keys.push(key);
        }
    }
    if !keys.is_empty() {
        table.push_row(0, &keys);
    }
    for (index, point) in points.iter().enumerate() {
        let member = |key: &&str| point.members().find(|(name, _)| name == key).map(|(_, value)| value);
        let cells: Vec<_> =
            if keys.is_empty() { point.items().iter().map(Some).collect() } else { keys.iter().map(member).collect() };
        let texts: Vec<_> = cells.into_iter().map(|cell| cell.and_then(Value::text).unwrap_or_default()).collect();
        // An item with nothing in it is reported, where an empty row would not be.
        table.push_row(index + 1, if texts.iter().all(|text| text.is_empty()) { vec!["null".into()] } else { texts });
    }
    table
}

pub fn first_table(value: &Value) -> Option<Table> {
    let mut found = Vec::new();
    find_curves(value, "", &mut found);
    found.first().map(|(_, points)| to_table(points))
}

pub fn read(value: &Value, collector: &mut Collector) -> Parsed<()> {
    let mut found = Vec::new();
    find_curves(value, "", &mut found);
    if found.is_empty() {
        return Err(ReadError::Invalid(
            "the JSON has no points: it is neither GeoJSON nor holds an array such as [[0, 1], [2, 3]]".into(),
        ));
    }
    found.into_iter().try_for_each(|(name, points)| table::read(&to_table(points), name, collector))
}
