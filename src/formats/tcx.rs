//! Garmin's TCX: each course, and each activity with its laps joined.

use super::collector::{Collector, Record};
use super::curve::Curve;
use super::error::Parsed;
use super::text::decimal;
use super::xml::each_element;
use std::mem::take;

pub fn read(text: &str, collector: &mut Collector) -> Parsed<()> {
    collector.declared_geographic = Some(true);
    let (mut name, mut curve) = (String::new(), Curve::default());
    let (mut position, mut record) = ([None; 2], Record::default());
    each_element(text, collector, &mut |parent, element, collector| {
        match (parent, element.name.as_str()) {
            ("position", "longitudedegrees") => position[0] = decimal(&element.text),
            ("position", "latitudedegrees") => position[1] = decimal(&element.text),
            ("trackpoint", "position") => record.position = take(&mut position),
            (_, "position") => position = [None; 2],
            ("trackpoint", "altitudemeters") => record.height = decimal(&element.text),
            ("trackpoint", "time") => record.time = collector.time(&element.text, "line", element.line),
            (_, "trackpoint") => collector.add_record(&mut curve, take(&mut record), "line", element.line)?,
            ("course", "name") | ("activity" | "run", "id") => name.clone_from(&element.text),
            (_, "course" | "activity" | "run") => {
                collector.add_curve(&take(&mut name), take(&mut curve), "line", element.line)
            }
            _ => {}
        }
        Ok(())
    })
}
