//! Tells a text's format from its content, and hands it to that reader.

use super::collector::Collector;
use super::error::Parsed;
use super::{drawing, encoded, foreign, geojson, google, gpx, igc, json, kml, nmea, plt, table, tcx, typed, wkt, xml};

fn is_json(text: &str) -> bool {
    let mut characters = json::unwrapped(text).1.chars().filter(|character| !character.is_whitespace());
    // A table may have a title such as [Export], but JSON goes on with a value.
    matches!(
        (characters.next(), characters.next()),
        (Some('{'), _) | (Some('['), None | Some('[' | ']' | '{' | '"' | '-' | '0'..='9' | 'n'))
    )
}

fn read_json(text: &str, collector: &mut Collector) -> Parsed<()> {
    json::with_value(text, collector, |value, collector| match value {
        _ if geojson::is_geojson(value) => geojson::read(value, collector),
        _ if google::is_location_history(value) => google::read(value, collector),
        _ => json::read(value, collector),
    })
}

/// `is_cut_off` if it is known that the text lacks its end.
pub fn read(text: &str, is_cut_off: bool, collector: &mut Collector) -> Parsed<()> {
    if text.trim_start().starts_with('<') {
        return match xml::root(text)?.as_str() {
            "gpx" => gpx::read(text, collector),
            "kml" | "document" | "placemark" => kml::read(text, collector),
            "trainingcenterdatabase" => tcx::read(text, collector),
            "svg" => drawing::read(text, &drawing::SVG, collector),
            "ipe" | "ipeselection" => drawing::read(text, &drawing::IPE, collector),
            "ink" => drawing::read(text, &drawing::INKML, collector),
            root => Err(foreign::unknown_xml(root)),
        };
    }
    // A logger's time stamp, a matrix and an encoded polyline can all begin as JSON does.
    if is_json(text) && json::begins_soundly(text) {
        return read_json(text, collector);
    }
    if let Some(json) = typed::assignments(text) {
        return read_json(&json, collector);
    }
    let lines = if is_cut_off { text.rsplit_once('\n').map_or(text, |(whole_lines, _)| whole_lines) } else { text };
    match lines {
        _ if wkt::is_wkt(lines) => wkt::read(lines, 1, "", collector),
        _ if plt::is_plt(lines) => plt::read(lines, collector),
        _ if igc::is_igc(lines) => igc::read(lines, collector),
        _ if nmea::is_nmea(lines) => nmea::read(lines, collector),
        _ if encoded::is_encoded(lines) => encoded::read(lines, collector),
        _ if typed::is_tikz(lines) => read_json(&typed::tikz(lines)?, collector),
        _ if is_json(text) => read_json(text, collector),
        _ => {
            foreign::check_text(lines)?;
            typed::check_is_no_assignment(lines)?;
            table::read(table::split(lines)?, "", collector)
        }
    }
}
