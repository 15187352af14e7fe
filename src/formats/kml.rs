//! KML: each line, ring and track, named after its placemark. The tracks of a multi-track are joined.

use super::collector::{Collector, Record, check_point_count};
use super::curve::Curve;
use super::error::{Parsed, ReadError};
use super::text::decimal;
use super::time::Time;
use super::xml::{Element, each_element};
use std::mem::take;

/// Each with its line.
type Records = Vec<(Record, usize)>;

pub fn read(text: &str, collector: &mut Collector) -> Parsed<()> {
    collector.declared_geographic = Some(true);
    let (mut curve, mut waypoints) = (Curve::default(), Curve::default());
    // A track lists its times and its positions apart.
    let (mut times, mut track): (Vec<Option<Time>>, Records) = Default::default();
    // A placemark's name and time may come after its geometry.
    let (mut name, mut stamp) = (String::new(), None);
    let (mut unnamed, mut unstamped): (Vec<(Curve, usize)>, Records) = Default::default();
    each_element(text, collector, &mut |parent, element, collector| {
        match (parent, element.name.as_str()) {
            ("point", "coordinates") => unstamped.extend(tuples(element)?),
            ("linestring" | "linearring", "coordinates") => add(tuples(element)?, &mut curve, collector)?,
            ("track", "when") => times.push(collector.time(&element.text, "line", element.line)),
            ("track", "coord") => {
                let parts: Vec<_> = element.text.split_whitespace().take(3).collect();
                // Some writers put commas there, as in a line.
                let parts = if let [tuple] = parts[..] { tuple.split(',').take(3).collect() } else { parts };
                track.push((record(&parts), element.line));
            }
            ("timestamp", "when") => stamp = collector.time(&element.text, "line", element.line),
            (_, "track") => {
                for ((record, _), time) in track.iter_mut().zip(take(&mut times)) {
                    record.time = time;
                }
                add(take(&mut track), &mut curve, collector)?;
                if parent != "multitrack" {
                    unnamed.push((take(&mut curve), element.line));
                }
            }
            (_, "linestring" | "linearring" | "multitrack") => unnamed.push((take(&mut curve), element.line)),
            ("placemark", "name") => name.clone_from(&element.text),
            (_, "placemark") | ("", _) => {
                for (curve, line) in unnamed.drain(..) {
                    collector.add_curve(&name, without_ground_heights(curve), "line", line);
                }
                let time = stamp.take();
                for (record, line) in unstamped.drain(..) {
                    collector.add_record(&mut waypoints, Record { time, ..record }, "line", line)?;
                }
                name.clear();
            }
            _ => {}
        }
        check_point_count(track.len().max(times.len()).max(unstamped.len()))?;
        if parent.is_empty() {
            collector.waypoints = without_ground_heights(take(&mut waypoints));
        }
        Ok(())
    })
}

fn add(records: Records, curve: &mut Curve, collector: &mut Collector) -> Parsed<()> {
    records.into_iter().try_for_each(|(record, line)| collector.add_record(curve, record, "line", line))
}

/// A line that is drawn on the ground has 0 for every height, which is none.
fn without_ground_heights(mut curve: Curve) -> Curve {
    if curve.fixes.iter().all(|fix| fix.height.is_none_or(|height| height == 0.0)) {
        for fix in &mut curve.fixes {
            fix.height = None;
        }
    }
    curve
}

fn record(parts: &[&str]) -> Record {
    let number = |index: usize| decimal(parts.get(index)?);
    Record { position: [number(0), number(1)], time: None, height: number(2) }
}

/// Tuples are `longitude,latitude[,height]` with blanks between them. Many files also have blanks beside the commas,
/// and some nothing but commas.
fn tuples(element: &Element) -> Parsed<Records> {
    let mut records = Vec::new();
    for (line, text) in (element.line..).zip(element.text.lines()) {
        // Before anything is made of them: a point has at most three commas.
        check_point_count(text.matches(',').count() / 3)?;
        let tight = text.split(',').map(str::trim).collect::<Vec<_>>().join(",");
        for tuple in tight.split_whitespace() {
            let parts: Vec<&str> = tuple.trim_end_matches(',').split(',').collect();
            let size = if parts.len() <= 3 { Some(3) } else { tuple_size(&parts) }.ok_or_else(|| {
                ReadError::Invalid(format!(
                    "line {line} has a point of more than three numbers: KML needs decimal points, and blanks between points"
                ))
            })?;
            check_point_count(records.len() + parts.len().div_ceil(size))?;
            records.extend(parts.chunks(size).map(|parts| (record(parts), line)));
        }
    }
    Ok(records)
}

/// Whether a run of numbers is pairs or triples: the reading with the shorter steps. Without a decimal point the
/// commas may be decimal ones, and then it is neither.
fn tuple_size(parts: &[&str]) -> Option<usize> {
    let numbers: Vec<f64> = parts.iter().map(|part| decimal(part)).collect::<Option<_>>()?;
    let mean_step = |size: usize| {
        let steps = numbers.iter().zip(&numbers[size..]).enumerate().filter(|(index, _)| index % size < 2);
        steps.map(|(_, (from, to))| (to - from).abs()).sum::<f64>() / (numbers.len() / size - 1) as f64
    };
    let sizes = [3, 2].into_iter().filter(|&size| numbers.len().is_multiple_of(size));
    sizes.min_by(|&a, &b| mean_step(a).total_cmp(&mean_step(b))).filter(|_| parts.iter().any(|part| part.contains('.')))
}
