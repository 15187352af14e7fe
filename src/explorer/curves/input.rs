//! What pointers and keys do on the curves.

use super::picture::MOST_DOTS;
use super::{CurvesAction, Held, Tool, picture};
use crate::explorer::Explorer;
use crate::explorer::drawing::figure::Figure;
use crate::explorer::highlight::Highlight;
use crate::explorer::input::{Drag, Grip, Picture, PictureKey, Pointer, Surface};
use crate::explorer::model::ids::{EdgeId, VertexId};
use crate::explorer::model::lesson::Topic;
use crate::prepare::Kind;
use crate::solver::Side;
use kurbo::{Line, ParamCurveNearest, Point, Vec2};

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
            (PictureKey::Arrow { direction, shift: false }, None) if explorer.document.kind == Kind::Space => {
                explorer.orbit_curves(25.0 * direction)
            }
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

    fn hover(&self, explorer: &mut Explorer, pointer: Option<Pointer>) {
        let under = pointer.and_then(|pointer| self.pick(explorer, pointer));
        explorer.hover(under);
        let elsewhere = pointer.filter(|_| under.is_none() && explorer.curves.tool.is_none());
        explorer.point_at_other_curve(elsewhere.map(|pointer| pointer.at), 0.6 * Pointer::MOUSE_SLACK);
    }

    fn press(&self, explorer: &mut Explorer, pointer: Pointer) -> Grip {
        if explorer.is_frozen() {
            return Grip::Panning;
        }
        let under = self
            .pick(explorer, pointer)
            .filter(|&under| explorer.curves.tool.is_some() || explorer.can_be_dragged(under));
        let hold = |explorer: &mut Explorer, vertex: VertexId| {
            explorer.hover(Some(Highlight::Vertex(vertex)));
            Held::Vertex(vertex, explorer.document.position(vertex))
        };
        explorer.curves.held = match (explorer.curves.tool, under) {
            (Some(Tool::Draw(side)), _) => {
                explorer.draw_vertex(side, pointer.at);
                Some(Held::Pen(side))
            }
            (Some(Tool::Select), _) => match explorer.pick_on_curves(pointer.at, 4.0 * pointer.slack()) {
                Some(Highlight::Vertex(vertex) | Highlight::Edge(EdgeId { start: vertex })) => {
                    Side::BOTH.get(vertex.track).map(|&side| Held::Selection(side, [vertex.index; 2]))
                }
                Some(Highlight::Place { .. }) | None => return Grip::Panning,
            },
            (Some(Tool::Delete), Some(Highlight::Vertex(vertex))) => {
                explorer.delete_vertex(vertex);
                None
            }
            (None | Some(Tool::Add), Some(Highlight::Vertex(vertex))) => Some(hold(explorer, vertex)),
            (Some(Tool::Add), _) => explorer.add_vertex(pointer.at, under).map(|vertex| hold(explorer, vertex)),
            (None | Some(Tool::Delete), _) => {
                match explorer.side_under(pointer).filter(|_| explorer.curves.tool.is_none()) {
                    Some(side) => Some(Held::Track(side, explorer.document.placement(side as usize).shift)),
                    None if explorer.document.kind == Kind::Space => Some(Held::Orbit),
                    None => return Grip::Panning,
                }
            }
        };
        if matches!(explorer.curves.held, None | Some(Held::Orbit)) { Grip::Loose } else { Grip::Firm }
    }

    fn drag(&self, explorer: &mut Explorer, Drag { at, since_press, since_last }: Drag) {
        // A key may have changed the curve since the press.
        match explorer.curves.held {
            Some(Held::Vertex(vertex, start)) if explorer.document.has(vertex) => {
                explorer.move_vertex(vertex, explorer.mapping().dragged(start, since_press))
            }
            Some(Held::Track(side, shift)) => explorer.shift_track(side, shift, since_press),
            Some(Held::Pen(side)) => {
                let end = explorer.document.position_on(side, explorer.document.curve(side).len() - 1);
                if explorer.mapping().to_screen(end).distance(at) > PEN_STRIDE {
                    explorer.draw_vertex(side, at);
                }
            }
            Some(Held::Selection(side, ends @ [first, last]))
                if ends.iter().all(|&end| end < explorer.document.curve(side).len()) =>
            {
                let ends = [first, explorer.followed(side, last, at)];
                explorer.curves.held = Some(Held::Selection(side, ends));
                explorer.select_vertices(side, ends);
            }
            Some(Held::Orbit) => explorer.orbit_curves(since_last),
            Some(Held::Vertex(..) | Held::Selection(..)) | None => {}
        }
    }

    fn click(&self, explorer: &mut Explorer, pointer: Pointer) {
        let under = self.pick(explorer, pointer);
        if let Some(vertex) = under.and_then(Highlight::vertex).filter(|_| explorer.may_drop_by_hand()) {
            explorer.drop_by_hand(vertex);
            explorer.clear_highlight();
        } else if explorer.curves.tool.is_none()
            && (under.is_some() || !explorer.click_on_other_curve(pointer.at, 0.6 * pointer.slack()))
        {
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
            (Some(Tool::Add | Tool::Delete | Tool::Select), _) => {}
        }
    }

    fn is_navigable(&self) -> bool {
        true
    }

    fn pan(&self, explorer: &mut Explorer, by: Vec2) {
        explorer.pan_curves(by);
    }

    fn zoom(&self, explorer: &mut Explorer, factor: f64, at: Point) {
        if explorer.teaches(Topic::Zoom) {
            explorer.zoom_curves(factor, at);
        }
    }
}

impl Explorer {
    fn vertices_in_view(&self) -> impl Iterator<Item = usize> {
        let (area, mapping) = (self.size(Surface::Curves).to_rect(), self.mapping());
        self.document.visible().iter().enumerate().map(move |(track, curve)| {
            let on_screen =
                (0..curve.count()).map(|index| mapping.to_screen(self.document.position(VertexId { track, index })));
            on_screen.filter(|&at| area.contains(at)).count()
        })
    }

    /// The curve that the pointer is right on. Further off, a drag is meant for the background.
    fn side_under(&self, pointer: Pointer) -> Option<Side> {
        match self.pick_on_curves(pointer.at, pointer.slack())? {
            Highlight::Edge(edge) => Some(edge.start),
            Highlight::Vertex(_) | Highlight::Place { .. } => {
                self.pick_on_curves(pointer.at, 0.6 * pointer.slack())?.vertex()
            }
        }
        .and_then(|vertex| Side::BOTH.get(vertex.track).copied())
    }

    /// The vertex nearest to a pixel among those that a curve gets to from another without straying from it. So a
    /// drag stays on its own lap, and on its own branch at a crossing.
    fn followed(&self, side: Side, from: usize, at: Point) -> usize {
        let (mapping, count) = (self.mapping(), self.document.curve(side).len());
        let away = |index: usize| mapping.to_screen(self.document.position_on(side, index)).distance(at);
        let dropped = self.dropped_from(side as usize);
        let is_near = |&index: &usize| {
            index.abs_diff(from) <= 3 || away(index) <= away(from) + 25.0 || dropped.binary_search(&index).is_ok()
        };
        let near = (from..count).take_while(is_near).chain((0..from).rev().take_while(is_near));
        near.min_by(|&a, &b| away(a).total_cmp(&away(b))).unwrap_or(from)
    }

    /// A vertex that has a dot, a cross or a box, or is selected, and any edge of X or Y.
    pub(super) fn can_be_dragged(&self, under: Highlight) -> bool {
        match under {
            Highlight::Vertex(vertex) => {
                self.stands_out(vertex)
                    || self.vertices_in_view().nth(vertex.track).is_some_and(|count| count <= MOST_DOTS)
            }
            Highlight::Edge(edge) => edge.start.track < 2,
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
            self.view.frame = self.view.frame.centred_on(self.sight().flat(at));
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
            self.draw_vertex(side, self.size(Surface::Curves).to_rect().center());
            self.go_to_vertex(VertexId { track: side as usize, index: 0 });
        }
        self.put_tool_down();
        true
    }
}
