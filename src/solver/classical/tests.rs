//! What the classical solver does in place of sweeps, against the plain recurrence.

use super::barriers::{Barrier, Barriers};
use super::decisions::{Decision, Decisions};
use super::{Classical, lower_bound};
use crate::geometry::Leash;
use crate::solver::pruning::Rule;
use crate::solver::tests::dense::{self, Vertex};
use crate::solver::tests::recurrence::least_cost;
use crate::solver::tests::{Case, With, check_rule, seeded, with};
use crate::solver::{Kept, Progress, Side, Variant, points};
use proptest::prelude::*;
use proptest::sample::Index;

fn case(steps: usize) -> impl Strategy<Value = Case> {
    let variants = vec![Variant::Undirected, Variant::Undirected, Variant::DiscreteUndirected];
    (dense::pair(steps), prop::sample::select(variants)).prop_map(|(curves, variant)| Case::classical(curves, variant))
}

fn classical(case: &Case) -> Classical<'_, Vertex> {
    Classical::new(case.curves.each_ref().map(Vec::as_slice), case.variant.rules().discrete, Progress::default())
}

/// Leashes that span both ends, with the recurrence's answers. Two are the doubles on either side of the distance.
fn answers(case: &Case) -> Vec<(Leash, bool)> {
    let ([x, y], least) = (&case.curves, classical(case).distance(0.0, f64::INFINITY, None).unwrap().unwrap());
    let (distance, ends) = (least.bottleneck.value, [(x[0], y[0]), (x[x.len() - 1], y[y.len() - 1])]);
    let [below, above] = dense::whole_around(distance);
    let lengths = [2.0 * distance, above, 0.7 * distance, below, distance, distance.next_down()];
    let leashes = lengths.into_iter().filter(|&length| length >= 0.0).map(Leash::new);
    let spanning = leashes.filter(|leash| ends.iter().all(|&(p, q)| leash.spans(p, q)));
    spanning.map(|leash| (leash, least_cost(&case.question(leash.length)).is_some())).collect()
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_sweep_from_the_end_agrees_to_the_last_bit(case in case(60)) {
        let classical = classical(&case);
        let reversed = classical.reversed_curves();
        let barriers = Barriers::new(&classical, &reversed);
        for (leash, is_within) in answers(&case) {
            for side in Side::BOTH {
                prop_assert_eq!(barriers.holds(&Barrier::Stretch(side, 0..=usize::MAX), leash, &mut 0).unwrap(), !is_within);
            }
        }
    }
}

#[test]
fn rule_furthest_vertex() {
    check_rule(Rule::FurthestVertex, 100, case(100), |case| {
        let bound = lower_bound::lower_bound(&classical(case));
        assert!(bound == 0.0 || least_cost(&case.question(bound.next_down())).is_none());
    });
}

#[test]
fn rule_barriers() {
    check_rule(
        Rule::Barriers,
        150,
        with(case(100), prop::collection::vec(any::<[Index; 2]>(), 12)),
        |With(case, places)| {
            let classical = classical(case);
            let reversed = classical.reversed_curves();
            let barriers = Barriers::new(&classical, &reversed);
            for ((leash, is_within), place) in
                answers(case).into_iter().flat_map(|answer| places.iter().map(move |place| (answer, place)))
            {
                let place = [0, 1].map(|side| place[side].index(classical.curves[side].len()));
                let is_barred = barriers.behind(place, leash, usize::MAX).unwrap().is_some();
                assert!(
                    !is_within || !(is_barred || barriers.holds(&Barrier::Prefix(place[0]), leash, &mut 0).unwrap())
                );
            }
        },
    );
}

#[test]
fn rule_repairs() {
    check_rule(Rule::Repairs, 60, prop_oneof![4 => case(300), 1 => case(900)], |case| {
        let classical = classical(case);
        let reversed = classical.reversed_curves();
        let mut decisions = Decisions::new(&classical, None, &reversed);
        for (leash, is_within) in answers(case) {
            match decisions.decide(leash).unwrap() {
                Decision::Yes(bottleneck) => {
                    assert!(bottleneck.value <= leash.length && least_cost(&case.question(bottleneck.value)).is_some());
                }
                Decision::No(barrier) => {
                    assert!(!is_within);
                    assert!(barrier.is_none_or(|barrier| decisions.barriers.holds(&barrier, leash, &mut 0).unwrap()));
                }
            }
        }
        let distance = case.distance();
        assert_eq!(least_cost(&case.question(distance)), Some(0));
        assert!(distance == 0.0 || least_cost(&case.question(distance * (1.0 - 1e-11))).is_none());
    });
}

#[test]
fn rule_handover() {
    let gone = prop::collection::vec((0..4_usize, any::<Index>(), 1..9_usize), 1..12);
    check_rule(Rule::Handover, 50, with(case(300), gone), |With(case, gone)| {
        let curves = case.curves.each_ref().map(Vec::as_slice);
        let mut choices: [Kept; 2] = [(); 2].map(|()| curves.map(|curve| (0..curve.len()).collect()));
        for &(list, from, count) in gone {
            let kept = &mut choices[list / 2][list % 2];
            // A third of them are at the start.
            let from = from.index(kept.len()) * usize::from(count % 3 != 0);
            kept.drain(from..(from + count).min(kept.len() - 1));
        }
        let [earlier, later] = choices.each_ref().map(|kept| Case::classical(points(curves, kept), case.variant));
        let solve = |case, first| classical(case).distance(0.0, f64::INFINITY, first).unwrap().unwrap();
        let first = classical(&later).inherit(&solve(&earlier, None).route, &choices[0], &choices[1]);
        assert!(first.iter().all(|route| route.anchors.is_sorted_by_key(|anchor| (anchor.column, anchor.position))));
        let distance = solve(&later, first).bottleneck.value;
        assert!(least_cost(&later.question(distance)).is_some());
        assert!(distance == 0.0 || least_cost(&later.question(distance.next_down())).is_none());
    });
}
