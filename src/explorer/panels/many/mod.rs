//! More than two curves: a table of each against X, with the others drawn faintly behind the pair.

mod command;
mod job;
mod others;
mod sorting;
mod table;

pub use job::RowsJob;

use super::PanelFeature;
use crate::analysis::Row;
use crate::explorer::html::Page;
use crate::explorer::input::{Picture, Refusal, Typed};
use crate::explorer::jobs::Slot;
use crate::explorer::model::view::Panel;
use crate::explorer::opening::Shown;
use crate::explorer::spelling::{Never, spelled_enum};
use crate::explorer::{Effect, Explorer};
use job::Results;
use sorting::{Column, Sorting};

/// How many rows the table shows at a time. Two thousand would take longer to bind than a frame has.
const ROWS: usize = 100;

spelled_enum! {
    /// The numbers are those of entries in the collection.
    ManyAction {
        /// Y and X change places.
        MakeX = "x",
        MakeY(entry: usize) = "y",
        Up = "up",
        Down = "down",
        Point(entry: usize) = "point",
        Leave = "leave",
        Sort(column: Column) = "sort",
        Earlier = "earlier",
        Later = "later",
        Stop = "stop",
        Continue = "continue",
        Export = "export",
    }
}

#[derive(Default)]
pub struct ManyPanel {
    results: Results,
    sorting: Sorting,
    /// Which page of [`ROWS`] rows is shown. It may be past the last, so [`Explorer::listed_rows`] is the only reader.
    page: usize,
    /// The entry whose row or curve is under the pointer.
    pointed: Option<usize>,
    is_export_wanted: bool,
    outlines: others::Outlines,
}

impl PanelFeature for ManyPanel {
    type Action = ManyAction;
    type Field = Never;
    /// Its results outlive the pair on screen, so its job is on the agenda by itself.
    type Job = Never;
    const PICTURE: Option<&'static dyn Picture> = None;

    fn act(explorer: &mut Explorer, action: ManyAction) {
        let Some(shown @ Shown { x, y, .. }) = explorer.collection() else { return };
        match action {
            ManyAction::MakeX => y.into_iter().for_each(|y| explorer.switch_to([y, x])),
            ManyAction::MakeY(entry) if entry == x || Some(entry) == y => {}
            ManyAction::MakeY(entry) => explorer.switch_to([x, entry]),
            ManyAction::Up | ManyAction::Down => explorer.step_through_rows(action == ManyAction::Down),
            ManyAction::Point(entry) => explorer.panels.many.pointed = Some(entry),
            ManyAction::Leave => explorer.panels.many.pointed = None,
            ManyAction::Sort(column) => {
                let state = &mut explorer.panels.many;
                (state.sorting, state.page) = (state.sorting.after_click_on(column), 0);
                explorer.effects.push(Effect::ScrollTo("#many tbody tr:first-child".into()));
            }
            ManyAction::Earlier | ManyAction::Later => {
                let page = explorer.listed_rows(&explorer.sorted_rows(shown)).start / ROWS;
                explorer.panels.many.page = if action == ManyAction::Later { page + 1 } else { page.saturating_sub(1) };
                explorer.effects.push(Effect::ScrollTo("#many tbody tr:first-child".into()));
            }
            ManyAction::Stop => explorer.stop_rows(),
            ManyAction::Continue => explorer.panels.many.results.stopped = None,
            ManyAction::Export => explorer.panels.many.is_export_wanted = true,
        }
    }

    fn enter(_: &mut Explorer, field: Never, _: &Typed) -> Result<(), Refusal> {
        match field {}
    }

    fn work(_: &Explorer) -> Option<(Never, &Slot<Never>)> {
        None
    }

    fn bind(page: &mut Page, explorer: &Explorer) {
        if let Some(shown) = explorer.collection() {
            table::bind(page, explorer, shown);
            let (command, remark) = command::same_table(shown, explorer.row_settings());
            page.field("#many-command", command);
            page.text("#many-command-remark", remark);
        }
    }

    fn pause(&mut self) {
        (self.pointed, self.is_export_wanted) = (None, false);
    }
}

impl Explorer {
    /// The collection, while its table is open.
    fn tabled(&self) -> Option<Shown<'_>> {
        self.collection().filter(|_| self.view.panel == Some(Panel::Many))
    }

    /// For a scene that is not of the collection, such as the saved work after a reload.
    pub(in crate::explorer) fn close_table_of_other_curves(&mut self) {
        if self.view.panel == Some(Panel::Many) && self.collection().is_none() {
            self.view.panel = Some(Panel::Findings);
        }
    }

    fn listed_rows(&self, rows: &[usize]) -> std::ops::Range<usize> {
        let start = ROWS * self.panels.many.page.min(rows.len().saturating_sub(1) / ROWS);
        start..rows.len().min(start + ROWS)
    }

    /// To the next row that can be Y.
    fn step_through_rows(&mut self, is_downwards: bool) {
        let Some(shown @ Shown { collection, x, y }) = self.collection() else { return };
        let mut rows = self.sorted_rows(shown);
        if !is_downwards {
            rows.reverse();
        }
        let format = |entry: usize| collection.entries[entry].curve.as_ref().ok().map(|curve| curve.format);
        let after = rows.iter().position(|&entry| Some(entry) == y).map_or(0, |place| place + 1);
        if let Some(&entry) = rows[after..].iter().find(|&&entry| format(entry) == format(x)) {
            self.reveal_row(entry);
            self.panels.many.pointed = None;
            self.switch_to([x, entry]);
        }
    }

    fn reveal_row(&mut self, entry: usize) {
        let rows = self.collection().map(|shown| self.sorted_rows(shown)).unwrap_or_default();
        if let Some(place) = rows.iter().position(|&own| own == entry) {
            self.panels.many.page = place / ROWS;
            self.effects.push(Effect::ScrollTo(format!("#many tbody tr:nth-child({})", place % ROWS + 1)));
        }
    }

    /// As the command writes it, but for the byte-order mark and the line ends that a spreadsheet expects.
    pub(in crate::explorer) fn export_rows_when_ready(&mut self) {
        let Some(shown) = self.tabled().filter(|_| self.panels.many.is_export_wanted) else { return };
        if self.missing_rows(shown).next().is_some() && !self.are_rows_stopped() {
            return;
        }
        let mut text = format!("\u{feff}{}\r\n", Row::csv_header(false));
        for (index, entry) in shown.collection.entries.iter().enumerate().filter(|&(index, _)| index != shown.x) {
            let curve = entry.curve.as_ref().ok().map(|curve| (&*curve.name, curve.vertices.len()));
            let result = self.row(shown, index).filter(|row| row.is_current).map(|row| row.result);
            text += &Row { file: &entry.file, curve, result: result.unwrap_or(Err("cancelled")) }.csv(false);
            text += "\r\n";
        }
        self.panels.many.is_export_wanted = false;
        self.effects.push(Effect::Download { name: "outlier-frechet-table.csv".into(), media_type: "text/csv", text });
    }
}

/// Its tab, and its entry in the legend of the curves.
pub fn bind_outside(page: &mut Page, explorer: &Explorer) {
    let total = explorer.collection().map(|shown| shown.collection.curves().count());
    page.show("#many-tab", total.is_some());
    page.text("#many-tab", format!("All {}", total.unwrap_or(0)));
    page.show("#panel-many > *", total.is_some());
    let others = explorer.words_for_other_curves();
    page.show("#others-key", others.is_some());
    page.text("#others-key span", others.unwrap_or_default());
}
