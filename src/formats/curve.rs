use super::fix::Fix;
use super::time::Time;
use serde::{Deserialize, Serialize};

/// One curve of a file, as a reader builds it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Curve {
    pub name: String,
    /// Those of all vertices, in a row.
    pub coordinates: Vec<f64>,
    /// One for each vertex.
    pub fixes: Vec<Fix>,
    /// How many records it has had, with or without a position.
    records: u32,
}

impl Curve {
    pub fn is_empty(&self) -> bool {
        self.fixes.is_empty()
    }

    pub fn push(&mut self, point: &[f64], time: Option<Time>, height: Option<f64>) {
        self.push_numbered(self.records, point, time, height);
    }

    /// For records that do not come in the file's order.
    pub fn push_numbered(&mut self, source_index: u32, point: &[f64], time: Option<Time>, height: Option<f64>) {
        self.coordinates.extend(point);
        self.fixes.push(Fix { source_index, time, height: height.filter(|height| height.is_finite()) });
        self.records += 1;
    }

    /// Counts a record that gives no vertex.
    pub fn skip(&mut self) {
        self.records += 1;
    }

    /// The first vertex whose time is before that of an earlier one.
    pub fn first_step_back(&self) -> Option<Fix> {
        let timed = || self.fixes.iter().filter(|fix| fix.time.is_some());
        timed().zip(timed().skip(1)).find(|(before, fix)| fix.time < before.time).map(|(_, fix)| *fix)
    }
}
