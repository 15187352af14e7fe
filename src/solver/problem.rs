use super::event::{CriticalEvent, CriticalValue};
use super::search::Search;
use super::threshold::{tidied, untidied};
use super::{Constraints, Distance, Kept, Match, Progress, Rules, critical};
use crate::error::{Error, Result};
use crate::geometry::{Curves, Leash, with_points};
use crate::limits::{MAX_CRITICAL_CANDIDATES, MAX_K, MAX_VERTICES_ANY_SPAN};

/// Two checked curves under one variant. Its methods take and return lengths in the input's units.
pub struct Problem<'a> {
    pub curves: Curves,
    pub rules: Rules,
    pub progress: Progress<'a>,
    /// Set by [`Self::obeying`], which checks them.
    pub constraints: Constraints,
    /// What the constraints' forced drops cost.
    pub price: usize,
}

macro_rules! search {
    ($problem:ident, $budget:expr, $($call:tt)*) => {
        with_points!($problem.curves, |x, y| Search::new([x, y], $problem, $budget).$($call)*)
    };
}

impl Problem<'_> {
    pub fn new(x: &[impl AsRef<[f64]>], y: &[impl AsRef<[f64]>], rules: Rules) -> Result<Self> {
        let curves = Curves::new(x, y)?;
        for (name, count) in [("x", x.len()), ("y", y.len())] {
            if !rules.drops_ends && count > MAX_VERTICES_ANY_SPAN {
                let task = if rules.counts_shortcuts { "the shortcut distance" } else { "simplification" };
                let what = format!("{name} has {count} vertices, too many for {task}");
                return Err(Error::TooLarge { what, limit: MAX_VERTICES_ANY_SPAN });
            }
        }
        Ok(Self { curves, rules, progress: Progress::default(), constraints: Constraints::new(), price: 0 })
    }

    /// The same problem over the choices that obey the constraints.
    pub fn obeying(self, constraints: &Constraints) -> Result<Self> {
        let price = constraints.price(self.rules, self.curves.vertex_counts())?;
        Ok(Self { constraints: constraints.clone(), price, ..self })
    }

    /// As much of k as can be spent.
    pub fn budget(&self, k: usize) -> Result<usize> {
        if k > MAX_K && self.rules != Rules::SIMPLIFICATION {
            return Err(Error::K(k));
        }
        if k < self.price {
            let unit = if self.rules.counts_shortcuts { "shortcut" } else { "outlier" };
            let plural = if self.price == 1 { "" } else { "s" };
            let cause = format!("the forced drops cost {} {unit}{plural}, more than k = {k} pays for", self.price);
            return Err(Error::Constraints { cause });
        }
        Ok(k.min(self.rules.greatest_cost(self.curves.vertex_counts())))
    }

    pub fn distance(&self, k: usize) -> Result<Distance> {
        let budget = self.budget(k)?;
        let (value, found, event) = search!(self, budget, distance())?;
        Ok(Distance { distance: self.reported(value), event, found })
    }

    /// The distance, without its Match.
    pub fn value(&self, k: usize) -> Result<f64> {
        let budget = self.budget(k)?;
        Ok(self.reported(search!(self, budget, value())?))
    }

    pub fn decide(&self, k: usize, epsilon: f64) -> Result<Option<Match>> {
        let (budget, leash) = (self.budget(k)?, self.leash(epsilon)?);
        search!(self, budget, decide(leash))
    }

    /// The walk that gets furthest. Unless the answer is yes, its matching stops short.
    pub fn furthest(&self, k: usize, epsilon: f64) -> Result<Option<Match>> {
        let (budget, leash) = (self.budget(k)?, self.leash(epsilon)?);
        search!(self, budget, furthest(leash))
    }

    /// A choice as a Match, if its value is at most ε.
    pub fn walk(&self, kept: Kept, epsilon: f64) -> Result<Option<Match>> {
        let leash = self.leash(epsilon)?;
        search!(self, self.price, walk(kept, leash))
    }

    pub fn profile(&self, k: usize) -> Result<Vec<f64>> {
        if k < self.price && k <= MAX_K {
            return Ok(vec![f64::INFINITY; k + 1]);
        }
        let budget = self.budget(k)?;
        let values = search!(self, budget, profile())?;
        Ok((0..=k).map(|k| self.reported(values[k.min(budget)])).collect())
    }

    /// For [`Rules::SIMPLIFICATION`] of a curve against itself.
    pub fn simplify(&self, epsilon: f64) -> Result<Distance> {
        let leash = self.leash(epsilon)?;
        let (value, found, event) = search!(self, 0, fewest_vertices(leash))?;
        Ok(Distance { distance: self.reported(value).min(epsilon), event, found })
    }

    pub fn critical_values(&self, k: usize) -> Result<Vec<CriticalValue>> {
        let budget = self.budget(k)?;
        // Counted beforehand, so that a refusal is quick.
        let [n, m] = self.curves.vertex_counts().map(|count| count as f64);
        let [on_x, on_y] = self.rules.longest_skips(budget).map(|skip| skip as f64 + 1.0);
        let passages = n * m * (on_x.min(n / 2.0) * m + on_y.min(m / 2.0) * n) / 2.0;
        let candidates = if self.rules.discrete { 8.0 * n * m } else { passages };
        let listed = (candidates <= MAX_CRITICAL_CANDIDATES as f64)
            .then(|| self.critical_values_between(k, None, f64::MAX, usize::MAX));
        listed.transpose()?.flatten().ok_or_else(|| Error::TooLarge {
            what: format!("listing the critical values of these curves takes about {candidates:.0} steps"),
            limit: MAX_CRITICAL_CANDIDATES,
        })
    }

    /// The critical values in `(above, up_to]`, or `None` if that takes more than `looks` looks.
    pub fn critical_values_between(
        &self,
        k: usize,
        above: Option<f64>,
        up_to: f64,
        looks: usize,
    ) -> Result<Option<Vec<CriticalValue>>> {
        let budget = self.budget(k)?;
        let window: (Option<Leash>, Leash) = (above.map(|above| self.leash(above)).transpose()?, self.leash(up_to)?);
        let found = with_points!(self.curves, |x, y| critical::between([x, y], self, budget, window, looks));
        let report = |value: f64, event: CriticalEvent| CriticalValue { value: self.reported(value), event };
        Ok(found.map(|found| found.into_iter().map(|critical| report(critical.value, critical.event)).collect()))
    }

    /// The leash on which a choice can be walked exactly if its value is reported as ε or less.
    pub fn leash(&self, epsilon: f64) -> Result<Leash> {
        Ok(Leash::new(untidied(self.curves.leash(epsilon)?.length)))
    }

    pub(super) fn reported(&self, value: f64) -> f64 {
        self.curves.unscaled(tidied(value))
    }
}
