use super::{EnoughK, Optimum, Solved};
use crate::explorer::jobs::Failure;
use crate::explorer::model::document::Document;
use crate::explorer::model::marks::Mark;
use crate::explorer::model::walk::Walk;
use crate::explorer::words::names::{count, listed};
use crate::limits::MAX_K;
use crate::solver::Side;

/// How much the verdict says. In the lesson it uses no word that has not been explained, and gives no solution away.
#[derive(Clone, Copy, PartialEq)]
pub enum Telling {
    All,
    WithoutK,
    WithoutDrops,
    /// Where the reader is to find k or ε.
    YesOrNo,
    /// Of the reader's own choice of drops.
    ByHand,
}

pub fn verdict(solved: &Solved, telling: Telling, enough_k: EnoughK) -> String {
    let (leash, needed) = (solved.lengths().leash(), solved.lengths().needed(solved.answer.optimum.distance));
    match (&solved.walk, telling, solved.answer.within) {
        (Some(walk), ..) if solved.document.simplify => simplified(solved, walk),
        (_, Telling::YesOrNo, true) => {
            format!("Yes: a leash of {leash} is enough with {}.", allowance(&solved.document))
        }
        (_, Telling::YesOrNo, false) => {
            format!("No: a leash of {leash} is too short with {}.", allowance(&solved.document))
        }
        (_, Telling::WithoutDrops, true) => format!("Yes: a leash of {leash} is enough."),
        (_, Telling::WithoutDrops, false) => format!("No: a leash of {leash} is too short. It takes ε = {needed}."),
        (_, Telling::ByHand, _) => by_hand(solved),
        (Some(walk), Telling::All | Telling::WithoutK, true) => yes(solved, walk) + &price_of_marks(solved),
        (_, Telling::All | Telling::WithoutK, _) => {
            no(solved, (telling == Telling::All).then_some(enough_k)) + &price_of_marks(solved)
        }
    }
}

/// For a preview, with why the search has stopped if it has.
pub fn so_far(solved: &Solved, failure: Option<&Failure>) -> String {
    let (lengths, answer) = (solved.lengths(), &solved.answer);
    let (lower, upper) = (lengths.at_least(answer.lower_bound.unwrap_or(0.0)), lengths.needed(answer.optimum.distance));
    match failure {
        None => format!(
            "Still searching. The distance is between {lower} and {upper}, and the best choice so far is shown."
        ),
        Some(failure) => format!("Not final, as {failure}. The distance is between {lower} and {upper}."),
    }
}

fn price_of_marks(solved: &Solved) -> String {
    let (Optimum { distance, unmarked, .. }, lengths) = (solved.answer.optimum, solved.lengths());
    let (marks, verb) = if solved.document.marks.iter().len() == 1 { ("mark", "s") } else { ("marks", "") };
    let [with, without] = [distance, unmarked].map(|value| lengths.needed(value));
    match solved.document.is_overruled() {
        false => String::new(),
        true if with == without => format!(" Your {marks} cost{verb} nothing."),
        true => format!(" Your {marks} raise{verb} the distance from {without} to {with}."),
    }
}

fn by_hand(solved: &Solved) -> String {
    let document = &solved.document;
    let marked = |track| document.marks.indices(track, Mark::Drop).map(move |index| document.vertex_of(track, index));
    let names: Vec<String> = (0..2).flat_map(marked).collect();
    let (names, leash) =
        (if names.is_empty() { "nothing".into() } else { listed(names.into_iter()) }, solved.lengths().leash());
    match solved.answer.within {
        true if document.follow => format!("With {names} dropped, it takes a leash of {leash}."),
        true => format!("With {names} dropped, a route gets through on a leash of {leash}."),
        false => format!("With {names} dropped, a leash of {leash} is too short."),
    }
}

fn dropped(solved: &Solved, walk: &Walk) -> String {
    let document = &solved.document;
    let total = walk.dropped[0].len() + walk.dropped[1].len();
    // The verdict has room for a few names, or for none beside what the marks cost.
    if total > 3 && document.is_overruled() {
        return document.count_of(total);
    }
    let names = Side::BOTH.into_iter().flat_map(|side| {
        let track = document.track_index(side);
        let pieces = walk.runs(side).flat_map(|run| {
            let length = if run.len() > 4 { run.len() } else { 1 };
            run.step_by(length).map(move |start| start..start + length)
        });
        pieces.map(move |piece| document.vertices_from(track, piece))
    });
    listed(names.collect::<Vec<_>>().into_iter())
}

fn yes(solved: &Solved, walk: &Walk) -> String {
    let document = &solved.document;
    let (leash, names) = (solved.lengths().leash(), dropped(solved, walk));
    let cost = solved.answer.found.as_ref().map_or(0, |found| found.cost);
    match cost {
        0 => format!("Yes: a leash of {leash} is enough, with nothing dropped."),
        _ if document.rules().counts_shortcuts => format!(
            "Yes: a leash of {leash} is enough with {}, which drop{} {names}.",
            document.spent(cost),
            if cost == 1 { "s" } else { "" }
        ),
        _ => {
            format!("Yes: a leash of {leash} is enough once {names} {} dropped.", if cost == 1 { "is" } else { "are" })
        }
    }
}

fn allowance(document: &Document) -> String {
    if document.k == 0 { "nothing dropped".into() } else { format!("up to {}", document.spent(document.k)) }
}

fn no(solved @ Solved { document, answer, .. }: &Solved, enough_k: Option<EnoughK>) -> String {
    let (leash, needed) = (solved.lengths().leash(), solved.lengths().needed(answer.optimum.distance));
    let allowance = allowance(document);
    let remedy = match enough_k {
        None => format!("It takes ε = {needed}."),
        Some(EnoughK::Least(k)) => format!("It takes ε = {needed}, or else a k of at least {k}."),
        Some(EnoughK::NoneUpTo(MAX_K)) => format!("It takes ε = {needed}. No k up to the limit of {MAX_K} can help."),
        Some(EnoughK::NoneUpTo(k)) => format!("It takes ε = {needed}, or perhaps a k above {k}."),
        Some(EnoughK::NoneAtAll) => format!("It takes ε = {needed}. Raising k alone cannot help."),
    };
    format!("No: a leash of {leash} is too short with {allowance}. {remedy}")
}

fn simplified(solved: &Solved, walk: &Walk) -> String {
    let document = &solved.document;
    let (kept, all, leash) =
        (walk.terrain.kept[1].len(), count(document.counts()[0], "vertex", "vertices"), solved.lengths().leash());
    if walk.dropped[1].is_empty() {
        return format!("No vertex can go: it takes all {all} to stay within {leash}.");
    }
    format!("{kept} of {all} are enough to stay within {leash}, with {} dropped.", dropped(solved, walk))
}
