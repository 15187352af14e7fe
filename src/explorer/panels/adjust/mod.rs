//! Steps as numbers to type: shifting, scaling and trimming one curve, selecting a stretch of it, and scaling the axes.

mod places;

use super::{PanelAction, PanelFeature, PanelField};
use crate::error::spelled;
use crate::explorer::html::{Node, Page};
use crate::explorer::input::{Picture, Refusal, Typed};
use crate::explorer::jobs::Slot;
use crate::explorer::model::document::Document;
use crate::explorer::model::link;
use crate::explorer::spelling::{Never, Spelling, spelled_enum};
use crate::explorer::{Action, Explorer, Field};
use crate::prepare::{Change, Kind, Piece, Step, Steps};
use crate::solver::Side;

spelled_enum! {
    AdjustAction { Reverse = "reverse" }
}

spelled_enum! {
    AdjustField {
        Curve = "curve",
        Shift(axis: usize) = "shift",
        Scale = "scale",
        /// The first vertex that is used, or the last.
        Trim(end: usize) = "trim",
        LapStart = "lap",
        Stretch(end: usize) = "stretch",
        AxisFactor(axis: usize) = "axis",
        Heights = "heights",
    }
}

#[derive(Default)]
pub struct AdjustPanel {
    adjusts_x: bool,
    /// The number of one end of a stretch whose other end has not been typed yet.
    typed_end: Option<(usize, usize)>,
}

/// Whether a step trims one curve, and nothing else, at its start (0) or its end (1).
fn trims(step: &Step, side: Side, end: usize, count: usize) -> bool {
    let Change::LeaveOut(pieces) = &step.change else { return false };
    matches!(&pieces[..], [piece] if piece.side == side && if end == 0 { piece.numbers.start == 0 } else { piece.numbers.end == count })
}

/// The numbers of the first and the last vertex of a source that no step leaves out.
fn used(document: &Document, side: Side) -> [usize; 2] {
    let track = &document.tracks[side as usize];
    (0..track.count())
        .map(|index| track.number(index))
        .fold([usize::MAX, 0], |[first, last], number| [first.min(number), last.max(number)])
}

fn factor(text: &str) -> Result<f64, String> {
    if text.trim().is_empty() { Ok(1.0) } else { link::number(&text.replace(',', ".")) }
}

impl Explorer {
    fn adjusted(&self) -> Side {
        if self.panels.adjust.adjusts_x || self.document.simplify { Side::X } else { Side::Y }
    }

    /// The error says why the steps were not changed.
    fn adjust(&mut self, change: impl FnOnce(&mut Steps)) -> Result<(), String> {
        self.try_steps(change).map_err(|problem| problem.to_string())
    }

    fn shift_by(&mut self, side: Side, axis: usize, text: &str) -> Result<(), String> {
        let mut by = self.document.placement(side as usize).shift;
        by[axis] = if text.trim().is_empty() { 0.0 } else { link::number(&text.replace(',', "."))? };
        self.adjust(|steps| steps.set(Change::Shift(side, by)))
    }

    fn trim(&mut self, side: Side, end: usize, text: &str) -> Result<(), String> {
        let count = self.document.tracks[side as usize].source.count();
        let number =
            if text.trim().is_empty() { end * (count - 1) } else { places::read(&self.document, side as usize, text)? };
        let numbers = if end == 0 { 0..number } else { number + 1..count };
        self.adjust(|steps| {
            steps.0.retain(|step| !trims(step, side, end, count));
            steps.set(Change::LeaveOut(vec![Piece { side, numbers }]));
        })
    }

    fn type_stretch(&mut self, side: Side, end: usize, text: &str) -> Result<(), String> {
        let (track, mut ends) = (&self.document.tracks[side as usize], self.stretch_ends());
        ends[end] = Some(text)
            .filter(|text| !text.trim().is_empty())
            .map(|text| places::read(&self.document, side as usize, text))
            .transpose()?;
        let index = |number| {
            track.index_of(number).ok_or_else(|| format!("that {} is left out already", self.document.noun(1)))
        };
        let indices = [ends[0].map(index).transpose()?, ends[1].map(index).transpose()?];
        self.panels.adjust.typed_end = None;
        if let [Some(from), Some(to)] = indices {
            self.select_vertices(side, [from, to]);
        } else {
            self.forget_selection();
            self.panels.adjust.typed_end = (0..2).find_map(|end| Some((end, ends[end]?)));
        }
        Ok(())
    }

    /// By their numbers in the adjusted curve's source.
    fn stretch_ends(&self) -> [Option<usize>; 2] {
        let (side, typed) = (self.adjusted(), self.panels.adjust.typed_end);
        let track = &self.document.tracks[side as usize];
        match self
            .selection()
            .map(|chosen| chosen.vertices[side as usize].clone())
            .filter(|indices| !indices.is_empty())
        {
            Some(indices) => [indices.start, indices.end - 1].map(|index| Some(track.number(index))),
            None => [0, 1].map(|end| {
                typed.filter(|&(own, number)| own == end && number < track.source.count()).map(|(_, number)| number)
            }),
        }
    }
}

impl PanelFeature for AdjustPanel {
    type Action = AdjustAction;
    type Field = AdjustField;
    type Job = Never;
    const PICTURE: Option<&'static dyn Picture> = None;

    fn act(explorer: &mut Explorer, AdjustAction::Reverse: AdjustAction) {
        let side = explorer.adjusted();
        explorer.change_steps(|steps| steps.reverse(side));
    }

    fn enter(explorer: &mut Explorer, field: AdjustField, typed: &Typed) -> Result<(), Refusal> {
        let (side, axes) = (explorer.adjusted(), explorer.document.kind.axes());
        match field {
            // A number is incomplete for most of the time that it takes to type it.
            _ if !typed.is_settled => {}
            AdjustField::Curve => explorer.panels.adjust = Self { adjusts_x: typed.text == "x", typed_end: None },
            AdjustField::Shift(axis) | AdjustField::AxisFactor(axis) if !axes.contains(&axis) => {}
            AdjustField::Trim(2..) | AdjustField::Stretch(2..) => {}
            AdjustField::Shift(axis) => typed.read("The shift", |text| explorer.shift_by(side, axis, text))?,
            AdjustField::Scale => typed.read("The scale", |text| {
                factor(text).and_then(|factor| explorer.adjust(|steps| steps.set(Change::Scale(side, factor))))
            })?,
            AdjustField::AxisFactor(axis) => typed.read("The axis’s factor", |text| {
                factor(text).and_then(|factor| explorer.adjust(|steps| steps.set(Change::ScaleAxis(axis, factor))))
            })?,
            AdjustField::Trim(end) => {
                typed.read(["The start", "The end"][end], |text| explorer.trim(side, end, text))?
            }
            AdjustField::Stretch(end) => {
                typed.read("The end of the stretch", |text| explorer.type_stretch(side, end, text))?
            }
            AdjustField::LapStart => typed.read("The start of the lap", |text| {
                let number =
                    if text.trim().is_empty() { 0 } else { places::read(&explorer.document, side as usize, text)? };
                explorer.adjust(|steps| steps.set(Change::StartAt(side, number)))
            })?,
            AdjustField::Heights if explorer.document.has_heights() => {
                let mut changed = explorer.document.clone();
                changed.count_heights(typed.is_on());
                explorer.adopt_prepared(changed);
            }
            AdjustField::Heights => {}
        }
        Ok(())
    }

    fn work(_: &Explorer) -> Option<(Never, &Slot<Never>)> {
        None
    }

    fn bind(page: &mut Page, explorer: &Explorer) {
        let (document, side) = (&explorer.document, explorer.adjusted());
        let (track, placement) = (side as usize, document.placement(side as usize));
        let named = |field| Field::InPanel(PanelField::Adjust(field));
        let mut show =
            |field: AdjustField, value: String| page.field(format!("[name='{}']", named(field).spelling()), value);
        show(AdjustField::Curve, side.spelling());
        show(AdjustField::Scale, spelled(placement.scale));
        show(AdjustField::LapStart, places::write(document, track, document.steps.start(side)));
        for (end, (used, selected)) in used(document, side).into_iter().zip(explorer.stretch_ends()).enumerate() {
            show(AdjustField::Trim(end), places::write(document, track, used));
            show(
                AdjustField::Stretch(end),
                selected.map(|number| places::write(document, track, number)).unwrap_or_default(),
            );
        }
        let input = |field, what: String, value: f64| {
            Node::input("text", named(field)).with("aria-label", what).with("value", spelled(value))
        };
        let shift = |axis: usize| {
            let name = document.axis_name(axis);
            let words = match document.kind {
                _ if document.origin.is_some() => format!("m {}", ["east", "north", "up"][axis]),
                Kind::Series => "up".into(),
                Kind::Plane | Kind::Space => format!("in {name}"),
            };
            Node::of(
                "label",
                [
                    input(AdjustField::Shift(axis), format!("Shift, {words}"), placement.shift[axis]),
                    Node::text("span", words),
                ],
            )
        };
        page.children("#adjust-shifts", document.kind.axes().map(shift));
        let axis_factor = |axis: usize| {
            let name = document.axis_name(axis);
            Node::of(
                "label",
                [
                    Node::text("span", format!("{name} ×")),
                    input(AdjustField::AxisFactor(axis), format!("Factor of {name}"), placement.axes[axis]),
                ],
            )
        };
        page.children("#adjust-axes", document.kind.axes().map(axis_factor));
        page.attribute(
            Action::InPanel(PanelAction::Adjust(AdjustAction::Reverse)),
            "aria-pressed",
            document.steps.reverses(side),
        );
        page.show("#adjust-spread", document.kind != Kind::Series && document.origin.is_none());
        page.show("#adjust-heights", document.has_heights());
        page.checked("#adjust-heights input", document.kind == Kind::Space);
    }

    fn restart(&mut self) {
        *self = Self::default();
    }
}
