//! GPX 1.0 and 1.1: each track, its segments joined, and each route.

use super::collector::{Collector, HEIGHTS_IGNORED};
use super::error::Parsed;
use super::xml::each_element;
use std::mem::take;

pub fn read(text: &str, collector: &mut Collector) -> Parsed<()> {
    collector.declared_geographic = Some(true);
    let (mut name, mut curve, mut waypoints) = (String::new(), Vec::new(), Vec::new());
    each_element(text, |parent, element| {
        match (parent, element.name.as_str()) {
            ("trkseg" | "trk", "trkpt") | ("rte", "rtept") | ("gpx", "wpt") => {
                let [longitude, latitude] = ["lon", "lat"].map(|key| element.attribute(key));
                let points = if parent == "gpx" { &mut waypoints } else { &mut curve };
                collector.add_spelled(points, [longitude.as_deref(), latitude.as_deref()], element.line)?;
            }
            ("trkpt" | "rtept" | "wpt", "ele") => collector.notices.at_line(HEIGHTS_IGNORED, element.line),
            ("trk" | "rte", "name") => name.clone_from(&element.text),
            ("gpx", "trk" | "rte") => {
                collector.add_curve(take(&mut name).trim(), take(&mut curve), "line", element.line)
            }
            _ => {}
        }
        Ok(())
    })?;
    collector.waypoints = waypoints;
    Ok(())
}
