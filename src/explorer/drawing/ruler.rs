//! The ticks and the names of vertices along one axis of a diagram.

use super::figure::Figure;
use super::palette::Colour;
use super::paths::segments;
use super::shape::{Pen, Text};
use crate::explorer::model::stretch::Axis;
use crate::explorer::model::ticks::round_step;
use kurbo::{Point, Vec2};
use std::cmp::Reverse;

/// In pixels, the mean distance between the small ticks of a stretched axis.
const TICK_SPACING: f64 = 4.0;
const MOST_TICKS: f64 = 500.0;

pub struct Ruler<'a> {
    pub axis: &'a Axis,
    /// The first and the last vertex.
    pub window: [usize; 2],
    /// How long an edge would be on screen if the axis were even, and its direction.
    pub step: Vec2,
    /// Of unit length: where ticks point and names stand.
    pub outwards: Vec2,
    pub colour: Colour,
    /// Of the type.
    pub size: f64,
    /// Whether the name of an end may stand a little aside, where it meets another axis.
    pub leans: bool,
}

impl Ruler<'_> {
    /// `anchor` gives the pixel of a position, if that is in view.
    pub fn draw(&self, figure: &mut Figure, anchor: impl Fn(f64) -> Option<Point>, name: impl Fn(usize) -> String) {
        let ([first, last], text) = (self.window, |index| Text::new(name(index), self.colour, self.size));
        let [from, to] = self.window.map(|vertex| self.axis.place(vertex as f64));
        let length = (to - from) * self.step.hypot();
        let stride = |room: f64| round_step((room * (last - first) as f64 / length.max(1.0)).max(1.0)) as usize;
        let every = |stride: usize| (first.next_multiple_of(stride)..=last).step_by(stride);
        let tick = |at: Point, length: f64| [at, at + self.outwards * length];

        // A name needs its width where names stand side by side, and its height where they stand above each other.
        let (size, direction) = (figure.text_size(&text(last)), self.step.normalize());
        let room = ((size.width + 10.0) / direction.x.abs()).min((size.height + 4.0) / direction.y.abs());
        let mut candidates: Vec<usize> = every(stride(room)).take(80).collect();
        if !self.axis.is_even() {
            // There are equally many vertices between any two of these, so they crowd where the axis is squeezed.
            let small = every(stride(TICK_SPACING.max(length / MOST_TICKS))).filter_map(|index| anchor(index as f64));
            let ticks = segments(small.map(|at| tick(at, 3.5 * figure.scale)), figure.bounds());
            figure.stroke(ticks, Pen::new(self.colour.faded(0.8), 0.8));
            candidates = self.roundest_first([from, to], (2.0 * length / room).clamp(1.0, MOST_TICKS) as usize);
        }

        let mut named: Vec<Point> = Vec::new();
        let is_whole = [first, last].iter().all(|&end| anchor(end as f64).is_some());
        let ends = [first, last].into_iter().filter(|_| is_whole);
        for (index, is_end) in ends.map(|end| (end, true)).chain(candidates.into_iter().map(|index| (index, false))) {
            let Some(at) = anchor(index as f64) else { continue };
            let least = if self.axis.is_even() { 0.8 * room } else { 1.15 * room };
            if named.iter().any(|other| other.distance(at) < least) {
                continue;
            }
            let inwards = direction * if index == first { 1.0 } else { -1.0 };
            let directions = [0.0, 0.5, 1.0].map(|lean| self.outwards + inwards * lean);
            if figure.label(text(index), at, 8.0, directions.into_iter().take(if is_end && self.leans { 3 } else { 1 }))
            {
                figure.line(tick(at, 6.0 * figure.scale), Pen::new(self.colour, 1.4));
                named.push(at);
            }
        }
    }

    /// The roundest vertex in each of so many equal parts of the axis, and of those the roundest first.
    fn roundest_first(&self, [from, to]: [f64; 2], parts: usize) -> Vec<usize> {
        const STRIDES: [usize; 12] = [100_000, 50_000, 10_000, 5_000, 1_000, 500, 100, 50, 10, 5, 2, 1];
        let position = |part: usize| self.axis.position(from + (to - from) * part as f64 / parts as f64);
        let roundest = |part: usize| {
            let multiple = |stride: usize| ((position(part).ceil() as usize).next_multiple_of(stride), stride);
            STRIDES.into_iter().map(multiple).find(|&(index, _)| index as f64 <= position(part + 1))
        };
        let mut all: Vec<(usize, usize)> = (0..parts).filter_map(roundest).collect();
        all.sort_by_key(|&(_, stride)| Reverse(stride));
        all.into_iter().map(|(index, _)| index).collect()
    }
}
