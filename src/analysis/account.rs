//! The distance, cause by cause, down to the noise.

use super::cause::{Cause, Remedy};
use super::inquiry::{Clue, Inquiry, Remains, TROUBLE};
use super::pair::{Pair, Question};
use crate::error::Result;
use crate::limits::MAX_K;
use crate::prepare::{Change, Piece};
use crate::solver::{Constraints, Problem, Progress, Rules, Side, Variant};
use ordered_float::OrderedFloat;
use serde::{Deserialize, Serialize};

/// A suspect is bad if it has to go for the distance to come within so many times that without any suspect.
const TOLERANCE: f64 = 1.5;
/// It is also bad if it leaps so many times further than that.
const WILD: f64 = 10.0;
/// The last remedies have to divide the distance by this.
const LEAST_GAIN: f64 = 1.05;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Finding {
    pub cause: Cause,
    /// With the solver's distance once this remedy and all before it are applied.
    pub remedy: Option<(Remedy, f64)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Account {
    /// What is about the curves as wholes comes first, then the rest from the largest down, and last what has no
    /// remedy. If there is nothing, the curves agree.
    pub findings: Vec<Finding>,
    /// The distance with every remedy applied.
    pub remaining: f64,
    /// The gap that the walkers then mostly have.
    pub typical_gap: f64,
    /// Whether, with every remedy applied, the curves are near each other for their size.
    pub are_together: bool,
    /// The numbers of the bad vertices of X and of Y, whether or not the answer drops them.
    pub bad: [Vec<usize>; 2],
}

impl Account {
    /// Whether what remains is only noise.
    pub fn is_complete(&self) -> bool {
        self.findings.iter().all(|finding| finding.remedy.is_some())
    }

    /// Its pair without the extra ends. `None` if there are none.
    pub fn common_part(&self, pair: &Pair) -> Option<Pair> {
        let ends = self.findings.iter().filter(|finding| matches!(finding.cause, Cause::Ends { .. }));
        let changes = Vec::from_iter(ends.flat_map(|finding| &finding.remedy).flat_map(|(remedy, _)| &remedy.changes));
        (!changes.is_empty()).then(|| pair.with(changes))
    }
}

/// `distance` is the pair's, for the question.
pub fn account(pair: &Pair, question: &Question, distance: f64, progress: Progress) -> Result<Account> {
    let mut inquiry = Inquiry::new(pair, question, progress)?;
    let remains = inquiry.run()?;
    let mut account = Account {
        findings: Vec::new(),
        remaining: distance,
        typical_gap: remains.walk.typical_gap(),
        are_together: !remains.is_lost(),
        bad: Default::default(),
    };
    if remains.are_unrelated {
        // Any shift that was tried is not applied, so the gap is measured anew.
        let typical = inquiry.typical_gap()?;
        account.findings.extend(
            (2.0 * distance > typical).then_some(Finding { cause: Cause::Unrelated { typical }, remedy: None }),
        );
        account.typical_gap = typical.min(distance);
        return Ok(account);
    }
    let rules = question.variant.rules();
    let enough = TOLERANCE * clean_distance(&remains, pair, rules, progress)?;
    account.bad = bad_vertices(&inquiry, question, enough, progress)?;
    if distance <= enough && remains.unexplained.is_none() {
        account.typical_gap = account.typical_gap.min(distance);
        return Ok(account);
    }

    let mut causes = Vec::from_iter(
        inquiry.clues.iter().map(|Clue { cause, changes, size }| (*size, cause.clone(), Remedy::from(changes.clone()))),
    );
    causes.extend(outliers(&account.bad, &inquiry, question)?);
    causes.sort_by_cached_key(|cause| OrderedFloat(-cause.0));
    let mut states = vec![(pair.clone(), question.clone(), distance)];
    for (_, cause, remedy) in causes {
        let (pair, question, _) = &states[states.len() - 1];
        let (pair, question) =
            (pair.with(&remedy.changes), Question { k: remedy.k.unwrap_or(question.k), ..question.clone() });
        let after = pair.problem(&question, progress)?.value(question.k)?;
        account.findings.push(Finding { cause, remedy: Some((remedy, after)) });
        states.push((pair, question, after));
    }
    // One remedy may only tell once the next is applied. But those at the end that gain nothing are no causes.
    let least = states.iter().map(|state| state.2).fold(distance, f64::min);
    let useful = states.iter().position(|state| state.2 <= LEAST_GAIN * least).unwrap_or(0);
    let (pair, question, remaining) = states.swap_remove(useful);
    account.findings.truncate(useful);
    account.remaining = remaining;
    let is_noise = account.remaining <= TROUBLE * remains.walk.noise_level;
    let last = match account.remaining > enough {
        true => {
            Some(kept_bad_vertex(&account.bad, &question).map_or_else(|| bottleneck(&pair, &question, progress), Ok)?)
        }
        false => remains.unexplained.filter(|_| !is_noise),
    };
    account.findings.extend(last.map(|cause| Finding { cause, remedy: None }));
    account.typical_gap = account.typical_gap.min(account.remaining);
    Ok(account)
}

/// Without the suspects, and with no other drop.
fn clean_distance(remains: &Remains, pair: &Pair, rules: Rules, progress: Progress) -> Result<f64> {
    if !rules.discrete {
        return Ok(remains.walk.distance.max(remains.walk.noise_level));
    }
    let [x, y] = remains.curves.each_ref().map(|curve| pair.kind.coordinates(&curve.points));
    Ok(Problem { progress, ..Problem::new(&x, &y, rules)? }.value(0)?.max(remains.walk.noise_level))
}

/// The fewest vertices that have to go for `enough` to be enough, whatever the variant allows and the user would keep.
fn bad_vertices(inquiry: &Inquiry, question: &Question, enough: f64, progress: Progress) -> Result<[Vec<usize>; 2]> {
    let leaps = inquiry.suspects.iter().flat_map(|suspects| suspects.values());
    let (large, given) =
        (leaps.filter(|&&leap| leap > enough * (1.0 - 1.0 / TOLERANCE)).count(), &question.constraints);
    if large == 0 {
        return Ok(Default::default());
    }
    let variant = if question.variant.rules().discrete { Variant::DiscreteUndirected } else { Variant::Undirected };
    let constraints = Side::BOTH
        .into_iter()
        .fold(Constraints::new(), |all, side| all.drop(side, given.dropped(side).iter().copied()));
    let mended = inquiry.mended();
    let (problem, tracks) = (mended.problem(&Question { k: 0, variant, constraints }, progress)?, mended.tracks()?);
    let Some(found) = problem.decide((large + problem.price).min(MAX_K), enough)? else {
        return Ok(Default::default());
    };
    Ok([(Side::X, found.kept_x), (Side::Y, found.kept_y)].map(|(side, kept)| {
        let track = &tracks[side as usize];
        // Two fixes at one wrong place can be matched to each other, and are bad all the same.
        let is_wild = |index: usize| {
            inquiry.suspects[side as usize].get(&track.number(index)).is_some_and(|&leap| leap > WILD * enough)
        };
        let dropped = (0..track.count())
            .filter(|&index| kept.binary_search(&index).is_err() || is_wild(index))
            .map(|index| track.number(index));
        let mut numbers = Vec::from_iter(dropped.filter(|&number| !given.drops(side, number)));
        numbers.sort_unstable();
        numbers
    }))
}

/// With its size, unless k covers them. What the variant cannot drop is left out instead.
fn outliers(bad: &[Vec<usize>; 2], inquiry: &Inquiry, question: &Question) -> Result<Option<(f64, Cause, Remedy)>> {
    let (rules, mended) = (question.variant.rules(), inquiry.mended());
    let free = Side::BOTH.map(|side| {
        Vec::from_iter(bad[side as usize].iter().copied().filter(|&number| !question.constraints.keeps(side, number)))
    });
    let (mut k, mut left_out) = (mended.problem(question, Progress::default())?.price, Vec::new());
    for (side, track) in Side::BOTH.into_iter().zip(mended.tracks()?) {
        for run in free[side as usize].chunk_by(|a, b| a + 1 == *b) {
            let has_end = [0, track.count() - 1].iter().any(|&end| run.contains(&track.number(end)));
            if (side == Side::X && !rules.drops_x) || (has_end && !rules.drops_ends) {
                left_out.push(Piece { side, numbers: run[0]..run[run.len() - 1] + 1 });
            } else {
                k += if rules.counts_shortcuts { 1 } else { run.len() };
            }
        }
    }
    let leaps = (0..2).flat_map(|side| free[side].iter().filter_map(move |number| inquiry.suspects[side].get(number)));
    let size = leaps.copied().fold(0.0, f64::max).min(f64::MAX);
    let changes = Vec::from_iter((!left_out.is_empty()).then_some(Change::LeaveOut(left_out)));
    let remedy = Remedy { changes, k: Some(k.min(MAX_K)).filter(|&k| k > question.k) };
    Ok((remedy != Remedy::default()).then(|| (size, Cause::Outliers { counts: free.each_ref().map(Vec::len) }, remedy)))
}

fn kept_bad_vertex(bad: &[Vec<usize>; 2], question: &Question) -> Option<Cause> {
    let mut all = Side::BOTH.into_iter().flat_map(|side| bad[side as usize].iter().map(move |&number| (side, number)));
    all.find(|&(side, number)| question.constraints.keeps(side, number))
        .map(|(side, number)| Cause::Kept { side, number })
}

/// For when the remedies fall short of what the shapes promised: the place that sets the distance.
fn bottleneck(pair: &Pair, question: &Question, progress: Progress) -> Result<Cause> {
    use crate::solver::CriticalEvent::{Opening, Passage, Vertices};
    let (side, index) = match pair.problem(question, progress)?.distance(question.k)?.event {
        Vertices { y, .. } => (Side::Y, y),
        Opening { edge_on, vertex, .. } | Passage { edge_on, vertices: [vertex, _], .. } => (edge_on.other(), vertex),
    };
    Ok(Cause::Unexplained { pieces: pair.tracks()?[side as usize].pieces(side, index..index + 1), places: 1 })
}
