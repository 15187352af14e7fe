//! Lines in JSON: encoded polylines, GeoJSON inside something else, and Esri's paths and rings.
//!
//! A router gives its route, and then the same again step by step. So an object that has a line of its own is not searched
//! further. Where only the legs or the steps have lines, they are joined.

use super::value::Value;
use crate::formats::collector::{Collector, Record, check_point_count};
use crate::formats::curve::Curve;
use crate::formats::encoded::{self, Decoded};
use crate::formats::error::{Parsed, ReadError};
use crate::geometry::check_degrees;
use std::collections::HashMap;

/// Lists of the parts of one route.
const PARTS: [&str; 4] = ["legs", "steps", "sections", "maneuvers"];
/// In degrees. A place that the file gives in plain numbers is so near the start of a line that is decoded rightly.
const NEAR: f64 = 0.01;

pub struct Line<'v> {
    name: &'v str,
    pub records: Vec<Record>,
    /// If it was encoded, without its points.
    encoding: Option<Decoded>,
    is_geojson: bool,
}

#[derive(Default)]
pub struct Found<'v, 'a> {
    pub lines: Vec<Line<'v>>,
    /// Whole collections of features.
    pub geojson: Vec<&'v Value<'a>>,
    /// By their addresses: true for the parts of the file that are read, and false for those that hold one.
    parts: HashMap<usize, bool>,
    /// Some of the pairs of numbers that the file has in plain.
    places: Vec<[f64; 2]>,
    points: usize,
}

fn address(value: &Value) -> usize {
    std::ptr::from_ref(value).addr()
}

fn kind<'v>(value: &'v Value) -> &'v str {
    value.get("type").and_then(Value::as_str).unwrap_or_default()
}

/// Whether a key is one that a line, or an object around a line, goes by.
fn names_line(key: &str) -> bool {
    let key = key.to_ascii_lowercase();
    key.contains("polyline")
        || key.contains("geometry")
        || ["shape", "points", "map", "encodedpath"].contains(&key.as_str())
}

fn names_summary(key: &str) -> bool {
    ["summary", "overview", "simplified"].iter().any(|word| key.to_ascii_lowercase().contains(word))
}

fn records(positions: &Value) -> Vec<Record> {
    let record = |position: &Value| {
        let [x, y, height] = [0, 1, 2].map(|axis| position.items().get(axis)?.number());
        Record { position: [x, y], height, time: None }
    };
    positions.items().iter().map(record).collect()
}

fn gather_places(value: &Value, places: &mut Vec<[f64; 2]>) {
    let number = |keys: &[&str]| keys.iter().find_map(|key| value.get(key)?.number());
    match (value.items(), number(&["lon", "lng", "longitude"]), number(&["lat", "latitude"])) {
        _ if places.len() >= 1000 => {}
        (&[Value::Number(x), Value::Number(y)], ..) | (_, Some(x), Some(y)) => places.extend([[x, y], [y, x]]),
        (items, ..) => {
            items.iter().chain(value.members().map(|(_, member)| member)).for_each(|part| gather_places(part, places))
        }
    }
}

pub fn find<'v, 'a>(value: &'v Value<'a>) -> Parsed<Found<'v, 'a>> {
    let mut found = Found::default();
    gather_places(value, &mut found.places);
    found.lines = found.search(value, "")?;
    Ok(found)
}

impl<'v, 'a> Found<'v, 'a> {
    /// True if a part of the file is read here, and false if it holds one that is.
    pub fn covers(&self, value: &Value) -> Option<bool> {
        self.parts.get(&address(value)).copied()
    }

    fn search(&mut self, value: &'v Value<'a>, name: &'v str) -> Parsed<Vec<Line<'v>>> {
        if kind(value) == "FeatureCollection" {
            self.geojson.push(value);
            self.parts.insert(address(value), true);
            return Ok(Vec::new());
        }
        let names = [&["name"][..], &["properties", "name"], &["attributes", "name"]];
        let name = names.iter().find_map(|path| value.at(path)?.as_str()).unwrap_or(name);
        let (mut lines, before) = (self.own_lines(value, "", name)?, self.parts.len());
        if lines.is_empty() {
            for (key, part) in value.members().chain(value.items().iter().map(|item| ("", item))) {
                let inner = self.search(part, name)?;
                lines.extend(if PARTS.contains(&key) { joined(inner, name) } else { inner });
            }
        }
        if !lines.is_empty() || self.parts.len() > before {
            self.parts.entry(address(value)).or_insert(false);
        }
        Ok(lines)
    }

    /// Those that a value is, or has under keys that name a line. `key` is its own such key.
    fn own_lines(&mut self, value: &'v Value<'a>, key: &str, name: &'v str) -> Parsed<Vec<Line<'v>>> {
        let plain =
            |is_geojson| move |positions| Line { name, records: records(positions), encoding: None, is_geojson };
        let esri = value
            .get("paths")
            .or(value.get("rings"))
            .filter(|_| !key.is_empty() || value.get("spatialReference").is_some());
        let mut lines = match (value, kind(value), value.get("coordinates"), esri) {
            (Value::Text(text), ..) if !key.is_empty() => Vec::from_iter(self.decode(text, key, name)?),
            (_, "LineString", Some(positions), _) => vec![plain(true)(positions)],
            (_, "MultiLineString", Some(parts), _) => parts.items().iter().map(plain(true)).collect(),
            (.., Some(parts)) => parts.items().iter().map(plain(false)).collect(),
            _ => Vec::new(),
        };
        lines.retain(|line| !line.records.is_empty());
        if !lines.is_empty() {
            self.points += lines.iter().map(|line| line.records.len()).sum::<usize>();
            self.parts.insert(address(value), true);
            return check_point_count(self.points).map(|()| lines);
        }
        // A summary stands in only where there is no full line.
        for is_summary in [false, true] {
            for (key, member) in value.members().filter(|&(key, _)| names_line(key) && names_summary(key) == is_summary)
            {
                lines.extend(self.own_lines(member, key, name)?);
            }
            if !lines.is_empty() {
                break;
            }
        }
        check_bounds(value, &lines)?;
        Ok(lines)
    }

    fn decode(&self, text: &str, key: &str, name: &'v str) -> Parsed<Option<Line<'v>>> {
        let starts_at_a_place = |line: &Decoded| {
            self.places.iter().any(|place| (0..2).all(|axis| (place[axis] - line.points[0][axis]).abs() < NEAR))
        };
        // "shape" is Valhalla's, which has six decimals.
        let [usual, six] =
            [key == "shape" || key.ends_with('6'), true].map(|prefers_six| encoded::decode(text, prefers_six));
        let is_six = six.as_ref().is_some_and(starts_at_a_place) && !usual.as_ref().is_some_and(starts_at_a_place);
        let says_polyline = key.to_ascii_lowercase().contains("polyline");
        let is_meant = says_polyline || text.contains(|sign: char| !sign.is_ascii_alphabetic());
        match if is_six { six } else { usual }.filter(|_| is_meant) {
            Some(mut line) => {
                let records = std::mem::take(&mut line.points)
                    .into_iter()
                    .map(|at| Record { position: at.map(Some), ..Record::default() });
                Ok(Some(Line { name, records: records.collect(), encoding: Some(line), is_geojson: false }))
            }
            None if says_polyline && text.len() > 20 && !text.contains([' ', ',']) => Err(ReadError::Invalid(format!(
                "its \"{key}\" is damaged, or is not in Google’s encoding, as HERE’s are not: ask for the route as GeoJSON"
            ))),
            None => Ok(None),
        }
    }

    pub fn add_to(self, collector: &mut Collector) -> Parsed<()> {
        let is_on_earth =
            |record: &Record| matches!(record.position, [Some(x), Some(y)] if check_degrees(&[x, y]).is_ok());
        for (item, line) in (1..).zip(self.lines) {
            line.encoding.iter().for_each(|encoding| encoding.announce(collector));
            if line.is_geojson && line.records.iter().all(is_on_earth) {
                collector.declared_geographic.get_or_insert(true);
            }
            let mut curve = Curve::default();
            line.records.into_iter().try_for_each(|record| collector.add_record(&mut curve, record, "item", item))?;
            collector.add_curve(line.name, curve, "item", item);
        }
        Ok(())
    }
}

/// Some routers put heights into a polyline when they are asked to, and only its box shows that it then decodes wrongly.
fn check_bounds(owner: &Value, lines: &[Line]) -> Parsed<()> {
    let numbers = Vec::from_iter(owner.get("bbox").map_or(&[][..], Value::items).iter().filter_map(Value::number));
    let (low, high) = numbers.split_at(numbers.len() / 2);
    let is_outside = |record: &Record| {
        (0..2).any(|axis| record.position[axis].is_some_and(|at| at < low[axis] - NEAR || at > high[axis] + NEAR))
    };
    let mut decoded = lines.iter().filter(|line| line.encoding.is_some()).flat_map(|line| &line.records);
    if numbers.len() == 6 && decoded.clone().count() > 0
        || numbers.len() == 4 && low[0] <= high[0] && decoded.any(is_outside)
    {
        let problem = "its encoded polyline has heights in it, or does not fit its \"bbox\"";
        return Err(ReadError::Invalid(format!("{problem}: ask for the route as GeoJSON, or without elevation")));
    }
    Ok(())
}

/// Each part begins where the last one ends, and that point is kept once.
fn joined<'v>(parts: Vec<Line<'v>>, name: &'v str) -> Vec<Line<'v>> {
    let join = |mut whole: Line<'v>, part: Line| {
        let last = whole.records[whole.records.len() - 1].position;
        whole.records.extend(part.records.into_iter().skip_while(|record| record.position == last));
        whole
    };
    Vec::from_iter(parts.into_iter().reduce(join).map(|whole| Line { name, ..whole }))
}
