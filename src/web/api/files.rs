use super::arguments::{Checked, Options, array, curve, mismatch};
use super::results::plain;
use crate::ReadOptions;
use crate::formats::{Contents, Curve, Decoded, check_file_size, listed};
use crate::limits::MAX_VERTICES;
use js_sys::{Object, Uint8Array};
use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;

#[derive(Serialize)]
struct PlainFile<'a> {
    curves: Vec<PlainCurve<'a>>,
    geographic: bool,
    notices: Vec<String>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct PlainCurve<'a> {
    name: &'a str,
    points: Vec<&'a [f64]>,
    source_index: Vec<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    times: Option<Vec<Option<f64>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    heights: Option<Vec<Option<f64>>>,
}

impl<'a> PlainCurve<'a> {
    fn of(Curve { name, coordinates, fixes, .. }: &'a Curve, dimension: usize) -> Self {
        Self {
            name,
            points: coordinates.chunks(dimension).collect(),
            source_index: fixes.iter().map(|fix| fix.source_index).collect(),
            times: listed(fixes.iter().map(|fix| Some(fix.time?.milliseconds() as f64))),
            heights: listed(fixes.iter().map(|fix| fix.height)),
        }
    }
}

fn columns(name: &str, value: &JsValue) -> Checked<Vec<usize>> {
    let columns = array(value, || name.into(), "an array of column numbers")?;
    let column = |index| {
        let value = columns.get(index);
        let whole = value.as_f64().filter(|number| *number >= 0.0 && number.fract() == 0.0);
        whole
            .map(|number| number as usize)
            .ok_or_else(|| mismatch(&format!("{name}[{index}]"), &value, "a whole number, 0 or more"))
    };
    // One more than the limit is enough for the reader to refuse.
    (0..columns.length().min(MAX_VERTICES as u32 + 1)).map(column).collect()
}

#[wasm_bindgen(js_name = readCurves, skip_typescript, skip_jsdoc)]
pub fn read_curves(bytes: &JsValue, options: &JsValue) -> Checked<JsValue> {
    let bytes: &Uint8Array = bytes.dyn_ref().ok_or_else(|| mismatch("bytes", bytes, "a Uint8Array"))?;
    let no_options = Object::new().into();
    let options = Options::new(
        if options.is_undefined() { &no_options } else { options },
        &["name", "columns", "geographic", "groupBy", "rowsAreSeries"],
    )?;
    let options = ReadOptions {
        name: options.text("name")?,
        columns: options.optional("columns", |value| columns("columns", value))?,
        geographic: options.flag("geographic")?,
        group_by: options.optional("groupBy", |value| columns("groupBy", value))?,
        rows_are_series: options.flag("rowsAreSeries")?.unwrap_or(false),
    };
    // Before the copy into wasm memory, which never shrinks.
    check_file_size(bytes.length().into(), &options)?;
    let bytes = if bytes.length() == 0 { Vec::new() } else { bytes.to_vec() };
    let Contents { curves, dimension, geographic, notices } = Decoded::of(&bytes, &options)?.read(&options).contents?;
    let curves = curves.iter().map(|curve| PlainCurve::of(curve, dimension)).collect();
    let file = PlainFile { curves, geographic, notices };
    file.serialize(&Serializer::new().serialize_missing_as_null(true)).map_err(|error| JsError::new(&error.to_string()))
}

#[wasm_bindgen(js_name = toMetres, skip_typescript, skip_jsdoc)]
pub fn to_metres(curves: &JsValue) -> Checked<JsValue> {
    let curves = array(curves, || "curves".into(), "an array of curves")?;
    let curves: Checked<Vec<_>> =
        (0..curves.length()).map(|index| curve(&format!("curves[{index}]"), &curves.get(index))).collect();
    plain(&crate::to_metres(&curves?)?)
}
