//! Seeded tracks that behave as GPS recordings do: a fix every second, an error that drifts, stops, and bad fixes.

use kurbo::{Point, Vec2};
use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};
use std::f64::consts::TAU;

pub type Vertex = [f64; 2];

/// In metres. A third of an hour's walk keeps the tests quick.
const LENGTH: f64 = 1500.0;

fn point([x, y]: Vertex) -> Point {
    Point::new(x, y)
}

pub struct Recorder(TestRng);

impl Recorder {
    pub fn new(seed: u8) -> Self {
        Self(TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32]))
    }

    pub fn uniform(&mut self) -> f64 {
        self.0.random()
    }

    pub fn normal(&mut self) -> f64 {
        (0..12).map(|_| self.uniform()).sum::<f64>() - 6.0
    }

    pub fn streets(&mut self) -> Vec<Vertex> {
        let (mut corners, mut heading, mut done) = (vec![[0.0; 2]], 0.0, 0.0);
        while done < LENGTH {
            let step = 40.0 + 100.0 * self.uniform();
            let next = point(corners[corners.len() - 1]) + Vec2::from_angle(heading) * step;
            corners.push([next.x, next.y]);
            heading += 0.6 * self.normal();
            done += step;
        }
        corners
    }

    /// Bad fixes are 80 to 200 m off, each in its own part of the track.
    pub fn record(&mut self, path: &[Vertex], speed: f64, bad_fixes: usize) -> Vec<Vertex> {
        let (mut fixes, mut drift, mut along) = (Vec::new(), Vec2::ZERO, 0.0);
        for edge in path.windows(2) {
            let (from, to) = (point(edge[0]), point(edge[1]));
            while along < from.distance(to) {
                for _ in 0..if self.uniform() < 1.0 / 500.0 { 60 } else { 1 } {
                    drift = 0.97 * drift + 0.7 * Vec2::new(self.normal(), self.normal());
                    fixes.push(from.lerp(to, along / from.distance(to)) + drift);
                }
                along += speed * (0.8 + 0.4 * self.uniform());
            }
            along -= from.distance(to);
        }
        for part in 0..bad_fixes {
            let index = ((part as f64 + self.uniform()) / bad_fixes as f64 * fixes.len() as f64) as usize;
            let error = Vec2::from_angle(TAU * self.uniform()) * (80.0 + 120.0 * self.uniform());
            fixes[index] += error;
        }
        fixes.into_iter().map(|at| [at.x, at.y]).collect()
    }

    /// One path, recorded at two speeds.
    pub fn twice(&mut self, path: &[Vertex], bad_fixes: usize) -> [Vec<Vertex>; 2] {
        [1.4, 1.6].map(|speed| self.record(path, speed, bad_fixes))
    }
}

pub fn laps(count: usize) -> Vec<Vertex> {
    let corner = |index: usize| Vec2::from_angle(index as f64 * TAU / 32.0);
    (0..=32 * count).map(corner).map(|at| [80.0 * at.x, 45.0 * at.y]).collect()
}

/// Two recordings of one path, with so many bad fixes on each.
pub fn recorded_twice(seed: u8, bad_fixes: usize) -> [Vec<Vertex>; 2] {
    let mut recorder = Recorder::new(seed);
    let path = recorder.streets();
    recorder.twice(&path, bad_fixes)
}
