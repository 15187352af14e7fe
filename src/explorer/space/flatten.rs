//! Projects the solid part of the diagram to flat shapes, for figures that are true vectors.

use super::solid::{Floor, Layer, Patch, Solid};
use crate::explorer::drawing::figure::Figure;
use crate::explorer::drawing::paths::{discs, polygon, polygons, segments};
use crate::explorer::drawing::shape::Pen;
use crate::explorer::model::camera::Projector;
use crate::explorer::model::free_space::{CORNERS, region};
use kurbo::Point;

pub fn draw(figure: &mut Figure, solid: &Solid) {
    let projector = &solid.projector;
    floor(figure, projector, &solid.floor, solid.radius);
    for layer in &solid.layers {
        match layer {
            Layer::Patches(patches) => patches.iter().for_each(|each| patch(figure, projector, each, solid.radius)),
            Layer::Lines(lines) => {
                for alike in lines.chunk_by(|a, b| (a.colour, a.width) == (b.colour, b.width)) {
                    let (colour, width) = (alike[0].colour, alike[0].width);
                    let (dots, strokes): (Vec<_>, Vec<_>) =
                        alike.iter().map(|line| line.ends.map(|end| projector.project(end))).partition(|[a, b]| a == b);
                    figure.stroke(segments(strokes, figure.bounds()), Pen::new(colour, width));
                    figure.fill(discs(dots.into_iter().map(|[at, _]| at), width * figure.scale / 2.0), colour);
                }
            }
        }
    }
}

fn floor(figure: &mut Figure, projector: &Projector, floor: &Floor, radius: f64) {
    let [n, m] = floor.samples.each_ref().map(|samples| (samples.len() - 1) as f64);
    let free = region(&floor.samples, radius);
    for (height, opacity) in floor.sheets() {
        let at = |fractions| projector.project(floor.spot(fractions, height));
        figure.fill(polygon(CORNERS.map(at)), figure.palette.blocked.faded(opacity));
        let parts = free.iter().map(|part| part.iter().map(|corner| at([corner.x / n, corner.y / m])));
        figure.fill(polygons(parts), floor.free.faded(opacity));
    }
}

fn patch(figure: &mut Figure, projector: &Projector, patch: &Patch, radius: f64) {
    let corners = patch.corners.map(|corner| projector.project(corner));
    if patch.free == patch.blocked {
        return figure.fill(polygon(corners), patch.free);
    }
    let at = |fractions: Point| {
        corners[0] + (corners[1] - corners[0]) * fractions.x + (corners[3] - corners[0]) * fractions.y
    };
    let free: Vec<Point> = patch
        .gaps
        .free_region(radius, if projector.cell_size() > 20.0 { 128 } else { 24 })
        .into_iter()
        .map(at)
        .collect();
    // Wound the other way, the free region is a hole in the blocked one.
    figure.fill(polygons([corners.into(), free.iter().rev().copied().collect::<Vec<_>>()]), patch.blocked);
    figure.fill(polygon(free), patch.free);
}
