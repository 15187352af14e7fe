//! How vertices and places are written.

use super::times::time_of_day;
use crate::diagram::Place;
use crate::explorer::model::document::Document;
use crate::solver::Side;

/// By track.
pub const CURVE_NAMES: [char; 3] = ['X', 'Y', 'Z'];
pub const CURVE_CLASSES: [&str; 3] = ["x", "y", "z"];
pub const VERTEX_LETTERS: [char; 3] = ['p', 'q', 'r'];
pub const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];

pub fn vertex_of(track: usize, index: usize) -> String {
    let digits = index.to_string();
    std::iter::once(VERTEX_LETTERS[track])
        .chain(digits.bytes().map(|digit| SUBSCRIPTS[usize::from(digit - b'0')]))
        .collect()
}

/// "q₂", "q₂, q₃", "q₂…q₇".
pub fn vertices_from(track: usize, indices: std::ops::Range<usize>) -> String {
    let [first, last] = [indices.start, indices.end - 1].map(|index| vertex_of(track, index));
    match indices.len() {
        1 => first,
        2 => format!("{first}, {last}"),
        _ => format!("{first}…{last}"),
    }
}

pub fn count(number: usize, one: &str, several: &str) -> String {
    format!("{number} {}", if number == 1 { one } else { several })
}

/// "a", "a and b", "a, b and c".
pub fn listed(mut items: impl ExactSizeIterator<Item = String>) -> String {
    const MOST: usize = 10;
    let total = items.len();
    let mut first: Vec<String> = items.by_ref().take(if total > MOST { MOST - 1 } else { MOST }).collect();
    let last = if total > MOST { Some(format!("{} more", items.len())) } else { first.pop() }.unwrap_or_default();
    if first.is_empty() { last } else { format!("{} and {last}", first.join(", ")) }
}

/// In the paper's notation.
pub fn notation(place: Place) -> String {
    let Place { i, j, a, b, h } = place;
    match (a > i, b > j) {
        (false, false) => format!("P[({i},{j}),{h}]"),
        (true, true) => format!("C[({i},{j}),({a},{b}),{h}]"),
        _ => format!("I[({i},{j}),({a},{b}),{h}]"),
    }
}

impl Document {
    /// Where the walkers are, anywhere in a place.
    pub fn walkers_in(&self, place: Place) -> String {
        let [x, y] = Side::BOTH.map(|side| {
            let (ends @ [from, to], curve) = (place.ends(side), self.curve_name(side));
            match to - from {
                0 => format!("{curve} stands at {}", self.vertex_name(side, from)),
                1 => format!("{curve} is on {}", self.edge_name(side, ends)),
                _ => {
                    let skipped = vertices_from(self.track_index(side), from + 1..to);
                    format!("{curve} is on {} (dropping {skipped})", self.edge_name(side, ends))
                }
            }
        });
        format!("{x} and {y}")
    }

    /// So many vertices, in the word that suits where they came from.
    pub fn count_of(&self, number: usize) -> String {
        if self.tracks[0].has_fixes() || self.origin.is_some() {
            count(number, "fix", "fixes")
        } else {
            count(number, "vertex", "vertices")
        }
    }

    /// When a vertex was recorded.
    pub fn clock(&self, track: usize, index: usize) -> Option<String> {
        Some(time_of_day(self.tracks[track].fix(index)?.time?))
    }

    pub fn vertex_name(&self, side: Side, index: usize) -> String {
        vertex_of(self.track_index(side), index)
    }

    pub fn edge_name(&self, side: Side, [from, to]: [usize; 2]) -> String {
        format!(
            "the {} {}{}",
            if to > from + 1 { "shortcut" } else { "edge" },
            self.vertex_name(side, from),
            self.vertex_name(side, to)
        )
    }

    pub fn curve_name(&self, side: Side) -> &'static str {
        match side {
            Side::X => "X",
            Side::Y if self.simplify => "X simplified",
            Side::Y => "Y",
        }
    }

    /// So much of what k counts.
    pub fn spent(&self, amount: usize) -> String {
        if self.rules().counts_shortcuts {
            count(amount, "shortcut", "shortcuts")
        } else {
            count(amount, "dropped vertex", "dropped vertices")
        }
    }
}
