//! Whether a dropped vertex has to go, or another choice that keeps it is as cheap.

use crate::explorer::Explorer;
use crate::explorer::jobs::{Failure, Job, is_hand_sized};
use crate::explorer::model::document::Document;
use crate::explorer::model::ids::VertexId;
use crate::explorer::model::marks::Mark;
use crate::explorer::model::view::Panel;
use crate::explorer::words::names::listed;
use crate::solver::{Progress, Side};
use serde::{Deserialize, Serialize};

/// Each takes a decision. Beyond so many, a vertex is looked into when it is selected.
const MOST_UNASKED: usize = 40;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct AlternativesJob {
    /// With k at what the answer spends.
    document: Document,
    vertices: Vec<VertexId>,
}

/// For each vertex: all that a choice drops which keeps it, if one is as cheap.
type Alternatives = Vec<(VertexId, Option<Vec<VertexId>>)>;

impl AsRef<Document> for AlternativesJob {
    fn as_ref(&self) -> &Document {
        &self.document
    }
}

impl Job for AlternativesJob {
    type Output = Alternatives;
    const DOING: &str = "Looking for other choices";

    fn is_light(&self) -> bool {
        is_hand_sized(&self.document)
    }

    fn run(&self, progress: Progress) -> Result<Alternatives, Failure> {
        let keeping = |&vertex: &VertexId| {
            let mut document = self.document.clone();
            document.marks.set(vertex, Some(Mark::Keep));
            // The mark may split a shortcut that other marks force, and so cost more than k.
            let problem = document.problem(progress)?;
            let found = if problem.price > document.k { None } else { problem.decide(document.k, document.epsilon)? };
            let dropped = found.map(|found| {
                let kept = [found.kept_x, found.kept_y];
                document
                    .vertices()
                    .filter(|other| other.track < 2 && kept[other.track].binary_search(&other.index).is_err())
                    .collect()
            });
            Ok((vertex, dropped))
        };
        self.vertices.iter().map(keeping).collect()
    }

    fn deliver(self, explorer: &mut Explorer, serial: u64, result: Result<Alternatives, Failure>) {
        explorer.what_if.alternatives.put(self, serial, result);
    }
}

impl Explorer {
    fn wanted_alternatives(&self) -> Option<AlternativesJob> {
        let solved =
            self.answer_standing().current().filter(|solved| !solved.document.simplify && !self.is_dragging())?;
        let (k, walk) = (self.cost()?, solved.walk.as_ref()?);
        let is_free_drop = |vertex: &VertexId| {
            walk.dropped[vertex.track].binary_search(&vertex.index).is_ok() && self.document.marks.of(*vertex).is_none()
        };
        let short_runs = Side::BOTH.into_iter().flat_map(|side| {
            walk.runs(side)
                .filter(|run| run.len() <= 10)
                .flatten()
                .map(move |index| VertexId { track: side as usize, index })
        });
        let listed = if self.view.panel == Some(Panel::Findings) { MOST_UNASKED } else { 0 };
        let mut vertices: Vec<VertexId> = short_runs.filter(is_free_drop).take(listed).collect();
        let selected = self.questioned().filter(|vertex| is_free_drop(vertex) && !vertices.contains(vertex));
        vertices.extend(selected);
        (!vertices.is_empty())
            .then(|| AlternativesJob { document: Document { k, ..solved.document.clone() }, vertices })
    }

    pub(in crate::explorer) fn alternatives_job(&self) -> Option<AlternativesJob> {
        self.if_awaited(&self.what_if.alternatives, self.wanted_alternatives()?)
    }

    /// For each dropped vertex that has been looked into, what a choice that keeps it drops instead, if one is as cheap.
    pub(in crate::explorer) fn alternatives(&self) -> Alternatives {
        let known =
            self.wanted_alternatives().and_then(|job| self.standing(&self.what_if.alternatives, &job).current());
        let is_new = |other: &VertexId| self.dropped_from(other.track).binary_search(&other.index).is_err();
        let instead = |(vertex, dropped): &(VertexId, Option<Vec<VertexId>>)| {
            (*vertex, dropped.as_ref().map(|dropped| dropped.iter().copied().filter(is_new).collect()))
        };
        known.into_iter().flatten().map(instead).collect()
    }

    /// A sentence on whether a dropped vertex has to go, once that is known.
    pub(in crate::explorer) fn need_for(&self, vertex: VertexId) -> Option<String> {
        if self.document.is_overruled() && self.document.marks.of(vertex) == Some(Mark::Drop) {
            return Some("You marked it to be dropped.".into());
        }
        let (_, instead) = self.alternatives().into_iter().find(|&(known, _)| known == vertex)?;
        Some(match instead {
            None => "Keeping it would take a longer leash, or more drops.".into(),
            Some(others) if others.is_empty() => "A choice that keeps it is as good: Keep shows it.".into(),
            Some(others) => {
                let names = listed(others.iter().map(|other| self.document.vertex_of(other.track, other.index)));
                format!("Dropping {names} instead is as good: Keep shows it.")
            }
        })
    }
}
