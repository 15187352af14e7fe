//! A curve as it was read or drawn.

use super::{Columns, Vertex};
use crate::formats::{Fix, Time};
use crate::geometry::Projection;
use serde::{Deserialize, Serialize};

/// All that a vertex has beside its coordinates.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
struct Provenance {
    /// Longitude and latitude as read. `None` unless the curve is geographic, and while the vertex is being edited.
    degrees: Option<[f64; 2]>,
    /// `None` unless the vertex came from a file. Moving it does not change which fix it is.
    fix: Option<Fix>,
}

/// It always has a vertex. A vertex's *number* is its index here, which no step changes.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Source {
    /// Empty unless it came from a file.
    pub name: String,
    /// In the file's units, or in metres if it is geographic. A series has its time in x, ascending, and its value in y.
    points: Vec<Vertex>,
    /// One for each point.
    records: Vec<Provenance>,
}

/// No number is NaN. Saying so lets an `Rc` see that a source equals itself without reading its vertices.
impl Eq for Source {}

impl Source {
    /// If there is a projection, x and y of `coordinates` are longitude and latitude.
    pub fn new(name: String, coordinates: Vec<Vertex>, projection: Option<&Projection>) -> Self {
        let records = vec![Provenance::default(); coordinates.len()];
        let mut source = Self { name, points: coordinates, records };
        for number in 0..source.points.len() {
            source.set_original(number, source.points[number], projection);
        }
        source
    }

    pub fn points(&self) -> &[Vertex] {
        &self.points
    }

    pub fn count(&self) -> usize {
        self.points.len()
    }

    /// The place in the file, the time and the height of a vertex that came from one.
    pub fn fix(&self, number: usize) -> Option<Fix> {
        self.records[number].fix
    }

    /// A vertex's place among the records of its file, where skipped records count too.
    pub fn index_in_file(&self, number: usize) -> usize {
        self.fix(number).map_or(number, |fix| fix.source_index as usize)
    }

    pub fn time(&self, number: usize, columns: &Columns) -> Option<Time> {
        if columns.is_clock {
            Time::new((1000.0 * self.points[number].x).round() as i64)
        } else {
            self.fix(number)?.time
        }
    }

    pub fn fixes(&self) -> impl Iterator<Item = Option<Fix>> + Clone {
        self.records.iter().map(|record| record.fix)
    }

    pub fn has_fixes(&self) -> bool {
        self.fixes().any(|fix| fix.is_some())
    }

    pub fn set_fixes(&mut self, fixes: impl Iterator<Item = Option<Fix>>) {
        for (record, fix) in self.records.iter_mut().zip(fixes) {
            record.fix = fix;
        }
    }

    pub fn has_heights(&self) -> bool {
        self.fixes().flatten().any(|fix| fix.height.is_some())
    }

    /// Makes the heights of the fixes the third coordinate, or takes that away again. A vertex without a height is as
    /// high as the last one that has one.
    pub fn count_heights(&mut self, is_counted: bool) {
        let mut height = self.fixes().flatten().find_map(|fix| fix.height).unwrap_or(0.0);
        for (point, record) in self.points.iter_mut().zip(&self.records) {
            height = record.fix.and_then(|fix| fix.height).unwrap_or(height);
            point.z = if is_counted { height } else { 0.0 };
        }
    }

    /// Of a series: whether its times say more than the vertices' numbers do.
    pub fn has_own_times(&self) -> bool {
        self.points.iter().enumerate().any(|(number, point)| point.x != number as f64)
    }

    /// A vertex in the coordinates that it was given in.
    pub fn original(&self, number: usize, projection: Option<&Projection>) -> Vertex {
        let point = self.points[number];
        let Some(projection) = projection else { return point };
        let [longitude, latitude] =
            self.records[number].degrees.unwrap_or_else(|| projection.degrees([point.x, point.y]));
        Vertex::new(longitude, latitude, point.z)
    }

    pub fn originals(&self, projection: Option<&Projection>) -> Vec<Vertex> {
        (0..self.count()).map(|number| self.original(number, projection)).collect()
    }

    pub fn set_original(&mut self, number: usize, coordinates: Vertex, projection: Option<&Projection>) {
        let given = [coordinates.x, coordinates.y];
        let [x, y] = projection.map_or(given, |projection| projection.metres(given));
        self.set(number, Vertex::new(x, y, coordinates.z));
        self.records[number].degrees = projection.map(|_| given);
    }

    pub fn set(&mut self, number: usize, to: Vertex) {
        let (from, record) = (std::mem::replace(&mut self.points[number], to), &mut self.records[number]);
        record.degrees = None;
        if let Some(fix) = record.fix.as_mut().filter(|fix| fix.height.is_some() && from.z != to.z) {
            fix.height = Some(to.z);
        }
    }

    pub fn insert(&mut self, number: usize, vertex: Vertex) {
        self.points.insert(number, vertex);
        self.records.insert(number, Provenance::default());
    }

    pub fn remove(&mut self, number: usize) {
        self.points.remove(number);
        self.records.remove(number);
    }

    /// Of a geographic curve: whether each vertex has its longitude and latitude.
    pub fn is_settled(&self) -> bool {
        self.records.iter().all(|record| record.degrees.is_some())
    }

    /// Gives edited vertices a longitude and latitude, and puts them exactly there, so that a link restores them.
    pub fn settle(&mut self, projection: &Projection) {
        for number in 0..self.count() {
            if self.records[number].degrees.is_none() {
                let at = self.original(number, Some(projection));
                // To a tenth of a millimetre.
                self.set_original(number, ((at * 1e9).round() / 1e9).with_z(at.z), Some(projection));
            }
        }
    }
}
