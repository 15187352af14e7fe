//! What pointers and keys do on the curves.

use super::picture::{MOST_DOTS, MOST_NAMES};
use super::{CurvesAction, Held, Tool, picture};
use crate::explorer::Explorer;
use crate::explorer::drawing::figure::Figure;
use crate::explorer::highlight::Highlight;
use crate::explorer::input::{Drag, Grip, Picture, PictureKey, Pointer, Surface};
use crate::explorer::model::document::point;
use crate::explorer::model::frame::Frame;
use crate::explorer::model::ids::{EdgeId, VertexId};
use crate::explorer::model::lesson::Topic;
use crate::explorer::model::track::Track;
use kurbo::{Line, ParamCurveNearest, Point, Vec2};
use std::rc::Rc;

/// A pen lays down a vertex every so many pixels.
const PEN_STRIDE: f64 = 44.0;

pub struct CurvesPicture;

impl Picture for CurvesPicture {
    fn id(&self) -> &'static str {
        "curves"
    }

    fn figure(&self, explorer: &Explorer, blank: Figure) -> Figure {
        picture::figure(explorer, blank)
    }

    fn key(&self, explorer: &mut Explorer, key: PictureKey) -> bool {
        match (key, explorer.selected().and_then(Highlight::vertex)) {
            (PictureKey::Arrow { direction, shift }, Some(vertex)) => explorer.nudge(vertex, direction, shift),
            (PictureKey::Arrow { direction, .. }, None) => self.pan(explorer, -40.0 * direction),
            (PictureKey::Browse { forwards, .. }, _) => explorer.select_next_vertex(forwards),
            (PictureKey::Add, Some(vertex)) => explorer.add_after(vertex),
            (PictureKey::Delete, Some(vertex)) => {
                explorer.delete_vertex(vertex);
                explorer.go_to_vertex(vertex.previous());
            }
            (PictureKey::Add | PictureKey::Delete, None) => return false,
            (PictureKey::Enter, Some(vertex)) if explorer.may_drop_by_hand() => explorer.drop_by_hand(vertex),
            (PictureKey::Enter, _) => return explorer.draw_by_key(),
            (PictureKey::Mark(mark), Some(_)) => explorer.toggle_mark(mark),
            (PictureKey::Mark(_), None) => return false,
            (PictureKey::ZoomIn, _) => explorer.act_on_curves(CurvesAction::ZoomIn),
            (PictureKey::ZoomOut, _) => explorer.act_on_curves(CurvesAction::ZoomOut),
            (PictureKey::ShowAll, _) => explorer.act_on_curves(CurvesAction::Fit),
            (PictureKey::Play, _) => explorer.toggle_walk(),
        }
        true
    }

    fn pick(&self, explorer: &Explorer, pointer: Pointer) -> Option<Highlight> {
        explorer.pick_on_curves(pointer.at, pointer.slack())
    }

    fn press(&self, explorer: &mut Explorer, pointer: Pointer) -> Grip {
        let under = self
            .pick(explorer, pointer)
            .filter(|&under| explorer.curves.tool.is_some() || explorer.can_be_dragged(under));
        let hold = |explorer: &mut Explorer, vertex: VertexId| {
            explorer.hover(Some(Highlight::Vertex(vertex)));
            Held::Vertex(vertex, explorer.document.position(vertex))
        };
        explorer.curves.held = match (explorer.curves.tool, under) {
            (Some(Tool::Draw(side)), _) => {
                explorer.draw_vertex(side as usize, pointer.at);
                Some(Held::Pen(side as usize))
            }
            (Some(Tool::Delete), Some(Highlight::Vertex(vertex))) => {
                explorer.delete_vertex(vertex);
                None
            }
            (None | Some(Tool::Add), Some(Highlight::Vertex(vertex))) => Some(hold(explorer, vertex)),
            (Some(Tool::Add), _) => explorer.add_vertex(pointer.at, under).map(|vertex| hold(explorer, vertex)),
            (None, Some(Highlight::Edge(EdgeId { start }))) => {
                Some(Held::Track(start.track, explorer.document.tracks[start.track].clone()))
            }
            (None | Some(Tool::Delete), _) => return Grip::Panning,
        };
        if explorer.curves.held.is_some() { Grip::Firm } else { Grip::Loose }
    }

    fn drag(&self, explorer: &mut Explorer, Drag { at, since_press, .. }: Drag) {
        let in_plane = Vec2::new(since_press.x, -since_press.y) / explorer.mapping().scale;
        let count = |track: usize| explorer.document.tracks[track].points.len();
        // A key may have changed the curve since the press.
        match explorer.curves.held.clone() {
            Some(Held::Vertex(vertex, start)) if explorer.document.has(vertex) => {
                explorer.move_vertex(vertex, start + in_plane)
            }
            Some(Held::Track(track, start)) if count(track) == start.points.len() => {
                explorer.move_track(track, &start, in_plane)
            }
            Some(Held::Pen(track)) => {
                let end = explorer.document.position(VertexId { track, index: count(track) - 1 });
                if explorer.mapping().to_screen(end).distance(at) > PEN_STRIDE {
                    explorer.draw_vertex(track, at);
                }
            }
            Some(Held::Vertex(..) | Held::Track(..)) | None => {}
        }
    }

    fn click(&self, explorer: &mut Explorer, pointer: Pointer) {
        let under = self.pick(explorer, pointer);
        if let Some(vertex) = under.and_then(Highlight::vertex).filter(|_| explorer.may_drop_by_hand()) {
            explorer.drop_by_hand(vertex);
            explorer.clear_highlight();
        } else if explorer.curves.tool.is_none() {
            explorer.select(under);
        }
    }

    fn double_click(&self, explorer: &mut Explorer, at: Point) {
        // The lesson has no Undo, and two clicks there drop a vertex and bring it back.
        if !explorer.teaches(Topic::Extras) {
            return;
        }
        match (explorer.curves.tool, explorer.pick_on_curves(at, Pointer::MOUSE_SLACK)) {
            (None, _) if explorer.vertices_in_view().any(|count| count > MOST_DOTS) => explorer.zoom_curves(2.5, at),
            (None, Some(Highlight::Vertex(vertex))) => explorer.delete_vertex(vertex),
            (None, under) => {
                let added = explorer.add_vertex(at, under);
                explorer.hover(added.map(Highlight::Vertex));
                explorer.finish_edit();
            }
            (Some(Tool::Draw(_)), _) => explorer.put_tool_down(),
            (Some(Tool::Add) | Some(Tool::Delete), _) => {}
        }
    }

    fn is_navigable(&self) -> bool {
        true
    }

    fn pan(&self, explorer: &mut Explorer, by: Vec2) {
        explorer.view.frame = Frame(explorer.view.frame.0 + Vec2::new(-by.x, by.y) / explorer.mapping().scale).usable();
    }

    fn zoom(&self, explorer: &mut Explorer, factor: f64, at: Point) {
        if explorer.teaches(Topic::Extras) {
            explorer.zoom_curves(factor, at);
        }
    }
}

impl Explorer {
    pub(super) fn zoom_curves(&mut self, factor: f64, at: Point) {
        self.view.frame = self.view.frame.zoomed(factor, self.mapping().to_plane(at));
    }

    fn vertices_in_view(&self) -> impl Iterator<Item = usize> {
        let (area, mapping) = (self.size(Surface::Curves).to_rect(), self.mapping());
        let in_view = move |track: &Rc<Track>| {
            track.points.iter().filter(|&&vertex| area.contains(mapping.to_screen(point(vertex)))).count()
        };
        self.document.visible().iter().map(in_view)
    }

    /// A vertex that has a dot, a cross or a box, or is selected; an edge of a curve that is drawn by hand.
    pub(super) fn can_be_dragged(&self, under: Highlight) -> bool {
        match under {
            Highlight::Vertex(vertex) => {
                self.stands_out(vertex)
                    || self.vertices_in_view().nth(vertex.track).is_some_and(|count| count <= MOST_DOTS)
            }
            Highlight::Edge(edge) => self.document.tracks[edge.start.track].points.len() <= MOST_NAMES,
            Highlight::Place { .. } => false,
        }
    }

    fn stands_out(&self, vertex: VertexId) -> bool {
        self.selected() == Some(Highlight::Vertex(vertex))
            || self.document.marks.of(vertex).is_some()
            || self.dropped_from(vertex.track).binary_search(&vertex.index).is_ok()
    }

    /// The vertex, or else the edge, within `slack` pixels.
    fn pick_on_curves(&self, at: Point, slack: f64) -> Option<Highlight> {
        let (document, mapping) = (&self.document, self.mapping());
        let screen = |vertex| mapping.to_screen(document.position(vertex));
        let nearest = |squared_distance: &dyn Fn(VertexId) -> f64, limit: f64| {
            let measured = document.vertices().map(|vertex| (squared_distance(vertex), vertex));
            let near = measured.filter(|candidate| candidate.0 <= limit * limit);
            near.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, vertex)| vertex)
        };
        let to_edge = |start: VertexId| {
            let end = Some(start.next()).filter(|&end| document.has(end));
            end.map_or(f64::INFINITY, |end| Line::new(screen(start), screen(end)).nearest(at, 0.0).distance_sq)
        };
        // Among many, one that has a mark of its own is the one that is meant.
        let to_vertex = |vertex| {
            let squared = screen(vertex).distance_squared(at);
            if squared <= 64.0 && document.is_long() && self.stands_out(vertex) { squared / 1e3 } else { squared }
        };
        nearest(&to_vertex, slack)
            .map(Highlight::Vertex)
            .or_else(|| nearest(&to_edge, 0.6 * slack).map(|start| Highlight::Edge(EdgeId { start })))
    }

    /// Selects a vertex, and brings it into view.
    pub(in crate::explorer) fn go_to_vertex(&mut self, vertex: VertexId) {
        self.hover(None);
        self.select(Some(Highlight::Vertex(vertex)));
        let at = self.document.position(vertex);
        if !self.size(Surface::Curves).to_rect().inset(-12.0).contains(self.mapping().to_screen(at)) {
            self.view.frame = Frame(self.view.frame.0 + (at - self.view.frame.0.center())).usable();
        }
    }

    /// Through X, then through Y, and round again.
    fn select_next_vertex(&mut self, forwards: bool) {
        self.finish_edit();
        let (count, selected) = (self.document.vertices().count(), self.selected().and_then(Highlight::vertex));
        let present = self.document.vertices().position(|vertex| Some(vertex) == selected);
        let number = if forwards { present.map_or(0, |index| index + 1) } else { present.unwrap_or(0) + count - 1 };
        let next = self.document.vertices().nth(number % count);
        if let Some(vertex) = next {
            self.go_to_vertex(vertex);
        }
    }

    /// Enter ends a curve that is being drawn. Before its first vertex, it starts one in the middle to go on from.
    fn draw_by_key(&mut self) -> bool {
        let Some(Tool::Draw(side)) = self.curves.tool else { return false };
        if !self.curves.has_begun_drawing {
            self.draw_vertex(side as usize, self.size(Surface::Curves).to_rect().center());
            self.go_to_vertex(VertexId { track: side as usize, index: 0 });
        }
        self.put_tool_down();
        true
    }
}
