//! Well-known text: one geometry or several. It is planar unless it starts with `SRID=4326;`, as PostGIS writes it.

use super::collector::{Collector, HEIGHTS_IGNORED};
use super::error::{Parsed, ReadError};
use super::text::Lines;
use crate::limits::MAX_NESTING;
use wkt::Wkt;
use wkt::types::{Coord, LineString};

const KINDS: [&str; 8] = [
    "POINT",
    "LINESTRING",
    "LINEARRING",
    "POLYGON",
    "MULTIPOINT",
    "MULTILINESTRING",
    "MULTIPOLYGON",
    "GEOMETRYCOLLECTION",
];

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
    let start: String = skip_filler(text)
        .chars()
        .filter(|character| !character.is_whitespace())
        .take(32)
        .collect::<String>()
        .to_ascii_uppercase();
    let opens = |rest: &str| {
        rest.trim_start_matches(['Z', 'M']).starts_with("EMPTY")
            || rest
                .trim_start_matches(['Z', 'M'])
                .strip_prefix('(')
                .is_some_and(|inside| !inside.starts_with(['X', 'Y']))
    };
    start.starts_with("SRID=") || KINDS.iter().any(|kind| start.strip_prefix(kind).is_some_and(opens))
}

/// Whether a table's cell holds a geometry and nothing else.
pub fn is_geometry(cell: &str) -> bool {
    cell.ends_with(')') && is_wkt(cell)
}

/// `first_line` is where `text` starts in its file.
pub fn read(text: &str, first_line: usize, name: &str, collector: &mut Collector) -> Parsed<()> {
    let mut lines = Lines::new(text);
    let mut rest = skip_filler(text);
    while !rest.is_empty() {
        let line = first_line - 1 + lines.at(text.len() - rest.len());
        let broken =
            |reason: &str| ReadError::Invalid(format!("the WKT that starts at line {line} is broken: {reason}"));
        if rest.get(..5).is_some_and(|start| start.eq_ignore_ascii_case("SRID=")) {
            let (srid, geometry) = rest[5..].split_once(';').ok_or_else(|| broken("no semicolon follows its SRID"))?;
            let geographic = srid.trim() == "4326";
            if collector.declared_geographic.replace(geographic) == Some(!geographic) {
                return Err(broken("its SRID differs from that of the one before"));
            }
            rest = geometry;
        }
        let (geometry, after) = rest.split_at(geometry_length(rest, line)?);
        add(&with_dimension_tag(geometry).parse().map_err(broken)?, name, line, collector)?;
        rest = skip_filler(after);
    }
    Ok(())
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

fn flatten<'a>(
    points: impl IntoIterator<Item = &'a Coord>,
    line: usize,
    collector: &mut Collector,
) -> Parsed<Vec<f64>> {
    let mut coordinates = Vec::new();
    for point in points {
        collector.check(&[point.x, point.y], "the geometry at line", line)?;
        coordinates.extend([point.x, point.y]);
        if point.z.is_some() {
            collector.notices.at_line(HEIGHTS_IGNORED, line);
        }
    }
    Ok(coordinates)
}

fn add(geometry: &Wkt, name: &str, line: usize, collector: &mut Collector) -> Parsed<()> {
    let lines: Vec<&LineString> = match geometry {
        Wkt::LineString(single) => vec![single],
        Wkt::MultiLineString(several) => several.line_strings().iter().collect(),
        Wkt::Polygon(polygon) => polygon.rings().iter().collect(),
        Wkt::MultiPolygon(polygons) => polygons.polygons().iter().flat_map(|polygon| polygon.rings()).collect(),
        Wkt::GeometryCollection(parts) => {
            return parts.geometries().iter().try_for_each(|part| add(part, name, line, collector));
        }
        Wkt::Point(point) => {
            return flatten(point.coord(), line, collector).map(|point| collector.waypoints.extend(point));
        }
        Wkt::MultiPoint(points) => {
            let points = flatten(points.points().iter().filter_map(|point| point.coord()), line, collector)?;
            collector.waypoints.extend(points);
            return Ok(());
        }
    };
    lines.into_iter().try_for_each(|part| {
        flatten(part.coords(), line, collector).map(|curve| collector.add_curve(name, curve, "line", line))
    })
}
