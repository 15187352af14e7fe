use super::collector::{Collector, Contents};
use super::error::{Parsed, ReadError};
use super::options::ReadOptions;
use super::table::{self, Preview};
use super::{geojson, gpx, json, kml, tcx, text, wkt, xml};
use crate::limits::MAX_FILE_BYTES;
use serde::{Deserialize, Serialize};

/// One curve of a file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct NamedCurve {
    /// Its name in the file, or else one made from the file's.
    pub name: String,
    /// Its vertices, one or more.
    pub points: Vec<Vec<f64>>,
}

/// What [`read_curves`] found.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CurveFile {
    /// One curve or more, in the file's order.
    pub curves: Vec<NamedCurve>,
    /// Whether points are `[longitude, latitude]` in degrees. [`to_metres`](crate::to_metres) projects them.
    pub geographic: bool,
    /// What was skipped, ignored or assumed, in sentences.
    pub notices: Vec<String>,
}

pub fn check_file_size(bytes: f64, options: &ReadOptions) -> Parsed<()> {
    if bytes <= MAX_FILE_BYTES as f64 {
        return Ok(());
    }
    let message =
        format!("the file has {} MB, and the limit is {} MB", (bytes / 1e6).ceil(), MAX_FILE_BYTES / 1_000_000);
    Err(ReadError::TooLarge(message).in_file(options))
}

enum Syntax {
    Xml,
    Json,
    Wkt,
    Table,
}

fn syntax(text: &str) -> Syntax {
    let mut characters = json::unwrapped(text).1.chars().filter(|character| !character.is_whitespace());
    match (characters.next(), characters.next()) {
        (Some('<'), _) if text.trim_start().starts_with('<') => Syntax::Xml,
        // A table may have a title such as [Export], but JSON goes on with a value.
        (Some('{'), _) | (Some('['), None | Some('[' | ']' | '{' | '"' | '-' | '0'..='9' | 'n')) => Syntax::Json,
        _ if wkt::is_wkt(text) => Syntax::Wkt,
        _ => Syntax::Table,
    }
}

fn collect(bytes: &[u8], options: &ReadOptions) -> Parsed<Contents> {
    let mut collector = Collector::new(options);
    let text = text::decode(bytes, &mut collector.notices)?;
    match syntax(&text) {
        Syntax::Xml => match xml::root(&text)?.as_str() {
            "gpx" => gpx::read(&text, &mut collector)?,
            "kml" | "document" | "placemark" => kml::read(&text, &mut collector)?,
            "trainingcenterdatabase" => tcx::read(&text, &mut collector)?,
            root => {
                return Err(ReadError::Invalid(format!("it is XML that starts with <{root}>, not GPX, KML or TCX")));
            }
        },
        Syntax::Json => match json::parse(&text)? {
            value if geojson::is_geojson(&value) => geojson::read(&value, &mut collector)?,
            value => json::read(&value, &mut collector)?,
        },
        Syntax::Wkt => wkt::read(&text, 1, "", &mut collector)?,
        Syntax::Table => table::read(&table::split(&text), "", &mut collector)?,
    }
    collector.finish()
}

/// [`read_curves`], with each curve's coordinates in one list.
pub fn read(bytes: &[u8], options: &ReadOptions) -> Parsed<Contents> {
    check_file_size(bytes.len() as f64, options)?;
    collect(bytes, options).map_err(|error| error.in_file(options))
}

/// The first rows of a file, if it is a table.
pub fn preview(bytes: &[u8], options: &ReadOptions) -> Option<Preview> {
    let text = text::decoded(bytes)?;
    match syntax(&text) {
        Syntax::Table => Preview::of(&table::split(table::sample(&text)), options),
        Syntax::Json => Preview::of(
            &json::first_table(&json::parse(&text).ok().filter(|value| !geojson::is_geojson(value))?)?,
            options,
        ),
        Syntax::Xml | Syntax::Wkt => None,
    }
}

/// The curves in a CSV, TSV, blank-separated, GPX, GeoJSON, WKT, KML, TCX or JSON file.
///
/// ```
/// use outlier_frechet::{ReadOptions, read_curves};
///
/// let file = read_curves(b"Lat;Lon\n53,4;-2,9\n53,5;-2,8\n", &ReadOptions::default())?;
/// assert!(file.geographic);
/// assert_eq!(file.curves[0].points, [[-2.9, 53.4], [-2.8, 53.5]]);
/// # Ok::<(), outlier_frechet::ReadError>(())
/// ```
pub fn read_curves(bytes: &[u8], options: &ReadOptions) -> Result<CurveFile, ReadError> {
    let Contents { curves, dimension, geographic, notices } = read(bytes, options)?;
    let named = |(name, coordinates): (String, Vec<f64>)| NamedCurve {
        name,
        points: coordinates.chunks(dimension).map(Vec::from).collect(),
    };
    Ok(CurveFile { curves: curves.into_iter().map(named).collect(), geographic, notices })
}
