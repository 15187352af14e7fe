//! The diagram as shapes in space. Layers are painted in order with no depth test, so the route is never hidden, and
//! a vector figure looks just like the screen.

use super::SMALLEST_REACHED_CELL;
use super::parts::{Parts, Weight};
use crate::diagram::Place;
use crate::explorer::Explorer;
use crate::explorer::drawing::palette::{Colour, Palette};
use crate::explorer::drawing::paths::thinned;
use crate::explorer::model::camera::{Projector, Spot};
use crate::explorer::model::document::point;
use crate::explorer::model::free_space::{CORNERS, Gaps, Gauge};
use crate::explorer::model::walk::{Walk, spot};
use crate::solver::{Rules, Side};
use crate::sorting::sort_by;
use kurbo::Vec2;

/// The classical diagram, or as much of it as is in view.
#[derive(PartialEq)]
pub struct Floor {
    /// The first and last vertex of X and of Y.
    pub window: [[usize; 2]; 2],
    /// Both curves at even steps across the window, in the unit of [`Solid::radius`].
    pub samples: [Vec<Vec2>; 2],
    pub free: Colour,
}

impl Floor {
    /// The widest texture that WebGL2 guarantees.
    pub const MOST_SAMPLES: usize = 2048;

    /// The spot at fractions of the window.
    pub fn spot(&self, fractions: [f64; 2]) -> Spot {
        let [i, j] = [0, 1].map(|side| {
            self.window[side][0] as f64 + fractions[side] * (self.window[side][1] - self.window[side][0]) as f64
        });
        [i, j, 0.0]
    }
}

/// A lifted cell with its free region. Corners are in the order of [`CORNERS`].
#[derive(PartialEq)]
pub struct Patch {
    pub corners: [Spot; 4],
    pub gaps: Gaps,
    pub blocked: [Colour; 4],
    pub free: Colour,
}

/// With round ends, so a line of no length is a dot. The width is in CSS pixels.
#[derive(Clone, Copy, PartialEq)]
pub struct Segment {
    pub ends: [Spot; 2],
    pub colour: Colour,
    pub width: f64,
}

#[derive(PartialEq)]
pub enum Layer {
    Patches(Vec<Patch>),
    Lines(Vec<Segment>),
}

#[derive(PartialEq)]
pub struct Solid {
    pub projector: Projector,
    pub palette: &'static Palette,
    /// Multiplies every width.
    pub scale: f64,
    /// ε, in the unit of the gaps.
    pub radius: f64,
    pub floor: Floor,
    pub layers: [Layer; 5],
}

struct Modeller<'a> {
    explorer: &'a Explorer,
    parts: &'a Parts,
    palette: &'static Palette,
    rules: Rules,
    gauge: Gauge,
    /// 1 for large cells, and less for small ones, so that lines do not bury them.
    fineness: f64,
}

impl Solid {
    pub fn of(explorer: &Explorer, parts: &Parts) -> Self {
        let (document, projector, palette) = (explorer.shown(), parts.projector, explorer.palette());
        let gauge = Gauge::new(document.curves(), document.epsilon);
        let fineness = (projector.cell_size() / 40.0).sqrt().clamp(0.4, 1.0);
        let modeller = Modeller { explorer, parts, palette, rules: document.rules(), gauge, fineness };
        let window = projector.window([0.0; 2]);
        // Between its grid points, a discrete diagram's floor means nothing.
        let has_dots = modeller.rules.discrete && projector.cell_size() >= SMALLEST_REACHED_CELL;
        let floor = Floor {
            window,
            samples: gauge.samples(document.curves(), window, Floor::MOST_SAMPLES),
            free: if has_dots { palette.blocked } else { palette.free },
        };
        let walk = explorer.shown_walk();
        let walk = walk.filter(|_| {
            !explorer.is_stepping() || explorer.recording().is_some_and(|steps| explorer.step_number() == steps.count)
        });

        let (mut ground, mut top) = (modeller.grid(&floor), modeller.outlines(Weight::Bold));
        if has_dots {
            ground.extend(modeller.free_points(window));
        }
        let mut faint =
            [Weight::Unreached, Weight::Faint, Weight::Plain].map(|weight| modeller.outlines(weight)).concat();
        faint.extend(modeller.reachable(Weight::Faint));
        top.extend([Weight::Plain, Weight::Bold].map(|weight| modeller.reachable(weight)).concat());
        if let Some(walk) = walk {
            modeller.route(walk, &mut ground, &mut top);
        }
        let layers = [
            Layer::Lines(ground),
            modeller.patches(|weight| weight < Weight::Bold),
            Layer::Lines(faint),
            modeller.patches(|weight| weight == Weight::Bold),
            Layer::Lines(top),
        ];
        Self { projector, palette, scale: explorer.type_scale(), radius: gauge.radius, floor, layers }
    }
}

impl Modeller<'_> {
    fn grid(&self, floor: &Floor) -> Vec<Segment> {
        let (projector, colour) = (&self.parts.projector, self.palette.cell_line);
        let mut lines = Vec::new();
        for side in Side::BOTH {
            let [[first, last], across] = side.first(floor.window);
            let shows_cells = projector.cell_size() >= 7.0 && last - first < Floor::MOST_SAMPLES;
            let borders = [0, projector.extent[side as usize] as usize]
                .into_iter()
                .filter(|index| (first..=last).contains(index));
            let inner = (first..=last)
                .take_while(|_| shows_cells)
                .map(|index| (index, colour.faded(0.55 * self.fineness), 1.0));
            // A border runs along the other curve, and is its axis.
            let axis = self.palette.tracks[self.explorer.shown().track_index(side.other())];
            lines.extend(inner.chain(borders.map(|index| (index, axis, 1.6))).map(|(index, colour, width)| {
                let ends = across.map(|other| side.first([index as f64, other as f64])).map(|[i, j]| [i, j, 0.0]);
                Segment { ends, colour, width }
            }));
        }
        lines
    }

    fn free_points(&self, [[left, right], [bottom, top]]: [[usize; 2]; 2]) -> impl Iterator<Item = Segment> {
        let (document, most) = (self.explorer.shown(), 300);
        let pairs = (left..=right).take(most).flat_map(move |i| (bottom..=top).take(most).map(move |j| (i, j)));
        let free = pairs.filter(|&(i, j)| {
            point(document.curve(Side::X)[i]).distance(point(document.curve(Side::Y)[j]))
                <= document.epsilon * (1.0 + 1e-12)
        });
        free.flat_map(|(i, j)| {
            [(self.palette.cell_line, 17.0), (self.palette.free, 15.0)].map(|(colour, width)| Segment {
                ends: [[i as f64, j as f64, 0.0]; 2],
                colour,
                width: width * self.fineness.powi(2),
            })
        })
    }

    fn corners(&self, cell: Place) -> [Spot; 4] {
        CORNERS.map(|corner| spot(cell, self.rules, corner))
    }

    /// Many faint things together would be as strong as a bold one.
    fn crowding(&self) -> f64 {
        (60.0 / self.parts.cells.len().max(1) as f64).powf(0.3).min(1.0)
    }

    fn patches(&self, wanted: impl Fn(Weight) -> bool) -> Layer {
        let (projector, is_every) =
            (&self.parts.projector, self.parts.cells.iter().any(|cell| cell.1 == Weight::Unreached));
        let patch = |&(cell, weight): &(Place, Weight)| {
            let (blocked, free) = match weight {
                Weight::Bold => (0.94, 0.96),
                Weight::Plain => (0.16 * self.crowding(), 0.3 * self.crowding()),
                Weight::Faint | Weight::Unreached if is_every || self.explorer.only_height().is_some() => {
                    (0.13 * self.crowding(), 0.35 * self.crowding())
                }
                Weight::Faint | Weight::Unreached => return None,
            };
            let corners = self.corners(cell);
            // Gold means lifted, so a cell of the floor stays as the floor shows it.
            if corners[2][2] == 0.0 {
                return None;
            }
            let tint = |corner: Spot| {
                self.palette.ramp[0]
                    .mixed(self.palette.ramp[1], corner[2] / projector.extent[2].max(1.0))
                    .faded(blocked)
            };
            Some(Patch {
                corners,
                gaps: self.gauge.cell(self.explorer.shown().curves(), cell),
                blocked: corners.map(tint),
                free: self.palette.free.faded(free),
            })
        };
        let mut patches: Vec<Patch> = self.parts.cells.iter().filter(|cell| wanted(cell.1)).filter_map(patch).collect();
        let nearness = |patch: &Patch| projector.nearness(patch.corners[0]) + projector.nearness(patch.corners[2]);
        sort_by(&mut patches, |a, b| nearness(a).total_cmp(&nearness(b)));
        Layer::Patches(patches)
    }

    fn outlines(&self, weight: Weight) -> Vec<Segment> {
        let (colour, width) = match weight {
            Weight::Bold => (self.palette.ink.faded(0.75 * self.fineness), 1.2 * self.fineness),
            Weight::Plain => (self.palette.soft.faded(0.45 * self.crowding()), 1.0),
            Weight::Faint => (self.palette.soft.faded(0.26 * self.crowding()), 1.0),
            Weight::Unreached => (self.palette.soft.faded(0.14 * self.crowding()), 1.0),
        };
        let cells = self.parts.cells.iter().filter(|cell| cell.1 == weight);
        let mut sides: Vec<Place> = cells
            .flat_map(|&(cell, _)| Side::BOTH.map(|side| [cell.entry(side), cell.exit(side, self.rules)]))
            .flatten()
            .collect();
        sides.sort_unstable();
        sides.dedup();
        sides
            .into_iter()
            .map(|side| Segment { ends: [0.0, 1.0].map(|t| spot(side, self.rules, [t; 2])), colour, width })
            .collect()
    }

    /// The red intervals, and for the discrete variants the red points.
    fn reachable(&self, weight: Weight) -> Vec<Segment> {
        let (alpha, width) = match weight {
            Weight::Bold => (1.0, 4.2),
            Weight::Plain => (0.8, 2.0),
            Weight::Faint | Weight::Unreached => (0.5 * self.crowding(), 1.4),
        };
        let colour = self.palette.reachable.faded(alpha);
        let intervals =
            self.parts.intervals.iter().filter(|part| part.1 == weight).map(|(interval, _)| (interval, width));
        let points = self
            .parts
            .points
            .iter()
            .filter(|part| part.2 == weight && self.rules.discrete)
            .map(|(point, ..)| (point, 5.0 + 1.8 * width));
        let line = |(reached, width): (&crate::diagram::Reached, f64)| Segment {
            ends: [reached.from, reached.to].map(|t| spot(reached.place, self.rules, [t; 2])),
            colour,
            width: width * self.fineness,
        };
        intervals.chain(points).map(line).collect()
    }

    /// The blue line, and the shadow and drop lines by which its height can be judged.
    fn route(&self, walk: &Walk, ground: &mut Vec<Segment>, top: &mut Vec<Segment>) {
        let projector = &self.parts.projector;
        let [[left, right], [bottom, upper]] = projector.window([0.0, projector.extent[2]]);
        let first = walk
            .stops
            .partition_point(|stop| stop.spot[0] < left as f64 || stop.spot[1] < bottom as f64)
            .saturating_sub(1);
        let last = walk
            .stops
            .partition_point(|stop| stop.spot[0] <= right as f64 && stop.spot[1] <= upper as f64)
            .min(walk.stops.len() - 1);
        let in_view = walk.stops[first.min(last)..=last].iter().map(|stop| stop.spot);
        let spots: Vec<Spot> = thinned(in_view, 1.5, |&spot| projector.project(spot)).collect();
        let below = |[i, j, _]: Spot| [i, j, 0.0];
        let shadow = self.palette.route.mixed(self.palette.blocked, 0.62);
        for pair in spots.windows(2) {
            ground.push(Segment { ends: [below(pair[0]), below(pair[1])], colour: shadow, width: 2.0 });
            top.push(Segment {
                ends: [pair[0], pair[1]],
                colour: self.palette.route,
                width: 1.4 + 1.8 * self.fineness,
            });
        }
        let lifted =
            thinned(spots.into_iter().filter(|spot| spot[2] > 0.0), 22.0, |&spot| projector.project(below(spot)));
        ground.extend(lifted.map(|spot| Segment { ends: [spot, below(spot)], colour: shadow, width: 1.0 }));
    }
}
