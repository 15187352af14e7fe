//! The vertices as numbers to read and type.

use super::{PanelAction, PanelFeature, PanelField};
use crate::error::spelled;
use crate::explorer::highlight::Highlight;
use crate::explorer::html::{Node, Page};
use crate::explorer::input::{Picture, Refusal, Typed};
use crate::explorer::jobs::Slot;
use crate::explorer::model::ids::VertexId;
use crate::explorer::model::link;
use crate::explorer::spelling::{Never, spelled_enum};
use crate::explorer::words::names::{CURVE_CLASSES, count};
use crate::explorer::words::times::date_and_time;
use crate::explorer::{Action, Explorer, Field};
use crate::formats::Fix;
use crate::geometry::check_degrees;
use crate::prepare::Kind;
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
    TableField { Curve = "curve", FirstRow = "rows", Coordinate(coordinate: (VertexId, usize)) = "coordinate" }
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
                let (number, curve) = (typed.whole("The first vertex")?, &explorer.document.tracks[track]);
                let nearest = (0..curve.count()).min_by_key(|&index| curve.number(index).abs_diff(number));
                explorer.panels.table.first = VertexId { track, index: nearest.unwrap_or(0) };
            }
            // It is incomplete for most of the time that it takes to type it.
            TableField::Coordinate((vertex, _)) if !typed.is_settled || !explorer.document.has(vertex) => {}
            TableField::Coordinate((_, axis)) if !explorer.document.kind.axes().contains(&axis) => {}
            TableField::Coordinate((vertex, axis)) => {
                let subject = format!("A coordinate of {}", explorer.document.vertex_of(vertex.track, vertex.index));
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
        let (projection, vertices) = (document.projection(), document.tracks[track].count());
        let name_of = |axis: usize| {
            if projection.is_some() { ["longitude", "latitude", "height"][axis] } else { document.axis_name(axis) }
        };
        let (source, dropped) = (&document.tracks[track].source, explorer.dropped_from(track));
        let has_times = document.kind == Kind::Series && !document.columns.is_clock && source.has_own_times();
        page.field("#table-curve", track);
        page.show("#table-curve [value='1']", document.visible().len() > 1);
        page.show("#table-curve [value='2']", document.visible().len() > 2);
        page.field("#table-start", document.tracks[track].number(rows.start));
        page.text("#table-count", count(vertices, "vertex", "vertices"));
        let button = |action| Action::InPanel(PanelAction::Table(action));
        page.enable(button(TableAction::Earlier), rows.start > 0);
        page.enable(button(TableAction::Later), rows.end < vertices);
        page.enable(button(TableAction::NextDropped), !dropped.is_empty());
        let fixes = || rows.clone().filter_map(|index| document.tracks[track].fix(index));
        let uncounted = FIX_COLUMNS.iter().take(if document.kind == Kind::Space { 1 } else { 2 });
        let fix_columns: Vec<_> = uncounted.filter(|(_, cell)| fixes().any(|fix| cell(fix).is_some())).collect();
        let axes = has_times.then_some(0).into_iter().chain(document.kind.axes()).map(name_of);
        let headings =
            ["vertex"].into_iter().chain(axes).chain(fix_columns.iter().map(|(name, _)| *name)).chain(["answer"]);
        page.children("#coordinates thead tr", headings.map(|name| Node::text("th", name).with("scope", "col")));
        let row = |index: usize| {
            let (name, vertex) = (
                document.vertex_of(track, index),
                source.original(document.tracks[track].number(index), projection.as_ref()),
            );
            let time = has_times.then(|| Node::text("td", spelled(vertex.x)));
            let coordinates = document.kind.axes().map(|axis| {
                let field = TableField::Coordinate((VertexId { track, index }, axis));
                let input = Node::input("text", Field::InPanel(PanelField::Table(field)))
                    .with("aria-label", format!("{} of {name}", name_of(axis)));
                Node::of("td", [input.with("value", spelled(vertex[axis]))])
            });
            let heading = Node::text("th", &name).with("scope", "row").with("class", CURVE_CLASSES[track]);
            let fate = if dropped.binary_search(&index).is_ok() { "dropped" } else { "" };
            let fix = document.tracks[track].fix(index);
            let of_fix = fix_columns.iter().map(|(_, cell)| Node::text("td", fix.and_then(cell).unwrap_or_default()));
            Node::of(
                "tr",
                [heading].into_iter().chain(time).chain(coordinates).chain(of_fix).chain([Node::text("td", fate)]),
            )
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
        let count = tracks[track].count();
        let start = first.index.min(count - 1);
        (track, start..count.min(start + ROWS))
    }

    /// Round and round the dropped vertices of a track.
    fn next_dropped(&self, track: usize) -> Option<usize> {
        let last = self.selected().and_then(Highlight::vertex).filter(|vertex| vertex.track == track);
        let dropped = self.dropped_from(track);
        dropped.iter().find(|&&index| last.is_none_or(|last| index > last.index)).or(dropped.first()).copied()
    }

    fn set_coordinate(&mut self, vertex: VertexId, axis: usize, text: &str) -> Result<(), String> {
        let projection = self.document.projection();
        let track = &self.document.tracks[vertex.track];
        let number = track.number(vertex.index);
        let mut coordinates = track.source.original(number, projection.as_ref());
        coordinates[axis] = link::number(&text.replace(',', "."))?;
        if projection.is_some() {
            check_degrees(&[coordinates.x, coordinates.y]).map_err(|problem| format!("it {problem}"))?;
        }
        self.edit(None, |document| {
            document.change_source(vertex.track, |source| source.set_original(number, coordinates, projection.as_ref()))
        });
        self.go_to_vertex(vertex);
        Ok(())
    }
}
