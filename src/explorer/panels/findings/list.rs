//! The bottleneck and the runs of dropped vertices, each as a button that goes there.

use crate::explorer::highlight::Highlight;
use crate::explorer::html::{Node, Page};
use crate::explorer::model::document::Document;
use crate::explorer::model::ids::VertexId;
use crate::explorer::model::marks::Mark;
use crate::explorer::model::walk::Walk;
use crate::explorer::visit::VisitAction;
use crate::explorer::words::names::{CURVE_CLASSES, listed};
use crate::explorer::{Action, Explorer};
use crate::prepare::distance_to;
use crate::solver::Side;
use std::ops::Range;

const MOST_ENTRIES: usize = 200;

pub fn bind(page: &mut Page, explorer: &Explorer) {
    let Some(walk) = explorer.solved_walk() else { return page.children("#findings", []) };
    let (document, lengths, alternatives) = (&explorer.document, explorer.lengths(), explorer.alternatives());
    let entry = |action, name: Node, time: Option<Node>, length: Node, (remark, is_usual): (String, bool)| {
        Node::button(
            Action::Visit(action),
            [
                name,
                time.unwrap_or(Node::of("span", [])),
                length,
                Node::text("small", &remark).with("class", if is_usual { "usual" } else { "" }),
            ],
        )
    };
    // Each curve has its own clock.
    let clock = |track: usize, index: usize| {
        Some(Node::text("span", document.clock(track, index)?).with("class", CURVE_CLASSES[track]))
    };
    let stop = walk.stops[walk.bottleneck()];
    let vertices = Side::BOTH.map(|side| (document.track_index(side), stop.spot[side as usize].round() as usize));
    let [on_x, on_y] = vertices.map(|(track, index)| {
        document.vertex_of(track, index)
            + &document.clock(track, index).map_or(String::new(), |time| format!(" ({time})"))
    });
    let bottleneck = entry(
        VisitAction::Bottleneck,
        Node::text("b", if walk.complete { "◆ bottleneck" } else { "✕ stuck" }),
        None,
        Node::text("span", lengths.gap(stop.gap())),
        (format!("{} leash: {on_x} to {on_y}", if walk.complete { "longest" } else { "taut" }), true),
    );

    let mut runs: Vec<_> =
        Side::BOTH.into_iter().flat_map(|side| walk.runs(side).map(move |run| (side, run))).collect();
    let when = |(side, run): &(Side, Range<usize>)| *walk.around(*side, run.clone()).start();
    runs.sort_by_cached_key(when);
    let selected = explorer.selected().and_then(Highlight::vertex);
    let drops = runs.iter().take(MOST_ENTRIES).map(|(side, run)| {
        let track = document.track_index(*side);
        let name = Node::text("b", document.vertices_from(track, run.clone())).with("class", CURVE_CLASSES[track]);
        let off = format!("{} off", lengths.rough(furthest_off(document, walk, *side, run.clone())));
        let remark = need(document, &alternatives, track, run.clone());
        let is_selected = selected.is_some_and(|vertex| vertex.track == track && run.contains(&vertex.index));
        entry(
            VisitAction::Vertex(VertexId { track, index: run.start }),
            name,
            clock(track, run.start),
            Node::text("span", off).with("title", "From where the other walker is meanwhile"),
            remark,
        )
        .with("aria-current", is_selected)
    });
    let rest =
        (runs.len() > MOST_ENTRIES).then(|| Node::text("small", format!("and {} more", runs.len() - MOST_ENTRIES)));
    page.children("#findings", [bottleneck].into_iter().chain(drops).chain(rest).map(|entry| Node::of("li", [entry])));
}

/// How far a run is, at most, from where the other walker goes meanwhile. A long one is sampled.
fn furthest_off(document: &Document, walk: &Walk, side: Side, run: Range<usize>) -> f64 {
    const SAMPLES: usize = 40;
    let stops = &walk.stops[walk.around(side, run.clone())];
    let way = stops
        .iter()
        .step_by(stops.len() / SAMPLES + 1)
        .chain(stops.last())
        .map(|stop| stop.walkers[side.other() as usize].point);
    let vertices = document.curve(side)[run.clone()].iter().step_by(run.len() / SAMPLES + 1);
    vertices.map(|&vertex| distance_to(vertex, way.clone())).fold(0.0, f64::max)
}

/// Why a run is dropped, and whether that is so usual that only the selected row says it.
fn need(
    document: &Document,
    alternatives: &[(VertexId, Option<Vec<VertexId>>)],
    track: usize,
    run: Range<usize>,
) -> (String, bool) {
    let known: Vec<_> =
        alternatives.iter().filter(|(vertex, _)| vertex.track == track && run.contains(&vertex.index)).collect();
    let marked = document
        .marks
        .indices(track, Mark::Drop)
        .filter(|index| document.is_overruled() && run.contains(index))
        .count();
    let size = if run.len() > 1 { format!("{}; ", document.count_of(run.len())) } else { String::new() };
    match known.iter().find_map(|(vertex, instead)| Some((vertex, instead.as_ref()?))) {
        Some((vertex, others)) => {
            let name = if run.len() > 1 { document.vertex_of(track, vertex.index) } else { "it".into() };
            let names = listed(others.iter().map(|other| document.vertex_of(other.track, other.index)));
            (
                format!(
                    "{size}{name} could stay{}",
                    if others.is_empty() { String::new() } else { format!(" if {names} went instead") }
                ),
                false,
            )
        }
        None if marked == run.len() => (format!("{size}dropped by your mark"), false),
        None if marked + known.len() == run.len() => (format!("{size}dropped by every cheapest choice"), true),
        None => (format!("{size}dropped"), true),
    }
}
