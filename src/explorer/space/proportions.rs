//! When the diagram's axes change, and easing from the old ones to the new.
//!
//! The axes of long curves follow the answer, but hold still while something is dragged and while the camera is close.

use crate::explorer::Explorer;
use crate::explorer::jobs::Status;
use crate::explorer::model::camera::Camera;
use crate::explorer::model::projector::Proportions;
use crate::explorer::model::stretch::Stretch;
use crate::explorer::model::view::{Axes, Detail};

const EASING_SECONDS: f64 = 0.6;

/// The proportions of a diagram of long curves.
pub struct Held {
    /// How many vertices the curves have that they are for.
    counts: [usize; 2],
    now: Proportions,
    goal: Proportions,
    easing: Option<Easing>,
}

struct Easing {
    from: Proportions,
    /// The zoom that it began with, as a multiple of the camera's.
    zoom: f64,
    /// From 0 to 1, in time.
    done: f64,
}

impl Easing {
    fn share(&self) -> f64 {
        self.done * self.done * (3.0 - 2.0 * self.done)
    }
}

impl Explorer {
    /// Cells that are drawn one by one are flat and straight only on even axes.
    pub(super) fn can_stretch(&self) -> bool {
        self.shown().is_long() && self.view.detail == Detail::Reached && !self.is_stepping()
    }

    fn held(&self) -> Option<&Held> {
        self.space.held.as_ref().filter(|held| held.counts == self.shown().counts())
    }

    fn wanted_proportions(&self) -> Proportions {
        let solved = self.shown_answer().filter(|_| self.can_stretch() && self.view.axes == Axes::Stretched);
        let stretch = solved.map_or_else(Stretch::default, |solved| solved.landmarks().stretch.clone());
        Proportions { stretch, headroom: self.top() as f64 }
    }

    pub(super) fn proportions(&self) -> Proportions {
        self.held().map_or_else(|| self.wanted_proportions(), |held| held.now.clone())
    }

    /// The diagram's axes, for other pictures of the curves as they are now.
    pub(in crate::explorer) fn held_stretch(&self) -> &Stretch {
        self.held().filter(|held| held.counts == self.document.counts()).map_or(Stretch::EVEN, |held| &held.now.stretch)
    }

    /// What the camera's zoom is multiplied by while the axes change.
    pub(super) fn easing_zoom(&self) -> f64 {
        self.held().and_then(|held| held.easing.as_ref()).map_or(1.0, |easing| easing.zoom.powf(1.0 - easing.share()))
    }

    pub(super) fn is_easing(&self) -> bool {
        self.held().is_some_and(|held| held.easing.is_some())
    }

    /// The next proportions then hold at once.
    pub(in crate::explorer) fn forget_proportions(&mut self) {
        self.space.held = None;
    }

    pub(in crate::explorer) fn follow_the_answer_with_the_axes(&mut self) {
        if !self.shown().is_long() {
            return self.forget_proportions();
        }
        if self.shown_answer().is_none() {
            return;
        }
        let Some(Held { goal, .. }) = self.held() else {
            let (counts, now) = (self.shown().counts(), self.wanted_proportions());
            self.space.held = Some(Held { counts, goal: now.clone(), now, easing: None });
            return;
        };
        let is_switched = goal.stretch.is_even() == (self.can_stretch() && self.view.axes == Axes::Stretched);
        let is_at_rest = !self.is_mid_edit() && self.answer_standing().status == Status::Current;
        let next = if is_switched || (is_at_rest && !self.view.camera.is_close()) {
            self.wanted_proportions()
        } else if self.view.camera.is_close() {
            return;
        } else {
            // A route that climbs higher has to fit, so that much moves.
            Proportions { headroom: goal.headroom.max(self.top() as f64), ..goal.clone() }
        };
        if next != *goal {
            self.ease_to(next);
        }
    }

    fn ease_to(&mut self, mut goal: Proportions) {
        let (from, zoom) = (self.proportions(), self.view.camera.zoom * self.easing_zoom());
        if self.view.camera.is_close() {
            goal.headroom = from.headroom;
            self.view.camera.zoom = self.zoom_for_the_same_view(&from.stretch, &goal.stretch, zoom);
        }
        let easing = Easing { from: from.clone(), zoom: zoom / self.view.camera.zoom, done: 0.0 };
        self.space.held = Some(Held { counts: self.shown().counts(), now: from, goal, easing: Some(easing) });
        if self.prefers_stillness() {
            self.advance_easing(EASING_SECONDS);
        }
    }

    /// The zoom at which about the same vertices are in view on other axes.
    fn zoom_for_the_same_view(&self, from: &Stretch, to: &Stretch, zoom: f64) -> f64 {
        let target = self.view.camera.target.unwrap_or([0.5; 3]);
        let growth = |side: usize| {
            let last = (self.shown().counts()[side] - 1).max(1) as f64;
            let (middle, half) = (from.0[side].place(target[side] * last), 0.3 * last / zoom);
            let [first, end] =
                [middle - half, middle + half].map(|place| to.0[side].place(from.0[side].position(place)));
            (end - first) / (2.0 * half)
        };
        (zoom / (growth(0) * growth(1)).sqrt()).clamp(2.0, Camera::ZOOMS[1]).round()
    }

    pub(super) fn advance_easing(&mut self, seconds: f64) {
        let Some(Held { now, goal, easing: slot, .. }) = &mut self.space.held else { return };
        let Some(easing) = slot else { return };
        easing.done += seconds / EASING_SECONDS;
        if easing.done >= 1.0 {
            (*now, *slot) = (goal.clone(), None);
            return;
        }
        let (from, share) = (&easing.from, easing.share());
        let headroom = from.headroom + (goal.headroom - from.headroom) * share;
        *now = Proportions { stretch: from.stretch.towards(&goal.stretch, share), headroom };
    }
}
