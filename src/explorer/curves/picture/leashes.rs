//! What is laid under and over the curves: the walkers, whatever is pointed at, and a critical event's geometry.

use super::Drawing;
use crate::diagram::Place;
use crate::explorer::drawing::figure::{Symbol, around};
use crate::explorer::drawing::paths::{discs, segments, thinned};
use crate::explorer::drawing::shape::{Pen, Text};
use crate::explorer::highlight::Highlight;
use crate::explorer::model::contact::Contact;
use crate::explorer::model::lesson::Topic;
use crate::explorer::model::position::Position;
use crate::explorer::model::walk::Stop;
use crate::prepare::Kind;
use crate::solver::{CriticalValue, Side};
use kurbo::{BezPath, Point, Rect, Shape};

impl Drawing<'_> {
    /// The place that the diagram has lit, with the spot in it if there is one.
    fn lit_place(&self) -> Option<(Place, Option<[f64; 2]>)> {
        match self.explorer.highlighted() {
            Some(Highlight::Place { place, at }) => Some((place, Some(at))),
            _ => self.explorer.step_place().map(|place| (place, place.is_point().then_some([0.0; 2]))),
        }
    }

    fn glow(&mut self, ends: [Point; 2]) {
        let glow = self.figure.palette.glow.faded(0.75);
        if ends[0] == ends[1] {
            self.figure.fill(discs([ends[0]], 12.0 * self.figure.scale), glow)
        } else {
            self.figure.line(ends, Pen::new(glow, 11.0))
        }
    }

    /// All that a leash of this length reaches from a point. For a series that is a band: time does not count.
    fn within(&mut self, centre: Point, length: f64) -> BezPath {
        let (radius, outside) = (length * self.mapping.scale, self.figure.bounds().inflate(2.0, 2.0));
        if self.kind() != Kind::Series {
            return discs([centre], radius);
        }
        self.figure.shows([Symbol::Band]);
        Rect::new(outside.x0, centre.y - radius, outside.x1, centre.y + radius).intersect(outside).to_path(0.1)
    }

    fn reach(&mut self, centre: Point, length: f64) {
        let (ink, within) = (self.figure.palette.ink, self.within(centre, length));
        self.figure.outlined(within, ink.faded(0.035), Pen::new(ink.faded(0.35), 1.0));
    }

    pub(super) fn under_the_curves(&mut self) {
        let (explorer, document) = (self.explorer, &self.explorer.document);
        if let Some(walk) = explorer.solved_walk().filter(|_| !explorer.is_stepping() && explorer.teaches(Topic::Walk))
        {
            let rungs = walk.stops.iter().map(|stop| stop.walkers.map(|at| self.mapping.to_screen(at)));
            let rungs = rungs.filter(|[p, q]| p.distance_squared(*q) > 36.0 && self.figure.bounds().contains(*p));
            let rungs = segments(thinned(rungs, 6.0, |[p, q]| p.midpoint(*q)).take(400), self.figure.bounds());
            self.figure.shows((!rungs.is_empty()).then_some(Symbol::Rung));
            self.figure.stroke(
                rungs,
                Pen::new(self.figure.palette.soft.faded(if self.kind() == Kind::Series { 0.45 } else { 0.3 }), 1.0),
            );
        }
        for (side, indices) in
            Side::BOTH.into_iter().zip(explorer.selection().map(|chosen| chosen.vertices).unwrap_or_default())
        {
            let pixels: Vec<Point> = indices.map(|index| self.on(side, index)).collect();
            self.figure
                .line(pixels.iter().copied().chain(pixels.last().copied()), Pen::new(self.figure.palette.glow, 9.0));
        }
        match explorer.highlighted() {
            Some(Highlight::Vertex(id)) => {
                if explorer.region_vertex().is_none() {
                    self.reach(self.at(id), document.epsilon);
                }
                self.glow([self.at(id); 2]);
            }
            Some(Highlight::Edge(edge)) => self.glow([edge.start, edge.end()].map(|end| self.at(end))),
            _ => {}
        }
        if let Some((place, _)) = self.lit_place() {
            Side::BOTH.into_iter().for_each(|side| self.glow(place.ends(side).map(|index| self.on(side, index))));
        }
    }

    pub(super) fn over_the_curves(&mut self) {
        if let Some((place, at)) = self.lit_place() {
            self.place(place, at);
        } else if let Some(walkers) = self.explorer.steered_walkers().or_else(|| self.explorer.exercise_walkers()) {
            self.reach(self.mapping.to_screen(walkers[0]), self.explorer.document.epsilon);
            self.leash(walkers);
        } else if let Some(critical) = self.explorer.shown_critical().filter(|_| !self.explorer.is_walking()) {
            self.event(critical);
        } else if let Some(walk) = self
            .explorer
            .solved_walk()
            .filter(|_| !self.explorer.is_stepping() && self.explorer.region_vertex().is_none())
        {
            let Some(Stop { walkers, time, .. }) = self.explorer.moment(walk) else { return };
            if self.explorer.highlighted().is_none() {
                self.reach(self.mapping.to_screen(walkers[0]), self.explorer.document.epsilon);
            }
            self.leash(walkers);
            if !walk.complete && time >= walk.last().time {
                let words = Text::new("stuck", self.figure.palette.ink, 14.0).bold();
                self.figure.label(
                    words,
                    self.mapping.to_screen(walkers[0]),
                    12.0,
                    around(self.mapping.sight.flat(walkers[1]) - self.mapping.sight.flat(walkers[0])),
                );
            }
        }
    }

    /// Two walkers, and the leash between them with its length. One longer than ε is dotted.
    fn leash(&mut self, walkers: [Position; 2]) {
        let (document, palette) = (&self.explorer.document, self.figure.palette);
        let (length, [p, q]) = (walkers[0].distance(walkers[1]), walkers.map(|at| self.mapping.to_screen(at)));
        let pen = Pen::new(palette.ink, 2.0);
        let [x, y] = Side::BOTH.map(|side| palette.tracks[document.track_index(side)]);
        let pen = if document.spans(length) { pen } else { pen.dotted() };
        let walkers = [(p, x), (q, y)];
        // Between two series only the difference in value is leash.
        let p = if self.kind() == Kind::Series { Point::new(q.x, p.y) } else { p };
        self.figure
            .line([walkers[0].0, p].into_iter().filter(|_| p != walkers[0].0), Pen::new(palette.ink, 1.0).dotted());
        self.figure.leash_sign(walkers, [p, q], pen);
        if p.distance(q) > 16.0 || self.explorer.highlighted().is_some() {
            self.figure.label(
                Text::new(self.explorer.lengths().gap(length), palette.ink, 13.0),
                p.midpoint(q),
                7.0,
                around((q - p).turn_90() * (p.y - q.y).signum()),
            );
        }
    }

    fn shortcut(&mut self, side: Side, [from, to]: [usize; 2]) {
        let (document, palette) = (&self.explorer.document, self.figure.palette);
        let colour = palette.tracks[document.track_index(side)];
        if to > from + 1 {
            self.figure.line([from, to].map(|index| self.on(side, index)), Pen::new(colour, 2.0).dashed());
            let skipped = discs((from + 1..to).map(|index| self.on(side, index)), 10.5 * self.figure.scale);
            self.figure.stroke(skipped, Pen::new(palette.ink, 1.5).dotted());
        }
    }

    fn place(&mut self, place: Place, at: Option<[f64; 2]>) {
        let document = &self.explorer.document;
        Side::BOTH.into_iter().for_each(|side| self.shortcut(side, place.ends(side)));
        // A reachable interval is a stretch of an edge, near a vertex of the other curve.
        if let Some(interval) =
            self.explorer.reachable().and_then(|reach| reach.find(place)).filter(|_| !place.is_point())
        {
            let side = place.edge_on();
            let [from, to] = [interval.from, interval.to]
                .map(|fraction| document.walkers(place, [fraction; 2]).map(|at| self.mapping.to_screen(at)));
            self.reach(from[side.other() as usize], document.epsilon);
            self.figure.line([from[side as usize], to[side as usize]], Pen::new(self.figure.palette.reachable, 4.5));
        }
        if let Some(at) = at {
            if place.is_cell() {
                self.reach(self.mapping.to_screen(document.walkers(place, at)[0]), document.epsilon);
            }
            self.leash(document.walkers(place, at));
        }
    }

    fn event(&mut self, CriticalValue { value, event }: CriticalValue) {
        let document = &self.explorer.document;
        let Contact { edge_on, edge, vertices, fraction } = Contact::of(document, event);
        let [start, end] = edge.map(|index| self.on(edge_on, index));
        let centres: Vec<Point> = vertices.iter().map(|&index| self.on(edge_on.other(), index)).collect();
        let (contact, first) = (start.lerp(end, fraction), centres[0]);
        let ink = self.figure.palette.ink;
        self.shortcut(edge_on, edge);
        for &centre in &centres {
            let within = self.within(centre, value);
            self.figure.outlined(within, self.figure.palette.glow.faded(0.14), Pen::new(ink, 1.2));
            self.figure.line([centre, contact], Pen::new(ink, 2.0));
        }
        self.figure.outlined(discs([contact], 4.5 * self.figure.scale), self.figure.palette.glow, Pen::new(ink, 1.8));
        self.figure.label(
            Text::new(self.explorer.lengths().needed(value), ink, 13.0).bold(),
            first.midpoint(contact),
            6.0,
            around((contact - first).turn_90()),
        );
    }
}
