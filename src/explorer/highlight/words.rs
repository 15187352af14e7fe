//! What is pointed at, in words.

use super::Highlight;
use crate::diagram::Place;
use crate::explorer::Explorer;
use crate::explorer::model::document::Document;
use crate::explorer::model::ids::VertexId;
use crate::explorer::words::names::{CURVE_NAMES, listed, notation, vertex_of};
use crate::explorer::words::times::date_and_time;
use crate::solver::Side;

pub fn describe(explorer: &Explorer, highlight: Highlight) -> String {
    let document = &explorer.document;
    let line = |track: usize| if track == 0 { "column" } else { "row" };
    match highlight {
        Highlight::Place { place, at } => {
            format!(
                "{} {} The paper calls it {}.",
                introduce(document, place),
                situation(explorer, place, at),
                notation(place)
            )
        }
        Highlight::Vertex(VertexId { track, index }) => {
            let [x, y] = document.tracks[track].original(index, document.projection().as_ref());
            let dropped = explorer.dropped_from(track).binary_search(&index).is_ok();
            let shown = if track < 2 {
                format!(" The lit line is where {}’s walker stands on it.", CURVE_NAMES[track])
            } else {
                String::new()
            };
            let [x, y] = [x, y].map(crate::error::spelled);
            let time = document.tracks[track].fix(index).and_then(|fix| fix.time);
            let when = time.map_or(String::new(), |time| format!(" on {}", date_and_time(time)));
            format!(
                "Vertex {} at ({x}, {y}){when}{}.{shown}",
                vertex_of(track, index),
                if dropped { ", dropped" } else { "" }
            )
        }
        Highlight::Edge(edge) => {
            let VertexId { track, index } = edge.start;
            let [from, to] = [edge.start, edge.end()].map(|end| document.position(end));
            let shown = if track < 2 {
                format!(" The lit {} of cells is where {}’s walker is on it.", line(track), CURVE_NAMES[track])
            } else {
                String::new()
            };
            format!(
                "Edge {}{}, {} long.{shown}",
                vertex_of(track, index),
                vertex_of(track, index + 1),
                explorer.lengths().gap(from.distance(to))
            )
        }
    }
}

/// Where the walkers are, anywhere in a place.
fn walkers(document: &Document, place: Place) -> String {
    let [x, y] = Side::BOTH.map(|side| {
        let (ends @ [from, to], curve) = (place.ends(side), document.curve_name(side));
        let skipped = listed((from + 1..to.max(from + 1)).map(|index| document.vertex_name(side, index)));
        match to - from {
            0 => format!("{curve} stands at {}", document.vertex_name(side, from)),
            1 => format!("{curve} is on {}", document.edge_name(side, ends)),
            _ => format!("{curve} is on {} (skipping {skipped})", document.edge_name(side, ends)),
        }
    });
    format!("{x} and {y}")
}

fn introduce(document: &Document, place: Place) -> String {
    let kind = match (place.a > place.i, place.b > place.j) {
        (true, true) => "Cell",
        (false, false) => "Point",
        _ => "Red interval",
    };
    let before = if place.h == 0 { String::new() } else { format!(", after {}", document.spent(place.h)) };
    format!("{kind}: {}{before}.", walkers(document, place))
}

/// The leash at one spot, and for what is selected, how it was reached.
fn situation(explorer: &Explorer, place: Place, at: [f64; 2]) -> String {
    let document = &explorer.document;
    let [p, q] = document.walkers(place, at);
    let is_free = document.spans(p.distance(q));
    let leash = format!(
        "Here they are {} apart: {}.",
        explorer.lengths().gap(p.distance(q)),
        if is_free { "free" } else { "too far" }
    );
    let chain = explorer.reachable().map_or_else(Vec::new, |reach| reach.chain(place));
    let Some(first) = chain.last() else { return leash };
    let is_selected = explorer.selected().and_then(Highlight::place) == Some(place);
    match (chain.len() - 1, first.source) {
        (0, None) => format!("{leash} A walk may start here."),
        _ if !is_selected => format!("{leash} Select it to see how it is reached."),
        (_, None) => format!("{leash} The dotted line reaches it from a start."),
        (_, Some(_)) => format!("{leash} The dotted line reaches it from outside this view."),
    }
}
