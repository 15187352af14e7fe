//! Which files of a zip archive are unpacked, by their paths.

use crate::formats::error::{Parsed, ReadError};

/// What lies beside the tracks in a KMZ file or an export, and is not unpacked.
const PICTURES_AND_PAGES: [&str; 14] =
    ["png", "jpg", "jpeg", "gif", "bmp", "tif", "tiff", "svg", "heic", "mp4", "dae", "html", "pdf", "xsd"];

/// A shapefile is refused once, for its `.shp`.
const BESIDE_A_SHAPEFILE: [&str; 7] = ["dbf", "shx", "prj", "cpg", "qix", "sbn", "sbx"];
const TRACKS: [&str; 10] = ["gpx", "kml", "kmz", "tcx", "fit", "geojson", "igc", "nmea", "plt", "wkt"];

fn name(path: &str) -> String {
    path.rsplit('/').next().unwrap_or_default().to_ascii_lowercase()
}

fn ends_in(path: &str, endings: &[&str]) -> bool {
    name(path).trim_end_matches(".gz").rsplit_once('.').is_some_and(|(_, ending)| endings.contains(&ending))
}

/// Whether its name says that it holds a track. Other files are unpacked only as far as the limit leaves room.
pub fn is_track(path: &str) -> bool {
    ends_in(path, &TRACKS) || name(path) == "shapes.txt"
}

/// Takes out the files that cannot hold a curve.
pub fn keep_useful<T>(files: &mut Vec<(String, T)>) -> Parsed<()> {
    let has = |wanted: &str| files.iter().any(|(path, _)| name(path) == wanted);
    // Of a GTFS feed, only the shapes are lines. Its stops are in no order.
    if has("stops.txt") && ["shapes.txt", "trips.txt", "stop_times.txt", "routes.txt"].into_iter().any(has) {
        files.retain(|(path, _)| name(path) == "shapes.txt");
        if files.is_empty() {
            let problem = "it is a GTFS feed without shapes.txt, so it has stops but no lines";
            return Err(ReadError::Invalid(format!(
                "{problem}: join stops.txt to stop_times.txt, and open that table"
            )));
        }
    }
    files.retain(|(path, _)| {
        let is_hidden = name(path).is_empty() || name(path).starts_with('.');
        !is_hidden && !ends_in(path, &PICTURES_AND_PAGES) && !ends_in(path, &BESIDE_A_SHAPEFILE)
    });
    Ok(())
}
