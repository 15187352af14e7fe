use outlier_frechet::Variant::{self, Shortcut, Undirected};
use outlier_frechet::{Error, critical_values, decide, diagram, distance, simplify};

fn message<T: std::fmt::Debug>(result: Result<T, Error>) -> String {
    result.unwrap_err().to_string()
}

fn line(count: u32) -> Vec<[f64; 2]> {
    (0..count).map(|i| [f64::from(i), 0.0]).collect()
}

#[test]
fn errors_name_the_cause_and_the_place() {
    let (good, none) = (line(2), line(0));
    assert_eq!(message(distance(&good, &none, 0, Undirected)), "y is empty: a curve needs at least one vertex");
    let mixed = [vec![0.0, 0.0], vec![1.0, 2.0, 3.0]];
    assert_eq!(message(distance(&good, &mixed, 0, Undirected)), "y[1] has 3 coordinates, x[0] has 2");
    assert_eq!(message(distance(&[[0.0; 0]], &good, 0, Undirected)), "x[0] has 0 coordinates, but needs at least one");
    for (value, shown) in [(f64::NAN, "NaN"), (f64::NEG_INFINITY, "-Infinity"), (2e150, "2e150")] {
        let expected = format!("y[0][1] is {shown}: a coordinate must be a finite number within ±1e150");
        assert_eq!(message(distance(&good, &[[0.0, value]], 0, Undirected)), expected);
    }
    assert_eq!(
        message(decide(&good, &good, 0, -1.0, Undirected)),
        "epsilon is -1: it must be a finite number, 0 or more"
    );
    assert!(message("both".parse::<Variant>()).starts_with("unknown variant \"both\""));
}

#[test]
fn limits_are_refused_by_name() {
    assert_eq!(distance(&line(3), &line(2), 1000, Undirected).unwrap().distance, 0.0);
    assert_eq!(message(distance(&line(3), &line(2), 1001, Undirected)), "k is 1001: the limit is 1000");
    assert_eq!(
        message(distance(&line(1_000_001), &line(2), 0, Undirected)),
        "x has 1000001 vertices: the limit is 1000000"
    );
    assert!(
        message(distance(&line(2), &line(50_001), 1, Shortcut))
            .starts_with("y has 50001 vertices, too many for the shortcut")
    );
    assert!(message(simplify(&line(50_001), 1.0)).ends_with("simplification: the limit is 50000"));
    assert!(
        message(critical_values(&line(1000), &line(1000), 3, Undirected)).starts_with("listing the critical values")
    );
    assert!(message(diagram(&line(2000), &line(2000), 0, 1e9, Undirected)).starts_with("the diagram has too many"));
}

#[test]
fn a_search_that_outgrows_its_memory_is_refused() {
    // Every vertex of Y's stop is reachable from the first of X and not from the second, so each opens a thousand edges.
    // No vertex of X is far from Y, and only the order of the two is at fault.
    let y = [&vec![[0.0, 0.0]; 100_000][..], &[[9.0, 9.0]]].concat();
    let x = [&[[0.0, 0.0]][..], &[[9.0, 9.0]; 900], &[[0.0, 0.0]; 900], &[[9.0, 9.0]]].concat();
    assert_eq!(decide(&x, &y, 1000, 1.0, Undirected).err(), Some(Error::OutOfMemory));
}
