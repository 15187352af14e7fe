//! Well-known text: one geometry or several. It is planar unless an SRID, as PostGIS writes it, says otherwise.

use super::collector::{Collector, Record};
use super::crs::System;
use super::curve::Curve;
use super::error::{Parsed, ReadError};
use super::text::Lines;
use super::words::shortened;
use crate::limits::MAX_NESTING;
use wkt::Wkt;
use wkt::types::{Coord, LineString, Point};

const KINDS: [&str; 8] = [
    "POINT", "LINESTRING", "LINEARRING", "POLYGON", "MULTIPOINT", "MULTILINESTRING", "MULTIPOLYGON",
    "GEOMETRYCOLLECTION",
];

/// How the names of other geometry types end.
const UNREAD_ENDINGS: [&str; 10] =
    ["STRING", "CURVE", "POLYGON", "SURFACE", "TRIANGLE", "POINT", "POLYLINE", "TOPOLOGY", "CIRCLE", "ENVELOPE"];

/// Whether a word names a type of geometry that is not read.
pub fn is_unread_kind(word: &str) -> bool {
    let word = word.to_ascii_uppercase();
    !KINDS.contains(&word.as_str()) && (word == "TIN" || UNREAD_ENDINGS.iter().any(|ending| word.ends_with(ending)))
}

pub fn unread_kind(name: &str, unit: &str, number: usize) -> ReadError {
    let name = shortened(name, 40);
    ReadError::Invalid(format!(
        "{unit} {number} has a geometry of the type {name}, which is not read: convert it to a line string, with QGIS or ogr2ogr"
    ))
}

/// A geometry's type in upper case, without the tag for its dimension, and the text from its bracket or `EMPTY` on.
pub fn split_kind(text: &str) -> (String, &str) {
    let (word, rest) = text.split_at(text.bytes().take(40).take_while(u8::is_ascii_alphabetic).count());
    let kind = word.to_ascii_uppercase().trim_end_matches(['Z', 'M']).into();
    (kind, rest.trim_start().trim_start_matches(['Z', 'M', 'z', 'm']).trim_start())
}

fn starts_with(text: &str, start: &str) -> bool {
    text.get(..start.len()).is_some_and(|found| found.eq_ignore_ascii_case(start))
}

/// The text after blanks, separators and comment lines.
fn skip_filler(mut text: &str) -> &str {
    loop {
        text = text.trim_start_matches(|character: char| character.is_whitespace() || ";,\"".contains(character));
        if !text.starts_with('#') && !text.starts_with("--") {
            return text;
        }
        text = text.split_once('\n').map_or("", |(_, rest)| rest);
    }
}

pub fn is_wkt(text: &str) -> bool {
    let text = skip_filler(text);
    // Most cells of a table are numbers.
    if !text.starts_with(|first: char| first.is_ascii_alphabetic()) {
        return false;
    }
    let (kind, body) = split_kind(text);
    let inside = body.strip_prefix('(').map(|inside| inside.trim_start_matches(['(', ' ', '\n']));
    let opens = starts_with(body, "EMPTY") || inside.is_some_and(|inside| !inside.starts_with(['X', 'Y', 'x', 'y']));
    // Any word can be a type that is unknown here, but a title such as "Walk (2021)" is none.
    let starts_with_points = |inside: &str| {
        let (first, _) = inside.split_once(',').unwrap_or_default();
        first.split_whitespace().count() >= 2 && first.split_whitespace().all(|word| word.parse::<f64>().is_ok())
    };
    let is_known = KINDS.contains(&kind.as_str()) || is_unread_kind(&kind);
    starts_with(text, "SRID=") || (is_known && opens) || inside.is_some_and(starts_with_points)
}

/// Whether a table's cell holds a geometry and nothing else.
pub fn is_geometry(cell: &str) -> bool {
    cell.ends_with([')', 'Y', 'y']) && is_wkt(cell)
}

/// The SRID that a text starts with, if any, and the rest.
pub fn split_srid(text: &str) -> (Option<System>, &str) {
    match Some(text).filter(|text| starts_with(text, "SRID=")).and_then(|text| text.split_once(';')) {
        // PostGIS has 0 for a system that is unknown.
        Some((srid, rest)) => {
            (Some(System::named(&srid[5..])).filter(|srid| *srid != System::Epsg(0)), rest.trim_start())
        }
        None => (None, text),
    }
}

/// The numbers of a single point, as they are spelled, if that is what a text holds. An empty one has none.
pub fn point_numbers(text: &str) -> Option<Vec<&str>> {
    let text = split_srid(text).1;
    let (kind, body) = split_kind(text);
    let numbers = body.strip_prefix('(').unwrap_or_default().trim_end_matches(')').split_whitespace();
    // A point that has a measure but no height has three numbers too.
    let tags = text[..text.len() - body.len()].to_ascii_uppercase();
    (kind == "POINT").then(|| numbers.take(if tags.contains('M') && !tags.contains('Z') { 2 } else { 3 }).collect())
}

/// `first_line` is where `text` starts in its file.
pub fn read(text: &str, first_line: usize, name: &str, collector: &mut Collector) -> Parsed<()> {
    let mut lines = Lines::new(text);
    let mut rest = skip_filler(text);
    while !rest.is_empty() {
        let line = first_line - 1 + lines.at(text.len() - rest.len());
        let (system, untagged) = split_srid(rest);
        if let Some(system) = system {
            collector.declare(system, "SRID", "line", line)?;
        }
        let (geometry, after) = untagged.split_at(geometry_length(untagged, line)?);
        read_geometry(geometry, line, name, collector)?;
        rest = skip_filler(after);
    }
    Ok(())
}

fn read_geometry(geometry: &str, line: usize, name: &str, collector: &mut Collector) -> Parsed<()> {
    let broken = |reason: &str| ReadError::Invalid(format!("the WKT that starts at line {line} is broken: {reason}"));
    let (kind, body) = split_kind(geometry);
    let is_straight = || !body.contains(['C', 'c']);
    let geometry = match (kind.as_str(), body.strip_prefix('(').and_then(|body| body.strip_suffix(')'))) {
        ("SRID", _) => return Err(broken("no semicolon follows its SRID")),
        // Its members are read one by one, since each may lack its tag.
        ("GEOMETRYCOLLECTION", Some(members)) => return read(members, line, name, collector),
        ("MULTICURVE", _) if is_straight() => {
            with_dimension_tag(&format!("MULTILINESTRING{}", &geometry[kind.len()..]))
        }
        (kind, Some(_)) if !kind.is_empty() && !KINDS.contains(&kind) => return Err(unread_kind(kind, "line", line)),
        _ => with_dimension_tag(geometry),
    };
    add(&geometry.parse().map_err(broken)?, name, line, collector)
}

/// Up to the bracket that closes the first geometry. The parser recurses, so depth is limited here.
fn geometry_length(text: &str, line: usize) -> Parsed<usize> {
    let mut depth = 0;
    for (offset, byte) in text.bytes().enumerate() {
        match byte {
            b'(' if depth == MAX_NESTING => return Err(ReadError::too_deep(line)),
            b'(' => depth += 1,
            b')' if depth > 1 => depth -= 1,
            b')' => return Ok(offset + 1),
            b'y' | b'Y'
                if depth == 0 && text.as_bytes()[offset.saturating_sub(4)..=offset].eq_ignore_ascii_case(b"empty") =>
            {
                return Ok(offset + 1);
            }
            _ => {}
        }
    }
    Ok(text.len())
}

/// PostGIS leaves out the Z that the standard asks for where points have a height.
fn with_dimension_tag(geometry: &str) -> String {
    let Some((kind, body)) = geometry.split_once('(') else { return geometry.into() };
    let first_point = body
        .split([',', ')'])
        .next()
        .unwrap_or("")
        .trim_matches(|character: char| character == '(' || character.is_whitespace());
    let is_untagged = KINDS[..7].iter().any(|known| kind.trim().eq_ignore_ascii_case(known));
    let tag = match first_point.split_whitespace().count() {
        3 if is_untagged => " Z",
        4 if is_untagged => " ZM",
        _ => "",
    };
    format!("{kind}{tag} ({body}")
}

fn extend<'a>(
    mut curve: Curve,
    points: impl IntoIterator<Item = Option<&'a Coord>>,
    line: usize,
    collector: &mut Collector,
) -> Parsed<Curve> {
    for point in points {
        let record = |point: &Coord| Record { position: [Some(point.x), Some(point.y)], time: None, height: point.z };
        collector.add_record(&mut curve, point.map(record).unwrap_or_default(), "line", line)?;
    }
    Ok(curve)
}

fn add(geometry: &Wkt, name: &str, line: usize, collector: &mut Collector) -> Parsed<()> {
    let (lines, points): (Vec<&LineString>, &[Point]) = match geometry {
        Wkt::LineString(single) => (vec![single], &[]),
        Wkt::MultiLineString(several) => (several.line_strings().iter().collect(), &[]),
        Wkt::Polygon(polygon) => (polygon.rings().iter().collect(), &[]),
        Wkt::MultiPolygon(several) => (several.polygons().iter().flat_map(|polygon| polygon.rings()).collect(), &[]),
        // Only an empty one gets here.
        Wkt::GeometryCollection(_) => (Vec::new(), &[]),
        Wkt::Point(point) => (Vec::new(), std::slice::from_ref(point)),
        Wkt::MultiPoint(several) => (Vec::new(), several.points()),
    };
    let waypoints = std::mem::take(&mut collector.waypoints);
    collector.waypoints = extend(waypoints, points.iter().map(Point::coord), line, collector)?;
    for part in lines {
        let curve = extend(Curve::default(), part.coords().iter().map(Some), line, collector)?;
        collector.add_curve(name, curve, "line", line);
    }
    Ok(())
}
