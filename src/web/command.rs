//! What `bin/compare/` calls. It is no part of the package's API. Curves cross between threads as opaque bytes.

use crate::analysis::{Row, labels};
use crate::command::{Arguments, Options, printable};
use crate::limits::MAX_FILE_BYTES;
use crate::prepare::Recorded;
use serde::Serialize;
use serde_bytes::ByteBuf;
use wasm_bindgen::prelude::*;

type Called<T> = Result<T, JsError>;

fn plain(value: &impl Serialize) -> Called<JsValue> {
    serde_wasm_bindgen::to_value(value).map_err(|error| JsError::new(&error.to_string()))
}

fn unpacked(bytes: &[u8]) -> Called<Recorded> {
    postcard::from_bytes(bytes).map_err(|error| JsError::new(&error.to_string()))
}

#[derive(Serialize)]
struct PackedCurve<'a> {
    name: &'a str,
    vertices: usize,
    packed: ByteBuf,
}

#[derive(Serialize)]
struct PackedFile<'a> {
    curves: Vec<PackedCurve<'a>>,
    notices: &'a [String],
}

#[wasm_bindgen]
pub struct Command(Options);

#[wasm_bindgen]
impl Command {
    /// `arguments` is the options as they were typed, in JSON. It throws if one is wrong.
    #[wasm_bindgen(constructor)]
    pub fn new(arguments: &str) -> Called<Self> {
        let arguments: Arguments = serde_json::from_str(arguments)?;
        Options::new(&arguments).map(Self).map_err(|problem| JsError::new(&problem))
    }

    #[wasm_bindgen(js_name = maxFileBytes)]
    pub fn max_file_bytes() -> usize {
        MAX_FILE_BYTES
    }

    pub fn printable(text: &str) -> String {
        printable(text)
    }

    pub fn labels(files: Vec<String>, names: Vec<String>) -> Vec<String> {
        labels(files.iter().map(String::as_str).zip(names.iter().map(String::as_str)))
    }

    /// Whether it makes no difference which curve is X.
    #[wasm_bindgen(js_name = isSymmetric)]
    pub fn is_symmetric(&self) -> bool {
        self.0.settings.variant.rules().drops_x
    }

    pub fn read(&self, name: &str, bytes: Vec<u8>) -> Called<JsValue> {
        let reading = self.0.read(name, bytes);
        let curves = reading.curves.as_ref().map_err(|problem| JsError::new(problem))?;
        let pack = |curve: &Recorded| postcard::to_allocvec(curve).unwrap_or_default().into();
        let curves = curves.iter().map(|curve| PackedCurve {
            name: &curve.name,
            vertices: curve.vertices.len(),
            packed: pack(curve),
        });
        plain(&PackedFile { curves: curves.collect(), notices: &reading.notices })
    }

    pub fn compare(&mut self, file: &str, x: &[u8], y: &[u8], name_width: usize) -> Called<JsValue> {
        self.0.name_width = name_width;
        plain(&self.0.compare(file, [&unpacked(x)?, &unpacked(y)?]))
    }

    pub fn distance(&self, x: &[u8], y: &[u8]) -> Called<f64> {
        self.0.distance([&unpacked(x)?, &unpacked(y)?]).map_err(|problem| JsError::new(&problem))
    }

    pub fn frame(&mut self, name_width: usize) -> Called<JsValue> {
        self.0.name_width = name_width;
        plain(&self.0.frame())
    }

    /// The row of a file, or of a curve, that has no result.
    pub fn failure(&self, file: &str, curve: Option<String>, vertices: Option<usize>, error: &str) -> String {
        self.0.line(&Row { file, curve: curve.as_deref().zip(vertices), result: Err(error) })
    }

    #[wasm_bindgen(js_name = matrixFrame)]
    pub fn matrix_frame(&self, names: Vec<String>) -> Called<JsValue> {
        plain(&self.0.matrix_frame(&names))
    }

    #[wasm_bindgen(js_name = matrixLine)]
    pub fn matrix_line(&self, names: Vec<String>, row: usize, distances: &[f64]) -> String {
        self.0.matrix_line(&names, row, distances)
    }
}
