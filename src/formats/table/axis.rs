//! How one coordinate is read from a row: its unit, and the columns that hold its minutes, seconds or hemisphere.

use super::angle::{Bearing, angle, hemisphere_cell, split_hemisphere};
use super::cells::Row;
use super::hemispheres::{hemisphere_column, named_negative};
use super::layout::Layout;
use super::number::{COMMA, DecimalMark, POINT};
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
    /// `dddmmss.s`, as in aviation.
    RunTogetherWithSeconds,
}

#[derive(Default)]
pub struct Axis {
    pub column: usize,
    is_angle: bool,
    unit: Unit,
    minutes: Option<usize>,
    seconds: Option<usize>,
    hemisphere: Option<usize>,
    /// Whether its name says that it is west or south.
    is_negative: bool,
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
            Self { column, is_angle: true, unit: Unit::Plain, minutes, seconds, hemisphere, is_negative: false }
        });
        let unit = unit(layout, &axes, notices)?;
        for ((axis, is_negative), side) in axes.iter_mut().zip(named_negative(layout, columns)).zip(["west", "south"]) {
            axis.unit = unit;
            axis.is_negative = is_negative && axis.hemisphere.is_none() && !has_hemisphere_letters(layout, axis.column);
            if axis.is_negative {
                notices.add(&format!("By its name, all of {} is read as {side}", layout.describe(axis.column)));
            }
        }
        if let [None, Some(column)] = axes.each_ref().map(|axis| axis.hemisphere) {
            notices.add(&format!(
                "North or south is taken from {}, but no column has E or W, so longitudes are read by their sign",
                layout.describe(column)
            ));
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
            Unit::RunTogetherWithSeconds => {
                let size = value.abs();
                (size / 1e4).floor() + (size % 1e4 / 100.0).floor() / 60.0 + size % 100.0 / 3600.0
            }
        };
        let is_negative = match self.hemisphere {
            _ if value.is_sign_negative() => true,
            Some(column) if size > 0.0 => hemisphere_cell(row.cell(column))?.1 < 0.0,
            _ => self.is_negative && size > 0.0,
        };
        Some(if is_negative { -size } else { size })
    }
}

const MINUTES: &[&str] = &["m", "min", "mins", "minute", "minutes"];
const SECONDS: &[&str] = &["s", "sec", "secs", "second", "seconds"];

/// The column after one of whole degrees, if it is named for minutes.
pub fn minutes_column(layout: &Layout, column: usize) -> Option<usize> {
    let is_whole = |cell: &str| POINT.parse(cell).is_some_and(|value| value.fract() == 0.0);
    Some(column + 1).filter(|&next| layout.has_word(next, MINUTES) && layout.mostly(column, 0.9, is_whole))
}

fn has_hemisphere_letters(layout: &Layout, column: usize) -> bool {
    layout.mostly(column, 0.5, |cell| split_hemisphere(cell).0.is_some())
}

fn unit(layout: &Layout, axes: &[Axis; 2], notices: &mut Notices) -> Parsed<Unit> {
    let sizes = |axis: &Axis| -> Vec<f64> {
        let values = layout.sample().iter().map(|row| row.cell(axis.column));
        // Whether 44,100 has decimals is settled later, and here it may.
        let size = |cell| Some(POINT.parse(cell)?.abs().min(COMMA.parse(cell)?.abs()));
        values.filter_map(size).filter(|&size| size > 0.0).collect()
    };
    let [longitudes, latitudes] = axes.each_ref().map(sizes);
    let is_past = |sizes: &[f64], limit: f64| 2 * sizes.iter().filter(|&&size| size > limit).count() > sizes.len();
    let are_past = |scale: f64| is_past(&longitudes, 360.0 * scale) || is_past(&latitudes, 90.0 * scale);
    let all = || longitudes.iter().chain(&latitudes);
    let name = layout.name(axes[1].column).to_ascii_lowercase();
    let exponent = [5, 6, 7, 8, 9].into_iter().find(|exponent| name.contains(&format!("e{exponent}")));
    let are_whole = all().all(|size| size.fract() == 0.0);
    let has_hemispheres = axes[1].hemisphere.is_some() || has_hemisphere_letters(layout, axes[1].column);
    // With its minutes, a latitude would have four digits.
    let digits = |cell: &str| cell.bytes().filter(u8::is_ascii_digit).count();
    let are_tenths = are_whole && has_hemispheres && layout.mostly(axes[1].column, 0.9, |cell| digits(cell) <= 3);
    let is_swapped = !has_hemispheres && !is_past(&longitudes, 90.0) && !is_past(&latitudes, 180.0);
    let (unit, words) = match exponent {
        _ if layout.has_word(axes[1].column, &["rad", "radians"]) => return Ok(Unit::Fraction(1_f64.to_radians())),
        _ if are_tenths && (are_past(1.0) || is_past(&longitudes, 180.0)) => {
            (Unit::Fraction(10.0), "tenths of a degree, as in ATCF")
        }
        _ if !are_past(1.0) || is_swapped => return Ok(Unit::Plain),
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
        None if has_hemispheres && !are_past(1e4) && all().all(|size| size % 100.0 < 60.0 && size % 1e4 < 6e3) => {
            (Unit::RunTogetherWithSeconds, "degrees, minutes and seconds run together (ddmmss)")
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
