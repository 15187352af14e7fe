//! `outlier-frechet compare`, but for files and threads, which `bin/compare/` sees to. `docs/command.md` is its manual.

mod json;
mod options;
mod output;
mod reading;
mod terminal;
#[cfg(test)]
mod tests;

pub use options::{Arguments, Options};
pub use terminal::printable;

use crate::analysis::{Fewest, Pair, Row, account};
use crate::formats::write;
use crate::limits::MAX_K;
use crate::prepare::{Recorded, Writer};
use crate::solver::Progress;
use serde::Serialize;

/// What comes of one curve.
#[derive(Serialize)]
pub struct Outcome {
    pub text: String,
    pub failed: bool,
    pub notice: Option<String>,
    pub cleaned: Option<CleanedFile>,
}

#[derive(Serialize)]
pub struct CleanedFile {
    pub extension: &'static str,
    pub text: String,
}

impl Options {
    /// `file` is Y's.
    pub fn compare(&self, file: &str, curves @ [_, y]: [&Recorded; 2]) -> Outcome {
        let compared = self.settings.compare(curves, Progress::default());
        let result = compared.as_ref().map(|(comparison, _)| comparison).map_err(String::as_str);
        let notice = result
            .is_ok_and(|found| found.fewest == Some(Fewest::OverTheLimit))
            .then(|| format!("No number of drops up to the limit of {MAX_K} brings \"{}\" within epsilon.", y.name));
        Outcome {
            text: self.line(&Row { file, curve: Some((&y.name, y.vertices.len())), result }),
            failed: result.is_err(),
            notice,
            cleaned: compared.ok().filter(|_| self.cleans).map(|(_, kept)| cleaned(file, y, kept)),
        }
    }

    /// What a row gives as its distance, without the work for the rest of the row.
    pub fn distance(&self, curves: [&Recorded; 2]) -> Result<f64, String> {
        let (whole, question, progress) = (Pair::of(curves)?, self.settings.question(), Progress::default());
        let measure = || {
            let distance = whole.problem(&question, progress)?.value(question.k)?;
            let account =
                self.settings.common_part.then(|| account(&whole, &question, distance, progress)).transpose()?;
            match account.and_then(|account| account.common_part(&whole)) {
                Some(common) => common.problem(&question, progress)?.value(question.k),
                None => Ok(distance),
            }
        };
        measure().map_err(|error| error.to_string())
    }
}

/// GPX stays GPX, and all else becomes CSV.
fn cleaned(file: &str, curve: &Recorded, kept: Vec<usize>) -> CleanedFile {
    let (source, writer) =
        (curve.source(None), Writer { format: curve.format, columns: &curve.columns, projection: None });
    let lines = [writer.line("Y", &source, kept.into_iter())];
    if curve.format.geographic && file.to_lowercase().trim_end_matches(".gz").ends_with(".gpx") {
        CleanedFile { extension: "gpx", text: write::gpx(&lines) }
    } else {
        CleanedFile { extension: "csv", text: write::csv(&lines, writer.axes([&source].into_iter())) }
    }
}
