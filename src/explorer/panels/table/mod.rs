//! The vertices as numbers to read and type.

use super::{PanelAction, PanelFeature, PanelField};
use crate::error::spelled;
use crate::explorer::highlight::Highlight;
use crate::explorer::html::{Node, Page};
use crate::explorer::input::{Picture, Refusal, Typed};
use crate::explorer::jobs::Slot;
use crate::explorer::model::ids::{Axis, VertexId};
use crate::explorer::model::link;
use crate::explorer::spelling::{Never, spelled_enum};
use crate::explorer::words::names::{CURVE_CLASSES, count, vertex_of};
use crate::explorer::words::times::date_and_time;
use crate::explorer::{Action, Explorer, Field};
use crate::formats::Fix;
use crate::geometry::check_degrees;
use std::ops::Range;

/// At a time.
const ROWS: usize = 50;

type FixCell = fn(Fix) -> Option<String>;

/// Each is shown if a row on screen has something for it.
const FIX_COLUMNS: [(&str, FixCell); 2] = [
    ("time", |fix| fix.time.map(date_and_time)),
    ("height", |fix| fix.height.map(|height| format!("{} m", spelled((height * 100.0).round() / 100.0)))),
];

spelled_enum! {
    TableAction { Earlier = "earlier", Later = "later", NextDropped = "dropped" }
}

spelled_enum! {
    TableField { Curve = "curve", FirstRow = "rows", Coordinate(coordinate: (VertexId, Axis)) = "coordinate" }
}

#[derive(Default)]
pub struct TablePanel {
    /// As it was asked for. It may have gone since, so [`Explorer::table_rows`] is the only reader.
    first: VertexId,
}

impl PanelFeature for TablePanel {
    type Action = TableAction;
    type Field = TableField;
    type Job = Never;
    const PICTURE: Option<&'static dyn Picture> = None;

    fn act(explorer: &mut Explorer, action: TableAction) {
        let (track, rows) = explorer.table_rows();
        let index = match action {
            TableAction::Earlier => rows.start.saturating_sub(ROWS),
            TableAction::Later => rows.end,
            TableAction::NextDropped => {
                let Some(index) = explorer.next_dropped(track) else { return };
                explorer.go_to_vertex(VertexId { track, index });
                index
            }
        };
        explorer.panels.table.first = VertexId { track, index };
    }

    fn enter(explorer: &mut Explorer, field: TableField, typed: &Typed) -> Result<(), Refusal> {
        match field {
            TableField::Curve => explorer.panels.table.first = VertexId { track: typed.whole("The curve")?, index: 0 },
            TableField::FirstRow if typed.is_unfinished() => {}
            TableField::FirstRow => {
                let (track, _) = explorer.table_rows();
                explorer.panels.table.first = VertexId { track, index: typed.whole("The first vertex")? };
            }
            // It is incomplete for most of the time that it takes to type it.
            TableField::Coordinate((vertex, _)) if !typed.is_settled || !explorer.document.has(vertex) => {}
            TableField::Coordinate((vertex, axis)) => {
                let subject = format!("A coordinate of {}", vertex_of(vertex.track, vertex.index));
                typed.read(&subject, |text| explorer.set_coordinate(vertex, axis, text))?;
            }
        }
        Ok(())
    }

    fn work(_: &Explorer) -> Option<(Never, &Slot<Never>)> {
        None
    }

    fn bind(page: &mut Page, explorer: &Explorer) {
        let (document, (track, rows)) = (&explorer.document, explorer.table_rows());
        let (projection, vertices) = (document.projection(), document.tracks[track].points.len());
        let (axes, dropped) =
            (if projection.is_some() { ["longitude", "latitude"] } else { ["x", "y"] }, explorer.dropped_from(track));
        page.field("#table-curve", track);
        page.show("#table-curve [value='1']", document.visible().len() > 1);
        page.show("#table-curve [value='2']", document.visible().len() > 2);
        page.field("#table-start", rows.start);
        page.text("#table-count", count(vertices, "vertex", "vertices"));
        let button = |action| Action::InPanel(PanelAction::Table(action));
        page.enable(button(TableAction::Earlier), rows.start > 0);
        page.enable(button(TableAction::Later), rows.end < vertices);
        page.enable(button(TableAction::NextDropped), !dropped.is_empty());
        let fixes = || rows.clone().filter_map(|index| document.tracks[track].fix(index));
        let fix_columns: Vec<_> =
            FIX_COLUMNS.iter().filter(|(_, cell)| fixes().any(|fix| cell(fix).is_some())).collect();
        let headings =
            ["vertex", axes[0], axes[1]].into_iter().chain(fix_columns.iter().map(|(name, _)| *name)).chain(["answer"]);
        page.children("#coordinates thead tr", headings.map(|name| Node::text("th", name).with("scope", "col")));
        let row = |index: usize| {
            let (name, vertex) = (vertex_of(track, index), document.tracks[track].original(index, projection.as_ref()));
            let [first, second] = Axis::BOTH.map(|axis| {
                let field = TableField::Coordinate((VertexId { track, index }, axis));
                let input = Node::input("text", Field::InPanel(PanelField::Table(field)))
                    .with("aria-label", format!("{} of {name}", axes[axis as usize]));
                Node::of("td", [input.with("value", spelled(vertex[axis as usize]))])
            });
            let heading = Node::text("th", &name).with("scope", "row").with("class", CURVE_CLASSES[track]);
            let fate = if dropped.binary_search(&index).is_ok() { "dropped" } else { "" };
            let fix = document.tracks[track].fix(index);
            let of_fix = fix_columns.iter().map(|(_, cell)| Node::text("td", fix.and_then(cell).unwrap_or_default()));
            Node::of("tr", [heading, first, second].into_iter().chain(of_fix).chain([Node::text("td", fate)]))
        };
        page.children("#coordinates tbody", rows.map(row));
    }

    fn restart(&mut self) {
        self.first.index = 0;
    }
}

impl Explorer {
    /// The track in the table, and its vertices there.
    fn table_rows(&self) -> (usize, Range<usize>) {
        let (first, tracks) = (self.panels.table.first, self.document.visible());
        let track = first.track.min(tracks.len() - 1);
        let count = tracks[track].points.len();
        let start = first.index.min(count - 1);
        (track, start..count.min(start + ROWS))
    }

    /// Round and round the dropped vertices of a track.
    fn next_dropped(&self, track: usize) -> Option<usize> {
        let last = self.selected().and_then(Highlight::vertex).filter(|vertex| vertex.track == track);
        let dropped = self.dropped_from(track);
        dropped.iter().find(|&&index| last.is_none_or(|last| index > last.index)).or(dropped.first()).copied()
    }

    fn set_coordinate(&mut self, vertex: VertexId, axis: Axis, text: &str) -> Result<(), String> {
        let projection = self.document.projection();
        let mut coordinates = self.document.tracks[vertex.track].original(vertex.index, projection.as_ref());
        coordinates[axis as usize] = link::number(&text.replace(',', "."))?;
        if projection.is_some() {
            check_degrees(&coordinates).map_err(|problem| format!("it {problem}"))?;
        }
        self.edit_track(None, vertex.track, |track| track.set_original(vertex.index, coordinates, projection.as_ref()));
        self.go_to_vertex(vertex);
        Ok(())
    }
}
