//! Projects the solid part of the diagram to flat shapes, for figures that are true vectors.

use super::solid::{Layer, Patch, Solid};
use crate::explorer::drawing::figure::Figure;
use crate::explorer::drawing::palette::Palette;
use crate::explorer::drawing::paths::{chains, discs, polygon, polygons};
use crate::explorer::drawing::shape::Pen;
use crate::explorer::model::area::FloorPixels;
use crate::explorer::model::document::Document;
use crate::explorer::model::free_space::{CORNERS, region};
use crate::explorer::model::projector::Projector;
use kurbo::Point;

/// TeX holds a whole path in memory, and takes time that grows with its square.
const LONGEST_PATH: usize = 250;

pub fn draw(figure: &mut Figure, solid: &Solid, document: &Document) {
    let projector = &solid.projector;
    for &(height, opacity) in &solid.floor.sheets {
        if solid.floor.is_shaded {
            shaded_sheet(figure, solid, document, height, opacity);
        } else {
            plain_sheet(figure, solid, height, opacity);
        }
    }
    for layer in &solid.layers {
        match layer {
            Layer::Patches(patches) => {
                let is_plain = |patch: &Patch| patch.free == patch.blocked;
                for alike in patches.chunk_by(|a, b| is_plain(a) && is_plain(b) && a.free == b.free) {
                    if !is_plain(&alike[0]) {
                        patch(figure, projector, &alike[0], solid.radius);
                        continue;
                    }
                    // In one path, neighbours have no seam between them.
                    for some in alike.chunks(LONGEST_PATH) {
                        let corners = some.iter().map(|patch| patch.corners.map(|corner| projector.project(corner)));
                        figure.fill(polygons(corners), alike[0].free);
                    }
                }
            }
            Layer::Lines(lines) => {
                let runs = lines.chunk_by(|a, b| (a.colour, a.width) == (b.colour, b.width));
                for alike in runs.flat_map(|run| run.chunks(2 * LONGEST_PATH)) {
                    let (colour, width) = (alike[0].colour, alike[0].width);
                    let (dots, strokes): (Vec<_>, Vec<_>) =
                        alike.iter().map(|line| line.ends.map(|end| projector.project(end))).partition(|[a, b]| a == b);
                    figure.stroke(chains(&strokes, figure.bounds()), Pen::new(colour, width));
                    figure.fill(discs(dots.into_iter().map(|[at, _]| at), width * figure.scale / 2.0), colour);
                }
            }
        }
    }
}

fn plain_sheet(figure: &mut Figure, Solid { projector, floor, radius, .. }: &Solid, height: f64, opacity: f64) {
    let [n, m] = floor.samples.each_ref().map(|samples| (samples.len() - 1) as f64);
    let at = |fractions| projector.project(floor.spot(fractions, height));
    figure.fill(polygon(CORNERS.map(at)), figure.palette.blocked.faded(opacity));
    let free = region(&floor.samples, *radius);
    let parts = free.iter().map(|part| part.iter().map(|corner| at([corner.x / n, corner.y / m])));
    figure.fill(polygons(parts), floor.free.faded(opacity));
}

/// The shading in a few steps, each the area within some multiple of ε.
fn shaded_sheet(
    figure: &mut Figure,
    Solid { projector, floor, .. }: &Solid,
    document: &Document,
    height: f64,
    opacity: f64,
) {
    const STEPS: i32 = 6;
    const MOST_FACETS: usize = 1_000;
    let palette = figure.palette;
    let corners = CORNERS.map(|corner| projector.project(floor.spot(corner, height)));
    figure.fill(polygon(corners), palette.too_far(Palette::FURTHEST_SHADE).faded(opacity));
    let ratio = Palette::FURTHEST_SHADE.powf(1.0 / f64::from(STEPS + 1));
    for multiple in (1..=STEPS).rev().map(|step| ratio.powi(step)).filter(|_| opacity > 0.5) {
        let within =
            FloorPixels::new(document.curves(), multiple * document.epsilon, &floor.viewport, MOST_FACETS).free;
        let facets = within.facets.iter().map(|facet| facet.iter().map(|at| projector.project([at.x, at.y, height])));
        figure.fill(polygons(facets), palette.too_far(multiple / ratio));
    }
}

fn patch(figure: &mut Figure, projector: &Projector, patch: &Patch, radius: f64) {
    let corners = patch.corners.map(|corner| projector.project(corner));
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
