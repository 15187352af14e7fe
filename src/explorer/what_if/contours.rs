//! The outlines of where a function of the plane with few values is at most each of them, from few samples.

use crate::explorer::model::free_space::Polygon;
use kurbo::{Point, Rect, Vec2};
use std::collections::BTreeMap;

/// How closely the function is looked at.
#[derive(Clone, Copy)]
pub struct Fineness {
    /// The lattice has so many steps along the longer side.
    pub steps: usize,
    /// At first only every so manyth point of it is sampled, and the others only along an outline.
    pub stride: usize,
    /// How often a step that crosses an outline is halved.
    pub halvings: usize,
}

type Knot = [usize; 2];

struct Lattice<F> {
    function: F,
    origin: Point,
    step: f64,
    /// Its border is never sampled and has the greatest value, so that every outline closes.
    counts: [usize; 2],
    /// Each with whether it has been sampled, or else copied from a neighbour.
    values: Vec<(usize, bool)>,
}

/// For each value below `greatest` that the function takes, ascending: closed outlines, holes wound the other way.
pub fn trace(
    area: Rect,
    fineness: Fineness,
    greatest: usize,
    function: impl FnMut(Point) -> usize,
) -> Vec<(usize, Vec<Polygon>)> {
    let step = area.size().max_side() / fineness.steps as f64;
    let counts = [area.width(), area.height()].map(|length| (length / step).ceil() as usize + 3);
    let values = vec![(greatest, true); counts[0] * counts[1]];
    let mut lattice = Lattice { function, origin: area.origin() - Vec2::new(step, step), step, counts, values };
    lattice.sketch(fineness.stride);
    lattice.follow_outlines();
    let mut taken: Vec<usize> = Vec::new();
    for &(value, _) in &lattice.values {
        if let Err(index) = taken.binary_search(&value) {
            taken.insert(index, value);
        }
    }
    taken
        .into_iter()
        .filter(|&value| value < greatest)
        .map(|value| (value, lattice.outlines(value, fineness.halvings)))
        .collect()
}

fn corners([i, j]: Knot) -> [Knot; 4] {
    [[i, j], [i + 1, j], [i + 1, j + 1], [i, j + 1]]
}

impl<F: FnMut(Point) -> usize> Lattice<F> {
    fn index(&self, [i, j]: Knot) -> usize {
        j * self.counts[0] + i
    }

    fn at(&self, [i, j]: Knot) -> Point {
        self.origin + Vec2::new(i as f64, j as f64) * self.step
    }

    fn value(&self, node: Knot) -> usize {
        self.values[self.index(node)].0
    }

    fn squares(&self) -> impl Iterator<Item = Knot> + use<F> {
        let [n, m] = self.counts;
        (0..m - 1).flat_map(move |j| (0..n - 1).map(move |i| [i, j]))
    }

    fn sample(&mut self, node: Knot) {
        let (index, at) = (self.index(node), self.at(node));
        self.values[index] = ((self.function)(at), true);
    }

    fn sketch(&mut self, stride: usize) {
        let inner = self.squares().filter(|node| !node.contains(&0));
        for node in inner {
            let sampled = node.map(|index| index - (index - 1) % stride);
            if node == sampled {
                self.sample(node);
            } else {
                let index = self.index(node);
                self.values[index] = (self.value(sampled), false);
            }
        }
    }

    /// Samples until no square has different corners of which one is a copy.
    fn follow_outlines(&mut self) {
        let mut waiting: Vec<Knot> = self.squares().collect();
        while let Some(square) = waiting.pop() {
            if corners(square).iter().all(|&corner| self.value(corner) == self.value(square)) {
                continue;
            }
            for corner @ [i, j] in corners(square) {
                if !self.values[self.index(corner)].1 {
                    self.sample(corner);
                    waiting.extend(corners([i - 1, j - 1]));
                }
            }
        }
    }

    /// Marching squares. An outline goes from side to side of the squares, and a side is its inner and its outer node.
    fn outlines(&mut self, level: usize, halvings: usize) -> Vec<Polygon> {
        let mut next: BTreeMap<[Knot; 2], [Knot; 2]> = BTreeMap::new();
        for square in self.squares() {
            let corner = |index: usize| corners(square)[index % 4];
            let is_inside = |index: usize| self.value(corner(index)) <= level;
            for out in (0..4).filter(|&index| is_inside(index) && !is_inside(index + 1)) {
                if let Some(back) = (out + 1..out + 4).find(|&index| is_inside(index + 1)) {
                    next.insert([corner(out), corner(out + 1)], [corner(back + 1), corner(back)]);
                }
            }
        }
        let mut outlines = Vec::new();
        while let Some((&first, _)) = next.first_key_value() {
            let sides: Vec<_> = std::iter::successors(Some(first), |side| next.remove(side)).skip(1).collect();
            outlines.push(sides.into_iter().map(|side| self.crossing(side, level, halvings)).collect());
        }
        outlines
    }

    fn crossing(&mut self, side: [Knot; 2], level: usize, halvings: usize) -> Point {
        let [mut inside, mut outside] = side.map(|node| self.at(node));
        for _ in 0..halvings {
            let middle = inside.midpoint(outside);
            if (self.function)(middle) <= level {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        inside.midpoint(outside)
    }
}
