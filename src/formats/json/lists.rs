//! Lists of points in JSON, wherever they are in the file, as tables.

use super::keys::{Keys, cell};
use super::value::Value;
use crate::formats::error::Parsed;
use crate::formats::table::{Table, names_both_axes, names_position};

enum Shape<'v, 'a> {
    /// `[[0, 1], …]` or `[{"lat": 0, "lon": 1}, …]`, with the names that something beside it gives the numbers.
    Points(&'v [Value<'a>], Vec<String>),
    /// `{"x": [0, 2], "y": [1, 3]}`.
    Columns(Vec<(String, Vec<&'v Value<'a>>)>),
}

pub struct List<'v, 'a> {
    /// The nearest one above it.
    pub key: &'v str,
    /// Its key, or the `name` beside it.
    pub name: &'v str,
    shape: Shape<'v, 'a>,
}

fn is_point(value: &Value) -> bool {
    let holds_curve = value.members().any(|(_, member)| member.items().first().is_some_and(is_point));
    let has_two_numbers = |value: &Value| {
        let parts = value.items().iter().chain(value.members().map(|(_, member)| member));
        parts.filter(|part| part.number().is_some()).nth(1).is_some()
    };
    let position =
        ["position", "location", "coords", "coordinates", "geometry"].iter().filter_map(|key| value.get(key));
    !holds_curve && [value].into_iter().chain(position).any(has_two_numbers)
}

/// The cells of a column: a list, that under `data` as Strava has it, or an object with the rows' numbers as pandas has.
fn column<'v, 'a>(value: &'v Value<'a>) -> Vec<&'v Value<'a>> {
    let value = value.get("data").unwrap_or(value);
    let numbered = value.members().map_while(|(key, cell)| key.parse::<u64>().is_ok().then_some(cell));
    value.items().iter().chain(numbered).collect()
}

/// The members of an object, or the items that have a `type`, which are columns.
fn columns<'v, 'a>(value: &'v Value<'a>) -> Vec<(String, Vec<&'v Value<'a>>)> {
    let typed = value.items().iter().map_while(|item| Some((item.get("type")?.text()?.into_owned(), item)));
    let named = value.members().filter(|(_, member)| !matches!(member, Value::Number(_) | Value::Text(_)));
    let is_column = |(name, cells): &(String, Vec<&Value>)| {
        let is_cell =
            |cell: &&Value| cell.members().next().is_none() && (cell.items().is_empty() || names_both_axes(name));
        !cells.is_empty() && cells.iter().take(10).all(is_cell)
    };
    named
        .map(|(key, member)| (key.into(), member))
        .chain(typed)
        .map(|(name, cells)| (name, column(cells)))
        .filter(is_column)
        .collect()
}

/// Those columns that are as long as the one with the position, if their names show one.
fn named_columns<'v, 'a>(value: &'v Value<'a>) -> Option<Shape<'v, 'a>> {
    let mut columns = columns(value);
    let position = names_position(columns.iter().map(|(name, _)| name.as_str()))?;
    let rows = columns[position].1.len();
    let is_pairs = |cells: &[&Value]| cells.iter().any(|cell| !cell.items().is_empty());
    // {"latlng": [44, 7]} is one point.
    if names_both_axes(&columns[position].0) && !is_pairs(&columns[position].1) {
        return None;
    }
    columns.retain(|(_, cells)| cells.len() == rows);
    Some(Shape::Columns(columns))
}

/// For a file that has nothing else: a list of numbers, or some of one length. The table's rules say what they are.
pub fn unnamed_columns<'v, 'a>(value: &'v Value<'a>) -> Option<List<'v, 'a>> {
    let mut columns = if value.items().is_empty() { columns(value) } else { vec![(String::new(), column(value))] };
    columns.retain(|(_, cells)| cells.iter().any(|cell| cell.number().is_some()));
    let rows = columns.iter().map(|(_, cells)| cells.len()).max().filter(|&rows| rows > 2)?;
    columns.retain(|(_, cells)| cells.len() == rows);
    Some(List { key: "", name: "", shape: Shape::Columns(columns) })
}

/// `is_line` is true of the parts of the file that are read as lines, false of those that hold one, and else `None`.
pub fn find<'v, 'a>(value: &'v Value<'a>, is_line: &dyn Fn(&Value) -> Option<bool>) -> Vec<List<'v, 'a>> {
    let mut search = Search { is_line, found: Vec::new() };
    search.visit(value, ["", ""], &Value::Null);
    search.found
}

struct Search<'s, 'v, 'a> {
    is_line: &'s dyn Fn(&Value) -> Option<bool>,
    found: Vec<List<'v, 'a>>,
}

impl<'v, 'a> Search<'_, 'v, 'a> {
    fn visit(&mut self, value: &'v Value<'a>, [key, name]: [&'v str; 2], parent: &'v Value<'a>) {
        let (is_line, own_name) = ((self.is_line)(value), value.get("name").and_then(Value::as_str));
        if is_line == Some(true) || matches!(value, Value::Number(_) | Value::Text(_)) {
            return;
        }
        if let Some(shape) = named_columns(value) {
            return self.found.push(List { key, name: own_name.unwrap_or(name), shape });
        }
        if is_line.is_none() && value.items().iter().any(is_point) {
            let names = parent.get("columns").map_or(&[][..], Value::items).iter().filter_map(Value::as_str);
            return self.found.push(List {
                key,
                name,
                shape: Shape::Points(value.items(), names.map(Into::into).collect()),
            });
        }
        value.items().iter().for_each(|item| self.visit(item, ["", ""], value));
        value.members().for_each(|(key, member)| self.visit(member, [key, own_name.unwrap_or(key)], value));
    }
}

impl List<'_, '_> {
    pub fn rows(&self) -> usize {
        match &self.shape {
            Shape::Points(points, _) => points.len(),
            Shape::Columns(columns) => columns[0].1.len(),
        }
    }

    /// Whether its numbers are bare, or have the names of a position. Otherwise they may be lengths and times.
    pub fn has_positions(&self) -> bool {
        let Shape::Points(points, _) = &self.shape else { return true };
        let names = Keys::of(points.iter().take(10)).map(|keys| keys.names()).unwrap_or_default();
        names.is_empty()
            || names.iter().any(|name| name == "location")
            || names_position(names.iter().map(String::as_str)).is_some()
    }

    pub fn table(&self) -> Parsed<Table> {
        let mut table = Table::new("item", None);
        match &self.shape {
            Shape::Points(points, given) => {
                let keys = Keys::of(points.iter())?;
                let names = keys.names();
                table.push_row(0, &mut if names.is_empty() { given } else { &names }.iter().map(String::as_str));
                for (item, point) in (1..).zip(*points) {
                    let items = || point.items().iter().map(|cell| cell.text().unwrap_or_default()).collect();
                    table.push_record(item, &if names.is_empty() { items() } else { keys.cells(point) });
                }
            }
            Shape::Columns(columns) => {
                table.push_row(0, &mut columns.iter().map(|(name, _)| name.as_str()));
                for row in 0..self.rows() {
                    let cells = columns.iter().map(|(_, cells)| cell(cells[row]).unwrap_or_default());
                    table.push_record(row + 1, &Vec::from_iter(cells));
                }
            }
        }
        Ok(table)
    }
}
