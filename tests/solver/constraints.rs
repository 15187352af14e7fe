//! `keep` and `drop`, against enumeration of the subsequences that obey them.

use crate::certificate::{check_distance, check_match};
use crate::curves::{Curve, VARIANTS, pair, plane, seeded, tolerance};
use crate::definition;
use outlier_frechet::Variant::{self, Directed, Shortcut, Undirected};
use outlier_frechet::{Constraints, Error, Side};
use proptest::prelude::*;
use std::ops::Range;

/// For the first vertices of X and of Y: whether each has to be kept, has to be dropped, or is free.
#[derive(Clone, Debug, Default)]
pub struct Fates([[Option<bool>; 8]; 2]);

pub fn fates() -> impl Strategy<Value = Fates> {
    let of_curve = |share| prop::array::uniform8(prop::option::weighted(share, prop::bool::weighted(0.6)));
    (of_curve(0.15), of_curve(0.3)).prop_map(|(x, y)| Fates([x, y]))
}

impl Fates {
    /// Whether it obeys to keep only these out of a range of vertices.
    pub fn allow(&self, side: usize, mut vertices: Range<usize>, kept: &[usize]) -> bool {
        vertices.all(|vertex| self.0[side][vertex].is_none_or(|keep| keep == kept.contains(&vertex)))
    }

    pub fn constraints(&self, curves: [&Curve; 2]) -> Constraints {
        let with =
            |side: usize, keep| (0..curves[side].len()).filter(move |&vertex| self.0[side][vertex] == Some(keep));
        let kept = Constraints::new().keep(Side::X, with(0, true)).keep(Side::Y, with(1, true));
        kept.drop(Side::X, with(0, false)).drop(Side::Y, with(1, false))
    }

    /// These, or if no choice within k obeys them, these without the forced drops.
    pub fn possible(self, curves: [&Curve; 2], k: usize, variant: Variant) -> Self {
        if self.profile(curves, k, variant)[k].is_finite() {
            return self;
        }
        Self(self.0.map(|fates| fates.map(|fate| fate.filter(|&keep| keep))))
    }

    fn profile(&self, curves: [&Curve; 2], k: usize, variant: Variant) -> Vec<f64> {
        let allows = |side: usize, kept: &[usize]| self.allow(side, 0..curves[side].len(), kept);
        definition::profile_among(curves[0], curves[1], k, variant, allows)
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn every_function_takes_the_least_over_the_choices_that_obey((x, y) in pair(7), fates in fates()) {
        let constraints = fates.constraints([&x, &y]);
        for variant in VARIANTS {
            let expected = fates.profile([&x, &y], 12, variant);
            let values = constraints.profile(&x, &y, 6, variant);
            prop_assert_eq!(values.is_ok(), expected[12].is_finite());
            for (k, &value) in expected.iter().enumerate().take(7) {
                let result = constraints.distance(&x, &y, k, variant);
                if value.is_infinite() {
                    prop_assert!(matches!(result, Err(Error::Constraints { .. })), "{variant} {k}: {result:?}");
                    prop_assert!(values.as_ref().map_or(true, |values| values[k].is_infinite()));
                    continue;
                }
                let result = result.unwrap();
                prop_assert!((result.distance - value).abs() <= tolerance(value, &x, &y), "{variant} {k}: {result:?}, not {value}");
                prop_assert_eq!(values.as_ref().unwrap()[k], result.distance);
                check_distance(&x, &y, k, variant, &result);

                let found = constraints.decide(&x, &y, k, result.distance, variant).unwrap().unwrap();
                check_match(&x, &y, k, result.distance, variant, &found);
                for found in [&found, &result.found] {
                    prop_assert!(fates.allow(0, 0..x.len(), &found.kept_x) && fates.allow(1, 0..y.len(), &found.kept_y));
                }
                if value > 1e-9 {
                    prop_assert_eq!(Some(result.found.cost), expected.iter().position(|&other| other <= value * (1.0 + 1e-11)));
                    prop_assert!(constraints.decide(&x, &y, k, value * (1.0 - 1e-9), variant).unwrap().is_none());
                }
                let criticals = constraints.critical_values(&x, &y, k, variant).unwrap();
                prop_assert!(criticals.iter().any(|critical| critical.value == result.distance), "{variant} {k}: {result:?}");
            }
        }
    }
}

#[test]
fn one_shortcut_pays_for_all_the_drops_between_two_kept_vertices() {
    let (x, y) = (plane(&[[0, 0], [8, 0]]), plane(&[[0, 1], [2, 5], [4, 1], [6, 5], [8, 1]]));
    let spikes = Constraints::new().drop(Side::Y, [3, 1]);
    assert_eq!(spikes.distance(&x, &y, 1, Shortcut).unwrap().found.kept_y, [0, 4]);
    assert_eq!(spikes.keep(Side::Y, [2]).profile(&x, &y, 2, Shortcut).unwrap(), [f64::INFINITY, f64::INFINITY, 1.0]);
}

#[test]
fn an_error_names_why_no_choice_obeys() {
    let (x, y) = (plane(&[[0, 0], [8, 0]]), plane(&[[0, 1], [4, 6], [8, 1]]));
    let dropping = |side, vertices: &[usize]| Constraints::new().drop(side, vertices.iter().copied());
    let refusals = [
        (dropping(Side::Y, &[0, 1]), Undirected, "the forced drops cost 2 outliers, more than k = 1 pays for"),
        (dropping(Side::Y, &[1]).keep(Side::Y, [1]), Undirected, "y[1] is in both keep and drop"),
        (
            dropping(Side::X, &[usize::MAX]),
            Undirected,
            &format!("x[{}] in drop is out of range: the last is x[1]", usize::MAX),
        ),
        (dropping(Side::X, &[1]), Directed, "x[1] cannot be dropped: this variant drops vertices of y only"),
        (dropping(Side::Y, &[2]), Shortcut, "y[2] cannot be dropped: the shortcut variant keeps both ends"),
        (dropping(Side::X, &[0, 1]), Undirected, "drop leaves x with no vertex: a curve needs at least one"),
    ];
    for (constraints, variant, message) in refusals {
        assert_eq!(constraints.distance(&x, &y, 1, variant).unwrap_err().to_string(), message);
    }
}
