//! Values that can be checked by eye, among them one for each gap in the paper's pseudocode.

use crate::curves::{Curve, plane};
use outlier_frechet::Variant::{self, Directed, Undirected};
use outlier_frechet::{CriticalEvent, Side, critical_values, decide, diagram, distance, profile};

/// Checks the fast solver and the diagram alike.
fn assert_profile(x: &Curve, y: &Curve, variant: Variant, expected: &[f64]) {
    assert_eq!(profile(x, y, expected.len() - 1, variant).unwrap(), expected);
    for (k, &value) in expected.iter().enumerate() {
        let ends_at = |epsilon| diagram(x, y, k, epsilon, variant).unwrap().points.iter().any(|point| point.end);
        assert!(ends_at(value) && !ends_at(value * 0.999), "k = {k}");
    }
}

#[test]
fn a_starting_point_opens_the_edges_that_leave_it() {
    let (x, y) = (plane(&[[0, 9], [0, 0], [8, 0]]), plane(&[[0, 1], [8, 1]]));
    assert_profile(&x, &y, Undirected, &[8.0, 1.0]);
    let intervals = diagram(&x, &y, 1, 1.0, Undirected).unwrap().intervals;
    assert!(intervals.iter().any(|side| [side.i, side.j, side.a, side.b, side.h] == [1, 0, 2, 0, 1]));
}

#[test]
fn an_interval_on_either_curve_reaches_a_grid_point() {
    let (point, curve) = (plane(&[[0, 0]]), plane(&[[1, 0], [0, 2]]));
    assert_profile(&point, &curve, Undirected, &[2.0]);
    assert_profile(&curve, &point, Undirected, &[2.0]);
}

#[test]
fn the_last_edge_can_be_a_shortcut() {
    assert_profile(&plane(&[[0, 0], [9, 0]]), &plane(&[[0, 2], [3, 2], [7, 6], [9, 2]]), Directed, &[6.0, 2.0]);
}

#[test]
fn drops_at_the_ends_of_both_curves_add_up() {
    let (x, y) = (plane(&[[0, 0], [8, 0], [8, 5]]), plane(&[[0, -1], [8, -1], [8, -7]]));
    assert_profile(&x, &y, Undirected, &[12.0, 6.0, 1.0]);
}

#[test]
fn k_counts_dropped_vertices_and_each_copy_of_a_repeated_one() {
    let y = plane(&[[0, 1], [4, 7], [4, 7], [8, 1]]);
    assert_profile(&plane(&[[0, 0], [8, 0]]), &y, Directed, &[7.0, 7.0, 1.0]);
}

#[test]
fn a_curve_cut_down_to_one_vertex_is_measured_against_inner_vertices() {
    let (x, y) = (plane(&[[1, 0], [0, 3], [-1, 0]]), plane(&[[-70, 0], [0, 0], [50, 0]]));
    let result = distance(&x, &y, 2, Directed).unwrap();
    assert_eq!((result.distance, result.event), (3.0, CriticalEvent::Vertices { x: 1, y: 1 }));
    assert!(critical_values(&x, &y, 2, Directed).unwrap().iter().any(|critical| critical.event == result.event));
}

#[test]
fn a_passage_opens_at_a_whole_number() {
    let (x, y) = (plane(&[[0, 0], [900, 0]]), plane(&[[0, 0], [505, 12], [495, 12], [900, 0]]));
    let result = distance(&x, &y, 0, Undirected).unwrap();
    assert_eq!(result.distance, 13.0);
    assert_eq!(result.event, CriticalEvent::Passage { edge_on: Side::X, edge: [0, 1], vertices: [1, 2] });
}

#[test]
fn collinear_curves_are_at_distance_zero() {
    assert_eq!(distance(&[[0.0], [7.3]], &[[0.0], [7.1], [7.3]], 0, Undirected).unwrap().distance, 0.0);
    let (x, y) = (plane(&[[0, 0], [9, 6]]), plane(&[[0, 0], [3, 2], [3, 2], [9, 6]]));
    assert_eq!(decide(&x, &y, 3, 0.0, Undirected).unwrap().map(|found| found.cost), Some(0));
}

#[test]
fn extreme_magnitudes_are_exact() {
    for size in [5e-324, 1e-300, 1e150] {
        assert_eq!(distance(&[[0.0]], &[[size]], 0, Undirected).unwrap().distance, size);
        assert!(decide(&[[0.0]], &[[size]], 0, f64::MAX, Undirected).unwrap().is_some());
        assert!(decide(&[[0.0]], &[[size]], 0, 0.0, Undirected).unwrap().is_none());
    }
    let y = [[0.0, 1.0], [4.0, 1e120], [5.0, 2.0], [8.0, 1.0]];
    assert_eq!(profile(&[[0.0, 0.0], [8.0, 0.0]], &y, 2, Directed).unwrap(), [1e120, 2.0, 1.0]);
}

#[test]
fn decide_says_yes_from_the_distance_on_also_next_to_a_short_number() {
    for gap in [4.999999999997, 5.0_f64.next_down(), 5.0] {
        let found = distance(&[[0.0]], &[[gap]], 0, Undirected).unwrap().distance;
        let is_within =
            |epsilon| outlier_frechet::decide(&[[0.0]], &[[gap]], 0, epsilon, Undirected).unwrap().is_some();
        assert!((found - gap).abs() < 1e-14 && is_within(found) && !is_within(found.next_down()), "{gap}: {found}");
    }
}
