//! Reading the user's files, and making a document of the curves chosen from them.

use crate::explorer::Explorer;
use crate::explorer::jobs::{Failure, Job, Uncompared};
use crate::explorer::model::document::Document;
use crate::explorer::model::edits::Draft;
use crate::explorer::model::handout::Handout;
use crate::explorer::model::link;
use crate::explorer::model::marks::Marks;
use crate::formats::{check_file_size, is_archive};
use crate::limits::MAX_FILE_BYTES;
use crate::prepare::{Reading, Recorded, Steps, Upload, lay_out};
use crate::solver::Progress;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// In one file. Handing more to the page would stall it.
const MOST_CURVES: usize = 50_000;

/// Refuses files, given by name and size, that are too large to be loaded at all.
pub fn check_sizes(files: &[(String, f64)]) -> Result<(), String> {
    const MOST_TOGETHER: usize = 2 * MAX_FILE_BYTES;
    for (name, size) in files {
        check_file_size(*size, &Upload::new(name, Vec::new()).options).map_err(|error| error.to_string())?;
    }
    if files.iter().map(|(_, size)| size).sum::<f64>() > MOST_TOGETHER as f64 {
        return Err(format!(
            "Together these files are over the page’s limit of {} MB. The command outlier-frechet compare takes any number",
            MOST_TOGETHER / 1_000_000
        ));
    }
    Ok(())
}

/// For files that were opened together.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ReadJob {
    serial: u64,
    uploads: Uncompared<Rc<[Upload]>>,
}

impl ReadJob {
    pub(super) fn new(serial: u64, uploads: Vec<Upload>) -> Self {
        Self { serial, uploads: Uncompared(uploads.into()) }
    }

    pub(super) fn uploads(&self) -> &[Upload] {
        &self.uploads.0
    }
}

impl Job for ReadJob {
    type Output = Opened;
    const DOING: &str = "Reading";

    fn is_light(&self) -> bool {
        // An archive can hold a thousand times its size.
        self.uploads().iter().map(|file| file.bytes.len()).sum::<usize>() < 20_000
            && !self.uploads().iter().any(|file| is_archive(&file.bytes))
    }

    fn run(&self, progress: Progress) -> Result<Opened, Failure> {
        read(self.uploads(), progress).map_err(Failure::Refused)
    }

    fn deliver(self, explorer: &mut Explorer, _: u64, result: Result<Opened, Failure>) {
        explorer.files_read(self, result);
    }
}

#[derive(Serialize, Deserialize)]
pub enum Opened {
    Handout(Handout),
    Curves(Vec<Reading>),
}

/// A file that holds nothing but a link is a scene too.
fn handout_in(text: &str) -> Option<Result<Handout, String>> {
    let linked = |link: Result<String, &str>| Ok(Handout::Scene(link::read(&link?)?.into()));
    Handout::read(text).or_else(|| link::find(text).map(linked))
}

fn read(uploads: &[Upload], progress: Progress) -> Result<Opened, String> {
    let mut readings = Vec::new();
    for (index, file) in uploads.iter().enumerate() {
        progress.report(32 * index, 32 * uploads.len());
        let refusal = |problem: String| Reading::refused(format!("{}: {problem}", file.name()));
        let reading = match file.decode() {
            Err(problem) => Reading::refused(problem),
            Ok(decoded) => match decoded.text().and_then(handout_in) {
                None => file.read(decoded),
                Some(_) if uploads.len() > 1 => refusal("a scene or a lesson has to be opened on its own".into()),
                Some(Ok(handout)) => return Ok(Opened::Handout(handout)),
                Some(Err(problem)) => return Err(format!("{}: {problem}", file.name())),
            },
        };
        readings.push(match reading.curves.as_ref().map_or(0, Vec::len) {
            ..=MOST_CURVES => reading,
            count => refusal(format!("it has {count} curves, and the page can offer at most {MOST_CURVES}")),
        });
    }
    Ok(Opened::Curves(readings))
}

/// Two curves, to replace those of a document.
#[derive(Serialize, Deserialize)]
pub struct Assembly {
    pub curves: [Recorded; 2],
    /// Gives the question; its own tracks are left out.
    pub settings: Document,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct AssembleJob {
    pub(super) serial: u64,
    pub(super) assembly: Uncompared<Rc<Assembly>>,
}

impl Job for AssembleJob {
    type Output = Document;
    const DOING: &str = "Laying out the curves";

    fn is_light(&self) -> bool {
        self.assembly.0.curves.iter().map(|curve| curve.vertices.len()).sum::<usize>() < 1_000
    }

    fn run(&self, _: Progress) -> Result<Document, Failure> {
        assemble(&self.assembly.0)
    }

    fn deliver(self, explorer: &mut Explorer, _: u64, result: Result<Document, Failure>) {
        explorer.assembled(self, result);
    }
}

fn assemble(Assembly { curves, settings }: &Assembly) -> Result<Document, Failure> {
    let (sources, projection) = lay_out(curves.each_ref());
    let named = curves.iter().find(|curve| *curve.columns != Default::default()).unwrap_or(&curves[0]);
    let origin = projection.as_ref().map(|projection| projection.centre);
    let mut document = Document { origin, columns: named.columns.clone(), ..settings.clone() };
    let draft = Draft {
        sources: sources.into(),
        kind: curves[0].format.kind,
        steps: Steps::default(),
        marks: Marks::default(),
    };
    document.prepare(draft).map_err(|problem| Failure::Refused(format!("Nothing was opened, as {problem}")))?;
    Ok(document)
}
