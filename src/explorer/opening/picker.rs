//! The dialog in which the user chooses columns and curves from files.

use super::jobs::{Reading, Upload};
use super::{OpeningAction, OpeningField, cards};
use crate::explorer::html::{Node, Page};
use crate::explorer::model::ids::Axis;
use crate::explorer::{Action, Dialog, Explorer, Field};
use crate::formats::Preview;

const MOST_KEYS: usize = 3;
/// The value of the choice that starts a new curve wherever the time starts again.
pub const BY_TIME: &str = "time";

pub fn bind(page: &mut Page, explorer: &Explorer) {
    cards::bind_button(page, explorer);
    let Some(opening) = explorer.opening.files.as_ref().filter(|_| explorer.is_open(Dialog::Picker)) else { return };
    let total = opening.count();
    let is_unfolded = total <= 2 || (opening.readings.len() == 1 && (total <= 6 || opening.is_read_by_hand()));
    let files = opening.job.uploads().iter().zip(&opening.readings).zip(&opening.doubts).enumerate();
    page.children(
        "#picker-files",
        files.map(|(index, ((upload, reading), doubt))| file(index, upload, reading, doubt.as_deref(), is_unfolded)),
    );

    cards::bind(page, explorer, opening);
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
    let keys = reading.preview.iter().flat_map(|preview| {
        preview.group_by.iter().flatten().filter_map(|&column| preview.names.get(column).map(String::as_str))
    });
    let keys = keys.collect::<Vec<_>>().join(" and ");
    let keyed = if keys.is_empty() { keys } else { format!(": a curve for each {keys}") };
    let parts = [
        Node::text("summary", format!("How {} is read{keyed}", upload.name())),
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
