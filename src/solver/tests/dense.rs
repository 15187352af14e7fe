//! Short curves with all that makes recordings hard: many vertices within ε of each other, stops, laps, bursts of bad
//! fixes, reversed stretches, far-off fixes that both curves share, and on a grid, ties. They are on a line, in the plane
//! or in space.

use crate::geometry::{Point, ROUNDING_MARGIN};
use proptest::prelude::*;

/// The coordinates that a pair does not use are 0.
pub type Vertex = [f64; 3];

impl Point for Vertex {
    fn distance_squared(self, other: Self) -> f64 {
        let [x, y, z] = [self[0] - other[0], self[1] - other[1], self[2] - other[2]];
        x * x + y * y + z * z
    }

    /// With the roundings of the solver's own points, in fewer steps.
    fn dot_and_cross_squared(self, start: Self, end: Self) -> (f64, f64) {
        let [e, w] = [end, self].map(|to| [to[0] - start[0], to[1] - start[1], to[2] - start[2]]);
        let minor = |v: usize, u: usize| (e[v] * w[u] - e[u] * w[v]).powi(2);
        (e[0] * w[0] + e[1] * w[1] + e[2] * w[2], minor(0, 1) + minor(0, 2) + minor(1, 2))
    }
}

/// One step of the grid. A far-off fix then has the size to which the solver scales its input. On smaller curves, the
/// margin for rounding would switch off the rules that are to be tested.
pub const UNIT: f64 = ROUNDING_MARGIN * (1 << 18) as f64;

/// The whole numbers of units on either side of a length.
pub fn whole_around(length: f64) -> [f64; 2] {
    [(length / UNIT).floor() * UNIT, (length / UNIT).ceil() * UNIT]
}

const FAR_OFF: Vertex = [-5.6e6, -7e5, 3e5];

#[derive(Clone, Copy, Debug)]
struct Ground {
    /// In radians a unit of length. The larger values make laps.
    curvature: f64,
    noise: f64,
    /// One vertex in so many starts a mishap.
    calm: u32,
    on_grid: bool,
    dimension: usize,
}

/// Two walks on one path, which are about `steps` vertices long.
pub fn pair(steps: usize) -> impl Strategy<Value = [Vec<Vertex>; 2]> {
    let choice = |values: &[f64]| prop::sample::select(values.to_vec());
    let ground = (
        choice(&[0.01, 0.05, 0.15, 0.4]),
        choice(&[0.0, 0.5, 1.0, 3.0]),
        8..50_u32,
        any::<bool>(),
        prop::sample::select(vec![1, 2, 2, 3]),
    );
    let ground = ground.prop_map(|(curvature, noise, calm, on_grid, dimension)| Ground {
        curvature,
        noise,
        calm,
        on_grid,
        dimension,
    });
    (ground, choice(&[0.7, 1.0, 1.0, 1.3, 6.0]), any::<bool>()).prop_perturb(
        move |(ground, speed, swap), mut random| {
            let mut uniform = || random.random::<f64>();
            let [x, y] = [1.0, speed].map(|speed| walk(ground, steps as f64 * 0.75, speed, &mut uniform));
            if swap { [y, x] } else { [x, y] }
        },
    )
}

fn walk(ground: Ground, length: f64, speed: f64, uniform: &mut impl FnMut() -> f64) -> Vec<Vertex> {
    let (mut curve, mut along, mut drift) = (Vec::new(), 0.0, [0.0; 3]);
    let (mut pace, mut astray, mut mishap_left) = (speed, [0.0; 3], 0);
    while along < length && curve.len() < 3 * length as usize {
        if mishap_left > 0 {
            mishap_left -= 1;
        } else {
            (pace, astray) = (speed, [0.0; 3]);
            let duration = (8.0 * uniform()) as u32;
            match (6.0 * f64::from(ground.calm) * uniform()) as u32 {
                0 => (pace, mishap_left) = (0.0, 2 * duration),
                1 => (pace, mishap_left) = (-speed, duration),
                2 => {
                    (astray, mishap_left) =
                        ([uniform(), uniform(), uniform()].map(|share| 24.0 * share - 12.0), duration / 2)
                }
                3 | 4 => astray = [uniform(), uniform(), uniform()].map(|share| 40.0 * share - 20.0),
                5 if duration < 4 => curve.push(FAR_OFF),
                _ => {}
            }
        }
        drift = drift.map(|error| 0.8 * error + ground.noise * (uniform() - 0.5));
        let (sine, cosine) = (along * ground.curvature).sin_cos();
        let on_path = [sine, 1.0 - cosine, sine * cosine].map(|coordinate| coordinate / ground.curvature);
        let fix = [0, 1, 2].map(|axis| on_path[axis] + drift[axis] + astray[axis]);
        curve.push(if ground.on_grid { fix.map(f64::round) } else { fix });
        along += pace * (0.8 + 0.4 * uniform());
    }
    curve
        .into_iter()
        .map(|fix| [0, 1, 2].map(|axis| if axis < ground.dimension { fix[axis] * UNIT } else { 0.0 }))
        .collect()
}

/// How many coordinates a pair uses.
pub fn dimension(curves: &[Vec<Vertex>; 2]) -> usize {
    (1..3).rfind(|&axis| curves.iter().flatten().any(|vertex| vertex[axis] != 0.0)).unwrap_or(0) + 1
}

/// Moves some vertices of one curve by so many units, in the pair's own dimension.
pub fn displace(curves: &mut [Vec<Vertex>; 2], side: usize, vertices: std::ops::Range<usize>, by: [i32; 3]) {
    let dimension = dimension(curves);
    for vertex in curves[side].iter_mut().take(vertices.end).skip(vertices.start) {
        (0..dimension).for_each(|axis| vertex[axis] += f64::from(by[axis]) * UNIT);
    }
}
