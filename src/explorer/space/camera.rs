//! Moving the camera.

use super::SMALLEST_REACHED_CELL;
use crate::explorer::Explorer;
use crate::explorer::input::Surface;
use crate::explorer::model::camera::{Camera, Spot};
use crate::explorer::model::projector::{Projector, Subject};
use kurbo::{Point, Rect, Size, Vec2};

const FLIGHT_SECONDS: f64 = 0.45;
const RISE_SECONDS: f64 = 3.5;

impl Explorer {
    pub(super) fn projector(&self, size: Size) -> Projector {
        let camera = self.space.flight.map_or(self.view.camera, |(from, t)| from.towards(self.view.camera, t));
        let [n, m] = self.shown().counts();
        let subject = Subject {
            extent: [n - 1, m - 1, self.top()].map(|last| last as f64),
            proportions: self.proportions(),
            levels: self.close_up_levels(),
            lift: self.view.lift,
            is_long: self.shown().is_long(),
        };
        Projector::new(Camera { zoom: camera.zoom * self.easing_zoom(), ..camera }, subject, size, self.type_scale())
    }

    /// They hold while the camera is close, unless one level or the algorithm is shown.
    fn close_up_levels(&self) -> Option<[usize; 2]> {
        let applies = self.view.camera.is_close() && self.only_height().is_none() && !self.is_stepping();
        self.view.levels.filter(|&[lowest, _]| applies && lowest <= self.top())
    }

    pub(in crate::explorer) fn diagram_projector(&self) -> Projector {
        self.projector(self.size(Surface::Diagram))
    }

    pub(in crate::explorer) fn is_flying(&self) -> bool {
        self.space.flight.is_some() || self.space.rise.is_some() || self.is_easing()
    }

    pub(in crate::explorer) fn advance_flight(&mut self, seconds: f64) {
        self.advance_easing(seconds);
        let flown = self.space.flight.map(|(from, t)| (from, t + seconds / FLIGHT_SECONDS));
        self.space.flight = flown.filter(|&(_, t)| t < 1.0);
        if let Some(share) = self.space.rise {
            self.rise_to(share + seconds / RISE_SECONDS);
        }
    }

    /// Lays the diagram flat, tilts it, and raises it to its true heights.
    pub(in crate::explorer) fn show_the_lift(&mut self) {
        self.end_flight();
        self.rise_to(if self.prefers_stillness() { 1.0 } else { 0.0 });
    }

    /// The tilt comes first, so that one thing moves at a time.
    fn rise_to(&mut self, share: f64) {
        let lift = ((share - 0.4) / 0.6).clamp(0.0, 1.0);
        self.view.camera = Camera::TOP.towards(Camera::HOME, (share / 0.4).min(1.0));
        self.view.lift = (100.0 * lift * lift * (3.0 - 2.0 * lift)).round() / 100.0;
        self.space.rise = (share < 1.0).then_some(share);
    }

    pub(super) fn set_lift(&mut self, lift: f64) {
        self.space.rise = None;
        self.view.lift = lift;
        // From above, height cannot be seen.
        if self.view.camera.elevation > 80.0 {
            self.turn_to(Camera::home(self.document.is_long()));
        }
    }

    pub(in crate::explorer) fn end_flight(&mut self) {
        self.space.flight = None;
        self.space.rise = None;
    }

    pub(in crate::explorer) fn set_camera(&mut self, camera: Camera) {
        self.view.camera = camera;
        self.end_flight();
    }

    /// Turns to a camera, so that the eye can follow.
    pub(in crate::explorer) fn fly_to(&mut self, camera: Camera) {
        self.space.flight = (!self.prefers_stillness()).then_some((self.diagram_projector().camera, 0.0));
        self.space.rise = None;
        self.view.camera = camera;
    }

    /// Looks from another direction, at what is in the middle now.
    pub(super) fn turn_to(&mut self, direction: Camera) {
        self.fly_to(Camera { azimuth: direction.azimuth, elevation: direction.elevation, ..self.view.camera });
    }

    pub(super) fn orbit(&mut self, by: Vec2) {
        self.set_camera(self.view.camera.orbited(by));
    }

    pub(super) fn pan_diagram(&mut self, by: Vec2) {
        let projector = self.diagram_projector();
        self.set_camera(projector.centred_on(projector.under(projector.size.to_rect().center() - by)));
    }

    /// The spot of the route that is nearest a pixel, if it is within `slack`.
    fn route_near(&self, at: Point, slack: f64) -> Option<Spot> {
        let projector = self.diagram_projector();
        let stops = self.shown_walk()?.stops.iter().map(|stop| (projector.project(stop.spot).distance(at), stop.spot));
        stops.min_by(|a, b| a.0.total_cmp(&b.0)).filter(|nearest| nearest.0 <= slack).map(|(_, spot)| spot)
    }

    /// Keeps what is under the pixel there, or without one, closes in on the route. The route is preferred to the
    /// floor, since on long curves it is all there is to see.
    pub(super) fn zoom_diagram(&mut self, factor: f64, at: Option<Point>) {
        self.end_flight();
        let before = self.diagram_projector();
        let middle = before.size.to_rect().center();
        let pixel = at.unwrap_or(middle);
        let on_floor = || {
            before
                .at_height(pixel, before.ground)
                .filter(|spot| (0..2).all(|axis| (0.0..=before.extent[axis]).contains(&spot[axis])))
        };
        let slack = if at.is_some() { 70.0 } else { middle.to_vec2().hypot() };
        let anchor = self
            .route_near(pixel, slack)
            .map(|spot| before.lifted(spot))
            .or_else(on_floor)
            .unwrap_or_else(|| before.under(pixel));
        let offset = (before.raised().project(anchor) - middle) * if at.is_none() && factor > 1.0 { 0.6 } else { 1.0 };

        let greatest = (6.0 * before.extent[0].max(before.extent[1]).max(1.0)).min(Camera::ZOOMS[1]);
        let zoom = (self.view.camera.zoom * factor).clamp(Camera::ZOOMS[0], greatest);
        self.view.camera.zoom = (zoom * 1e4).round() / 1e4;
        if !self.view.camera.is_close() {
            self.view.levels = None;
        }
        let after = self.diagram_projector();
        // Zooming all the way out brings the whole diagram back to the middle.
        self.set_camera(if zoom <= 1.0 && factor < 1.0 {
            Camera { target: None, ..after.camera }
        } else {
            after.centred_on(after.shifted(anchor, -offset))
        });
    }

    /// Takes a close-up of the route between two of its spots, and of what is within reach around it.
    pub(in crate::explorer) fn frame_spots(&mut self, [from, to]: [Spot; 2], direction: Camera) {
        /// In pixels: as large as in the lesson.
        const LARGEST_CELL: f64 = 90.0;
        self.forget_proportions();
        let Some(solved) = self.shown_answer() else { return };
        let around = solved.landmarks().surroundings([0, 1].map(|side| [from[side], to[side]]));
        let [first, last] = [0, 1].map(|end| [around[0][end], around[1][end], 0.0]);
        // The floor is drawn on the level of the ramp's foot, so that the break lies right under the ramp.
        let levels = [from[2].floor(), to[2].ceil()];
        self.view.levels = None;
        self.set_camera(direction);

        let whole = self.diagram_projector();
        let corners = [first, last, [first[0], last[1], 0.0], [last[0], first[1], 0.0]].map(|spot| whole.project(spot));
        let span = corners.iter().fold(Rect::from_points(corners[0], corners[0]), |span, &at| span.union_pt(at));
        let room = (0.8 * whole.size.width / span.width())
            .min(if levels[0] < levels[1] { 0.45 } else { 0.8 } * whole.size.height / span.height());
        let cell = |side: usize| {
            let [from, to] = around[side].map(|position| whole.stretch.0[side].place(position));
            whole.steps[side] * (to - from) / (around[side][1] - around[side][0])
        };
        let zoom = room.min(LARGEST_CELL / cell(0).min(cell(1))).clamp(2.0, Camera::ZOOMS[1]);
        let places = [0, 1]
            .map(|side| whole.stretch.0[side].place(first[side]).midpoint(whole.stretch.0[side].place(last[side])));
        let [i, j] = whole.stretch.positions(places);
        let middle = whole.lifted([i, j, levels[0] + 0.4 * (levels[1] - levels[0])]);
        self.view.camera = Camera { zoom: (10.0 * zoom).round() / 10.0, ..whole.centred_on(middle) };
        self.view.levels = Some(levels.map(|level| level as usize));
    }

    /// A new route may pass a close-up on another level, and would then be out of the picture.
    pub(in crate::explorer) fn keep_route_in_close_up(&mut self) {
        let (Some([lowest, highest]), Some(walk)) = (self.view.levels, self.shown_walk()) else { return };
        let projector = self.diagram_projector();
        let off_middle = |spot: Spot| {
            projector.project([spot[0], spot[1], lowest as f64]).distance(projector.size.to_rect().center())
        };
        let Some(nearest) =
            walk.stops.iter().map(|stop| stop.spot).min_by(|&a, &b| off_middle(a).total_cmp(&off_middle(b)))
        else {
            return;
        };
        if !(lowest as f64..=highest as f64).contains(&nearest[2]) {
            self.frame_spots([nearest; 2], Camera { zoom: 1.0, target: None, ..self.view.camera });
        }
    }

    /// Moves the camera only if a spot is out of view, or its cell too small to see.
    pub(in crate::explorer) fn reveal(&mut self, spot: Spot) {
        let projector = self.diagram_projector();
        let cell_size = projector.width_at(0, spot[0]).min(projector.width_at(1, spot[1]));
        let is_tiny = cell_size < SMALLEST_REACHED_CELL;
        if is_tiny || !projector.size.to_rect().inset(-24.0).contains(projector.project(spot)) {
            let zoom = if is_tiny {
                (self.view.camera.zoom * 44.0 / cell_size).ceil().min(Camera::ZOOMS[1])
            } else {
                self.view.camera.zoom
            };
            self.set_camera(Camera { zoom, ..projector.centred_on(projector.lifted(spot)) });
        }
    }
}
