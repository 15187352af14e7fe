//! Each bound on its own.

use super::recurrence::least_cost;
use super::sweeps::checked_cost;
use super::{BY_THE_VERTEX, case, dense, seeded};
use crate::geometry::{Balls, Edge, Leash};
use crate::solver::drops::{Guide, Outcasts, Question, ends};
use crate::solver::loneliest::{loneliest, target};
use crate::solver::{Constraints, Side, Variant};
use proptest::prelude::*;
use proptest::sample::Index;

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
        }
    }

    #[test]
    fn the_loneliest_vertices_have_their_true_gaps([x, y] in dense::pair(300), discrete: bool, count in 1..6_usize) {
        for lonely in loneliest(&x, &Balls::new(&y), discrete, count, 0.0) {
            let gaps = (0..y.len()).map(|j| target(&y, j, discrete).distance_squared(x[lonely.vertex]));
            prop_assert_eq!(lonely.gap, gaps.fold(f64::INFINITY, f64::min));
        }
    }

    #[test]
    fn no_choice_is_below_a_floor(case in case(40, &Variant::ALL, 1..8)) {
        let Question { curves, rules, constraints, budget, .. } = case.question(0.0);
        let outcasts = Outcasts::new(curves, rules, constraints, budget);
        for floor in [ends::floor(curves, rules, constraints, budget), outcasts.floor(budget - case.problem().price)] {
            prop_assert!(floor == 0.0 || least_cost(&case.question(floor.next_down())).is_none());
        }
    }

    #[test]
    fn no_choice_keeps_an_outcast(case in case(35, &Variant::ALL, 1..7), stretch in 1.0..1.5) {
        let question = case.question(case.distance() * stretch);
        let Question { curves, rules, constraints, budget, leash, .. } = question;
        let with_outcasts = Outcasts::new(curves, rules, constraints, budget).added_to(&Constraints::new(), leash);
        for side in Side::BOTH {
            for &outcast in with_outcasts.dropped(side) {
                let constraints = &constraints.clone().keep(side, [outcast]);
                prop_assert_eq!(least_cost(&Question { constraints, ..question }), None);
            }
        }
    }

    #[test]
    fn outcasts_that_take_every_drop_leave_no_cheaper_choice(case in case(40, BY_THE_VERTEX, 1..5)) {
        let Question { curves, rules, constraints, budget, .. } = case.question(0.0);
        let below = Outcasts::new(curves, rules, constraints, budget).exhaustion(budget - case.problem().price);
        if below > 0.0 && below.is_finite() {
            prop_assert!(least_cost(&case.question(below.next_down())).is_none_or(|cost| cost == budget));
        }
    }

    /// A guide that was found at another ε and k puts the cuts in the wrong places, with the wrong tolls.
    #[test]
    fn reserves_hold_for_any_guide(case in case(150, BY_THE_VERTEX, 2..10), more in prop_oneof![0..1_usize, 0..25_usize]) {
        let best = case.problem().distance(case.k + more).unwrap();
        let guide = Guide { found: &best.found, bottleneck: Some(best.event) };
        for question in case.epsilons()[..3].iter().map(|&epsilon| case.question(epsilon)) {
            let cost = question.cheapest(&[], Some(&guide)).unwrap().map(|kept| checked_cost(&question, &kept));
            prop_assert_eq!(cost, least_cost(&question));
        }
    }
}
