//! Bad vertices that the answer keeps. The solver drops no more than the leash makes it, so one far vertex that is kept,
//! or a detour, leaves all the others in the cleaned curves.

use super::WhatIfAction;
use crate::analysis::Cause;
use crate::explorer::html::Page;
use crate::explorer::model::ids::VertexId;
use crate::explorer::model::marks::Mark;
use crate::explorer::model::view::Panel;
use crate::explorer::{Action, Dialog, Explorer};
use crate::limits::MAX_K;

impl Explorer {
    /// Those that the variant could drop, and that the user has not marked.
    fn spared(&self) -> Vec<VertexId> {
        let (document, rules) = (&self.document, self.document.rules());
        let Some(account) = self.account().filter(|_| self.cost().is_some() && rules.drops_ends) else {
            return Vec::new();
        };
        let of_track = |track: usize| {
            let indices = account.bad[track].iter().filter_map(move |&number| document.tracks[track].index_of(number));
            indices
                .filter(move |index| self.dropped_from(track).binary_search(index).is_err())
                .map(move |index| VertexId { track, index })
        };
        (usize::from(!rules.drops_x)..2)
            .flat_map(of_track)
            .filter(|&vertex| document.marks.of(vertex).is_none())
            .collect()
    }

    fn k_without(&self, spared: &[VertexId]) -> usize {
        self.document.k.max(self.cost().unwrap_or(0) + spared.len()).min(MAX_K)
    }

    pub(super) fn drop_spared(&mut self) {
        let spared = self.spared();
        let k = self.k_without(&spared);
        self.edit(None, |document| {
            spared.into_iter().for_each(|vertex| document.marks.set(vertex, Some(Mark::Drop)));
            document.k = k;
        });
    }
}

pub fn bind(page: &mut Page, explorer: &Explorer) {
    let is_asked = explorer.view.panel == Some(Panel::Findings) || explorer.is_open(Dialog::Export);
    let spared = if is_asked { explorer.spared() } else { Vec::new() };
    let causes = explorer.account().filter(|_| is_asked).map_or(&[][..], |account| &account.findings);
    let is_listed = causes.iter().any(|finding| matches!(finding.cause, Cause::Outliers { .. }));
    page.show("#export-spared", !spared.is_empty());
    // The remedies shorten the leash, which drops them too.
    page.show("#spared", !spared.is_empty() && causes.iter().all(|finding| finding.remedy.is_none()));
    let (count, k) = (spared.len(), explorer.k_without(&spared));
    let (is, them) = if count == 1 { ("is", "it") } else { ("are", "them") };
    let reason = if is_listed {
        format!("as k is only {}", explorer.document.k)
    } else {
        format!("as the leash is long enough for {them}")
    };
    page.text(".spared span", format!("{count} bad {} {is} not dropped, {reason}.", explorer.document.noun(count)));
    let price = if k > explorer.document.k { format!(" (k = {k})") } else { String::new() };
    page.text(Action::WhatIf(WhatIfAction::DropSpared), format!("Drop {them} anyway{price}"));
}
