//! Why each step of the algorithm came out as it did. The sides are named as the enlarged cell shows them.

use super::job::{AlgorithmStep, MOST_STEPS, Recording};
use crate::diagram::{Event, Exit, Place, Reached};
use crate::explorer::Explorer;
use crate::explorer::model::document::Document;
use crate::explorer::model::lesson::Topic;
use crate::explorer::spelling::choices;
use crate::explorer::words::names::{count, notation};
use crate::solver::Side;

choices! {
    /// One of the algorithm's ten lines, by its `data-line`. The second only says in what order the steps come.
    CodeLine {
        Start = "start",
        Arrive = "arrive",
        Leave = "leave",
        Cell = "cell",
        Top = "top",
        Right = "right",
        Merge = "merge",
        Yes = "yes",
        No = "no",
    }
}

/// The lines that a step carries out, and its sentence.
pub fn explain(explorer: &Explorer, recording: &Recording, number: usize) -> (Vec<CodeLine>, String) {
    let document = explorer.shown();
    let Some(step @ AlgorithmStep { event, writes, merges }) = recording.get(number) else {
        let (line, sentence) = match recording.within {
            _ if number < recording.count => return (Vec::new(), "Fetching this step…".into()),
            true => (
                CodeLine::Yes,
                "Red has got to the end, so the answer is yes. Following the red back gives the blue route.",
            ),
            false => (CodeLine::No, "No cell is left to cross, and no route has got to the end, so the answer is no."),
        };
        return (vec![line], sentence.into());
    };
    let (lines, mut sentence) = match *event {
        Event::Start { point, free } => (vec![CodeLine::Start], start(explorer, point, free)),
        Event::Point { point, .. } if point.source.is_none() => (vec![CodeLine::Leave], leave(document, point, writes)),
        Event::Point { point, .. } | Event::Opened(point) | Event::Settled(point) => {
            (vec![CodeLine::Arrive, CodeLine::Leave], leave(document, point, writes))
        }
        Event::Cell { cell, entries, exits } => {
            let [top, right] = exits.map(|exit| exit.reached().is_some());
            let lines = [
                (CodeLine::Cell, true),
                (CodeLine::Top, top),
                (CodeLine::Right, right),
                (CodeLine::Merge, *merges != [None; 2]),
            ];
            (
                lines.into_iter().filter(|line| line.1).map(|line| line.0).collect(),
                cross(document, cell, entries, exits),
            )
        }
        Event::End { point, least } => (vec![CodeLine::Yes], end(document, point, least.unwrap_or_default())),
    };
    for (side, merge) in ["top", "right side"].into_iter().zip(merges) {
        let outcome = merge.map(|is_earlier| {
            if is_earlier { "The new red starts earlier, and widens it" } else { "The new red adds nothing to it" }
        });
        sentence.extend(outcome.map(|outcome| format!(" The {side} had red already. {outcome}.")));
    }
    if explorer.teaches(Topic::Notation) {
        sentence += &format!(" ({})", notation(step.place()));
    }
    if recording.is_cut && number + 1 == recording.count {
        sentence += &format!(" The replay stops here, after {MOST_STEPS} steps.");
    }
    (lines, sentence)
}

fn pair(document: &Document, point: Place) -> String {
    format!("{} and {}", document.vertex_name(Side::X, point.i), document.vertex_name(Side::Y, point.j))
}

fn at_height(height: usize) -> String {
    if height == 0 { String::new() } else { format!(" at height {height}") }
}

fn start(explorer: &Explorer, point: Place, free: bool) -> String {
    let document = explorer.shown();
    let [p, q] = document.walkers(point, [0.0; 2]);
    let apart = format!("{} are {} apart", pair(document, point), explorer.lengths().gap(p.distance(q)));
    match (free, point.h) {
        (false, _) => format!("{apart}, more than ε, so no route starts there."),
        (true, 0) => format!("{apart}, within ε, so a route can start there."),
        (true, h) => {
            format!("{apart}, within ε. A route can start there too, at height {h} for the vertices left out.")
        }
    }
}

fn leave(document: &Document, point: Reached, writes: &[Reached]) -> String {
    let there = format!("A route stands on the corner of {}{}.", pair(document, point.place), at_height(point.place.h));
    let shortcuts = writes.iter().filter(|red| red.place.far_corner(document.rules()).h > red.place.h).count();
    match shortcuts {
        _ if document.rules().discrete => format!("{there} Every free corner that is one hop on turns red."),
        0 => format!("{there} It can go along the sides from there, so their white parts turn red."),
        _ => format!(
            "{there} It can go along any edge from there, and along {}, so their free parts turn red.",
            count(shortcuts, "shortcut", "shortcuts")
        ),
    }
}

fn cross(document: &Document, cell: Place, entries: [Option<Reached>; 2], exits: [Exit; 2]) -> String {
    let skipped = Side::BOTH.into_iter().filter_map(|side| {
        let [from, to] = cell.ends(side);
        (to > from + 1).then(|| document.vertices_from(document.track_index(side), from + 1..to))
    });
    let what = match skipped.collect::<Vec<_>>().join(" and ") {
        names if names.is_empty() => format!("this cell{}", at_height(cell.h)),
        names => format!("the ramp that drops {names}"),
    };
    let way_in = match entries.map(|entry| entry.is_some()) {
        [true, true] => "from below and from the left",
        [true, false] => "from below",
        [false, _] => "from the left",
    };
    let [top, right] = Side::BOTH.map(|side| {
        let height = cell.exit(side, document.rules()).h;
        let higher = if height > cell.h { at_height(height) } else { String::new() };
        match exits[side as usize] {
            Exit::Closed => "all grey, so nothing goes out".into(),
            Exit::Behind => "its free part lies behind where red comes in, so it is cut off".into(),
            Exit::Whole(_) => format!("all its free part turns red{higher}"),
            Exit::Part(_) => format!("red{higher}, but only onwards from where the incoming red starts"),
        }
    });
    format!("Red comes {way_in} into {what}. Top: {top}. Right: {right}.")
}

/// `point` is as high as a route may be there, and `least` is how low it was reached.
fn end(document: &Document, point: Place, least: usize) -> String {
    let [n, m] = document.counts();
    let there = format!("A route gets to {}{}", pair(document, point), at_height(least));
    match (n - 1 - point.i) + (m - 1 - point.j) {
        0 => format!("{there}, the last corner."),
        rest if least <= point.h => format!("{there}. It can end there, since k also pays for the {rest} after it."),
        rest => format!("{there}. It cannot end there, since k does not also pay for the {rest} after it."),
    }
}
