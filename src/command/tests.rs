use super::{Arguments, Options};
use crate::analysis::tests::recorder::Recorder;
use crate::{ReadOptions, Variant, decide, distance, read_curves, to_metres};
use serde_json::{Value, json};

const ROAD: &str = "x,y\n0,0\n8,0\n";

fn options(given: Value) -> Result<Options, String> {
    Options::new(&serde_json::from_value::<Arguments>(given).unwrap())
}

fn outcome(given: Value, x: &str, y: &str) -> super::Outcome {
    let options = options(given).unwrap();
    let [x, y] = [x, y].map(|text| options.read("y.csv", text.into()).curves.unwrap().remove(0));
    options.compare("y.csv", [&x, &y])
}

fn row(mut given: Value, x: &str, y: &str) -> Value {
    given["format"] = json!("json");
    serde_json::from_str(&outcome(given, x, y).text).unwrap()
}

fn table(header: &str, points: &[[f64; 2]]) -> String {
    String::from_iter([format!("{header}\n")].into_iter().chain(points.iter().map(|[x, y]| format!("{x},{y}\n"))))
}

#[test]
fn a_row_has_what_the_api_gives_for_the_pair_alone() {
    for (seed, variant) in Variant::ALL.into_iter().enumerate() {
        let mut recorder = Recorder::new(seed as u8);
        let path = recorder.streets();
        let in_degrees = |[x, y]: [f64; 2]| [11.0 + x / 74_600.0, 48.0 + y / 111_200.0];
        let curves =
            [15.0, 17.0].map(|speed| Vec::from_iter(recorder.record(&path, speed, 2).into_iter().map(in_degrees)));
        let given = json!({ "k": "3", "variant": variant.to_string(), "epsilon": "40" });
        let found = row(given, &table("lon,lat", &curves[0]), &table("lon,lat", &curves[1]));

        let [x, y] = to_metres(&curves).unwrap().try_into().unwrap();
        let best = distance(&x, &y, 3, variant).unwrap();
        let dropped = |count: usize, kept: &[usize]| json!(Vec::from_iter((0..count).filter(|at| !kept.contains(at))));
        assert_eq!(found["distance"], best.distance);
        assert_eq!(found["classical"], distance(&x, &y, 0, variant).unwrap().distance);
        assert_eq!(found["droppedX"], dropped(x.len(), &best.found.kept_x));
        assert_eq!(found["droppedY"], dropped(y.len(), &best.found.kept_y));
        assert_eq!(found["fewest"], json!(decide(&x, &y, 1000, 40.0, variant).unwrap().map(|found| found.cost)));
    }
}

#[test]
fn indices_count_the_records_that_were_skipped_and_fewest_does_not_depend_on_k() {
    let track = "x,y\n0,1\nNaN,NaN\n4,6\n8,1\n";
    assert_eq!(row(json!({}), ROAD, track)["droppedY"], json!([2]));
    assert_eq!(row(json!({ "k": "0", "epsilon": "1" }), ROAD, track)["fewest"], 1);
    assert_eq!(row(json!({ "epsilon": "0.5" }), ROAD, track).get("fewest"), Some(&Value::Null));
    assert_eq!(row(json!({}), ROAD, track).get("fewest"), None);
}

#[test]
fn the_common_part_is_measured_without_the_extra_ends() {
    let mut recorder = Recorder::new(4);
    let path = recorder.streets();
    let [x, y] = [10.0, 12.0].map(|speed| recorder.record(&path, speed, 0));
    let [x, y] = [&x[y.len() / 4..], &y[..]].map(|points| table("x,y", points));
    let (whole, common) = (row(json!({}), &x, &y), row(json!({ "common-part": true }), &x, &y));
    let cause = &whole["causes"][0];
    assert_eq!((&cause["cause"], &cause["curve"], &cause["from"]), (&json!("ends"), &json!("y"), &json!(0)));
    assert!(whole["distance"].as_f64() > Some(250.0) && common["distance"].as_f64() < Some(30.0), "{whole} {common}");
    assert_eq!((&whole["commonPart"], &whole["causes"]), (&common["distance"], &common["causes"]));

    let cleaned = outcome(json!({ "common-part": true, "cleaned": "out", "k": "0" }), &x, &y).cleaned.unwrap();
    let read = |text: &str| read_curves(text.as_bytes(), &ReadOptions::default()).unwrap().curves.remove(0).points;
    assert_eq!(read(&cleaned.text), read(&y)[cause["to"].as_u64().unwrap() as usize + 1..]);

    let options = options(json!({ "common-part": true })).unwrap();
    let [x, y] = [x, y].map(|text| options.read("a.csv", text.into()).curves.unwrap().remove(0));
    assert_eq!(common["distance"], options.distance([&x, &y]).unwrap());
}

#[test]
fn tables_are_read_as_the_page_reads_them_unless_columns_are_named() {
    let [x, y] = ["time,value,other\n0,0,0\n1,0,0\n", "time,value,other\n4,3,12\n5,3,12\n"];
    for (columns, expected) in [("value", 3.0), ("1", 3.0), ("TIME,value", 5.0), ("0-", 13.0)] {
        assert_eq!(row(json!({ "columns": columns, "k": "0" }), x, y)["distance"], expected, "{columns}");
    }
    assert_eq!(row(json!({}), "time,value\n0,0\n1,0\n", "time,value\n4,3\n5,3\n")["distance"], 3.0);
    assert_eq!(row(json!({}), "x,y,z\n0,0,0\n", "x,y,z\n0,3,4\n")["distance"], 5.0);
    let problem = |given: Value, text: &str| options(given).unwrap().read("a.csv", text.into()).curves.err().unwrap();
    assert_eq!(problem(json!({ "columns": "speed" }), x), "a.csv: it has no column \"speed\", only time, value, other");
    assert!(problem(json!({}), "1 5 3 7\n4 2 6 1\n").contains("--columns"));
}

#[test]
fn a_wrong_value_is_named() {
    let wrong =
        [("k", "1001"), ("k", "1.5"), ("epsilon", "NaN"), ("epsilon", "-1"), ("variant", "up"), ("format", "xml")];
    for (option, text) in wrong.into_iter().chain([("columns", "a,b,c,d"), ("columns", "a,"), ("geographic", "maybe")])
    {
        let problem = options(json!({ option: text })).err().unwrap();
        assert!(problem.contains(option) && problem.contains(&format!("\"{text}\"")), "{problem}");
    }
}

#[test]
fn names_stay_text_in_every_format() {
    let name = "=1+1,\u{1b}[2J\u{9b}\u{202e}\"\n";
    let track = json!({ name: [[0, 1], [8, 1]], "other": [[0, 0]] }).to_string();
    for format in ["table", "csv", "json"] {
        let text = outcome(json!({ "format": format }), ROAD, &track).text;
        assert!(text.contains("=1+1,") && !text.contains(['\u{1b}', '\u{9b}', '\u{202e}', '\n']), "{text:?}");
    }
    let line = outcome(json!({}), ROAD, &track).text;
    let cells = csv::ReaderBuilder::new().has_headers(false).from_reader(line.as_bytes()).into_records().next();
    let cells = cells.unwrap().unwrap();
    assert_eq!((cells.len(), &cells[1][..6], &cells[4]), (10, "'=1+1,", "1"));
}

#[test]
fn curves_of_different_kinds_are_a_row_with_an_error() {
    let found = row(json!({}), ROAD, "lon,lat\n1,2\n");
    assert!(found["error"].as_str().unwrap().contains("cannot be compared"));
    assert_eq!((&found["vertices"], found.get("distance")), (&json!(1), None));
}
