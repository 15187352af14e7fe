use super::collector::Contents;
use super::curve::Curve;
use super::decoded::Decoded;
use super::error::ReadError;
use super::fix::listed;
use super::options::ReadOptions;
use super::time::Time;
use serde::{Deserialize, Serialize};

/// One curve of a file. Each list has one entry a vertex.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct NamedCurve {
    /// Its name in the file, or else one made from the file's.
    pub name: String,
    /// Its vertices, one or more.
    pub points: Vec<Vec<f64>>,
    /// A vertex's place among its curve's records in the file, from 0, skipped records counted.
    #[serde(default)]
    pub source_index: Vec<usize>,
    /// Milliseconds since 1970, unless no vertex has a time. One without a zone is read as UTC.
    #[serde(default)]
    pub times: Option<Vec<Option<i64>>>,
    /// Metres, unless no vertex has a height.
    #[serde(default)]
    pub heights: Option<Vec<Option<f64>>>,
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

/// The curves in a table, a track (GPX, KML, TCX, FIT, NMEA, IGC, PLT), GeoJSON, WKT, other JSON, an encoded polyline or
/// a drawing (SVG, Ipe, InkML). With the default feature `archives` it may be an Excel workbook, or packed with gzip or zip.
///
/// ```
/// use outlier_frechet::{ReadOptions, read_curves};
///
/// let text = "Lat;Lon;Time\n53,5;-2,8;04.03.2021 10:01\n53,4;-2,9;04.03.2021 10:00\n";
/// let file = read_curves(text.as_bytes(), &ReadOptions::default())?;
/// assert!(file.geographic);
/// assert_eq!(file.curves[0].points, [[-2.9, 53.4], [-2.8, 53.5]]);
/// assert_eq!(file.curves[0].source_index, [1, 0]);
/// # Ok::<(), outlier_frechet::ReadError>(())
/// ```
pub fn read_curves(bytes: &[u8], options: &ReadOptions) -> Result<CurveFile, ReadError> {
    let Contents { curves, dimension, geographic, notices } = Decoded::of(bytes, options)?.read(options).contents?;
    let named = |Curve { name, coordinates, fixes, .. }| NamedCurve {
        name,
        points: coordinates.chunks(dimension).map(Vec::from).collect(),
        source_index: fixes.iter().map(|fix| fix.source_index as usize).collect(),
        times: listed(fixes.iter().map(|fix| fix.time.map(Time::milliseconds))),
        heights: listed(fixes.iter().map(|fix| fix.height)),
    };
    Ok(CurveFile { curves: curves.into_iter().map(named).collect(), geographic, notices })
}
