//! The 3-D diagram. `parts` chooses what to show, `modeller` and `scenery` make shapes of it for the renderer, and
//! `axes`, `marks` and `lights` make the flat layer of labels over that.

mod additions;
mod areas;
mod axes;
mod breaks;
mod camera;
mod flatten;
mod floor;
mod input;
mod lights;
mod marks;
mod modeller;
mod parts;
mod pick;
mod picture;
mod proportions;
mod reachable;
mod scenery;
mod shadows;
mod solid;

pub use input::SpacePicture;
pub use parts::Parts;
pub use picture::overlay;
pub use reachable::ReachableJob;
pub use solid::{Floor, Layer, Patch, Segment, Solid};
#[cfg(test)]
pub(super) use {breaks::over_breaks, parts::Weight, pick::pick};

use super::highlight::Highlight;
use super::html::{Node, Page};
use super::input::{Refusal, Surface, Typed};
use super::jobs::Slot;
use super::model::area::Reach;
use super::model::camera::Camera;
use super::model::lesson::Topic;
use super::model::link;
use super::model::view::{Axes, Detail};
use super::model::walk::Walk;
use super::spelling::{OneOf, Spelling, spelled_enum};
use super::{Action, Explorer};

/// For one press of a button or a key.
const ZOOM_FACTOR: f64 = 1.7;
/// Below this many pixels a cell, only the route's cells are drawn.
const SMALLEST_REACHED_CELL: f64 = 16.0;

spelled_enum! {
    SpaceAction {
        Top = "top",
        AlongX = "along-x",
        AlongY = "along-y",
        ZoomIn = "zoom-in",
        ZoomOut = "zoom-out",
        Reset = "reset",
        EvenAxes = "even-axes",
    }
}

spelled_enum! {
    SpaceField { Lift = "lift", Detail = "detail", Height = "height" }
}

/// Whether the browser can draw the diagram.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Graphics {
    #[default]
    Working,
    Missing,
    /// For now.
    Lost,
}

#[derive(Default)]
pub struct SpaceState {
    graphics: Graphics,
    /// The camera that the view is turning from, and how far it has come.
    flight: Option<(Camera, f64)>,
    /// How far the showing of the lift has come.
    rise: Option<f64>,
    reachable: Slot<ReachableJob>,
    held: Option<proportions::Held>,
    last_floor: floor::LastFloor,
}

impl Explorer {
    pub(super) fn act_on_space(&mut self, action: SpaceAction) {
        match action {
            SpaceAction::Top => self.turn_to(Camera::TOP),
            SpaceAction::AlongX => self.turn_to(Camera::ALONG_X),
            SpaceAction::AlongY => self.turn_to(Camera::ALONG_Y),
            SpaceAction::ZoomIn => self.zoom_diagram(ZOOM_FACTOR, None),
            SpaceAction::ZoomOut => self.zoom_diagram(1.0 / ZOOM_FACTOR, None),
            SpaceAction::Reset => {
                self.view.levels = None;
                self.fly_to(Camera::home(self.document.is_long()));
            }
            SpaceAction::EvenAxes => {
                self.view.axes = if self.view.axes == Axes::Even { Axes::Stretched } else { Axes::Even };
            }
        }
    }

    pub(super) fn enter_in_space(&mut self, field: SpaceField, typed: &Typed) -> Result<(), Refusal> {
        match field {
            SpaceField::Lift => self.set_lift(typed.read("The lift", link::share)?),
            SpaceField::Detail => self.view.detail = typed.read("The detail", Detail::named)?,
            SpaceField::Height if typed.text.is_empty() => self.view.only_height = None,
            SpaceField::Height => self.view.only_height = Some(typed.whole("The height")?),
        }
        Ok(())
    }

    pub(super) fn note_graphics(&mut self, graphics: Graphics) {
        self.space.graphics = graphics;
    }

    fn only_height(&self) -> Option<usize> {
        self.view.only_height.filter(|&height| height <= self.ceiling())
    }

    /// Above a route that gets through there are only dearer ones, so those levels are drawn only on request.
    fn highest_drawn(&self) -> usize {
        let wants_all = self.view.detail == Detail::Every || self.is_stepping() || !self.counted_cells().is_empty();
        self.only_height().or(self.cost().filter(|_| !wants_all)).unwrap_or_else(|| self.ceiling())
    }

    /// Where the axis of heights ends. It has two levels if k allows them, so that it does not come and go in a drag.
    fn top(&self) -> usize {
        let allowed = if self.is_by_hand() { self.document.k } else { self.ceiling() };
        self.highest_drawn().max(allowed.min(2))
    }

    /// The answer's route, unless the reader or the algorithm is still to find it.
    fn drawn_walk(&self) -> Option<&Walk> {
        self.shown_walk().filter(|walk| self.shows_answer() && (walk.complete || self.shows_dead_end()))
    }

    /// The reachable area of long curves, unless the reader has asked for cells alone.
    fn drawn_reach(&self) -> Option<&Reach> {
        let is_wanted = self.view.detail != Detail::Route && !self.is_stepping() && self.drawn_walk().is_some();
        self.shown_answer()?.answer.reach.as_ref().filter(|_| is_wanted && self.teaches(Topic::Red))
    }

    /// Whether cells beside the route are drawn that take other drops than it does.
    fn draws_rivals(&self) -> bool {
        match self.view.detail {
            Detail::Route => false,
            Detail::Reached => !self.shown().is_long(),
            Detail::Rivals | Detail::Every => true,
        }
    }

    /// The height k, where the reader's drops go above it.
    fn broken_ceiling(&self) -> Option<f64> {
        (self.is_by_hand() && self.document.k < self.top()).then_some(self.document.k as f64)
    }

    fn has_no_start(&self) -> bool {
        self.shows_answer() && self.shown_answer().is_some_and(|solved| solved.walk.is_none())
    }

    fn shows_answer(&self) -> bool {
        let has_returned = || self.recording().is_some_and(|recording| self.step_number() == recording.count);
        self.teaches(Topic::Route) && !self.is_steering() && (!self.is_stepping() || has_returned())
    }
}

pub(super) fn bind(page: &mut Page, explorer: &Explorer, omission: Option<&str>) {
    // The omission belongs to the last diagram that was painted, so it is stale while the diagram is hidden.
    let omission = omission.filter(|_| explorer.shows(Surface::Diagram));
    page.field("#lift", explorer.view.lift);
    page.attribute("#lift", "aria-valuetext", format!("{:.0} %", 100.0 * explorer.view.lift));
    page.show(".legend .has-walkers", explorer.teaches(Topic::Walk) || explorer.is_steering());
    let (is_long, even_axes) = (explorer.shown().is_long(), Action::Space(SpaceAction::EvenAxes));
    page.show(even_axes, explorer.can_stretch());
    page.attribute(even_axes, "aria-pressed", explorer.view.axes == Axes::Even);
    page.show("#diagram-zoom", is_long || explorer.view.camera.zoom != 1.0);
    page.show(
        "#break-key",
        is_long
            && !explorer.shown().rules().discrete
            && explorer.drawn_walk().is_some_and(|walk| walk.dropped.iter().any(|dropped| !dropped.is_empty())),
    );
    page.flag("#diagram-pane", "data-long", is_long);
    page.text(
        "#detail [value='reached']",
        if is_long { "all reached with the route’s drops" } else { "those that add red" },
    );
    page.show("#detail [value='rivals']", is_long || explorer.view.detail == Detail::Rivals);
    page.field("#detail", explorer.view.detail.spelling());
    let heights = (0..=explorer.ceiling())
        .map(|height| Node::text("option", format!("only height {height}")).with("value", height));
    page.children("#height", [Node::text("option", "all of them").with("value", "")].into_iter().chain(heights));
    page.field("#height", explorer.only_height().map_or(String::new(), |height| height.to_string()));
    page.text("#omission", omission.unwrap_or_default());
    let cursor = match explorer.hovered().and_then(Highlight::place) {
        _ if explorer.is_dragging() => "grabbing",
        _ if explorer.is_steering() => "pointer",
        Some(_) => "crosshair",
        None => "default",
    };
    page.style("#diagram", "cursor", cursor);
    page.show("#diagram-labels", explorer.space.graphics == Graphics::Working);
    page.show("#no-webgl", explorer.space.graphics == Graphics::Missing);
    page.show("#context-lost", explorer.space.graphics == Graphics::Lost);
}
