//! Edits of the curves, by whatever means they are asked for.

use super::picture::grid_step;
use crate::explorer::highlight::Highlight;
use crate::explorer::model::history::Group;
use crate::explorer::model::ids::VertexId;
use crate::explorer::model::position::Position;
use crate::explorer::model::ticks::{snapped, tidy};
use crate::explorer::{Explorer, Notice};
use crate::limits::{MAX_COORDINATE, MAX_VERTICES};
use crate::prepare::{Change, Kind, Vertex};
use crate::solver::Side;
use kurbo::{Line, ParamCurveNearest, Point, Vec2};

/// A power of ten that is finer than a pixel, which keeps links short.
fn fine_step(pixels_per_unit: f64) -> f64 {
    tidy(10_f64.powf((0.7 / pixels_per_unit).log10().floor()))
}

impl Explorer {
    /// On the grid if snapping is on, and otherwise on a short decimal.
    fn rounded(&self, Position { point, time }: Position) -> Position {
        let mapping = self.mapping();
        let step = if self.view.snap { grid_step(mapping) } else { fine_step(mapping.scale) };
        let point = point.map(|value| snapped(value, step).clamp(-MAX_COORDINATE, MAX_COORDINATE));
        Position { point, time: snapped(time, fine_step(mapping.across)) }
    }

    pub(super) fn move_vertex(&mut self, id: VertexId, to: Position) {
        let point = self.rounded(to).point;
        self.edit(Some(Group::Drag), |document| document.move_vertex(id, point));
    }

    /// From the shift that it had, by a drag of so many pixels.
    pub(super) fn shift_track(&mut self, side: Side, from: Vertex, pixels: Vec2) {
        let (mapping, axes) = (self.mapping(), self.document.placement(side as usize).axes);
        let by = mapping.dragged(Position::default(), pixels).point;
        let in_source = |axis: usize| {
            let step = if self.view.snap {
                grid_step(mapping) / axes[axis]
            } else {
                fine_step(mapping.scale * axes[axis].abs())
            };
            tidy(from[axis] + snapped(by[axis] / axes[axis], step))
        };
        let shift = Change::Shift(side, Vertex::from([0, 1, 2].map(in_source)));
        // A drag past the limit of the coordinates just stops there.
        self.edit(Some(Group::Drag), |document| _ = document.change_steps(|steps| steps.set(shift)));
    }

    /// Gives the new vertex, if there was room for it.
    fn insert_vertex(&mut self, id: VertexId, at: Position) -> Option<VertexId> {
        let (at, mut inserted) = (self.rounded(at), None);
        if self.document.tracks[id.track].source.count() < MAX_VERTICES {
            self.edit(Some(Group::Drag), |document| inserted = document.insert_vertex(id, at));
        } else {
            self.tell(Notice::error(format!("A curve can have at most {MAX_VERTICES} vertices.")));
        }
        inserted
    }

    /// The position under a pixel. In space, it is as far from the viewer as another one.
    fn position_under(&self, pixel: Point, beside: Position) -> Position {
        self.sight().raised(self.mapping().to_flat(pixel), beside)
    }

    /// On the edge under the pixel, or else beyond the nearest end of a curve.
    pub(super) fn add_vertex(&mut self, at: Point, under: Option<Highlight>) -> Option<VertexId> {
        let (document, mapping) = (&self.document, self.mapping());
        let (id, beside) = if let Some(Highlight::Edge(edge)) = under {
            let [from, to] = [edge.start, edge.end()].map(|end| document.position(end));
            let nearest = Line::new(mapping.to_screen(from), mapping.to_screen(to)).nearest(at, 0.0);
            (edge.end(), from.lerp(to, nearest.t))
        } else {
            let ends = document.visible().iter().enumerate().flat_map(|(track, curve)| {
                [(curve.count() - 1, curve.count()), (0, 0)]
                    .map(|(end, index)| (VertexId { track, index }, document.position(VertexId { track, index: end })))
            });
            let away = |end: &(VertexId, Position)| mapping.to_screen(end.1).distance(at);
            ends.min_by(|a, b| away(a).total_cmp(&away(b)))?
        };
        self.insert_vertex(id, self.position_under(at, beside))
    }

    /// Halfway to the next vertex, or after the last one a step further on.
    pub(super) fn add_after(&mut self, id: VertexId) {
        let (here, next, mapping) = (self.document.position(id), id.next(), self.mapping());
        let at = match id.index {
            _ if self.document.has(next) => here.lerp(self.document.position(next), 0.5),
            0 => {
                self.position_under(mapping.to_screen(here) + Vec2::new(grid_step(mapping) * mapping.scale, 0.0), here)
            }
            _ => self.document.position(id.previous()).lerp(here, 1.5),
        };
        if let Some(new) = self.insert_vertex(next, at) {
            self.finish_edit();
            self.go_to_vertex(new);
        }
    }

    pub(super) fn delete_vertex(&mut self, id: VertexId) {
        if self.document.tracks[id.track].count() == 1 {
            self.tell(Notice::error("A curve needs at least one vertex."));
        } else {
            self.edit(None, |document| document.remove_vertex(id));
        }
    }

    /// Lays down the next vertex of a new curve.
    pub(super) fn draw_vertex(&mut self, side: Side, at: Point) {
        let (track, count) = (side as usize, self.document.tracks[side as usize].count());
        let last = self.document.position(VertexId { track, index: count - 1 });
        let place = self.rounded(self.position_under(at, last));
        if !std::mem::replace(&mut self.curves.has_begun_drawing, true) {
            self.edit(Some(Group::Drag), |document| document.restart(side, place));
        } else if last != place {
            self.insert_vertex(VertexId { track, index: count }, place);
        }
    }

    /// By a fifth of the grid, or by a whole square.
    pub(super) fn nudge(&mut self, id: VertexId, direction: Vec2, far: bool) {
        let mapping = self.mapping();
        let step = grid_step(mapping) / if far || self.view.snap { 1.0 } else { 5.0 };
        let to = mapping.dragged(self.document.position(id), direction * step * mapping.scale);
        let is_rounded = self.view.snap || self.document.kind == Kind::Space;
        let from = self.document.position(id).point;
        let point = if is_rounded {
            self.rounded(to).point
        } else {
            (from + (to.point - from).map(|by| snapped(by, step))).map(tidy)
        };
        self.edit(Some(Group::Nudge), |document| document.move_vertex(id, point));
        self.document.settle();
        self.go_to_vertex(id);
    }
}
