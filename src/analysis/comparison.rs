//! One curve against another, as a row of a table of many. The page and the command both get their rows here.

use super::{Cause, Pair, Question, account};
use crate::error::Result;
use crate::formats::Time;
use crate::limits::MAX_K;
use crate::prepare::{Piece, Recorded};
use crate::solver::{Progress, Side, Variant};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Settings {
    pub k: usize,
    pub variant: Variant,
    /// Asks for the fewest drops that bring a pair within it.
    pub epsilon: Option<f64>,
    /// Whether everything but the causes is about the common part.
    pub common_part: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Fewest {
    Drops(usize),
    Impossible,
    /// No k up to the limit is enough.
    OverTheLimit,
}

/// The first and the last vertex of a piece, by their places in the file.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Span {
    pub side: Side,
    pub indices: [usize; 2],
    pub times: Option<[Time; 2]>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Comparison {
    pub is_in_metres: bool,
    pub classical: f64,
    pub distance: f64,
    /// The distance at k once the stretches are left out by which a curve starts before the other, or goes on after it.
    /// `None` if no part was found in which they go together.
    pub common_part: Option<f64>,
    /// Of X and of Y, by their places in the files.
    pub dropped: [Vec<usize>; 2],
    /// How many of those are bad vertices. The others went because k allowed it.
    pub bad_dropped: usize,
    pub fewest: Option<Fewest>,
    /// In the order of the account, each with the spans of its pieces.
    pub causes: Vec<(Cause, Vec<Span>)>,
}

impl Settings {
    pub fn question(&self) -> Question {
        Question { k: self.k, variant: self.variant, ..Question::default() }
    }

    /// Also gives the numbers of the vertices of Y that are kept.
    pub fn compare(
        &self,
        curves: [&Recorded; 2],
        progress: Progress,
    ) -> std::result::Result<(Comparison, Vec<usize>), String> {
        self.compare_pair(&Pair::of(curves)?, curves, progress).map_err(|error| error.to_string())
    }

    fn compare_pair(
        &self,
        whole: &Pair,
        curves: [&Recorded; 2],
        progress: Progress,
    ) -> Result<(Comparison, Vec<usize>)> {
        let question = self.question();
        let mut problem = whole.problem(&question, progress)?;
        let mut best = problem.distance(self.k)?;
        let account = account(whole, &question, best.distance, progress)?;
        let (mut measured, mut on_common_part) = (whole.clone(), best.distance);
        match account.common_part(whole) {
            Some(common) if self.common_part => {
                problem = common.problem(&question, progress)?;
                best = problem.distance(self.k)?;
                (measured, on_common_part) = (common, best.distance);
            }
            Some(common) => on_common_part = common.problem(&question, progress)?.value(self.k)?,
            None => {}
        }

        let (tracks, kept) = (measured.tracks()?, [&best.found.kept_x, &best.found.kept_y]);
        let dropped = [0, 1].map(|side| {
            let dropped = (0..tracks[side].count()).filter(|index| kept[side].binary_search(index).is_err());
            Vec::from_iter(dropped.map(|index| tracks[side].number(index)))
        });
        let bad = |side: usize| dropped[side].iter().filter(|number| account.bad[side].contains(number)).count();
        let fewest = |epsilon: f64| -> Result<Fewest> {
            Ok(match problem.decide(MAX_K, epsilon)? {
                Some(found) => Fewest::Drops(found.cost),
                None if problem.rules.greatest_cost(problem.curves.vertex_counts()) <= MAX_K => Fewest::Impossible,
                None => Fewest::OverTheLimit,
            })
        };
        let span = |Piece { side, numbers }: &Piece| {
            let (source, ends) = (&whole.sources[*side as usize], [numbers.start, numbers.end - 1]);
            let [first, last] = ends.map(|number| source.time(number, &curves[*side as usize].columns));
            Span {
                side: *side,
                indices: ends.map(|end| source.index_in_file(end)),
                times: first.zip(last).map(Into::into),
            }
        };
        let causes = account.findings.iter().map(|finding| &finding.cause);
        let comparison = Comparison {
            is_in_metres: whole.is_geographic,
            classical: if self.k == 0 { best.distance } else { problem.value(0)? },
            distance: best.distance,
            common_part: account.are_together.then_some(on_common_part),
            dropped: [0, 1]
                .map(|side| dropped[side].iter().map(|&number| whole.sources[side].index_in_file(number)).collect()),
            bad_dropped: bad(0) + bad(1),
            fewest: self.epsilon.map(fewest).transpose()?,
            causes: causes.map(|cause| (cause.clone(), cause.pieces().iter().map(span).collect())).collect(),
        };
        Ok((comparison, kept[1].iter().map(|&index| tracks[1].number(index)).collect()))
    }
}
