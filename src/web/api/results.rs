//! Results as plain JavaScript values.

use super::arguments::Checked;
use super::{list, vertices};
use crate::Match;
use js_sys::{Object, Reflect};
use serde::Serialize;
use wasm_bindgen::prelude::*;

pub fn plain(value: &impl Serialize) -> Checked<JsValue> {
    serde_wasm_bindgen::to_value(value).map_err(|error| JsError::new(&error.to_string()))
}

/// As [`plain`], with one call into JavaScript for each list, and not one for each entry. A Match has thousands.
pub fn plain_match(Match { cost, kept_x, kept_y, matching }: &Match) -> JsValue {
    object([
        ("cost", (*cost).into()),
        ("keptX", list(kept_x)),
        ("keptY", list(kept_y)),
        ("matching", vertices(matching.as_flattened(), 2)),
    ])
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
