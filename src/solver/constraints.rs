use super::{Kept, Rules, Side};
use crate::error::{Error, Result};
use std::ops::Range;

/// Vertices that have to be kept, and vertices that have to be dropped, by their indices into the input.
///
/// Its methods are the functions of the same names, over the choices that obey it. A forced drop is paid for out of k
/// like any other. Where no choice obeys, they return [`Error::Constraints`].
///
/// ```
/// use outlier_frechet::{Constraints, Side, Variant};
///
/// let x = [[0.0, 0.0], [9.0, 0.0]];
/// let y = [[0.0, 1.0], [3.0, 7.0], [4.0, 1.0], [6.0, -4.0], [9.0, 1.0]];
/// let trusted = Constraints::new().keep(Side::Y, [3]);
/// assert_eq!(trusted.distance(&x, &y, 2, Variant::Undirected)?.distance, 4.0);
///
/// let distrusted = Constraints::new().drop(Side::Y, [2]);
/// assert_eq!(distrusted.profile(&x, &y, 3, Variant::Undirected)?, [f64::INFINITY, 7.0, 4.0, 1.0]);
/// # Ok::<(), outlier_frechet::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Constraints {
    /// For X and for Y, ascending and without repeats. So is `dropped`.
    kept: Kept,
    dropped: [Vec<usize>; 2],
}

impl Constraints {
    /// None yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds vertices that may not be dropped.
    #[must_use]
    pub fn keep(mut self, curve: Side, vertices: impl IntoIterator<Item = usize>) -> Self {
        add(&mut self.kept[curve as usize], vertices);
        self
    }

    /// Adds vertices that have to be dropped.
    #[must_use]
    pub fn drop(mut self, curve: Side, vertices: impl IntoIterator<Item = usize>) -> Self {
        add(&mut self.dropped[curve as usize], vertices);
        self
    }

    pub(crate) fn kept(&self, side: Side) -> &[usize] {
        &self.kept[side as usize]
    }

    pub(crate) fn dropped(&self, side: Side) -> &[usize] {
        &self.dropped[side as usize]
    }

    pub(crate) fn keeps(&self, side: Side, vertex: usize) -> bool {
        self.kept[side as usize].binary_search(&vertex).is_ok()
    }

    pub(crate) fn drops(&self, side: Side, vertex: usize) -> bool {
        self.dropped[side as usize].binary_search(&vertex).is_ok()
    }

    pub(crate) fn drop_count(&self) -> usize {
        self.dropped[0].len() + self.dropped[1].len()
    }

    #[inline]
    pub(crate) fn may_skip(&self, side: Side, vertices: Range<usize>) -> bool {
        let kept = self.kept(side);
        kept.get(kept.partition_point(|&vertex| vertex < vertices.start)).is_none_or(|&next| next >= vertices.end)
    }

    /// Whether the two vertices, which may be one, can be neighbours on the kept curve.
    pub(crate) fn allows_edge(&self, side: Side, [from, to]: [usize; 2]) -> bool {
        !self.drops(side, from) && !self.drops(side, to) && self.may_skip(side, from + 1..to)
    }

    pub(crate) fn allows_start(&self, [i, j]: [usize; 2]) -> bool {
        self.may_skip(Side::X, 0..i) && self.may_skip(Side::Y, 0..j) && self.allows_point([i, j])
    }

    pub(crate) fn allows_end(&self, [i, j]: [usize; 2]) -> bool {
        let is_last = |side, vertex| self.may_skip(side, vertex + 1..usize::MAX);
        is_last(Side::X, i) && is_last(Side::Y, j) && self.allows_point([i, j])
    }

    pub(crate) fn allows_point(&self, [i, j]: [usize; 2]) -> bool {
        !self.drops(Side::X, i) && !self.drops(Side::Y, j)
    }

    /// The vertices that need not be dropped.
    pub(crate) fn remaining(&self, counts: [usize; 2]) -> Kept {
        [0, 1].map(|side| {
            let (mut remaining, mut from) = (Vec::with_capacity(counts[side]), 0);
            for &gone in self.dropped[side].iter().chain([&counts[side]]) {
                remaining.extend(from..gone);
                from = gone + 1;
            }
            remaining
        })
    }

    /// What is left to obey on the [`Self::remaining`] vertices, by their own indices.
    pub(crate) fn on_remaining(&self) -> Self {
        let renamed = |side: usize, vertex: usize| vertex - self.dropped[side].partition_point(|&gone| gone < vertex);
        let kept = [0, 1].map(|side| self.kept[side].iter().map(|&vertex| renamed(side, vertex)).collect());
        Self { kept, ..Self::default() }
    }

    /// A cheapest choice that obeys. One shortcut takes all the forced drops between two vertices that have to stay.
    pub(crate) fn cheapest_choice(&self, rules: Rules, counts: [usize; 2]) -> Kept {
        if !rules.counts_shortcuts {
            return self.remaining(counts);
        }
        let gaps = self.dropped[1].windows(2).map(|pair| pair[0] + 1..pair[1]);
        let bridged = gaps.filter(|gap| self.may_skip(Side::Y, gap.clone())).flatten();
        self.clone().drop(Side::Y, bridged).remaining(counts)
    }

    /// What the forced drops cost, or why no choice obeys at any price.
    pub(crate) fn price(&self, rules: Rules, counts: [usize; 2]) -> Result<usize> {
        if let Some(cause) = Side::BOTH.into_iter().find_map(|side| self.fault(side, rules, counts[side as usize])) {
            return Err(Error::Constraints { cause });
        }
        Ok(if self.drop_count() == 0 { 0 } else { rules.cost(&self.cheapest_choice(rules, counts), counts) })
    }

    fn fault(&self, side: Side, rules: Rules, count: usize) -> Option<String> {
        let (kept, dropped) = (&self.kept[side as usize], &self.dropped[side as usize]);
        let name = if side == Side::X { "x" } else { "y" };
        for (list, vertices) in [("keep", kept), ("drop", dropped)] {
            if let Some(vertex) = vertices.last().filter(|&&vertex| vertex >= count) {
                return Some(format!("{name}[{vertex}] in {list} is out of range: the last is {name}[{}]", count - 1));
            }
        }
        if let Some(vertex) = dropped.iter().find(|&&vertex| self.keeps(side, vertex)) {
            return Some(format!("{name}[{vertex}] is in both keep and drop"));
        }
        if let Some(vertex) = dropped.first().filter(|_| side == Side::X && !rules.drops_x) {
            return Some(format!("x[{vertex}] cannot be dropped: this variant drops vertices of y only"));
        }
        if let Some(end) = [0, count - 1].into_iter().find(|&end| !rules.drops_ends && self.drops(side, end)) {
            return Some(format!("{name}[{end}] cannot be dropped: the shortcut variant keeps both ends"));
        }
        (dropped.len() == count).then(|| format!("drop leaves {name} with no vertex: a curve needs at least one"))
    }
}

fn add(list: &mut Vec<usize>, vertices: impl IntoIterator<Item = usize>) {
    list.extend(vertices);
    list.sort_unstable();
    list.dedup();
}
