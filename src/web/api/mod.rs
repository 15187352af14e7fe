//! The JavaScript API. `types.d.ts` describes it.

mod arguments;
mod files;
mod results;

use crate::CriticalValue;
use arguments::{Checked, Options, curve};
use js_sys::Array;
use results::{object, plain, plain_match, with};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("types.d.ts");

#[wasm_bindgen(module = "/src/web/api/bulk.js")]
extern "C" {
    fn coordinates(curve: &Array, dimension: u32) -> Option<Vec<f64>>;
    fn vertices(flat: &[f64], dimension: usize) -> JsValue;
    #[wasm_bindgen(js_name = withGaps)]
    fn with_gaps(values: &[f64]) -> JsValue;
    fn list(indices: &[usize]) -> JsValue;
}

const QUESTION: &[&str] = &["k", "variant", "keep", "drop"];
const QUESTION_AT_EPSILON: &[&str] = &["k", "epsilon", "variant", "keep", "drop"];

#[wasm_bindgen(skip_typescript, skip_jsdoc)]
pub fn distance(x: &JsValue, y: &JsValue, options: &JsValue) -> Checked<JsValue> {
    let (x, y, options) = (curve("x", x)?, curve("y", y)?, Options::new(options, QUESTION)?);
    let result = options.constraints()?.distance(&x, &y, options.k()?, options.variant()?)?;
    Ok(with(
        plain_match(&result.found),
        [("distance", result.distance.into()), ("event", plain(&result.event.tagged())?)],
    ))
}

#[wasm_bindgen(skip_typescript, skip_jsdoc)]
pub fn decide(x: &JsValue, y: &JsValue, options: &JsValue) -> Checked<JsValue> {
    let (x, y, options) = (curve("x", x)?, curve("y", y)?, Options::new(options, QUESTION_AT_EPSILON)?);
    let found = options.constraints()?.decide(&x, &y, options.k()?, options.epsilon()?, options.variant()?)?;
    Ok(with(found.as_ref().map_or_else(|| object([]), plain_match), [("within", found.is_some().into())]))
}

#[wasm_bindgen(skip_typescript, skip_jsdoc)]
pub fn profile(x: &JsValue, y: &JsValue, options: &JsValue) -> Checked<JsValue> {
    let (x, y, options) = (curve("x", x)?, curve("y", y)?, Options::new(options, QUESTION)?);
    plain(&options.constraints()?.profile(&x, &y, options.k()?, options.variant()?)?)
}

#[wasm_bindgen(js_name = criticalValues, skip_typescript, skip_jsdoc)]
pub fn critical_values(x: &JsValue, y: &JsValue, options: &JsValue) -> Checked<Array> {
    let (x, y, options) = (curve("x", x)?, curve("y", y)?, Options::new(options, QUESTION)?);
    let entry = |critical: CriticalValue| {
        Ok(object([("value", critical.value.into()), ("event", plain(&critical.event.tagged())?)]))
    };
    options.constraints()?.critical_values(&x, &y, options.k()?, options.variant()?)?.into_iter().map(entry).collect()
}

#[wasm_bindgen(skip_typescript, skip_jsdoc)]
pub fn simplify(x: &JsValue, options: &JsValue) -> Checked<JsValue> {
    plain(&crate::simplify(&curve("x", x)?, Options::new(options, &["epsilon"])?.epsilon()?)?)
}

#[wasm_bindgen(skip_typescript, skip_jsdoc)]
pub fn diagram(x: &JsValue, y: &JsValue, options: &JsValue) -> Checked<JsValue> {
    let (x, y, options) = (curve("x", x)?, curve("y", y)?, Options::new(options, QUESTION_AT_EPSILON)?);
    plain(&options.constraints()?.diagram(&x, &y, options.k()?, options.epsilon()?, options.variant()?)?)
}
