use crate::diagram::{Event, Place, Reached};
use crate::explorer::Explorer;
use crate::explorer::answer::trace_document;
use crate::explorer::jobs::{Failure, Job, is_hand_sized};
use crate::explorer::model::document::Document;
use crate::explorer::model::free_space::{Gauge, Polygon, reachable_parts, shifted, sides_for, whole_region};
use crate::solver::Progress;
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;

/// About a second's work.
const MOST_EVENTS: usize = 2_000_000;

/// What is reachable after exactly so many drops, on ordinary edges.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Level {
    /// Intervals, or for a discrete variant points.
    pub red: Vec<Reached>,
    pub reachable: Vec<Polygon>,
}

#[derive(Serialize, Deserialize)]
pub struct Levels {
    /// The same on every level. Long curves have none of this, and are drawn from the answer's area.
    pub free: Vec<Polygon>,
    pub each: Vec<Level>,
    pub is_overview: bool,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct LevelsJob {
    pub(super) document: Document,
    pub(super) top: usize,
}

impl AsRef<Document> for LevelsJob {
    fn as_ref(&self) -> &Document {
        &self.document
    }
}

impl Job for LevelsJob {
    type Output = Levels;
    const DOING: &str = "Drawing the levels";

    fn is_light(&self) -> bool {
        is_hand_sized(&self.document)
    }

    fn run(&self, progress: Progress) -> Result<Levels, Failure> {
        let (document, longest) = (&self.document, self.document.counts().into_iter().fold(0, usize::max));
        let (gauge, rules) = (Gauge::new(document.curves(), document.epsilon), document.rules());
        let is_ordinary = |place: Place| place.a <= place.i + 1 && place.b <= place.j + 1;
        let (mut each, mut events) = (vec![Level::default(); self.top + 1], 0);
        let mut observe = |event| {
            match event {
                Event::Settled(red) if is_ordinary(red.place) => each[red.place.h].red.push(red),
                Event::Point { point, .. } if rules.discrete => each[point.place.h].red.push(point),
                Event::Cell { cell, entries, .. } if is_ordinary(cell) => {
                    let free = gauge.cell(document.curves(), cell).free_region(gauge.radius, sides_for(2 * longest));
                    let parts = reachable_parts(&free, entries.map(|entry| entry.map(|entry| entry.from)));
                    each[cell.h].reachable.extend(parts.into_iter().map(|part| shifted(part, cell)));
                }
                Event::Start { .. }
                | Event::Point { .. }
                | Event::Opened(_)
                | Event::Settled(_)
                | Event::Cell { .. }
                | Event::End { .. } => {}
            }
            events += 1;
            if events > MOST_EVENTS { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        };
        let is_overview = document.is_long() || trace_document(document, self.top, progress, &mut observe)?.is_break();
        if is_overview {
            each.fill(Level::default());
        }
        let free = if document.is_long() { Vec::new() } else { whole_region(document.curves(), document.epsilon) };
        Ok(Levels { free, each, is_overview })
    }

    fn deliver(self, explorer: &mut Explorer, serial: u64, result: Result<Levels, Failure>) {
        explorer.panels.levels.levels.put(self, serial, result);
    }
}
