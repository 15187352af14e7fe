//! How many cells there are, built up one factor at a time from the cells that start at one corner.

use super::exercise::FIRST_CELL;
use crate::diagram::Place;
use crate::explorer::Explorer;
use crate::explorer::html::{Node, Page};
use crate::explorer::model::lesson::Exercise;

impl Explorer {
    /// The cells that the present question is about.
    pub(in crate::explorer) fn counted_cells(&self) -> Vec<Place> {
        let cell = |by: usize| match self.lesson.stage {
            0 => FIRST_CELL,
            1 => Place { a: FIRST_CELL.a + by, ..FIRST_CELL },
            2 => Place { b: FIRST_CELL.b + by, ..FIRST_CELL },
            _ => Place { h: by, ..FIRST_CELL },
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
