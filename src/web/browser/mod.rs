//! The browser around the explorer: events in, as messages; DOM, canvases, the address and storage out.
//!
//! Its exports start with an underscore. They are for `www/` alone, and no part of the API.

mod app;
mod canvas;
mod dom;
mod effects;
mod events;
mod files;
mod gl;
mod globals;
mod keeping;
mod painter;
mod pointers;
mod sandbox;
mod saver;
mod worker;

use crate::explorer::jobs::serve;
use crate::explorer::model::scene_file;
use globals::Host;
use js_sys::{Date, Uint8Array};
use wasm_bindgen::prelude::*;

/// Brings the page to life. `saved` is the scene in the browser's storage.
#[wasm_bindgen(js_name = _startExplorer, skip_typescript, skip_jsdoc)]
pub fn start_explorer(host: Host, saved: Option<String>) {
    std::panic::set_hook(Box::new(|panic| globals::report_fault(&panic.to_string())));
    app::start(host.clone(), saved);
    events::listen();
    keeping::follow_draft(host.clone());
    sandbox::watch_links(host);
}

/// In the worker: runs the tasks of one message.
#[wasm_bindgen(js_name = _work, skip_typescript, skip_jsdoc)]
pub fn work(message: &[u8], post: &js_sys::Function) {
    serve(message, &Date::now, &|report| _ = post.call1(&JsValue::NULL, &Uint8Array::from(report)));
}

/// In a worker: the scene file of a scene that the page has sent.
#[wasm_bindgen(js_name = _writeScene, skip_typescript, skip_jsdoc)]
pub fn write_scene(message: &[u8]) -> Option<String> {
    postcard::from_bytes(message).ok().map(|scene| scene_file::write(&scene))
}
