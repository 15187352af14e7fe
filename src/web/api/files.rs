use super::arguments::{Checked, Options, array, curve, mismatch};
use super::results::{object, plain, with};
use super::{list, vertices, with_gaps};
use crate::ReadOptions;
use crate::formats::{Contents, Curve, Decoded, Fix, check_file_size};
use crate::limits::MAX_VERTICES;
use js_sys::{Array, Object, Uint8Array};
use wasm_bindgen::prelude::*;

type Part = fn(&Fix) -> Option<f64>;

fn plain_curve(Curve { name, coordinates, fixes, .. }: &Curve, dimension: usize) -> JsValue {
    let indices = Vec::from_iter(fixes.iter().map(|fix| fix.source_index as usize));
    let curve =
        object([("name", name.into()), ("points", vertices(coordinates, dimension)), ("sourceIndex", list(&indices))]);
    let parts: [(&str, Part); 2] =
        [("times", |fix| Some(fix.time?.milliseconds() as f64)), ("heights", |fix| fix.height)];
    parts.into_iter().filter(|(_, part)| fixes.iter().any(|fix| part(fix).is_some())).fold(
        curve,
        |curve, (key, part)| {
            with(curve, [(key, with_gaps(&Vec::from_iter(fixes.iter().map(|fix| part(fix).unwrap_or(f64::NAN)))))])
        },
    )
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
    let curves = Array::from_iter(curves.iter().map(|curve| plain_curve(curve, dimension)));
    Ok(object([("curves", curves.into()), ("geographic", geographic.into()), ("notices", plain(&notices)?)]))
}

#[wasm_bindgen(js_name = toMetres, skip_typescript, skip_jsdoc)]
pub fn to_metres(curves: &JsValue) -> Checked<JsValue> {
    let curves = array(curves, || "curves".into(), "an array of curves")?;
    let curves: Checked<Vec<_>> =
        (0..curves.length()).map(|index| curve(&format!("curves[{index}]"), &curves.get(index))).collect();
    plain(&crate::to_metres(&curves?)?)
}
