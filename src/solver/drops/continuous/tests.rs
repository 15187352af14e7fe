//! The rules inside a sweep. A fault in one seldom changes an answer, so these look at what it changes on the way.

use super::{Guide, Limits, Sweep, cuts, remaining_cost};
use crate::solver::drops::Question;
use crate::solver::drops::trails::Reach;
use crate::solver::pruning::Rule;
use crate::solver::tests::recurrence::least_cost;
use crate::solver::tests::{BY_THE_VERTEX, Case, With, case, check_rule, dense, displaced, with};
use crate::solver::{Constraints, Distance};
use proptest::prelude::*;

/// For each row, the columns in which a walker on an edge of Y arrives, with the least height of each.
fn heights(question: &Question<dense::Vertex>) -> Vec<Vec<(usize, u32)>> {
    let mut sweep = Sweep::new(question, Limits::exact(question, 0));
    // The walk starts in the first row, on any edge of Y.
    (0..question.curves[1].len())
        .for_each(|j| sweep.arrivals.at(j).on_x_edge = Reach::from_nowhere(question.budget.min(j / 4)));
    let row = |a: usize| {
        sweep.advance().unwrap();
        let Some(row) = sweep.front.past.front().filter(|_| sweep.front.row == a + 1) else { return Vec::new() };
        let in_runs = row.runs.iter().flat_map(|run| (run.first..=run.last).map(|column| (column, run.reach.height)));
        in_runs.chain(row.departures.iter().map(|departure| (departure.column, departure.reach.height))).collect()
    };
    (0..question.curves[0].len()).map(row).collect()
}

fn check_changes_no_height(rule: Rule) {
    check_rule(rule, 150, case(70, BY_THE_VERTEX, 13..28), |case| {
        for units in [2.0, 5.0, 11.0] {
            let constraints = &case.constraints.on_remaining();
            let question = Question { constraints, ..case.question(units * dense::UNIT) };
            assert!(heights(&question) == rule.without(|| heights(&question)), "at {units} units");
        }
    });
}

#[test]
fn rule_covered_edges() {
    check_changes_no_height(Rule::CoveredEdges);
}

#[test]
fn rule_lookahead() {
    check_changes_no_height(Rule::Lookahead);
}

/// A guide that was found for a larger k puts the cuts in the wrong places, with the wrong costs.
#[test]
fn rule_remaining_cost() {
    let cases = with(displaced(case(150, BY_THE_VERTEX, 2..10), 1..4, 3), prop_oneof![0..1_usize, 0..25_usize]);
    check_rule(Rule::RemainingCost, 80, cases, |With(case, more)| {
        let case = &Case { constraints: Constraints::new(), ..case.clone() };
        let [Distance { distance, found, .. }, other] =
            [case.k, case.k + more].map(|k| case.problem().distance(k).unwrap());
        let (guide, inputs) = (
            Guide { found: &other.found, bottleneck: Some(other.event) },
            case.curves.each_ref().map(|curve| (0..curve.len()).collect()),
        );
        let question = case.question(distance * (1.0 + 1e-11));
        let mut limits = Limits::exact(&question, 0);
        remaining_cost::raise(&mut limits, &question, &cuts::along(&guide, &question, &inputs)).unwrap();

        // No bound is more than a real walk has still to pay.
        let kept = [&found.kept_x, &found.kept_y];
        for pair in &found.matching {
            let passed = pair.map(|position| position as usize);
            let dropped_after =
                |side: usize| case.curves[side].len() - kept[side][passed[side]] - (kept[side].len() - passed[side]);
            for side in (0..2).filter(|&side| pair[side].fract() == 0.0) {
                let bound = limits.remaining_cost[side][kept[side][passed[side]]];
                assert!(bound as usize <= dropped_after(0) + dropped_after(1), "{bound} at {pair:?}");
            }
        }
        for question in [question, case.question(distance * (1.0 - 1e-10))] {
            let cost = question
                .cheapest(Some(&guide))
                .unwrap()
                .map(|kept| question.rules.cost(&kept, question.vertex_counts()));
            assert_eq!(cost, least_cost(&question));
        }
    });
}
