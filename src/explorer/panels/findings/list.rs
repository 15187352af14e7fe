//! The bottleneck and the runs of dropped vertices, each as a button that goes there.

use super::FindingsAction;
use crate::analysis::offsets;
use crate::explorer::highlight::Highlight;
use crate::explorer::html::{Node, Page};
use crate::explorer::model::document::Document;
use crate::explorer::model::ids::VertexId;
use crate::explorer::model::marks::Mark;
use crate::explorer::model::walk::Walk;
use crate::explorer::panels::PanelAction;
use crate::explorer::visit::VisitAction;
use crate::explorer::words::names::{CURVE_CLASSES, CURVE_NAMES, listed};
use crate::explorer::{Action, Explorer};
use crate::solver::Side;
use ordered_float::OrderedFloat;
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
    let named = |(track, index): (usize, usize)| {
        document.vertex_of(track, index)
            + &document.clock(track, index).map_or(String::new(), |time| format!(" ({time})"))
    };
    let [on_x, on_y] =
        Side::BOTH.map(|side| named((document.track_index(side), stop.spot[side as usize].round() as usize)));
    let remark = match (!walk.complete).then(|| obstacle(document, walk)).flatten() {
        Some(vertex) => (format!("{} is out of the leash’s reach", named((vertex.track, vertex.index))), false),
        None => (
            format!("The leash is {} between {on_x} and {on_y}.", if walk.complete { "longest" } else { "taut" }),
            true,
        ),
    };
    let bottleneck = entry(
        VisitAction::Bottleneck,
        Node::text("b", if walk.complete { "◆ bottleneck" } else { "✕ stuck" }),
        None,
        Node::text("span", lengths.gap(stop.gap())),
        remark,
    );

    let mut runs: Vec<_> =
        Side::BOTH.into_iter().flat_map(|side| walk.runs(side).map(move |run| (side, run))).collect();
    let when = |(side, run): &(Side, Range<usize>)| *walk.around(*side, run.clone()).start();
    runs.sort_by_cached_key(when);
    let offsets = explorer.solved().map(|solved| &solved.answer.offsets);
    let furthest = |(side, run): &(Side, Range<usize>)| {
        let first = walk.dropped[*side as usize].partition_point(|&index| index < run.start);
        let of_run = &offsets?[*side as usize][first..first + run.len()];
        of_run.iter().copied().max_by(|a, b| a.length.total_cmp(&b.length))
    };
    let is_sorted = explorer.panels.findings.is_furthest_first;
    if is_sorted {
        let length = |run: &_| furthest(run).map_or(0.0, |offset| offset.length);
        runs.sort_by_cached_key(|run| OrderedFloat(-length(run)));
    }
    let sort = Action::InPanel(PanelAction::Findings(FindingsAction::Sort));
    page.show(sort, runs.len() > 1);
    page.attribute(sort, "aria-pressed", is_sorted);
    let selected = explorer.selected().and_then(Highlight::vertex);
    let drops = runs.iter().take(MOST_ENTRIES).map(|(side, run)| {
        let track = document.track_index(*side);
        let name = Node::text("b", document.vertices_from(track, run.clone())).with("class", CURVE_CLASSES[track]);
        let off = furthest(&(*side, run.clone())).filter(|_| !document.simplify).map_or(String::new(), |offset| {
            let other = CURVE_NAMES[document.track_index(side.other())].to_string();
            let from = if offset.is_from_neighbours { "its neighbours" } else { &other };
            format!("{}{} from {from}", if run.len() > 1 { "up to " } else { "" }, lengths.rough(offset.length))
        });
        let remark = need(document, &alternatives, track, run.clone());
        let is_selected = selected.is_some_and(|vertex| vertex.track == track && run.contains(&vertex.index));
        entry(
            VisitAction::Vertex(VertexId { track, index: run.start }),
            name,
            clock(track, run.start),
            Node::text("span", off),
            remark,
        )
        .with("aria-current", is_selected)
    });
    let rest =
        (runs.len() > MOST_ENTRIES).then(|| Node::text("small", format!("and {} more", runs.len() - MOST_ENTRIES)));
    page.children("#findings", [bottleneck].into_iter().chain(drops).chain(rest).map(|entry| Node::of("li", [entry])));
}

/// The vertex that a walk is stuck in front of. The one nearest to where it stands is often a good one. So on each curve
/// this takes the next that the other walker cannot reach, and names it if it is more than ε off.
fn obstacle(document: &Document, walk: &Walk) -> Option<VertexId> {
    let stop = walk.last();
    let next = |side: Side| {
        let is_too_far = |&index: &usize| {
            !document.spans(document.position_on(side, index).distance(stop.walkers[side.other() as usize]))
        };
        let index = (stop.spot[side as usize] as usize + 1..document.counts()[side as usize]).find(is_too_far)?;
        let offset = offsets(side.first(document.curves()), document.kind, &[index])[0].length;
        Some((VertexId { track: document.track_index(side), index }, offset)).filter(|_| !document.spans(offset))
    };
    Side::BOTH.into_iter().filter_map(next).max_by(|a, b| a.1.total_cmp(&b.1)).map(|(vertex, _)| vertex)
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
    let size = if run.len() > 1 { format!("{}. ", document.count_of(run.len())) } else { String::new() };
    match known.iter().find_map(|(vertex, instead)| Some((vertex, instead.as_ref()?))) {
        Some((vertex, others)) => {
            let name = if run.len() > 1 { document.vertex_of(track, vertex.index) } else { "It".into() };
            let names = listed(others.iter().map(|other| document.vertex_of(other.track, other.index)));
            (
                format!(
                    "{size}{name} could stay{}.",
                    if others.is_empty() { String::new() } else { format!(" if {names} went instead") }
                ),
                false,
            )
        }
        None if marked == run.len() => (format!("{size}Dropped by your mark."), false),
        None if marked + known.len() == run.len() => {
            (format!("{size}Keeping it would take a longer leash, or more drops."), true)
        }
        None => (format!("{size}Dropped."), true),
    }
}
