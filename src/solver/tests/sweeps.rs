//! The sweeps on their own, and the whole search.

use super::recurrence::least_cost;
use super::{BY_THE_VERTEX, Case, case, dense, seeded};
use crate::solver::classical::Classical;
use crate::solver::drops::{Question, Suspects};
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

fn check_full_sweeps(case: &Case) {
    for question in case.epsilons().map(|epsilon| case.question(epsilon)) {
        let cost = question.cheapest(&[], None).unwrap().map(|kept| checked_cost(&question, &kept));
        assert_eq!(cost, least_cost(&question), "at {}", question.leash.length);
    }
}

pub fn check_search(case: &Case) {
    let (problem, epsilons) = (case.problem(), case.epsilons());
    let costs = epsilons.map(|epsilon| least_cost(&case.question(epsilon)));
    for (epsilon, cost) in epsilons.into_iter().zip(costs) {
        assert_eq!(problem.decide(case.k, epsilon).unwrap().map(|found| found.cost), cost, "at {epsilon}");
        assert_eq!(cost.is_some(), epsilon >= epsilons[1], "at {epsilon}");
    }
    let result = problem.distance(case.k).unwrap();
    let about_there = case.question(result.distance * (1.0 + 2e-12));
    let cost = checked_cost(&about_there, &[result.found.kept_x, result.found.kept_y]);
    assert!(Some(cost) >= least_cost(&about_there) && Some(cost) <= costs[1]);
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn edges_from_the_rims_of_runs_are_enough(case in case(50, BY_THE_VERTEX, 0..9)) {
        check_full_sweeps(&case);
    }

    #[test]
    fn discrete_hops_need_only_runs_and_running_minima(case in case(40, &[Variant::DiscreteUndirected, Variant::DiscreteDirected], 0..7)) {
        check_full_sweeps(&case);
    }

    #[test]
    fn shortcuts_between_windows_and_within_the_horizon_are_enough(case in case(40, &[Variant::Shortcut], 0..5)) {
        check_full_sweeps(&case);
    }

    #[test]
    fn a_quick_yes_is_true(case in case(60, BY_THE_VERTEX, 1..12)) {
        let mut suspects = Suspects::new(case.curves.each_ref().map(Vec::len), 0);
        for question in case.epsilons().map(|epsilon| case.question(epsilon)) {
            if let Some(kept) = question.quick(&mut suspects, &[]).unwrap() {
                prop_assert!(checked_cost(&question, &kept) <= case.k);
            }
        }
    }

    #[test]
    fn the_search_ends_at_the_distance_with_a_cheapest_match(case in case(45, &Variant::ALL, 0..9)) {
        check_search(&case);
    }

    #[test]
    fn a_profile_has_the_distances(case in case(80, &Variant::ALL, 0..12)) {
        let problem = case.problem();
        let distances = (0..=case.k).map(|k| problem.distance(k).map_or(f64::INFINITY, |result| result.distance));
        prop_assert_eq!(problem.profile(case.k).unwrap(), distances.collect::<Vec<_>>());
    }
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn reserves_from_the_other_end_hold(case in case(60, BY_THE_VERTEX, 5..20)) {
        check_full_sweeps(&case);
    }

    #[test]
    fn the_search_is_exact_with_many_drops(case in case(100, BY_THE_VERTEX, 13..34)) {
        check_search(&case);
    }

    #[test]
    fn simplification_has_the_fewest_edges([curve, _] in dense::pair(40), halves in 0..12) {
        let epsilon = f64::from(halves) / 2.0 * dense::UNIT;
        let case = Case { curves: [curve.clone(), curve.clone()], variant: Variant::Shortcut, constraints: Constraints::new(), k: curve.len() };
        let fewest = least_cost(&Question { rules: Rules::SIMPLIFICATION, ..case.question(epsilon) });
        prop_assert_eq!(Some(crate::simplify(&curve, epsilon).unwrap().kept.len() - 1), fewest);
    }
}
