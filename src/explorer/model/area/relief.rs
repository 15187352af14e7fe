//! How high the cells of one choice of kept vertices lie above each point of the floor.

use crate::solver::Rules;
use serde::{Deserialize, Serialize};

/// For X and for Y, the folds: the positions where a ramp begins or ends, each with what has been spent on that curve.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Relief([Vec<[f64; 2]>; 2]);

impl Relief {
    pub fn new(kept: &[Vec<usize>; 2], rules: Rules) -> Self {
        Self(kept.each_ref().map(|kept| {
            let mut folds = vec![[kept[0] as f64; 2]];
            for pair in kept.windows(2).filter(|pair| pair[1] > pair[0] + 1) {
                let height = folds[folds.len() - 1][1];
                folds.push([pair[0] as f64, height]);
                folds.push([pair[1] as f64, height + rules.lift(pair[0], pair[1]) as f64]);
            }
            folds.dedup();
            folds
        }))
    }

    pub fn folds(&self) -> [Vec<f64>; 2] {
        self.0.each_ref().map(|folds| folds.iter().map(|fold| fold[0]).collect())
    }

    /// What has been spent on one curve up to a position, and whether that lies on a shortcut.
    fn on_side(&self, side: usize, position: f64) -> (f64, bool) {
        let folds = &self.0[side];
        let after = folds.partition_point(|fold| fold[0] <= position).max(1);
        let [from, low] = folds[after - 1];
        match folds.get(after) {
            Some(&[to, high]) if high > low && position >= from => {
                (low + (high - low) * (position - from) / (to - from), true)
            }
            _ => (low, false),
        }
    }

    pub fn height(&self, [i, j]: [f64; 2]) -> f64 {
        self.on_side(0, i).0 + self.on_side(1, j).0
    }

    /// Whether it rises along X, and whether along Y.
    pub fn rises(&self, positions: [f64; 2]) -> [bool; 2] {
        [0, 1].map(|side| self.on_side(side, positions[side]).1)
    }
}
