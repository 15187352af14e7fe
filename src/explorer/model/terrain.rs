//! The cells of one choice of kept vertices. They fit together into one surface, on which its routes run.

use crate::diagram::Place;
use crate::solver::Rules;

pub struct Terrain {
    pub kept: [Vec<usize>; 2],
    /// What has been spent on each curve before each kept vertex.
    heights: [Vec<usize>; 2],
}

impl Terrain {
    pub fn new(kept: [Vec<usize>; 2], rules: Rules) -> Self {
        let heights = kept.each_ref().map(|kept| {
            let later = kept.windows(2).scan(kept[0], |height, pair| {
                *height += rules.lift(pair[0], pair[1]);
                Some(*height)
            });
            std::iter::once(kept[0]).chain(later).collect()
        });
        Self { kept, heights }
    }

    /// The cell at a position along the kept curves, and the fractions of its edges.
    pub fn locate(&self, position: [f64; 2]) -> (Place, [f64; 2]) {
        let [u, v] = [0, 1].map(|side| (position[side] as usize).min(self.kept[side].len().saturating_sub(2)));
        let next = |side: usize, index: usize| (index + 1).min(self.kept[side].len() - 1);
        let place = self.place([[u, next(0, u)], [v, next(1, v)]]);
        (place, [position[0] - u as f64, position[1] - v as f64])
    }

    /// The place between two kept vertices of X and two of Y, by their numbers among the kept. Each pair may be equal.
    pub fn place(&self, [[u, next_u], [v, next_v]]: [[usize; 2]; 2]) -> Place {
        let [x, y] = &self.kept;
        Place { i: x[u], j: y[v], a: x[next_u], b: y[next_v], h: self.heights[0][u] + self.heights[1][v] }
    }

    /// The position along the kept curves above a point of the floor, or the nearest there is.
    pub fn above(&self, floor: [f64; 2]) -> [f64; 2] {
        [0, 1].map(|side| {
            let kept = &self.kept[side];
            let index = kept.partition_point(|&vertex| vertex as f64 <= floor[side]).max(1) - 1;
            let fraction = kept
                .get(index + 1)
                .map_or(0.0, |next| (floor[side] - kept[index] as f64) / (next - kept[index]) as f64);
            index as f64 + fraction.max(0.0)
        })
    }

    /// The position of its far corner.
    pub fn end(&self) -> [f64; 2] {
        self.kept.each_ref().map(|kept| (kept.len() - 1) as f64)
    }

    pub fn cells(&self) -> impl Iterator<Item = Place> {
        let [n, m] = self.kept.each_ref().map(|kept| kept.len() - 1);
        (0..n).flat_map(move |u| (0..m).map(move |v| self.locate([u as f64, v as f64]).0))
    }
}
