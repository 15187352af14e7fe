//! How vertices and places are written.

use super::times::{day_and_time, time_of_day};
use crate::diagram::Place;
use crate::error::spelled;
use crate::explorer::model::document::Document;
use crate::formats::Time;
use crate::prepare::Kind;
use crate::solver::Side;

/// By track.
pub const CURVE_NAMES: [char; 3] = ['X', 'Y', 'Z'];
pub const CURVE_CLASSES: [&str; 3] = ["x", "y", "z"];
pub const VERTEX_LETTERS: [char; 3] = ['p', 'q', 'r'];
pub const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];

/// The name of the vertex that has this number in its source.
pub fn numbered(track: usize, number: usize) -> String {
    let digits = number.to_string();
    std::iter::once(VERTEX_LETTERS[track])
        .chain(digits.bytes().map(|digit| SUBSCRIPTS[usize::from(digit - b'0')]))
        .collect()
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
    /// A vertex keeps its name, whatever the steps do to the curve.
    pub fn vertex_of(&self, track: usize, index: usize) -> String {
        numbered(track, self.tracks[track].number(index))
    }

    /// "q₂", "q₂, q₃", "q₂…q₇".
    pub fn vertices_from(&self, track: usize, indices: std::ops::Range<usize>) -> String {
        let [first, last] = [indices.start, indices.end - 1].map(|index| self.vertex_of(track, index));
        match indices.len() {
            1 => first,
            2 => format!("{first}, {last}"),
            _ => format!("{first}…{last}"),
        }
    }

    /// What a coordinate is called.
    pub fn axis_name(&self, axis: usize) -> &str {
        let has_times = || self.tracks[0].source.has_own_times();
        match (self.columns.names[axis].as_str(), self.kind) {
            ("", _) if self.origin.is_some() => ["east", "north", "height"][axis],
            ("", Kind::Series) if axis == 0 => {
                if has_times() {
                    "time"
                } else {
                    "reading"
                }
            }
            ("", Kind::Series) => "value",
            ("", _) => ["x", "y", "z"][axis],
            (name, _) => name,
        }
    }

    /// Where the walkers are, anywhere in a place.
    pub fn walkers_in(&self, place: Place) -> String {
        let [x, y] = Side::BOTH.map(|side| {
            let (ends @ [from, to], curve) = (place.ends(side), self.curve_name(side));
            match to - from {
                0 => format!("{curve} stands at {}", self.vertex_name(side, from)),
                1 => format!("{curve} is on {}", self.edge_name(side, ends)),
                _ => {
                    let skipped = self.vertices_from(self.track_index(side), from + 1..to);
                    format!("{curve} is on {} (dropping {skipped})", self.edge_name(side, ends))
                }
            }
        });
        format!("{x} and {y}")
    }

    /// The word for so many vertices that suits where they came from.
    pub fn noun(&self, number: usize) -> &'static str {
        let is_track = self.origin.is_some() || (self.tracks[0].source.has_fixes() && self.columns.names[0].is_empty());
        let words = match self.kind {
            Kind::Series => ["reading", "readings"],
            Kind::Plane | Kind::Space if is_track => ["fix", "fixes"],
            Kind::Plane | Kind::Space => ["vertex", "vertices"],
        };
        words[usize::from(number != 1)]
    }

    pub fn count_of(&self, number: usize) -> String {
        format!("{number} {}", self.noun(number))
    }

    /// When a vertex was recorded.
    pub fn clock(&self, track: usize, index: usize) -> Option<String> {
        self.recorded_at(track, self.tracks[track].number(index))
    }

    /// The same by its number in the source: a time of day, a date where the curve spans days, or a series' own time.
    pub fn recorded_at(&self, track: usize, number: usize) -> Option<String> {
        let source = &self.tracks[track].source;
        if self.kind == Kind::Series && !self.columns.is_clock {
            return source.has_own_times().then(|| spelled(source.points()[number].x));
        }
        let (time, ends) =
            (self.time_of(track, number)?, self.time_of(track, 0).zip(self.time_of(track, source.count() - 1)));
        Some(if ends.is_some_and(|(first, last)| first.days_from(last) >= 1.0) {
            day_and_time(time)
        } else {
            time_of_day(time)
        })
    }

    pub fn time_of(&self, track: usize, number: usize) -> Option<Time> {
        self.tracks[track].source.time(number, &self.columns)
    }

    pub fn vertex_name(&self, side: Side, index: usize) -> String {
        self.vertex_of(self.track_index(side), index)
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
