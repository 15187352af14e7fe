//! Each pruning rule against the plain recurrence, on dense curves. `tests/solver` has the definition.

mod bounds;
pub mod dense;
mod matchings;
pub mod recurrence;
mod search;
mod sweeps;

use crate::geometry::Leash;
use crate::solver::drops::Question;
use crate::solver::pruning::Rule;
use crate::solver::{Constraints, Problem, Progress, Side, Variant};
use dense::Vertex;
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{RngSeed, TestRunner};

/// `SEED` and `CASES_TIMES` in the environment make a longer or a different run.
pub fn seeded(cases: u32) -> ProptestConfig {
    let setting = |name, default: u32| std::env::var(name).map_or(default, |value| value.parse().unwrap());
    let (cases, rng_seed) = (cases * setting("CASES_TIMES", 1), RngSeed::Fixed(setting("SEED", 1).into()));
    ProptestConfig { cases, rng_seed, failure_persistence: None, max_shrink_iters: 50, ..ProptestConfig::default() }
}

/// Runs a property that fails where a rule is unsound. The rule has to fire on a line, in the plane and in space. The first
/// cases are also run with it switched off, and then it may not.
pub fn check_rule<S: Strategy>(rule: Rule, cases: u32, strategy: S, property: impl Fn(&S::Value))
where
    S::Value: AsRef<Case>,
{
    let (fired_by_dimension, done) = (std::cell::Cell::new([0; 3]), std::cell::Cell::new(0));
    let run = TestRunner::new(seeded(cases)).run(&strategy, |value| {
        let (before, mut fired) = (rule.firings(), fired_by_dimension.get());
        if done.replace(done.get() + 1) < 3 {
            rule.without(|| property(&value));
            assert_eq!(rule.firings(), before, "{rule:?} fires while it is off");
        }
        property(&value);
        fired[dense::dimension(&value.as_ref().curves) - 1] += rule.firings() - before;
        fired_by_dimension.set(fired);
        Ok(())
    });
    if let Err(failure) = run {
        panic!("{}", failure.to_string().chars().take(400).collect::<String>());
    }
    assert!(!fired_by_dimension.get().contains(&0), "{rule:?} fired {:?} times by dimension", fired_by_dimension.get());
}

#[derive(Clone, Debug)]
pub struct Case {
    pub curves: [Vec<Vertex>; 2],
    pub variant: Variant,
    pub constraints: Constraints,
    pub k: usize,
}

impl AsRef<Case> for Case {
    fn as_ref(&self) -> &Case {
        self
    }
}

/// A case with more for a property to go by.
#[derive(Debug)]
pub struct With<T>(pub Case, pub T);

impl<T> AsRef<Case> for With<T> {
    fn as_ref(&self) -> &Case {
        &self.0
    }
}

pub fn with<T: Strategy>(case: impl Strategy<Value = Case>, more: T) -> impl Strategy<Value = With<T::Value>> {
    (case, more).prop_map(|(case, more)| With(case, more))
}

pub const BY_THE_VERTEX: &[Variant] = &[Variant::Undirected, Variant::Undirected, Variant::Directed];

/// Half of the cases have some vertices to keep and to drop.
pub fn case(steps: usize, variants: &'static [Variant], k: std::ops::Range<usize>) -> impl Strategy<Value = Case> {
    let marks = prop_oneof![Just(Vec::new()), prop::collection::vec((0..6_usize, any::<Index>()), 1..9)];
    (dense::pair(steps), prop::sample::select(variants), k, marks).prop_map(|(curves, variant, k, marks)| {
        let (counts, mut constraints) = (curves.each_ref().map(Vec::len), Constraints::new());
        for (kind, index) in marks {
            let (side, vertex) = (Side::BOTH[kind % 2], index.index(counts[kind % 2]));
            let more = if kind < 4 {
                constraints.clone().keep(side, [vertex])
            } else {
                constraints.clone().drop(side, [vertex])
            };
            if more.price(variant.rules(), counts).is_ok_and(|price| price <= k) {
                constraints = more;
            }
        }
        Case { curves, variant, constraints, k }
    })
}

/// With some more stretches thrown aside, each of a length in the range.
pub fn displaced(
    case: impl Strategy<Value = Case>,
    lengths: std::ops::Range<usize>,
    most: usize,
) -> impl Strategy<Value = Case> {
    let stretch = (0..2_usize, any::<Index>(), lengths, [-40..40, -40..40, -40..40]);
    (case, prop::collection::vec(stretch, 1..=most)).prop_map(|(mut case, stretches)| {
        for (side, first, length, by) in stretches {
            let first = first.index(case.curves[side].len());
            dense::displace(&mut case.curves, side, first..first + length, by);
        }
        case
    })
}

impl Case {
    pub fn classical(curves: [Vec<Vertex>; 2], variant: Variant) -> Self {
        Self { curves, variant, constraints: Constraints::new(), k: 0 }
    }

    pub fn problem(&self) -> Problem<'static> {
        let dimension = dense::dimension(&self.curves);
        let [x, y] =
            &self.curves.each_ref().map(|curve| Vec::from_iter(curve.iter().map(|vertex| &vertex[..dimension])));
        Problem::new(x, y, self.variant.rules()).unwrap().obeying(&self.constraints).unwrap()
    }

    pub fn distance(&self) -> f64 {
        self.problem().distance(self.k).unwrap().distance
    }

    /// Lengths around the distance, which is a tie, and some whole numbers, which are ties on a grid.
    pub fn epsilons(&self) -> [f64; 6] {
        let distance = self.distance();
        let [below, above] = dense::whole_around(distance);
        [distance * (1.0 - 1e-10), distance, distance * 1.05, distance * 1.5, below, above]
    }

    pub fn question(&self, epsilon: f64) -> Question<'_, Vertex> {
        let (curves, rules) = (self.curves.each_ref().map(Vec::as_slice), self.variant.rules());
        let (constraints, leash) = (&self.constraints, Leash::new(epsilon));
        Question { curves, rules, constraints, leash, budget: self.k, progress: Progress::default() }
    }
}
