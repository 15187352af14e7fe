//! Results as plain JavaScript values.

use super::arguments::Checked;
use crate::Match;
use js_sys::{Array, Object, Reflect, Uint32Array};
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = Array)]
    type Pair;

    #[wasm_bindgen(constructor, js_class = "Array")]
    fn new(first: f64, second: f64) -> Pair;
}

pub fn plain(value: &impl Serialize) -> Checked<JsValue> {
    serde_wasm_bindgen::to_value(value).map_err(|error| JsError::new(&error.to_string()))
}

/// As [`plain`], with one call into JavaScript for a list of indices, and not one for each. A Match has thousands.
pub fn plain_match(Match { cost, kept_x, kept_y, matching }: &Match) -> JsValue {
    let list = |indices: &[usize]| {
        let indices: Vec<u32> = indices.iter().map(|&index| index as u32).collect();
        Array::from(&Uint32Array::from(indices.as_slice())).into()
    };
    let pairs: Array = matching.iter().map(|&[s, t]| JsValue::from(Pair::new(s, t))).collect();
    object([("cost", (*cost).into()), ("keptX", list(kept_x)), ("keptY", list(kept_y)), ("matching", pairs.into())])
}

pub fn object<const N: usize>(properties: [(&str, JsValue); N]) -> JsValue {
    with(Object::new().into(), properties)
}

/// `object` with more properties.
pub fn with<const N: usize>(object: JsValue, properties: [(&str, JsValue); N]) -> JsValue {
    for (key, value) in properties {
        // Setting a property of our own plain object cannot fail.
        _ = Reflect::set(&object, &key.into(), &value);
    }
    object
}
