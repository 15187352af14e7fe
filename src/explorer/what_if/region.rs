//! Where a vertex may go: for each place in view, how many drops the answer would need with the vertex there.
//!
//! Dropping the vertex costs the same wherever it is. So there is one cost for most of the plane, and lesser ones near
//! the other curve, where it can be kept. In space, the plane is that of the view through the vertex.

use super::contours::{self, Fineness};
use crate::error::Error;
use crate::explorer::Explorer;
use crate::explorer::input::Surface;
use crate::explorer::jobs::{Failure, Job, Status};
use crate::explorer::model::document::Document;
use crate::explorer::model::frame::{Frame, rect_around};
use crate::explorer::model::free_space::Polygon;
use crate::explorer::model::ids::VertexId;
use crate::explorer::model::marks::Mark;
use crate::explorer::model::position::{Position, Sight};
use crate::prepare::{Kind, Track, Vertex, distance_to_edge};
use crate::solver::Progress;
use kurbo::{Affine, Point, Rect};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// Hand-sized curves take the last at once.
const PASSES: [Fineness; 3] = [
    Fineness { steps: 28, stride: 2, halvings: 1 },
    Fineness { steps: 56, stride: 3, halvings: 2 },
    Fineness { steps: 150, stride: 4, halvings: 3 },
];

#[derive(Serialize, Deserialize)]
pub struct Region {
    pub vertex: VertexId,
    /// Of the flat picture, as are the zones.
    pub area: Rect,
    sight: Sight,
    /// The cost with the vertex dropped, unless the answer is then no.
    pub elsewhere: Option<usize>,
    /// For each lesser cost, ascending, the outlines of where it is enough.
    pub zones: Vec<(usize, Vec<Polygon>)>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RegionJob {
    /// With the vertex at the origin of the flat picture, so that dragging it asks nothing new.
    document: Document,
    vertex: VertexId,
    sight: Sight,
    area: Rect,
    /// How many times wider than high a unit of the flat picture is drawn.
    aspect: f64,
    pass: usize,
}

impl AsRef<Document> for RegionJob {
    fn as_ref(&self) -> &Document {
        &self.document
    }
}

/// Only what is measured of a track, with one vertex elsewhere.
fn moved(document: &Document, vertex: VertexId, to: Vertex) -> Rc<Track> {
    let mut points = document.tracks[vertex.track].points().to_vec();
    points[vertex.index] = to;
    Rc::new(Track::bare(points))
}

impl RegionJob {
    fn raised(&self, at: Point) -> Vertex {
        self.sight.raised(at, self.document.position(self.vertex)).point
    }

    /// The least cost within `budget` with the vertex at a place and marked, or `None` for a no.
    fn cost(&self, at: Point, mark: Mark, budget: usize) -> Result<Option<usize>, Error> {
        let mut document = self.document.clone();
        if document.marks.of(self.vertex).is_some_and(|own| own != mark) {
            return Ok(None);
        }
        document.marks.set(self.vertex, Some(mark));
        document.tracks[self.vertex.track] = moved(&document, self.vertex, self.raised(at));
        match document.problem(Progress::default()).and_then(|problem| problem.decide(budget, document.epsilon)) {
            Ok(found) => Ok(found.map(|found| found.cost)),
            Err(Error::Constraints { .. }) => Ok(None),
            Err(error) => Err(error),
        }
    }

    /// A vertex that is kept is within ε of an edge or shortcut of the other curve. These are the ones near the area.
    fn partners(&self, budget: usize) -> Option<Vec<[Vertex; 2]>> {
        const MOST: usize = 5_000;
        let (other, epsilon) = (1 - self.vertex.track, self.document.epsilon);
        let (points, skip) = (self.document.tracks[other].points(), self.document.rules().longest_skips(budget)[other]);
        let pairs = (0..points.len())
            .flat_map(|from| (from..points.len().min(from + 2 + skip)).map(move |to| [points[from], points[to]]));
        // Every time is near for a series.
        let area = if self.sight.kind == Kind::Series { Rect { x0: 0.0, x1: 0.0, ..self.area } } else { self.area };
        let near = pairs
            .filter(|ends| rect_around(ends.map(|end| self.sight.flat(end))).inflate(epsilon, epsilon).overlaps(area));
        let lines: Vec<_> = near.take(MOST).collect();
        (lines.len() < MOST).then_some(lines)
    }
}

impl Job for RegionJob {
    type Output = Region;
    const DOING: &str = "Finding where the vertex may go";

    fn is_light(&self) -> bool {
        false
    }

    fn run(&self, progress: Progress) -> Result<Region, Failure> {
        let Self { document, vertex, sight, area, aspect, pass } = self;
        let elsewhere = self.cost(area.center(), Mark::Drop, document.k)?;
        let greatest = elsewhere.unwrap_or(document.k + 1);
        let Some(budget) = greatest.checked_sub(1) else {
            return Ok(Region { vertex: *vertex, area: *area, sight: *sight, elsewhere, zones: Vec::new() });
        };
        let (partners, reach, mut failure) = (self.partners(budget), document.epsilon * (1.0 + 1e-9), None);
        // The lattice is square on the screen.
        let (widened, narrowed) =
            (Affine::scale_non_uniform(*aspect, 1.0), Affine::scale_non_uniform(1.0 / aspect, 1.0));
        let mut zones = contours::trace(widened.transform_rect_bbox(*area), PASSES[*pass], greatest, |at| {
            let at = narrowed * at;
            let is_near = partners
                .as_ref()
                .is_none_or(|lines| lines.iter().any(|&line| distance_to_edge(self.raised(at), line) <= reach));
            if !is_near || failure.is_some() {
                return greatest;
            }
            progress.report(32 * (32.0 * (at.y - area.y0) / area.height()).clamp(1.0, 32.0) as usize, 32 * 32);
            let cost = self.cost(at, Mark::Keep, budget).unwrap_or_else(|error| {
                failure = Some(error);
                None
            });
            cost.unwrap_or(greatest)
        });
        zones.iter_mut().flat_map(|(_, outlines)| outlines).flatten().for_each(|at| *at = narrowed * *at);
        failure.map_or(Ok(Region { vertex: *vertex, area: *area, sight: *sight, elsewhere, zones }), |error| {
            Err(error.into())
        })
    }

    fn deliver(self, explorer: &mut Explorer, serial: u64, result: Result<Region, Failure>) {
        explorer.what_if.region.put(self, serial, result);
    }
}

impl Explorer {
    pub(super) fn show_region(&mut self) {
        let Some(vertex) = self.questioned() else { return };
        self.what_if.shows_region = true;
        // The question is about this leash, so it must not follow the vertex.
        self.edit(None, |document| document.follow = false);
        let (epsilon, scale) = (self.document.epsilon, self.mapping().scale);
        if epsilon * scale < 10.0 && epsilon > 0.0 {
            let neighbour = Some(if vertex.index == 0 { vertex.next() } else { vertex.previous() })
                .filter(|&other| self.document.has(other));
            let home = self.sight().flat(self.document.position(neighbour.unwrap_or(vertex)));
            let across =
                if self.document.kind == Kind::Series { self.view.frame.0.width() / 2.0 } else { 3.0 * epsilon };
            self.remember_view();
            self.view.frame = Frame(rect_around([home]).inflate(across, 3.0 * epsilon)).usable();
        }
    }

    pub(in crate::explorer) fn hide_region(&mut self) {
        self.what_if.shows_region = false;
    }

    pub(in crate::explorer) fn region_vertex(&self) -> Option<VertexId> {
        self.questioned().filter(|_| self.what_if.shows_region)
    }

    fn wanted_region(&self) -> Option<RegionJob> {
        let (vertex, size, mut document) = (self.region_vertex()?, self.size(Surface::Curves), self.document.clone());
        let mapping = self.mapping_on(size);
        let (sight, area, aspect) = (mapping.sight, mapping.seen(size), mapping.across / mapping.scale);
        let Position { point, .. } = sight.raised(Point::ZERO, document.position(vertex));
        document.tracks[vertex.track] = moved(&document, vertex, point);
        let first = if document.is_long() { 0 } else { PASSES.len() - 1 };
        let job =
            |pass: usize| RegionJob { document: document.clone(), vertex, sight, area, aspect, pass: first + pass };
        Some(self.next_pass(&self.what_if.region, PASSES.len() - 1 - first, job))
    }

    pub(in crate::explorer) fn region_job(&self) -> Option<RegionJob> {
        self.if_awaited(&self.what_if.region, self.wanted_region()?)
    }

    pub(in crate::explorer) fn region_status(&self) -> Option<Status<'_>> {
        Some(self.standing(&self.what_if.region, &self.wanted_region()?).status)
    }

    /// With whether it is for the question as it is now, if perhaps for another view or coarser.
    pub(in crate::explorer) fn region(&self) -> Option<(&Region, bool)> {
        let wanted = self.wanted_region()?;
        let region = self.standing(&self.what_if.region, &wanted).over(&self.document)?;
        let (about, _) = self.standing(&self.what_if.region, &wanted).latest()?;
        ((region.vertex, region.sight) == (wanted.vertex, wanted.sight)).then_some((region, *about == wanted.document))
    }
}
