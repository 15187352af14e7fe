//! What is pointed at, in words.

use super::Highlight;
use crate::diagram::Place;
use crate::error::spelled;
use crate::explorer::Explorer;
use crate::explorer::model::ids::{EdgeId, VertexId};
use crate::explorer::model::lesson::Topic;
use crate::explorer::words::names::{CURVE_NAMES, count, notation};
use crate::explorer::words::times::date_and_time;
use crate::prepare::Kind;

pub fn describe(explorer: &Explorer, highlight: Highlight) -> String {
    match highlight {
        Highlight::Place { place, at } => {
            let symbol = if explorer.teaches(Topic::Notation) {
                format!(" In symbols: {}.", notation(place))
            } else {
                String::new()
            };
            format!("{} {}{symbol}", introduce(explorer, place), situation(explorer, place, at))
        }
        Highlight::Vertex(vertex) => describe_vertex(explorer, vertex),
        Highlight::Edge(edge) => describe_edge(explorer, edge),
    }
}

fn describe_vertex(explorer: &Explorer, VertexId { track, index }: VertexId) -> String {
    let document = &explorer.document;
    let given =
        document.tracks[track].source.original(document.tracks[track].number(index), document.projection().as_ref());
    let coordinates = Vec::from_iter(document.kind.axes().map(|axis| spelled(given[axis]))).join(", ");
    let coordinates = document.degrees(VertexId { track, index }).map_or(coordinates, |[longitude, latitude]| {
        let angle =
            |degrees: f64, ways: [char; 2]| format!("{:.5}° {}", degrees.abs(), ways[usize::from(degrees < 0.0)]);
        let height = if document.kind == Kind::Space { format!(", {:.1} m high", given.z) } else { String::new() };
        format!("{}, {}{height}", angle(latitude, ['N', 'S']), angle(longitude, ['E', 'W']))
    });
    let (noun, place) = match document.kind {
        _ if document.origin.is_some() => ("Fix", format!("at {coordinates}")),
        Kind::Series => ("Reading", format!("of {coordinates}")),
        Kind::Plane | Kind::Space => ("Vertex", format!("at ({coordinates})")),
    };
    let is_dropped = explorer.dropped_from(track).binary_search(&index).is_ok();
    let time = document.tracks[track].fix(index).and_then(|fix| fix.time);
    let when = time.map_or(String::new(), |time| format!(" on {}", date_and_time(time)));
    let in_diagram = match track {
        2.. => String::new(),
        _ if is_dropped => {
            match explorer.need_for(VertexId { track, index }).filter(|_| explorer.teaches(Topic::WhatIf)) {
                Some(need) => format!(" {need}"),
                None => " No walker visits it, so the route passes over or beside its lit line on the floor.".into(),
            }
        }
        _ => format!(" On the lit line of the floor, {}’s walker stands on it.", CURVE_NAMES[track]),
    };
    format!(
        "{noun} {} {place}{when}{}.{in_diagram}",
        document.vertex_of(track, index),
        if is_dropped { ", dropped" } else { "" }
    )
}

fn describe_edge(explorer: &Explorer, edge: EdgeId) -> String {
    let (VertexId { track, index }, document) = (edge.start, &explorer.document);
    let length = explorer.lengths().gap(document.position(edge.start).distance(document.position(edge.end())));
    let in_diagram = match ["column", "row"].get(track) {
        Some(line) => format!(" The lit {line} of the floor is where {}’s walker is on it.", CURVE_NAMES[track]),
        None => String::new(),
    };
    format!(
        "Edge {}{}, {length} long.{in_diagram}",
        document.vertex_of(track, index),
        document.vertex_of(track, index + 1)
    )
}

fn introduce(explorer: &Explorer, place: Place) -> String {
    let document = &explorer.document;
    let (walkers, rise) = (document.walkers_in(place), place.far_corner(document.rules()).h - place.h);
    let after = if place.h == 0 { String::new() } else { format!(", after {}", document.spent(place.h)) };
    match (place.is_cell(), rise, place.h) {
        (true, 0, 0) => format!("Floor cell: {walkers}."),
        (true, 0, _) => format!("A copy of the floor cell below it{after}: {walkers}."),
        (true, ..) => format!("Ramp, rising {}: {walkers}.", count(rise, "level", "levels")),
        _ if place.is_point() => format!("Corner: {walkers}{after}."),
        _ => format!("Red, so a route from the start gets here: {walkers}{after}."),
    }
}

/// The leash at one spot, and for what is selected, how it was reached.
fn situation(explorer: &Explorer, place: Place, at: [f64; 2]) -> String {
    let [p, q] = explorer.document.walkers(place, at);
    let outcome = if explorer.document.spans(p.distance(q)) { "within ε" } else { "too far" };
    let leash = format!("Here they are {} apart: {outcome}.", explorer.lengths().gap(p.distance(q)));
    let chain = explorer.reachable().map_or_else(Vec::new, |reachable| reachable.chain(place));
    let Some(first) = chain.last() else { return leash };
    let is_selected = explorer.selected().and_then(Highlight::place) == Some(place);
    match (chain.len() - 1, first.source) {
        (0, None) => format!("{leash} A route may start here."),
        _ if !is_selected => format!("{leash} Click to see the way."),
        (_, None) => format!("{leash} The dotted line reaches it from a start."),
        (_, Some(_)) => format!("{leash} The dotted line reaches it from outside this view."),
    }
}
