//! Finds the cause of a distance. Each is a guess from the shapes that the solver then has to bear out; if it bears out
//! none, nothing is said. `docs/explorer.md` has the thresholds.

use super::cause::Cause;
use super::stretches::{Excursion, common_part, typical_gap, widest_excursion};
use crate::error::Error;
use crate::explorer::Explorer;
use crate::explorer::jobs::{Failure, Job, is_hand_sized};
use crate::explorer::model::document::Document;
use crate::explorer::model::far_off::far_off;
use crate::explorer::model::suspects::{bad_fixes, spikes};
use crate::explorer::model::walk::Walk;
use crate::solver::{Distance, Progress, Side};
use serde::{Deserialize, Serialize};

/// The most bad fixes that are looked for.
const MOST_DROPS: usize = 60;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct DiagnosisJob {
    pub(super) document: Document,
    pub(super) distance: f64,
}

impl AsRef<Document> for DiagnosisJob {
    fn as_ref(&self) -> &Document {
        &self.document
    }
}

impl Job for DiagnosisJob {
    type Output = Option<Cause>;
    const DOING: &str = "Looking for the cause";

    fn is_light(&self) -> bool {
        is_hand_sized(&Document { k: self.document.k + 4, ..self.document.clone() })
    }

    fn run(&self, progress: Progress) -> Result<Option<Cause>, Failure> {
        let usual = self.document.usual_offset();
        Ok(Inquiry {
            document: &self.document,
            distance: self.distance,
            usual,
            suspects: bad_fixes(&self.document, usual),
            progress,
        }
        .cause()?)
    }

    fn deliver(self, explorer: &mut Explorer, serial: u64, result: Result<Option<Cause>, Failure>) {
        explorer.panels.findings.diagnosis.put(self, serial, result);
    }
}

struct Inquiry<'a> {
    document: &'a Document,
    distance: f64,
    /// How far apart the curves typically are.
    usual: f64,
    suspects: [Vec<usize>; 2],
    progress: Progress<'a>,
}

impl Inquiry<'_> {
    fn cause(&self) -> Result<Option<Cause>, Error> {
        let (document, rules) = (self.document, self.document.rules());
        if let Some(cause) = self.undroppable()? {
            return Ok(Some(cause));
        }
        // The shortcut variant gets past bad fixes and detours alike, so the other causes cannot be told apart.
        if self.distance == 0.0 || rules.counts_shortcuts {
            return Ok(None);
        }
        // With all bad fixes gone, and a few more, what is left of the distance has another cause.
        let suspects = self.suspects[1].len() + if rules.drops_x { self.suspects[0].len() } else { 0 };
        let generous = (suspects + 3).min(MOST_DROPS).min(document.counts().iter().sum::<usize>() / 4).max(document.k);
        let cleaned = self.solve(document, generous)?;
        if let Some(cause) = self.bad_fixes(generous, cleaned.distance)? {
            return Ok(Some(cause));
        }
        if let Some(cause) = self.opposite(generous, cleaned.distance)? {
            return Ok(Some(cause));
        }
        if !document.is_long() {
            return Ok(None);
        }
        let (walk, floor) = (Walk::new(document, &cleaned.found, true), cleaned.distance);
        let (size, usual) = (document.extent(), typical_gap(&walk));
        if let Some(cause) = self.partial(&walk, generous, floor)? {
            return Ok(Some(cause));
        }
        Ok(if self.usual > 0.05 * size && self.usual > 0.05 * floor {
            Some(Cause::Unrelated { usual: self.usual })
        } else if self.distance < 10.0 * usual.max(self.usual) {
            (self.distance < 0.1 * size && self.distance < 1.3 * floor && usual < 4.0 * self.usual)
                .then_some(Cause::Scatter { usual })
        } else {
            None
        }
        .or_else(|| self.detour(&walk, floor, usual)))
    }

    fn solve(&self, document: &Document, k: usize) -> Result<Distance, Error> {
        document.problem(self.progress)?.distance(k)
    }

    fn is_within(&self, document: &Document, k: usize, epsilon: f64) -> Result<bool, Error> {
        Ok(document.problem(self.progress)?.decide(k, epsilon)?.is_some())
    }

    fn undroppable(&self) -> Result<Option<Cause>, Error> {
        let (indices, mut mended) = (self.suspects[0].clone(), self.document.clone());
        if self.document.rules().drops_x
            || !(1..=MOST_DROPS.min(self.document.counts()[0] / 3)).contains(&indices.len())
        {
            return Ok(None);
        }
        Cause::Undroppable { indices: indices.clone(), after: 0.0 }.mend(&mut mended);
        let after = mended.problem(self.progress)?.value(mended.k)?;
        Ok((after < self.distance / 1.2).then_some(Cause::Undroppable { indices, after }))
    }

    /// The knee is the least k that comes near what a generous one gives.
    fn bad_fixes(&self, generous: usize, floor: f64) -> Result<Option<Cause>, Error> {
        let document = self.document;
        let near_floor = (1.4 * floor).min(self.distance / 1.5);
        let found =
            if near_floor >= floor { document.problem(self.progress)?.decide(generous, near_floor)? } else { None };
        let Some(k) = found.map(|found| found.cost).filter(|&k| k > document.k) else { return Ok(None) };
        let best = self.solve(document, k)?;
        let (walk, after) = (Walk::new(document, &best.found, true), best.distance);
        let far_indices = document.curves().map(far_off);
        let far = [0, 1].map(|track| {
            let (points, far) = (document.curves()[track], &far_indices[track]);
            let home = points[(0..).find(|index| !far.contains(index)).unwrap_or(0)];
            far.iter().map(|&index| points[index].distance(home)).collect::<Vec<_>>()
        });
        let others =
            |track: usize| walk.dropped[track].iter().filter(|index| !far_indices[track].contains(index)).count();
        let (count, off) = (far.concat().len(), far.concat().into_iter().fold(f64::INFINITY, f64::min));
        Ok(if count > 0 && others(0) + others(1) < k && self.distance > 20.0 * after {
            Some(Cause::FarOff { count, off, others: others(0) + others(1), k, after })
        } else {
            // On a sparse track it also helps to drop corners that the other one cuts, and those are no bad fixes.
            let leaps = Side::BOTH.map(|side| {
                let spikes = spikes(document.curve(side), after);
                walk.dropped[side as usize].iter().filter(|index| spikes.contains(index)).count()
            });
            (3 * (leaps[0] + leaps[1]) >= 2 * k).then_some(Cause::BadFixes { k, after })
        })
    }

    fn opposite(&self, generous: usize, floor: f64) -> Result<Option<Cause>, Error> {
        let mut reversed = self.document.clone();
        Cause::Opposite { after: 0.0 }.mend(&mut reversed);
        if floor == 0.0 || !self.is_within(&reversed, generous, floor / 3.0)? {
            return Ok(None);
        }
        Ok(Some(Cause::Opposite { after: self.solve(&reversed, reversed.k)?.distance }))
    }

    /// The ends are what takes the leash, and without them the curves keep together.
    fn partial(&self, walk: &Walk, generous: usize, floor: f64) -> Result<Option<Cause>, Error> {
        let (counts, near) = (self.document.counts(), (6.0 * self.usual).min(floor / 10.0).max(floor / 200.0));
        let is_at_an_end = walk.stops[0].gap().max(walk.last().gap()) > floor / 1.5;
        let common =
            is_at_an_end.then(|| common_part(self.document, walk, near, (floor / 20.0).max(2.0 * near))).flatten();
        let Some(common) = common.filter(|common| (0..2).any(|side| 2 * common[side].len() > counts[side])) else {
            return Ok(None);
        };
        let mut cropped = self.document.clone();
        Cause::Partial { common: common.clone(), after: 0.0 }.mend(&mut cropped);
        let (cleaned, after) = (self.solve(&cropped, generous)?, self.solve(&cropped, cropped.k)?.distance);
        let keep_together = typical_gap(&Walk::new(&cropped, &cleaned.found, true)) < floor / 10.0;
        let is_borne_out = keep_together && cleaned.distance < floor / 2.0 && after < self.distance / 1.2;
        Ok(is_borne_out.then_some(Cause::Partial { common, after }))
    }

    /// It has to account for the distance, and leave most of its curve alone.
    fn detour(&self, walk: &Walk, floor: f64, usual: f64) -> Option<Cause> {
        let (Excursion { track, vertices, shortcut_gap }, widest) =
            widest_excursion(self.document, walk, (4.0 * self.usual).max(floor / 8.0))?;
        let shortcuts = (shortcut_gap < floor / 1.5).then(|| (1 + self.suspects[track].len()).min(10));
        let is_the_cause = widest > floor / 1.2 && widest > self.distance / 1.5 && widest > 15.0 * self.usual;
        let usual = Some(usual).filter(|&usual| usual < floor / 10.0);
        (is_the_cause && 2 * vertices[track].len() <= self.document.counts()[track]).then_some(Cause::Detour {
            track,
            vertices,
            usual,
            shortcuts,
        })
    }
}
