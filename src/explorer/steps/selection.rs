//! A stretch of the curves that is selected, to be left out, trimmed to, kept or dropped.

use super::StepsAction;
use crate::explorer::html::Page;
use crate::explorer::model::ids::VertexId;
use crate::explorer::model::marks::Mark;
use crate::explorer::model::walk::{Stop, Walk};
use crate::explorer::words::names::CURVE_NAMES;
use crate::explorer::{Action, Explorer, Notice};
use crate::limits::MAX_K;
use crate::prepare::{Change, Piece};
use crate::solver::Side;
use std::ops::{Range, RangeInclusive};

/// Its two ends are in the order in which they were chosen.
#[derive(Clone, Copy)]
pub enum Selection {
    /// By shares of the walk.
    OfWalk([f64; 2]),
    /// By vertices of one curve.
    OfCurve(Side, [usize; 2]),
    /// By vertices of one curve, and with only these of the other, from the first to before the second.
    Exactly(Side, [usize; 2], [usize; 2]),
}

/// What a selection holds of both curves.
pub struct Chosen {
    /// The curve that it was chosen on, or else the one that goes further in it.
    pub lead: Side,
    pub vertices: [Range<usize>; 2],
    /// `None` where no walk gets through it, so that nothing is matched to it.
    pub stops: Option<RangeInclusive<usize>>,
}

fn of_walk(walk: &Walk, counts: [usize; 2], [from, to]: [f64; 2]) -> Chosen {
    let stop = |share: f64| walk.stops.partition_point(|stop| stop.time <= share * walk.last().time);
    let stops = stop(from.min(to)).max(1) - 1..=stop(from.max(to)).min(walk.stops.len() - 1);
    let way = |side: usize| {
        walk.stops[stops.clone()]
            .windows(2)
            .map(|pair| pair[0].walkers[side].distance(pair[1].walkers[side]))
            .sum::<f64>()
    };
    let vertices = Side::BOTH.map(|side| walk.passed(side, counts[side as usize], stops.clone()));
    Chosen { lead: if way(0) > way(1) { Side::X } else { Side::Y }, vertices, stops: Some(stops) }
}

impl Explorer {
    pub(in crate::explorer) fn select_vertices(&mut self, side: Side, ends: [usize; 2]) {
        self.clear_highlight();
        self.steps.selection = Some(Selection::OfCurve(side, ends));
    }

    pub(in crate::explorer) fn select_on_both(&mut self, side: Side, ends: [usize; 2], other: Range<usize>) {
        self.clear_highlight();
        self.steps.selection = Some(Selection::Exactly(side, ends, [other.start, other.end]));
    }

    pub(in crate::explorer) fn select_shares(&mut self, ends: [f64; 2]) {
        self.steps.selection = Some(Selection::OfWalk(ends));
    }

    pub(in crate::explorer) fn forget_selection(&mut self) {
        self.steps.selection = None;
    }

    pub(in crate::explorer) fn selection(&self) -> Option<Chosen> {
        let (counts, walk) = (self.document.counts(), self.solved_walk());
        let selection = self.steps.selection.filter(|_| !self.is_exporting_bare())?;
        match selection {
            Selection::OfWalk(ends) => Some(of_walk(walk?, counts, ends)),
            Selection::OfCurve(lead, [from, to]) | Selection::Exactly(lead, [from, to], _) => {
                let own = Some(from.min(to)..from.max(to) + 1).filter(|own| own.end <= counts[lead as usize])?;
                let walk = walk.filter(|walk| walk.complete || walk.last().spot[lead as usize] >= own.end as f64);
                let stops = walk.map(|walk| walk.around(lead, own.clone()));
                let other = match selection {
                    Selection::Exactly(.., [start, end]) => {
                        Some(start..end).filter(|_| end <= counts[lead.other() as usize])
                    }
                    Selection::OfWalk(_) | Selection::OfCurve(..) => {
                        walk.zip(stops.clone()).map(|(walk, stops)| walk.matched(lead, counts, own.clone(), stops))
                    }
                };
                Some(Chosen { lead, vertices: lead.first([own, other.unwrap_or_default()]), stops })
            }
        }
    }

    /// Where it begins and ends along the walk, with the end that was chosen first in front.
    pub(in crate::explorer) fn selected_shares(&self) -> Option<[f64; 2]> {
        if let Selection::OfWalk(ends) = self.steps.selection? {
            return Some(ends);
        }
        let (stops, walk) = (self.selection()?.stops?, self.solved_walk()?);
        Some([*stops.start(), *stops.end()].map(|stop| walk.share_at(stop)))
    }

    pub(in crate::explorer) fn selected_stretch(&self) -> &[Stop] {
        self.selection()
            .and_then(|chosen| chosen.stops)
            .zip(self.solved_walk())
            .map_or(&[], |(stops, walk)| &walk.stops[stops])
    }

    /// Of the sources, the leading curve's first.
    fn pieces(&self, lead: Side, vertices: &[Range<usize>; 2]) -> Vec<Piece> {
        let sides = if self.document.simplify { vec![Side::X] } else { vec![lead, lead.other()] };
        sides
            .into_iter()
            .flat_map(|side| self.document.tracks[side as usize].pieces(side, vertices[side as usize].clone()))
            .collect()
    }

    /// The selection, if the walk says what is matched to it. If not, a notice says what to do.
    fn matched_selection(&mut self) -> Option<Chosen> {
        let chosen = self.selection()?;
        if chosen.stops.is_none() {
            self.tell(Notice::error(
                "No walk gets through this stretch, so nothing is matched to it. Set ε to the distance first.",
            ));
        }
        chosen.stops.is_some().then_some(chosen)
    }

    pub(super) fn leave_out_selection(&mut self) {
        let Some(Chosen { lead, vertices, .. }) = self.matched_selection() else { return };
        let change = Change::LeaveOut(self.pieces(lead, &vertices));
        self.change_steps(|steps| steps.set(change));
    }

    /// Each end is a step of its own.
    pub(super) fn trim_to_selection(&mut self) {
        let Some(Chosen { lead, mut vertices, .. }) = self.matched_selection() else { return };
        let counts = self.document.counts();
        // Where one walker stays on an edge, that edge is what it has of the stretch.
        for (range, count) in vertices.iter_mut().zip(counts).filter(|(range, _)| range.start >= range.end) {
            *range = range.start.saturating_sub(1).min(count - 1)..count.min(range.start + 1);
        }
        let ends = [[0, 1].map(|side| 0..vertices[side].start), [0, 1].map(|side| vertices[side].end..counts[side])];
        let changes = ends.map(|end| Change::LeaveOut(self.pieces(lead, &end)));
        self.change_steps(|steps| changes.into_iter().for_each(|change| steps.set(change)));
    }

    fn mark_selection(&mut self, sides: &[Side], mark: Mark, k: usize) {
        let Some(Chosen { vertices, .. }) = self.selection() else { return };
        self.edit(None, |document| {
            for &side in sides {
                vertices[side as usize]
                    .clone()
                    .for_each(|index| document.marks.set(VertexId { track: side as usize, index }, Some(mark)));
            }
            document.k = k;
        });
        self.forget_selection();
    }

    pub(super) fn keep_selection(&mut self) {
        self.mark_selection(&Side::BOTH, Mark::Keep, self.document.k);
    }

    /// The k that pays for dropping the leading curve's stretch, and for as many others as now.
    fn k_for_dropping(&self, Chosen { lead, vertices, .. }: &Chosen) -> usize {
        let dropped = self.dropped_from(*lead as usize);
        let more = vertices[*lead as usize].clone().filter(|index| dropped.binary_search(index).is_err()).count();
        self.document.k + if self.document.rules().counts_shortcuts { more.min(1) } else { more }
    }

    pub(super) fn drop_selection(&mut self) {
        let Some(chosen) = self.selection() else { return };
        match self.k_for_dropping(&chosen) {
            k @ ..=MAX_K => self.mark_selection(&[chosen.lead], Mark::Drop, k),
            k => self.tell(Notice::error(format!(
                "That would take k = {k}, and the limit is {MAX_K}. Leave the stretch out instead, which costs no k."
            ))),
        }
    }
}

pub fn bind(page: &mut Page, explorer: &Explorer) {
    let chosen = explorer.selection().filter(|chosen| !chosen.vertices[chosen.lead as usize].is_empty());
    page.show("#stretch-tools", chosen.is_some() && explorer.selected().is_none() && explorer.view.lesson.is_none());
    let Some(chosen @ Chosen { lead, vertices, .. }) = &chosen else { return };
    let document = &explorer.document;
    let [own, other] = lead.first(vertices.clone());
    let (track, [name, other_name]) =
        (document.track_index(*lead), [*lead, lead.other()].map(|side| CURVE_NAMES[document.track_index(side)]));
    let [from, to] = [own.start, own.end - 1]
        .map(|index| document.clock(track, index).unwrap_or_else(|| document.vertex_of(track, index)));
    let matched = if chosen.stops.is_some() && !document.simplify {
        format!(", matched to {} of {other_name}", other.len())
    } else {
        String::new()
    };
    page.prose("#stretch-words", &format!("{} of {name} ({from} to {to}){matched}", document.count_of(own.len())));
    page.text(Action::Steps(StepsAction::Drop), format!("Drop from {name} (k = {})", explorer.k_for_dropping(chosen)));
}
