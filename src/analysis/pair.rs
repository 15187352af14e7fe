//! Two sources with their steps, and the question that is asked of them.

use crate::error::{Error, Result};
use crate::prepare::{Change, Format, Kind, Recorded, Source, StepError, Steps, Track, lay_out, objection};
use crate::solver::{Constraints, Problem, Progress, Side, Variant};
use std::rc::Rc;

#[derive(Clone)]
pub struct Pair {
    pub sources: [Rc<Source>; 2],
    pub kind: Kind,
    /// Whether the coordinates are metres on the Earth, and so cannot be in the wrong unit.
    pub is_geographic: bool,
    pub steps: Steps,
}

#[derive(Clone, Default)]
pub struct Question {
    pub k: usize,
    pub variant: Variant,
    /// By the vertices' numbers in the sources.
    pub constraints: Constraints,
}

impl Pair {
    /// As it is when the two are opened by themselves. The error says why they cannot be compared.
    pub fn of(curves @ [x, _]: [&Recorded; 2]) -> std::result::Result<Self, String> {
        let Format { kind, geographic: is_geographic } = x.format;
        match objection(&curves) {
            Some(problem) => Err(problem),
            None => Ok(Self { sources: lay_out(curves).0, kind, is_geographic, steps: Steps::default() }),
        }
    }

    pub fn with<'a>(&self, changes: impl IntoIterator<Item = &'a Change>) -> Self {
        let mut changed = self.clone();
        changes.into_iter().for_each(|change| changed.steps.apply(change.clone()));
        changed
    }

    pub fn tracks(&self) -> Result<[Track; 2]> {
        let [x, y] = [0, 1].map(|track| Track::new(self.sources[track].clone(), self.kind, &self.steps, track));
        let refusal = |problem: StepError| Error::Constraints { cause: problem.to_string() };
        Ok([x.map_err(refusal)?, y.map_err(refusal)?])
    }

    pub fn problem<'a>(&self, question: &Question, progress: Progress<'a>) -> Result<Problem<'a>> {
        let tracks = self.tracks()?;
        let [x, y] = tracks.each_ref().map(|track| self.kind.coordinates(track.points()));
        let by_index = Side::BOTH.into_iter().fold(Constraints::new(), |all, side| {
            let (track, given) = (&tracks[side as usize], &question.constraints);
            let indices = |numbers: &[usize]| {
                Vec::from_iter((0..track.count()).filter(|&index| numbers.binary_search(&track.number(index)).is_ok()))
            };
            all.keep(side, indices(given.kept(side))).drop(side, indices(given.dropped(side)))
        });
        Problem { progress, ..Problem::new(&x, &y, question.variant.rules())? }.obeying(&by_index)
    }
}
