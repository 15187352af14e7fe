//! Taking both pictures to one place of the walk, and back.

use super::highlight::Highlight;
use super::html::Page;
use super::model::camera::Camera;
use super::model::frame::{Frame, rect_around};
use super::model::ids::VertexId;
use super::model::position::Position;
use super::spelling::spelled_enum;
use super::{Action, Explorer};
use crate::prepare::Kind;
use crate::solver::Side;
use kurbo::Rect;
use std::ops::RangeInclusive;

spelled_enum! {
    VisitAction {
        /// With the whole run of dropped vertices that it is in.
        Vertex(vertex: VertexId) = "vertex",
        Bottleneck = "bottleneck",
        Back = "back",
    }
}

#[derive(Default)]
pub struct VisitState {
    /// What the pictures showed before the first visit.
    came_from: Option<(Frame, Camera, Option<[usize; 2]>)>,
}

impl Explorer {
    pub(super) fn act_on_visit(&mut self, action: VisitAction) {
        self.forget_selection();
        self.age_notice();
        match action {
            VisitAction::Vertex(vertex) if self.document.has(vertex) => self.visit_vertex(vertex),
            VisitAction::Vertex(_) => {}
            VisitAction::Bottleneck => {
                let Some(walk) = self.solved_walk() else { return };
                let (stop, share) = (walk.bottleneck(), walk.share_at(walk.bottleneck()));
                self.clear_highlight();
                self.scrub_walk(share);
                self.visit_stops(stop..=stop, &[], Camera::STEEP);
            }
            VisitAction::Back => {
                if let Some((frame, camera, levels)) = self.visit.came_from.take() {
                    self.view.frame = frame;
                    self.view.levels = levels;
                    self.set_camera(camera);
                    self.forget_proportions();
                    self.clear_highlight();
                }
            }
        }
    }

    fn visit_vertex(&mut self, vertex: VertexId) {
        let side = if self.document.simplify || vertex.track == 1 { Side::Y } else { Side::X };
        if let Some(walk) = self.solved_walk().filter(|_| vertex.track < 2) {
            let run = walk.runs(side).find(|run| run.contains(&vertex.index)).unwrap_or(vertex.index..vertex.index + 1);
            let stops = walk.around(side, run.clone());
            // A fix that is far off has an arrow at the edge, and would make a dot of its surroundings.
            let reach = 2.0 * self.document.extent();
            let near = |at: &Position| at.distance(walk.stops[*stops.start()].walkers[0]) <= reach;
            let vertices: Vec<Position> =
                run.map(|index| self.document.position(VertexId { index, ..vertex })).filter(near).collect();
            self.visit_stops(stops, &vertices, Camera::BESIDE_RAMP[side as usize]);
        }
        self.hover(None);
        self.select(Some(Highlight::Vertex(vertex)));
    }

    pub(super) fn is_visiting(&self) -> bool {
        self.visit.came_from.is_some()
    }

    /// For the way back.
    pub(super) fn remember_view(&mut self) {
        self.visit.came_from.get_or_insert((self.view.frame, self.view.camera, self.view.levels));
    }

    /// Hand-sized curves are in plain view already, so there nothing moves.
    pub(super) fn visit_stops(&mut self, stops: RangeInclusive<usize>, also: &[Position], direction: Camera) {
        let Some(stops) = self.solved_walk().filter(|_| self.document.is_long()).and_then(|walk| walk.stops.get(stops))
        else {
            return;
        };
        let points = stops.iter().flat_map(|stop| stop.walkers).chain(also.iter().copied());
        let all = rect_around(points.map(|at| self.sight().flat(at)));
        let margin = all.size().max_side() * if stops.len() == 1 { 1.0 } else { 0.2 };
        let ends = [stops[0].spot, stops[stops.len() - 1].spot];
        self.remember_view();
        if self.document.kind == Kind::Series {
            // All values stay in view, and enough readings to either side to show what is usual.
            let whole = Frame::fitting(&self.document, self.view.orbit).0;
            let beside = (0.2 * all.width()).max(10.0 * whole.width() / self.document.counts()[0] as f64);
            self.view.frame =
                Frame(Rect::new(all.x0 - beside, whole.y0.min(all.y0), all.x1 + beside, whole.y1.max(all.y1))).usable();
        } else if all.size().max_side() > 0.0 {
            self.view.frame = Frame(all.inflate(margin, margin)).usable();
        }
        self.frame_spots(ends, direction);
    }
}

pub fn bind(page: &mut Page, explorer: &Explorer) {
    page.show(Action::Visit(VisitAction::Back), explorer.is_visiting());
}
