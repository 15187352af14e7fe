//! Short curves with all that makes recordings hard: many vertices within ε of each other, stops, laps, bursts of bad
//! fixes, reversed stretches, far-off fixes that both curves share, and on a grid, ties.

use crate::geometry::ROUNDING_MARGIN;
use proptest::prelude::*;

pub type Vertex = [f64; 2];

/// One step of the grid. A far-off fix then has the size to which the solver scales its input. On smaller curves, the
/// margin for rounding would switch off the rules that are to be tested.
pub const UNIT: f64 = ROUNDING_MARGIN * (1 << 18) as f64;

/// The whole numbers of units on either side of a length.
pub fn whole_around(length: f64) -> [f64; 2] {
    [(length / UNIT).floor() * UNIT, (length / UNIT).ceil() * UNIT]
}

const FAR_OFF: Vertex = [-7e5, -5.6e6];

#[derive(Clone, Copy, Debug)]
struct Ground {
    /// In radians a unit of length. The larger values make laps.
    curvature: f64,
    noise: f64,
    /// One vertex in so many starts a mishap.
    calm: u32,
    on_grid: bool,
}

/// Two walks on one path, which are about `steps` vertices long.
pub fn pair(steps: usize) -> impl Strategy<Value = [Vec<Vertex>; 2]> {
    let choice = |values: &[f64]| prop::sample::select(values.to_vec());
    let ground = (choice(&[0.01, 0.05, 0.15, 0.4]), choice(&[0.0, 0.5, 1.0, 3.0]), 8..50_u32, any::<bool>());
    let ground = ground.prop_map(|(curvature, noise, calm, on_grid)| Ground { curvature, noise, calm, on_grid });
    (ground, choice(&[0.7, 1.0, 1.0, 1.3, 6.0]), any::<bool>()).prop_perturb(
        move |(ground, speed, swap), mut random| {
            let mut uniform = || random.random::<f64>();
            let [x, y] = [1.0, speed].map(|speed| walk(ground, steps as f64 * 0.75, speed, &mut uniform));
            if swap { [y, x] } else { [x, y] }
        },
    )
}

fn walk(ground: Ground, length: f64, speed: f64, uniform: &mut impl FnMut() -> f64) -> Vec<Vertex> {
    let (mut curve, mut along, mut drift) = (Vec::new(), 0.0, [0.0; 2]);
    let (mut pace, mut astray, mut mishap_left) = (speed, [0.0; 2], 0);
    while along < length && curve.len() < 3 * length as usize {
        if mishap_left > 0 {
            mishap_left -= 1;
        } else {
            (pace, astray) = (speed, [0.0; 2]);
            let duration = (8.0 * uniform()) as u32;
            match (6.0 * f64::from(ground.calm) * uniform()) as u32 {
                0 => (pace, mishap_left) = (0.0, 2 * duration),
                1 => (pace, mishap_left) = (-speed, duration),
                2 => (astray, mishap_left) = ([uniform(), uniform()].map(|share| 24.0 * share - 12.0), duration / 2),
                3 | 4 => astray = [uniform(), uniform()].map(|share| 40.0 * share - 20.0),
                5 if duration < 4 => curve.push(FAR_OFF),
                _ => {}
            }
        }
        drift = drift.map(|error| 0.8 * error + ground.noise * (uniform() - 0.5));
        let (sine, cosine) = (along * ground.curvature).sin_cos();
        let on_path = [sine, 1.0 - cosine].map(|coordinate| coordinate / ground.curvature);
        let fix = [0, 1].map(|axis| on_path[axis] + drift[axis] + astray[axis]);
        curve.push(if ground.on_grid { fix.map(f64::round) } else { fix });
        along += pace * (0.8 + 0.4 * uniform());
    }
    curve.into_iter().map(|fix| fix.map(|coordinate| coordinate * UNIT)).collect()
}
