//! One cell, large and flat, with the red that comes in and the red that goes out.

use super::figure::Figure;
use super::paths::arrowhead;
use super::plan::Plan;
use super::shape::{Pen, Text};
use crate::diagram::Place;
use crate::explorer::model::document::{Document, point};
use crate::explorer::model::free_space::{Gauge, reachable_parts};
use crate::explorer::model::stretch::Stretch;
use crate::solver::Side;
use kurbo::{Point, Rect, Shape, Size, Vec2};

/// The sides along X's edge come first in both pairs. An interval is two fractions of its edge.
pub struct Crossing {
    pub cell: Place,
    pub entries: [Option<[f64; 2]>; 2],
    pub exits: [Option<[f64; 2]>; 2],
}

/// The largest square that leaves room for the words around it.
pub fn plan(size: Size, scale: f64) -> Plan<'static> {
    let room = size - Size::new(if size.width > 300.0 { 150.0 } else { 84.0 }, 58.0) * scale;
    Plan {
        area: Rect::from_center_size(size.to_rect().center(), Size::new(1.0, 1.0) * room.min_side().max(30.0)),
        counts: [2, 2],
        stretch: Stretch::EVEN,
    }
}

impl Crossing {
    pub fn draw(&self, figure: &mut Figure, document: &Document) {
        let (plan, palette, rules) = (plan(figure.size, figure.scale), figure.palette, document.rules());
        let (gauge, cell) = (Gauge::new(document.curves(), document.epsilon), self.cell);
        let free = gauge.cell(document.curves(), cell).free_region(gauge.radius, 128);
        let free_colour = if cell.far_corner(rules).h > cell.h { palette.ramp } else { palette.free };
        figure.fill(plan.area.to_path(0.1), palette.blocked);
        let reached = reachable_parts(&free, self.entries.map(|entry| entry.map(|[from, _]| from)));
        figure.fill(plan.path(&[free]), free_colour);
        figure.fill(plan.path(&reached), palette.reachable.faded(0.2));
        plan.frame(figure, document, |side, end| cell.ends(side)[end]);

        let width = (plan.area.width() / 36.0).clamp(4.5, 8.0);
        for side in Side::BOTH {
            let at = |along: f64, across: f64| plan.at(point(side.first([along, across])));
            let onwards = (at(0.0, 1.0) - at(0.0, 0.0)).normalize();
            let (entry, exit) = (self.entries[side as usize], self.exits[side as usize]);
            let free_side = |place| gauge.cell(document.curves(), place).free_interval(gauge.radius);
            let [free_entry, free_exit] = [cell.entry(side), cell.exit(side, rules)].map(free_side);
            for (free, red, across) in [(free_entry, entry, 0.0), (free_exit, exit, 1.0)] {
                // A free side is drawn as a bar, so that it can be seen where red leaves it out.
                let ends =
                    |interval: Option<[f64; 2]>| interval.into_iter().flatten().map(move |along| at(along, across));
                figure.line(ends(free), Pen::new(palette.cell_line, width + 2.0));
                figure.line(ends(free), Pen::new(free_colour, width));
                figure.line(ends(red), Pen::new(palette.reachable, width));
            }
            if let Some([from, to]) = entry {
                caption(figure, "in", at(from.midpoint(to), 0.0), onwards, -1.0);
            }
            if let Some([from, to]) = exit {
                caption(figure, "out", at(from.midpoint(to), 1.0), onwards, 1.0);
            }
            let is_only_way_in = self.entries[side.other() as usize].is_none();
            if let (Some([start, _]), Some([from, to])) = (entry.filter(|_| is_only_way_in), free_exit)
                && start > from + 1e-6
            {
                figure.line([at(start, 0.0), at(start, 1.0)], Pen::new(palette.ink, 1.6).dotted());
                let behind = at(from.midpoint(to.min(start)), 1.0);
                figure.label(Text::new("cut off", palette.ink, 13.0), behind, 8.0, [onwards, -onwards]);
            }
        }
    }
}

/// An arrow across a side, and a word. `outside` is the sign of the direction in which the cell's outside lies.
fn caption(figure: &mut Figure, word: &str, at: Point, onwards: Vec2, outside: f64) {
    let (red, centre) = (figure.palette.reachable, at + onwards * outside * 13.0 * figure.scale);
    figure.fill(arrowhead(centre, onwards, 13.0 * figure.scale), red);
    figure.reserve(centre, 5.0);
    let directions = [onwards * outside, onwards.turn_90(), -onwards.turn_90()];
    figure.label(Text::new(word, figure.palette.ink, 13.0).bold(), centre, 8.0, directions);
}
