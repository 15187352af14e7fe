//! Each bound and each pruning rule against the plain recurrence, on dense curves. `tests/solver` has the definition.

mod bounds;
pub mod dense;
mod matchings;
pub mod recurrence;
mod spikes;
mod sweeps;

use crate::geometry::Leash;
use crate::solver::drops::Question;
use crate::solver::{Constraints, Problem, Progress, Side, Variant};
use dense::Vertex;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// `SEED` and `CASES_TIMES` in the environment make a longer or a different run.
pub fn seeded(cases: u32) -> ProptestConfig {
    let setting = |name, default: u32| std::env::var(name).map_or(default, |value| value.parse().unwrap());
    let (cases, rng_seed) = (cases * setting("CASES_TIMES", 1), RngSeed::Fixed(setting("SEED", 1).into()));
    ProptestConfig { cases, rng_seed, failure_persistence: None, max_shrink_iters: 50, ..ProptestConfig::default() }
}

#[derive(Clone, Debug)]
pub struct Case {
    pub curves: [Vec<Vertex>; 2],
    pub variant: Variant,
    pub constraints: Constraints,
    pub k: usize,
}

const BY_THE_VERTEX: &[Variant] = &[Variant::Undirected, Variant::Undirected, Variant::Directed];

/// Half of the cases have some vertices to keep and to drop.
fn case(steps: usize, variants: &'static [Variant], k: std::ops::Range<usize>) -> impl Strategy<Value = Case> {
    let marks = prop_oneof![Just(Vec::new()), prop::collection::vec((0..6_usize, any::<prop::sample::Index>()), 1..9)];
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

impl Case {
    fn problem(&self) -> Problem<'static> {
        let [x, y] = &self.curves;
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
