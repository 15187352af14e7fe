//! Whether Y runs the other way, or is a lap that starts elsewhere.

use super::alignment::Alignment;
use super::sample;
use crate::error::Result;
use crate::prepare::{Bounds, Kind, Vertex};
use crate::solver::Progress;

/// Of each curve. It is enough for 50 laps, and keeps the matchings of curves that do not fit quick.
const SAMPLES: usize = 800;
/// A curve is a lap if its ends are within this share of its size.
const CLOSED: f64 = 0.08;
/// Another order is taken if it divides the gap by this.
const GAIN: f64 = 2.0;

pub struct Order {
    pub is_reversed: bool,
    /// The vertex that Y should start at.
    pub start: Option<usize>,
}

fn is_lap(curve: &[Vertex]) -> bool {
    curve.len() > 3 && curve[0].distance(curve[curve.len() - 1]) <= CLOSED * Bounds::of(curve).longest_side()
}

pub fn order([x, y]: [&[Vertex]; 2], kind: Kind, progress: Progress) -> Result<Order> {
    let nearest_to_start = || (0..y.len()).min_by(|&a, &b| y[a].distance(x[0]).total_cmp(&y[b].distance(x[0])));
    let start = (kind != Kind::Series && is_lap(x) && is_lap(y)).then(nearest_to_start).flatten();
    let start = start.filter(|&start| start > 0 && start + 1 < y.len());
    let sampled_x = sample(x, SAMPLES);
    let aligned = |is_reversed: bool, start: Option<usize>| {
        let mut y = start.map_or_else(|| y.to_vec(), |start| [&y[start..], &y[..=start]].concat());
        if is_reversed {
            y.reverse();
        }
        Alignment::of([&sampled_x, &sample(&y, SAMPLES)], kind, progress)
    };
    let best = |is_reversed: bool| -> Result<(Order, Alignment)> {
        let as_given = aligned(is_reversed, None)?;
        Ok(match start.map(|start| aligned(is_reversed, Some(start))).transpose()? {
            Some(turned)
                if GAIN * turned.mean_peak < as_given.mean_peak || 2.0 * GAIN * turned.distance < as_given.distance =>
            {
                (Order { is_reversed, start }, turned)
            }
            _ => (Order { is_reversed, start: None }, as_given),
        })
    };
    let ((forwards, ahead), (backwards, back)) = (best(false)?, best(true)?);
    let is_better = GAIN * back.noise_level < ahead.noise_level || 2.0 * GAIN * back.mean_peak < ahead.mean_peak;
    Ok(if is_better { backwards } else { forwards })
}
