//! The diagram at exact heights, against the subsequences that lead to each of its parts.

use crate::constraints::{Fates, fates};
use crate::curves::{Curve, pair, seeded, variant};
use crate::definition::{self, between, free, is_discrete, pick, subsequences};
use outlier_frechet::Variant;
use proptest::prelude::*;
use std::collections::BTreeSet;

/// The ways to get to a vertex of one curve: the kept vertices up to it, and what they cost.
fn prefixes(vertex: usize, may_drop: bool, variant: Variant) -> Vec<(Vec<usize>, usize)> {
    let all = subsequences(vertex + 1).filter(|kept| kept.last() == Some(&vertex) && (may_drop || kept.len() > vertex));
    all.filter_map(|kept| definition::cost(variant, [1, vertex + 1], &[0], &kept).map(|cost| (kept, cost))).collect()
}

struct Oracle<'a> {
    x: &'a Curve,
    y: &'a Curve,
    variant: Variant,
    fates: &'a Fates,
    epsilon: f64,
}

impl Oracle<'_> {
    /// Whether some choice of exactly height h gets to (i, j), and then on to the given point of X or of Y.
    fn reaches(&self, [i, j, h]: [usize; 3], then: [Option<Vec<f64>>; 2]) -> bool {
        let drops_x = matches!(self.variant, Variant::Undirected | Variant::DiscreteUndirected);
        let obeying = |side, vertex, may_drop| {
            let all = prefixes(vertex, may_drop, self.variant).into_iter();
            all.filter(|(kept, _)| self.fates.allow(side, 0..vertex + 1, kept)).collect::<Vec<_>>()
        };
        let of_y = obeying(1, j, true);
        obeying(0, i, drops_x).iter().any(|(kept_x, on_x)| {
            of_y.iter().filter(|(_, on_y)| on_x + on_y == h).any(|(kept_y, _)| {
                let (mut x, mut y) = (pick(self.x, kept_x), pick(self.y, kept_y));
                x.extend(then[0].clone());
                y.extend(then[1].clone());
                if is_discrete(self.variant) {
                    definition::discrete(&x, &y) <= self.epsilon
                } else {
                    definition::within(&x, &y, self.epsilon)
                }
            })
        })
    }

    fn lift(&self, from: usize, to: usize) -> usize {
        let skipped = to.saturating_sub(from + 1);
        if self.variant == Variant::Shortcut { skipped.min(1) } else { skipped }
    }

    /// The point that lies a fraction along the edge of an interval.
    fn along(&self, [i, j, a, b]: [usize; 4], t: f64) -> [Option<Vec<f64>>; 2] {
        [(a > i).then(|| between(&self.x[i], &self.x[a], t)), (b > j).then(|| between(&self.y[j], &self.y[b], t))]
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    // An irrational ε avoids ties, which the oracle cannot decide.
    #[test]
    fn it_holds_exactly_what_is_reachable((x, y) in pair(5), variant in variant(), k in 0..4_usize, size in 1..9, fates in prop_oneof![Just(Fates::default()), fates()]) {
        let fates = fates.possible([&x, &y], k, variant);
        let oracle = Oracle { x: &x, y: &y, variant, fates: &fates, epsilon: f64::from(size) * std::f64::consts::LN_2 };
        let found = fates.constraints([&x, &y]).diagram(&x, &y, k, oracle.epsilon, variant).unwrap();
        let drops_x = matches!(variant, Variant::Undirected | Variant::DiscreteUndirected);
        let trims = |on_x: usize, on_y: usize| (drops_x || on_x == 0) && (variant != Variant::Shortcut || on_y == 0);
        let (mut points, mut sides, mut cells) = (Vec::new(), Vec::new(), BTreeSet::new());
        for (i, j) in (0..x.len()).flat_map(|i| (0..y.len()).map(move |j| (i, j))) {
            let (on_x, on_y) = (x.len() - 1 - i, y.len() - 1 - j);
            for h in (0..=k).filter(|&h| oracle.reaches([i, j, h], [None, None])) {
                let may_end = fates.allow(0, i..x.len(), &[i]) && fates.allow(1, j..y.len(), &[j]);
                points.push((i, j, h, h == i + j && trims(i, j), h + on_x + on_y <= k && trims(on_x, on_y) && may_end));
            }
            let far = (i..x.len()).filter(|&a| drops_x || a <= i + 1).flat_map(|a| (j..y.len()).map(move |b| (a, b)));
            let far = far.filter(|&(a, b)| fates.allow(0, i..a + 1, &[i, a]) && fates.allow(1, j..b + 1, &[j, b]));
            let places: Vec<_> = far.flat_map(|(a, b)| (0..=k).map(move |h| [i, j, a, b, h])).collect();
            let fits = |&&[i, j, a, b, h]: &&[usize; 5]| h + oracle.lift(i, a) + oracle.lift(j, b) <= k && !is_discrete(variant);
            for &[_, _, a, b, h] in places.iter().filter(fits) {
                let span = if a > i { free(&x[i], &x[a], &y[j], oracle.epsilon) } else { free(&y[j], &y[b], &x[i], oracle.epsilon) };
                if (a > i) != (b > j) && span.is_some_and(|(_, hi)| oracle.reaches([i, j, h], oracle.along([i, j, a, b], hi - 1e-9))) {
                    sides.push([i, j, a, b, h]);
                } else if a > i && b > j && (sides.contains(&[i, j, a, j, h]) || sides.contains(&[i, j, i, b, h])) {
                    cells.insert([i, j, a, b, h]);
                }
            }
        }
        prop_assert_eq!(found.points.iter().map(|p| (p.i, p.j, p.h, p.start, p.end)).collect::<Vec<_>>(), points);
        prop_assert_eq!(found.intervals.iter().map(|s| [s.i, s.j, s.a, s.b, s.h]).collect::<Vec<_>>(), sides);
        prop_assert_eq!(found.cells.iter().map(|c| [c.i, c.j, c.a, c.b, c.h]).collect::<Vec<_>>(), Vec::from_iter(cells));
        for s in found.intervals {
            let reaches = |t: f64| oracle.reaches([s.i, s.j, s.h], oracle.along([s.i, s.j, s.a, s.b], t));
            prop_assert!(reaches(s.from + 1e-8) && reaches(s.to - 1e-8), "{s:?} is too wide");
            prop_assert!((s.from == 0.0 || !reaches(s.from - 1e-6)) && (s.to == 1.0 || !reaches(s.to + 1e-6)), "{s:?} is too narrow");
        }
    }
}
