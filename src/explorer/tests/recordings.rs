//! Seeded curves, as the explorer is given them.

use super::opened;
pub use crate::analysis::tests::recorder::{Recorder, Vertex, laps, recorded_twice};
use crate::explorer::Explorer;

/// As two files, in which the first fix is at eight o'clock.
pub fn opened_as_files(curves: &[Vec<Vertex>; 2], k: usize) -> Explorer {
    let row =
        |(second, [x, y]): (usize, &Vertex)| format!("2024-05-06T08:{:02}:{:02}Z,{x},{y}\n", second / 60, second % 60);
    let [x, y] =
        curves.each_ref().map(|curve| format!("time,x,y\n{}", curve.iter().enumerate().map(row).collect::<String>()));
    let mut explorer = opened(&format!("k={k}"));
    explorer.upload(&[("x.csv", &x), ("y.csv", &y)]);
    explorer
}

/// Two curves of 25 to 40 vertices that wander along each other and now and then leap, as a link.
pub fn wandering_link(seed: u8) -> String {
    let mut random = Recorder::new(seed);
    let [x, y] = [(); 2].map(|()| {
        let count = 25 + (15.0 * random.uniform()) as usize;
        let vertex = |index: usize| {
            let leap = if random.uniform() < 0.06 { 6.0 } else { 0.0 };
            format!(
                "{:.2},{:.2}",
                30.0 * index as f64 / count as f64 + 0.6 * random.normal(),
                0.5 * random.normal() + leap
            )
        };
        (0..count).map(vertex).collect::<Vec<_>>().join(";")
    });
    format!("x={x}&y={y}")
}
