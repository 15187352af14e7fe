//! JSON as routers, Strava, Esri and pandas write it, and encoded polylines.

use crate::{has_notice, outline, read, refusal, sizes};
use serde_json::{Value, json};

const LINE: [[f64; 2]; 4] = [[-7.2, 44.1], [-7.1986, 44.101], [-7.198, 44.102], [-7.1966, 44.103]];
/// So near (0, 0) that ten times as far is still on the Earth.
const NEAR_ZERO: [[f64; 2]; 3] = [[3.4, 6.5], [3.41, 6.52], [3.43, 6.53]];

fn encoded(points: &[[f64; 2]], decimals: u32) -> String {
    polyline::encode_coordinates(points.iter().map(|&point| point.into()), decimals).unwrap()
}

fn assert_is(file: Value, line: &[[f64; 2]]) {
    let found = read(file.to_string());
    assert!(found.geographic && found.curves.len() == 1 && found.curves[0].points == line, "{file}: {found:?}");
}

#[test]
fn a_line_beats_its_summary_its_steps_and_the_lists_beside_it() {
    let (whole, first, second) = (encoded(&LINE, 5), encoded(&LINE[..2], 5), encoded(&LINE[1..], 5));
    let places = json!(vec![json!({ "location": [-7.2, 44.1], "distance": 1, "n": 2 }); 9]);
    let steps = json!([{ "geometry": first, "distance": 1, "duration": 2 }, { "geometry": second }]);
    let latitude_first = LINE.map(|[longitude, latitude]| [latitude, longitude]);
    for file in [
        json!({ "routes": [{ "geometry": whole, "legs": [{ "steps": steps }] }], "waypoints": places }),
        json!({ "routes": [{ "legs": [{ "steps": steps }] }], "waypoints": places }),
        json!({ "matchings": [{ "geometry": encoded(&LINE, 6) }], "tracepoints": places }),
        json!({ "routes": [{ "overview_polyline": { "points": whole }, "legs": [{ "steps": steps }] }] }),
        json!({ "routes": [{ "polyline": { "encodedPolyline": whole } }] }),
        json!({ "paths": [{ "points": whole, "bbox": [-7.2, 44.1, -7.1966, 44.103], "snapped_waypoints": first }] }),
        json!({ "trip": { "legs": [{ "shape": encoded(&LINE[..2], 6) }, { "shape": encoded(&LINE[1..], 6) }] } }),
        json!([{ "map": { "summary_polyline": first, "polyline": whole }, "start_latlng": [44.1, -7.2], "a": 1, "b": 2 }]),
        json!({ "data": { "type": "FeatureCollection", "features": [{ "geometry": { "type": "LineString", "coordinates": LINE } }] } }),
        json!({ "geometry": { "paths": [LINE], "spatialReference": { "wkid": 4326 } } }),
        json!({ "spatialReference": { "wkid": 4326 }, "features": LINE.map(|[x, y]| json!({ "geometry": { "x": x, "y": y } })) }),
        json!([{ "type": "time", "data": [0, 1, 2, 3] }, { "type": "latlng", "data": latitude_first }]),
        json!({ "latlngs": latitude_first }),
        json!({ "latlng": { "data": latitude_first.map(|at| at.map(|degrees| degrees.to_string())) } }),
        json!({ "lat": LINE.map(|at| at[1]), "lon": LINE.map(|at| at[0]), "bounds": [1, 2] }),
        json!({ "columns": ["lat", "lon"], "index": [0, 1, 2, 3], "data": latitude_first }),
    ] {
        assert_is(file, &LINE);
    }
}

#[test]
fn a_longer_list_is_kept_beside_a_line_and_each_route_is_a_curve() {
    let track = LINE.map(|[lon, lat]| json!({ "lat": lat, "lon": lon }));
    assert_eq!(sizes(&read(json!({ "polyline": encoded(&LINE[..3], 5), "track": track }).to_string())), [3, 4]);
    let rides = ["up", "down"].map(|name| json!({ "name": name, "map": { "summary_polyline": encoded(&LINE, 5) } }));
    assert_eq!(outline(&read(json!(rides).to_string())), [("up", 4), ("down", 4)]);
    assert_eq!(read(r#"{"x":{"0":1,"1":2},"y":{"0":3,"1":4}}"#).curves[0].points, [[1.0, 3.0], [2.0, 4.0]]);
    assert_eq!(read("[3, 1, 2]").curves[0].points, [[3.0], [1.0], [2.0]]);
}

#[test]
fn near_zero_the_places_in_the_file_tell_five_decimals_from_six() {
    for decimals in [5, 6] {
        let file = json!({ "routes": [{ "geometry": encoded(&NEAR_ZERO, decimals) }], "waypoints": [{ "location": NEAR_ZERO[0] }] });
        assert!(has_notice(&read(file.to_string()), &format!("with {decimals} decimals")));
        assert_is(file, &NEAR_ZERO);
    }
}

#[test]
fn a_polyline_is_read_bare_and_in_a_cell() {
    let with_backslash = [[0.0, -0.00015], [1.0, 1.0], [2.0, 1.0]];
    for line in [&LINE[..], &with_backslash] {
        let text = encoded(line, 5);
        for file in [format!("{text}\n"), json!(text).to_string(), format!("id,km,route\n7,1.5,{text}\n")] {
            assert_eq!(read(&file).curves[0].points, line, "{file}");
        }
    }
}

#[test]
fn a_polyline_that_would_be_misread_is_refused() {
    let with_heights = json!({ "geometry": encoded(&LINE, 5), "bbox": [-8, 44, 100, -7, 45, 200] });
    assert!(refusal(with_heights.to_string()).contains("heights"));
    assert!(refusal(r#"{"sections":[{"polyline":"BFoz5xJ67i1B1B7PzIhaxL7Y"}]}"#).contains("HERE"));
}
