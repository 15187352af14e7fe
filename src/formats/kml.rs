//! KML: each line, ring and track, named after its placemark. The tracks of a multi-track are joined.

use super::collector::{Collector, HEIGHTS_IGNORED};
use super::error::{Parsed, ReadError};
use super::xml::{Element, each_element};
use std::mem::take;

pub fn read(text: &str, collector: &mut Collector) -> Parsed<()> {
    collector.declared_geographic = Some(true);
    let (mut name, mut curve, mut waypoints) = (String::new(), Vec::new(), Vec::new());
    // A placemark's name may come after its geometry.
    let mut unnamed: Vec<(Vec<f64>, usize)> = Vec::new();
    each_element(text, |parent, element| {
        match (parent, element.name.as_str()) {
            ("point", "coordinates") => read_tuples(element, &mut waypoints, collector)?,
            ("linestring" | "linearring", "coordinates") => read_tuples(element, &mut curve, collector)?,
            ("track", "coord") => add_point(element.text.split_whitespace(), element.line, &mut curve, collector)?,
            ("multitrack", "track") => {}
            (_, "linestring" | "linearring" | "track" | "multitrack") => unnamed.push((take(&mut curve), element.line)),
            ("placemark", "name") => name = element.text.trim().into(),
            (_, "placemark") | ("", _) => {
                unnamed.drain(..).for_each(|(curve, line)| collector.add_curve(&name, curve, "line", line));
                name.clear();
            }
            _ => {}
        }
        Ok(())
    })?;
    collector.waypoints = waypoints;
    Ok(())
}

/// Tuples are `longitude,latitude[,height]` with blanks between them. Many files also have blanks beside the commas.
fn read_tuples(element: &Element, curve: &mut Vec<f64>, collector: &mut Collector) -> Parsed<()> {
    for (offset, line) in element.text.lines().enumerate() {
        let tight = line.split(',').map(str::trim).collect::<Vec<_>>().join(",");
        for tuple in tight.split_whitespace() {
            add_point(tuple.split(','), element.line + offset, curve, collector)?;
        }
    }
    Ok(())
}

fn add_point<'a>(
    mut parts: impl Iterator<Item = &'a str>,
    line: usize,
    curve: &mut Vec<f64>,
    collector: &mut Collector,
) -> Parsed<()> {
    let position = [parts.next(), parts.next()];
    if parts.next().is_some_and(|height| height.parse().is_ok_and(|height: f64| height != 0.0)) {
        collector.notices.at_line(HEIGHTS_IGNORED, line);
    }
    if parts.any(|part| !part.is_empty()) {
        return Err(ReadError::Invalid(format!(
            "line {line} has a point of more than three numbers: KML needs decimal points, and blanks between points"
        )));
    }
    collector.add_spelled(curve, position, line)
}
