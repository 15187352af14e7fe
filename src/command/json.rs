//! A row as JSON.

use crate::analysis::{Fewest, PlainCause, Row};
use serde::Serialize;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct PlainResult<'a> {
    classical: f64,
    distance: f64,
    common_part: Option<f64>,
    dropped_x: &'a [usize],
    dropped_y: &'a [usize],
    #[serde(skip_serializing_if = "Option::is_none")]
    fewest: Option<Option<usize>>,
    causes: Vec<PlainCause>,
}

#[derive(Serialize)]
struct PlainRow<'a> {
    file: &'a str,
    curve: Option<&'a str>,
    vertices: Option<usize>,
    #[serde(flatten)]
    result: Option<PlainResult<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<&'a str>,
}

impl Row<'_> {
    pub fn json(&self) -> String {
        let result = self.result.ok().map(|found| PlainResult {
            classical: found.classical,
            distance: found.distance,
            common_part: found.common_part,
            dropped_x: &found.dropped[0],
            dropped_y: &found.dropped[1],
            fewest: found.fewest.map(Fewest::drops),
            causes: found.plain_causes().collect(),
        });
        let (curve, vertices) = self.curve.unzip();
        let row = PlainRow { file: self.file, curve, vertices, result, error: self.result.err() };
        serde_json::to_string(&row).unwrap_or_default()
    }
}
