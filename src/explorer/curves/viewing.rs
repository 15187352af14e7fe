//! What part of the curves is in view, and from where.

use crate::explorer::Explorer;
use crate::explorer::input::Surface;
use crate::explorer::model::frame::{Frame, Mapping};
use crate::explorer::model::position::{Orbit, Position, Sight};
use kurbo::{Point, Size, Vec2};

/// Degrees of a turn, for a pixel of a drag.
const TURN: f64 = 0.4;

impl Explorer {
    pub(in crate::explorer) fn sight(&self) -> Sight {
        Sight::new(self.document.kind, self.view.orbit)
    }

    pub(in crate::explorer) fn mapping_on(&self, size: Size) -> Mapping {
        self.view.frame.on(size, self.sight())
    }

    pub(in crate::explorer) fn mapping(&self) -> Mapping {
        self.mapping_on(self.size(Surface::Curves))
    }

    pub(in crate::explorer) fn is_fitted(&self) -> bool {
        self.view.frame == Frame::fitting(&self.document, self.view.orbit)
    }

    pub(in crate::explorer) fn fit_curves(&mut self) {
        self.view.frame = Frame::fitting(&self.document, self.view.orbit);
    }

    pub(super) fn zoom_curves(&mut self, factor: f64, at: Point) {
        self.view.frame = self.view.frame.zoomed(factor, self.mapping().to_flat(at));
    }

    pub(super) fn pan_curves(&mut self, by: Vec2) {
        self.view.frame = Frame(self.view.frame.0 - self.mapping().flat_step(by)).usable();
    }

    /// Turns paths in space about the middle of the view, at the depth of the vertex that is nearest to it.
    pub(super) fn orbit_curves(&mut self, by: Vec2) {
        let (sight, middle) = (self.sight(), self.view.frame.0.center());
        let all = self.document.near_bounds();
        let pivot = if self.view.frame.0.size().max_side() > all.longest_side() / 2.0 {
            Position::from(all.centre())
        } else {
            let positions = self.document.vertices().map(|vertex| self.document.position(vertex));
            let away = |at: &Position| sight.flat(*at).distance_squared(middle);
            positions.min_by(|a, b| away(a).total_cmp(&away(b))).unwrap_or_default()
        };
        let Orbit { azimuth, elevation } = self.view.orbit;
        let rounded = |degrees: f64| (10.0 * degrees).round() / 10.0;
        self.view.orbit = Orbit {
            azimuth: rounded((azimuth - TURN * by.x) % 360.0),
            elevation: rounded((elevation + TURN * by.y).clamp(0.0, 90.0)),
        };
        self.view.frame = self.view.frame.centred_on(self.sight().flat(sight.raised(middle, pivot)));
    }
}
