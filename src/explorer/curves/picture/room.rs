//! What shows depth in a picture of paths in space: a floor and two walls with a grid, and the paths' shadows.

use super::Drawing;
use super::axes::tick_label;
use crate::explorer::drawing::figure::Symbol;
use crate::explorer::drawing::paths::{clip_to, polygon, segments, thinned};
use crate::explorer::drawing::shape::{Pen, Text};
use crate::explorer::model::ticks::{multiples, round_step};
use crate::prepare::{Bounds, Vertex};
use kurbo::Point;

/// Pixels between the lines from a path down to its shadow.
const STEM_GAP: f64 = 26.0;

fn with(mut at: Vertex, axis: usize, value: f64) -> Vertex {
    at[axis] = value;
    at
}

impl Drawing<'_> {
    pub(super) fn room(&mut self) {
        let room = self.explorer.document.room();
        // For each axis, the side of the room that lies behind the paths, and the one in front of them.
        let is_behind = self.mapping.sight.towards_viewer().with_z(1.0).cmpge(Vertex::ZERO);
        let (back, front) =
            (Vertex::select(is_behind, room.min, room.max), Vertex::select(is_behind, room.max, room.min));
        for normal in 0..3 {
            self.wall(room, normal, back[normal]);
        }
        self.shadows(room.min.z);
        // The upright axis stands at the wall's end that is further left.
        let posts = [with(back, 0, front.x), with(back, 1, front.y)];
        let post = posts[usize::from(self.mapping.to_screen(posts[1]).x < self.mapping.to_screen(posts[0]).x)];
        for (axis, through) in [(2, post), (0, front.with_z(room.min.z)), (1, front.with_z(room.min.z))] {
            self.edge_of_room(room, axis, through);
        }
    }

    /// The round values along an axis, each as it is measured and as its source has it.
    fn marks_along(&self, room: Bounds, axis: usize) -> Vec<(f64, f64)> {
        let factor = self.explorer.document.placement(0).axes[axis];
        let step = round_step((40.0 / self.mapping.scale).max(room.size()[axis] / 40.0) / factor.abs());
        let [from, to] = [room.min[axis] / factor, room.max[axis] / factor];
        multiples(step, from.min(to), from.max(to)).map(|value| (value * factor, value)).collect()
    }

    fn wall(&mut self, room: Bounds, normal: usize, at: f64) {
        let (palette, bounds, mapping) = (self.figure.palette, self.figure.bounds(), self.mapping);
        let ([first, second], [near, far]) =
            ([(normal + 1) % 3, (normal + 2) % 3], [room.min, room.max].map(|corner| with(corner, normal, at)));
        let corners = [near, with(near, first, far[first]), far, with(near, second, far[second]), near]
            .map(|corner| mapping.to_screen(corner));
        let mut visible = corners[..4].to_vec();
        clip_to(&mut visible, bounds);
        self.figure.fill(
            polygon(visible),
            palette.grid.faded(if normal == 2 && self.figure.background.is_some() { 0.75 } else { 0.25 }),
        );
        let lines = [first, second].into_iter().flat_map(|axis| {
            self.marks_along(room, axis)
                .into_iter()
                .map(move |(value, _)| [near, far].map(|end| mapping.to_screen(with(end, axis, value))))
        });
        self.figure.stroke(segments(lines, bounds), Pen::new(palette.cell_line.faded(0.22), 1.0));
        self.figure.line(corners, Pen::new(palette.cell_line.faded(0.5), 1.0));
    }

    fn shadows(&mut self, floor: f64) {
        let (mapping, bounds) = (self.mapping, self.figure.bounds());
        for (track, curve) in self.explorer.document.visible().iter().enumerate() {
            let (colour, dropped) = (self.figure.palette.tracks[track], self.explorer.dropped_from(track));
            let stem = |index: usize| {
                [curve.points()[index].with_z(floor), curve.points()[index]].map(|end| mapping.to_screen(end))
            };
            let kept = || (0..curve.count()).filter(|index| dropped.binary_search(index).is_err()).map(stem);
            self.figure.line(kept().map(|[foot, _]| foot), Pen::new(colour.faded(0.28), 2.0));
            let stems = thinned(kept().filter(|[_, top]| bounds.contains(*top)), STEM_GAP, |&[foot, _]| foot);
            let stems: Vec<[Point; 2]> = stems.collect();
            self.figure.stroke(
                segments(stems.iter().copied().step_by(stems.len() / 30 + 1), bounds),
                Pen::new(colour.faded(0.18), 1.0),
            );
            self.figure.stroke(
                segments(dropped.iter().take(60).copied().map(stem), bounds),
                Pen::new(colour.faded(0.5), 1.0).dotted(),
            );
        }
        self.figure.shows([Symbol::FloorShadow]);
    }

    /// The numbers and the name of an axis, outside the edge of the room that runs along it through a corner.
    fn edge_of_room(&mut self, room: Bounds, axis: usize, through: Vertex) {
        let (mapping, soft) = (self.mapping, self.figure.palette.soft);
        let at = |value: f64| mapping.to_screen(with(through, axis, value));
        let (along, middle) = (at(room.max[axis]) - at(room.min[axis]), at(room.centre()[axis]));
        if along.hypot() < 14.0 {
            return;
        }
        let outwards = along.turn_90().normalize();
        let outwards = outwards * outwards.dot(middle - mapping.to_screen(room.centre())).signum();
        let (title, top) = (self.axis_title(axis), at(room.max[axis]));
        if axis == 2 {
            self.figure.label(title, top, 6.0, [along, along.normalize() - outwards]);
        } else {
            [26.0, 14.0, 2.0].into_iter().any(|gap| self.figure.label(title.clone(), middle, gap, [outwards]));
        }
        for (value, given) in self.marks_along(room, axis) {
            self.figure.label(Text::new(tick_label(given), soft, 11.0), at(value), 4.0, [outwards]);
        }
    }
}
