//! Finds the shortcuts of a curve that come near a point, without looking at each of them.
//!
//! The vertices are split into blocks of 1, 2, 4, … A shortcut between two blocks stays within the larger block's radius of
//! the one between their middles, so one distance can rule them all out.

use crate::geometry::{Edge, Point, RELATIVE_MARGIN};

/// The shortcuts that are looked for. Whoever is shown one may narrow this.
pub struct Wanted<P> {
    pub near: P,
    pub within: f64,
    /// They skip fewer vertices than this.
    pub skipping_under: usize,
}

/// A run of 2^level vertices, from a multiple of that number on.
#[derive(Clone, Copy)]
struct Block {
    level: usize,
    first: usize,
}

pub struct ShortcutTree<'a, P> {
    curve: &'a [P],
    /// By level, and by block.
    radii: Vec<Vec<f64>>,
}

type Visitor<'v, P> = dyn FnMut([usize; 2], &mut Wanted<P>) + 'v;

impl<'a, P: Point> ShortcutTree<'a, P> {
    pub fn new(curve: &'a [P]) -> Self {
        let radius = |block: &[P]| {
            block.iter().map(|vertex| vertex.distance_squared(block[block.len() / 2])).fold(0.0, f64::max).sqrt()
        };
        let levels = 0..=curve.len().next_power_of_two().ilog2();
        Self { curve, radii: levels.map(|level| curve.chunks(1 << level).map(radius).collect()).collect() }
    }

    /// Shows `visit` the ends of every edge and shortcut that is still wanted when its turn comes.
    pub fn search(&self, wanted: &mut Wanted<P>, visit: &mut Visitor<P>) {
        self.between([Block { level: self.radii.len() - 1, first: 0 }; 2], wanted, visit);
    }

    fn between(&self, blocks @ [from, to]: [Block; 2], wanted: &mut Wanted<P>, visit: &mut Visitor<P>) {
        let ends = blocks.map(|block| self.curve.len().min(block.first + (1 << block.level)));
        let is_empty = to.first >= self.curve.len() || from.first + 1 >= ends[1];
        if is_empty || to.first.saturating_sub(ends[0]) >= wanted.skipping_under {
            return;
        }
        let middles = [0, 1].map(|end| blocks[end].first.midpoint(ends[end]));
        let radii = blocks.map(|block| self.radii[block.level][block.first >> block.level]);
        let gap = Edge::new(self.curve[middles[0]], self.curve[middles[1]]).distance_squared(wanted.near).sqrt();
        if gap > wanted.within + radii[0].max(radii[1]) * (1.0 + RELATIVE_MARGIN) {
            return;
        }
        if gap <= wanted.within && middles[0] < middles[1] && middles[1] - middles[0] - 1 < wanted.skipping_under {
            visit(middles, wanted);
        }
        let halves =
            |Block { level, first }| [first, first + (1 << (level - 1))].map(|first| Block { level: level - 1, first });
        // The larger block is split. The half that is next to the other block comes first, as it skips fewer vertices.
        if from.level > 0 && (to.level == 0 || radii[0] >= radii[1]) {
            halves(from).into_iter().rev().for_each(|half| self.between([half, to], wanted, visit));
        } else if to.level > 0 {
            halves(to).into_iter().for_each(|half| self.between([from, half], wanted, visit));
        }
    }
}
