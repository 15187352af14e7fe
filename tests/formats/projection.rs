use outlier_frechet::to_metres;

/// The straight distance between two places on WGS 84. Over 140 km the way along the ground is 0.002 % longer.
fn chord(places: [[f64; 2]; 2]) -> f64 {
    let [p, q] = places.map(|place| {
        let ([longitude, latitude], eccentricity_squared) = (place.map(f64::to_radians), 6.694_379_990_14e-3);
        let normal = 6_378_137.0 / (1.0 - eccentricity_squared * latitude.sin().powi(2)).sqrt();
        [
            latitude.cos() * longitude.cos(),
            latitude.cos() * longitude.sin(),
            (1.0 - eccentricity_squared) * latitude.sin(),
        ]
        .map(|axis| normal * axis)
    });
    (0..3).map(|axis| (p[axis] - q[axis]).powi(2)).sum::<f64>().sqrt()
}

#[test]
fn lengths_are_true_everywhere_over_a_hundred_kilometres() {
    let regions = [
        [[-0.45, -0.45], [0.45, 0.45], [0.4, -0.3], [0.41, -0.3]],
        [[-3.7, 53.0], [-2.2, 53.9], [-2.3, 53.1], [-3.6, 53.8]],
        [[179.6, -17.0], [-179.5, -16.2], [180.0, -16.5], [180.3, -16.9]],
        [[0.0, 89.5], [180.0, 89.5], [90.0, 89.7], [33.0, 90.0]],
        [[10.0, -89.6], [130.0, -89.5], [-110.0, -89.8], [-111.0, -89.8]],
    ];
    for places in regions {
        let metres = to_metres(&[&places[..2], &places[2..]]).unwrap().concat();
        for (a, b) in (0..4).flat_map(|a| (0..a).map(move |b| (a, b))) {
            let projected = (metres[a][0] - metres[b][0]).hypot(metres[a][1] - metres[b][1]);
            assert!(
                (projected / chord([places[a], places[b]]) - 1.0).abs() < 1e-4,
                "{:?} to {:?}",
                places[a],
                places[b]
            );
        }
    }
}

#[test]
fn east_is_right_north_is_up_and_a_wild_fix_distorts_nothing() {
    let places = [[151.2, -33.8], [151.21, -33.8], [0.0, 0.0], [151.2, -33.79]];
    let metres = &to_metres(&[places]).unwrap()[0];
    assert!((metres[1][0] - metres[0][0] - chord([places[0], places[1]])).abs() < 0.01);
    assert!((metres[3][1] - metres[0][1] - chord([places[0], places[3]])).abs() < 0.01);
}

#[test]
fn fixes_without_a_position_distort_nothing_however_many_they_are() {
    let places = [[0.0, 0.0], [0.0, 0.0], [0.0, 0.0], [151.2, -33.8], [151.21, -33.8]];
    let metres = &to_metres(&[places]).unwrap()[0];
    assert!((metres[4][0] - metres[3][0] - chord([places[3], places[4]])).abs() < 0.01);
}

#[test]
fn what_is_no_place_is_refused() {
    assert_eq!(
        to_metres(&[[[0.0, 0.0], [0.0, 91.0]]]).unwrap_err().to_string(),
        "curves[0][1] has latitude 91, which is not within ±90"
    );
    assert!(to_metres(&[[[f64::NAN, 0.0]]]).is_err() && to_metres(&[[[0.0; 3]]]).is_err());
}
