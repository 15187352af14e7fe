//! The dialog in which the user chooses columns and curves from files.

use super::files::Files;
use super::{OpeningAction, OpeningField, cards};
use crate::explorer::html::{Node, Page};
use crate::explorer::spelling::{OneOf, Spelling};
use crate::explorer::{Action, Dialog, Explorer, Field};
use crate::formats::Preview;
use crate::prepare::{ReadAs, allows};

const MOST_KEYS: usize = 3;
/// The value of the choice that starts a new curve wherever the time starts again.
pub const BY_TIME: &str = "time";

pub fn bind(page: &mut Page, explorer: &Explorer) {
    let Some(opening) = explorer.opening.files.as_ref().filter(|_| explorer.is_open(Dialog::Picker)) else { return };
    let total = opening.count();
    let groups = opening.groups();
    let is_unfolded = total <= 2 || (groups.len() == 1 && (total <= 6 || opening.is_read_by_hand()));
    page.children("#picker-files", groups.iter().map(|group| choices(opening, group, is_unfolded)));

    cards::bind(page, opening);
    page.children("#picker-notices", opening.notices().into_iter().map(|notice| Node::text("li", notice)));
    page.enable(Action::Opening(OpeningAction::Confirm), opening.can_be_opened());
}

/// How a group of files is read, shown on its first.
fn choices(files: &Files, group: &[usize], unfolded: bool) -> Node {
    let index = group[0];
    let (upload, reading) = (&files.job.uploads()[index], &files.readings[index]);
    let doubt = group.iter().find_map(|&file| files.doubts[file].as_deref());
    let subject = match group.len() - 1 {
        0 => format!("{} is", upload.name()),
        others => format!("{} and {others} more like it are", upload.name()),
    };
    let is_read_as_degrees = reading.curves.iter().flatten().any(|curve| curve.format.geographic);
    let geographic = upload.options.geographic.unwrap_or(is_read_as_degrees);
    let check = |field, is_on: bool, words| {
        Node::of(
            "label",
            [Node::input("checkbox", Field::Opening(field)).with("checked", is_on), Node::text("span", words)],
        )
    };
    let mut controls = Vec::new();
    if let Some((preview, read)) = reading.preview.iter().find_map(|preview| Some((preview, preview.columns.as_ref()?)))
    {
        let columns = upload.options.columns.as_ref().filter(|_| read.is_empty()).unwrap_or(read);
        controls.push(kind_choice(index, preview, reading.read_as));
        controls.extend(column_choices(index, preview, columns, reading.read_as, geographic));
    }
    match reading.read_as {
        ReadAs::Plane => {
            controls.push(check(OpeningField::Geographic(index), geographic, "These are longitude and latitude"))
        }
        ReadAs::Rows => controls.push(check(
            OpeningField::Labels(index),
            upload.options.columns.is_some(),
            "The first cell of a row is a label",
        )),
        ReadAs::Series | ReadAs::Space => {}
    }
    if reading.read_as == ReadAs::Space && reading.preview.as_ref().is_some_and(|preview| preview.numeric.len() > 3) {
        controls.push(Node::text("small", "The page measures up to three columns. For more, use the API."));
    }

    let problem = reading.curves.as_ref().err().map(String::as_str).or(doubt);
    let keys = reading
        .preview
        .iter()
        .flat_map(|preview| preview.group_by.iter().flatten().map(|&column| column_name(preview, column)));
    let keys = keys.collect::<Vec<_>>().join(" and ");
    let keyed = if keys.is_empty() { keys } else { format!(": a curve for each {keys}") };
    let parts = [
        Node::text("summary", format!("How {subject} read{keyed}")),
        Node::text("p", problem.unwrap_or_default()).with("class", "problem"),
        Node::of("div", controls).with("class", "row"),
    ];
    let keys =
        reading.preview.iter().filter(|_| reading.read_as != ReadAs::Rows).map(|preview| key_choices(index, preview));
    let of_table = keys.chain(reading.preview.iter().map(preview_table));
    let details = Node::of("details", parts.into_iter().chain(of_table));
    if unfolded || problem.is_some() { details.with("open", "") } else { details }
}

fn column_name(preview: &Preview, column: usize) -> String {
    match preview.names.get(column).filter(|name| !name.is_empty()) {
        Some(name) if preview.names.iter().filter(|&other| other == name).count() == 1 => name.clone(),
        Some(name) => format!("{name} (column {})", column + 1),
        None => format!("Column {}", column + 1),
    }
}

fn column_options(preview: &Preview) -> impl Iterator<Item = Node> {
    (0..preview.names.len()).map(|column| Node::text("option", column_name(preview, column)).with("value", column))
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

fn kind_choice(file: usize, preview: &Preview, present: ReadAs) -> Node {
    let option = |&read_as: &ReadAs| {
        let words = match read_as {
            ReadAs::Series => "a series: one value over time",
            ReadAs::Plane => "a curve in the plane",
            ReadAs::Space => "a path in space",
            ReadAs::Rows => "a series in each row",
        };
        Node::text("option", words).with("value", read_as.spelling())
    };
    let options = ReadAs::ALL.iter().filter(|&&read_as| read_as == present || allows(preview, read_as)).map(option);
    let select = Node::select(Field::Opening(OpeningField::ReadAs(file)), options).with("value", present.spelling());
    Node::of("label", [Node::text("span", "It holds"), select])
}

fn column_choices(file: usize, preview: &Preview, columns: &[usize], read_as: ReadAs, geographic: bool) -> Vec<Node> {
    let labels: &[&str] = match read_as {
        ReadAs::Series => &["Time", "Value"],
        ReadAs::Plane if geographic => &["Longitude", "Latitude"],
        ReadAs::Plane => &["Across (x)", "Up (y)"],
        ReadAs::Space => &["First (x)", "Second (y)", "Up (z)"],
        ReadAs::Rows => &[],
    };
    let choice = |(place, label): (usize, &&str)| {
        let untimed = (read_as == ReadAs::Series && place == 0)
            .then(|| Node::text("option", "the date, or the row").with("value", ""));
        // A series without a time has only the last place.
        let column = (place + columns.len()).checked_sub(labels.len()).map(|index| columns[index]);
        let select = Node::select(
            Field::Opening(OpeningField::Column((file, place))),
            untimed.into_iter().chain(column_options(preview)),
        );
        Node::of(
            "label",
            [
                Node::text("span", label),
                select.with("value", column.map_or(String::new(), |column| column.to_string())),
            ],
        )
    };
    labels.iter().enumerate().map(choice).collect()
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
            Node::of(
                "thead",
                [row("th", &Vec::from_iter((0..preview.names.len()).map(|column| column_name(preview, column))))],
            ),
            Node::of("tbody", preview.rows.iter().map(|cells| row("td", cells))),
        ],
    );
    Node::of("div", [table])
        .with("class", "preview")
        .with("tabindex", 0)
        .with("role", "group")
        .with("aria-label", "The first rows")
}
