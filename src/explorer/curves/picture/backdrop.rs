//! The grid, the scales and the names of the files.

use super::Drawing;
use crate::error::spelled;
use crate::explorer::Dialog;
use crate::explorer::drawing::paths::segments;
use crate::explorer::drawing::shape::{Alignment, Pen, Text};
use crate::explorer::model::frame::Mapping;
use crate::explorer::model::lesson::Topic;
use crate::explorer::model::ticks::{multiples, round_step};
use crate::explorer::words::names::CURVE_NAMES;
use kurbo::{Point, Rect, Size, Vec2};

pub fn grid_step(mapping: Mapping) -> f64 {
    round_step(28.0 / mapping.scale)
}

impl Drawing<'_> {
    pub(super) fn grid(&mut self) {
        let (Size { width, height }, mapping, step) = (self.figure.size, self.mapping, grid_step(self.mapping));
        let seen = Rect::from_points(mapping.to_plane(Point::ZERO), mapping.to_plane(Point::new(width, height)));
        let upright = multiples(step, seen.x0, seen.x1)
            .map(|x| self.at([x, seen.y0]).x)
            .map(|x| [Point::new(x, 0.0), Point::new(x, height)]);
        let level = multiples(step, seen.y0, seen.y1)
            .map(|y| self.at([seen.x0, y]).y)
            .map(|y| [Point::new(0.0, y), Point::new(width, y)]);
        let lines = segments(upright.chain(level), self.figure.bounds());
        self.figure.stroke(lines, Pen::new(self.figure.palette.grid, 1.0));
    }

    pub(super) fn scales(&mut self) {
        let (document, palette, scale) = (&self.explorer.document, self.figure.palette, self.figure.scale);
        let Size { width, height } = self.figure.size;
        let left = Point::new(14.0, height - 14.0);
        let (length, room) = (document.epsilon * self.mapping.scale, width * 0.6);
        let caption = format!(
            "ε = {}{}",
            self.explorer.lengths().leash(),
            if length > room { ", longer than this bar" } else { "" }
        );
        self.bar(left, length.min(room), Pen::new(palette.ink, 2.0));
        self.figure.text(
            Text::new(caption, palette.ink, 13.0).anchored(Alignment::Start),
            left - Vec2::new(0.0, 15.0 * scale),
        );

        let step =
            if document.origin.is_some() { round_step(50.0 / self.mapping.scale) } else { grid_step(self.mapping) };
        let right = Point::new(width - 14.0, height - 14.0);
        let caption = match document.origin {
            Some(_) if step >= 1000.0 => format!("{} km", spelled(step / 1000.0)),
            Some(_) => format!("{} m", spelled(step)),
            None => spelled(step),
        };
        self.bar(right, -step * self.mapping.scale, Pen::new(palette.soft, 1.0));
        self.figure.text(
            Text::new(caption, palette.soft, 12.0).anchored(Alignment::End),
            right - Vec2::new(0.0, 14.0 * scale),
        );

        let named = document.visible().iter().enumerate().filter(|(_, track)| !track.name.is_empty());
        for (line, (index, track)) in named.enumerate() {
            // It has to end before the buttons begin.
            let room = ((width - 160.0) / (7.5 * scale)).clamp(8.0, 48.0) as usize;
            let name: String = track.name.chars().take(room).collect();
            let text = Text::new(format!("{}: ", CURVE_NAMES[index]), palette.tracks[index], 13.0)
                .quoting(&name)
                .anchored(Alignment::Start);
            self.figure.text(text, Point::new(12.0, (16.0 + 18.0 * line as f64) * scale));
        }
    }

    /// Those that lie over the top right corner.
    pub(super) fn make_room_for_buttons(&mut self) {
        let (width, height) = (self.figure.size.width, if self.explorer.is_visiting() { 76.0 } else { 40.0 });
        if self.explorer.teaches(Topic::Extras) && !self.explorer.is_open(Dialog::Export) {
            self.figure.keep_clear(Rect::new(width - 135.0, 0.0, width, height));
        }
    }

    fn bar(&mut self, from: Point, length: f64, pen: Pen) {
        let (to, tick) = (from + Vec2::new(length, 0.0), Vec2::new(0.0, 4.0));
        self.figure.stroke(
            segments([[from, to], [from - tick, from + tick], [to - tick, to + tick]], self.figure.bounds()),
            pen,
        );
    }
}
