use super::document::Vertex;
use crate::formats::Fix;
use crate::geometry::Projection;
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

/// All that a vertex has beside its place in the plane.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
struct Provenance {
    /// Longitude and latitude as read. `None` on a planar curve, and while the vertex is being edited.
    degrees: Option<Vertex>,
    /// `None` unless the vertex came from a file. Moving it does not change which fix it is.
    fix: Option<Fix>,
}

/// One curve on the page. It always has a vertex.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Track {
    /// Empty unless it came from a file.
    pub name: String,
    pub points: Vec<Vertex>,
    /// One for each point. The points stand apart because the solver takes them as a slice.
    records: Vec<Provenance>,
}

/// No number is NaN. Saying so lets an `Rc` see that a track equals itself without reading its vertices.
impl Eq for Track {}

impl Track {
    /// `coordinates` are longitude and latitude if there is a projection.
    pub fn new(name: String, coordinates: Vec<Vertex>, projection: Option<&Projection>) -> Self {
        let records = vec![Provenance::default(); coordinates.len()];
        let mut track = Self { name, points: coordinates, records };
        for index in 0..track.points.len() {
            track.set_original(index, track.points[index], projection);
        }
        track
    }

    /// The source index, time and height of a vertex that came from a file.
    pub fn fix(&self, index: usize) -> Option<Fix> {
        self.records[index].fix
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

    /// A vertex in the coordinates that it was given in.
    pub fn original(&self, index: usize, projection: Option<&Projection>) -> Vertex {
        let point = self.points[index];
        projection.map_or(point, |projection| self.records[index].degrees.unwrap_or_else(|| projection.degrees(point)))
    }

    pub fn originals(&self, projection: Option<&Projection>) -> Vec<Vertex> {
        (0..self.points.len()).map(|index| self.original(index, projection)).collect()
    }

    pub fn set_original(&mut self, index: usize, coordinates: Vertex, projection: Option<&Projection>) {
        self.points[index] = projection.map_or(coordinates, |projection| projection.metres(coordinates));
        self.records[index].degrees = projection.map(|_| coordinates);
    }

    pub fn set(&mut self, index: usize, to: Vertex) {
        self.points[index] = to;
        self.records[index].degrees = None;
    }

    pub fn insert(&mut self, index: usize, vertex: Vertex) {
        self.points.insert(index, vertex);
        self.records.insert(index, Provenance::default());
    }

    pub fn remove(&mut self, index: usize) {
        self.points.remove(index);
        self.records.remove(index);
    }

    /// Starts over from one vertex.
    pub fn restart(&mut self, vertex: Vertex) {
        self.name.clear();
        self.points = vec![vertex];
        self.records = vec![Provenance::default()];
    }

    /// Of a geographic curve: whether each vertex has its longitude and latitude.
    pub fn is_settled(&self) -> bool {
        self.records.iter().all(|record| record.degrees.is_some())
    }

    pub fn settle(&mut self, projection: &Projection) {
        for index in 0..self.records.len() {
            if self.records[index].degrees.is_none() {
                // To a tenth of a millimetre.
                let degrees = projection.degrees(self.points[index]).map(|angle| (angle * 1e9).round() / 1e9);
                self.set_original(index, degrees, Some(projection));
            }
        }
    }

    pub fn crop(&mut self, kept: RangeInclusive<usize>) {
        self.points = self.points[kept.clone()].into();
        self.records = self.records[kept].into();
    }

    pub fn reverse(&mut self) {
        self.points.reverse();
        self.records.reverse();
    }
}
