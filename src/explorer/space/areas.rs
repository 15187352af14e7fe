//! What is reachable on long curves, lifted to its heights: an area with a red edge, and close up its intervals.

use super::SMALLEST_REACHED_CELL;
use super::modeller::Modeller;
use super::solid::{Layer, Patch, Segment};
use crate::diagram::Reached;
use crate::explorer::model::area::{Reach, Terrace, middle};
use crate::explorer::model::camera::Spot;
use crate::explorer::model::projector::Projector;
use crate::explorer::model::terrain::Terrain;
use crate::solver::Side;
use kurbo::Point;

/// At cells of so many pixels, the intervals have taken the edge's place.
const LARGE_CELL: f64 = 56.0;
/// Intervals closer together than so many pixels would be a smear.
const NARROWEST_CELL: f64 = 7.0;
const MOST_INTERVALS: usize = 6_000;

/// A flat, convex piece of an area.
pub struct Facet {
    pub corners: Vec<Spot>,
    /// Whether it rises along X, and whether along Y.
    pub rises: [bool; 2],
}

pub struct Area {
    /// The lowest first.
    pub facets: Vec<Facet>,
    pub edge: Vec<[Spot; 2]>,
}

/// The areas in view.
pub struct Areas {
    pub main: Area,
    pub dead_ends: Vec<Area>,
    /// From 0, where cells are too small for intervals, to 1.
    pub closeness: f64,
}

impl Area {
    /// With one height, it is what lies on that level or arrives there.
    fn of(terrace: &Terrace, projector: &Projector, only_height: Option<usize>) -> Self {
        let relief = &terrace.relief;
        let is_shown = |positions| {
            let height = relief.height(positions);
            height > projector.ground - 1e-6 && only_height.is_none_or(|only| (height - 1e-6).ceil() == only as f64)
        };
        let outlined = terrace.outlined(&projector.viewport([projector.ground, projector.extent[2]]), is_shown);
        let lifted = |at: Point| [at.x, at.y, relief.height([at.x, at.y])];
        let facet = |corners: &Vec<Point>| Facet {
            corners: corners.iter().copied().map(lifted).collect(),
            rises: relief.rises(middle(corners)),
        };
        let mut facets: Vec<Facet> = outlined.facets.iter().map(facet).collect();
        let layer = |facet: &Facet| {
            let mean = facet.corners.iter().map(|corner| corner[2]).sum::<f64>() / facet.corners.len() as f64;
            ((mean + 1e-6) as usize, facet.rises)
        };
        facets.sort_by_cached_key(layer);
        let edge = outlined.outline.iter().map(|ends| ends.map(lifted)).collect();
        Self { facets, edge }
    }
}

impl Areas {
    pub fn of(reach: &Reach, projector: &Projector, only_height: Option<usize>) -> Self {
        let area = |terrace| Area::of(terrace, projector, only_height);
        let closeness = (projector.cell_size() - SMALLEST_REACHED_CELL) / (LARGE_CELL - SMALLEST_REACHED_CELL);
        Self {
            main: area(&reach.main),
            dead_ends: reach.dead_ends.iter().map(area).collect(),
            closeness: closeness.clamp(0.0, 1.0),
        }
    }
}

/// The exact intervals of the main area where cells have room for them, or for a discrete variant its points.
pub fn intervals(reach: &Reach, terrain: &Terrain, projector: &Projector, is_discrete: bool) -> Vec<Reached> {
    let window = projector.window([projector.ground, projector.extent[2]]);
    // By their numbers among the kept vertices.
    let roomy = [0, 1].map(|side| {
        let kept = &terrain.kept[side];
        let [first, last] = window[side].map(|vertex| kept.partition_point(|&other| other < vertex));
        let has_room = |&number: &usize| projector.width_at(side, kept[number] as f64) >= NARROWEST_CELL;
        (first.saturating_sub(1)..kept.len().min(last + 1)).filter(has_room).collect::<Vec<_>>()
    });
    let mut all = Vec::new();
    for side in Side::BOTH.into_iter().take(if is_discrete { 1 } else { 2 }) {
        let [lines, edges] = side.first([&roomy[0], &roomy[1]]);
        let last = terrain.kept[side.other() as usize].len() - 1;
        for (&line, &[from, to]) in
            lines.iter().flat_map(|line| std::iter::repeat(line).zip(reach.lines[side as usize].line(*line)))
        {
            let within = edges[edges.partition_point(|&edge| edge < from as usize)..].iter();
            for &edge in within.take_while(|&&edge| edge as f64 <= to).filter(|&&edge| is_discrete || edge < last) {
                let place = terrain.place(side.first([[line; 2], [edge, edge + usize::from(!is_discrete)]]));
                let [from, to] =
                    [from, to].map(|end| if is_discrete { 0.0 } else { (end - edge as f64).clamp(0.0, 1.0) });
                all.push(Reached { place, from, to, source: Some(place) });
            }
            if all.len() > MOST_INTERVALS {
                return Vec::new();
            }
        }
    }
    all
}

impl Modeller<'_> {
    /// A ramp may be as thin as a line, as at the bottleneck. So the route has an orange rim wherever it climbs.
    fn ramp_casings(&self) -> Vec<Segment> {
        let (ground, level) = (self.parts.projector.ground, self.explorer.only_height());
        let is_shown = |from: f64, to: f64| from >= ground && level.is_none_or(|level| to.ceil() == level as f64);
        let climbs = self
            .parts
            .route
            .windows(2)
            .filter(|pair| pair[1][2] > pair[0][2] + 1e-6 && is_shown(pair[0][2], pair[1][2]));
        climbs.map(|pair| Segment { ends: [pair[0], pair[1]], colour: self.palette.ramp, width: 11.0 }).collect()
    }

    /// Dead ends lie under the ramps that they stop short of, so they are painted first.
    pub fn areas(&self) -> Vec<Layer> {
        let Some(Areas { main, dead_ends, closeness }) = &self.parts.areas else { return Vec::new() };
        let palette = self.palette;
        let fill = |area: &Area| {
            let patches = |facet: &Facet| {
                let colour = match facet.rises {
                    [false, false] => palette.reached(),
                    _ => palette.ramp.faded(0.78),
                };
                Patch::plain(&facet.corners, colour)
            };
            area.facets.iter().flat_map(patches).collect::<Vec<_>>()
        };
        let edge = |area: &Area, strength: f64, width: f64| {
            let colour = palette.reached().mixed(palette.reachable, strength);
            area.edge.iter().map(|&ends| Segment { ends, colour, width }).collect::<Vec<_>>()
        };
        vec![
            Layer::Lines(self.ramp_casings()),
            Layer::Patches(dead_ends.iter().flat_map(fill).collect()),
            Layer::Lines(dead_ends.iter().flat_map(|area| edge(area, 0.8, 1.3)).collect()),
            Layer::Patches(fill(main)),
            Layer::Lines(edge(
                main,
                1.0 - 0.75 * closeness,
                if self.parts.projector.camera.is_close() { 1.8 } else { 2.2 },
            )),
        ]
    }
}
