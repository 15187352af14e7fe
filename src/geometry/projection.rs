use crate::error::{Error, spelled};
use geographiclib_rs::{DirectGeodesic, Geodesic, InverseGeodesic};

/// Where a receiver without a position says that it is.
pub const NULL_ISLAND: [f64; 2] = [0.0; 2];

/// The azimuthal equidistant projection of WGS 84, with x east and y north of its centre, in metres.
///
/// It has no seam at the date line or a pole. Lengths towards the centre are true, and those across are too long by
/// about (r / R)² / 6 at r from it.
pub struct Projection {
    /// Longitude and latitude.
    pub centre: [f64; 2],
    earth: Geodesic,
}

impl Projection {
    const MEAN_RADIUS: f64 = 6_371_009.0;

    pub fn new(centre: [f64; 2]) -> Self {
        Self { centre, earth: Geodesic::wgs84() }
    }

    /// Centred on the median direction of some points, which neither a wild fix nor any number at (0, 0) moves.
    pub fn around(points: impl Iterator<Item = [f64; 2]>) -> Self {
        let mut axes = [Vec::new(), Vec::new(), Vec::new()];
        for [longitude, latitude] in
            points.filter(|&point| point != NULL_ISLAND).map(|point| point.map(f64::to_radians))
        {
            let direction = [latitude.cos() * longitude.cos(), latitude.cos() * longitude.sin(), latitude.sin()];
            axes.iter_mut().zip(direction).for_each(|(axis, value)| axis.push(value));
        }
        let [x, y, z] = axes.map(|mut axis| {
            axis.sort_by(f64::total_cmp);
            axis.get(axis.len() / 2).copied().unwrap_or(0.0)
        });
        // Rounded, so that links are short and last bits of the sines do not matter.
        Self::new([y.atan2(x), z.atan2(x.hypot(y))].map(|angle| (angle.to_degrees() * 1e4).round() / 1e4))
    }

    pub fn metres(&self, [longitude, latitude]: [f64; 2]) -> [f64; 2] {
        let (length, azimuth, _, _): (f64, f64, f64, f64) =
            self.earth.inverse(self.centre[1], self.centre[0], latitude, longitude);
        let (east, north) = azimuth.to_radians().sin_cos();
        [length * east, length * north]
    }

    pub fn degrees(&self, [east, north]: [f64; 2]) -> [f64; 2] {
        let azimuth = east.atan2(north).to_degrees();
        let (latitude, longitude): (f64, f64) =
            self.earth.direct(self.centre[1], self.centre[0], azimuth, east.hypot(north));
        [longitude, latitude]
    }

    /// By what fraction lengths can be too long at this distance from the centre.
    pub fn distortion(metres: f64) -> f64 {
        let angle = (metres / Self::MEAN_RADIUS).clamp(1e-9, 3.1);
        angle / angle.sin() - 1.0
    }
}

/// What is wrong with a longitude and latitude, if anything. Longitudes from 0 to 360 are in use too.
pub fn check_degrees(point: &[f64]) -> Result<[f64; 2], String> {
    match *point {
        [longitude, _] if !(-360.0..=360.0).contains(&longitude) => {
            Err(format!("has longitude {}, which is not within ±360", spelled(longitude)))
        }
        [_, latitude] if !(-90.0..=90.0).contains(&latitude) => {
            Err(format!("has latitude {}, which is not within ±90", spelled(latitude)))
        }
        [longitude, latitude] => Ok([longitude, latitude]),
        _ => Err(format!("has {} coordinates, not a longitude and a latitude", point.len())),
    }
}

/// Projects curves of `[longitude, latitude]` to metres, in one local projection for all of them.
///
/// Lengths are within 0.1 % of WGS 84 up to 490 km from the middle of the points, anywhere on Earth.
///
/// ```
/// let across_the_date_line = [[179.995, 0.0], [-179.995, 0.0]];
/// let metres = outlier_frechet::to_metres(&[across_the_date_line])?;
/// assert_eq!((metres[0][1][0] - metres[0][0][0]).round(), 1113.0);
/// # Ok::<(), outlier_frechet::Error>(())
/// ```
pub fn to_metres<P: AsRef<[f64]>>(curves: &[impl AsRef<[P]>]) -> Result<Vec<Vec<[f64; 2]>>, Error> {
    let mut checked = Vec::with_capacity(curves.len());
    for (index, curve) in curves.iter().enumerate() {
        if curve.as_ref().is_empty() {
            return Err(Error::EmptyCurve { curve: format!("curves[{index}]") });
        }
        let check = |(vertex, point): (usize, &P)| {
            check_degrees(point.as_ref())
                .map_err(|problem| Error::Degrees { vertex: format!("curves[{index}][{vertex}]"), problem })
        };
        checked.push(curve.as_ref().iter().enumerate().map(check).collect::<Result<Vec<_>, _>>()?);
    }
    let projection = Projection::around(checked.iter().flatten().copied());
    checked.iter_mut().flatten().for_each(|point| *point = projection.metres(*point));
    Ok(checked)
}
