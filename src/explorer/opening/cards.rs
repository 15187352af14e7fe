//! The curves of the opened files, as cards to pick X and Y from.

use super::coverage::Coverage;
use super::files::Files;
use super::ranking::Rank;
use super::recorded::Recorded;
use super::{OpeningAction, OpeningField};
use crate::explorer::html::{Node, Page, thumbnail};
use crate::explorer::jobs::Status;
use crate::explorer::words::lengths::Lengths;
use crate::explorer::words::names::{CURVE_CLASSES, CURVE_NAMES, count};
use crate::explorer::{Action, Explorer, Field};
use crate::solver::Side;

const MOST_LISTED: usize = 60;

/// The way back to them, while curves from files are on the page.
pub fn bind_button(page: &mut Page, explorer: &Explorer) {
    let is_from_a_file = explorer.document.tracks.iter().any(|track| !track.name().is_empty());
    let files = explorer.opening.files.as_ref().filter(|files| files.is_used && is_from_a_file);
    let total = files.map_or(0, Files::count);
    page.show("#choose-curves", total > 2);
    page.text("#choose-curves", format!("Choose from {total}"));
}

pub fn bind(page: &mut Page, explorer: &Explorer, files: &Files) {
    let (curves, filter) = (files.curves().collect::<Vec<_>>(), files.filter.to_lowercase());
    let status = explorer.ranking().map(|standing| standing.status);
    // An order that lags stays, so that no card moves from under the pointer, but its numbers go.
    let ranked = explorer.ranking().and_then(|standing| standing.latest());
    let order: Vec<(usize, Option<String>)> = match ranked {
        Some((question, ranks)) => {
            let lengths = Lengths::new(question, None);
            let words =
                |rank| if status == Some(Status::Current) { remark(files, rank, &lengths) } else { "…".into() };
            ranks.iter().map(|rank| (rank.index, Some(words(rank)))).collect()
        }
        None => (0..curves.len()).map(|index| (index, None)).collect(),
    };
    let is_partial =
        |place: usize| ranked.is_some_and(|(_, ranks)| !matches!(ranks[place].comparison, Some((_, Coverage::Full))));
    let matching = order
        .into_iter()
        .enumerate()
        .filter(|(_, (index, _))| files.picks.contains(index) || curves[*index].name.to_lowercase().contains(&filter));
    let cards: Vec<Node> = matching
        .take(MOST_LISTED)
        .map(|(place, (index, words))| card(files, index, curves[index], words).with("data-partial", is_partial(place)))
        .collect();
    page.text("#picker-count", format!("{} of {} are listed.", cards.len(), curves.len()));
    page.children("#picker-curves", cards);
    page.show("#picker-filter", curves.len() > MOST_LISTED);
    page.field("#picker-filter input", &files.filter);

    page.show("#picker-ranking", curves.len() > 2);
    page.attribute(Action::Opening(OpeningAction::Rank), "aria-pressed", files.is_ranked());
    let sentence = match status {
        None => String::new(),
        Some(Status::Current) => {
            let k = explorer.own_document().k;
            format!("The furthest from X comes first, and those that do not share its ends come last. With k = {k}.")
        }
        Some(Status::Gone(Some(failure))) => format!("Not sorted: {failure}."),
        Some(Status::Lagging | Status::Gone(None)) => "Comparing each with X…".into(),
    };
    page.prose("#picker-ranking small", &sentence);
}

fn remark(files: &Files, rank: &Rank, lengths: &Lengths) -> String {
    let Some((distance, coverage)) = rank.comparison else { return "cannot be compared with X".into() };
    let kind = match coverage {
        _ if rank.index == files.picks[0] => return "This is X.".into(),
        Coverage::Full => "",
        Coverage::Reversed => "the other way,\n",
        Coverage::Partial => "partial,\n",
        Coverage::Longer => "goes beyond X,\n",
    };
    format!("{kind}{} from X", lengths.needed(distance))
}

fn card(files: &Files, index: usize, curve: &Recorded, remark: Option<String>) -> Node {
    let choice = |side: Side| {
        let name = CURVE_NAMES[side as usize];
        let radio = Node::input("radio", Field::Opening(OpeningField::Pick(side)))
            .with("value", index)
            .with("aria-label", format!("{} as {name}", curve.name))
            .with("checked", files.picks[side as usize] == index);
        Node::of("label", [radio, Node::text("span", name).with("class", CURVE_CLASSES[side as usize])])
    };
    let parts = [
        thumbnail(&[&curve.vertices], curve.format.kind, curve.format.geographic),
        Node::text("strong", &curve.name),
        Node::text("span", count(curve.vertices.len(), "point", "points")),
        Node::text("span", remark.unwrap_or_default()).with("class", "rank"),
        Node::of("div", Side::BOTH.into_iter().filter(|_| files.count() > 1).map(choice)),
    ];
    Node::of("li", parts)
}
