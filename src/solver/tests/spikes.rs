//! Guesses and proofs that take no sweep, on curves whose bad fixes stand out.

use super::dense::UNIT;
use super::recurrence::least_cost;
use super::sweeps::{check_search, checked_cost};
use super::{BY_THE_VERTEX, Case, case, seeded};
use crate::solver::Side;
use crate::solver::drops::Trouble;
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::TestRunner;
use std::cell::Cell;

/// Some spikes lie side by side, and some end at one place, so that they can be matched to each other.
fn spiky(steps: usize, k: std::ops::Range<usize>) -> impl Strategy<Value = Case> {
    let spike = (0..2_usize, any::<Index>(), [-40..40, -40..40], 0..6);
    (case(steps, BY_THE_VERTEX, k), prop::collection::vec(spike, 1..7)).prop_map(|(mut case, spikes)| {
        let (mut last_vertex, mut last_tip) = (0, [0.0; 2]);
        for (side, vertex, offset, kind) in spikes {
            let curve = &mut case.curves[side];
            last_vertex = if kind == 0 { (last_vertex + 2) % curve.len() } else { vertex.index(curve.len()) };
            if kind != 1 {
                last_tip = [0, 1].map(|axis| curve[last_vertex][axis] + f64::from(offset[axis]) * UNIT);
            }
            curve[last_vertex] = last_tip;
        }
        case
    })
}

/// What a best choice drops, and the vertices of its bottleneck.
fn troubles(case: &Case) -> Vec<Trouble> {
    let best = case.problem().distance(case.k).unwrap();
    let kept = [best.found.kept_x, best.found.kept_y];
    let vertices =
        Side::BOTH.into_iter().flat_map(|side| (0..case.curves[side as usize].len()).map(move |vertex| (side, vertex)));
    let dropped = vertices.filter(|&(side, vertex)| !kept[side as usize].contains(&vertex));
    dropped.chain(best.event.vertices()).map(|(side, vertex)| (side, vertex..vertex + 1)).collect()
}

#[test]
fn places_that_demand_a_drop_add_up() {
    let (config, refuted) = (seeded(200), Cell::new(0));
    let run = TestRunner::new(config.clone()).run(&(spiky(45, 1..6), 0..3_usize), |(case, turn)| {
        let mut troubles = troubles(&case);
        troubles.rotate_left(turn);
        for question in case.epsilons().map(|epsilon| case.question(epsilon)) {
            let cost = question.cheapest(&troubles, None).unwrap().map(|kept| checked_cost(&question, &kept));
            prop_assert_eq!(cost, least_cost(&question));
            refuted.set(refuted.get() + u32::from(question.is_refuted(&troubles).unwrap()));
        }
        Ok(())
    });
    run.unwrap();
    assert!(refuted.get() > config.cases / 10, "only {} were settled without a sweep", refuted.get());
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_guess_is_taken_only_if_it_is_the_best(case in prop_oneof![4 => spiky(45, 1..7), 1 => spiky(200, 1..4)]) {
        check_search(&case);
    }

    #[test]
    fn a_profile_that_drops_spike_after_spike_has_the_distances(case in spiky(200, 3..9)) {
        let problem = case.problem();
        let distances = (0..=case.k).map(|k| problem.distance(k).map_or(f64::INFINITY, |result| result.distance));
        prop_assert_eq!(problem.profile(case.k).unwrap(), distances.collect::<Vec<_>>());
    }
}
