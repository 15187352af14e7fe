//! Sorting the curves of a file by their distance to X.

use super::coverage::{Coverage, Trip};
use super::files::{Files, Stage};
use super::recorded::Format;
use crate::explorer::jobs::{Failure, Job, Slot, Standing, Uncompared};
use crate::explorer::model::document::Document;
use crate::explorer::model::marks::Marks;
use crate::explorer::{Dialog, Explorer};
use crate::geometry::Projection;
use crate::prepare::{Kind, Steps, Vertex};
use crate::solver::{Problem, Progress};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

type Candidates = Rc<[(Vec<Vertex>, Format)]>;

#[derive(Default)]
pub struct Ranking {
    /// While they are sorted, under a serial number.
    curves: Option<(u64, Candidates)>,
    slot: Slot<RankJob>,
}

#[derive(Serialize, Deserialize)]
pub struct Rank {
    /// Among the curves of all files.
    pub index: usize,
    /// `None` if it cannot be compared with X.
    pub comparison: Option<(f64, Coverage)>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RankJob {
    serial: u64,
    curves: Uncompared<Candidates>,
    x: usize,
    /// Gives k and the variant, and has no tracks.
    question: Document,
}

impl AsRef<Document> for RankJob {
    fn as_ref(&self) -> &Document {
        &self.question
    }
}

/// In metres if they are degrees, by the projection around the first.
pub fn laid_flat(first: &[Vertex], geographic: bool) -> impl Fn(&[Vertex]) -> Vec<Vertex> + use<> {
    let projection = geographic.then(|| Projection::around(first.iter().map(|vertex| [vertex.x, vertex.y])));
    let metres = |projection: &Projection, at: Vertex| glam::DVec2::from(projection.metres([at.x, at.y])).extend(at.z);
    move |curve| curve.iter().map(|&vertex| projection.as_ref().map_or(vertex, |flat| metres(flat, vertex))).collect()
}

impl Job for RankJob {
    /// X, then the full trips with the furthest first, then the others.
    type Output = Vec<Rank>;
    const DOING: &str = "Comparing the curves";

    fn is_light(&self) -> bool {
        false
    }

    fn run(&self, progress: Progress) -> Result<Vec<Rank>, Failure> {
        let (curves, (vertices, format)) = (&self.curves.0, &self.curves.0[self.x]);
        let flat = laid_flat(vertices, format.geographic);
        let x = flat(vertices);
        let trip = Trip::new(&x);
        let compare = |curve: &[Vertex]| {
            let y = flat(curve);
            let distance =
                Problem::new(&format.kind.coordinates(&x), &format.kind.coordinates(&y), self.question.rules())
                    .and_then(|problem| problem.value(self.question.k));
            // Two series that end on other values still cover each other.
            let coverage = if format.kind == Kind::Series { Coverage::Full } else { trip.coverage_by(&Trip::new(&y)) };
            Some((distance.ok()?, coverage))
        };
        let rank = |(index, (curve, own)): (usize, &(Vec<Vertex>, Format))| {
            progress.report(32 * index, 32 * curves.len());
            Rank { index, comparison: (own == format).then(|| compare(curve)).flatten() }
        };
        let mut ranks: Vec<Rank> = curves.iter().enumerate().map(rank).collect();
        let key = |rank: &Rank| match rank.comparison {
            _ if rank.index == self.x => (0, 0.0),
            Some((distance, Coverage::Full)) => (1, -distance),
            Some((distance, Coverage::Reversed | Coverage::Partial | Coverage::Longer)) => (2, -distance),
            None => (3, 0.0),
        };
        ranks.sort_by(|a, b| key(a).0.cmp(&key(b).0).then(key(a).1.total_cmp(&key(b).1)));
        Ok(ranks)
    }

    fn deliver(self, explorer: &mut Explorer, serial: u64, result: Result<Vec<Rank>, Failure>) {
        if let Some(files) = &mut explorer.opening.files {
            files.ranking.slot.put(self, serial, result);
        }
    }
}

impl Files {
    pub(super) fn is_ranked(&self) -> bool {
        self.ranking.curves.is_some()
    }

    pub(super) fn set_ranked(&mut self, is_ranked: bool, serial: u64) {
        let curves = || self.curves().map(|curve| (curve.measured().collect(), curve.format)).collect();
        self.ranking = Ranking { curves: is_ranked.then(|| (serial, curves())), slot: Slot::default() };
    }
}

impl Explorer {
    fn wanted_ranking(&self) -> Option<(RankJob, &Slot<RankJob>)> {
        let is_shown = |files: &&Files| self.is_open(Dialog::Picker) && !matches!(files.stage, Stage::Reading);
        let files = self.opening.files.as_ref().filter(is_shown)?;
        let (serial, curves) = files.ranking.curves.clone().filter(|(_, curves)| files.picks[0] < curves.len())?;
        let own = self.own_document();
        let question = Document {
            tracks: Vec::new(),
            origin: curves[files.picks[0]].1.geographic.then_some([0.0; 2]),
            epsilon: 0.0,
            follow: false,
            simplify: false,
            marks: Marks::default(),
            left_out_marks: Marks::default(),
            steps: Steps::default(),
            ..own.clone()
        };
        Some((RankJob { serial, curves: Uncompared(curves), x: files.picks[0], question }, &files.ranking.slot))
    }

    pub(in crate::explorer) fn ranking_job(&self) -> Option<RankJob> {
        self.wanted_ranking().and_then(|(job, slot)| self.if_awaited(slot, job))
    }

    pub(super) fn ranking(&self) -> Option<Standing<'_, Vec<Rank>>> {
        self.wanted_ranking().map(|(job, slot)| self.standing(slot, &job))
    }
}
