//! A table with a whole line in each row.

use super::layout::Layout;
use super::names::{LATITUDE, LONGITUDE, names_coordinates, names_in_order};
use super::packed::{geojson_coordinates, line};
use super::roles::name_column;
use crate::formats::collector::{Collector, Record};
use crate::formats::curve::Curve;
use crate::formats::error::Parsed;
use crate::formats::{encoded, wkt};

pub fn read(layout: &Layout, column: usize, collector: &mut Collector) -> Parsed<()> {
    let (names, unit) = (name_column(layout), layout.table.unit);
    if layout.header.is_some_and(names_coordinates) {
        collector.notices.add(&format!(
            "The curves are the lines in {}, not the columns that are named like coordinates",
            layout.describe(column)
        ));
    }
    let is_latitude_first = names_in_order(layout.name(column), [LATITUDE, LONGITUDE]);
    let is_named = is_latitude_first || names_in_order(layout.name(column), [LONGITUDE, LATITUDE]);
    let are_multipoints = layout.mostly(column, 0.9, |cell| wkt::split_kind(wkt::split_srid(cell).1).0 == "MULTIPOINT");
    if are_multipoints {
        collector.notices.add("There is no line, so the points of each row are joined");
    }
    for row in layout.records() {
        let (cell, name) = (row.cell(column), names.map_or("", |names| row.cell(names)));
        if wkt::is_wkt(cell) {
            wkt::read(cell, row.number, name, collector)?;
            if are_multipoints {
                let curve = std::mem::take(&mut collector.waypoints);
                collector.add_curve(name, curve, unit, row.number);
            }
        } else if let Some(line) = encoded::decode_unnamed(cell) {
            line.announce(collector);
            collector.add_line(name, &line.points, unit, row.number)?;
        } else if let Some(points) = line(cell) {
            if is_named || geojson_coordinates(cell).is_some() {
                collector.declared_geographic = Some(true);
            }
            let mut curve = Curve::default();
            for mut point in points {
                if is_latitude_first {
                    point.swap(0, 1);
                }
                let record =
                    Record { position: [Some(point[0]), Some(point[1])], time: None, height: point.get(2).copied() };
                collector.add_record(&mut curve, record, unit, row.number)?;
            }
            collector.add_curve(name, curve, unit, row.number);
        } else {
            collector.notices.at(
                &format!("A row without a line in {} is skipped", layout.describe(column)),
                unit,
                row.number,
            );
        }
    }
    Ok(())
}
