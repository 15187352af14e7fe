//! An account in sentences.

use crate::analysis::{Account, Cause, Remedy};
use crate::error::spelled;
use crate::explorer::model::document::Document;
use crate::explorer::words::lengths::Lengths;
use crate::explorer::words::names::{CURVE_NAMES, count, listed, numbered};
use crate::prepare::{Change, Piece};
use crate::solver::Side;

fn name(side: Side) -> char {
    CURVE_NAMES[side as usize]
}

fn size(pieces: &[Piece], side: Side) -> usize {
    pieces.iter().filter(|piece| piece.side == side).map(|piece| piece.numbers.len()).sum()
}

pub struct Words<'a> {
    pub document: &'a Document,
    pub lengths: Lengths,
}

impl Words<'_> {
    /// Above the list of causes.
    pub fn summary(&self, account: &Account, distance: f64, bad_dropped: usize) -> String {
        let [distance, remaining] = [distance, account.remaining].map(|value| self.lengths.needed(value));
        let mended = account.findings.iter().filter(|finding| finding.remedy.is_some()).count();
        let (causes, them) = (count(mended, "cause", "causes"), if mended == 1 { "it" } else { "them" });
        let k = account.findings.iter().find_map(|finding| finding.remedy.as_ref()?.0.k).unwrap_or(self.document.k);
        let calm = match bad_dropped {
            0 => "No place stands out".into(),
            1 => format!("1 bad {} is dropped. Nothing else stands out", self.document.noun(1)),
            many => format!("{many} bad {} are dropped. Nothing else stands out", self.document.noun(many)),
        };
        let typical = Some(account.typical_gap).filter(|&gap| gap > 0.0).map(|gap| self.lengths.rough(gap));
        let mostly = typical
            .map_or(String::new(), |gap| format!(" That is the widest gap that is left; a typical one is {gap}."));
        let bad = account.bad[0].len() + account.bad[1].len();
        let covered = match account.findings.iter().any(|finding| matches!(finding.cause, Cause::Outliers { .. })) {
            false if bad > 0 => format!(" That k also drops {bad} bad {}.", self.document.noun(bad)),
            _ => String::new(),
        };
        match (mended, account.is_complete()) {
            (0, true) if account.remaining == 0.0 => "What is kept of the two curves is the same.".into(),
            (0, true) => format!("{calm}, so the distance of {distance} is only noise.{mostly}"),
            (0, false) => format!("The distance of {distance} is more than noise."),
            (_, true) if account.remaining == 0.0 => {
                format!("The distance of {distance} has {causes}. Without {them}, the curves are the same.")
            }
            (_, true) => format!(
                "The distance of {distance} has {causes}. Without {them}, {remaining} is left at k = {k}, which is only noise.{covered}{}",
                if mended > 1 { " The arrows show the distance falling as they are removed in turn." } else { "" }
            ),
            (_, false) => {
                format!("Without the {causes} found, {remaining} of {distance} is left, which is more than noise.")
            }
        }
    }

    /// "08:20:01 to 08:25:30", or "q₂₀₁ to q₅₃₀".
    fn span(&self, pieces: &[Piece], side: Side) -> String {
        let when = |number| {
            self.document.recorded_at(side as usize, number).unwrap_or_else(|| numbered(side as usize, number))
        };
        let span = |Piece { numbers, .. }: &Piece| match numbers.len() {
            1 => when(numbers.start),
            _ => format!("{} to {}", when(numbers.start), when(numbers.end - 1)),
        };
        listed(Vec::from_iter(pieces.iter().filter(|piece| piece.side == side).map(span)).into_iter())
    }

    pub fn cause(&self, cause: &Cause) -> String {
        let document = self.document;
        let lead = cause.pieces().first().map_or(Side::Y, |piece| piece.side);
        let (own, other, span) = (name(lead), name(lead.other()), self.span(cause.pieces(), lead));
        let many = document.count_of(size(cause.pieces(), lead));
        match cause {
            Cause::Reversed => "The curves run in opposite directions.".into(),
            Cause::LoopStart { number } => {
                format!("The laps start in different places: Y passes X’s start at {}.", numbered(1, *number))
            }
            Cause::Scale { ratio } => {
                format!("Y is about {} times as large as X. Are their units the same?", spelled(*ratio))
            }
            Cause::Offset { by } => format!(
                "All of Y is shifted, by an estimated {}.",
                document.displacement(*by).trim_start_matches("by ")
            ),
            Cause::Ends { is_start: true, .. } => format!("{own} has {many} before it joins {other} ({span})."),
            Cause::Ends { is_start: false, .. } => format!("{own} has {many} after it leaves {other} ({span})."),
            Cause::Detour { reach, is_mutual: true, .. } => {
                format!("The curves take different ways, up to {} apart ({own}: {span}).", self.lengths.rough(*reach))
            }
            Cause::Detour { reach, .. } => {
                format!(
                    "{own} makes a detour of {many}, up to {} from {other}’s direct way ({span}).",
                    self.lengths.rough(*reach)
                )
            }
            Cause::Outliers { counts } => {
                let total = counts[0] + counts[1];
                let shares = match counts {
                    [0, _] => " on Y".into(),
                    [_, 0] => " on X".into(),
                    [x, y] => format!(": {x} on X and {y} on Y"),
                };
                format!("There {} {total} bad {}{shares}.", if total == 1 { "is" } else { "are" }, document.noun(total))
            }
            Cause::Unrelated { typical } => {
                format!("The curves are apart nearly all the way, typically by {}.", self.lengths.rough(*typical))
            }
            Cause::Unexplained { places: 1, .. } => format!("Unexplained: the curves part at {own}’s {span}."),
            Cause::Unexplained { places, .. } => {
                format!("Unexplained: the curves part in about {places} places, such as {own}’s {span}.")
            }
            Cause::Kept { side, number } => {
                format!(
                    "{} is a bad {}, but you have marked it to be kept.",
                    numbered(*side as usize, *number),
                    document.noun(1)
                )
            }
        }
    }

    /// What its button says. It says how many vertices the remedy touches.
    pub fn remedy(&self, Remedy { changes, k }: &Remedy) -> String {
        let all = self.document.count_of(self.document.counts()[1]);
        let step = changes.first().map(|change| match change {
            Change::Reverse(_) => format!("Reverse Y’s {all}"),
            Change::Shift(..) => format!("Shift Y’s {all} back"),
            Change::Scale(..) | Change::ScaleAxis(..) => format!("Scale and move Y’s {all}"),
            Change::StartAt(..) => format!("Start Y’s {all} there"),
            Change::LeaveOut(pieces) => {
                let sides = [pieces[0].side, pieces[0].side.other()].into_iter().filter(|&side| size(pieces, side) > 0);
                format!(
                    "Leave out {}",
                    Vec::from_iter(sides.map(|side| format!("{} of {}", size(pieces, side), name(side)))).join(", ")
                )
            }
        });
        match (step, k) {
            (Some(step), Some(k)) => format!("{step}, set k to {k}"),
            (step, k) => step.unwrap_or_else(|| format!("Set k to {}", k.unwrap_or(self.document.k))),
        }
    }
}
