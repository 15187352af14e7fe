//! Finds the columns that tell a table's curves apart, by their names and by the data.

use super::evidence::{Evidence, Judge};
use super::partition::Partition;
use crate::formats::table::layout::Layout;
use crate::formats::table::roles::{Role, role};
use std::cmp::Ordering;

const MOST_KEYS: usize = 3;
/// Each takes a pass over the rows.
const MOST_CANDIDATES: usize = 16;
const MOST_PAIRED: usize = 5;

#[derive(Clone, Copy)]
struct CandidateKey {
    column: usize,
    role: Role,
    /// Whether any of its cells is blank.
    has_blanks: bool,
}

pub struct Found {
    pub keys: Vec<usize>,
    pub partition: Partition,
    /// A column that was not taken, though its name, or a pause where it changes, suggests that it tells curves apart.
    pub doubtful: Option<usize>,
    /// One at whose changes the rows jump, but not plainly. The table can then be read in two ways.
    pub rival: Option<usize>,
}

struct KeySearch<'s, 'a> {
    judge: &'s Judge<'s, 'a>,
    candidates: Vec<CandidateKey>,
    found: Found,
}

pub fn find_keys(layout: &Layout, judge: &Judge, used: &[usize]) -> Found {
    let candidates = candidates(layout, judge, used);
    let found =
        Found { keys: Vec::new(), partition: Partition::whole(judge.points.count()), doubtful: None, rival: None };
    let mut search = KeySearch { judge, candidates, found };
    while search.found.keys.len() < MOST_KEYS {
        let next = search
            .by_name()
            .or_else(|| search.by_data())
            .or_else(|| search.by_pair())
            .or_else(|| search.by_vague_name());
        let Some((columns, partition)) = next else { break };
        search.candidates.retain(|candidate| !columns.contains(&candidate.column));
        search.found.keys.extend(columns);
        search.found.partition = partition;
        (search.found.doubtful, search.found.rival) = (None, None);
    }
    search.found
}

/// The likeliest first. A measurement is none.
fn candidates(layout: &Layout, judge: &Judge, used: &[usize]) -> Vec<CandidateKey> {
    let is_measured = |cell: &str| {
        let parts = cell.trim_start_matches('-').split_once(['.', ',']);
        parts.is_some_and(|(whole, fraction)| {
            whole.parse::<u64>().is_ok() && fraction.parse::<u64>().is_ok_and(|fraction| fraction > 0)
        })
    };
    let rows = &judge.points.rows;
    let mut roles: Vec<_> = layout
        .columns()
        .filter(|column| !used.contains(column))
        .filter_map(|column| Some((role(layout, column)?, column)))
        .collect();
    roles.retain(|&(role, column)| role <= Role::Identifier || !layout.mostly(column, 0.3, is_measured));
    roles.sort_unstable();
    let varies = |&(_, column): &(Role, usize)| rows.iter().any(|row| row.cell(column) != rows[0].cell(column));
    let candidate =
        |(role, column)| CandidateKey { column, role, has_blanks: rows.iter().any(|row| row.cell(column).is_empty()) };
    roles.into_iter().filter(varies).take(MOST_CANDIDATES).map(candidate).collect()
}

/// Some columns, and the groups that they make.
type Split = (Vec<usize>, Partition);

impl KeySearch<'_, '_> {
    /// `None` unless a column adds groups. One that has a value for most rows only numbers them.
    fn split(&self, before: &Partition, candidate: CandidateKey) -> Option<Partition> {
        let rows = &self.judge.points.rows;
        // In a short stretch of traffic, most movers are seen once.
        let most = |count: usize| if matches!(candidate.role, Role::Mover(_)) { 9 * count / 10 } else { 2 * count / 3 };
        let after = before.split(&mut rows.iter().copied(), candidate.column, most(rows.len()))?;
        // Nor is a column of remarks a key, whose blanks make one large group.
        let mut has_value = vec![false; after.count()];
        let mut filled = 0;
        for (_, &group) in rows.iter().zip(&after.groups).filter(|(row, _)| !row.cell(candidate.column).is_empty()) {
            has_value[group as usize] = true;
            filled += 1;
        }
        let values = has_value.into_iter().filter(|&has_value| has_value).count();
        (after.count() > before.count() && values <= most(filled)).then_some(after)
    }

    /// A first key needs only its name, unless one track goes back and forth between its values. A second has to cross
    /// the first, as trips that each vehicle numbers from 1 do.
    fn by_name(&mut self) -> Option<Split> {
        let before = &self.found.partition;
        for &candidate in self.candidates.iter().filter(|candidate| matches!(candidate.role, Role::Mover(_))) {
            let Some(after) = self.split(before, candidate) else { continue };
            let curves = after.sizes.iter().filter(|&&size| size > 1).count();
            let crosses = !candidate.has_blanks && 2 * curves >= 3 * before.count();
            let is_one_track = || self.judge.timing.is_some() && self.judge.weigh(before, &after).is_one_track();
            if self.found.keys.is_empty() && !candidate.has_blanks && is_one_track() {
                self.found.doubtful.get_or_insert(candidate.column);
            } else if self.found.keys.is_empty() || crosses {
                return Some((vec![candidate.column], after));
            }
        }
        None
    }

    fn by_data(&mut self) -> Option<Split> {
        let mut best: Option<(f64, Split)> = None;
        for &candidate in &self.candidates {
            let Some(after) = self.split(&self.found.partition, candidate) else { continue };
            let evidence = self.judge.weigh(&self.found.partition, &after);
            if convinces(&evidence, candidate.role) && best.as_ref().is_none_or(|(cost, _)| evidence.cost < *cost) {
                best = Some((evidence.cost, (vec![candidate.column], after)));
            } else if evidence.may_jump()
                && !evidence.jumps()
                && candidate.role < Role::State
                && self.found.keys.is_empty()
            {
                self.found.rival.get_or_insert(candidate.column);
            } else if raises_doubt(&evidence, candidate.role) {
                self.found.doubtful.get_or_insert(candidate.column);
            }
        }
        best.map(|(_, step)| step)
    }

    /// Where movers take turns under two keys, neither makes the curves smooth by itself.
    fn by_pair(&self) -> Option<Split> {
        let before = &self.found.partition;
        let likeliest = self.candidates.iter().filter(|candidate| candidate.role < Role::State);
        let singles: Vec<_> = likeliest
            .filter_map(|&candidate| Some((candidate, self.split(before, candidate)?)))
            .take(MOST_PAIRED)
            .collect();
        let pairs = singles
            .iter()
            .enumerate()
            .flat_map(|(index, first)| singles[index + 1..].iter().map(move |second| (first, second.0)));
        let convincing = pairs.filter_map(|((first, split), second)| {
            let after = self.split(split, second)?;
            let evidence = self.judge.weigh(before, &after);
            convinces(&evidence, Role::Unknown).then(|| (evidence.cost, (vec![first.column, second.column], after)))
        });
        convincing.min_by(|a, b| a.0.partial_cmp(&b.0).unwrap_or(Ordering::Equal)).map(|(_, step)| step)
    }

    /// Such a name is enough unless the rows go on as one track: without a break in time, or back to earlier values.
    fn by_vague_name(&self) -> Option<Split> {
        let before = self.found.keys.is_empty().then_some(&self.found.partition)?;
        self.candidates.iter().filter(|candidate| matches!(candidate.role, Role::Vague(_))).find_map(|&candidate| {
            let after = self.split(before, candidate)?;
            let evidence = self.judge.weigh(before, &after);
            let is_one_track = self.judge.timing.is_some() && !evidence.pauses() && !evidence.may_jump();
            (!is_one_track && (evidence.come_in_blocks() || evidence.may_jump()))
                .then(|| (vec![candidate.column], after))
        })
    }
}

fn convinces(evidence: &Evidence, role: Role) -> bool {
    let by_time = evidence.resolves_clashes() || evidence.resolves_restarts();
    // The rows jump at a flag on a track's outliers too, and those are what the user came to see.
    if role == Role::State {
        evidence.jumps() && (evidence.alternate() || by_time)
    } else {
        evidence.jumps() || by_time
    }
}

fn raises_doubt(evidence: &Evidence, role: Role) -> bool {
    match role {
        Role::Mover(_) => evidence.may_jump(),
        Role::Unknown => evidence.may_jump() || (evidence.come_in_blocks() && evidence.pauses()),
        Role::Vague(_) | Role::Identifier => evidence.may_jump() || evidence.come_in_blocks(),
        Role::State => evidence.come_in_blocks() && evidence.jumps(),
    }
}
