//! Checks what JavaScript passes in, which can be anything.

use crate::error::spelled;
use crate::geometry::check_size;
use crate::limits::{MAX_K, MAX_VERTICES};
use crate::{Constraints, Side, Variant};
use js_sys::{Array, Float32Array, Float64Array, Object, Reflect};
use wasm_bindgen::prelude::*;

pub type Checked<T> = Result<T, JsError>;

pub fn mismatch(place: &str, value: &JsValue, expected: &str) -> JsError {
    let found = match (value.as_f64(), value.as_string()) {
        (Some(number), _) => spelled(number),
        (_, Some(text)) => format!("the string \"{}\"", text.chars().take(40).collect::<String>()),
        _ if value.is_undefined() => "missing".into(),
        _ if value.is_null() => "null".into(),
        _ if value.is_array() => "an array".into(),
        _ => format!("of type {}", value.js_typeof().as_string().unwrap_or_default()),
    };
    JsError::new(&format!("{place} is {found}: it must be {expected}"))
}

pub fn array<'a>(value: &'a JsValue, place: impl Fn() -> String, expected: &str) -> Checked<&'a Array> {
    let indexable =
        value.is_array() || value.is_instance_of::<Float64Array>() || value.is_instance_of::<Float32Array>();
    if indexable { Ok(value.unchecked_ref()) } else { Err(mismatch(&place(), value, expected)) }
}

pub fn curve(name: &str, value: &JsValue) -> Checked<Vec<Vec<f64>>> {
    let vertices = array(value, || name.into(), "an array of vertices")?;
    let count = vertices.length();
    check_size(name, count as usize, 1)?;
    let is_series = vertices.get(0).as_f64().is_some();
    let dimension = array(&vertices.get(0), String::new, "").map_or(0, Array::length);
    check_size(name, count as usize, dimension as usize)?;
    if let Some(all) = super::coordinates(vertices, dimension) {
        return Ok(all.chunks(dimension.max(1) as usize).map(Vec::from).collect());
    }
    let read_vertex = |index| {
        let vertex = vertices.get(index);
        if is_series {
            let value = vertex
                .as_f64()
                .ok_or_else(|| mismatch(&format!("{name}[{index}]"), &vertex, "a number, as the first is"));
            return Ok(vec![value?]);
        }
        let coordinates = array(&vertex, || format!("{name}[{index}]"), "an array of numbers")?;
        let dimension = coordinates.length();
        check_size(name, count as usize, dimension as usize)?;
        let read = |axis| {
            let value = coordinates.get(axis);
            value.as_f64().ok_or_else(|| mismatch(&format!("{name}[{index}][{axis}]"), &value, "a number"))
        };
        (0..dimension).map(read).collect()
    };
    (0..count).map(read_vertex).collect()
}

pub struct Options<'a>(&'a JsValue);

impl<'a> Options<'a> {
    pub fn new(value: &'a JsValue, known: &[&str]) -> Checked<Self> {
        Self::named("options", "", value, known)
    }

    /// `name` is that of the whole object, and `prefix` goes before the name of each property.
    fn named(name: &str, prefix: &str, value: &'a JsValue, known: &[&str]) -> Checked<Self> {
        let listed = known.join(", ");
        if !value.is_object() || value.is_array() {
            return Err(mismatch(name, value, &format!("an object such as {{ {listed} }}")));
        }
        let mut keys = Object::keys(value.unchecked_ref::<Object>()).into_iter().filter_map(|key| key.as_string());
        match keys.find(|key| !known.contains(&key.as_str())) {
            Some(key) => Err(JsError::new(&format!("unknown option \"{prefix}{key}\": the options are {listed}"))),
            None => Ok(Self(value)),
        }
    }

    fn get(&self, key: &str) -> JsValue {
        Reflect::get(self.0, &key.into()).unwrap_or(JsValue::UNDEFINED)
    }

    pub fn optional<T>(&self, key: &str, read: impl FnOnce(&JsValue) -> Checked<T>) -> Checked<Option<T>> {
        let value = self.get(key);
        if value.is_undefined() { Ok(None) } else { read(&value).map(Some) }
    }

    pub fn flag(&self, key: &str) -> Checked<Option<bool>> {
        self.optional(key, |value| value.as_bool().ok_or_else(|| mismatch(key, value, "true or false")))
    }

    pub fn k(&self) -> Checked<usize> {
        let value = self.get("k");
        let whole = value.as_f64().filter(|k| k.fract() == 0.0 && (0.0..=MAX_K as f64).contains(k));
        whole
            .map(|k| k as usize)
            .ok_or_else(|| mismatch("k", &value, &format!("a whole number from 0 to the limit of {MAX_K}")))
    }

    pub fn epsilon(&self) -> Checked<f64> {
        let value = self.get("epsilon");
        value.as_f64().ok_or_else(|| mismatch("epsilon", &value, "a number"))
    }

    pub fn text(&self, key: &str) -> Checked<Option<String>> {
        self.optional(key, |value| value.as_string().ok_or_else(|| mismatch(key, value, "a string")))
    }

    pub fn variant(&self) -> Checked<Variant> {
        Ok(self.text("variant")?.map(|name| name.parse()).transpose()?.unwrap_or_default())
    }

    pub fn constraints(&self) -> Checked<Constraints> {
        let ([keep_x, keep_y], [drop_x, drop_y]) = (self.vertices("keep")?, self.vertices("drop")?);
        Ok(Constraints::new().keep(Side::X, keep_x).keep(Side::Y, keep_y).drop(Side::X, drop_x).drop(Side::Y, drop_y))
    }

    /// `{ x?: number[], y?: number[] }`.
    fn vertices(&self, key: &str) -> Checked<[Vec<usize>; 2]> {
        let read = |value: &JsValue| {
            let lists = Options::named(key, &format!("{key}."), value, &["x", "y"])?;
            let list = |curve| lists.optional(curve, |list| indices(&format!("{key}.{curve}"), list));
            Ok([list("x")?.unwrap_or_default(), list("y")?.unwrap_or_default()])
        };
        Ok(self.optional(key, read)?.unwrap_or_default())
    }
}

fn indices(name: &str, value: &JsValue) -> Checked<Vec<usize>> {
    let list = array(value, || name.into(), "an array of vertex indices")?;
    check_size(name, list.length() as usize, 1)?;
    let read = |place| {
        let value = list.get(place);
        let index = value.as_f64().filter(|index| index.fract() == 0.0 && (0.0..MAX_VERTICES as f64).contains(index));
        let expected = "a whole number in the range of the curve's indices";
        index.map(|index| index as usize).ok_or_else(|| mismatch(&format!("{name}[{place}]"), &value, expected))
    };
    (0..list.length()).map(read).collect()
}
