use super::error::{Parsed, ReadError};
use super::notices::Notices;
use super::options::ReadOptions;
use crate::error::spelled;
use crate::geometry::check_degrees;
use crate::limits::MAX_COORDINATE;
use serde::{Deserialize, Serialize};

pub const HEIGHTS_IGNORED: &str = "Heights are ignored";
pub const EMPTY_CURVE: &str = "A curve with no point is skipped";

/// A file's curves, each as its name and all its coordinates in a row.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Contents {
    pub curves: Vec<(String, Vec<f64>)>,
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
    pub curves: Vec<(String, Vec<f64>)>,
    /// Points that belong to no curve.
    pub waypoints: Vec<f64>,
}

impl<'a> Collector<'a> {
    pub fn new(options: &'a ReadOptions) -> Self {
        Self {
            options,
            notices: Notices::default(),
            declared_geographic: None,
            dimension: 2,
            curves: Vec::new(),
            waypoints: Vec::new(),
        }
    }

    pub fn is_geographic(&self) -> bool {
        self.options.geographic.or(self.declared_geographic).unwrap_or(false)
    }

    /// Refuses a point that is out of range. `unit` and `number` say where it is.
    pub fn check(&self, point: &[f64], unit: &str, number: usize) -> Parsed<()> {
        let problem = match point.iter().find(|value| value.is_nan() || value.abs() > MAX_COORDINATE) {
            Some(&value) => {
                Err(format!("has the coordinate {}, which is not within ±{MAX_COORDINATE:e}", spelled(value)))
            }
            None if self.is_geographic() => check_degrees(point).map(|_| ()),
            None => Ok(()),
        };
        problem.map_err(|problem| ReadError::Invalid(format!("{unit} {number} {problem}")))
    }

    /// Adds the point that two texts spell to `curve`, or notes that it is skipped.
    pub fn add_spelled(&mut self, curve: &mut Vec<f64>, texts: [Option<&str>; 2], line: usize) -> Parsed<()> {
        // Programs that write XML in the user's locale put decimal commas there.
        match texts.map(|text| text?.trim().replace(',', ".").parse::<f64>().ok().filter(|value| value.is_finite())) {
            [Some(x), Some(y)] => {
                self.check(&[x, y], "line", line)?;
                curve.extend([x, y]);
            }
            _ => self.notices.at_line("A point with no readable position is skipped", line),
        }
        Ok(())
    }

    pub fn add_curve(&mut self, name: &str, coordinates: Vec<f64>, unit: &'static str, number: usize) {
        // Many curves can share one name, and memory has to stay linear.
        const LONGEST_NAME: usize = 200;
        if coordinates.is_empty() {
            self.notices.at(EMPTY_CURVE, unit, number);
        } else {
            self.curves.push((name.chars().take(LONGEST_NAME).collect::<String>().trim().into(), coordinates));
        }
    }

    pub fn finish(mut self) -> Parsed<Contents> {
        let waypoints = self.waypoints.len() / 2;
        if waypoints > 0 && self.curves.is_empty() {
            self.notices.add(&format!(
                "There is no track or line, so the {waypoints} waypoints are joined in the file's order"
            ));
            self.curves.push((String::new(), std::mem::take(&mut self.waypoints)));
        } else if waypoints > 0 {
            self.notices.add(&format!("Waypoints that belong to no track or line are ignored ({waypoints})"));
        }
        if self.curves.is_empty() {
            let reasons = self.notices.sentences().join(" ");
            return Err(ReadError::Invalid(
                format!("the file has no points. {reasons}").trim_end_matches(['.', ' ']).into(),
            ));
        }
        if self.options.geographic.or(self.declared_geographic).is_none() && self.looks_geographic() {
            self.notices.add("The numbers look like degrees, but nothing says so: they are read as plane coordinates");
        }
        let file =
            self.options.name.as_deref().map_or("curve", |name| name.rsplit_once('.').map_or(name, |(stem, _)| stem));
        let several = self.curves.len() > 1;
        for (index, (name, _)) in self.curves.iter_mut().enumerate().filter(|(_, (name, _))| name.is_empty()) {
            *name = if several { format!("{file} {}", index + 1) } else { file.into() };
        }
        Ok(Contents {
            geographic: self.is_geographic(),
            notices: self.notices.sentences(),
            curves: self.curves,
            dimension: self.dimension,
        })
    }

    /// Whether the first curve is a small patch far from the origin, within the range of degrees.
    fn looks_geographic(&self) -> bool {
        let (points, _) = self.curves[0].1.as_chunks::<2>();
        let is_near = |point: &[f64; 2]| {
            (0..2).all(|axis| point[axis].abs() <= 180.0 && (point[axis] - points[0][axis]).abs() < 0.5)
        };
        self.dimension == 2 && points.len() > 2 && points[0][0].hypot(points[0][1]) > 5.0 && points.iter().all(is_near)
    }
}
