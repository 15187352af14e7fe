//! The list of causes, each with the distance without it and with its remedy.

use super::words::Words;
use super::{FindingsAction, FindingsPanel};
use crate::analysis::{Account, Cause, FEW_VERTICES, Finding, Remedy};
use crate::explorer::html::{Node, Page, plain_prose};
use crate::explorer::model::camera::Camera;
use crate::explorer::model::document::Document;
use crate::explorer::model::view::Panel;
use crate::explorer::panels::{PanelAction, PanelFeature};
use crate::explorer::words::lengths::Lengths;
use crate::explorer::{Action, Explorer, Notice};
use crate::prepare::Piece;
use crate::solver::Side;

fn button(action: FindingsAction) -> Action {
    Action::InPanel(PanelAction::Findings(action))
}

impl Explorer {
    /// Only while it is about the scene as it is, so that no button acts on what an older one said.
    pub(in crate::explorer) fn account(&self) -> Option<&Account> {
        FindingsPanel::standing(self).current().filter(|_| !self.is_lagging() && self.final_answer().is_some())
    }

    /// As one step to undo. Without an index, it is all of them.
    pub(super) fn apply_remedies(&mut self, index: Option<usize>) {
        let findings = self.account().into_iter().flat_map(|account| account.findings.iter().enumerate());
        let chosen = findings.filter(|&(own, _)| index.is_none_or(|index| own == index));
        let remedies: Vec<Remedy> = chosen.filter_map(|(_, finding)| Some(finding.remedy.clone()?.0)).collect();
        let mut mended = self.document.clone();
        mended.k = remedies.iter().find_map(|remedy| remedy.k).unwrap_or(mended.k);
        match mended.change_steps(|steps| {
            remedies.into_iter().flat_map(|remedy| remedy.changes).for_each(|change| steps.apply(change))
        }) {
            Ok(()) => self.adopt_prepared(mended),
            Err(problem) => self.tell(Notice::error(format!("Nothing was changed, as {problem}."))),
        }
    }

    /// Selects a cause's stretch, and takes both pictures there.
    pub(super) fn show_cause(&mut self, index: usize) {
        let pieces =
            self.account().and_then(|account| account.findings.get(index)).map(|finding| finding.cause.pieces());
        let Some(pieces @ [Piece { side: lead, .. }, ..]) = pieces else { return };
        let indices = |side: Side| {
            let (track, piece) =
                (&self.document.tracks[side as usize], pieces.iter().find(|piece| piece.side == side)?);
            let is_in = |index: &usize| piece.numbers.contains(&track.number(*index));
            Some((0..track.count()).find(is_in)?..(0..track.count()).rfind(is_in)? + 1)
        };
        let (lead, Some(own), other) = (*lead, indices(*lead), indices(lead.other())) else { return };
        let others = Vec::from_iter(own.clone().map(|index| self.document.position_on(lead, index)));
        self.select_on_both(lead, [own.start, own.end - 1], other.unwrap_or_default());
        if let Some(stops) = self.selection().and_then(|chosen| chosen.stops) {
            self.visit_stops(stops, &others, Camera::home(true));
        }
    }
}

fn entry(words: &Words, index: usize, Finding { cause, remedy }: &Finding, is_current: bool) -> Node {
    let sentence = Node::of("span", plain_prose(&words.cause(cause)));
    let sentence = match cause.pieces() {
        [] => sentence,
        _ => Node::button(button(FindingsAction::Show(index)), [sentence])
            .with("class", "place")
            .with("title", "Show this stretch"),
    };
    let mending = remedy.iter().flat_map(|(remedy, after)| {
        let after = Node::text("b", format!("→ {}", words.lengths.needed(*after)));
        let press = Node::button(button(FindingsAction::Remedy(index)), [Node::text("span", words.remedy(remedy))]);
        [
            after.with("title", "The distance without this cause and those above it"),
            press.with("data-remedy", "").with("aria-disabled", !is_current),
        ]
    });
    let entry = Node::of("li", [sentence].into_iter().chain(mending)).with("data-cause", cause.name());
    match (cause, cause.pieces().first()) {
        (Cause::Ends { .. } | Cause::Detour { .. }, Some(piece)) => {
            let source = &words.document.tracks[piece.side as usize].source;
            let entry = entry.with("data-curve", ["x", "y"][piece.side as usize]);
            entry
                .with("data-from", source.index_in_file(piece.numbers.start))
                .with("data-to", source.index_in_file(piece.numbers.end - 1))
        }
        _ => entry,
    }
}

/// An account that lags stays, dimmed, so that the panel keeps its height.
pub fn bind(page: &mut Page, explorer: &Explorer) {
    let status = explorer.panel_status(Panel::Findings);
    let is_busy = explorer.is_lagging() || status.is_some_and(|status| status.is_awaited());
    let latest: Option<(&Document, &Account)> = FindingsPanel::standing(explorer).latest();
    page.attribute("#causes", "aria-busy", is_busy);
    let entries = latest.into_iter().flat_map(|(document, account)| {
        // In a current account the distance reads as it does in the verdict.
        let words =
            Words { document, lengths: if is_busy { Lengths::new(document, None) } else { explorer.lengths() } };
        Vec::from_iter(
            account.findings.iter().enumerate().map(|(index, finding)| entry(&words, index, finding, !is_busy)),
        )
    });
    page.children("#causes", entries);
    let words = Words { document: &explorer.document, lengths: explorer.lengths() };
    let summary = match explorer.account().zip(explorer.shown_distance()) {
        Some((account, distance)) => {
            let is_bad = |track: usize, index: usize| {
                account.bad[track].contains(&explorer.document.tracks[track].number(index))
            };
            let bad_dropped =
                (0..2).map(|track| explorer.dropped_from(track).iter().filter(|&&index| is_bad(track, index)).count());
            let doubt = explorer
                .document
                .has_narrow_axis()
                .then_some("One axis hardly counts yet, so these findings may mislead. ");
            doubt.unwrap_or_default().to_owned()
                + &words.summary(account, distance, bad_dropped.sum())
                + &skipped_by_shortcuts(explorer).or_else(|| good_drops(explorer, account)).unwrap_or_default()
        }
        None if is_busy => "Looking for the causes…".into(),
        None => String::new(),
    };
    page.prose("#cause", &summary);
    let remedies = explorer
        .account()
        .map_or(0, |account| account.findings.iter().filter(|finding| finding.remedy.is_some()).count());
    page.show(button(FindingsAction::RemedyAll), remedies > 1);
    page.text(
        button(FindingsAction::RemedyAll),
        if remedies == 2 { "Apply both".into() } else { format!("Apply all {remedies}") },
    );
}

fn skipped_by_shortcuts(explorer: &Explorer) -> Option<String> {
    let (document, skipped) = (&explorer.document, explorer.dropped_from(1).len());
    (document.rules().counts_shortcuts && skipped > document.k).then(|| {
        format!(
            " The shortcuts skip {} of {}, which may include good ones.",
            document.count_of(skipped),
            document.counts()[1]
        )
    })
}

/// The best choice uses up k on any small gain, and people take whatever is dropped for bad.
fn good_drops(explorer: &Explorer, account: &Account) -> Option<String> {
    let (document, offsets) = (&explorer.document, &explorer.solved()?.answer.offsets);
    let is_recording = document.counts().iter().all(|&count| count > FEW_VERTICES);
    let good = offsets.iter().flatten().filter(|offset| offset.length <= account.remaining).count();
    (good > 0 && is_recording && account.is_complete() && !document.is_overruled()).then(|| {
        let (is, goes) = if good == 1 { ("is", "goes") } else { ("are", "go") };
        format!(" {good} dropped {} {is} within the noise, and {goes} only because k allows it.", document.noun(good))
    })
}
