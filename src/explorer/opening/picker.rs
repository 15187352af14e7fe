//! The dialog in which the user chooses columns and curves from files.

use super::jobs::{Reading, Upload};
use super::{OpeningAction, OpeningField};
use crate::explorer::html::{Node, Page, thumbnail};
use crate::explorer::model::ids::Axis;
use crate::explorer::words::names::{CURVE_CLASSES, CURVE_NAMES, count};
use crate::explorer::{Action, Dialog, Explorer, Field};
use crate::formats::Preview;
use crate::solver::Side;

const MOST_LISTED: usize = 60;
const MOST_KEYS: usize = 3;
/// The value of the choice that starts a new curve wherever the time starts again.
pub const BY_TIME: &str = "time";

pub fn bind(page: &mut Page, explorer: &Explorer) {
    let Some(opening) = explorer.opening.files.as_ref().filter(|_| explorer.is_open(Dialog::Picker)) else { return };
    let total = opening.curves().count();
    let is_unfolded = total <= 2 || opening.readings.len() == 1;
    let files = opening.job.uploads().iter().zip(&opening.readings).zip(&opening.doubts).enumerate();
    page.children(
        "#picker-files",
        files.map(|(index, ((upload, reading), doubt))| file(index, upload, reading, doubt.as_deref(), is_unfolded)),
    );

    let filter = opening.filter.to_lowercase();
    let matching = || {
        opening
            .curves()
            .enumerate()
            .filter(|(index, curve)| opening.picks.contains(index) || curve.name.to_lowercase().contains(&filter))
    };
    let cards = matching().take(MOST_LISTED).map(|(index, curve)| {
        let choice = |side: Side| {
            let name = CURVE_NAMES[side as usize];
            let radio = Node::input("radio", Field::Opening(OpeningField::Pick(side)))
                .with("value", index)
                .with("aria-label", format!("{} as {name}", curve.name));
            Node::of(
                "label",
                [
                    radio.with("checked", opening.picks[side as usize] == index),
                    Node::text("span", name).with("class", CURVE_CLASSES[side as usize]),
                ],
            )
        };
        let size = Node::text("span", count(curve.vertices.len(), "point", "points"));
        let choices = Node::of("div", Side::BOTH.into_iter().filter(|_| total > 1).map(choice));
        Node::of(
            "li",
            [thumbnail(&[curve.vertices], curve.geographic), Node::text("strong", curve.name), size, choices],
        )
    });
    page.children("#picker-curves", cards);
    page.show("#picker-filter", total > MOST_LISTED);
    page.field("#picker-filter input", &opening.filter);
    page.text("#picker-count", format!("{} of {total} are listed.", matching().count().min(MOST_LISTED)));
    page.children("#picker-notices", opening.notices().into_iter().map(|notice| Node::text("li", notice)));
    page.enable(Action::Opening(OpeningAction::Confirm), opening.are_all_read());
}

fn file(index: usize, upload: &Upload, reading: &Reading, doubt: Option<&str>, unfolded: bool) -> Node {
    let geographic =
        upload.options.geographic.unwrap_or(reading.contents.as_ref().is_ok_and(|contents| contents.geographic));
    let checkbox = Node::input("checkbox", Field::Opening(OpeningField::Geographic(index))).with("checked", geographic);
    let mut controls: Vec<Node> = reading
        .preview
        .iter()
        .filter_map(|preview| Some((preview, preview.columns?)))
        .flat_map(|(preview, columns)| Axis::BOTH.map(|axis| column_choice(index, axis, preview, columns, geographic)))
        .collect();
    controls.push(Node::of("label", [checkbox, Node::text("span", "These are longitude and latitude")]));

    let problem = reading.contents.as_ref().err().map(String::as_str).or(doubt);
    let parts = [
        Node::text("summary", format!("How {} is read", upload.name())),
        Node::text("p", problem.unwrap_or_default()).with("class", "problem"),
        Node::of("div", controls).with("class", "row"),
    ];
    let of_table = reading.preview.iter().flat_map(|preview| [key_choices(index, preview), preview_table(preview)]);
    let details = Node::of("details", parts.into_iter().chain(of_table));
    if unfolded || problem.is_some() { details.with("open", "") } else { details }
}

fn column_options(preview: &Preview) -> impl Iterator<Item = Node> {
    preview.names.iter().enumerate().map(|(column, name)| Node::text("option", name).with("value", column))
}

/// A choice for each column that tells the curves apart, and one to add another.
fn key_choices(file: usize, preview: &Preview) -> Node {
    let keys = preview.group_by.as_deref().unwrap_or_default();
    let choice = |place: usize| {
        let (label, none) = if place == 0 { ("A curve for each", "whole table") } else { ("and each", "—") };
        let by_time =
            preview.group_by.is_none().then(|| Node::text("option", "new start in time").with("value", BY_TIME));
        let unkeyed = if by_time.is_some() { BY_TIME } else { "" };
        let options =
            [Node::text("option", none).with("value", "")].into_iter().chain(by_time).chain(column_options(preview));
        let select = Node::select(Field::Opening(OpeningField::Key((file, place))), options)
            .with("value", keys.get(place).map_or(unkeyed.into(), usize::to_string));
        Node::of("label", [Node::text("span", label), select])
    };
    Node::of("div", (0..MOST_KEYS.min(keys.len() + 1)).map(choice)).with("class", "row")
}

fn column_choice(file: usize, axis: Axis, preview: &Preview, columns: [usize; 2], geographic: bool) -> Node {
    let select = Node::select(Field::Opening(OpeningField::Column((file, axis))), column_options(preview))
        .with("value", columns[axis as usize]);
    Node::of(
        "label",
        [
            Node::text(
                "span",
                if geographic { ["Longitude", "Latitude"] } else { ["Across (x)", "Up (y)"] }[axis as usize],
            ),
            select,
        ],
    )
}

fn preview_table(preview: &Preview) -> Node {
    let row = |tag: &'static str, cells: &[String]| {
        let is_chosen = |column| {
            preview.columns.iter().flatten().chain(preview.group_by.iter().flatten()).any(|&chosen| chosen == column)
        };
        Node::of(
            "tr",
            cells.iter().enumerate().map(|(column, cell)| {
                Node::text(tag, cell).with("class", if is_chosen(column) { "chosen" } else { "" })
            }),
        )
    };
    let table = Node::of(
        "table",
        [
            Node::of("thead", [row("th", &preview.names)]),
            Node::of("tbody", preview.rows.iter().map(|cells| row("td", cells))),
        ],
    );
    Node::of("div", [table])
        .with("class", "preview")
        .with("tabindex", 0)
        .with("role", "group")
        .with("aria-label", "The first rows")
}
