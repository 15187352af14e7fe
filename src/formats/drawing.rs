//! Drawings: the lines of straight edges in SVG and Ipe, and the pen strokes of InkML.

use super::collector::{Collector, check_curve_count, check_point_count};
use super::error::{Parsed, ReadError};
use super::xml::{Element, each_element};
use svgtypes::{PointsParser, SimplePathSegment, SimplifyingPathParser, Transform};

type Line = Vec<[f64; 2]>;

/// What differs between the formats.
pub struct Dialect {
    /// An element's lines. `None` if it has more than straight edges.
    lines: fn(&Element) -> Option<Vec<Line>>,
    /// As SVG and PostScript order its six numbers.
    matrix: fn(&Element) -> Option<[f64; 6]>,
    runs_down: bool,
}

pub const SVG: Dialect = Dialect { lines: svg_lines, matrix: svg_matrix, runs_down: true };
pub const IPE: Dialect = Dialect { lines: ipe_lines, matrix: ipe_matrix, runs_down: false };
pub const INKML: Dialect = Dialect { lines: ink_lines, matrix: |_| None, runs_down: true };

/// What is in these is only drawn where something refers to it.
const DEFINITIONS: [&str; 7] = ["defs", "clippath", "marker", "mask", "pattern", "symbol", "ipestyle"];

fn numbers(text: &str) -> Option<Vec<f64>> {
    text.split_whitespace().map(|word| word.parse().ok()).collect()
}

fn close(line: &mut Line) {
    line.extend(line.first().copied().filter(|first| Some(first) != line.last()));
}

fn svg_matrix(element: &Element) -> Option<[f64; 6]> {
    let Transform { a, b, c, d, e, f } = element.attribute("transform")?.parse().ok()?;
    Some([a, b, c, d, e, f])
}

fn svg_lines(element: &Element) -> Option<Vec<Line>> {
    let mut lines: Vec<Line> = Vec::new();
    match element.name.as_str() {
        name @ ("polyline" | "polygon") => {
            lines.push(PointsParser::from(element.attribute("points")?.as_str()).map(Into::into).collect());
            lines.iter_mut().filter(|_| name == "polygon").for_each(close);
        }
        "path" => {
            let data = element.attribute("d").filter(|data| !data.contains(|sign| "AaCcQqSsTt".contains(sign)))?;
            for segment in SimplifyingPathParser::from(data.as_str()) {
                match segment.ok()? {
                    SimplePathSegment::MoveTo { x, y } => lines.push(vec![[x, y]]),
                    SimplePathSegment::LineTo { x, y } => lines.last_mut()?.push([x, y]),
                    SimplePathSegment::ClosePath => close(lines.last_mut()?),
                    SimplePathSegment::CurveTo { .. } | SimplePathSegment::Quadratic { .. } => return None,
                }
            }
        }
        _ => {}
    }
    Some(lines)
}

fn ipe_matrix(element: &Element) -> Option<[f64; 6]> {
    numbers(&element.attribute("matrix")?)?.try_into().ok()
}

/// Each operator comes after its numbers: `m` moves, `l` draws an edge, and `h` closes the line.
fn ipe_lines(element: &Element) -> Option<Vec<Line>> {
    let mut lines: Vec<Line> = Vec::new();
    let steps = element.text.trim_end().split_inclusive(['m', 'l', 'h']).filter(|_| element.name == "path");
    for step in steps {
        let (before, operator) = step.split_at_checked(step.len() - 1)?;
        match (&numbers(before)?[..], operator) {
            (&[x, y], "m") => lines.push(vec![[x, y]]),
            (&[x, y], "l") => lines.last_mut()?.push([x, y]),
            ([], "h") => close(lines.last_mut()?),
            _ => return None,
        }
    }
    Some(lines)
}

/// A point has x and y first, and perhaps a time and a pressure. Strokes that are written as differences are not read.
fn ink_lines(element: &Element) -> Option<Vec<Line>> {
    let point = |text: &str| {
        Some([0, 1].map(|axis| text.split_whitespace().nth(axis)?.parse().ok())).and_then(|[x, y]| Some([x?, y?]))
    };
    let points = element.text.split(',').filter(|text| !text.trim().is_empty()).map(point);
    if element.name == "trace" { Some(vec![points.collect::<Option<_>>()?]) } else { Some(Vec::new()) }
}

struct Drawn {
    line: Line,
    name: String,
    /// In the file.
    number: usize,
    /// Of the outermost element whose matrix has been applied.
    depth: usize,
}

pub fn read(text: &str, dialect: &Dialect, collector: &mut Collector) -> Parsed<()> {
    let (mut drawn, mut points) = (Vec::<Drawn>::new(), 0);
    each_element(text, collector, &mut |_, element, collector| {
        let lines = (dialect.lines)(element).unwrap_or_else(|| {
            collector.notices.at_line("A shape that is not a plain list of points is skipped", element.line);
            Vec::new()
        });
        for line in lines.into_iter().filter(|line| line.len() > 1) {
            points += line.len();
            let name = element.attribute("id").unwrap_or_default();
            drawn.push(Drawn { line, name, number: element.line, depth: element.depth + 1 });
        }
        check_point_count(points).and(check_curve_count(drawn.len()))?;
        // An element ends after all that is in it, so its lines are the last ones.
        let outside = drawn.iter().rposition(|own| own.depth <= element.depth).map_or(0, |last| last + 1);
        if DEFINITIONS.contains(&element.name.as_str()) {
            drawn.truncate(outside);
        }
        let matrix = (dialect.matrix)(element);
        for own in &mut drawn[outside..] {
            own.depth = element.depth;
            if let Some([a, b, c, d, e, f]) = matrix {
                own.line.iter_mut().for_each(|at| *at = [a * at[0] + c * at[1] + e, b * at[0] + d * at[1] + f]);
            }
        }
        Ok(())
    })?;
    if drawn.is_empty() {
        let problem = "the drawing has no line that is a plain list of points";
        return Err(ReadError::Invalid(format!(
            "{problem}: make its curves polylines, or save the rows of points as CSV"
        )));
    }
    if dialect.runs_down {
        collector.notices.add("The drawing’s y runs down, so it is negated to keep the picture upright");
        drawn.iter_mut().flat_map(|own| &mut own.line).for_each(|at| at[1] = 0.0 - at[1]);
    }
    collector.declared_geographic = Some(false);
    drawn.iter().try_for_each(|own| collector.add_line(&own.name, &own.line, "line", own.number))
}
