//! The critical values for the ε slider: all of them, or where there are too many, those nearest ε.

use crate::error::Error;
use crate::explorer::Explorer;
use crate::explorer::jobs::{Failure, Job, is_hand_sized};
use crate::explorer::model::document::Document;
use crate::prepare::Bounds;
use crate::solver::{CriticalValue, Progress};
use serde::{Deserialize, Serialize};

/// How many are listed on each side of ε.
const EACH_SIDE: usize = 60;
const LOOKS: usize = 20_000_000;

#[derive(Serialize, Deserialize)]
pub struct Criticals {
    /// Ascending.
    pub values: Vec<CriticalValue>,
    /// Whether there are no others.
    pub all: bool,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct CriticalsJob(pub(super) Document);

impl AsRef<Document> for CriticalsJob {
    fn as_ref(&self) -> &Document {
        &self.0
    }
}

impl Job for CriticalsJob {
    type Output = Criticals;
    const DOING: &str = "Listing critical values";

    fn is_light(&self) -> bool {
        is_hand_sized(&self.0)
    }

    fn run(&self, progress: Progress) -> Result<Criticals, Failure> {
        Ok(near_epsilon(&self.0, progress)?)
    }

    fn deliver(self, explorer: &mut Explorer, serial: u64, result: Result<Criticals, Failure>) {
        explorer.panels.critical.values.put(self, serial, result);
    }
}

fn near_epsilon(document: &Document, progress: Progress) -> Result<Criticals, Error> {
    let (problem, epsilon) = (document.problem(progress)?, document.epsilon);
    let k = if document.simplify { usize::MAX } else { document.k };
    let [n, m] = document.counts();
    // No two points are further apart than this.
    let furthest = 1.1 * Bounds::around(document.curves().concat()).size().length().max(1e-140);
    let centre = epsilon.min(furthest);
    // The values get denser with the number of vertices. The window widens until it has one on each side.
    let mut reach = if n + m <= 40 { furthest } else { centre.max(furthest * 1e-6) * (4.0 / (n + m) as f64).min(0.02) };
    let mut found = Criticals { values: Vec::new(), all: false };
    loop {
        progress.report(0, 1);
        let (above, up_to) = ((centre > reach).then_some(centre - reach), centre + reach);
        let Some(values) = problem.critical_values_between(k, above, up_to, LOOKS)? else { return Ok(found) };
        let (below, not_above) = (
            values.partition_point(|critical| critical.value < epsilon),
            values.partition_point(|critical| critical.value <= epsilon),
        );
        let listed = if values.len() <= 4 * EACH_SIDE {
            0..values.len()
        } else {
            below.saturating_sub(EACH_SIDE)..values.len().min(not_above + EACH_SIDE)
        };
        found = Criticals {
            all: above.is_none() && up_to >= furthest && listed.len() == values.len(),
            values: values[listed].into(),
        };
        if (below > 0 || above.is_none()) && (not_above < values.len() || up_to >= furthest) {
            return Ok(found);
        }
        reach *= 4.0;
    }
}
