//! Axes with names and numbers, for curves whose coordinates are not plain lengths. The numbers are the sources' own,
//! however an axis has been scaled.

use super::Drawing;
use crate::error::spelled;
use crate::explorer::drawing::shape::{Alignment, Text};
use crate::explorer::model::ticks::{multiples, round_step};
use crate::explorer::words::times::{day, time_of_day};
use crate::formats::Time;
use crate::prepare::{Kind, Vertex};
use kurbo::Point;

const DAY: f64 = 86_400.0;
/// The seconds between ticks that a clock makes round.
const CLOCK_STEPS: [f64; 17] = [
    1.0, 2.0, 5.0, 10.0, 15.0, 30.0, 60.0, 120.0, 300.0, 600.0, 900.0, 1800.0, 3600.0, 7200.0, 10_800.0, 21_600.0,
    43_200.0,
];

/// Short where the plain digits would not be.
pub fn tick_label(value: f64) -> String {
    let (plain, scientific) = (spelled(value), format!("{value:e}"));
    if plain.len() > 7 && scientific.len() < plain.len() { scientific } else { plain }
}

impl Drawing<'_> {
    pub(super) fn has_axes(&self) -> bool {
        let document = &self.explorer.document;
        match self.kind() {
            Kind::Series => true,
            Kind::Plane => {
                document.columns.names.iter().any(|name| !name.is_empty()) || document.placement(0).axes != Vertex::ONE
            }
            Kind::Space => false,
        }
    }

    /// Where each lies across or down the figure, and its label.
    pub(super) fn ticks(&self, axis: usize) -> Vec<(f64, String)> {
        let (document, seen) = (&self.explorer.document, self.mapping.seen(self.figure.size));
        let factor = document.placement(0).axes[axis];
        let (ends, pixels_per_unit, room) = if axis == 0 {
            ([seen.x0, seen.x1], self.mapping.across, 62.0)
        } else {
            ([seen.y0, seen.y1], self.mapping.scale, 36.0)
        };
        let [from, to] = ends.map(|end| end / factor);
        let is_clock = axis == 0 && document.columns.is_clock;
        let is_long = axis == 0 && (is_clock || from.abs() > 1e7);
        let least = if is_long { 1.5 * room } else { room } * self.figure.scale / (pixels_per_unit * factor.abs());
        let step = match CLOCK_STEPS.into_iter().find(|&step| step >= least).filter(|_| is_clock) {
            Some(step) => step,
            None if is_clock => round_step(least / DAY).max(1.0) * DAY,
            None if axis == 0 && self.kind() == Kind::Series && !document.tracks[0].source.has_own_times() => {
                round_step(least).max(1.0)
            }
            None => round_step(least),
        };
        let tick = |value: f64| {
            let pixel = self.mapping.flat_to_screen(Point::new(value * factor, value * factor));
            let time = Time::new((1000.0 * value) as i64).filter(|_| is_clock);
            let label = time.map_or_else(|| tick_label(value), if value % DAY == 0.0 { day } else { time_of_day });
            (if axis == 0 { pixel.x } else { pixel.y }, label)
        };
        multiples(step, from.min(to), from.max(to)).map(tick).collect()
    }

    /// Its name in the file, and what has been done to it.
    pub(super) fn axis_title(&self, axis: usize) -> Text {
        let document = &self.explorer.document;
        let factor = document.placement(0).axes[axis];
        let is_moved = axis == 0 && document.time_offset(1) != 0.0;
        let remark = match factor {
            _ if is_moved => ", with Y moved to start with X".into(),
            1.0 => String::new(),
            _ => format!(", counted × {}", spelled(factor)),
        };
        let unit = if document.origin.is_some() { " (m)" } else { "" };
        Text::new("", self.figure.palette.ink, 13.0).quoting(&format!("{}{unit}{remark}", document.axis_name(axis)))
    }

    pub(super) fn axes(&mut self) {
        if !self.has_axes() {
            return;
        }
        let (size, scale, soft) = (self.figure.size, self.figure.scale, self.figure.palette.soft);
        self.figure.text(self.axis_title(1).anchored(Alignment::Start), Point::new(5.0, 10.0 * scale));
        self.figure.text(
            self.axis_title(0).anchored(Alignment::End),
            Point::new(size.width - 6.0, size.height - 26.0 * scale),
        );
        for (x, label) in self.ticks(0) {
            self.figure.write_if_clear(&Text::new(label, soft, 12.0), Point::new(x, size.height - 9.0 * scale));
        }
        for (y, label) in self.ticks(1) {
            self.figure.write_if_clear(&Text::new(label, soft, 12.0).anchored(Alignment::Start), Point::new(5.0, y));
        }
    }
}
