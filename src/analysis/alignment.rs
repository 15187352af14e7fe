//! The gap along a tight matching of two curves, which is what the gap plot shows, and the noise level in it.

use super::{quantile, strides};
use crate::error::Result;
use crate::prepare::{Bounds, Kind, Vertex, along};
use crate::solver::{Problem, Progress, Variant};

/// The shorter curve is cut into so many windows, or into its edges if it has fewer.
const WINDOWS: usize = 24;
/// The noise level is the widest gap of a window, at this quantile of the windows. So it holds with trouble in half.
const CALM_SHARE: f64 = 0.4;
/// Of the range of a series. A walker on a series can nearly always find the other's very value, so the gap is 0 for
/// most of the walk, however noisy the readings are.
const LEAST_SERIES_NOISE: f64 = 0.02;
/// Of the size of other curves. Anything less may be rounding.
const LEAST_NOISE: f64 = 1e-6;
/// Of a long edge. Two sparse recordings of one path differ by so much wherever one of them cuts a corner.
const CUT_CORNER: f64 = 0.2;
/// Of the curves' size. A curve of a few vertices has no finer path that it could be a recording of.
const MOST_CUT: f64 = 0.04;

pub struct Alignment {
    /// Positions along X and Y, as index + fraction.
    pub stops: Vec<[f64; 2]>,
    pub gaps: Vec<f64>,
    pub distance: f64,
    /// The gap that an ordinary stretch of the curves comes up to.
    pub noise_level: f64,
    /// The mean of the windows' widest gaps. Unlike the noise level, it feels trouble in a single place.
    pub mean_peak: f64,
}

pub fn classical<'a>(curves: [&[Vertex]; 2], kind: Kind, progress: Progress<'a>) -> Result<Problem<'a>> {
    let [x, y] = curves.map(|curve| kind.coordinates(curve));
    Ok(Problem { progress, ..Problem::new(&x, &y, Variant::Undirected.rules())? })
}

impl Alignment {
    pub fn of(curves @ [x, y]: [&[Vertex]; 2], kind: Kind, progress: Progress) -> Result<Self> {
        let best = classical(curves, kind, progress)?.distance(0)?;
        let stops = best.found.matching;
        let gaps: Vec<f64> = stops.iter().map(|&[i, j]| along(x, i).distance(along(y, j))).collect();

        // Where one curve covers only part of the other, all of its own windows are still in the common part.
        let sizes = curves.map(|curve| Bounds::of(curve).size().length());
        let side = usize::from(if kind == Kind::Series { y.len() < x.len() } else { sizes[1] < sizes[0] });
        let marks = if kind == Kind::Series { Vec::from_iter(0..curves[side].len()) } else { strides(curves[side]) };
        let windows = WINDOWS.min(marks.len().max(2) - 1);
        let (mut peaks, mut dips) = (vec![0.0_f64; windows], vec![best.distance; windows]);
        for (stop, &gap) in stops.iter().zip(&gaps) {
            let passed = marks.partition_point(|&mark| mark as f64 <= stop[side]) - 1;
            let window = (passed * windows / (marks.len().max(2) - 1)).min(windows - 1);
            (peaks[window], dips[window]) = (peaks[window].max(gap), dips[window].min(gap));
        }
        // With few windows, one trouble reaches into most of them.
        let usual = if 2 * windows < WINDOWS { quantile(dips, 0.5) } else { quantile(peaks.clone(), CALM_SHARE) };
        let edge = |curve: &[Vertex]| {
            quantile(curve.windows(2).step_by(curve.len() / 500 + 1).map(|edge| edge[0].distance(edge[1])), 0.75)
        };
        let least = sizes[0].min(sizes[1]) * if kind == Kind::Series { LEAST_SERIES_NOISE } else { LEAST_NOISE };
        let noise_level =
            usual.max(least).max((CUT_CORNER * edge(x).min(edge(y))).min(MOST_CUT * sizes[0].min(sizes[1])));
        let mean_peak = (peaks.iter().sum::<f64>() / peaks.len() as f64).max(least / 2.0);
        Ok(Self { stops, gaps, distance: best.distance, noise_level, mean_peak })
    }

    /// The gap that the walk mostly has.
    pub fn typical_gap(&self) -> f64 {
        let median = quantile(self.gaps.iter().copied().step_by(self.gaps.len() / 2000 + 1), 0.5);
        if median > 1e-9 * self.distance { median } else { 0.0 }
    }

    /// The positions of the other curve that are matched to those between two of one curve.
    pub fn opposite(&self, side: usize, [from, to]: [f64; 2]) -> [f64; 2] {
        let first = self.stops.partition_point(|stop| stop[side] < from).saturating_sub(1);
        let last = self.stops.partition_point(|stop| stop[side] <= to).min(self.stops.len() - 1);
        [first, last].map(|stop| self.stops[stop][1 - side])
    }
}
