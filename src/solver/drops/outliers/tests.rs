//! Reserves against a real walk. One that is too high seldom changes an answer, so answers alone would not show it.

use super::{Allowance, halves};
use crate::solver::tests::{Case, dense, seeded};
use crate::solver::{Constraints, Distance, Variant, distance};
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn no_reserve_is_more_than_a_walk_has_still_to_pay(
        mut curves in dense::pair(80),
        k in 1..6_usize,
        stride in prop::sample::select(vec![1, 10, 25]),
    ) {
        // Along a long edge, the other walker pays without getting to any grid point.
        curves[0] = curves[0].iter().step_by(stride).chain(curves[0].last()).copied().collect();
        let Distance { distance, found, .. } = distance(&curves[0], &curves[1], k, Variant::Undirected).unwrap();
        let case = Case { curves, variant: Variant::Undirected, constraints: Constraints::new(), k: 2 * k + 1 };
        let question = case.question(distance * (1.0 + 1e-11));
        let mut allowance = Allowance::full(&question, 0);
        halves::raise(&mut allowance, &question).unwrap();
        let kept = [&found.kept_x, &found.kept_y];
        for pair in &found.matching {
            let passed = pair.map(|position| position as usize);
            let dropped_after = |side: usize| case.curves[side].len() - kept[side][passed[side]] - (kept[side].len() - passed[side]);
            for side in (0..2).filter(|&side| pair[side].fract() == 0.0) {
                let reserve = allowance.reserves[side][kept[side][passed[side]]];
                prop_assert!(reserve as usize <= dropped_after(0) + dropped_after(1), "{reserve} at {pair:?}");
            }
        }
    }
}
