//! GPX 1.0 and 1.1: each track, its segments joined, and each route.

use super::collector::{Collector, Record, check_point_count};
use super::curve::Curve;
use super::error::Parsed;
use super::text::decimal;
use super::xml::{Element, each_element};
use std::mem::take;

fn position(element: &Element) -> [Option<f64>; 2] {
    ["lon", "lat"].map(|key| decimal(&element.attribute(key)?))
}

pub fn read(text: &str, collector: &mut Collector) -> Parsed<()> {
    collector.declared_geographic = Some(true);
    let (mut name, mut curve, mut waypoints) = (String::new(), Curve::default(), Curve::default());
    let mut record = Record::default();
    // Garmin puts the way from one route point to the next inside the first.
    let mut onward: Vec<(Record, usize)> = Vec::new();
    each_element(text, collector, &mut |parent, element, collector| {
        match (parent, element.name.as_str()) {
            ("trkpt" | "rtept" | "wpt", "ele") => record.height = decimal(&element.text),
            ("trkpt" | "rtept" | "wpt", "time") => record.time = collector.time(&element.text, "line", element.line),
            ("routepointextension", "rpt") => {
                onward.push((Record { position: position(element), ..Record::default() }, element.line));
                check_point_count(onward.len())?;
            }
            ("trkseg" | "trk", "trkpt") | ("rte", "rtept") | ("gpx", "wpt") => {
                let points = if parent == "gpx" { &mut waypoints } else { &mut curve };
                let own = Record { position: position(element), ..take(&mut record) };
                for (record, line) in [(own, element.line)].into_iter().chain(onward.drain(..)) {
                    collector.add_record(points, record, "line", line)?;
                }
            }
            ("trk" | "rte", "name") => name.clone_from(&element.text),
            ("gpx", "trk" | "rte") => collector.add_curve(&take(&mut name), take(&mut curve), "line", element.line),
            ("", _) => collector.waypoints = take(&mut waypoints),
            _ => {}
        }
        Ok(())
    })
}
