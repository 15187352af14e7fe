//! Cutting a figure to a window. The shapes themselves are cut, since TeX cannot take a point that is far outside.

use crate::explorer::drawing::figure::Figure;
use crate::explorer::drawing::paths::{clip_to, line_within, polygons};
use crate::explorer::drawing::shape::Shape;
use kurbo::{BezPath, PathEl, Point, Rect};

const MARGIN: f64 = 4.0;

/// The part of a figure that has anything in it.
pub fn content(figure: &Figure) -> Rect {
    let visible = figure.shapes.iter().map(Shape::bounds).filter(|bounds| bounds.overlaps(figure.bounds()));
    let all = visible.reduce(|a, b| a.union(b)).unwrap_or(figure.bounds());
    all.inflate(MARGIN, MARGIN).intersect(figure.bounds())
}

pub fn crop(figure: &mut Figure, window: Rect) {
    let cut = |shape: Shape| match shape {
        _ if window.contains_rect(shape.bounds()) => Some(shape),
        _ if !window.overlaps(shape.bounds()) => None,
        Shape::Fill(path, colour) => {
            let mut outlines = lines_of(&path);
            outlines.iter_mut().for_each(|outline| clip_to(outline, window));
            outlines.retain(|outline| outline.len() > 2);
            (!outlines.is_empty()).then(|| Shape::Fill(polygons(outlines), colour))
        }
        Shape::Stroke(path, pen) => {
            let path: BezPath = lines_of(&path).into_iter().flat_map(|line| line_within(line, window)).collect();
            (!path.is_empty()).then_some(Shape::Stroke(path, pen))
        }
        Shape::Text(..) => Some(shape),
    };
    let shapes = std::mem::take(&mut figure.shapes).into_iter().filter_map(cut);
    figure.shapes = shapes.map(|shape| shape.placed(1.0, -window.origin().to_vec2())).collect();
    figure.size = window.size();
}

/// Each part of a path, with its arcs as short lines.
fn lines_of(path: &BezPath) -> Vec<Vec<Point>> {
    let mut lines: Vec<Vec<Point>> = Vec::new();
    kurbo::flatten(path, 0.05, |element| match (element, lines.last_mut()) {
        (PathEl::MoveTo(start), _) => lines.push(vec![start]),
        (element, Some(line)) => line.push(element.end_point().unwrap_or(line[0])),
        (_, None) => {}
    });
    lines
}
