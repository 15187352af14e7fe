//! Why each step of the algorithm came out as it did.

use super::job::{AlgorithmStep, MOST_STEPS, Recording};
use crate::diagram::{Event, Exit, Place, Reached};
use crate::explorer::Explorer;
use crate::explorer::model::document::Document;
use crate::explorer::spelling::choices;
use crate::explorer::words::names::{count, notation};
use crate::solver::Side;

choices! {
    /// A line of the pseudocode, by its `data-line`.
    CodeLine { Start = "start", Point = "point", Cell = "cell", End = "end", Return = "return" }
}

/// The line of the pseudocode that a step runs, and its sentence.
pub fn explain(explorer: &Explorer, steps: &Recording, number: usize) -> (Option<CodeLine>, String) {
    let document = explorer.shown();
    let Some(AlgorithmStep { event, writes }) = steps.get(number) else {
        return match number < steps.count {
            true => (None, "Fetching this step…".into()),
            false if steps.within => {
                (Some(CodeLine::Return), "An ending point is marked low enough, so the answer is yes.".into())
            }
            false => (Some(CodeLine::Return), "No ending point is marked low enough, so the answer is no.".into()),
        };
    };
    let (line, sentence) = match *event {
        Event::Start { point, free } => (Some(CodeLine::Start), start(explorer, point, free)),
        Event::Point { point, .. } => (Some(CodeLine::Point), leave(document, point, writes.len())),
        Event::Cell { cell, entries, exits } => (Some(CodeLine::Cell), cross(document, cell, entries, exits)),
        Event::End { point, least } => (Some(CodeLine::End), end(document, point, least)),
        Event::Opened(_) | Event::Settled(_) => (None, String::new()),
    };
    let is_last = steps.is_cut && number + 1 == steps.count;
    (line, if is_last { format!("{sentence} The replay stops here, after {MOST_STEPS} steps.") } else { sentence })
}

fn pair(document: &Document, point: Place) -> String {
    format!("{} and {}", document.vertex_name(Side::X, point.i), document.vertex_name(Side::Y, point.j))
}

fn start(explorer: &Explorer, point: Place, free: bool) -> String {
    let document = explorer.shown();
    let [p, q] = document.walkers(point, [0.0; 2]);
    let apart = format!("{} are {} apart", pair(document, point), explorer.lengths().gap(p.distance(q)));
    match (free, point.h) {
        (false, _) => format!("{apart}, more than ε, so no walk starts there."),
        (true, 0) => format!("{apart}, within ε, so a walk can start there, on the floor."),
        (true, h) => {
            format!("{apart}, within ε, so a walk can start there, at height {h} for the vertices before them.")
        }
    }
}

fn leave(document: &Document, point: Reached, opened: usize) -> String {
    let why = match point.source {
        None => "is a starting point".into(),
        Some(source) if source.is_point() => format!("is free and one hop from {}", notation(source)),
        Some(source) => format!("is free and {} ends in it", notation(source)),
    };
    let so = match opened {
        _ if document.rules().discrete => "every free point one hop on that is at most k high is marked".into(),
        0 => "it is marked, but no edge leaves it".into(),
        _ => format!(
            "the free part of each edge that leaves it is reachable: {}",
            count(opened, "interval", "intervals")
        ),
    };
    format!("{} {why}, so {so}.", notation(point.place))
}

fn cross(document: &Document, cell: Place, entries: [Option<Reached>; 2], exits: [Exit; 2]) -> String {
    let entered = Side::BOTH.into_iter().filter(|&side| entries[side as usize].is_some());
    let entered: Vec<String> =
        entered.map(|side| document.vertex_name(side.other(), cell.ends(side.other())[0])).collect();
    let [first, second] = Side::BOTH.map(|side| {
        let vertex = document.vertex_name(side.other(), cell.ends(side.other())[1]);
        let height = cell.exit(side, document.rules()).h;
        match exits[side as usize] {
            Exit::Closed => format!("{vertex} is too far from all of {}", document.edge_name(side, cell.ends(side))),
            Exit::Behind => format!("what is free at {vertex} lies behind the walker, who cannot go back"),
            Exit::Whole(_) => format!("all that is free at {vertex} is reached, at height {height}"),
            Exit::Part(_) => {
                format!("at {vertex} only the free part ahead of the walker is reached, at height {height}")
            }
        }
    });
    format!("{} is entered at {}: {first}, and {second}.", notation(cell), entered.join(" and "))
}

fn end(document: &Document, point: Place, least: Option<usize>) -> String {
    let ending = format!("Ending at {} allows height {} at most", pair(document, point), point.h);
    match least {
        Some(height) if height <= point.h => {
            format!("{ending}, and that point is marked at height {height}, so a walk can end there.")
        }
        Some(height) => format!("{ending}, but that point is only marked from height {height} up."),
        None => format!("{ending}, but that point was never marked."),
    }
}
