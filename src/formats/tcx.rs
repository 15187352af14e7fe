//! Garmin's TCX: each course, and each activity with its laps joined.

use super::collector::{Collector, HEIGHTS_IGNORED};
use super::error::Parsed;
use super::xml::each_element;
use std::mem::take;

pub fn read(text: &str, collector: &mut Collector) -> Parsed<()> {
    collector.declared_geographic = Some(true);
    let (mut name, mut curve) = (String::new(), Vec::new());
    let (mut reading, mut position): ([Option<String>; 2], [Option<String>; 2]) = Default::default();
    each_element(text, |parent, element| {
        match (parent, element.name.as_str()) {
            ("position", "longitudedegrees") => reading[0] = Some(element.text.clone()),
            ("position", "latitudedegrees") => reading[1] = Some(element.text.clone()),
            ("trackpoint", "position") => position = take(&mut reading),
            (_, "position") => reading = Default::default(),
            ("trackpoint", "altitudemeters") => collector.notices.at_line(HEIGHTS_IGNORED, element.line),
            (_, "trackpoint") => {
                collector.add_spelled(&mut curve, take(&mut position).each_ref().map(Option::as_deref), element.line)?
            }
            ("course", "name") | ("activity" | "run", "id") => name.clone_from(&element.text),
            (_, "course" | "activity" | "run") => {
                collector.add_curve(take(&mut name).trim(), take(&mut curve), "line", element.line)
            }
            _ => {}
        }
        Ok(())
    })
}
