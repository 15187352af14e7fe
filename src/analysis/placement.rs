//! Whether Y would fit X if it were shifted or scaled as a whole.

use super::alignment::Alignment;
use super::nearest::nearest_point;
use super::{quantile, sample, strides};
use crate::error::Result;
use crate::geometry::Balls;
use crate::prepare::{Bounds, Kind, Vertex};
use crate::solver::Progress;
use glam::DMat3;

/// A fit is taken if it divides the misfit by this. Fitting two or three numbers to noise gains far less.
const GAIN: f64 = 2.5;
/// Vertices whose distance from the other curve is measured.
const SAMPLES: usize = 150;
/// Of each series, when fits are compared.
const SERIES_SAMPLES: usize = 1500;
const ITERATIONS: usize = 30;
/// Sizes that differ by less than this share are taken to be the same.
const SAME_SIZE: f64 = 0.03;
/// Between common units, in either direction: metric prefixes, feet, inches, yards, miles, Fahrenheit, knots and km/h.
const UNIT_FACTORS: [f64; 12] = [10.0, 100.0, 1e3, 1e6, 0.3048, 2.54, 25.4, 0.9144, 1609.344, 1.8, 1.852, 3.6];

/// It takes each point of Y to `scale` × point + `shift`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fit {
    pub scale: f64,
    pub shift: Vertex,
}

impl Fit {
    const NONE: Self = Self { scale: 1.0, shift: Vertex::ZERO };

    fn applied_to(self, curve: &[Vertex]) -> Vec<Vertex> {
        curve.iter().map(|&at| at * self.scale + self.shift).collect()
    }
}

/// The simplest fit that plainly helps, if there is one. It does not matter which way the curves run.
pub fn fit(curves @ [x, y]: [&[Vertex]; 2], kind: Kind, may_scale: bool, progress: Progress) -> Result<Option<Fit>> {
    let [around_x, around_y] = curves.map(Bounds::of);
    let centred = |scale: f64| Fit { scale, shift: around_x.centre() - around_y.centre() * scale };
    let shifts = if kind == Kind::Series {
        let median = |curve: &[Vertex]| Vertex::Y * quantile(curve.iter().map(|at| at.y), 0.5);
        [centred(1.0).shift, around_x.min - around_y.min, around_x.max - around_y.max, median(x) - median(y)]
    } else {
        [Vertex::ZERO, centred(1.0).shift, x[0] - y[0], x[x.len() - 1] - y[y.len() - 1]]
    };
    let scales = if may_scale { scales(around_x.size().length() / around_y.size().length()) } else { Vec::new() };
    let judge = Judge::new(curves, kind, progress);
    let mut best = (Fit::NONE, judge.misfit(Fit::NONE)?);
    for guesses in
        [Vec::from_iter(shifts.map(|shift| Fit { scale: 1.0, shift })), scales.into_iter().map(centred).collect()]
    {
        let mut bar = best.1 / GAIN;
        for guess in guesses {
            let fit = judge.refined(guess);
            let misfit = judge.misfit(fit)?;
            if misfit < bar {
                // Of two that are about as good, the earlier is the likelier.
                (best, bar) = ((fit, misfit), 0.8 * misfit);
            }
        }
    }
    Ok(Some(best.0).filter(|&fit| fit != Fit::NONE))
}

/// What else to shift Y by, once it fits roughly.
pub fn remaining_shift(curves: [&[Vertex]; 2], kind: Kind) -> Vertex {
    Judge::new(curves, kind, Progress::default()).refined(Fit::NONE).shift
}

/// The factors to try for a ratio of sizes. A detour spoils the ratio, but leaves a change of units near it.
fn scales(ratio: f64) -> Vec<f64> {
    if !ratio.is_normal() || ratio.ln().abs() < SAME_SIZE {
        return Vec::new();
    }
    let error = |factor: &f64| (factor / ratio).ln().abs();
    let units = UNIT_FACTORS.into_iter().flat_map(|factor| [factor, 1.0 / factor]);
    let unit = units.min_by(|a, b| error(a).total_cmp(&error(b))).filter(|factor| error(factor) < 0.3);
    unit.into_iter().chain([ratio]).collect()
}

struct Judge<'a> {
    curves: [&'a [Vertex]; 2],
    /// `None` for series, which pass through nearly every value, so that nearness says nothing.
    balls: Option<[Balls<'a, Vertex>; 2]>,
    samples: [Vec<Vertex>; 2],
    sizes: [f64; 2],
    progress: Progress<'a>,
}

impl<'a> Judge<'a> {
    fn new(curves: [&'a [Vertex]; 2], kind: Kind, progress: Progress<'a>) -> Self {
        let sizes = curves.map(|curve| Bounds::of(curve).size().length());
        let samples =
            curves.map(|curve| sample(&Vec::from_iter(strides(curve).into_iter().map(|index| curve[index])), SAMPLES));
        Self { curves, samples, balls: (kind != Kind::Series).then(|| curves.map(Balls::new)), sizes, progress }
    }

    /// For vertices of the smaller curve, which may cover only part of the other: the step that would take Y's point
    /// there onto X.
    fn residuals(&self, [on_x, on_y]: &[Balls<Vertex>; 2], Fit { scale, shift }: Fit) -> Vec<Vertex> {
        let [x, y] = &self.samples;
        let from_y = |at: Vertex| nearest_point(on_x, at * scale + shift) - (at * scale + shift);
        let from_x = |at: Vertex| at - (nearest_point(on_y, (at - shift) / scale) * scale + shift);
        if self.sizes[1] * scale <= self.sizes[0] {
            y.iter().copied().map(from_y).collect()
        } else {
            x.iter().copied().map(from_x).collect()
        }
    }

    fn misfit(&self, fit: Fit) -> Result<f64> {
        if let Some(balls) = &self.balls {
            return Ok(quantile(self.residuals(balls, fit).iter().map(|step| step.length()), 0.6));
        }
        let [x, y] = self.curves.map(|curve| sample(curve, SERIES_SAMPLES));
        let forwards = fit.applied_to(&y);
        let backwards = Vec::from_iter(forwards.iter().rev().copied());
        let [one, other] = [forwards, backwards].map(|y| Alignment::of([&x, &y], Kind::Series, self.progress));
        Ok(one?.mean_peak.min(other?.mean_peak))
    }

    /// Iterative closest points (Besl and McKay), for the shift alone. A residual only tells how far to go in its own
    /// direction, so each step solves for all of them together. Cauchy weights keep detours from pulling.
    fn refined(&self, mut fit: Fit) -> Fit {
        let Some(balls) = &self.balls else { return fit };
        for _ in 0..ITERATIONS {
            let residuals = self.residuals(balls, fit);
            let spread = 2.0 * quantile(residuals.iter().map(|step| step.length()), 0.5);
            // Along a straight line nothing is known, and the damping keeps the shift from drifting there.
            let (mut normal, mut sum) = (DMat3::IDENTITY * 0.01 * residuals.len() as f64, Vertex::ZERO);
            for residual in residuals {
                let (weight, way) = (1.0 / (1.0 + (residual.length() / spread).powi(2)), residual.normalize_or_zero());
                normal += DMat3::from_cols(way * way.x, way * way.y, way * way.z) * weight;
                sum += residual * weight;
            }
            let step = normal.inverse() * sum;
            if !step.is_finite() || step.length() < 0.002 * spread {
                break;
            }
            fit.shift += step;
        }
        fit
    }
}
