//! The other curves of the collection, drawn faintly behind X and Y.

use super::ManyAction;
use crate::explorer::Explorer;
use crate::explorer::drawing::figure::{Figure, Symbol, around};
use crate::explorer::drawing::paths::polyline;
use crate::explorer::drawing::shape::{Pen, Text};
use crate::explorer::model::document::Document;
use crate::explorer::model::frame::Mapping;
use crate::explorer::model::position::Position;
use crate::explorer::opening::{Collection, Shown};
use crate::explorer::panels::PanelAction;
use crate::prepare::{Format, Kind, Recorded, Vertex, distance_to_edge};
use kurbo::{Line, ParamCurveNearest, Point, Vec2};
use ordered_float::OrderedFloat;
use std::cell::RefCell;
use std::rc::Rc;

/// More would be a grey smear, and slow every frame. They are picked evenly from the list.
const MOST_CURVES: usize = 200;
/// Of all outlines together.
const MOST_VERTICES: usize = 24_000;
/// Of the curve that is pointed at.
const POINTED_VERTICES: usize = 2_000;

type Laid = Rc<[(usize, Vec<Position>)]>;

/// All that their places depend on.
#[derive(PartialEq)]
struct Layout {
    collection: u64,
    origin: Option<[f64; 2]>,
    kind: Kind,
    axes: Vertex,
    times_of_x: [f64; 2],
}

/// Kept from frame to frame.
#[derive(Default)]
pub struct Outlines(RefCell<Option<(Layout, Laid)>>);

/// About so many of the vertices: the ends, and from each run the one that bends it most. Where that is a spike, its
/// neighbours come too, or it would look like a detour.
fn outline(vertices: &[Vertex], most: usize) -> Vec<Vertex> {
    let (last, stride) = (vertices.len() - 1, vertices.len().div_ceil(most));
    let mut indices = vec![0];
    for start in (0..last).step_by(stride) {
        let end = last.min(start + stride + 1);
        let bend = |index: usize| distance_to_edge(vertices[index], [vertices[start], vertices[end]]);
        let Some(corner) = (start + 1..end).max_by_key(|&index| OrderedFloat(bend(index))) else { continue };
        let is_spike = bend(corner) > 2.0 * bend(corner - 1).max(bend(corner + 1));
        indices.extend(if is_spike { corner - 1..=corner + 1 } else { corner..=corner });
    }
    indices.push(last);
    indices.sort_unstable();
    indices.dedup();
    indices.into_iter().map(|index| vertices[index]).collect()
}

impl Layout {
    fn of(collection: &Collection, document: &Document) -> Self {
        let x = document.tracks[0].source.points();
        let times_of_x = if document.kind == Kind::Series { [x[0].x, x[x.len() - 1].x] } else { [0.0; 2] };
        let axes = document.placement(0).axes;
        Self { collection: collection.serial, origin: document.origin, kind: document.kind, axes, times_of_x }
    }

    /// As [`Document::position`] would if the curve were Y.
    fn positions(&self, curve: &Recorded, document: &Document, most: usize) -> Vec<Position> {
        let (projection, [start, end]) = (document.projection(), self.times_of_x);
        let (first, last) = (curve.vertices[0].x, curve.vertices[curve.vertices.len() - 1].x);
        let time_offset = if first > end || last < start { start - first } else { 0.0 };
        let position = |at: Vertex| {
            let [x, y] = projection.as_ref().map_or([at.x, at.y], |projection| projection.metres([at.x, at.y]));
            let time = if self.kind == Kind::Series { at.x + time_offset } else { 0.0 };
            Position { point: self.kind.counted(Vertex::new(x, y, at.z) * self.axes), time }
        };
        outline(&curve.vertices, most).into_iter().map(position).collect()
    }
}

impl Explorer {
    fn drawable<'a>(&self, collection: &'a Collection) -> Vec<(usize, &'a Rc<Recorded>)> {
        collection.curves().filter(|(_, curve)| curve.format == Format::of(&self.document)).collect()
    }

    fn outlines(&self, collection: &Collection) -> Laid {
        let (layout, mut kept) = (Layout::of(collection, &self.document), self.panels.many.outlines.0.borrow_mut());
        kept.take_if(|(own, _)| *own != layout);
        let (_, laid) = kept.get_or_insert_with(|| {
            let curves = self.drawable(collection);
            let count = curves.len().min(MOST_CURVES);
            let picked = (0..count).map(|place| curves[place * curves.len() / count]);
            let laid =
                picked.map(|(entry, curve)| (entry, layout.positions(curve, &self.document, MOST_VERTICES / count)));
            let laid = laid.collect();
            (layout, laid)
        });
        laid.clone()
    }

    /// For the legend.
    pub(super) fn words_for_other_curves(&self) -> Option<String> {
        match self.drawable(self.tabled()?.collection).len() {
            0..=2 => None,
            3..=MOST_CURVES => Some("others".into()),
            _ => Some(format!("{MOST_CURVES} others")),
        }
    }

    pub(in crate::explorer) fn draw_other_curves(&self, figure: &mut Figure, mapping: Mapping) {
        let Some(Shown { collection, x, y }) = self.tabled() else { return };
        let outlines = self.outlines(collection);
        // One path for all: it is drawn in one go, and does not get darker where they lie on each other.
        let others = outlines.iter().filter(|&&(entry, _)| entry != x && Some(entry) != y);
        let path =
            others.flat_map(|(_, outline)| polyline(outline.iter().map(|&at| mapping.to_screen(at)), figure.bounds()));
        let path = kurbo::BezPath::from_iter(path);
        figure.shows((!path.is_empty()).then_some(Symbol::Others));
        figure.stroke(path, Pen::new(figure.palette.soft.faded(if outlines.len() > 40 { 0.25 } else { 0.45 }), 1.0));
    }

    /// The curve of the row that is pointed at, with its name.
    pub(in crate::explorer) fn draw_pointed_curve(&self, figure: &mut Figure, mapping: Mapping) {
        let Some((shown, index)) = self.tabled().zip(self.panels.many.pointed) else { return };
        let Some(entry) = shown.collection.entries.get(index).filter(|_| index != shown.x && Some(index) != shown.y)
        else {
            return;
        };
        let Some(curve) = entry.curve.as_ref().ok().filter(|curve| curve.format == Format::of(&self.document)) else {
            return;
        };
        let positions = Layout::of(shown.collection, &self.document).positions(curve, &self.document, POINTED_VERTICES);
        let (points, ink) = (Vec::from_iter(positions.into_iter().map(|at| mapping.to_screen(at))), figure.palette.ink);
        figure.line(points.iter().copied(), Pen::new(ink, 1.8));
        let name = Text::new("", ink, 13.0).quoting(&String::from_iter(entry.label.chars().take(32)));
        let visible = Vec::from_iter(points.into_iter().filter(|&at| figure.bounds().contains(at)));
        if let Some(&at) = visible.get(visible.len() / 2) {
            figure.label(name, at, 8.0, around(Vec2::new(0.0, -1.0)));
        }
    }

    fn other_curve_at(&self, at: Point, slack: f64) -> Option<usize> {
        let (Shown { collection, x, y }, mapping) = (self.tabled()?, self.mapping());
        let squared_distance = |outline: &[Position]| {
            let edges =
                outline.windows(2).map(|edge| Line::new(mapping.to_screen(edge[0]), mapping.to_screen(edge[1])));
            edges.map(|edge| edge.nearest(at, 0.0).distance_sq).fold(f64::INFINITY, f64::min)
        };
        let outlines = self.outlines(collection);
        let others = outlines.iter().filter(|&&(entry, _)| entry != x && Some(entry) != y);
        let measured = others.map(|(entry, outline)| (OrderedFloat(squared_distance(outline)), *entry));
        measured.min().filter(|(squared, _)| squared.0 <= slack * slack).map(|(_, entry)| entry)
    }

    /// Lights up the row of the curve that is within `slack` of a pixel.
    pub(in crate::explorer) fn point_at_other_curve(&mut self, at: Option<Point>, slack: f64) {
        let entry = at.and_then(|at| self.other_curve_at(at, slack));
        if let Some(entry) = entry.filter(|_| entry != self.panels.many.pointed) {
            self.reveal_row(entry);
        }
        self.panels.many.pointed = entry;
    }

    /// Makes the curve there Y. Tells whether there is one.
    pub(in crate::explorer) fn click_on_other_curve(&mut self, at: Point, slack: f64) -> bool {
        let Some(entry) = self.other_curve_at(at, slack) else { return false };
        self.reveal_row(entry);
        self.act_in_panel(PanelAction::Many(ManyAction::MakeY(entry)));
        true
    }
}
