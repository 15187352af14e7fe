//! The curves of the opened files, as cards to pick X and Y from.

use super::OpeningField;
use super::files::Files;
use crate::explorer::Field;
use crate::explorer::html::{Node, Page, thumbnail};
use crate::explorer::words::names::{CURVE_CLASSES, CURVE_NAMES, count};
use crate::prepare::Recorded;
use crate::solver::Side;

const MOST_LISTED: usize = 60;

pub fn bind(page: &mut Page, files: &Files) {
    let (total, filter) = (files.count(), files.filter.to_lowercase());
    let matching = files
        .curves()
        .enumerate()
        .filter(|(_, curve)| curve.name.to_lowercase().contains(&filter))
        .take(MOST_LISTED)
        .map(|(index, _)| index);
    let listed = std::collections::BTreeSet::from_iter(matching.chain(files.picks));
    let cards = files.curves().enumerate().filter(|(index, _)| listed.contains(index));
    let cards = Vec::from_iter(cards.map(|(index, curve)| card(files, index, curve)));
    page.text(
        "#picker-count",
        format!("{} of {total} are listed here. Once they are open, a table has them all.", cards.len()),
    );
    page.children("#picker-curves", cards);
    page.show("#picker-filter", total > MOST_LISTED);
    page.field("#picker-filter input", &files.filter);
}

fn card(files: &Files, index: usize, curve: &Recorded) -> Node {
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
        Node::of("div", Side::BOTH.into_iter().filter(|_| files.count() > 1).map(choice)),
    ];
    Node::of("li", parts)
}
