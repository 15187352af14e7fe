//! What is pointed at or selected. Every picture lights it up, and a sentence says what it is.

mod words;

use super::Explorer;
use super::html::Page;
use super::model::ids::{EdgeId, VertexId};
use crate::diagram::Place;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Highlight {
    /// A cell, interval or point of the diagram, with the fractions of its two edges that are pointed at.
    Place {
        place: Place,
        at: [f64; 2],
    },
    Vertex(VertexId),
    Edge(EdgeId),
}

impl Highlight {
    pub fn place(self) -> Option<Place> {
        if let Self::Place { place, .. } = self { Some(place) } else { None }
    }

    pub fn vertex(self) -> Option<VertexId> {
        if let Self::Vertex(vertex) = self { Some(vertex) } else { None }
    }
}

#[derive(Default)]
pub struct HighlightState {
    hovered: Option<Highlight>,
    selected: Option<Highlight>,
}

impl Explorer {
    pub(super) fn hover(&mut self, highlight: Option<Highlight>) {
        self.highlight.hovered = highlight;
    }

    pub(super) fn select(&mut self, highlight: Option<Highlight>) {
        self.highlight.selected = highlight;
    }

    /// A selected vertex stays, since the keyboard moves it.
    pub(super) fn deselect_place(&mut self) {
        self.highlight.selected.take_if(|selected| selected.vertex().is_none());
    }

    pub(super) fn clear_highlight(&mut self) {
        self.highlight = HighlightState::default();
    }

    pub(super) fn hovered(&self) -> Option<Highlight> {
        self.highlight.hovered.filter(|&hovered| self.exists(hovered))
    }

    pub(super) fn selected(&self) -> Option<Highlight> {
        self.highlight.selected.filter(|&selected| self.exists(selected))
    }

    pub(super) fn highlighted(&self) -> Option<Highlight> {
        self.hovered().or_else(|| self.selected()).filter(|_| !self.is_exporting_bare())
    }

    fn exists(&self, highlight: Highlight) -> bool {
        match highlight {
            Highlight::Place { place, .. } => self.solved().is_some() && self.document.contains(place),
            Highlight::Vertex(vertex) => self.document.has(vertex),
            Highlight::Edge(edge) => self.document.has(edge.end()),
        }
    }
}

pub fn bind(page: &mut Page, explorer: &Explorer) {
    let note = explorer.highlighted().map(|highlight| words::describe(explorer, highlight));
    page.show("#diagram-hint", note.is_none());
    page.flag("#diagram-pane", "data-noted", note.is_some());
    page.prose("#note", &note.unwrap_or_default());
}
