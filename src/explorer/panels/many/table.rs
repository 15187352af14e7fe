//! The table, and the sentences above and below it.

use super::sorting::Column;
use super::{ManyAction, ROWS};
use crate::explorer::html::{Node, Page};
use crate::explorer::model::edits::EDITED;
use crate::explorer::opening::Shown;
use crate::explorer::panels::PanelAction;
use crate::explorer::spelling::OneOf;
use crate::explorer::words::lengths::Lengths;
use crate::explorer::{Action, Explorer, Spelling};

fn button(action: ManyAction) -> Action {
    Action::InPanel(PanelAction::Many(action))
}

fn row(explorer: &Explorer, shown: Shown, lengths: &Lengths, index: usize) -> Node {
    let (entry, standing) = (&shown.collection.entries[index], explorer.row(shown, index));
    let mut cells = vec![Node::text("th", &entry.label).with("scope", "row").with("title", &entry.label)];
    match standing.map(|standing| standing.result) {
        Some(Ok(found)) => {
            let words = |value: Option<f64>| value.map_or("none".into(), |value| lengths.needed(value));
            cells.extend(found.distances().map(|value| Node::text("td", words(value))));
            let causes = found.causes_in_words();
            let more = if causes.len() > 1 { format!(", and {} more", causes.len() - 1) } else { String::new() };
            cells.push(Node::text("td", found.drops()));
            cells.push(
                Node::text("td", causes[0].clone() + &more).with("class", "cause").with("title", causes.join("; ")),
            );
        }
        other => {
            let words =
                other.and_then(Result::err).unwrap_or(if explorer.are_rows_stopped() { "not computed" } else { "…" });
            cells.push(Node::text("td", words).with("class", "cause").with("title", words).with("colspan", 5));
        }
    }
    Node::of("tr", cells)
        .with("data-action", button(ManyAction::MakeY(index)).spelling())
        .with("data-enter", button(ManyAction::Point(index)).spelling())
        .with("aria-current", shown.y == Some(index))
        .with("data-pointed", explorer.panels.many.pointed == Some(index))
        .with("data-old", standing.is_some_and(|standing| !standing.is_current))
}

/// Which curves are nearest and furthest. Names are in elements of their own, so that none is taken for a vertex's.
fn summary(explorer: &Explorer, shown: Shown, lengths: &Lengths, rows: &[usize]) -> Vec<Node> {
    let (words, name) =
        (|text: &str| Node::text("span", text), |entry: usize| Node::text("b", &shown.collection.entries[entry].label));
    let mut nodes = vec![
        words("Each against "),
        Node::text("b", "X").with("class", "x"),
        words(", which is "),
        name(shown.x),
        words(". "),
    ];
    let (total, missing) = (shown.collection.curves().count() - 1, explorer.missing_rows(shown).count());
    if missing > 0 {
        nodes.push(words(&format!("{} of {total} are compared.", total - missing)));
        return nodes;
    }
    let result = |entry: usize| explorer.row(shown, entry)?.result.ok();
    let values = |column: Column| {
        let value = move |&entry: &usize| Some((entry, column.number(result(entry)?)?));
        rows.iter().filter_map(value)
    };
    let by_value = |a: &(usize, f64), b: &(usize, f64)| a.1.total_cmp(&b.1);
    let (furthest, nearest) = (values(Column::Distance).max_by(by_value), values(Column::Distance).min_by(by_value));
    let on_common_part = values(Column::CommonPart).max_by(by_value).filter(|&found| Some(found) != furthest);
    let is_cut_short = |&(entry, value): &(usize, f64)| result(entry).is_some_and(|row| row.common_part != Some(value));
    let whole = if furthest.as_ref().is_some_and(is_cut_short) { "Furthest as a whole: " } else { "Furthest: " };
    let cause = on_common_part.and_then(|(entry, _)| result(entry)?.cause_on_common_part());
    for (lead, found, cause) in [
        ("Nearest: ", nearest, None),
        (whole, furthest, None),
        ("Furthest on the common part: ", on_common_part, cause),
    ] {
        let Some((entry, value)) = found else { continue };
        let link = Node::button(button(ManyAction::MakeY(entry)), [name(entry)]).with("title", "Make it Y");
        let (length, cause) = (lengths.needed(value).replace(' ', "\u{a0}"), cause.map(|cause| format!(", {cause}")));
        nodes.extend([words(lead), link, words(&format!(" ({length}{}). ", cause.unwrap_or_default()))]);
    }
    nodes
}

/// All the causes of Y's row, or else why that row does not say what the verdict does.
fn remark(explorer: &Explorer, shown: Shown) -> String {
    let document = &explorer.document;
    let is_edited = document.tracks.iter().any(|track| track.name().ends_with(EDITED));
    let is_as_read = shown.collection.entries[shown.x].curve.as_ref().is_ok_and(|x| x.format.kind == document.kind);
    if is_edited || !is_as_read || document.steps.active().next().is_some() || document.is_overruled() {
        return "The table has the curves as they were read, without your steps, marks and edits.".into();
    }
    let found =
        shown.y.and_then(|y| explorer.row(shown, y)).filter(|row| row.is_current).and_then(|row| row.result.ok());
    found.map_or(String::new(), |found| format!("Y: {}.", found.causes_in_words().join("; ")))
}

pub fn bind(page: &mut Page, explorer: &Explorer, shown: Shown) {
    let (state, lengths, rows) = (&explorer.panels.many, explorer.lengths(), explorer.sorted_rows(shown));
    let listed = explorer.listed_rows(&rows);
    page.children("#many tbody", rows[listed.clone()].iter().map(|&entry| row(explorer, shown, &lengths, entry)));
    page.text("#many-k", explorer.document.k);
    for &column in Column::ALL {
        let order = match (state.sorting.column == Some(column), state.sorting.is_descending) {
            (false, _) => "none",
            (true, true) => "descending",
            (true, false) => "ascending",
        };
        page.attribute(format!("#many-{}", column.spelling()), "aria-sort", order);
    }
    page.children("#many-summary", summary(explorer, shown, &lengths, &rows));
    page.prose("#many-remark", &remark(explorer, shown));

    let (is_incomplete, is_stopped) = (explorer.missing_rows(shown).next().is_some(), explorer.are_rows_stopped());
    page.attribute("#many", "aria-busy", is_incomplete && !is_stopped);
    page.show(button(ManyAction::Stop), is_incomplete && !is_stopped);
    page.show(button(ManyAction::Continue), is_incomplete && is_stopped);
    page.text(button(ManyAction::Export), if state.is_export_wanted { "Exports when done…" } else { "Export CSV" });
    page.show(button(ManyAction::MakeX), shown.y.is_some());
    page.show("#many-reading", explorer.can_reread_collection());
    page.show("#many-pages", rows.len() > ROWS);
    page.text("#many-pages small", format!("{} to {} of {}", listed.start + 1, listed.end, rows.len()));
    page.enable(button(ManyAction::Earlier), listed.start > 0);
    page.enable(button(ManyAction::Later), listed.end < rows.len());
}
