//! The readers and the projection.

mod any_bytes;
#[cfg(feature = "archives")]
mod archives;
mod drawings;
mod movers;
mod positions;
mod projection;
mod recordings;
mod routers;
mod samples;
mod series;
mod structured;
mod tables;
mod times;
#[cfg(feature = "archives")]
mod workbooks;

use outlier_frechet::{CurveFile, ReadOptions, read_curves};

/// 2021-03-04T10:00:00Z.
const TEN_O_CLOCK: i64 = 1_614_852_000_000;

fn read(bytes: impl AsRef<[u8]>) -> CurveFile {
    let bytes = bytes.as_ref();
    read_curves(bytes, &ReadOptions::default())
        .unwrap_or_else(|error| panic!("{error}\n{}", String::from_utf8_lossy(bytes)))
}

fn refusal(bytes: impl AsRef<[u8]>) -> String {
    read_curves(bytes.as_ref(), &ReadOptions::default()).unwrap_err().to_string()
}

/// Each curve's name and number of points.
fn outline(file: &CurveFile) -> Vec<(&str, usize)> {
    file.curves.iter().map(|curve| (curve.name.as_str(), curve.points.len())).collect()
}

fn sizes(file: &CurveFile) -> Vec<usize> {
    file.curves.iter().map(|curve| curve.points.len()).collect()
}

fn has_notice(file: &CurveFile, part: &str) -> bool {
    file.notices.iter().any(|notice| notice.contains(part))
}

/// To about a centimetre, in degrees.
fn assert_starts_at(file: &CurveFile, point: [f64; 2], context: &str) {
    let first = &file.curves[0].points[0];
    assert!((0..2).all(|axis| (first[axis] - point[axis]).abs() < 1e-7), "{first:?}: {context}");
}
