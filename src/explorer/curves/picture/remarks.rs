//! What is said on top of the curves: the user's marks, the bottleneck, and where far-off fixes lie.

use super::Drawing;
use crate::analysis::far_off;
use crate::explorer::drawing::figure::around;
use crate::explorer::drawing::paths::{arrowhead, cut, discs, square};
use crate::explorer::drawing::shape::{Pen, Text};
use crate::explorer::highlight::Highlight;
use crate::explorer::model::ids::VertexId;
use crate::explorer::model::marks::Mark;
use kurbo::{Point, Vec2};

impl Drawing<'_> {
    /// A box says that the user has decided, so a vertex in one has its word beside it.
    pub(super) fn marks(&mut self) {
        let (document, palette, scale) = (&self.explorer.document, self.figure.palette, self.figure.scale);
        if let Some(vertex) = self
            .explorer
            .selected()
            .and_then(Highlight::vertex)
            .filter(|_| document.is_long() && !self.explorer.is_exporting_bare())
        {
            let at = self.mapping.to_screen(document.position(vertex));
            self.figure.stroke(discs([at], 9.0 * scale), Pen::new(palette.tracks[vertex.track], 2.0));
        }
        // A marked stretch has a box at each end.
        let is_outermost = |vertex: VertexId, mark| {
            vertex.index == 0
                || [vertex.previous(), vertex.next()].iter().any(|&other| document.marks.of(other) != Some(mark))
        };
        for (vertex, mark) in document
            .marks
            .iter()
            .filter(|_| document.is_overruled())
            .filter(|&(vertex, mark)| is_outermost(vertex, mark))
            .take(200)
        {
            let (at, colour) = (self.mapping.to_screen(document.position(vertex)), palette.tracks[vertex.track]);
            if !self.figure.bounds().contains(at) {
                continue;
            }
            match mark {
                Mark::Keep => self.figure.fill(discs([at], 5.0 * scale), colour),
                Mark::Drop => self.figure.dropped_signs(&[at], 7.0 * scale, colour),
            }
            self.figure.stroke(square(at, 10.5 * scale), Pen::new(palette.ink, 1.8));
            self.figure.reserve(at, 11.0);
            let word = if mark == Mark::Keep { "must keep" } else { "must drop" };
            self.figure.label(Text::new(word, palette.ink, 12.0).bold(), at, 14.0, around(Vec2::new(1.0, 0.0)));
        }
    }

    pub(super) fn bottleneck(&mut self) {
        let Some(stop) = self.explorer.marked_bottleneck() else { return };
        let [p, q] = stop.walkers.map(|at| self.mapping.to_screen(at));
        self.figure.line([p, q], Pen::new(self.figure.palette.ink, 1.5));
        self.figure.bottleneck_sign(p.midpoint(q), "bottleneck");
    }

    /// An arrow at the edge for each direction in which some lie.
    pub(super) fn far_off_fixes(&mut self) {
        let (document, area) = (&self.explorer.document, self.figure.bounds().inset(-14.0));
        let mut arrows: Vec<(Point, f64, usize)> = Vec::new();
        for (track, curve) in document.visible().iter().enumerate() {
            for index in far_off(curve.points()) {
                let at = self.at(VertexId { track, index });
                let Some([_, edge]) = cut(area.center(), at, area).filter(|_| !area.contains(at)) else { continue };
                match arrows.iter_mut().find(|arrow| arrow.0.distance(edge) < 60.0) {
                    Some((.., count)) => *count += 1,
                    None => arrows.push((edge, at.distance(area.center()) / self.mapping.scale, 1)),
                }
            }
        }
        for (at, distance, count) in arrows {
            let (outwards, ink) = (at - area.center(), self.figure.palette.ink);
            self.figure.fill(arrowhead(at, outwards, 20.0 * self.figure.scale), ink);
            let words = format!("{}, {} off", document.count_of(count), self.explorer.lengths().rough(distance));
            self.figure.label(Text::new(words, ink, 13.0).bold(), at, 13.0, around(-outwards));
        }
    }
}
