//! Tells a text's format from its content, and hands it to that reader.

use super::collector::Collector;
use super::error::Parsed;
use super::{foreign, geojson, google, gpx, igc, json, kml, nmea, plt, table, tcx, wkt, xml};

fn is_json(text: &str) -> bool {
    let mut characters = json::unwrapped(text).1.chars().filter(|character| !character.is_whitespace());
    // A table may have a title such as [Export], but JSON goes on with a value.
    matches!(
        (characters.next(), characters.next()),
        (Some('{'), _) | (Some('['), None | Some('[' | ']' | '{' | '"' | '-' | '0'..='9' | 'n'))
    )
}

/// `is_cut_off` if it is known that the text lacks its end.
pub fn read(text: &str, is_cut_off: bool, collector: &mut Collector) -> Parsed<()> {
    foreign::check_text(text)?;
    if text.trim_start().starts_with('<') {
        return match xml::root(text)?.as_str() {
            "gpx" => gpx::read(text, collector),
            "kml" | "document" | "placemark" => kml::read(text, collector),
            "trainingcenterdatabase" => tcx::read(text, collector),
            root => Err(foreign::unknown_xml(root)),
        };
    }
    if is_json(text) {
        return json::with_value(text, collector, |value, collector| match value {
            _ if geojson::is_geojson(value) => geojson::read(value, collector),
            _ if google::is_location_history(value) => google::read(value, collector),
            _ => json::read(value, collector),
        });
    }
    let text = if is_cut_off { text.rsplit_once('\n').map_or(text, |(whole_lines, _)| whole_lines) } else { text };
    match text {
        _ if wkt::is_wkt(text) => wkt::read(text, 1, "", collector),
        _ if plt::is_plt(text) => plt::read(text, collector),
        _ if igc::is_igc(text) => igc::read(text, collector),
        _ if nmea::is_nmea(text) => nmea::read(text, collector),
        _ => table::read(table::split(text), "", collector),
    }
}
