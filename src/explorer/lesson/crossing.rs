//! One cell, in which the reader drags the red that comes in and sees what goes out.

use super::exercise::FIRST_CELL;
use crate::diagram::Place;
use crate::explorer::Explorer;
use crate::explorer::drawing::cell::{Crossing, plan};
use crate::explorer::drawing::figure::Figure;
use crate::explorer::drawing::paths::discs;
use crate::explorer::drawing::shape::{Pen, Text};
use crate::explorer::input::Surface;
use crate::explorer::model::document::point;
use crate::explorer::model::free_space::Gauge;
use crate::explorer::model::position::Position;
use crate::solver::Side;
use kurbo::{Point, Vec2};

/// Each pair has the bottom side first, and then the left one.
pub struct Inflow {
    pub is_on: [bool; 2],
    /// Where red starts, as far as the side is free there.
    starts: [f64; 2],
}

impl Default for Inflow {
    fn default() -> Self {
        Self { is_on: [false, true], starts: [0.0; 2] }
    }
}

impl Explorer {
    fn free_side(&self, side: Place) -> Option<[f64; 2]> {
        let gauge = Gauge::new(self.document.curves(), self.document.epsilon);
        gauge.cell(self.document.curves(), side).free_interval(gauge.radius)
    }

    pub(in crate::explorer) fn crossing(&self) -> Crossing {
        let inflow = &self.lesson.inflow;
        let entries = Side::BOTH.map(|side| {
            let [from, to] = self.free_side(FIRST_CELL.entry(side)).filter(|_| inflow.is_on[side as usize])?;
            Some([inflow.starts[side as usize].min(to - 0.03).max(from), to])
        });
        let exits = Side::BOTH.map(|side| {
            let [from, to] = self.free_side(FIRST_CELL.exit(side, self.document.rules()))?;
            let [opposite, neighbouring] = side.first(entries);
            let least = neighbouring.map(|_| 0.0).or(opposite.map(|[start, _]| start))?;
            (least <= to).then_some([from.max(least), to])
        });
        Crossing { cell: FIRST_CELL, entries, exits }
    }

    /// The side that is nearer the pointer gets the drag.
    pub(super) fn drag_inflow(&mut self, at: Point) {
        let [s, t] = plan(self.size(Surface::Exercise), self.type_scale()).position(at);
        let [from_below, from_left] = self.lesson.inflow.is_on;
        let side = if from_below && (t < s || !from_left) { Side::X } else { Side::Y };
        self.lesson.inflow.starts[side as usize] = [s, t][side as usize];
    }

    /// `direction` is an arrow key's. Up and down move the red on the left side, and the others that on the bottom.
    pub(super) fn nudge_inflow(&mut self, direction: Vec2) {
        let (side, by) = if direction.x == 0.0 { (Side::Y, -direction.y) } else { (Side::X, direction.x) };
        if let Some([start, _]) = self.crossing().entries[side as usize] {
            self.lesson.inflow.starts[side as usize] = start + 0.05 * by;
        }
    }

    /// The walkers where the incoming red starts, or else where the dog has got to in sweeping the cell.
    pub(in crate::explorer) fn exercise_walkers(&self) -> Option<[Position; 2]> {
        let fractions = match self.is_crossing().then(|| self.crossing().entries) {
            Some([_, Some([start, _])]) => [0.0, start],
            Some([Some([start, _]), None]) => [start, 0.0],
            None if self.has_exercise_canvas() && self.lesson.stage == 0 => [0.0, self.lesson.swept],
            Some([None, None]) | None => return None,
        };
        Some(self.document.walkers(FIRST_CELL, fractions))
    }
}

pub fn draw(figure: &mut Figure, explorer: &Explorer) {
    let (crossing, plan, palette) = (explorer.crossing(), plan(figure.size, figure.scale), figure.palette);
    crossing.draw(figure, &explorer.document);
    for side in Side::BOTH {
        let Some([start, _]) = crossing.entries[side as usize] else { continue };
        let at = plan.at(point(side.first([start, 0.0])));
        figure.outlined(discs([at], 9.0 * figure.scale), palette.paper, Pen::new(palette.reachable, 3.5));
        let words = Text::new("drag me", palette.ink, 13.0).bold();
        figure.label(words, at, 14.0, [Vec2::new(1.0, -0.8), Vec2::new(1.0, 0.8)]);
    }
}
