//! The floor: the classical free space diagram, as far as it is in view.

use super::SMALLEST_REACHED_CELL;
use super::modeller::Modeller;
use super::solid::{Floor, Layer, Patch, Segment};
use crate::explorer::Explorer;
use crate::explorer::model::area::{FloorPixels, Viewport};
use crate::explorer::model::document::Document;
use crate::explorer::model::free_space::Gauge;
use kurbo::Point;
use std::cell::RefCell;
use std::rc::Rc;

/// With more, a frame would take too long, and a figure too much of TeX's memory.
const MOST_FACETS: usize = 5_000;

/// The pixels of the floor that was drawn last. Most frames have the same.
#[derive(Default)]
pub struct LastFloor(RefCell<Option<(Document, Viewport, Rc<FloorPixels>)>>);

impl LastFloor {
    fn pixels(&self, document: &Document, viewport: &Viewport) -> Rc<FloorPixels> {
        let mut last = self.0.borrow_mut();
        last.take_if(|last| last.0 != *document || last.1 != *viewport);
        let pixels = || Rc::new(FloorPixels::new(document.curves(), document.epsilon, viewport, MOST_FACETS));
        last.get_or_insert_with(|| (document.clone(), viewport.clone(), pixels())).2.clone()
    }
}

impl Explorer {
    /// The floor of long curves takes no solving, so it follows ε at once, ahead of the answer.
    pub(super) fn floor_document(&self) -> Document {
        let shown = self.shown();
        let is_ahead = shown.is_long() && !self.document.follow;
        Document { epsilon: if is_ahead { self.document.epsilon } else { shown.epsilon }, ..shown.clone() }
    }
}

impl Modeller<'_> {
    /// Between its grid points, a discrete diagram's floor means nothing.
    pub fn has_dots(&self) -> bool {
        self.rules.discrete && self.parts.projector.cell_size() >= SMALLEST_REACHED_CELL
    }

    pub fn floor(&self) -> Floor {
        let (document, projector) = (self.explorer.floor_document(), &self.parts.projector);
        let copied_to = self.explorer.only_height().filter(|&height| height > 0).map(|height| height as f64);
        let viewport = projector.viewport([projector.ground, copied_to.unwrap_or(projector.ground)]);
        let gauge = Gauge::new(document.curves(), document.epsilon);
        Floor {
            samples: gauge.samples(document.curves(), &viewport, Floor::MOST_SAMPLES),
            viewport,
            is_shaded: document.is_long(),
            free: if self.has_dots() { self.palette.blocked } else { self.palette.free },
            sheets: copied_to.map_or_else(|| vec![(projector.ground, 1.0)], |height| vec![(0.0, 0.35), (height, 0.96)]),
        }
    }

    /// The white of a shaded floor, and over it the breaks that are thinner than a pixel.
    pub fn free_space(&self, floor: &Floor) -> Vec<Layer> {
        if !floor.is_shaded || self.has_dots() {
            return Vec::new();
        }
        let pixels = self.explorer.space.last_floor.pixels(&self.explorer.floor_document(), &floor.viewport);
        let (palette, height) = (self.palette, floor.sheets[floor.sheets.len() - 1].0);
        let spot = |at: Point| [at.x, at.y, height];
        let facet =
            |corners: &Vec<Point>| Patch::plain(&Vec::from_iter(corners.iter().copied().map(spot)), palette.free);
        let line = |ends: &[Point; 2], colour, width| Segment { ends: ends.map(spot), colour, width };
        // The outline smooths the edges, and keeps a band that is thinner than a pixel in sight.
        let outline = pixels.free.outline.iter().map(|ends| line(ends, palette.free, 1.0));
        let breaks = pixels.breaks.iter().map(|ends| line(ends, palette.too_far(1.0), 2.0));
        vec![
            Layer::Patches(pixels.free.facets.iter().flat_map(facet).collect()),
            Layer::Lines(outline.chain(breaks).collect()),
        ]
    }
}
