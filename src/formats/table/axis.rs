//! How one coordinate is read from a row: its unit, and the columns that hold its minutes, seconds or hemisphere.

use super::angle::{Bearing, angle, hemisphere, split_hemisphere};
use super::cells::Row;
use super::layout::Layout;
use super::names::{LATITUDE, LONGITUDE, likeness};
use super::number::{DecimalMark, POINT};
use crate::formats::error::{Parsed, ReadError};
use crate::formats::notices::Notices;

const SEMICIRCLES_PER_DEGREE: f64 = (1_u64 << 31) as f64 / 180.0;

#[derive(Clone, Copy, Default, PartialEq)]
enum Unit {
    #[default]
    Plain,
    /// So many to a degree.
    Fraction(f64),
    /// `dddmm.mmm`, as in NMEA.
    RunTogether,
}

#[derive(Default)]
pub struct Axis {
    pub column: usize,
    is_angle: bool,
    unit: Unit,
    minutes: Option<usize>,
    seconds: Option<usize>,
    hemisphere: Option<usize>,
}

/// Whether a column holds nothing but the hemispheres of one axis.
pub fn holds_hemispheres(layout: &Layout, column: usize, bearing: Bearing) -> bool {
    layout.mostly(column, 0.9, |cell| hemisphere(cell).is_some_and(|(found, _)| found == bearing))
}

/// Whether a column's numbers have the compass letters of one axis, and are not too large for degrees and minutes.
pub fn has_letters(layout: &Layout, column: usize, bearing: Bearing) -> bool {
    let is_small = |cell: &str| POINT.parse(cell).is_some_and(|value| value.abs() <= 18_000.0);
    layout.mostly(column, 0.5, |cell| {
        split_hemisphere(cell).0.is_some_and(|(found, _)| found == bearing) && is_small(cell)
    })
}

fn hemisphere_column(layout: &Layout, column: usize, bearing: Bearing) -> Option<usize> {
    let names = if bearing == Bearing::Latitude { LATITUDE } else { LONGITUDE };
    let is_beside = |other: usize| other.abs_diff(column) == 1;
    // The wind and the heading have compass letters too.
    let is_other = |other| layout.has_word(other, &["wind", "heading", "course", "bearing", "facing"]);
    let is_named = |other| {
        likeness(layout.name(other), names) > 0
            || layout.has_word(other, &["n", "e", "ns", "ew", "hem", "hemi", "hemisphere", "north", "east"])
    };
    let opposite = if bearing == Bearing::Latitude { Bearing::Longitude } else { Bearing::Latitude };
    let find =
        |bearing| layout.columns().filter(move |&other| holds_hemispheres(layout, other, bearing) && !is_other(other));
    let has_opposite = find(opposite).next().is_some();
    let found = || find(bearing).filter(|&other| has_opposite || is_named(other));
    found().find(|&other| is_beside(other)).or_else(|| found().next())
}

impl Axis {
    pub fn plain(column: usize) -> Self {
        Self { column, ..Self::default() }
    }

    /// Longitude and latitude, from their main columns.
    pub fn angles(layout: &Layout, columns: [usize; 2], notices: &mut Notices) -> Parsed<[Self; 2]> {
        let mut axes = [(columns[0], Bearing::Longitude), (columns[1], Bearing::Latitude)].map(|(column, bearing)| {
            let minutes = minutes_column(layout, column);
            let seconds = minutes.map(|minutes| minutes + 1).filter(|&next| layout.has_word(next, SECONDS));
            let hemisphere = hemisphere_column(layout, column, bearing);
            Self { column, is_angle: true, unit: Unit::Plain, minutes, seconds, hemisphere }
        });
        let unit = unit(layout, &axes, notices)?;
        for axis in &mut axes {
            axis.unit = unit;
        }
        Ok(axes)
    }

    pub fn columns(&self) -> impl Iterator<Item = usize> {
        [Some(self.column), self.minutes, self.seconds, self.hemisphere].into_iter().flatten()
    }

    pub fn read(&self, row: Row, mark: DecimalMark) -> Option<f64> {
        let cell = row.cell(self.column);
        let value = mark.parse(cell).or_else(|| angle(cell).filter(|_| self.is_angle))?;
        let part = |column: Option<usize>| column.map_or(Some(0.0), |column| mark.parse(row.cell(column)));
        let size = match self.unit {
            Unit::Plain => value.abs() + part(self.minutes)?.abs() / 60.0 + part(self.seconds)?.abs() / 3600.0,
            Unit::Fraction(count) => value.abs() / count,
            Unit::RunTogether => (value.abs() / 100.0).floor() + value.abs() % 100.0 / 60.0,
        };
        let side = self.hemisphere.and_then(|column| hemisphere(row.cell(column)));
        Some(size.copysign(side.map_or(value, |(_, sign)| if sign < 0.0 { sign } else { value })))
    }
}

const MINUTES: &[&str] = &["m", "min", "mins", "minute", "minutes"];
const SECONDS: &[&str] = &["s", "sec", "secs", "second", "seconds"];

/// The column after one of whole degrees, if it is named for minutes.
pub fn minutes_column(layout: &Layout, column: usize) -> Option<usize> {
    let is_whole = |cell: &str| POINT.parse(cell).is_some_and(|value| value.fract() == 0.0);
    Some(column + 1).filter(|&next| layout.has_word(next, MINUTES) && layout.mostly(column, 0.9, is_whole))
}

fn unit(layout: &Layout, axes: &[Axis; 2], notices: &mut Notices) -> Parsed<Unit> {
    let sizes = |axis: &Axis| -> Vec<f64> {
        let values = layout.sample().iter().filter_map(|row| POINT.parse(row.cell(axis.column)));
        values.map(f64::abs).filter(|&size| size > 0.0).collect()
    };
    let [longitudes, latitudes] = axes.each_ref().map(sizes);
    let is_past = |sizes: &[f64], limit: f64| 2 * sizes.iter().filter(|&&size| size > limit).count() > sizes.len();
    let are_past = |scale: f64| is_past(&longitudes, 360.0 * scale) || is_past(&latitudes, 90.0 * scale);
    let all = || longitudes.iter().chain(&latitudes);
    let name = layout.name(axes[1].column).to_ascii_lowercase();
    let exponent = [5, 6, 7, 8, 9].into_iter().find(|exponent| name.contains(&format!("e{exponent}")));
    let are_whole = all().all(|size| size.fract() == 0.0);
    let has_hemispheres = axes[1].hemisphere.is_some() || has_letters(layout, axes[1].column, Bearing::Latitude);
    let (unit, words) = match exponent {
        _ if !are_past(1.0) => return Ok(Unit::Plain),
        Some(exponent) => return Ok(Unit::Fraction(10_f64.powi(exponent))),
        None if are_whole && (name.contains("semicircle") || name == "position_lat") => {
            (Unit::Fraction(SEMICIRCLES_PER_DEGREE), "semicircles, as in FIT")
        }
        // Too large for millionths.
        None if are_whole && (is_past(&longitudes, 1.8e8) || is_past(&latitudes, 9e7)) && !are_past(1e7) => {
            (Unit::Fraction(1e7), "degrees × 10⁷")
        }
        None if (has_hemispheres || !are_whole) && !are_past(100.0) && all().all(|size| size % 100.0 < 60.0) => {
            (Unit::RunTogether, "degrees and minutes run together (ddmm.mmm)")
        }
        None if are_whole && are_past(1e4) => {
            return Err(ReadError::Invalid(format!(
                "{} is too large for degrees: end its name in E6 or E7 if it is degrees × 10⁶ or × 10⁷, or else name the columns x and y",
                layout.describe(axes[1].column)
            )));
        }
        None => return Ok(Unit::Plain),
    };
    notices.add(&format!("The coordinates are too large for degrees, and are read as {words}"));
    Ok(unit)
}
