//! How far the two walkers have come, and playing their walk.

use super::html::Page;
use super::input::{Refusal, Surface, Typed};
use super::model::lesson::Topic;
use super::model::view::Panel;
use super::model::walk::{Stop, Walk};
use super::spelling::spelled_enum;
use super::{Action, Effect, Explorer};

/// Where the walkers stand at first: on their way, so that the leash can be seen.
const FIRST_SHARE: f64 = 0.3;
/// The notches of the slider.
const NOTCHES: f64 = 1000.0;

spelled_enum! {
    WalkersAction { Play = "play" }
}

spelled_enum! {
    WalkersField { Share = "share" }
}

pub struct WalkersState {
    /// Of the walk's duration.
    share: f64,
    is_playing: bool,
}

impl Default for WalkersState {
    fn default() -> Self {
        Self { share: FIRST_SHARE, is_playing: false }
    }
}

impl Explorer {
    pub(super) fn act_on_walkers(&mut self, action: WalkersAction) {
        match action {
            WalkersAction::Play => self.toggle_walk(),
        }
    }

    pub(super) fn enter_in_walkers(&mut self, field: WalkersField, typed: &Typed) -> Result<(), Refusal> {
        match field {
            WalkersField::Share => self.scrub_walk(typed.whole("The walk")? as f64 / NOTCHES),
        }
        Ok(())
    }

    pub(super) fn toggle_walk(&mut self) {
        let WalkersState { share, is_playing } = self.walkers;
        let starts_over = !is_playing && (share == 1.0 || share == FIRST_SHARE);
        self.scrub_walk(if starts_over { 0.0 } else { share });
        if !is_playing {
            self.walkers.is_playing = true;
            self.effects.push(Effect::Reveal(Surface::Curves));
        }
    }

    /// The walkers are hidden behind a selection and during the algorithm's steps, so those make way.
    pub(super) fn scrub_walk(&mut self, share: f64) {
        self.walkers = WalkersState { share: share.min(1.0), is_playing: false };
        self.deselect_place();
        self.view.panel.take_if(|panel| *panel == Panel::Algorithm);
    }

    pub(super) fn walk_share(&self) -> f64 {
        self.walkers.share
    }

    /// Whether the reader has seen most of the walk.
    pub(super) fn has_walked(&self) -> bool {
        self.walkers.share > 0.8
    }

    pub(super) fn is_walking(&self) -> bool {
        self.walkers.is_playing
    }

    pub(super) fn advance_walk(&mut self, seconds: f64) {
        if self.walkers.is_playing {
            let stops = self.solved_walk().map_or(0, |walk| walk.stops.len());
            self.walkers.share = (self.walkers.share + seconds / (0.7 * stops as f64).clamp(5.0, 30.0)).min(1.0);
            self.walkers.is_playing = self.walkers.share < 1.0;
        }
    }

    /// Where the walkers are drawn. A figure for export has them only on request.
    pub(super) fn moment(&self, walk: &Walk) -> Option<Stop> {
        let is_unasked = self.is_exporting_bare();
        (!is_unasked && self.teaches(Topic::Walk))
            .then(|| walk.at(self.walkers.share, self.prefers_stillness() && self.walkers.is_playing))
    }
}

pub fn bind(page: &mut Page, explorer: &Explorer) {
    let WalkersState { share, is_playing } = explorer.walkers;
    page.field("#walk", (NOTCHES * share).round());
    page.attribute("#walk", "aria-valuetext", format!("{:.0} %", 100.0 * share));
    page.attribute(Action::Walkers(WalkersAction::Play), "aria-pressed", is_playing);
}
