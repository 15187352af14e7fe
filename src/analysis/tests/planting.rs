//! Two recordings of one thing, with known reasons to differ.

use super::recorder::{Recorder, laps};
use crate::prepare::{Bounds, Kind, Vertex};
use crate::solver::Side;
use std::f64::consts::TAU;

pub type Curves = [Vec<Vertex>; 2];

pub const BAD_FIXES: usize = 4;

#[derive(Clone, Copy, PartialEq)]
pub enum Ground {
    Streets,
    Laps,
    Lap,
    /// A fix every 100 m or so, which cuts corners.
    Bus,
    Series,
}

pub struct Planted {
    pub curves: Curves,
    /// With nothing planted.
    pub clean: Curves,
    /// A cause's name, its curve, and its first and last vertex.
    pub stretches: Vec<(&'static str, Side, [usize; 2])>,
}

fn vertices(track: Vec<[f64; 2]>) -> Vec<Vertex> {
    track.into_iter().map(|[x, y]| Vertex::new(x, y, 0.0)).collect()
}

impl Ground {
    pub fn kind(self) -> Kind {
        if self == Self::Series { Kind::Series } else { Kind::Plane }
    }

    /// By how many vertices the ends of a stretch may be missed.
    pub fn tolerance(self) -> usize {
        if self == Self::Bus { 3 } else { 30 }
    }

    /// What an estimate may add to the noise.
    pub fn slack(self) -> f64 {
        self.reach() / 30.0
    }

    /// How far a planted stretch or fix is off.
    fn reach(self) -> f64 {
        match self {
            Self::Bus => 900.0,
            Self::Streets | Self::Laps | Self::Lap | Self::Series => 150.0,
        }
    }

    fn step(self) -> f64 {
        match self {
            Self::Bus => 100.0,
            Self::Series => 10.0,
            Self::Streets | Self::Laps | Self::Lap => 1.5,
        }
    }

    fn record(self, recorder: &mut Recorder) -> Curves {
        let path = match self {
            Self::Streets => recorder.streets(),
            Self::Bus => recorder.streets().into_iter().map(|corner| corner.map(|part| 8.0 * part)).collect(),
            Self::Laps => laps(4),
            Self::Lap => laps(1).into_iter().map(|corner| corner.map(|part| 3.0 * part)).collect(),
            Self::Series => {
                let phases = [(); 3].map(|()| TAU * recorder.uniform());
                let signal = |share: f64| {
                    (0..3).map(|wave| (share * [13.0, 31.0, 67.0][wave] + phases[wave]).sin() * 20.0).sum::<f64>()
                };
                return [700, 800].map(|count| {
                    let reading =
                        |index: u32| signal(f64::from(index) / f64::from(count - 1)) + 0.5 * recorder.normal();
                    (0..count)
                        .map(reading)
                        .enumerate()
                        .map(|(index, value)| Vertex::new(index as f64, value, 0.0))
                        .collect()
                });
            }
        };
        let mut curves = [0.93, 1.07].map(|pace| vertices(recorder.record(&path, pace * self.step(), 0)));
        if self == Self::Bus {
            // A bus that stands reports once, and each trip gets to the terminus.
            for trip in &mut curves {
                trip.dedup_by(|later, earlier| later.distance(*earlier) < 20.0);
                trip.extend(vertices(path[path.len() - 1..].into()));
            }
        }
        curves
    }

    /// A way from a vertex that leads away from the whole curve, as far as any does.
    fn outwards(self, curve: &[Vertex], from: Vertex) -> Vec<Vertex> {
        let directions =
            (0..16).map(|turn| f64::from(turn) * TAU / 16.0).map(|angle| Vertex::new(angle.cos(), angle.sin(), 0.0));
        let clearance =
            |way: &Vertex| curve.iter().map(|at| at.distance(from + *way * self.reach())).fold(f64::INFINITY, f64::min);
        let way = match self {
            Self::Series => Vertex::Y,
            _ => directions.max_by(|a, b| clearance(a).total_cmp(&clearance(b))).unwrap(),
        };
        (1..=(self.reach() / self.step()) as u32).map(|steps| from + way * self.step() * f64::from(steps)).collect()
    }

    pub fn plant(self, recorder: &mut Recorder, causes: &[&'static str]) -> Planted {
        let clean = self.record(recorder);
        let (mut curves, mut stretches) = (clean.clone(), Vec::new());
        if causes.contains(&"outliers") {
            for part in 0..BAD_FIXES {
                let (curve, share) = (&mut curves[part % 2], 0.1 + 0.23 * part as f64 + 0.05 * recorder.uniform());
                let index = (share * curve.len() as f64) as usize;
                curve[index] = *self.outwards(&clean[0], curve[index]).last().unwrap();
            }
        }
        let [x, y] = &mut curves;
        if causes.contains(&"loop-start") {
            let by = y.len() / 3;
            y.rotate_left(by);
        }
        if causes.contains(&"reversed") {
            y.reverse();
        }
        if causes.contains(&"detour") {
            let at = y.len() / 2;
            let out = self.outwards(&clean[0], y[at]);
            y.splice(at + 1..at + 1, out.iter().chain(out.iter().rev()).copied());
            stretches.push(("detour", Side::Y, [at + 1, at + 2 * out.len()]));
        }
        if causes.contains(&"ends") {
            let out = self.outwards(&clean[0], x[0]);
            x.splice(0..0, out.iter().rev().copied());
            stretches.push(("ends", Side::X, [0, out.len() - 1]));
        }
        let shift = match self {
            Self::Series => Vertex::Y * 0.3 * Bounds::of(x).size().y,
            _ => Vertex::new(0.25, -0.15, 0.0) * self.reach(),
        };
        for at in y.iter_mut() {
            *at = *at / if causes.contains(&"scale") { 0.3048 } else { 1.0 }
                + shift * f64::from(causes.contains(&"offset"));
        }
        if self == Self::Series {
            curves
                .iter_mut()
                .flat_map(|curve| curve.iter_mut().enumerate())
                .for_each(|(index, at)| at.x = index as f64);
        }
        Planted { curves, clean, stretches }
    }
}
