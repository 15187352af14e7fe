//! A classical diagram, flat on a canvas. Positions are index + fraction along its two curves.

use super::figure::Figure;
use super::palette::Colour;
use super::paths::{chains, polygons, segments};
use super::ruler::Ruler;
use super::shape::Pen;
use crate::explorer::model::area::{FloorPixels, Outlined};
use crate::explorer::model::document::{Document, point};
use crate::explorer::model::free_space::Polygon;
use crate::explorer::model::stretch::Stretch;
use crate::solver::Side;
use kurbo::{BezPath, Point, Rect, Shape, Vec2};

#[derive(Clone, Copy)]
pub struct Plan<'a> {
    pub area: Rect,
    /// How many vertices its curves have.
    pub counts: [usize; 2],
    pub stretch: &'a Stretch,
}

impl Plan<'_> {
    pub fn cells(self) -> [f64; 2] {
        self.counts.map(|count| (count - 1).max(1) as f64)
    }

    pub fn at(self, position: Point) -> Point {
        let ([n, m], [u, v]) = (self.cells(), self.stretch.places([position.x, position.y]));
        Point::new(self.area.x0 + u / n * self.area.width(), self.area.y1 - v / m * self.area.height())
    }

    /// The position at a pixel, which may be outside.
    pub fn position(self, at: Point) -> [f64; 2] {
        let [n, m] = self.cells();
        self.stretch
            .positions([n * (at.x - self.area.x0) / self.area.width(), m * (self.area.y1 - at.y) / self.area.height()])
    }

    pub fn path(self, regions: &[Polygon]) -> BezPath {
        polygons(regions.iter().map(|region| region.iter().map(|&position| self.at(position))))
    }

    /// An area of long curves. Its outline keeps it in sight where it is thinner than a pixel.
    pub fn paint(self, figure: &mut Figure, area: &Outlined, fill: Colour, edge: Colour) {
        figure.fill(self.path(&area.facets), fill);
        self.draw(figure, &area.outline, Pen::new(edge, 0.8));
    }

    /// The free space of long curves, on a floor of another colour.
    pub fn paint_floor(self, figure: &mut Figure, floor: &FloorPixels, free: Colour, blocked: Colour) {
        self.paint(figure, &floor.free, free, free);
        self.draw(figure, &floor.breaks, Pen::new(blocked, 1.5));
    }

    fn draw(self, figure: &mut Figure, lines: &[[Point; 2]], pen: Pen) {
        figure.stroke(
            chains(&Vec::from_iter(lines.iter().map(|ends| ends.map(|end| self.at(end)))), figure.bounds()),
            pen,
        );
    }

    /// The cells' lines, and the vertices' names. `vertex` turns an index into one of the document.
    pub fn frame(self, figure: &mut Figure, document: &Document, vertex: impl Fn(Side, usize) -> usize) {
        for (side, length, outwards) in
            [(Side::X, self.area.width(), Vec2::new(0.0, 1.0)), (Side::Y, self.area.height(), Vec2::new(-1.0, 0.0))]
        {
            let ([own, other], count) = (side.first(self.cells()), self.counts[side as usize]);
            let line = |index: usize| [0.0, other].map(|across| self.at(point(side.first([index as f64, across]))));
            if length / own >= 6.0 && self.stretch.is_even() {
                figure.stroke(
                    segments((0..count).map(line), self.area),
                    Pen::new(figure.palette.cell_line.faded(0.7), 0.8),
                );
            }
            let ruler = Ruler {
                axis: &self.stretch.0[side as usize],
                window: [0, count - 1],
                step: point(side.first([length / own, 0.0])).to_vec2(),
                outwards,
                colour: figure.palette.tracks[document.track_index(side)],
                size: 13.0,
                leans: false,
            };
            let anchor = |position| Some(self.at(point(side.first([position, 0.0]))));
            ruler.draw(figure, anchor, |index| document.vertex_name(side, vertex(side, index)));
        }
        figure.stroke(self.area.to_path(0.1), Pen::new(figure.palette.cell_line, 1.0));
    }
}
