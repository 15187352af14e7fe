//! A step in words, such as "Y shifted 30 m west".

use super::names::{CURVE_NAMES, listed, numbered};
use crate::error::spelled;
use crate::explorer::model::document::Document;
use crate::prepare::{Change, Kind, Piece, Vertex};
use crate::solver::Side;

fn name(side: Side) -> char {
    CURVE_NAMES[side as usize]
}

impl Document {
    pub fn describe(&self, change: &Change) -> String {
        match change {
            Change::Reverse(side) => format!("{} reversed", name(*side)),
            Change::Shift(side, by) => format!("{} shifted {}", name(*side), self.displacement(*by)),
            Change::Scale(side, factor) => format!("{} scaled by {}", name(*side), spelled(*factor)),
            Change::ScaleAxis(axis, factor) => format!("{} counted × {}", self.axis_name(*axis), spelled(*factor)),
            Change::StartAt(side, number) => {
                format!("{}’s lap started at {}", name(*side), numbered(*side as usize, *number))
            }
            Change::LeaveOut(pieces) => {
                let of_one = |pieces: &[Piece]| {
                    format!("{} without {}", name(pieces[0].side), listed(pieces.iter().map(|piece| self.piece(piece))))
                };
                Vec::from_iter(pieces.chunk_by(|a, b| a.side == b.side).map(of_one)).join(", and ")
            }
        }
    }

    /// "30 m west and 5 m north", or "by 2 in x".
    pub fn displacement(&self, by: Vertex) -> String {
        let part = |axis: usize| {
            let (size, way) = (
                spelled(by[axis].abs()),
                [["east", "west"], ["north", "south"], ["up", "down"]].map(|ways| ways[usize::from(by[axis] < 0.0)]),
            );
            match self.kind {
                _ if self.origin.is_some() => format!("{size} m {}", way[axis]),
                Kind::Series => format!("{size} {}", way[2]),
                Kind::Plane | Kind::Space => {
                    format!("by {} in {}", spelled(by[axis]).replace('-', "−"), self.axis_name(axis))
                }
            }
        };
        let parts: Vec<String> = self.kind.axes().filter(|&axis| by[axis] != 0.0).map(part).collect();
        if parts.is_empty() { "by nothing".into() } else { listed(parts.into_iter()) }
    }

    /// "its first 120 fixes (up to 08:01:59)", or "416 fixes (q₁₆₀₀ to q₂₀₁₅)".
    pub fn piece(&self, Piece { side, numbers }: &Piece) -> String {
        let track = *side as usize;
        let [from, to] = [numbers.start, numbers.end - 1]
            .map(|number| self.recorded_at(track, number).unwrap_or_else(|| numbered(track, number)));
        let count = self.count_of(numbers.len());
        match numbers.len() {
            1 => format!("{count} ({from})"),
            _ if numbers.start == 0 => format!("its first {count} (up to {to})"),
            _ if numbers.end == self.tracks[track].source.count() => format!("its last {count} (from {from})"),
            _ => format!("{count} ({from} to {to})"),
        }
    }
}
