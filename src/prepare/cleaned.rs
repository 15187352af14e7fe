//! What is kept of a source, in the coordinates that it came in.

use super::{Columns, Format, Kind, Source};
use crate::formats::write::{Axes, Line, WrittenVertex};
use crate::geometry::Projection;

pub struct Writer<'a> {
    pub format: Format,
    pub columns: &'a Columns,
    /// The one that the sources were laid out by, if any.
    pub projection: Option<Projection>,
}

impl Writer<'_> {
    pub fn axes<'s>(&self, mut sources: impl Iterator<Item = &'s Source>) -> Axes {
        match self.format.kind {
            _ if self.format.geographic => Axes::Degrees,
            Kind::Series if !self.columns.is_clock && sources.any(Source::has_own_times) => Axes::TimeAndValue,
            Kind::Series => Axes::Value,
            Kind::Plane => Axes::Plane,
            Kind::Space => Axes::Space,
        }
    }

    /// Of the vertices with these numbers.
    pub fn line<'s>(&self, role: &'s str, source: &'s Source, kept: impl Iterator<Item = usize>) -> Line<'s> {
        let has_fixes = source.has_fixes();
        let vertices = kept.map(|number| {
            let (fix, at) = (source.fix(number), source.original(number, self.projection.as_ref()));
            WrittenVertex {
                point: [at.x, at.y],
                number: if has_fixes { fix.map(|fix| fix.source_index as usize) } else { Some(number) },
                time: source.time(number, self.columns),
                height: if self.format.kind == Kind::Space { Some(at.z) } else { fix.and_then(|fix| fix.height) },
            }
        });
        Line { role, name: &source.name, vertices: vertices.collect() }
    }
}
