//! The sweeps on their own.

use super::recurrence::least_cost;
use super::{BY_THE_VERTEX, Case, case, check_rule, dense, seeded};
use crate::solver::classical::Classical;
use crate::solver::drops::Question;
use crate::solver::pruning::Rule;
use crate::solver::{Constraints, Kept, Rules, Side, Variant, points};
use proptest::prelude::*;

/// The cost of a choice, which has to obey the constraints and stay within ε.
pub fn checked_cost(question: &Question<dense::Vertex>, kept: &Kept) -> usize {
    let Question { curves, rules, constraints, leash, progress, .. } = *question;
    for (side, kept) in Side::BOTH.into_iter().zip(kept) {
        assert!(constraints.kept(side).iter().all(|vertex| kept.contains(vertex)));
        assert!(!constraints.dropped(side).iter().any(|vertex| kept.contains(vertex)));
    }
    let [x, y] = points(curves, kept);
    assert!(Classical::new([&x, &y], rules.discrete, progress).distance(0.0, leash.length, None).unwrap().is_some());
    rules.cost(kept, curves.map(<[_]>::len))
}

pub fn check_exact_sweeps(case: &Case) {
    for question in case.epsilons().map(|epsilon| case.question(epsilon)) {
        let cost = question.cheapest(None).unwrap().map(|kept| checked_cost(&question, &kept));
        assert_eq!(cost, least_cost(&question), "at {}", question.leash.length);
    }
}

#[test]
fn rule_horizon() {
    check_rule(Rule::Horizon, 80, case(40, &[Variant::Shortcut], 0..5), check_exact_sweeps);
}

#[test]
fn rule_last_obstacle() {
    check_rule(Rule::LastObstacle, 80, case(50, &[Variant::Shortcut], 1..4), check_exact_sweeps);
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn edges_from_the_rims_of_runs_are_enough(case in case(50, BY_THE_VERTEX, 0..12)) {
        check_exact_sweeps(&case);
    }

    #[test]
    fn discrete_hops_need_only_runs_and_running_minima(case in case(40, &[Variant::DiscreteUndirected, Variant::DiscreteDirected], 0..7)) {
        check_exact_sweeps(&case);
    }

    #[test]
    fn simplification_has_the_fewest_edges([curve, _] in dense::pair(40), halves in 0..12) {
        let epsilon = f64::from(halves) / 2.0 * dense::UNIT;
        let case = Case { curves: [curve.clone(), curve.clone()], variant: Variant::Shortcut, constraints: Constraints::new(), k: curve.len() };
        let fewest = least_cost(&Question { rules: Rules::SIMPLIFICATION, ..case.question(epsilon) });
        prop_assert_eq!(Some(crate::simplify(&curve, epsilon).unwrap().kept.len() - 1), fewest);
    }
}
