//! GeoJSON (RFC 7946): each line and each ring, named after its feature. A file of nothing but points is a table of
//! their properties. A `crs` member, from the 2008 format, can make it planar.

use super::collector::{Collector, Record, check_point_count};
use super::crs::System;
use super::curve::Curve;
use super::error::{Parsed, ReadError};
use super::json::{self, Value};
use super::table::{self, Given};
use super::time::Time;
use super::wkt::{is_unread_kind, unread_kind};
use crate::error::spelled;

const KINDS: [&str; 10] = [
    "featurecollection", "feature", "geometrycollection", "point", "multipoint", "linestring", "multilinestring",
    "polygon", "multipolygon", "movingpoint",
];
/// Where programs put the times of a line's positions, among its feature's properties or in its geometry.
const TIME_LISTS: [&[&str]; 6] =
    [&["coordinateProperties", "times"], &["coordTimes"], &["times"], &["datetimes"], &["timestamps"], &["time"]];

fn kind(value: &Value) -> Option<&'static str> {
    let kind = value.get("type")?.text()?;
    KINDS.into_iter().find(|known| known.eq_ignore_ascii_case(&kind))
}

pub fn is_geojson(value: &Value) -> bool {
    let first = value.items().first().unwrap_or(value);
    let is_unread = || first.get("type").and_then(Value::text).is_some_and(|kind| is_unread_kind(&kind));
    let parts = ["features", "geometry", "geometries", "coordinates", "segments", "arcs", "temporalGeometry"];
    (kind(first).is_some() || is_unread()) && parts.iter().any(|key| first.get(key).is_some())
}

fn system(value: &Value) -> Option<System> {
    let crs = value.get("crs")?;
    let name = ["name", "code", "href"].iter().find_map(|key| crs.at(&["properties", key])).unwrap_or(crs);
    Some(System::named(&name.text().unwrap_or_default()))
}

/// One feature, as its geometries are read.
struct Feature<'v, 'a> {
    number: usize,
    name: String,
    properties: &'v Value<'a>,
    /// One for each position of its lines, in order.
    times: std::vec::IntoIter<&'v Value<'a>>,
    points: Vec<Record>,
}

pub fn read(value: &Value, collector: &mut Collector) -> Parsed<()> {
    let features = match value.get("features") {
        Some(features) => features.items(),
        None if value.get("type").is_some() => std::slice::from_ref(value),
        None => value.items(),
    };
    // Each with its feature's number and properties.
    let mut points = Vec::new();
    for (number, feature) in (1..).zip(features) {
        let geometry = feature.get("geometry").or(feature.get("temporalGeometry")).unwrap_or(feature);
        if kind(geometry).is_some() {
            let system = [geometry, feature, value].into_iter().find_map(system);
            collector.declare(system.unwrap_or(System::named("CRS84")), "crs", "feature", number)?;
        }
        let properties = feature.get("properties").unwrap_or(&Value::Null);
        let name = name(properties).or_else(|| Some(feature.get("id")?.text()?.into())).unwrap_or_default();
        let mut times = Vec::new();
        if let Some(list) = TIME_LISTS
            .iter()
            .find_map(|path| properties.at(path).or(geometry.at(path)).filter(|list| !list.items().is_empty()))
        {
            list.leaves(&mut times);
        }
        let mut feature = Feature { number, name, properties, times: times.into_iter(), points: Vec::new() };
        feature.add(geometry, collector)?;
        points.extend(feature.points.into_iter().map(|point| (point, number, feature.properties)));
        check_point_count(points.len())?;
    }
    let by_feature = || points.chunk_by(|a, b| a.1 == b.1);
    let has_lines = !collector.curves.is_empty();
    let has_properties = points.iter().any(|(.., properties)| properties.members().next().is_some());
    if !has_lines && has_properties && by_feature().count() == points.len() {
        return read_points(&points, collector);
    }
    let are_curves = !has_lines && by_feature().filter(|points| points.len() > 1).count() > 1;
    if are_curves {
        collector.notices.add("There is no line, so the points of each feature are joined");
    }
    let mut waypoints = Curve::default();
    for points in by_feature() {
        let (mut own, (_, number, properties)) = (Curve::default(), points[0]);
        for &(point, ..) in points.iter().filter(|(point, ..)| !has_lines || point.position[0].is_some()) {
            collector.add_record(if are_curves { &mut own } else { &mut waypoints }, point, "feature", number)?;
        }
        if are_curves {
            collector.add_curve(&name(properties).unwrap_or_default(), own, "feature", number);
        }
    }
    collector.waypoints = waypoints;
    Ok(())
}

fn name(properties: &Value) -> Option<String> {
    ["name", "title", "id"].into_iter().find_map(|key| Some(properties.get(key)?.text()?.into()))
}

/// The table's columns are the properties, in the order in which they first appear, and then the position.
fn read_points(points: &[(Record, usize, &Value)], collector: &mut Collector) -> Parsed<()> {
    let keys = json::Keys::of(points.iter().map(|&(.., properties)| properties))?;
    let mut table = table::Table::new("feature", None);
    let names = keys.names();
    table.push_row(0, &mut names.iter().map(String::as_str).chain(["x", "y", "z"]));
    for &(Record { position: [x, y], height, .. }, number, properties) in points {
        let mut cells = keys.cells(properties);
        cells.extend([x, y, height].map(|number| number.map(spelled).unwrap_or_default().into()));
        table.push_record(number, &cells);
    }
    let height = points.iter().any(|(point, ..)| point.height.is_some()).then_some(names.len() + 2);
    let coordinates = [names.len(), names.len() + 1];
    table.given = Some(Given { coordinates, height, geographic: collector.declared_geographic, is_fixed: true });
    collector.notices.add("There is no line, so the points are joined");
    table::read(table, "", collector)
}

impl Feature<'_, '_> {
    fn add(&mut self, geometry: &Value, collector: &mut Collector) -> Parsed<()> {
        let coordinates = geometry.get("coordinates").unwrap_or(&Value::Null);
        let lines: Vec<&Value> = match (kind(geometry), geometry.get("type").and_then(Value::text)) {
            (Some("linestring" | "movingpoint"), _) => vec![coordinates],
            (Some("multilinestring" | "polygon"), _) => coordinates.items().iter().collect(),
            (Some("multipolygon"), _) => coordinates.items().iter().flat_map(Value::items).collect(),
            (Some("geometrycollection"), _) => {
                let parts = geometry.get("geometries").map_or(&[][..], Value::items);
                return parts.iter().try_for_each(|part| self.add(part, collector));
            }
            (Some(kind @ ("point" | "multipoint")), _) => {
                let positions = if kind == "point" { std::slice::from_ref(coordinates) } else { coordinates.items() };
                let records = self.records(positions, collector)?;
                self.points.extend(records);
                return Ok(());
            }
            (None, Some(name)) => return Err(unread_kind(&name, "feature", self.number)),
            _ => {
                collector.notices.at("A feature with no geometry is skipped", "feature", self.number);
                self.points.extend(self.properties.members().next().map(|_| Record::default()));
                return Ok(());
            }
        };
        let mut curves: Vec<Curve> = Vec::new();
        for line in lines {
            let records = self.records(line.items(), collector)?;
            let goes_on = collector.is_geographic() && meet_at_date_line(curves.last(), records.first());
            let mut curve = curves.pop_if(|_| goes_on).unwrap_or_default();
            for &record in &records[if goes_on { 1 } else { 0 }..] {
                collector.add_record(&mut curve, record, "feature", self.number)?;
            }
            curves.push(curve);
        }
        for curve in curves {
            collector.add_curve(&self.name, curve, "feature", self.number);
        }
        Ok(())
    }

    fn records(&mut self, positions: &[Value], collector: &mut Collector) -> Parsed<Vec<Record>> {
        check_point_count(positions.len())?;
        let mut records = Vec::with_capacity(positions.len());
        for (index, position) in positions.iter().enumerate() {
            let listed = self.times.next().and_then(Value::text);
            let time = listed.and_then(|text| collector.time(&text, "feature", self.number));
            records.push(match *position.items() {
                // An empty point.
                [] if matches!(position, Value::Array(_) | Value::Null) => Record::default(),
                [Value::Number(x), Value::Number(y), ref rest @ ..] => Record {
                    position: [Some(x), Some(y)],
                    time: time.or_else(|| Time::from_count(rest.get(1)?.number()?)),
                    height: rest.first().and_then(Value::number),
                },
                _ => {
                    let place = format!("position {} of feature {}", index + 1, self.number);
                    return Err(ReadError::Invalid(format!("{place} is not a pair of numbers")));
                }
            });
        }
        Ok(records)
    }
}

/// RFC 7946 has writers cut a line in two where it crosses the date line.
fn meet_at_date_line(curve: Option<&Curve>, next: Option<&Record>) -> bool {
    let Some((&[x, y], next)) = curve.and_then(|curve| curve.coordinates.last_chunk()).zip(next) else { return false };
    x.abs() == 180.0 && next.position == [Some(-x), Some(y)]
}
