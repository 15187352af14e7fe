//! The picture of where a vertex may go. It keeps the diagram's colours: white is fine, orange takes a drop, grey is no.

use super::region::Region;
use crate::explorer::Explorer;
use crate::explorer::drawing::figure::{Figure, around};
use crate::explorer::drawing::palette::{Colour, Palette};
use crate::explorer::drawing::paths::{polygon, polygons};
use crate::explorer::drawing::shape::{Pen, Text};
use crate::explorer::model::frame::Mapping;
use crate::explorer::model::free_space::Polygon;
use crate::explorer::words::names::count;
use kurbo::{BezPath, Point, Rect, Shape, Vec2};
use ordered_float::OrderedFloat;

fn outline(zone: &[Polygon], mapping: Mapping) -> BezPath {
    polygons(zone.iter().map(|outline| outline.iter().map(|&at| mapping.flat_to_screen(at))))
}

/// The separate parts of a zone, the largest last. A hole is wound the other way.
fn islands(zone: &[Polygon], mapping: Mapping) -> Vec<BezPath> {
    let mut parts: Vec<BezPath> = zone.chunks(1).map(|part| outline(part, mapping)).collect();
    parts.sort_by_cached_key(|part| OrderedFloat(part.area().abs()));
    let outward = parts.last().map_or(1.0, |largest| largest.area().signum());
    parts.retain(|part| part.area() * outward > 400.0);
    parts
}

/// From the paper, for the cheapest zone, to the colour of the rest of the plane.
fn tint(palette: &Palette, region: &Region, rank: usize) -> Colour {
    match rank == region.zones.len() {
        true if region.elsewhere.is_none() => palette.blocked,
        _ => palette.paper.mixed(palette.ramp, 0.5 * rank as f64 / region.zones.len().max(1) as f64),
    }
}

impl Explorer {
    /// Under the curves.
    pub(in crate::explorer) fn shade_region(&self, figure: &mut Figure, mapping: Mapping) {
        let Some((region, is_current)) = self.region() else { return };
        let (palette, area) = (figure.palette, region.area);
        let shade = |colour: Colour| if is_current { colour } else { colour.mixed(palette.paper, 0.55) };
        let corners = [(area.x0, area.y0), (area.x1, area.y0), (area.x1, area.y1), (area.x0, area.y1)];
        figure.fill(
            polygon(corners.map(|corner| mapping.flat_to_screen(corner.into()))),
            shade(tint(palette, region, region.zones.len())),
        );
        for (rank, (_, zone)) in region.zones.iter().enumerate().rev() {
            let path = outline(zone, mapping);
            // A soft rim outside, as on a map's coast.
            for width in [15.0, 8.0] {
                figure.stroke(path.clone(), Pen::new(palette.ink.faded(0.04), width));
            }
            figure.outlined(path, shade(tint(palette, region, rank)), Pen::new(shade(palette.soft), 1.2));
        }
    }

    /// Says in each zone what it means.
    pub(in crate::explorer) fn name_region(&self, figure: &mut Figure, mapping: Mapping) {
        let Some((region, true)) = self.region() else { return };
        let (name, ink) = (self.document.vertex_of(region.vertex.track, region.vertex.index), figure.palette.ink);
        let price = |cost: usize| match cost {
            _ if self.document.rules().counts_shortcuts => count(cost, "shortcut", "shortcuts"),
            0 => "no drop".into(),
            _ => count(cost, "drop", "drops") + " in all",
        };
        let paths: Vec<BezPath> = region.zones.iter().map(|(_, zone)| outline(zone, mapping)).collect();
        for rank in 0..=paths.len() {
            let words = match (region.zones.get(rank), region.elsewhere) {
                (Some(&(cost, _)), _) if rank == 0 => format!("{name} is safe here: {}", price(cost)),
                (Some(&(cost, _)), _) => format!("here: {}", price(cost)),
                (None, Some(cost)) if paths.is_empty() => format!("anywhere in view: {}", price(cost)),
                (None, Some(cost)) => format!("out here it is an outlier: {}", price(cost)),
                (None, None) if paths.is_empty() => "anywhere in view, the answer is no".into(),
                (None, None) => "out here the answer is no".into(),
            };
            let text = Text::new(words, ink, 13.0).bold();
            let rank_at = |at: Point| paths.iter().position(|path| path.contains(at)).unwrap_or(paths.len());
            let mut islands = region.zones.get(rank).map_or(Vec::new(), |(_, zone)| islands(zone, mapping));
            let main = islands.pop();
            for island in islands {
                write_within(figure, &Text::new("here too", ink, 13.0), |at| {
                    island.contains(at) && rank_at(at) == rank
                });
            }
            let is_within = |at: Point| main.as_ref().is_none_or(|main| main.contains(at)) && rank_at(at) == rank;
            if !write_within(figure, &text, is_within)
                && let Some(bounds) = main.as_ref().or(paths.get(rank)).map(Shape::bounding_box)
            {
                let directions = around(Vec2::new(0.0, -1.0));
                let top = paths[rank]
                    .segments()
                    .map(|segment| segment.bounding_box().center())
                    .min_by(|a, b| a.y.total_cmp(&b.y));
                // A small pane may have room for no more than a word.
                if !figure.label(text, top.unwrap_or(bounds.center()), 3.0, directions) && rank == 0 {
                    let word = Text::new("safe", ink, 13.0).bold();
                    if !write_within(figure, &word, is_within) {
                        figure.label(word, Point::new(bounds.center().x, bounds.y1), 2.0, around(Vec2::new(0.0, 1.0)));
                    }
                }
            }
        }
    }
}

/// At the first free place from the top left where all of the text is inside. Tells whether there was one.
fn write_within(figure: &mut Figure, text: &Text, is_inside: impl Fn(Point) -> bool) -> bool {
    const STEP: f64 = 14.0;
    let (size, bounds) = (figure.text_size(text), figure.bounds().inflate(-8.0, -36.0));
    let rows = (0..(bounds.height() / STEP) as usize).map(|row| bounds.y0 + STEP * row as f64);
    let across = || {
        (0..(bounds.width() / STEP / 2.0) as usize)
            .map(|column| bounds.x0 + 2.0 * STEP * column as f64 + size.width / 2.0)
    };
    let fits = |&at: &Point| {
        let area = Rect::from_center_size(at, size).inflate(3.0, 3.0);
        is_inside(at)
            && [area.x0, at.x, area.x1].iter().all(|&x| [area.y0, area.y1].iter().all(|&y| is_inside(Point::new(x, y))))
    };
    rows.flat_map(|y| across().map(move |x| Point::new(x, y))).filter(fits).any(|at| figure.write_if_clear(text, at))
}
