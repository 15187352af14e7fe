//! The classical free space diagrams of the curves as given and as kept.

use crate::diagram::{Event, trace};
use crate::error::Error;
use crate::explorer::Explorer;
use crate::explorer::jobs::{Failure, Job, is_hand_sized};
use crate::explorer::model::area::{FloorPixels, Outlined, Reach, Viewport};
use crate::explorer::model::document::{Document, point};
use crate::explorer::model::free_space::{Gauge, Polygon, reachable_parts, shifted, sides_for, whole_region};
use crate::explorer::model::marks::Marks;
use crate::explorer::model::stretch::Stretch;
use crate::explorer::model::walk::Walk;
use crate::prepare::Vertex;
use crate::solver::{Problem, Progress, Rules, Variant};
use kurbo::Point;
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;

/// About the size of a diagram of long curves, and the detail that it may have.
const PIXELS: [f64; 2] = [400.0, 240.0];
const MOST_FACETS: usize = 1_500;
/// The heat map's contours, in multiples of ε, outermost first.
pub const HEAT_LEVELS: [f64; 5] = [4.0, 3.0, 2.0, 1.0, 0.5];

/// One diagram. Positions are index + fraction along its own curves.
#[derive(Serialize, Deserialize)]
pub struct Sheet {
    /// Its vertices' indices in the given curves.
    pub vertices: [Vec<usize>; 2],
    /// The free space, or else what is within each of [`HEAT_LEVELS`].
    pub regions: Vec<Vec<Polygon>>,
    pub reachable: Vec<Polygon>,
    /// For the discrete variants.
    pub reachable_points: Vec<Point>,
    pub route: Vec<Point>,
    pub within: bool,
    /// Long curves have these in place of `regions` and `reachable`.
    pub floors: Vec<FloorPixels>,
    pub area: Outlined,
}

#[derive(Serialize, Deserialize)]
pub struct Sheets {
    pub sheets: [Sheet; 2],
    pub heat: bool,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FlatJob {
    pub(super) document: Document,
    pub(super) heat: bool,
}

impl AsRef<Document> for FlatJob {
    fn as_ref(&self) -> &Document {
        &self.document
    }
}

impl Job for FlatJob {
    type Output = Sheets;
    const DOING: &str = "Drawing the flat diagrams";

    fn is_light(&self) -> bool {
        is_hand_sized(&self.document)
    }

    fn run(&self, progress: Progress) -> Result<Sheets, Failure> {
        Ok(draw(&self.document, self.heat, progress)?)
    }

    fn deliver(self, explorer: &mut Explorer, serial: u64, result: Result<Sheets, Failure>) {
        explorer.panels.flat.sheets.put(self, serial, result);
    }
}

fn draw(document: &Document, heat: bool, progress: Progress) -> Result<Sheets, Error> {
    let problem = document.problem(progress)?;
    let found = match document.simplify {
        true => Some(problem.simplify(document.epsilon)?.found),
        false => problem
            .decide(document.k, document.epsilon)?
            .map_or_else(|| problem.furthest(document.k, document.epsilon), |found| Ok(Some(found)))?,
    };
    let given = document.counts().map(|count| (0..count).collect::<Vec<_>>());
    let kept = found.map_or_else(|| given.clone(), |found| [found.kept_x, found.kept_y]);
    Ok(Sheets { sheets: [sheet(document, given, heat)?, sheet(document, kept, heat)?], heat })
}

fn sheet(document: &Document, vertices: [Vec<usize>; 2], heat: bool) -> Result<Sheet, Error> {
    let [x, y]: [Vec<Vertex>; 2] =
        [0, 1].map(|side| vertices[side].iter().map(|&index| document.curves()[side][index]).collect());
    let (curves, gauge) = ([&x[..], &y[..]], Gauge::new([&x, &y], document.epsilon));
    let leashes = if heat { &HEAT_LEVELS[..] } else { &[1.0] }.iter().map(|level| level * document.epsilon);

    let problem = Problem::new(
        &document.kind.coordinates(&x),
        &document.kind.coordinates(&y),
        Rules { drops_ends: true, counts_shortcuts: false, ..document.rules() },
    )?;
    let complete = problem.decide(0, document.epsilon)?;
    let within = complete.is_some();
    let found = if within { complete } else { problem.furthest(0, document.epsilon)? };
    let mut sheet = Sheet {
        regions: Vec::new(),
        floors: Vec::new(),
        area: Outlined::default(),
        reachable: Vec::new(),
        reachable_points: Vec::new(),
        within,
        route: found.iter().flat_map(|found| &found.matching).copied().map(point).collect(),
        vertices,
    };
    if document.is_long() {
        let viewport = Viewport::whole(curves.map(<[_]>::len), Stretch::EVEN, PIXELS);
        sheet.floors = leashes.map(|leash| FloorPixels::new(curves, leash, &viewport, MOST_FACETS)).collect();
        let variant = if problem.rules.discrete { Variant::DiscreteUndirected } else { Variant::Undirected };
        let alone = Document { variant, marks: Marks::default(), simplify: false, ..document.with_points([x, y]) };
        let reach = found.and_then(|found| Reach::of(&alone, &Walk::new(&alone, &found, within), Progress::default()));
        sheet.area = reach.map(|reach| reach.main.outlined(&viewport, |_| true)).unwrap_or_default();
    } else {
        sheet.regions = leashes.map(|leash| whole_region(curves, leash)).collect();
        _ = trace(&problem, 0, document.epsilon, &mut |event| {
            match event {
                Event::Cell { cell, entries, .. } => {
                    let free = gauge.cell(curves, cell).free_region(gauge.radius, sides_for(x.len().max(y.len())));
                    let parts = reachable_parts(&free, entries.map(|entry| entry.map(|entry| entry.from)));
                    sheet.reachable.extend(parts.into_iter().map(|part| shifted(part, cell)));
                }
                Event::Point { point, .. } if problem.rules.discrete => {
                    sheet.reachable_points.push(Point::new(point.place.i as f64, point.place.j as f64))
                }
                Event::Start { .. }
                | Event::Point { .. }
                | Event::Opened(_)
                | Event::Settled(_)
                | Event::End { .. } => {}
            }
            ControlFlow::Continue(())
        })?;
    }
    Ok(sheet)
}
