//! The room that the page is shown in: its colours, its type and the sizes of its canvases.

use super::drawing::figure::Figure;
use super::drawing::palette::Palette;
use super::html::Page;
use super::input::{Refusal, Surface, Typed};
use super::model::lesson::Topic;
use super::model::view::Theme;
use super::spelling::{OneOf, Spelling, choices, spelled_enum};
use super::{Action, Dialog, Explorer, is_long};
use kurbo::Size;

choices! {
    Pane { Curves = "curves", Diagram = "diagram" }
}

spelled_enum! {
    DisplayAction {
        /// To the whole window, or back.
        Enlarge(pane: Pane) = "enlarge",
    }
}

spelled_enum! {
    DisplayField { Present = "present", Theme = "theme" }
}

pub enum DisplayMessage {
    PrefersDark(bool),
    PrefersStillness(bool),
    /// As on a phone, where the page is taller than the screen.
    IsNarrow(bool),
    /// In CSS pixels.
    Resized(Surface, Size),
}

#[derive(Default)]
pub struct DisplayState {
    sizes: Vec<(Surface, Size)>,
    prefers_dark: bool,
    prefers_stillness: bool,
    is_narrow: bool,
    enlarged: Option<Pane>,
}

impl Explorer {
    pub(super) fn handle_display(&mut self, message: DisplayMessage) {
        match message {
            DisplayMessage::PrefersDark(dark) => self.display.prefers_dark = dark,
            DisplayMessage::PrefersStillness(still) => self.display.prefers_stillness = still,
            DisplayMessage::IsNarrow(narrow) => self.display.is_narrow = narrow,
            DisplayMessage::Resized(surface, size) => {
                self.display.sizes.retain(|&(other, _)| other != surface);
                self.display.sizes.push((surface, size));
            }
        }
    }

    pub(super) fn act_on_display(&mut self, action: DisplayAction) {
        match action {
            DisplayAction::Enlarge(pane) => {
                self.display.enlarged = (self.display.enlarged != Some(pane)).then_some(pane)
            }
        }
    }

    pub(super) fn shrink_panes(&mut self) {
        self.display.enlarged = None;
    }

    /// Whether a finger that moves up or down over a canvas is meant for the page. `layout.css` agrees.
    pub(super) fn page_scrolls(&self) -> bool {
        self.display.is_narrow && self.view.lesson.is_none() && self.display.enlarged.is_none()
    }

    pub fn has_long_curves(&self) -> bool {
        is_long(&self.scene())
    }

    /// Whether a canvas is on the page.
    pub fn shows(&self, surface: Surface) -> bool {
        match surface {
            Surface::Curves => true,
            Surface::Diagram => self.teaches(Topic::Floor) && !self.has_exercise_canvas(),
            Surface::Exercise => self.has_exercise_canvas(),
            Surface::Panel(panel) => self.view.panel == Some(panel),
            Surface::Preview => self.is_open(Dialog::Export),
        }
    }

    pub(super) fn enter_in_display(&mut self, field: DisplayField, typed: &Typed) -> Result<(), Refusal> {
        match field {
            DisplayField::Present => self.view.present = typed.is_on(),
            DisplayField::Theme => self.view.theme = typed.read("The theme", Theme::named)?,
        }
        Ok(())
    }

    /// A canvas that has never been on screen has a usual size.
    pub fn size(&self, surface: Surface) -> Size {
        let measured = self.display.sizes.iter().find(|&&(other, _)| other == surface);
        measured.map_or(Size::new(640.0, 480.0), |&(_, size)| size)
    }

    pub(super) fn prefers_stillness(&self) -> bool {
        self.display.prefers_stillness
    }

    fn is_dark(&self) -> bool {
        self.view.theme == Theme::Dark || (self.view.theme == Theme::System && self.display.prefers_dark)
    }

    pub fn palette(&self) -> &'static Palette {
        Palette::of(self.is_dark())
    }

    /// How much larger type and lines are.
    pub(super) fn type_scale(&self) -> f64 {
        if self.view.present { 1.45 } else { 1.0 }
    }

    pub fn blank_figure(&self, size: Size) -> Figure {
        Figure::new(size, self.palette(), self.type_scale())
    }
}

pub fn bind(page: &mut Page, explorer: &Explorer) {
    let (view, palette) = (&explorer.view, explorer.palette());
    let [x, y, z] = palette.tracks;
    for (name, colour) in [
        ("--x", x),
        ("--y", y),
        ("--z", z),
        ("--free", palette.free),
        ("--blocked", palette.blocked),
        ("--nearly-free", palette.too_far(1.0)),
        ("--ramp", palette.ramp),
        ("--reachable", palette.reachable),
        ("--route", palette.route),
        ("--glow", palette.glow),
        ("--paper", palette.paper),
        ("--ink", palette.ink),
        ("--soft", palette.soft),
    ] {
        page.style("html", name, colour);
    }
    page.attribute("html", "data-theme", if explorer.is_dark() { "dark" } else { "light" });
    page.flag("html", "data-present", view.present);
    page.flag("html", "data-embed", view.embed);
    // The lesson has a layout of its own for every size.
    page.flag("html", "data-framed", view.embed && view.lesson.is_none());
    page.flag("html", "data-has-enlarged", explorer.display.enlarged.is_some());
    for &pane in Pane::ALL {
        let is_enlarged = explorer.display.enlarged == Some(pane);
        page.attribute(Action::Display(DisplayAction::Enlarge(pane)), "aria-pressed", is_enlarged);
        page.flag(format!("#{}-pane", pane.spelling()), "data-enlarged", is_enlarged);
    }
    page.field("#theme", view.theme.spelling());
    page.checked("#present", view.present);
}
