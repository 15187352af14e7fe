//! Makes the shapes of the diagram from its parts.

use super::parts::{Parts, Weight};
use super::solid::{Layer, Patch, Segment, Solid};
use crate::diagram::Place;
use crate::explorer::Explorer;
use crate::explorer::drawing::palette::Palette;
use crate::explorer::model::free_space::{CORNERS, Gauge, Polygon, reachable_parts};
use crate::explorer::model::lesson::StepId;
use crate::explorer::model::walk::spot;
use crate::solver::{Rules, Side};
use std::collections::BTreeSet;

pub(super) struct Modeller<'a> {
    pub explorer: &'a Explorer,
    pub parts: &'a Parts,
    pub palette: &'static Palette,
    pub rules: Rules,
    pub gauge: Gauge,
    /// 1 for large cells, and less for small ones, so that lines do not bury them.
    pub fineness: f64,
}

impl Solid {
    pub fn of(explorer: &Explorer, parts: &Parts, palette: &'static Palette) -> Self {
        let (document, projector) = (explorer.shown(), parts.projector.clone());
        let gauge = Gauge::new(document.curves(), document.epsilon);
        let fineness = (projector.cell_size() / 40.0).sqrt().clamp(0.4, 1.0);
        let modeller = Modeller { explorer, parts, palette, rules: document.rules(), gauge, fineness };
        let floor = modeller.floor();

        let mut ground = modeller.ground(&floor);
        let is_on_floor = |place: Place| place.far_corner(modeller.rules).h == 0 && parts.areas.is_none();
        ground.extend(modeller.red(is_on_floor, Weight::Plain));
        let mut beside = [Weight::Faint, Weight::Plain].map(|weight| modeller.outlines(weight)).concat();
        beside.extend(modeller.red(|_| true, Weight::Faint));
        beside.extend(modeller.red(|place| !is_on_floor(place), Weight::Plain));
        let mut top = modeller.outlines(Weight::Bold);
        top.extend(modeller.red(|_| true, Weight::Bold));
        modeller.route(&mut ground, &mut top);
        // The curtain comes before the white, which has to stay white.
        let mut layers = vec![modeller.curtain()];
        layers.extend(modeller.free_space(&floor));
        layers.extend(modeller.shadows());
        layers.extend([modeller.reached_on_floor(), Layer::Lines(ground), modeller.gaps_in_floor()]);
        layers.extend(modeller.areas());
        layers.extend([
            modeller.patches(|weight| weight < Weight::Bold),
            Layer::Lines(beside),
            modeller.patches(|weight| weight == Weight::Bold),
            Layer::Lines(top),
        ]);
        Self { projector, palette, scale: explorer.type_scale(), radius: gauge.radius, floor, layers }
    }
}

impl Modeller<'_> {
    /// Many faint things together would be as strong as a bold one.
    fn crowding(&self) -> f64 {
        (60.0 / self.parts.cells.len().max(1) as f64).powf(0.4).min(1.0)
    }

    /// The floor, or the one level that is shown, has its own cells already.
    fn is_on_a_sheet(&self, cell: Place) -> bool {
        let is_on_ground = cell.h as f64 == self.parts.projector.ground;
        cell.far_corner(self.rules).h == cell.h && (is_on_ground || self.explorer.only_height().is_some())
    }

    /// An area stands for the route's cells.
    pub fn painted_cells(&self) -> impl Iterator<Item = (Place, Weight)> {
        self.parts.cells.iter().copied().filter(|cell| self.parts.areas.is_none() || cell.1 < Weight::Bold)
    }

    fn patches(&self, wanted: impl Fn(Weight) -> bool) -> Layer {
        let (projector, palette) = (&self.parts.projector, self.palette);
        let mut cells: Vec<_> =
            self.painted_cells().filter(|cell| wanted(cell.1) && !self.is_on_a_sheet(cell.0)).collect();
        let nearness = |cell: Place| projector.nearness(spot(cell, self.rules, [0.5; 2]));
        cells.sort_by(|a, b| a.0.h.cmp(&b.0.h).then(nearness(a.0).total_cmp(&nearness(b.0))));
        let patch = |&(cell, weight): &(Place, Weight)| {
            let (blocked_alpha, free_alpha) = match weight {
                Weight::Bold => (0.86, 1.0),
                Weight::Plain => (0.16, 0.8),
                Weight::Faint => (0.2 * self.crowding(), 0.5 * self.crowding()),
            };
            let rises = Side::BOTH.map(|side| cell.ends(side)).map(|[from, to]| self.rules.lift(from, to) > 0);
            let free = if rises == [false; 2] { palette.free } else { palette.ramp };
            let patch = Patch {
                corners: CORNERS.map(|corner| spot(cell, self.rules, corner)),
                gaps: self.gauge.cell(self.explorer.shown().curves(), cell),
                blocked: palette.raised(rises).faded(blocked_alpha),
                free: free.faded(free_alpha),
            };
            let is_tinted = weight == Weight::Bold && rises == [false; 2];
            std::iter::once(patch).chain(if is_tinted { self.reached_within(cell) } else { Vec::new() })
        };
        Layer::Patches(cells.iter().flat_map(patch).collect())
    }

    /// The part of a level cell that its red sides lead to, in pale red. Red lines alone look like walls. The built-in lesson
    /// and the algorithm's steps are about the intervals, and do without it.
    fn reached_within(&self, cell: Place) -> Vec<Patch> {
        let (explorer, intervals) = (self.explorer, &self.parts.intervals);
        if self.parts.areas.is_some()
            || explorer.is_stepping()
            || matches!(explorer.view.lesson, Some(StepId::BuiltIn(_)))
        {
            return Vec::new();
        }
        let starts = Side::BOTH.map(|side| {
            let index = intervals.binary_search_by_key(&cell.entry(side), |(interval, _)| interval.place).ok()?;
            Some(intervals[index].0.from)
        });
        let free = self.gauge.cell(explorer.shown().curves(), cell).free_region(self.gauge.radius, 48);
        let lifted = |part: &Polygon| Vec::from_iter(part.iter().map(|at| spot(cell, self.rules, [at.x, at.y])));
        let parts = reachable_parts(&free, starts);
        parts.iter().flat_map(|part| Patch::plain(&lifted(part), self.palette.reached())).collect()
    }

    fn reached_on_floor(&self) -> Layer {
        let [n, m] = self.explorer.shown().counts();
        let entered = self.parts.intervals.iter().map(|(interval, _)| interval.place);
        let ordinary = entered.filter(|side| side.a + side.b == side.i + side.j + 1);
        let cells = ordinary.map(|side| Place { a: side.i + 1, b: side.j + 1, ..side });
        let cells: BTreeSet<Place> =
            cells.filter(|&cell| cell.a < n && cell.b < m && self.is_on_a_sheet(cell)).collect();
        Layer::Patches(cells.into_iter().flat_map(|cell| self.reached_within(cell)).collect())
    }

    fn outlines(&self, weight: Weight) -> Vec<Segment> {
        let (colour, width) = match weight {
            Weight::Bold => (self.palette.soft.faded(0.6 * self.fineness), self.fineness),
            Weight::Plain => (self.palette.soft.faded(0.4), 1.0),
            Weight::Faint => (self.palette.soft.faded(0.45 * self.crowding()), 1.0),
        };
        let is_outlined =
            |cell: Place| !self.is_on_a_sheet(cell) || (weight == Weight::Bold && self.explorer.is_stepping());
        let cells = self.painted_cells().filter(|cell| cell.1 == weight && is_outlined(cell.0));
        let mut sides: Vec<Place> = cells
            .flat_map(|(cell, _)| Side::BOTH.map(|side| [cell.entry(side), cell.exit(side, self.rules)]))
            .flatten()
            .collect();
        sides.sort_unstable();
        sides.dedup();
        let line = |side| Segment { ends: [0.0, 1.0].map(|t| spot(side, self.rules, [t; 2])), colour, width };
        sides.into_iter().map(line).collect()
    }

    /// The red intervals, and for the discrete variants the red points.
    fn red(&self, wanted: impl Fn(Place) -> bool, weight: Weight) -> Vec<Segment> {
        let (alpha, width) = match (weight, &self.parts.areas) {
            (Weight::Faint, _) => (0.5 * self.crowding(), 1.4),
            (_, Some(areas)) => (areas.closeness.max(0.1), 0.8 + 1.6 * areas.closeness),
            (Weight::Plain, None) if self.explorer.is_stepping() => (1.0, 2.4),
            (Weight::Plain | Weight::Bold, None) => (1.0, 3.8),
        };
        let (parts, width) =
            if self.rules.discrete { (&self.parts.points, 5.0 + 1.8 * width) } else { (&self.parts.intervals, width) };
        let shown = parts.iter().filter(|part| part.1 == weight && wanted(part.0.place));
        shown
            .map(|(reached, _)| Segment {
                ends: [reached.from, reached.to].map(|t| spot(reached.place, self.rules, [t; 2])),
                colour: self.palette.reachable.faded(alpha),
                width: width * self.fineness,
            })
            .collect()
    }
}
