//! The classical distance, and how tight its matching is.

use super::dense::{self, UNIT, Vertex};
use super::{Case, With, check_rule, seeded, with};
use crate::geometry::Point;
use crate::solver::pruning::Rule;
use crate::solver::{Distance, Variant, decide, distance, points};
use proptest::prelude::*;
use proptest::sample::Index;

fn at(curve: &[Vertex], position: f64) -> Vertex {
    let [from, to] = [position.floor(), position.ceil()].map(|index| curve[index as usize]);
    [0, 1, 2].map(|axis| from[axis] + position.fract() * (to[axis] - from[axis]))
}

fn stretch(curve: &[Vertex], from: f64, to: f64) -> Vec<Vertex> {
    let inner = (from as usize + 1..to.ceil() as usize).map(|index| curve[index]);
    [at(curve, from)].into_iter().chain(inner).chain([at(curve, to)]).collect()
}

fn variant() -> impl Strategy<Value = Variant> {
    prop::sample::select(vec![Variant::Undirected, Variant::Undirected, Variant::DiscreteUndirected])
}

/// Only long curves have repairs with wide margins, and long stretches within the leash to step over.
fn short_or_long(steps: usize) -> impl Strategy<Value = [Vec<Vertex>; 2]> {
    prop_oneof![5 => dense::pair(steps), 1 => dense::pair(1000)]
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn the_route_of_a_search_is_fitted_to_the_distance([x, y] in short_or_long(300), k in 0..3_usize) {
        let Distance { distance, found, .. } = distance(&x, &y, k, Variant::Undirected).unwrap();
        let [x, y] = points([&x, &y], &[found.kept_x, found.kept_y]);
        for &[s, t] in &found.matching {
            prop_assert!(at(&x, s).distance_squared(at(&y, t)).sqrt() <= distance + 1e-5 * UNIT, "at {s}, {t}");
        }
        prop_assert!(found.matching.is_sorted_by(|a, b| a[0] <= b[0] && a[1] <= b[1]));
    }
}

/// No stretch has twice the leash that it needs.
fn check_tightness(rule: Rule) {
    let case = (short_or_long(200), variant()).prop_map(|(mut curves, variant)| {
        curves.sort_by_key(|curve| usize::MAX - curve.len());
        Case::classical(curves, variant)
    });
    let stretches = prop::collection::vec((any::<Index>(), prop_oneof![4 => 1..60_usize, 1 => 60..600_usize]), 40);
    check_rule(
        rule,
        60,
        with(case, (prop::sample::select(vec![1.0, 1.0, 7.0]), stretches)),
        |With(case, (slack, stretches))| {
            let (Case { curves: [x, y], .. }, variant) = (case, case.variant);
            let epsilon = slack * distance(x, y, 0, variant).unwrap().distance;
            let matching = decide(x, y, 0, epsilon, variant).unwrap().unwrap().matching;
            // Where Y's walker goes on while X's waits at a vertex, only one of the pairs is the end of a stretch.
            let is_alone = |pairs: &&[[f64; 2]]| {
                pairs[1][0].fract() == 0.0 && pairs[0][0] < pairs[1][0] && pairs[1][0] < pairs[2][0]
            };
            let ends: Vec<usize> =
                (1..matching.len() - 1).filter(|&index| is_alone(&&matching[index - 1..=index + 1])).collect();
            for (first, count) in stretches.iter().filter(|_| !ends.is_empty()) {
                let first = first.index(ends.len());
                let pairs = &matching[ends[first]..=ends[(first + count).min(ends.len() - 1)]];
                let longest =
                    pairs.iter().map(|&[s, t]| at(x, s).distance_squared(at(y, t)).sqrt()).fold(0.0, f64::max);
                let [from, to] = [pairs[0], pairs[pairs.len() - 1]];
                let needed =
                    distance(&stretch(x, from[0], to[0]), &stretch(y, from[1], to[1]), 0, variant).unwrap().distance;
                assert!(
                    longest <= 2.0 * needed + 1e-4 * UNIT,
                    "{longest} from {from:?} to {to:?}, where {needed} would do"
                );
            }
        },
    );
}

#[test]
fn rule_lone_vertex() {
    check_tightness(Rule::LoneVertex);
}

#[test]
fn rule_nearby_walk() {
    check_tightness(Rule::NearbyWalk);
}
