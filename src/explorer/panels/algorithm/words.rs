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
    /// A line of the outline, by its `data-line`.
    CodeLine { Start = "start", Cell = "cell", End = "end" }
}

/// The line of the outline that a step belongs to, and its sentence.
pub fn explain(explorer: &Explorer, recording: &Recording, number: usize) -> (Option<CodeLine>, String) {
    let document = explorer.shown();
    let Some(step @ AlgorithmStep { event, writes }) = recording.get(number) else {
        let sentence = match recording.within {
            _ if number < recording.count => return (None, "Fetching this step…".into()),
            true => "Red has got to the end, so the answer is yes. Following the red back gives the blue route.",
            false => "No cell is left to cross, and no route has got to the end, so the answer is no.",
        };
        return (Some(CodeLine::End), sentence.into());
    };
    let (line, mut sentence) = match *event {
        Event::Start { point, free } => (CodeLine::Start, start(explorer, point, free)),
        Event::Point { point, .. } if point.source.is_none() => (CodeLine::Start, leave(document, point, writes)),
        Event::Point { point, .. } | Event::Opened(point) | Event::Settled(point) => {
            (CodeLine::Cell, leave(document, point, writes))
        }
        Event::Cell { cell, entries, exits } => (CodeLine::Cell, cross(document, cell, entries, exits)),
        Event::End { point, least } => (CodeLine::End, end(document, point, least.unwrap_or_default())),
    };
    if explorer.teaches(Topic::Notation) {
        sentence += &format!(" ({})", notation(step.place()));
    }
    if recording.is_cut && number + 1 == recording.count {
        sentence += &format!(" The replay stops here, after {MOST_STEPS} steps.");
    }
    (Some(line), sentence)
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
            "{there} It can go along any edge from there, {} among them, so their free parts turn red.",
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
            Exit::Part(_) => format!("red{higher}, but for what lies behind where red comes in"),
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
