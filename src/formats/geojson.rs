//! GeoJSON (RFC 7946): each line and each ring, named after its feature. A `crs` member, from the 2008 format, can
//! make it planar.

use super::collector::{Collector, HEIGHTS_IGNORED};
use super::error::{Parsed, ReadError};
use super::json::Value;

const KINDS: [&str; 9] = [
    "featurecollection",
    "feature",
    "geometrycollection",
    "point",
    "multipoint",
    "linestring",
    "multilinestring",
    "polygon",
    "multipolygon",
];

fn kind(value: &Value) -> Option<&'static str> {
    let kind = value.get("type")?.text()?;
    KINDS.into_iter().find(|known| known.eq_ignore_ascii_case(&kind))
}

pub fn is_geojson(value: &Value) -> bool {
    let first = value.items().first().unwrap_or(value);
    kind(first).is_some()
        && ["features", "geometry", "geometries", "coordinates"].iter().any(|key| first.get(key).is_some())
}

pub fn read(value: &Value, collector: &mut Collector) -> Parsed<()> {
    let crs = value
        .get("crs")
        .map(|crs| crs.get("properties").and_then(|properties| properties.get("name")?.text()).unwrap_or_default());
    // The last three are ETRS89, NAD83 and GDA94: degrees on ellipsoids within a millimetre of WGS 84.
    let geographic =
        crs.is_none_or(|name| ["CRS84", "4326", "4258", "4269", "4283"].iter().any(|code| name.ends_with(code)));
    if !geographic {
        collector
            .notices
            .add("Its crs member does not name longitude and latitude, so it is read as plane coordinates");
    }
    collector.declared_geographic = Some(geographic);
    let features = match value.get("features") {
        Some(features) => features.items(),
        None if kind(value).is_some() => std::slice::from_ref(value),
        None => value.items(),
    };
    for (index, feature) in features.iter().enumerate() {
        let property = |key| feature.get("properties")?.get(key)?.text();
        let name = ["name", "title", "id"]
            .into_iter()
            .find_map(property)
            .or_else(|| feature.get("id")?.text())
            .unwrap_or_default();
        add_geometry(feature.get("geometry").unwrap_or(feature), &name, index + 1, collector)?;
    }
    Ok(())
}

fn add_geometry(geometry: &Value, name: &str, feature: usize, collector: &mut Collector) -> Parsed<()> {
    let coordinates = geometry.get("coordinates").unwrap_or(&Value::Null);
    let lines: Vec<&Value> = match kind(geometry) {
        Some("linestring") => vec![coordinates],
        Some("multilinestring" | "polygon") => coordinates.items().iter().collect(),
        Some("multipolygon") => coordinates.items().iter().flat_map(Value::items).collect(),
        Some("geometrycollection") => {
            let parts = geometry.get("geometries").map_or(&[][..], Value::items);
            return parts.iter().try_for_each(|part| add_geometry(part, name, feature, collector));
        }
        Some("point") => {
            return flatten(std::slice::from_ref(coordinates), feature, collector)
                .map(|point| collector.waypoints.extend(point));
        }
        Some("multipoint") => {
            return flatten(coordinates.items(), feature, collector).map(|points| collector.waypoints.extend(points));
        }
        _ => {
            collector.notices.at("A feature with no geometry is skipped", "feature", feature);
            return Ok(());
        }
    };
    let mut curves: Vec<Vec<f64>> = Vec::new();
    for line in lines {
        let part = flatten(line.items(), feature, collector)?;
        match curves.last_mut().filter(|curve| collector.is_geographic() && meet_at_date_line(curve, &part)) {
            Some(curve) => curve.extend(&part[2..]),
            None => curves.push(part),
        }
    }
    curves.into_iter().for_each(|curve| collector.add_curve(name, curve, "feature", feature));
    Ok(())
}

/// RFC 7946 has writers cut a line in two where it crosses the date line.
fn meet_at_date_line(first: &[f64], second: &[f64]) -> bool {
    matches!((first, second), (&[.., x, y], &[next_x, next_y, ..]) if x.abs() == 180.0 && next_x == -x && next_y == y)
}

fn flatten(positions: &[Value], feature: usize, collector: &mut Collector) -> Parsed<Vec<f64>> {
    let mut coordinates = Vec::with_capacity(2 * positions.len());
    for (index, position) in positions.iter().enumerate() {
        let &[Value::Number(x), Value::Number(y), ref rest @ ..] = position.items() else {
            return Err(ReadError::Invalid(format!(
                "position {} of feature {feature} is not a pair of numbers",
                index + 1
            )));
        };
        collector.check(&[x, y], "feature", feature)?;
        coordinates.extend([x, y]);
        if !rest.is_empty() {
            collector.notices.at(HEIGHTS_IGNORED, "feature", feature);
        }
    }
    Ok(coordinates)
}
