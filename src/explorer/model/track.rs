use super::document::Vertex;
use crate::geometry::Projection;
use serde::{Deserialize, Serialize};

/// One curve on the page. It always has a vertex.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Track {
    /// Empty unless it came from a file.
    pub name: String,
    pub points: Vec<Vertex>,
    /// Longitude and latitude as read, or `None` while a vertex is being edited. Empty for a planar curve.
    degrees: Vec<Option<Vertex>>,
}

/// No coordinate is NaN. Saying so lets an `Rc` see that a track equals itself without reading its vertices.
impl Eq for Track {}

impl Track {
    /// `coordinates` are longitude and latitude if there is a projection.
    pub fn new(name: String, coordinates: Vec<Vertex>, projection: Option<&Projection>) -> Self {
        let Some(projection) = projection else { return Self { name, points: coordinates, degrees: Vec::new() } };
        let points = coordinates.iter().map(|&degrees| projection.metres(degrees)).collect();
        Self { name, points, degrees: coordinates.into_iter().map(Some).collect() }
    }

    /// A vertex in the coordinates that it was given in.
    pub fn original(&self, index: usize, projection: Option<&Projection>) -> Vertex {
        let point = self.points[index];
        projection.map_or(point, |projection| self.degrees[index].unwrap_or_else(|| projection.degrees(point)))
    }

    pub fn originals(&self, projection: Option<&Projection>) -> Vec<Vertex> {
        (0..self.points.len()).map(|index| self.original(index, projection)).collect()
    }

    pub fn set_original(&mut self, index: usize, coordinates: Vertex, projection: Option<&Projection>) {
        self.points[index] = projection.map_or(coordinates, |projection| projection.metres(coordinates));
        if let Some(degrees) = self.degrees.get_mut(index) {
            *degrees = Some(coordinates);
        }
    }

    pub fn set(&mut self, index: usize, to: Vertex) {
        self.points[index] = to;
        if let Some(degrees) = self.degrees.get_mut(index) {
            *degrees = None;
        }
    }

    pub fn insert(&mut self, index: usize, vertex: Vertex) {
        self.points.insert(index, vertex);
        if !self.degrees.is_empty() {
            self.degrees.insert(index, None);
        }
    }

    pub fn remove(&mut self, index: usize) {
        self.points.remove(index);
        if !self.degrees.is_empty() {
            self.degrees.remove(index);
        }
    }

    /// Starts over from one vertex.
    pub fn restart(&mut self, vertex: Vertex) {
        self.name.clear();
        self.points.truncate(1);
        self.degrees.truncate(1);
        self.set(0, vertex);
    }

    pub fn is_settled(&self) -> bool {
        !self.degrees.contains(&None)
    }

    pub fn settle(&mut self, projection: &Projection) {
        for index in 0..self.degrees.len() {
            if self.degrees[index].is_none() {
                // To a tenth of a millimetre.
                let degrees = projection.degrees(self.points[index]).map(|angle| (angle * 1e9).round() / 1e9);
                self.set_original(index, degrees, Some(projection));
            }
        }
    }

    pub fn reverse(&mut self) {
        self.points.reverse();
        self.degrees.reverse();
    }
}
