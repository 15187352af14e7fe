//! The marks that mean the same in every diagram.

use super::figure::{Figure, Symbol};
use super::palette::Colour;
use super::paths::{clip_to, crosses, discs, polygon, segments, square, surround, triangle};
use super::shape::{Pen, Text};
use kurbo::{Point, Vec2};

impl Figure {
    fn shows_at(&mut self, symbol: Symbol, at: Point) {
        self.shows(self.bounds().contains(at).then_some(symbol));
    }

    pub fn start_sign(&mut self, at: Point) {
        self.shows_at(Symbol::Start, at);
        let sign = triangle(at, Vec2::new(0.0, -1.0), 8.0 * self.scale);
        self.outlined(sign, self.palette.ink, Pen::new(self.palette.paper, 1.2));
        self.reserve(at, 6.0);
    }

    pub fn end_sign(&mut self, at: Point) {
        self.shows_at(Symbol::End, at);
        self.outlined(square(at, 5.5 * self.scale), self.palette.ink, Pen::new(self.palette.paper, 1.2));
        self.reserve(at, 6.0);
    }

    /// Where a route can go no further.
    pub fn stuck_sign(&mut self, at: Point) {
        self.shows_at(Symbol::Stuck, at);
        self.stroke(crosses([at], 5.5 * self.scale), Pen::new(self.palette.paper, 6.0));
        self.stroke(crosses([at], 5.5 * self.scale), Pen::new(self.palette.ink, 2.8));
    }

    /// Where the free space is cut: two strokes, as on a broken axis, with room between them to see the cut.
    pub fn break_sign(&mut self, at: Point) {
        self.shows_at(Symbol::Break, at);
        let stroke = |side: f64| [-1.0, 1.0].map(|end| at + Vec2::new(2.6 * side - 3.0 * end, -5.5 * end) * self.scale);
        let path = segments([stroke(-1.0), stroke(1.0)], self.bounds());
        self.stroke(path.clone(), Pen::new(self.palette.paper.faded(0.7), 3.6));
        self.stroke(path, Pen::new(self.palette.ink, 1.8));
        self.reserve(at, 5.0);
    }

    /// Where the two walkers are now.
    pub fn walkers_sign(&mut self, at: Point, radius: f64) {
        self.shows_at(Symbol::Walkers, at);
        self.outlined(discs([at], radius * self.scale), self.palette.paper, Pen::new(self.palette.route, 3.0));
    }

    /// Where the leash is longest.
    pub fn bottleneck_sign(&mut self, at: Point, words: &str) {
        self.shows_at(Symbol::Bottleneck, at);
        let corners =
            [(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)].map(|corner| at + Vec2::from(corner) * 6.5 * self.scale);
        self.outlined(polygon(corners), self.palette.ink, Pen::new(self.palette.paper, 1.2));
        self.reserve(at, 6.0);
        self.callout(Text::new(words, self.palette.ink, 13.0).bold(), at, 10.0, Vec2::new(-0.6, -1.0));
    }

    /// A vertex that is dropped.
    pub fn dropped_signs(&mut self, places: &[Point], radius: f64, colour: Colour) {
        self.shows((!places.is_empty()).then_some(Symbol::Dropped));
        self.outlined(discs(places.iter().copied(), radius), self.palette.paper, Pen::new(colour, 1.5));
        self.stroke(crosses(places.iter().copied(), 0.42 * radius), Pen::new(colour, 1.8));
    }

    /// Two walkers in their curves' colours, and the leash between them.
    pub fn leash_sign(&mut self, walkers: [(Point, Colour); 2], leash: [Point; 2], pen: Pen) {
        self.shows_at(Symbol::Leash, walkers[0].0);
        self.line(leash, pen);
        for (at, colour) in walkers.into_iter().rev() {
            self.outlined(discs([at], 5.5 * self.scale), self.palette.paper, Pen { dash: None, ..pen });
            self.fill(discs([at], 2.8 * self.scale), colour);
        }
    }

    /// The very spot that is pointed at.
    pub fn pointer_sign(&mut self, at: Point) {
        self.outlined(discs([at], 3.5 * self.scale), self.palette.ink, Pen::new(self.palette.paper, 1.0));
    }

    /// Lights up a cell, a side or a point by a band around it, which hides nothing of it.
    pub fn ring(&mut self, corners: &[Point]) {
        let mut visible = corners.to_vec();
        clip_to(&mut visible, self.bounds().inflate(20.0, 20.0));
        let distance = if corners.iter().all(|&corner| corner == corners[0]) { 11.0 } else { 6.0 } * self.scale;
        self.stroke(surround(&visible, distance), Pen::new(self.palette.glow.faded(0.9), 3.5));
        self.stroke(surround(&visible, distance + 2.0 * self.scale), Pen::new(self.palette.ink, 1.0));
    }
}
