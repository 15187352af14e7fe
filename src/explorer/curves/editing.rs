//! Edits of the curves, by whatever means they are asked for.

use super::picture::grid_step;
use crate::explorer::highlight::Highlight;
use crate::explorer::input::Surface;
use crate::explorer::model::document::{Vertex, point};
use crate::explorer::model::frame::Mapping;
use crate::explorer::model::history::Group;
use crate::explorer::model::ids::VertexId;
use crate::explorer::model::ticks::{snapped, tidy};
use crate::explorer::model::track::Track;
use crate::explorer::{Explorer, Notice};
use crate::limits::{MAX_COORDINATE, MAX_VERTICES};
use kurbo::{Point, Vec2};

impl Explorer {
    pub(super) fn mapping(&self) -> Mapping {
        self.view.frame.on(self.size(Surface::Curves))
    }

    /// On the grid if snapping is on, and otherwise on a decimal finer than a pixel, which keeps links short.
    fn rounded(&self, at: Point) -> Vertex {
        let step = if self.view.snap {
            grid_step(self.mapping())
        } else {
            tidy(10_f64.powf((0.7 / self.mapping().scale).log10().floor()))
        };
        [at.x, at.y].map(|value| snapped(value, step).clamp(-MAX_COORDINATE, MAX_COORDINATE))
    }

    pub(in crate::explorer) fn edit_track(
        &mut self,
        group: Option<Group>,
        track: usize,
        change: impl FnOnce(&mut Track),
    ) {
        self.edit(group, |document| document.change_track(track, Some, change));
    }

    pub(super) fn move_vertex(&mut self, id: VertexId, to: Point) {
        let vertex = self.rounded(to);
        self.edit_track(Some(Group::Drag), id.track, |track| track.set(id.index, vertex));
    }

    pub(super) fn move_track(&mut self, track: usize, from: &Track, by: Vec2) {
        let offset = self.rounded(by.to_point());
        // Tidying goes through text, which is too slow for every frame of a long curve.
        let is_short = from.points.len() <= 500;
        let moved = |value: f64, by: f64| {
            if is_short { tidy(value + by) } else { value + by }.clamp(-MAX_COORDINATE, MAX_COORDINATE)
        };
        self.edit_track(Some(Group::Drag), track, |track| {
            from.points
                .iter()
                .enumerate()
                .for_each(|(index, vertex)| track.set(index, [0, 1].map(|axis| moved(vertex[axis], offset[axis]))));
        });
    }

    /// Tells whether there was room for it.
    fn insert_vertex(&mut self, id: VertexId, at: Point) -> bool {
        let (vertex, has_room) = (self.rounded(at), self.document.tracks[id.track].points.len() < MAX_VERTICES);
        if has_room {
            self.edit(Some(Group::Drag), |document| document.insert_vertex(id, vertex));
        } else {
            self.tell(Notice::error(format!("A curve can have at most {MAX_VERTICES} vertices.")));
        }
        has_room
    }

    /// On the edge under the pixel, or else beyond the nearest end of a curve.
    pub(super) fn add_vertex(&mut self, at: Point, under: Option<Highlight>) -> Option<VertexId> {
        let place = self.mapping().to_plane(at);
        let id = match under {
            Some(Highlight::Edge(edge)) => edge.end(),
            _ => {
                let ends = self.document.visible().iter().enumerate().flat_map(|(track, curve)| {
                    let count = curve.points.len();
                    [(count - 1, count), (0, 0)]
                        .map(|(end, index)| (point(curve.points[end]).distance(place), VertexId { track, index }))
                });
                ends.min_by(|a, b| a.0.total_cmp(&b.0))?.1
            }
        };
        self.insert_vertex(id, place).then_some(id)
    }

    /// Halfway to the next vertex, or after the last one a step further on.
    pub(super) fn add_after(&mut self, id: VertexId) {
        let (here, new) = (self.document.position(id), id.next());
        let onwards = if id.index > 0 {
            (here - self.document.position(id.previous())) / 2.0
        } else {
            Vec2::new(grid_step(self.mapping()), 0.0)
        };
        if self.insert_vertex(
            new,
            if self.document.has(new) { here.midpoint(self.document.position(new)) } else { here + onwards },
        ) {
            self.finish_edit();
            self.go_to_vertex(new);
        }
    }

    pub(super) fn delete_vertex(&mut self, id: VertexId) {
        if self.document.tracks[id.track].points.len() == 1 {
            self.tell(Notice::error("A curve needs at least one vertex."));
        } else {
            self.edit(None, |document| document.remove_vertex(id));
        }
    }

    /// Lays down the next vertex of a new curve.
    pub(super) fn draw_vertex(&mut self, track: usize, at: Point) {
        let place = self.mapping().to_plane(at);
        let (vertex, points) = (self.rounded(place), &self.document.tracks[track].points);
        if !std::mem::replace(&mut self.curves.has_begun_drawing, true) {
            self.edit(Some(Group::Drag), |document| {
                document.change_track(track, |_| None, |track| track.restart(vertex))
            });
        } else if points.last() != Some(&vertex) {
            self.insert_vertex(VertexId { track, index: points.len() }, place);
        }
    }

    /// By a fifth of the grid, or by a whole square.
    pub(super) fn nudge(&mut self, id: VertexId, direction: Vec2, far: bool) {
        let step = grid_step(self.mapping()) / if far || self.view.snap { 1.0 } else { 5.0 };
        let to = self.document.position(id) + Vec2::new(direction.x, -direction.y) * step;
        let vertex = if self.view.snap {
            self.rounded(to)
        } else {
            [to.x, to.y].map(|value| tidy(value).clamp(-MAX_COORDINATE, MAX_COORDINATE))
        };
        self.edit_track(Some(Group::Nudge), id.track, |track| track.set(id.index, vertex));
        self.document.settle();
        self.go_to_vertex(id);
    }
}
