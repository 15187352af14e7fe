use super::Leash;
use crate::error::{Error, Result};
use crate::limits::{MAX_COORDINATE, MAX_COORDINATES, MAX_DIMENSION, MAX_VERTICES};

/// The largest coordinate is scaled to about 2^this. Formulas of degree four then neither overflow, nor underflow for
/// any detail above 1e-140 of it.
const SCALED_EXPONENT: i32 = 240;

/// More than the rounding error of any length between scaled curves: about 10⁻¹² of the largest coordinate.
pub const ROUNDING_MARGIN: f64 = f64::from_bits(((1023 + SCALED_EXPONENT - 40) as u64) << 52);

/// Two checked curves, scaled by one power of two, which changes no digit of any result.
pub struct Curves {
    /// Coordinates per vertex: at least 2, since a line is stored as part of the plane.
    pub dimension: usize,
    pub x: Vec<f64>,
    pub y: Vec<f64>,
    /// The scale, in two factors because it can be too large for one double.
    factors: [f64; 2],
}

impl Curves {
    pub fn new(x: &[impl AsRef<[f64]>], y: &[impl AsRef<[f64]>]) -> Result<Self> {
        let dimension = x.first().map_or(0, |vertex| vertex.as_ref().len());
        let (mut x, mut y) = (flatten("x", x, dimension)?, flatten("y", y, dimension)?);
        let largest = x.iter().chain(&y).map(|value| value.abs().to_bits()).max().unwrap_or(0);
        let shift = SCALED_EXPONENT - ((largest >> 52) as i32 - 1023);
        let factors = [shift / 2, shift - shift / 2].map(|exponent| f64::from_bits(((exponent + 1023) as u64) << 52));
        for value in x.iter_mut().chain(&mut y) {
            *value = *value * factors[0] * factors[1];
        }
        Ok(Self { dimension: dimension.max(2), x, y, factors })
    }

    /// The number of vertices of X and of Y.
    pub fn vertex_counts(&self) -> [usize; 2] {
        [self.x.len() / self.dimension, self.y.len() / self.dimension]
    }

    pub fn scaled(&self, length: f64) -> f64 {
        length * self.factors[0] * self.factors[1]
    }

    /// A length in the input's units, rounded up where it is too small for all its digits.
    pub fn unscaled(&self, length: f64) -> f64 {
        let unscaled = length / self.factors[1] / self.factors[0];
        if self.scaled(unscaled) < length { unscaled.next_up() } else { unscaled }
    }

    pub fn leash(&self, epsilon: f64) -> Result<Leash> {
        if epsilon >= 0.0 && epsilon.is_finite() {
            Ok(Leash::new(self.scaled(epsilon)))
        } else {
            Err(Error::Epsilon(epsilon))
        }
    }
}

pub fn check_size(name: &str, vertices: usize, dimension: usize) -> Result<()> {
    let sizes = [
        (vertices, "vertices", MAX_VERTICES),
        (dimension, "dimensions", MAX_DIMENSION),
        (vertices.saturating_mul(dimension), "coordinates in all", MAX_COORDINATES),
    ];
    match sizes.into_iter().find(|&(count, _, limit)| count > limit) {
        Some((count, what, limit)) => Err(Error::TooLarge { what: format!("{name} has {count} {what}"), limit }),
        None => Ok(()),
    }
}

fn flatten(name: &str, curve: &[impl AsRef<[f64]>], dimension: usize) -> Result<Vec<f64>> {
    if curve.is_empty() {
        return Err(Error::EmptyCurve { curve: name.into() });
    }
    check_size(name, curve.len(), dimension)?;
    let mut flat = Vec::with_capacity(curve.len() * 2);
    for (index, vertex) in curve.iter().enumerate() {
        let vertex = vertex.as_ref();
        if vertex.len() != dimension || dimension == 0 {
            let expected =
                if dimension == 0 { "but needs at least one".into() } else { format!("x[0] has {dimension}") };
            return Err(Error::Dimension { vertex: format!("{name}[{index}]"), found: vertex.len(), expected });
        }
        for (axis, &value) in vertex.iter().enumerate() {
            if value.is_nan() || value.abs() > MAX_COORDINATE {
                return Err(Error::Coordinate { place: format!("{name}[{index}][{axis}]"), value });
            }
            flat.push(value);
        }
        if dimension == 1 {
            flat.push(0.0);
        }
    }
    Ok(flat)
}

/// Evaluates `$body` with the two [`Curves`] as slices of whichever [`Point`](super::Point) suits their dimension.
macro_rules! with_points {
    ($curves:expr, |$x:ident, $y:ident| $body:expr) => {{
        let curves = &$curves;
        if curves.dimension == 2 {
            let ($x, $y) = (curves.x.as_chunks::<2>().0, curves.y.as_chunks::<2>().0);
            $body
        } else {
            let [x, y] = [&curves.x, &curves.y].map(|flat| flat.chunks(curves.dimension).collect::<Vec<_>>());
            let ($x, $y) = (x.as_slice(), y.as_slice());
            $body
        }
    }};
}
pub(crate) use with_points;
