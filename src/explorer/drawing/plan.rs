//! A classical diagram, flat on a canvas. Positions are index + fraction along its two curves.

use super::figure::Figure;
use super::paths::{polygons, segments};
use super::shape::{Pen, Text};
use crate::explorer::model::document::{Document, point};
use crate::explorer::model::free_space::Polygon;
use crate::explorer::model::ticks::round_step;
use crate::solver::Side;
use kurbo::{BezPath, Point, Rect, Shape, Vec2};

#[derive(Clone, Copy)]
pub struct Plan {
    pub area: Rect,
    /// How many vertices its curves have.
    pub counts: [usize; 2],
}

impl Plan {
    pub fn cells(self) -> [f64; 2] {
        self.counts.map(|count| (count - 1).max(1) as f64)
    }

    pub fn at(self, position: Point) -> Point {
        let [n, m] = self.cells();
        Point::new(
            self.area.x0 + position.x / n * self.area.width(),
            self.area.y1 - position.y / m * self.area.height(),
        )
    }

    /// The position at a pixel, which may be outside.
    pub fn position(self, at: Point) -> [f64; 2] {
        let [n, m] = self.cells();
        [n * (at.x - self.area.x0) / self.area.width(), m * (self.area.y1 - at.y) / self.area.height()]
    }

    pub fn path(self, regions: &[Polygon]) -> BezPath {
        polygons(regions.iter().map(|region| region.iter().map(|&position| self.at(position))))
    }

    /// The cells' lines, and the vertices' names. `vertex` turns an index into one of the document.
    pub fn frame(self, figure: &mut Figure, document: &Document, vertex: impl Fn(Side, usize) -> usize) {
        for (side, length, outwards) in
            [(Side::X, self.area.width(), Vec2::new(0.0, 1.0)), (Side::Y, self.area.height(), Vec2::new(-1.0, 0.0))]
        {
            let ([own, other], count) = (side.first(self.cells()), self.counts[side as usize]);
            let line = |index: usize| [0.0, other].map(|across| self.at(point(side.first([index as f64, across]))));
            if length / own >= 6.0 {
                figure.stroke(
                    segments((0..count).map(line), self.area),
                    Pen::new(figure.palette.cell_line.faded(0.7), 0.8),
                );
            }
            let room = if side == Side::X && own > 9.0 { 40.0 } else { 17.0 } * figure.scale;
            let colour = figure.palette.tracks[document.track_index(side)];
            for index in (0..count).step_by(round_step((room * own / length).max(1.0)) as usize) {
                let name = Text::new(document.vertex_name(side, vertex(side, index)), colour, 13.0);
                let along = (line(1)[0] - line(0)[0]).normalize();
                figure.label(name, line(index)[0], 6.0, [outwards, outwards + 0.5 * along]);
            }
        }
        figure.stroke(self.area.to_path(0.1), Pen::new(figure.palette.cell_line, 1.0));
    }
}
