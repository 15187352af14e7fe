//! A file, and how it is to be read. The page and the command read files through this alone.

use super::recorded::{ReadAs, Recorded, read_as, recorded};
use crate::formats::{Decoded, Preview, ReadError, ReadOptions, ReadOutcome};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Serialize, Deserialize)]
pub struct Reading {
    /// The curves, or why there are none.
    pub curves: Result<Vec<Rc<Recorded>>, String>,
    pub read_as: ReadAs,
    pub notices: Vec<String>,
    /// For a table, whose columns the user can choose.
    pub preview: Option<Preview>,
    /// Whether choosing the columns is what it takes.
    pub ambiguous: bool,
}

impl Reading {
    pub fn refused(problem: String) -> Self {
        Self { curves: Err(problem), read_as: ReadAs::Plane, notices: Vec::new(), preview: None, ambiguous: false }
    }
}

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

    pub fn decode(&self) -> Result<Decoded<'_>, String> {
        let decoded = Decoded::of(&self.bytes, &self.options).map_err(|error| error.to_string())?;
        if decoded.text().is_some_and(|text| text.contains(&format!("\"{RESULT_FORMAT}\""))) {
            return Err(format!("{}: this is an exported result, which holds no curves", self.name()));
        }
        Ok(decoded)
    }

    /// `decoded` is what [`Self::decode`] gave.
    pub fn read(&self, decoded: Decoded) -> Reading {
        let mut outcome = decoded.read(&self.options);
        // The API gives x and y of such a table, and z as a height. Here all three are measured.
        let unchosen = outcome.preview.as_ref().filter(|_| self.read_as.is_none() && self.options.columns.is_none());
        if let Some(preview) = unchosen.filter(|preview| preview.third.is_some() && outcome.contents.is_ok())
            && let Ok(decoded) = self.decode()
        {
            let mut in_space = self.clone();
            in_space.choose(ReadAs::Space, preview);
            outcome = decoded.read(&in_space.options);
        }
        let ReadOutcome { contents, preview } = outcome;
        let ambiguous = matches!(contents, Err(ReadError::Ambiguous(_)));
        let (curves, read_as, notices) = match contents {
            Ok(contents) => {
                let read_as = read_as(self, &contents, preview.as_ref());
                let (curves, notices) = recorded(contents, read_as, preview.as_ref());
                (Ok(curves), read_as, notices)
            }
            Err(error) => (Err(error.to_string()), self.read_as.unwrap_or(ReadAs::Plane), Vec::new()),
        };
        Reading { curves, read_as, notices, preview, ambiguous }
    }
}
