//! The grid, the scales and the names of the files.

use super::Drawing;
use crate::error::spelled;
use crate::explorer::Dialog;
use crate::explorer::drawing::figure::Symbol;
use crate::explorer::drawing::paths::{polyline, segments, thinned};
use crate::explorer::drawing::shape::{Alignment, Pen, Text};
use crate::explorer::model::frame::Mapping;
use crate::explorer::model::lesson::Topic;
use crate::explorer::model::position::Position;
use crate::explorer::model::ticks::{multiples, round_step};
use crate::explorer::words::names::CURVE_NAMES;
use crate::prepare::{Kind, Vertex};
use crate::solver::Side;
use kurbo::{Point, Rect, Size, Vec2};

pub fn grid_step(mapping: Mapping) -> f64 {
    round_step(28.0 / mapping.scale)
}

impl Drawing<'_> {
    pub(super) fn grid(&mut self) {
        let Size { width, height } = self.figure.size;
        let [across, up] = if self.has_axes() {
            [0, 1].map(|axis| self.ticks(axis).into_iter().map(|(pixel, _)| pixel).collect::<Vec<_>>())
        } else {
            let (seen, step) = (self.mapping.seen(self.figure.size), grid_step(self.mapping));
            let pixel = |value: f64| self.mapping.flat_to_screen(Point::new(value, value));
            [
                multiples(step, seen.x0, seen.x1).map(|x| pixel(x).x).collect(),
                multiples(step, seen.y0, seen.y1).map(|y| pixel(y).y).collect(),
            ]
        };
        let upright = across.into_iter().map(|x| [Point::new(x, 0.0), Point::new(x, height)]);
        let level = up.into_iter().map(|y| [Point::new(0.0, y), Point::new(width, y)]);
        let lines = segments(upright.chain(level), self.figure.bounds());
        self.figure.stroke(lines, Pen::new(self.figure.palette.grid, 1.0));
    }

    /// What the steps leave out of the sources, so that nothing goes missing silently.
    pub(super) fn left_out(&mut self) {
        let document = &self.explorer.document;
        for (side, curve) in Side::BOTH.into_iter().zip(document.visible()) {
            let (placement, offset) = (document.placement(side as usize), document.time_offset(side as usize));
            let position = |&point: &Vertex| Position {
                point: document.kind.counted(placement.apply(point)),
                time: if document.kind == Kind::Series { point.x + offset } else { 0.0 },
            };
            for numbers in document.steps.left_out(side) {
                let points =
                    &curve.source.points()[numbers.start.saturating_sub(1)..curve.source.count().min(numbers.end + 1)];
                let pixels = points.iter().map(|point| self.mapping.to_screen(position(point)));
                let line = polyline(thinned(pixels, 4.0, |&at| at), self.figure.bounds());
                self.figure.shows((!line.is_empty()).then_some(Symbol::LeftOut));
                self.figure.stroke(line, Pen::new(self.figure.palette.soft.faded(0.7), 1.6).dotted());
            }
        }
    }

    pub(super) fn scales(&mut self) {
        self.leash_scale();
        if !self.has_axes() && self.kind() == Kind::Plane {
            self.length_scale();
        }
        self.names();
    }

    fn leash_scale(&mut self) {
        let (ink, scale, size) = (self.figure.palette.ink, self.figure.scale, self.figure.size);
        let is_upright = self.kind() == Kind::Series;
        let (length, room) = (
            self.explorer.document.epsilon * self.mapping.scale,
            0.6 * if is_upright { size.height } else { size.width },
        );
        let caption = format!(
            "ε = {}{}",
            self.explorer.lengths().leash(),
            if length > room { ", longer than this bar" } else { "" }
        );
        let (caption, length) = (Text::new(caption, ink, 13.0), length.min(room));
        if is_upright {
            let foot = Point::new(size.width - 10.0, size.height - 42.0 * scale);
            self.bar(foot, Vec2::new(0.0, -length), Pen::new(ink, 2.0));
            self.figure.text(caption.anchored(Alignment::End), foot - Vec2::new(9.0, 4.0));
        } else {
            let left = if self.has_axes() {
                Point::new(52.0, size.height - 28.0 * scale)
            } else {
                Point::new(14.0, size.height - 14.0)
            };
            self.bar(left, Vec2::new(length, 0.0), Pen::new(ink, 2.0));
            self.figure.text(caption.anchored(Alignment::Start), left - Vec2::new(0.0, 15.0 * scale));
        }
    }

    fn length_scale(&mut self) {
        let (is_metres, soft) = (self.explorer.document.origin.is_some(), self.figure.palette.soft);
        let step = if is_metres { round_step(50.0 / self.mapping.scale) } else { grid_step(self.mapping) };
        let right = (self.figure.size.to_vec2() - Vec2::new(14.0, 14.0)).to_point();
        let caption = match is_metres {
            true if step >= 1000.0 => format!("{} km", spelled(step / 1000.0)),
            true => format!("{} m", spelled(step)),
            false => spelled(step),
        };
        self.bar(right, Vec2::new(-step * self.mapping.scale, 0.0), Pen::new(soft, 1.0));
        self.figure.text(
            Text::new(caption, soft, 12.0).anchored(Alignment::End),
            right - Vec2::new(0.0, 14.0 * self.figure.scale),
        );
    }

    fn names(&mut self) {
        let (document, palette, scale) = (&self.explorer.document, self.figure.palette, self.figure.scale);
        let (width, (left, top)) = (self.figure.size.width, if self.has_axes() { (46.0, 28.0) } else { (12.0, 16.0) });
        let named = document.visible().iter().enumerate().filter(|(_, track)| !track.name().is_empty());
        for (line, (index, track)) in named.enumerate() {
            // It has to end before the buttons begin.
            let room = ((width - left - 148.0) / (7.5 * scale)).clamp(8.0, 48.0) as usize;
            let name: String = track.name().chars().take(room).collect();
            let text = Text::new(format!("{}: ", CURVE_NAMES[index]), palette.tracks[index], 13.0)
                .quoting(&name)
                .anchored(Alignment::Start);
            self.figure.text(text, Point::new(left, (top + 18.0 * line as f64) * scale));
        }
    }

    /// Those that lie over the top right corner.
    pub(super) fn make_room_for_buttons(&mut self) {
        let (width, height) = (self.figure.size.width, if self.explorer.is_visiting() { 76.0 } else { 40.0 });
        if self.explorer.teaches(Topic::Extras) && !self.explorer.is_open(Dialog::Export) {
            self.figure.keep_clear(Rect::new(
                width - if self.explorer.document.origin.is_some() { 185.0 } else { 135.0 },
                0.0,
                width,
                height,
            ));
        }
    }

    fn bar(&mut self, from: Point, along: Vec2, pen: Pen) {
        let (to, tick) =
            (from + along, if self.kind() == Kind::Series { Vec2::new(4.0, 0.0) } else { Vec2::new(0.0, 4.0) });
        self.figure.stroke(
            segments([[from, to], [from - tick, from + tick], [to - tick, to + tick]], self.figure.bounds()),
            pen,
        );
    }
}
