//! The rows and the matrix in each format, in pieces that can be written as they come.

use super::Options;
use super::options::Format;
use super::terminal::{self, printable, printable_json};
use crate::analysis::Row;
use crate::error::spelled;
use crate::formats::write::csv_cell;
use serde::Serialize;

/// What goes around the lines.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Frame {
    pub head: String,
    pub before_first: &'static str,
    pub before_next: &'static str,
    pub after_each: &'static str,
    pub foot: &'static str,
}

impl Frame {
    fn of_lines(head: String) -> Self {
        Self { head: head + "\n", before_first: "", before_next: "", after_each: "\n", foot: "" }
    }

    fn of_array(head: String, foot: &'static str) -> Self {
        Self { head, before_first: "\n", before_next: ",\n", after_each: "", foot }
    }
}

impl Options {
    pub fn frame(&self) -> Frame {
        match self.format {
            Format::Table => Frame::of_lines(terminal::header(&self.settings, self.name_width)),
            Format::Csv => Frame::of_lines(Row::csv_header(self.settings.epsilon.is_some())),
            Format::Json => Frame::of_array("[".into(), "\n]\n"),
        }
    }

    pub fn line(&self, row: &Row) -> String {
        match self.format {
            Format::Table => terminal::line(row, self.name_width),
            Format::Csv => printable(&row.csv(self.settings.epsilon.is_some())),
            Format::Json => printable_json(&row.json()),
        }
    }

    pub fn matrix_frame(&self, names: &[String]) -> Frame {
        match self.format {
            Format::Table => Frame::of_lines(terminal::matrix_header(names)),
            Format::Csv => Frame::of_lines(printable(&String::from_iter(
                ["curve".into()].into_iter().chain(names.iter().map(|name| format!(",{}", csv_cell(name)))),
            ))),
            Format::Json => {
                let names = printable_json(&serde_json::to_string(names).unwrap_or_default());
                Frame::of_array(format!("{{\"names\":{names},\"distances\":["), "\n]}\n")
            }
        }
    }

    /// A distance that could not be found is NaN.
    pub fn matrix_line(&self, names: &[String], row: usize, distances: &[f64]) -> String {
        let cells = |none: &str| {
            Vec::from_iter(distances.iter().map(|&value| if value.is_nan() { none.into() } else { spelled(value) }))
        };
        match self.format {
            Format::Table => terminal::matrix_line(names, row, distances),
            Format::Csv => printable(&format!("{},{}", csv_cell(&names[row]), cells("").join(","))),
            Format::Json => format!("[{}]", cells("null").join(",")),
        }
    }
}
