//! The pane in which the curves are drawn and edited.

mod editing;
mod input;
mod picture;
mod viewing;

pub use input::CurvesPicture;

use super::highlight::Highlight;
use super::html::Page;
use super::input::{Grip, Refusal, Surface, Typed};
use super::model::document::Document;
use super::model::ids::VertexId;
use super::model::position::Position;
use super::spelling::spelled_enum;
use super::{Action, Effect, Explorer};
use crate::prepare::{Change, Kind, Vertex};
use crate::solver::Side;

/// For one press of a button or a key.
const ZOOM_FACTOR: f64 = 1.5;

spelled_enum! {
    /// What a press on the curves does, other than moving things.
    Tool { Add = "add", Delete = "delete", Draw(side: Side) = "draw", Select = "select" }
}

spelled_enum! {
    CurvesAction {
        Take(tool: Tool) = "tool",
        FinishDrawing = "finish",
        Reverse(side: Side) = "reverse",
        Swap = "swap",
        Fit = "fit",
        ZoomIn = "zoom-in",
        ZoomOut = "zoom-out",
    }
}

spelled_enum! {
    CurvesField { Snap = "snap", Simplify = "simplify" }
}

/// What a drag moves, as it was at the press.
#[derive(Clone, Copy)]
enum Held {
    Vertex(VertexId, Position),
    /// With its shift.
    Track(Side, Vertex),
    Pen(Side),
    /// The vertex at which a selection began, and the one that it has got to.
    Selection(Side, [usize; 2]),
    Orbit,
}

#[derive(Default)]
pub struct CurvesState {
    tool: Option<Tool>,
    held: Option<Held>,
    /// Whether the curve being drawn has its first vertex.
    has_begun_drawing: bool,
}

impl Explorer {
    pub(super) fn act_on_curves(&mut self, action: CurvesAction) {
        let middle = self.size(Surface::Curves).to_rect().center();
        match action {
            CurvesAction::Take(tool) => {
                self.take_tool((self.curves.tool != Some(tool)).then_some(tool));
                if self.is_drawing() {
                    self.effects.push(Effect::Focus("#curves".into()));
                }
            }
            CurvesAction::FinishDrawing => self.put_tool_down(),
            CurvesAction::Reverse(side) => self.change_steps(|steps| steps.reverse(side)),
            CurvesAction::Swap => {
                self.edit(None, Document::swap);
                self.clear_highlight();
            }
            CurvesAction::Fit => self.fit_curves(),
            CurvesAction::ZoomIn => self.zoom_curves(ZOOM_FACTOR, middle),
            CurvesAction::ZoomOut => self.zoom_curves(1.0 / ZOOM_FACTOR, middle),
        }
    }

    pub(super) fn enter_in_curves(&mut self, field: CurvesField, typed: &Typed) -> Result<(), Refusal> {
        match field {
            CurvesField::Snap => self.view.snap = typed.is_on(),
            CurvesField::Simplify if typed.is_on() == self.document.simplify => {}
            CurvesField::Simplify => {
                self.edit(None, |document| {
                    document.simplify = typed.is_on();
                    document.follow = false;
                });
                self.put_tool_down();
                self.fit_curves();
            }
        }
        Ok(())
    }

    fn take_tool(&mut self, tool: Option<Tool>) {
        self.finish_edit();
        let lacks_y = tool == Some(Tool::Draw(Side::Y)) && self.document.simplify;
        self.curves =
            CurvesState { tool: if lacks_y { Some(Tool::Draw(Side::X)) } else { tool }, ..CurvesState::default() };
    }

    pub(super) fn put_tool_down(&mut self) {
        self.take_tool(None);
    }

    pub(super) fn is_drawing(&self) -> bool {
        matches!(self.curves.tool, Some(Tool::Draw(_)))
    }

    /// A gesture is one step to undo, but a new curve is one however many it takes.
    pub(super) fn finish_gesture(&mut self) {
        if let Some(Held::Selection(..)) = self.curves.held.take() {
            self.curves.tool = None;
        }
        if !self.curves.has_begun_drawing {
            self.finish_edit();
        }
    }
}

fn cursor(explorer: &Explorer) -> &'static str {
    let is_over_vertex = matches!(explorer.hovered(), Some(Highlight::Vertex(_)));
    let is_draggable = || explorer.hovered().is_some_and(|under| explorer.can_be_dragged(under));
    match explorer.curves.tool {
        _ if matches!(explorer.curves.held, Some(Held::Vertex(..) | Held::Track(..))) => "grabbing",
        _ if explorer.grip() == Some(Grip::Panning) && explorer.is_dragging() => "all-scroll",
        Some(Tool::Draw(_) | Tool::Select) => "crosshair",
        Some(Tool::Delete) if is_over_vertex => "pointer",
        None if is_over_vertex && explorer.may_drop_by_hand() => "pointer",
        None if is_over_vertex && !is_draggable() => "pointer",
        None | Some(Tool::Add) if is_over_vertex => "grab",
        Some(Tool::Add) => "copy",
        None if is_draggable() => "move",
        None | Some(Tool::Delete) => "default",
    }
}

pub fn bind(page: &mut Page, explorer: &Explorer) {
    for tool in [Tool::Add, Tool::Delete, Tool::Select] {
        page.attribute(Action::Curves(CurvesAction::Take(tool)), "aria-pressed", explorer.curves.tool == Some(tool));
    }
    page.show(Action::Curves(CurvesAction::FinishDrawing), explorer.curves.tool.is_some());
    page.show(Action::Curves(CurvesAction::Fit), !explorer.is_fitted());
    page.checked("#snap", explorer.view.snap);
    page.checked("#simplify", explorer.document.simplify);
    page.flag("html", "data-simplify", explorer.document.simplify);
    page.style("#curves", "cursor", cursor(explorer));
    page.attribute("html", "data-kind", ["series", "plane", "space"][explorer.document.kind as usize]);
    page.flag(
        "#curves-pane",
        "data-left-out",
        Side::BOTH.iter().any(|&side| explorer.document.steps.left_out(side).next().is_some()),
    );
    page.prose("#curves-hint", &hint(explorer));
}

fn hint(explorer: &Explorer) -> String {
    let document = &explorer.document;
    if let Some(Held::Track(side, _)) = explorer.curves.held.filter(|_| explorer.is_dragging()) {
        return document.describe(&Change::Shift(side, document.placement(side as usize).shift)) + ".";
    }
    let background = if document.kind == Kind::Space { "turn the view" } else { "pan" };
    let vertex = document.noun(1);
    match (explorer.curves.tool, explorer.caption()) {
        (Some(Tool::Add), _) => "Click an edge to split it, or anywhere else to extend the nearest end.".into(),
        (Some(Tool::Delete), _) => format!("Click a {vertex} to delete it."),
        (Some(Tool::Draw(_)), _) => "Click or drag to lay down vertices, then press Finish.".into(),
        (Some(Tool::Select), _) => "Drag along a curve, from one end of the stretch to the other.".into(),
        (None, Some(caption)) if document.kind == Kind::Space => {
            format!("{caption} Drag the background to turn the view.")
        }
        (None, Some(caption)) => format!("{caption} Drag or click a {vertex}."),
        (None, None) if document.is_long() || document.kind == Kind::Space => {
            format!(
                "Drag a curve to shift it, or the background to {background}. Click a {vertex} to keep, drop or move it."
            )
        }
        (None, None) => {
            format!("Drag a {vertex}, or an edge to shift its whole curve. Click a {vertex} to keep or drop it.")
        }
    }
}
