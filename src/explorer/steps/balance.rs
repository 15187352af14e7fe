//! Coordinates of different units, of which one may be too small to count beside another.

use crate::error::spelled;
use crate::explorer::model::document::Document;
use crate::prepare::Kind;

/// An axis hardly counts if another is spread so many times as wide.
const IMBALANCE: f64 = 20.0;
/// Vertices of each curve that are looked at.
const SAMPLES: usize = 400;

fn three_digits(value: f64) -> f64 {
    format!("{value:.2e}").parse().unwrap_or(value)
}

/// For each axis that varies, the range of the middle nine tenths of the measured values, which outliers do not widen.
fn spreads(document: &Document) -> Vec<(usize, f64)> {
    let spread = |axis: usize| {
        let sample =
            document.visible().iter().flat_map(|track| track.points().iter().step_by(track.count() / SAMPLES + 1));
        let mut values: Vec<f64> = sample.map(|point| point[axis]).collect();
        values.sort_by(f64::total_cmp);
        (axis, values[values.len() - 1 - values.len() / 20] - values[values.len() / 20])
    };
    document.kind.axes().map(spread).filter(|&(_, spread)| spread > 0.0).collect()
}

/// The factor for each axis that spreads it as wide as the widest one is in the sources.
pub fn equal_spread(document: &Document) -> Vec<(usize, f64)> {
    let factors = document.placement(0).axes;
    let given: Vec<_> =
        spreads(document).into_iter().map(|(axis, spread)| (axis, spread / factors[axis].abs())).collect();
    let widest = given.iter().map(|&(_, spread)| spread).fold(0.0, f64::max);
    given.into_iter().map(|(axis, spread)| (axis, three_digits(widest / spread))).collect()
}

impl Document {
    pub(in crate::explorer) fn has_narrow_axis(&self) -> bool {
        warning(self).is_some()
    }
}

/// Only for curves from files. Those that are drawn, and those on the Earth, have one unit for all axes.
pub fn warning(document: &Document) -> Option<String> {
    let is_from_a_file = !document.tracks[0].name().is_empty() || !document.columns.names[0].is_empty();
    if !is_from_a_file || document.origin.is_some() || document.kind == Kind::Series {
        return None;
    }
    let spreads = spreads(document);
    let [narrow, wide] =
        [1.0, -1.0].map(|sign: f64| spreads.iter().min_by(|a, b| (sign * a.1).total_cmp(&(sign * b.1))));
    let (&(narrow, least), &(wide, most)) = narrow.zip(wide)?;
    (most > IMBALANCE * least).then(|| {
        let [small, large] = [narrow, wide].map(|axis| document.axis_name(axis));
        format!(
            "“{small}” hardly counts in the distance: “{large}” is spread {} times as wide.",
            spelled(three_digits(most / least).round())
        )
    })
}
