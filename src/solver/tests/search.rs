//! The whole search, and the guesses in it. A guess cannot be wrong, but trusting one can.

use super::recurrence::least_cost;
use super::sweeps::checked_cost;
use super::{BY_THE_VERTEX, Case, case, check_rule, displaced, seeded};
use crate::solver::drops::DropCandidates;
use crate::solver::pruning::Rule;
use crate::solver::{BestSoFar, Problem, Progress, Variant};
use proptest::prelude::*;
use std::cell::Cell;

fn check_search(case: &Case) {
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

#[test]
fn rule_single_choice() {
    check_rule(Rule::SingleChoice, 80, displaced(case(45, BY_THE_VERTEX, 1..4), 1..3, 5), check_search);
}

#[test]
fn rule_spike_guess() {
    check_rule(Rule::SpikeGuess, 60, displaced(case(45, BY_THE_VERTEX, 1..7), 1..2, 6), check_search);
}

#[test]
fn rule_heuristic_sweep() {
    let (possible, found) = (Cell::new(0), Cell::new(0));
    check_rule(Rule::HeuristicSweep, 60, case(60, BY_THE_VERTEX, 2..20), |case| {
        check_search(case);
        let mut candidates = DropCandidates::new(case.curves.each_ref().map(Vec::len), 0);
        for question in case.epsilons()[1..4].iter().map(|&epsilon| case.question(epsilon)) {
            possible.update(|count| count + 1);
            if let Some(kept) = question.heuristic(&mut candidates, &[]).unwrap() {
                assert!(checked_cost(&question, &kept) <= case.k);
                found.update(|count| count + 1);
            }
        }
    });
    assert!(4 * found.get() > 3 * possible.get(), "it finds only {} of {}", found.get(), possible.get());
}

/// With budgets for which the plain recurrence would be slow, so the exact sweep stands in for it.
#[test]
fn rule_neighbourhood() {
    check_rule(Rule::Neighbourhood, 40, displaced(case(120, &[Variant::Undirected], 30..44), 24..44, 3), |case| {
        let distance = case.distance();
        assert!(case.question(distance).cheapest(None).unwrap().is_some());
        assert!(distance == 0.0 || case.question(distance * (1.0 - 1e-11)).cheapest(None).unwrap().is_none());
    });
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn the_search_ends_at_the_distance_with_a_cheapest_match(case in case(45, &Variant::ALL, 0..9)) {
        check_search(&case);
    }

    #[test]
    fn a_profile_has_the_distances(case in prop_oneof![case(80, &Variant::ALL, 0..12), displaced(case(150, BY_THE_VERTEX, 3..9), 1..2, 6)]) {
        let problem = case.problem();
        let distances = (0..=case.k).map(|k| problem.distance(k).map_or(f64::INFINITY, |result| result.distance));
        prop_assert_eq!(problem.profile(case.k).unwrap(), distances.collect::<Vec<_>>());
    }

    #[test]
    fn the_bounds_on_the_way_hold_and_have_their_choice(case in case(60, &Variant::ALL, 1..12)) {
        let distance = case.distance();
        let check = |BestSoFar { lower, upper, kept, .. }| {
            assert!(lower <= distance && distance <= upper && checked_cost(&case.question(upper), &kept) <= case.k);
        };
        Problem { progress: Progress { on_pass: None, on_bounds: Some(&check) }, ..case.problem() }.distance(case.k).unwrap();
    }
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn the_search_is_exact_with_many_drops(case in case(100, BY_THE_VERTEX, 20..40)) {
        check_search(&case);
    }
}
