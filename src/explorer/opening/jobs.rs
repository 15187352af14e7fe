//! Reading the user's files, and making a document of the curves chosen from them.

use super::recorded::{ReadAs, Recorded, read_as, recorded};
use crate::explorer::Explorer;
use crate::explorer::jobs::{Failure, Job, Uncompared};
use crate::explorer::model::document::Document;
use crate::explorer::model::edits::Draft;
use crate::explorer::model::marks::Marks;
use crate::explorer::model::view::Scene;
use crate::explorer::model::{link, scene_file};
use crate::formats::{Decoded, Preview, ReadError, ReadOptions, ReadOutcome, check_file_size, is_archive};
use crate::geometry::Projection;
use crate::limits::MAX_FILE_BYTES;
use crate::prepare::{Source, Steps};
use crate::solver::Progress;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// In one file. Handing more to the page would stall it.
const MOST_CURVES: usize = 50_000;

/// Marks an exported result, whose matching would otherwise pass for a curve.
pub const RESULT_FORMAT: &str = "outlier-frechet-result";

#[derive(Clone, Serialize, Deserialize)]
pub struct Upload {
    pub bytes: Rc<serde_bytes::ByteBuf>,
    pub options: ReadOptions,
    /// What the user has said that it holds.
    pub read_as: Option<ReadAs>,
}

impl Upload {
    pub fn new(name: &str, bytes: Vec<u8>) -> Self {
        Self {
            bytes: Rc::new(bytes.into()),
            options: ReadOptions { name: Some(name.into()), ..ReadOptions::default() },
            read_as: None,
        }
    }

    pub fn name(&self) -> &str {
        self.options.name.as_deref().unwrap_or_default()
    }
}

/// Refuses files, given by name and size, that are too large to be loaded at all.
pub fn check_sizes(files: &[(String, f64)]) -> Result<(), String> {
    const MOST_TOGETHER: usize = 2 * MAX_FILE_BYTES;
    for (name, size) in files {
        check_file_size(*size, &Upload::new(name, Vec::new()).options).map_err(|error| error.to_string())?;
    }
    if files.iter().map(|(_, size)| size).sum::<f64>() > MOST_TOGETHER as f64 {
        return Err(format!("Together these files are over the limit of {} MB", MOST_TOGETHER / 1_000_000));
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

    fn run(&self, _: Progress) -> Result<Opened, Failure> {
        read(self.uploads()).map_err(Failure::Refused)
    }

    fn deliver(self, explorer: &mut Explorer, _: u64, result: Result<Opened, Failure>) {
        explorer.files_read(self, result);
    }
}

#[derive(Serialize, Deserialize)]
pub struct Reading {
    /// The curves, or why there are none.
    pub curves: Result<Vec<Recorded>, String>,
    pub read_as: ReadAs,
    pub notices: Vec<String>,
    /// For a table, whose columns the user can choose.
    pub preview: Option<Preview>,
    /// Whether choosing the columns is what it takes.
    pub ambiguous: bool,
}

#[derive(Serialize, Deserialize)]
pub enum Opened {
    Scene(Box<Scene>),
    Curves(Vec<Reading>),
}

/// The scene of a scene file, or of a file that holds nothing but a link.
fn scene_in(text: &str) -> Option<Result<Scene, String>> {
    scene_file::read(text).or_else(|| Some(link::find(text)?.map_err(String::from).and_then(|link| link::read(&link))))
}

fn read(uploads: &[Upload]) -> Result<Opened, String> {
    let mut readings = Vec::new();
    for file in uploads {
        let decoded = Decoded::of(&file.bytes, &file.options).map_err(|error| error.to_string())?;
        if let Some(scene) = decoded.text().and_then(scene_in) {
            let scene = if uploads.len() == 1 { scene } else { Err("a scene file has to be opened on its own".into()) };
            return scene.map(Box::new).map(Opened::Scene).map_err(|problem| format!("{}: {problem}", file.name()));
        }
        if decoded.text().is_some_and(|text| text.contains(&format!("\"{RESULT_FORMAT}\""))) {
            return Err(format!("{}: this is an exported result, which holds no curves", file.name()));
        }
        let mut outcome = decoded.read(&file.options);
        // Programs get x and y from such a table, and z as a height. The page measures all three.
        let unchosen = outcome.preview.as_ref().filter(|_| file.read_as.is_none() && file.options.columns.is_none());
        if let Some(preview) = unchosen.filter(|preview| preview.third.is_some() && outcome.contents.is_ok()) {
            let mut in_space = file.clone();
            in_space.choose(ReadAs::Space, preview);
            outcome =
                Decoded::of(&file.bytes, &file.options).map_err(|error| error.to_string())?.read(&in_space.options);
        }
        let ReadOutcome { contents, preview } = outcome;
        if let Some(count) =
            contents.as_ref().ok().map(|contents| contents.curves.len()).filter(|&count| count > MOST_CURVES)
        {
            return Err(format!(
                "{}: it has {count} curves, and the page can offer at most {MOST_CURVES}",
                file.name()
            ));
        }
        let ambiguous = matches!(contents, Err(ReadError::Ambiguous(_)));
        let (curves, read_as, notices) = match contents {
            Ok(contents) => {
                let read_as = read_as(file, &contents, preview.as_ref());
                let (curves, notices) = recorded(contents, read_as, preview.as_ref());
                (Ok(curves), read_as, notices)
            }
            Err(error) => (Err(error.to_string()), file.read_as.unwrap_or(ReadAs::Plane), Vec::new()),
        };
        readings.push(Reading { curves, read_as, notices, preview, ambiguous });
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
    let all = curves.iter().flat_map(|curve| &curve.vertices).map(|vertex| [vertex.x, vertex.y]);
    let projection = curves[0].format.geographic.then(|| Projection::around(all));
    let source = |Recorded { name, vertices, fixes, .. }: &Recorded| {
        let mut source = Source::new(name.clone(), vertices.clone(), projection.as_ref());
        source.set_fixes(fixes.iter().copied());
        Rc::new(source)
    };
    let named = curves.iter().find(|curve| *curve.columns != Default::default()).unwrap_or(&curves[0]);
    let origin = projection.as_ref().map(|projection| projection.centre);
    let mut document = Document { origin, columns: named.columns.clone(), ..settings.clone() };
    let sources = curves.iter().map(source).collect();
    let draft = Draft { sources, kind: curves[0].format.kind, steps: Steps::default(), marks: Marks::default() };
    document.prepare(draft).map_err(|problem| Failure::Refused(format!("Nothing was opened, as {problem}")))?;
    Ok(document)
}
