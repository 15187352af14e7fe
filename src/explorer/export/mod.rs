//! Files for the user to keep. One is made only of results that are current, and so may have to wait for them.

mod cropping;
mod files;
mod ipe;
mod latex;
mod legend;
mod plate;
mod preview;
mod tikz;

pub use preview::PreviewPicture;

use super::html::Page;
use super::input::{Refusal, Surface, Typed};
use super::jobs::Status;
use super::model::ids::Axis;
use super::model::view::Panel;
use super::spelling::{OneOf, Spelling, choices, spelled_enum};
use super::{Action, Dialog, Explorer, Notice};
use std::ops::RangeInclusive;

/// A canvas of 4,096 by 4,096 is the most that Safari on a phone is sure to make.
const SIZES: RangeInclusive<usize> = 200..=4096;

spelled_enum! {
    /// The kind of file.
    ExportAction {
        Png = "png", Svg = "svg", Tikz = "tex", Ipe = "ipe",
        Csv = "csv", GeoJson = "geojson", Gpx = "gpx", Result = "json", Scene = "scene",
    }
}

spelled_enum! {
    ExportField {
        Figure = "figure", Size(axis: Axis) = "size", Background = "background", Legend = "legend", Crop = "crop",
        Walkers = "walkers", Cleaned = "cleaned",
    }
}

choices! {
    Background { White = "white", Transparent = "transparent", Page = "page" }
}

choices! {
    /// Which of the cleaned curves a file holds.
    Cleaned { Both = "both", X = "x", Y = "y" }
}

choices! {
    ExportFigure { Diagram = "diagram", Curves = "curves", Levels = "levels", Flat = "flat", Chart = "chart", Gap = "gap" }
}

impl ExportFigure {
    fn surface(self) -> Surface {
        match self {
            Self::Diagram => Surface::Diagram,
            Self::Curves => Surface::Curves,
            Self::Levels => Surface::Panel(Panel::Levels),
            Self::Flat => Surface::Panel(Panel::Flat),
            Self::Chart => Surface::Panel(Panel::Chart),
            Self::Gap => Surface::Panel(Panel::Findings),
        }
    }
}

pub struct ExportState {
    figure: ExportFigure,
    background: Background,
    has_legend: bool,
    is_cropped: bool,
    has_walkers: bool,
    cleaned: Cleaned,
    /// In pixels. A cropped figure fits inside it.
    size: [usize; 2],
    /// What was asked for, until the results that it needs are in.
    pending: Option<ExportAction>,
}

impl Default for ExportState {
    fn default() -> Self {
        Self {
            figure: ExportFigure::Diagram,
            background: Background::White,
            has_legend: true,
            is_cropped: true,
            has_walkers: false,
            cleaned: Cleaned::Both,
            size: [1920, 1200],
            pending: None,
        }
    }
}

fn pixels(text: &str) -> Result<usize, String> {
    let pixels = text.parse().ok().filter(|pixels| SIZES.contains(pixels));
    pixels.ok_or_else(|| format!("it must be a whole number of pixels from {} to {}", SIZES.start(), SIZES.end()))
}

impl Explorer {
    pub(super) fn act_on_export(&mut self, action: ExportAction) {
        self.export.pending = Some(action);
    }

    pub(super) fn enter_in_export(&mut self, field: ExportField, typed: &Typed) -> Result<(), Refusal> {
        match field {
            ExportField::Figure => self.export.figure = typed.read("The figure", ExportFigure::named)?,
            ExportField::Background => self.export.background = typed.read("The background", Background::named)?,
            ExportField::Legend => self.export.has_legend = typed.is_on(),
            ExportField::Crop => self.export.is_cropped = typed.is_on(),
            ExportField::Walkers => self.export.has_walkers = typed.is_on(),
            ExportField::Cleaned => self.export.cleaned = typed.read("The curves", Cleaned::named)?,
            ExportField::Size(_) if !typed.is_settled => {}
            ExportField::Size(axis) => self.export.size[axis as usize] = typed.read("The size", pixels)?,
        }
        Ok(())
    }

    pub(super) fn cancel_export(&mut self) {
        self.export.pending = None;
    }

    /// Whether the pictures leave out the walkers and the selection.
    pub(super) fn is_exporting_bare(&self) -> bool {
        self.is_open(Dialog::Export) && !self.export.has_walkers
    }

    /// The picture that is waiting to be exported.
    fn exported_surface(&self) -> Option<Surface> {
        use ExportAction::{Ipe, Png, Svg, Tikz};
        matches!(self.export.pending?, Png | Svg | Tikz | Ipe).then(|| self.export.figure.surface())
    }

    /// The panel whose picture the preview or an export needs.
    pub(super) fn exported_panel(&self) -> Option<Panel> {
        let previewed = self.is_open(Dialog::Export).then(|| self.export.figure.surface());
        if let Surface::Panel(panel) = self.exported_surface().or(previewed)? { Some(panel) } else { None }
    }

    /// How the first result stands that is not current, of the answer and those that a picture is made of.
    fn missing_from(&self, picture: Option<Surface>) -> Option<Status<'_>> {
        let of_open_panel = || self.view.panel.and_then(|panel| self.panel_status(panel));
        // The algorithm's steps and the critical events are drawn into the two main pictures.
        let draws_panel = matches!(self.view.panel, Some(Panel::Algorithm | Panel::Critical));
        let others = match picture {
            Some(Surface::Panel(panel)) => [self.panel_status(panel), None],
            Some(Surface::Curves | Surface::Diagram | Surface::Exercise) => {
                [self.reachable_status(), of_open_panel().filter(|_| draws_panel)]
            }
            Some(Surface::Preview) | None => [None; 2],
        };
        let region = self.region_status().filter(|_| picture == Some(Surface::Curves));
        let mut all = [self.answer_standing().status].into_iter().chain(others.into_iter().flatten()).chain(region);
        all.find(|&status| status != Status::Current)
    }

    pub(super) fn carry_out_export(&mut self) {
        let Some(action) = self.export.pending else { return };
        let missing = self.missing_from(self.exported_surface()).filter(|_| action != ExportAction::Scene);
        let made = match missing.map(Status::failure) {
            None => self.exported_file(action).map_err(String::from),
            Some(Some(failure)) => Err(format!("Nothing was exported: {failure}.")),
            Some(None) => return,
        };
        self.export.pending = None;
        match made {
            Ok(effect) => self.effects.push(effect),
            Err(problem) => self.tell(Notice::error(problem)),
        }
    }
}

pub fn bind(page: &mut Page, explorer: &Explorer) {
    if explorer.is_open(Dialog::Export) {
        page.field("#export-figure", explorer.export.figure.spelling());
        page.field("#export-width", explorer.export.size[0]);
        page.field("#export-height", explorer.export.size[1]);
        page.field("#export-background", explorer.export.background.spelling());
        page.checked("#export-legend", explorer.export.has_legend);
        page.checked("#export-crop", explorer.export.is_cropped);
        page.checked("#export-walkers", explorer.export.has_walkers);
        page.text("#export-omission", explorer.plate_omission().unwrap_or_default());
        page.field("#export-cleaned", explorer.export.cleaned.spelling());
        page.show("#export-cleaned", !explorer.document.simplify);
        let unnumbered =
            explorer.document.visible().iter().any(|track| !track.name().is_empty() && !track.source.has_fixes());
        page.show("#export-unnumbered", unnumbered);
        page.show(Action::Export(ExportAction::Gpx), explorer.document.origin.is_some());
        page.show("#export-waiting", explorer.export.pending.is_some());
    }
}
