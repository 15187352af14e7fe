//! What is known before any sweep.

use super::recurrence::least_cost;
use super::sweeps::{check_exact_sweeps, checked_cost};
use super::{BY_THE_VERTEX, Case, With, case, check_rule, dense, displaced, seeded, with};
use crate::geometry::{Balls, Edge, Leash};
use crate::solver::drops::{FarVertices, Question, ends, forced_by_prices};
use crate::solver::furthest_vertices::{furthest_vertices, target};
use crate::solver::pruning::Rule;
use crate::solver::{Constraints, Side, Variant};
use proptest::prelude::*;
use proptest::sample::Index;

const PAYING_BY_THE_VERTEX: &[Variant] =
    &[Variant::Undirected, Variant::Directed, Variant::DiscreteUndirected, Variant::DiscreteDirected];

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn balls_settle_only_what_each_vertex_would([x, y] in dense::pair(300), from: Index, epsilon in 0..30) {
        let (balls, from, leash) = (Balls::new(&y), from.index(y.len()), Leash::new(f64::from(epsilon) * dense::UNIT));
        for &point in &x {
            let far = (from..y.len()).find(|&j| !leash.spans(point, y[j]));
            prop_assert_eq!(balls.first_far(point, leash, from..y.len()), far.unwrap_or(y.len()));
            let is_near = |&j: &usize| Edge::of(&y, j).free(point, leash).is_some();
            prop_assert!(balls.maybe_near(point, leash.length, from..y.len()).filter(is_near).eq((from..y.len()).filter(is_near)));
            let (edge, near) = (Edge::new(point, x[0]), |edge: Edge<_>, j: usize| edge.free(y[j], leash).is_some());
            prop_assert_eq!(balls.first_near(edge, leash, from..y.len()), (from..y.len()).find(|&j| near(edge, j)));
        }
    }

    #[test]
    fn the_furthest_vertices_have_their_true_gaps([x, y] in dense::pair(300), discrete: bool, count in 1..6_usize) {
        for far in furthest_vertices(&x, &Balls::new(&y), discrete, count, 0.0) {
            let gaps = (0..y.len()).map(|j| target(&y, j, discrete).distance_squared(x[far.vertex]));
            prop_assert_eq!(far.gap, gaps.fold(f64::INFINITY, f64::min));
        }
    }
}

fn assert_is_lower_bound(case: &Case, bound: f64) {
    assert!(bound == 0.0 || least_cost(&case.question(bound.next_down())).is_none());
}

/// No choice keeps a vertex that is said to be forced. The first and last of a curve's are the closest calls.
fn assert_are_forced(question: &Question<dense::Vertex>, forced: &Constraints) {
    for side in Side::BOTH {
        let new =
            Vec::from_iter(forced.dropped(side).iter().filter(|&&vertex| !question.constraints.drops(side, vertex)));
        for &&vertex in new.iter().take(2).chain(new.iter().skip(2).last()) {
            let constraints = &question.constraints.clone().keep(side, [vertex]);
            assert_eq!(least_cost(&Question { constraints, ..*question }), None, "{side:?} {vertex}");
        }
    }
}

#[test]
fn rule_ends() {
    let bad_ends =
        with(case(40, &Variant::ALL, 1..8), (0..4_usize, 0..4_usize)).prop_map(|With(mut case, (first, last))| {
            let count = case.curves[1].len();
            dense::displace(&mut case.curves, 1, 0..first, [30, -20, 10]);
            dense::displace(&mut case.curves, 1, count.saturating_sub(last)..count, [-25, 25, 5]);
            case
        });
    check_rule(Rule::Ends, 80, bad_ends, |case| {
        let Question { curves, rules, constraints, budget, .. } = case.question(0.0);
        assert_is_lower_bound(case, ends::lower_bound(curves, rules, constraints, budget));
        check_exact_sweeps(case);
    });
}

#[test]
fn rule_far_vertices() {
    check_rule(Rule::FarVertices, 120, with(case(35, PAYING_BY_THE_VERTEX, 1..7), 1.0..1.5), |With(case, stretch)| {
        let question = case.question(case.distance() * stretch);
        let Question { curves, rules, constraints, budget, leash, .. } = question;
        let (far, spare) = (FarVertices::new(curves, rules, constraints, budget), budget - case.problem().price);
        assert_is_lower_bound(case, far.lower_bound(spare));
        assert_are_forced(&question, &far.added_to(constraints, leash));
        let below = far.take_all_below(spare);
        if below > 0.0 && below.is_finite() {
            assert!(least_cost(&case.question(below.next_down())).is_none_or(|cost| cost == budget));
        }
    });
}

#[test]
fn rule_prices() {
    check_rule(Rule::Prices, 80, displaced(case(35, BY_THE_VERTEX, 3..14), 2..9, 2), |case| {
        for question in case.epsilons()[1..4].iter().map(|&epsilon| case.question(epsilon)) {
            assert_are_forced(&question, &forced_by_prices(&question).expect("there is a choice"));
        }
    });
}

#[test]
fn rule_obstacles() {
    let spiky = with(displaced(case(45, BY_THE_VERTEX, 1..6), 1..2, 6), 0..3_usize);
    check_rule(Rule::Obstacles, 200, spiky, |With(case, turn)| {
        // What a best choice drops, and the vertices of its bottleneck.
        let best = case.problem().distance(case.k).unwrap();
        let kept = [best.found.kept_x, best.found.kept_y];
        let vertices = Side::BOTH
            .into_iter()
            .flat_map(|side| (0..case.curves[side as usize].len()).map(move |vertex| (side, vertex)));
        let dropped = vertices.filter(|&(side, vertex)| !kept[side as usize].contains(&vertex));
        let mut obstacles =
            Vec::from_iter(dropped.chain(best.event.vertices()).map(|(side, vertex)| (side, vertex..vertex + 1)));
        obstacles.rotate_left(*turn);
        for question in case.epsilons().map(|epsilon| case.question(epsilon)) {
            if let Some(kept) = question.by_obstacles(&obstacles).unwrap() {
                assert_eq!(kept.map(|kept| checked_cost(&question, &kept)), least_cost(&question));
            }
        }
    });
}
