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

/// Red always comes in from the left.
#[derive(Default)]
pub struct Inflow {
    pub from_below: bool,
    /// Where it starts on the bottom and on the left side, as far as those are free there.
    starts: [f64; 2],
}

impl Explorer {
    fn free_side(&self, side: Place) -> Option<[f64; 2]> {
        let gauge = Gauge::new(self.document.curves(), self.document.epsilon);
        gauge.cell(self.document.curves(), side).free_interval(gauge.radius)
    }

    pub(in crate::explorer) fn crossing(&self) -> Crossing {
        let inflow = &self.lesson.inflow;
        let entries = Side::BOTH.map(|side| {
            let [from, to] = self.free_side(FIRST_CELL.entry(side)).filter(|_| side == Side::Y || inflow.from_below)?;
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
        let side = if self.lesson.inflow.from_below && t < s { Side::X } else { Side::Y };
        self.lesson.inflow.starts[side as usize] = [s, t][side as usize];
    }

    pub(super) fn nudge_inflow(&mut self, by: f64) {
        if let Some([start, _]) = self.crossing().entries[Side::Y as usize] {
            self.lesson.inflow.starts[Side::Y as usize] = start + by;
        }
    }

    /// The walkers where the red from the left starts.
    pub(in crate::explorer) fn inflow_walkers(&self) -> Option<[Position; 2]> {
        let [start, _] = self.is_crossing().then(|| self.crossing().entries[Side::Y as usize])??;
        Some(self.document.walkers(FIRST_CELL, [0.0, start]))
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
