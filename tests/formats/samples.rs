//! Small made-up files, one for each way in which a track can be misread. `expected.json` has the right results.

use chrono::{DateTime, Utc};
use outlier_frechet::{CurveFile, ReadOptions, read_curves};
use serde_json::{Value, json};
use std::path::Path;

pub fn sample(name: &str) -> Vec<u8> {
    std::fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/tracks").join(name)).unwrap()
}

pub fn expectations() -> Vec<(String, Value)> {
    let all: Value = serde_json::from_slice(&sample("expected.json")).unwrap();
    let is_readable = |name: &str| {
        cfg!(feature = "archives") || ![".gz", ".kmz", ".zip", ".xlsx"].iter().any(|end| name.ends_with(end))
    };
    all["files"].as_object().unwrap().clone().into_iter().filter(|(name, _)| is_readable(name)).collect()
}

fn matches(text: &str, pattern: &Value) -> bool {
    pattern.as_str().unwrap().to_lowercase().split('|').any(|word| text.to_lowercase().contains(word))
}

fn check(name: &str, file: &CurveFile, expected: &Value) {
    let first = &file.curves[0];
    for (key, value) in expected.as_object().unwrap() {
        let holds = match key.as_str() {
            "geographic" => *value == file.geographic,
            "sizes" => *value == json!(file.curves.iter().map(|curve| curve.points.len()).collect::<Vec<_>>()),
            "first" => (first.points[0].iter().enumerate())
                .all(|(axis, own)| (own - value[axis].as_f64().unwrap()).abs() < 1e-7),
            "firstName" => *value == first.name,
            "sourceIndex" => *value == json!(first.source_index),
            "firstTime" => {
                let time = value.as_str().unwrap().parse::<DateTime<Utc>>().unwrap();
                first.times.as_ref().is_some_and(|times| times[0] == Some(time.timestamp_millis()))
            }
            "notice" => file.notices.iter().any(|notice| matches(notice, value)),
            other => other == "options",
        };
        assert!(holds, "{name}: {key} should be {value}\n{file:?}");
    }
}

#[test]
fn every_sample_gives_its_expected_result() {
    let expectations = expectations();
    assert!(expectations.len() > 30);
    for (name, expected) in expectations {
        let mut options = ReadOptions::default();
        options.columns = serde_json::from_value(expected["options"]["columns"].clone()).unwrap();
        options.geographic = expected["options"]["geographic"].as_bool();
        match read_curves(&sample(&name), &options) {
            Ok(file) => check(&name, &file, expected.get("refusedOr").unwrap_or(&expected)),
            Err(error) => {
                assert!(
                    expected.get("refused").is_some_and(|cause| matches(&error.to_string(), cause)),
                    "{name}: {error}"
                )
            }
        }
    }
}
