use super::crs::System;
use super::curve::Curve;
use super::error::{Parsed, ReadError};
use super::notices::Notices;
use super::oddities::{looks_geographic, note_null_island};
use super::options::ReadOptions;
use super::preview::Preview;
use super::time::{Time, parse_time};
use super::words::shortened;
use crate::error::spelled;
use crate::geometry::check_degrees;
use crate::limits::{MAX_COORDINATE, MAX_FILE_CURVES, MAX_FILE_POINTS};
use serde::{Deserialize, Serialize};

pub const NO_POSITION: &str = "A point with no readable position is skipped";
pub const NO_TIME: &str = "A time that cannot be read is left out";
pub const CUT_OFF: &str = "The file is cut off before its end, so it is read as far as it goes";

/// What a file holds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Contents {
    pub curves: Vec<Curve>,
    pub dimension: usize,
    pub geographic: bool,
    pub notices: Vec<String>,
}

/// Where every reader puts what it finds, so that all formats are checked and reported alike.
pub struct Collector<'a> {
    pub options: &'a ReadOptions,
    pub notices: Notices,
    /// What the file says, if it does. It has to be set before the first point is checked.
    pub declared_geographic: Option<bool>,
    pub dimension: usize,
    pub curves: Vec<Curve>,
    /// Points that belong to no curve.
    pub waypoints: Curve,
    /// Of the file's first table.
    pub preview: Option<Preview>,
    system: Option<System>,
    points: usize,
    /// How many points were skipped for not being on the Earth, and what is wrong with the first.
    impossible: Option<(usize, String)>,
}

impl<'a> Collector<'a> {
    pub fn new(options: &'a ReadOptions) -> Self {
        Self {
            options,
            notices: Notices::default(),
            declared_geographic: None,
            dimension: 2,
            curves: Vec::new(),
            waypoints: Curve::default(),
            preview: None,
            system: None,
            points: 0,
            impossible: None,
        }
    }

    pub fn is_geographic(&self) -> bool {
        self.options.geographic.or(self.declared_geographic).unwrap_or(false)
    }

    /// Takes note of the reference system that `label`, at some place, names. A file can have only one.
    pub fn declare(&mut self, system: System, label: &str, unit: &str, number: usize) -> Parsed<()> {
        match &self.system {
            Some(earlier) if *earlier == system => {}
            Some(earlier) => {
                return Err(ReadError::Invalid(format!(
                    "the {label} of {unit} {number} is {system}, but an earlier one is {earlier}: convert all to one reference system"
                )));
            }
            None => {
                if let Some(caveat) = system.caveat().filter(|_| self.options.geographic.is_none()) {
                    self.notices.add(&format!("Its {label}, {system}, {caveat}"));
                }
                self.declared_geographic = Some(system.is_geographic());
                self.system = Some(system);
            }
        }
        Ok(())
    }

    /// Whether the file has named a reference system of longitude and latitude.
    pub fn has_geographic_system(&self) -> bool {
        self.system.as_ref().is_some_and(System::is_geographic)
    }

    /// Refuses a coordinate that is out of range, and a point or a curve too many. Tells whether the point is to be
    /// kept, which one that is nowhere on the Earth is not. `unit` and `number` say where it is.
    pub fn check(&mut self, point: &[f64], unit: &'static str, number: usize) -> Parsed<bool> {
        self.points += 1;
        check_point_count(self.points)?;
        check_curve_count(self.curves.len() + 1)?;
        if let Some(&value) = point.iter().find(|value| value.is_nan() || value.abs() > MAX_COORDINATE) {
            return Err(ReadError::Invalid(format!(
                "{unit} {number} has the coordinate {}, which is not within ±{MAX_COORDINATE:e}",
                spelled(value)
            )));
        }
        let Some(problem) = self.is_geographic().then(|| check_degrees(point).err()).flatten() else { return Ok(true) };
        self.notices.at("A point that is nowhere on the Earth is skipped", unit, number);
        let is_swapped = matches!(*point, [x, y] if x.abs() <= 90.0 && y.abs() <= 180.0);
        let hint = if is_swapped { ": latitude and longitude may have changed places" } else { "" };
        self.impossible.get_or_insert_with(|| (0, format!("{unit} {number} {problem}{hint}"))).0 += 1;
        Ok(false)
    }

    /// A few impossible points are bad fixes. Where there are more, the numbers are not what they were taken for.
    fn check_impossible(&mut self) -> Parsed<()> {
        match self.impossible.take() {
            Some((count, problem)) if 3 * count > self.points => Err(ReadError::Invalid(problem)),
            _ => Ok(()),
        }
    }

    /// Adds a record to `curve`, or notes that it has no position.
    pub fn add_record(&mut self, curve: &mut Curve, record: Record, unit: &'static str, number: usize) -> Parsed<()> {
        match record.position {
            [Some(x), Some(y)] if self.check(&[x, y], unit, number)? => curve.push(&[x, y], record.time, record.height),
            [Some(_), Some(_)] => curve.skip(),
            _ => {
                curve.skip();
                self.notices.at(NO_POSITION, unit, number);
            }
        }
        Ok(())
    }

    /// Adds a curve of bare positions.
    pub fn add_line(&mut self, name: &str, points: &[[f64; 2]], unit: &'static str, number: usize) -> Parsed<()> {
        let mut curve = Curve::default();
        for point in points {
            self.add_record(&mut curve, Record { position: point.map(Some), ..Record::default() }, unit, number)?;
        }
        self.add_curve(name, curve, unit, number);
        Ok(())
    }

    /// The time that a text spells. A notice tells of one that spells none.
    pub fn time(&mut self, text: &str, unit: &'static str, number: usize) -> Option<Time> {
        let time = parse_time(text);
        if time.is_none() && !text.trim().is_empty() {
            self.notices.at(NO_TIME, unit, number);
        }
        time
    }

    pub fn add_curve(&mut self, name: &str, mut curve: Curve, unit: &'static str, number: usize) {
        // Many curves can share one name, and memory has to stay linear.
        const LONGEST_NAME: usize = 200;
        if curve.is_empty() {
            self.notices.at("A curve with no point is skipped", unit, number);
        } else {
            curve.name = shortened(name.trim(), LONGEST_NAME).trim().into();
            self.curves.push(curve);
        }
    }

    pub fn has_points(&self) -> bool {
        !self.curves.is_empty() || !self.waypoints.is_empty()
    }

    pub fn note_ignored_waypoints(&mut self, count: usize) {
        if count > 0 {
            self.notices.add(&format!("Waypoints that belong to no track or line are ignored ({count})"));
        }
    }

    /// Curves without a name get one from `stem`.
    pub fn finish(mut self, stem: &str) -> Parsed<Contents> {
        self.check_impossible()?;
        check_curve_count(self.curves.len())?;
        let waypoints = self.waypoints.fixes.len();
        if waypoints > 0 && self.curves.is_empty() {
            self.notices.add(&format!(
                "There is no track or line, so the {waypoints} waypoints are joined in the file's order"
            ));
            self.curves.push(std::mem::take(&mut self.waypoints));
        } else {
            self.note_ignored_waypoints(waypoints);
        }
        if self.curves.is_empty() {
            let reasons = self.notices.sentences().join(" ");
            return Err(ReadError::Invalid(
                format!("the file has no points. {reasons}").trim_end_matches(['.', ' ']).into(),
            ));
        }
        let several = self.curves.len() > 1;
        for (index, curve) in self.curves.iter_mut().enumerate().filter(|(_, curve)| curve.name.is_empty()) {
            curve.name = if several { format!("{stem} {}", index + 1) } else { stem.into() };
        }
        self.note_oddities();
        Ok(Contents {
            geographic: self.is_geographic(),
            notices: self.notices.sentences(),
            curves: self.curves,
            dimension: self.dimension,
        })
    }

    fn note_oddities(&mut self) {
        let geographic = self.is_geographic();
        let may_be_degrees =
            !geographic && self.options.geographic.is_none() && self.dimension == 2 && looks_geographic(&self.curves);
        if may_be_degrees {
            self.notices.add("The numbers look like degrees, but nothing says so: they are read as plane coordinates");
        }
        if geographic || may_be_degrees {
            note_null_island(&self.curves, &mut self.notices);
        }
        let has_height = |curve: &Curve| curve.fixes.iter().any(|fix| fix.height.is_some());
        if !geographic && self.curves.iter().any(has_height) {
            self.notices.add("Heights are kept, but are no part of the distance");
        }
        let mut backwards = self.curves.iter().filter_map(|curve| Some((&curve.name, curve.first_step_back()?)));
        if let Some((name, fix)) = backwards.next() {
            let others = match backwards.count() {
                0 => String::new(),
                count => format!(", and in {count} more of the curves"),
            };
            let number = fix.source_index + 1;
            self.notices
                .add(&format!("Time runs backwards at point {number} of \"{name}\"{others}: the file's order is kept"));
        }
    }
}

/// What a file has for one vertex.
#[derive(Clone, Copy, Default)]
pub struct Record {
    pub position: [Option<f64>; 2],
    pub time: Option<Time>,
    pub height: Option<f64>,
}

pub fn check_point_count(count: usize) -> Parsed<()> {
    if count > MAX_FILE_POINTS {
        return Err(ReadError::TooLarge(format!("the file has more points than the limit of {MAX_FILE_POINTS}")));
    }
    Ok(())
}

pub fn check_curve_count(count: usize) -> Parsed<()> {
    if count > MAX_FILE_CURVES {
        return Err(ReadError::TooLarge(format!("the file has more curves than the limit of {MAX_FILE_CURVES}")));
    }
    Ok(())
}
