use crate::formats::time::Time;

/// What the coordinates of the vertices are.
#[derive(Clone, Copy, PartialEq)]
pub enum Axes {
    Degrees,
    Plane,
    /// The height is z.
    Space,
    TimeAndValue,
    /// Of a series whose first coordinate only repeats a vertex's number or its time.
    Value,
}

/// A curve to be written.
pub struct Line<'a> {
    /// "X" or "Y".
    pub role: &'a str,
    pub name: &'a str,
    pub vertices: Vec<WrittenVertex>,
}

#[derive(Clone, Copy, Default)]
pub struct WrittenVertex {
    pub point: [f64; 2],
    /// Its index in the input. `None` for one that was added to a curve from a file.
    pub number: Option<usize>,
    pub time: Option<Time>,
    /// In metres.
    pub height: Option<f64>,
}

/// From −180 up to, but not including, 180, as GPX's schema asks.
pub fn wrapped(longitude: f64) -> f64 {
    match longitude {
        180.0.. => longitude - 360.0,
        ..-180.0 => longitude + 360.0,
        _ => longitude,
    }
}
