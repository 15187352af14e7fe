/// A curve to be written.
pub struct Line<'a> {
    /// "X" or "Y".
    pub role: &'a str,
    pub name: &'a str,
    /// Each vertex with its index in the curve that it was kept from.
    pub vertices: Vec<(usize, [f64; 2])>,
}

/// From −180 up to, but not including, 180, as GPX's schema asks.
pub fn wrapped(longitude: f64) -> f64 {
    match longitude {
        180.0.. => longitude - 360.0,
        ..-180.0 => longitude + 360.0,
        _ => longitude,
    }
}
