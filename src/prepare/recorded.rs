//! The curves of a file as they are measured: as series, in the plane or in space.

use super::{Kind, Source, Upload, Vertex};
use crate::formats::{Contents, Curve, Fix, Preview, UNNAMED_COORDINATES};
use crate::geometry::Projection;
use crate::limits::MAX_VERTICES;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// What a table holds.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum ReadAs {
    Series,
    Plane,
    Space,
    /// A series in each row.
    Rows,
}

/// What the coordinates are called in the file, with their units.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Columns {
    /// Empty where the file does not say, or says no more than x, y and z.
    pub names: [String; 3],
    /// Whether the times of a series are seconds since 1970.
    pub is_clock: bool,
}

/// What has to agree for two curves to be compared.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Format {
    pub kind: Kind,
    pub geographic: bool,
}

impl Format {
    /// To follow "It is".
    pub fn words(self) -> &'static str {
        match self.kind {
            _ if self.geographic => "in longitude and latitude",
            Kind::Series => "a series",
            Kind::Plane => "a curve in the plane",
            Kind::Space => "a path in space",
        }
    }
}

/// A curve in its own coordinates, as it was read.
#[derive(Clone, Serialize, Deserialize)]
pub struct Recorded {
    pub name: String,
    pub format: Format,
    pub columns: Rc<Columns>,
    pub vertices: Vec<Vertex>,
    /// One for each vertex, or none at all.
    pub fixes: Vec<Option<Fix>>,
}

impl Recorded {
    /// With 0 for what does not count.
    pub fn measured(&self) -> impl Iterator<Item = Vertex> {
        self.vertices.iter().map(|&vertex| self.format.kind.counted(vertex))
    }

    pub fn source(&self, projection: Option<&Projection>) -> Source {
        let mut source = Source::new(self.name.clone(), self.vertices.clone(), projection);
        source.set_fixes(self.fixes.iter().copied());
        source
    }
}

/// Why one curve, or two, cannot be measured.
pub fn objection(curves: &[&Recorded]) -> Option<String> {
    if let Some(curve) = curves.iter().find(|curve| curve.vertices.len() > MAX_VERTICES) {
        return Some(format!("{} has {} vertices, and the limit is {MAX_VERTICES}", curve.name, curve.vertices.len()));
    }
    let [x, y] = curves else { return None };
    (x.format != y.format).then(|| {
        format!("{} is {} and {} is {}, so they cannot be compared", x.name, x.format.words(), y.name, y.format.words())
    })
}

/// Geographic curves come in metres, by a projection that depends on these two alone.
pub fn lay_out(curves: [&Recorded; 2]) -> ([Rc<Source>; 2], Option<Projection>) {
    let all = curves.iter().flat_map(|curve| &curve.vertices).map(|vertex| [vertex.x, vertex.y]);
    let projection = curves[0].format.geographic.then(|| Projection::around(all));
    (curves.map(|curve| Rc::new(curve.source(projection.as_ref()))), projection)
}

/// What a file is taken to hold. Unless the user has said, two columns are a series if the first is named as a time.
pub fn read_as(file: &Upload, contents: &Contents, preview: Option<&Preview>) -> ReadAs {
    let begins_with_time =
        |preview: &Preview| preview.columns.iter().flatten().take(1).any(|first| preview.timed.contains(first));
    let has_rising_times = || contents.curves.iter().all(|curve| curve.coordinates.iter().step_by(2).is_sorted());
    match (contents.dimension, file.read_as) {
        (1, _) if file.options.rows_are_series => ReadAs::Rows,
        (1, _) => ReadAs::Series,
        (2, Some(ReadAs::Series)) if !contents.geographic && preview.is_some() => ReadAs::Series,
        (2, None) if !contents.geographic && preview.is_some_and(begins_with_time) && has_rising_times() => {
            ReadAs::Series
        }
        (2, _) => ReadAs::Plane,
        _ => ReadAs::Space,
    }
}

pub fn recorded(contents: Contents, read_as: ReadAs, preview: Option<&Preview>) -> (Vec<Rc<Recorded>>, Vec<String>) {
    let Contents { curves, dimension, geographic, mut notices } = contents;
    let kind = match read_as {
        ReadAs::Series | ReadAs::Rows => Kind::Series,
        ReadAs::Plane => Kind::Plane,
        ReadAs::Space => Kind::Space,
    };
    let mut columns = Columns::default();
    if let Some(preview) = preview.filter(|_| !geographic && read_as != ReadAs::Rows) {
        let first_axis = usize::from(dimension == 1);
        for (name, &column) in columns.names[first_axis..].iter_mut().zip(preview.columns.iter().flatten()) {
            *name = preview.names.get(column).map_or("", |name| name.trim_start_matches(['#', '%', ' '])).into();
        }
    }
    if kind != Kind::Series
        && columns
            .names
            .iter()
            .zip(["x", "y", "z"])
            .all(|(name, plain)| name.is_empty() || name.eq_ignore_ascii_case(plain))
    {
        columns = Columns::default();
    }
    // The picture has the columns' names on its axes.
    notices.retain(|notice| geographic || !notice.starts_with(UNNAMED_COORDINATES));
    let times_by = |times_of: &dyn Fn(&Curve) -> Option<Vec<f64>>| -> Option<Vec<Vec<f64>>> {
        curves.iter().map(|curve| times_of(curve).filter(|times| kind == Kind::Series && times.is_sorted())).collect()
    };
    let by_clock =
        times_by(&|curve| curve.fixes.iter().map(|fix| Some(fix.time?.milliseconds() as f64 / 1000.0)).collect());
    if by_clock.is_some() {
        (columns.is_clock, columns.names[0]) = (true, String::new());
    }
    let times = by_clock.or_else(|| {
        times_by(&|curve| (dimension == 2).then(|| curve.coordinates.iter().step_by(2).copied().collect()))
    });
    if kind == Kind::Series && dimension == 2 && times.is_none() {
        notices.push("The times do not ascend, so the readings are drawn in the order of their rows.".into());
        columns.names[0].clear();
    }
    let (format, columns) = (Format { kind, geographic }, Rc::new(columns));
    let convert = |(index, Curve { name, coordinates, fixes, .. }): (usize, Curve)| {
        let vertex = |(number, given): (usize, &[f64])| match *given {
            [.., value] if kind == Kind::Series => {
                Vertex::new(times.as_ref().map_or(number as f64, |times| times[index][number]), value, 0.0)
            }
            _ => Vertex::from(std::array::from_fn(|axis| given.get(axis).copied().unwrap_or(0.0))),
        };
        let vertices = coordinates.chunks(dimension).enumerate().map(vertex).collect();
        Recorded { name, format, columns: columns.clone(), vertices, fixes: fixes.into_iter().map(Some).collect() }
    };
    (curves.into_iter().enumerate().map(convert).map(Rc::new).collect(), notices)
}
