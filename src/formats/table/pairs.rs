//! A column that holds both coordinates, split into columns of its own after the table's last.

use super::angle::{Bearing, split_hemisphere};
use super::cells::{Appended, Given, Table};
use super::layout::Layout;
use super::names::{LATITUDE, LONGITUDE, X, Y, names_in_order};
use super::number::POINT;
use super::packed::{geojson_coordinates, tuple};
use crate::formats::collector::Collector;
use crate::formats::error::Parsed;
use crate::formats::wkt;

const PLACES: &[&str] = &[
    "position", "pos", "location", "loc", "coordinates", "coordinate", "coords", "gps", "geo", "geolocation",
    "geopoint",
];

pub struct Split {
    appended: Appended,
    given: Given,
}

impl Split {
    pub fn append_to(self, table: &mut Table) {
        table.appended = Some(Box::new(self.appended));
        table.given = Some(self.given);
    }
}

pub fn split(layout: &Layout, column: usize, collector: &mut Collector) -> Parsed<Split> {
    let (mut cells, mut has_heights) = (Table::new(layout.table.unit, None), false);
    for row in layout.table.rows() {
        let cell = row.cell(column);
        if let (Some(system), _) = wkt::split_srid(cell) {
            collector.declare(system, "SRID", layout.table.unit, row.number)?;
        }
        let parts = wkt::point_numbers(cell).or_else(|| tuple(cell)).unwrap_or_default();
        has_heights |= parts.len() > 2;
        cells.push_record(row.number, &parts);
    }
    let first = layout.width;
    let (is_swapped, geographic) = convention(layout, column, collector);
    let name = Some(layout.name(column)).filter(|name| !name.is_empty()).unwrap_or("Point");
    let names = (1..=if has_heights { 3 } else { 2 }).map(|part| format!("{name} {part}")).collect();
    let coordinates = if is_swapped { [first + 1, first] } else { [first, first + 1] };
    Ok(Split {
        appended: Appended { first, names, cells },
        given: Given { coordinates, height: has_heights.then_some(first + 2), geographic, is_fixed: false },
    })
}

/// Whether the second number is the one across, and whether they are degrees.
fn convention(layout: &Layout, column: usize, collector: &mut Collector) -> (bool, Option<bool>) {
    let cells = || layout.sample().iter().map(|row| row.cell(column));
    let tuples = || cells().filter_map(tuple);
    let letter = tuples().find_map(|parts| Some(split_hemisphere(parts[0]).0?.0));
    let is_within = |index: usize, limit: f64| {
        tuples().all(|parts| POINT.parse(parts[index]).is_some_and(|value| value.abs() <= limit))
    };
    let are_degrees = is_within(0, 180.0) && is_within(1, 180.0);
    match letter {
        _ if cells().any(wkt::is_geometry) => return (false, collector.declared_geographic),
        _ if cells().any(|cell| geojson_coordinates(cell).is_some()) => return (false, Some(true)),
        Some(bearing) => return (bearing == Bearing::Latitude, are_degrees.then_some(true)),
        None if names_in_order(layout.name(column), [LATITUDE, LONGITUDE]) => return (true, Some(true)),
        None if names_in_order(layout.name(column), [LONGITUDE, LATITUDE]) => return (false, Some(true)),
        None if names_in_order(layout.name(column), [X, Y]) => return (false, None),
        None => {}
    }
    // Text has the latitude first, as people write it. A list is as in GeoJSON.
    let is_list = cells().any(|cell| cell.starts_with('['));
    let is_fine = |part: &&str| part.rsplit_once(['.', ',']).is_some_and(|(_, decimals)| decimals.len() >= 3);
    let is_place = layout.has_word(column, PLACES) && tuples().flatten().any(|part| is_fine(&part));
    let geographic = collector.options.geographic.unwrap_or(are_degrees && is_place);
    let is_swapped = geographic && is_within(0, 90.0) && (!is_list || !is_within(1, 90.0));
    if collector.options.columns.is_none() {
        let order = match (geographic, is_swapped) {
            (true, true) => "latitude and then longitude",
            (true, false) => "longitude and then latitude",
            (false, _) => "x and then y",
        };
        collector.notices.add(&format!("The pairs in {} are read as {order}", layout.describe(column)));
    }
    (is_swapped, geographic.then_some(true))
}
