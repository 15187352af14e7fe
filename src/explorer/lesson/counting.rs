//! How many cells there are, built up one factor at a time from the cells that start at one corner.

use crate::diagram::Place;
use crate::explorer::Explorer;
use crate::explorer::html::{Node, Page};
use crate::explorer::model::lesson::Exercise;

/// The corner, at p₀ and q₀.
const FIRST: Place = Place { i: 0, j: 0, a: 1, b: 1, h: 0 };

impl Explorer {
    /// Those that the present question is about.
    pub(in crate::explorer) fn counted_cells(&self) -> Vec<Place> {
        let cell = |by: usize| match self.lesson.stage {
            0 => FIRST,
            1 => Place { a: FIRST.a + by, ..FIRST },
            2 => Place { b: FIRST.b + by, ..FIRST },
            _ => Place { h: by, ..FIRST },
        };
        let count = if self.exercise() == Some(Exercise::Counting) { self.document.k + 1 } else { 0 };
        (0..count).map(cell).filter(|&cell| self.document.contains(cell)).collect()
    }
}

/// The ways to pick a height and the drops on each curve that add up to at most k.
fn cells_at_a_corner(k: usize) -> usize {
    (k + 1) * (k + 2) * (k + 3) / 6
}

pub fn bind(page: &mut Page) {
    let row = |k: usize| {
        let growth = cells_at_a_corner(k) as f64 / cells_at_a_corner(k / 2) as f64;
        let cells = format!("{} cells, {growth:.1} × that for {}", cells_at_a_corner(k), k / 2);
        Node::of("div", [Node::text("dt", format!("k = {k}")), Node::text("dd", cells)])
    };
    page.children("#census", [20, 40, 80].map(row));
}
