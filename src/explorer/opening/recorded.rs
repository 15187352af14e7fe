//! Curves as they were read, where they meet the document and the dialog.

use crate::explorer::model::document::Document;
use crate::explorer::spelling::{OneOf, spell};
use crate::prepare::{Format, Kind, ReadAs, Recorded};

spell! { ReadAs { Series = "series", Plane = "plane", Space = "space", Rows = "rows" } }

impl OneOf for ReadAs {
    const ALL: &[Self] = &[Self::Series, Self::Plane, Self::Space, Self::Rows];
}

impl Format {
    pub fn of(document: &Document) -> Self {
        Self { kind: document.kind, geographic: document.origin.is_some() }
    }
}

impl Recorded {
    pub fn of(document: &Document, track: usize) -> Self {
        let (source, mut format) = (&document.tracks[track].source, Format::of(document));
        let mut vertices = source.originals(document.projection().as_ref());
        // Heights are counted by choice, which does not carry over to other files.
        if format.geographic && format.kind == Kind::Space {
            format.kind = Kind::Plane;
            vertices.iter_mut().for_each(|vertex| vertex.z = 0.0);
        }
        Self {
            name: source.name.clone(),
            format,
            columns: document.columns.clone(),
            vertices,
            fixes: source.fixes().collect(),
        }
    }
}
