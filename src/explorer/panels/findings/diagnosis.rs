//! Finds the cause of a distance. Each is a guess from the shapes that the solver then has to bear out; if it bears out
//! none, nothing is said. `docs/explorer.md` has the thresholds.

use super::cause::Cause;
use crate::error::Error;
use crate::explorer::Explorer;
use crate::explorer::jobs::{Failure, Job, is_hand_sized};
use crate::explorer::model::contact::Contact;
use crate::explorer::model::document::{Document, distance_to, point};
use crate::explorer::model::far_off::far_off;
use crate::explorer::model::frame::Frame;
use crate::explorer::model::suspects::{LONGEST_BURST, bad_fixes};
use crate::explorer::model::walk::{Stop, Walk};
use crate::solver::{CriticalEvent, Distance, Progress, Side};
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// The most bad fixes that are looked for.
const MOST_DROPS: usize = 60;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct DiagnosisJob {
    pub(super) document: Document,
    pub(super) distance: f64,
    pub(super) event: CriticalEvent,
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
        .cause(self.event)?)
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
    fn cause(&self, event: CriticalEvent) -> Result<Option<Cause>, Error> {
        let (document, rules) = (self.document, self.document.rules());
        if let Some(cause) = self.undroppable(event) {
            return Ok(Some(cause));
        }
        // Every further try of the shortcut variant would take as long as the answer did.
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
        let walk = Walk::new(document, &cleaned.found, true);
        let size = Frame::fitting(document).0.size().max_side();
        Ok(if self.usual > 0.1 * size && self.usual > 0.2 * cleaned.distance {
            Some(Cause::Unrelated { usual: self.usual })
        } else if self.distance < 8.0 * self.usual {
            Some(Cause::Scatter { usual: self.usual })
                .filter(|_| self.distance < 0.1 * size && self.distance < 1.3 * cleaned.distance)
        } else {
            self.partial(&walk, generous, cleaned.distance)?.or_else(|| self.detour(&walk, cleaned.distance))
        })
    }

    fn solve(&self, document: &Document, k: usize) -> Result<Distance, Error> {
        document.problem(self.progress)?.distance(k)
    }

    fn is_within(&self, document: &Document, k: usize, epsilon: f64) -> Result<bool, Error> {
        Ok(document.problem(self.progress)?.decide(k, epsilon)?.is_some())
    }

    fn undroppable(&self, event: CriticalEvent) -> Option<Cause> {
        let Contact { edge_on, edge, vertices, .. } = Contact::of(self.document, event);
        let on_x = if edge_on == Side::X { edge.to_vec() } else { vertices };
        let is_suspect = on_x.iter().any(|index| self.suspects[0].contains(index));
        (is_suspect && !self.document.rules().drops_x && self.suspects[0].len() < self.document.counts()[0] / 2)
            .then(|| Cause::Undroppable { indices: self.suspects[0].clone() })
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
        let far = document.curves().map(|points| {
            let far = far_off(points);
            let home = point(points[(0..).find(|index| !far.contains(index)).unwrap_or(0)]);
            far.iter().map(|&index| point(points[index]).distance(home)).collect::<Vec<_>>()
        });
        let (count, off) = (far.concat().len(), far.concat().into_iter().fold(f64::INFINITY, f64::min));
        Ok(if (1..=k).contains(&count) && self.distance > off / 4.0 {
            Some(Cause::FarOff { count, off, k, after })
        } else {
            let is_single =
                Side::BOTH.into_iter().flat_map(|side| walk.runs(side)).all(|run| run.len() <= LONGEST_BURST);
            is_single.then_some(Cause::BadFixes { k, after })
        })
    }

    fn opposite(&self, generous: usize, floor: f64) -> Result<Option<Cause>, Error> {
        let mut reversed = self.document.clone();
        reversed.reverse(1);
        if floor == 0.0 || !self.is_within(&reversed, generous, floor / 3.0)? {
            return Ok(None);
        }
        Ok(Some(Cause::Opposite { after: self.solve(&reversed, reversed.k)?.distance }))
    }

    /// While one walker has a stretch of its own, the other waits at its end, and the gap is wide.
    fn partial(&self, walk: &Walk, generous: usize, floor: f64) -> Result<Option<Cause>, Error> {
        let is_together = |stop: &&Stop| stop.gap() <= (3.0 * self.usual).max(floor / 50.0);
        let (Some(first), Some(last)) = (walk.stops.iter().find(is_together), walk.stops.iter().rfind(is_together))
        else {
            return Ok(None);
        };
        // An end at which the curves are near enough is left as it is.
        let [crops_start, crops_end] = [walk.stops[0], walk.last()].map(|end| end.gap() > floor / 3.0);
        let common = [0, 1].map(|side| {
            let start = if crops_start { first.spot[side].round() as usize } else { 0 };
            start..if crops_end { last.spot[side].round() as usize + 1 } else { self.document.counts()[side] }
        });
        let mut cropped = self.document.clone();
        Cause::Partial { common: common.clone(), after: 0.0 }.mend(&mut cropped);
        let is_most_of_one = (0..2).any(|side| 2 * common[side].len() > self.document.counts()[side]);
        if !(crops_start || crops_end) || !is_most_of_one || !self.is_within(&cropped, generous, floor / 2.0)? {
            return Ok(None);
        }
        Ok(Some(Cause::Partial { common, after: self.solve(&cropped, cropped.k)?.distance }))
    }

    /// A stretch around the bottleneck in which the gap is wide, with the curves together before and after it.
    fn detour(&self, walk: &Walk, floor: f64) -> Option<Cause> {
        let (is_wide, widest) = (|stop: &Stop| stop.gap() > (4.0 * self.usual).max(floor / 8.0), walk.bottleneck());
        let first = walk.stops[..widest].iter().rposition(|stop| !is_wide(stop))?;
        let last = widest + walk.stops[widest..].iter().position(|stop| !is_wide(stop))?;
        let stretch = &walk.stops[first..=last];
        let way = |side: usize| {
            stretch.windows(2).map(|pair| pair[0].walkers[side].distance(pair[1].walkers[side])).sum::<f64>()
        };
        let track = if way(0) > way(1) { 0 } else { 1 };
        let vertices: Range<usize> =
            stretch[0].spot[track] as usize + 1..stretch[stretch.len() - 1].spot[track].ceil() as usize;
        if vertices.len() <= LONGEST_BURST
            || 2 * vertices.len() > self.document.counts()[track]
            || floor < self.distance / 1.5
        {
            return None;
        }
        let chord = [stretch[0], stretch[stretch.len() - 1]].map(|stop| stop.walkers[track]);
        let can_be_cut =
            stretch.iter().all(|stop| distance_to(stop.walkers[1 - track], chord.into_iter()) < floor / 1.5);
        let shortcuts = can_be_cut.then(|| (1 + self.suspects[track].len()).min(10));
        Some(Cause::Detour { track, vertices, usual: self.usual, shortcuts })
    }
}
