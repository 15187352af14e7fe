//! Small conveniences over web-sys.

use js_sys::{JsString, Promise};
use wasm_bindgen::prelude::*;
use web_sys::{AddEventListenerOptions, Document, Element, Event, EventTarget, Window, Worker};

/// Where keys and pasted text belong to the control, not to the page.
pub const TEXT_FIELDS: &str = "textarea, input[type=text], input[type=number], input[type=search]";

#[wasm_bindgen]
extern "C" {
    /// What `www/main.js` provides: the things that differ between builds, or are shorter in JavaScript.
    #[derive(Clone)]
    pub type Host;

    #[wasm_bindgen(method, catch, js_name = spawnWorker)]
    pub fn spawn_worker(this: &Host) -> Result<Worker, JsValue>;

    #[wasm_bindgen(method, catch, js_name = spawnSceneWriter)]
    pub fn spawn_scene_writer(this: &Host) -> Result<Worker, JsValue>;

    #[wasm_bindgen(method)]
    pub fn save(this: &Host, scene: &JsString);

    #[wasm_bindgen(method)]
    pub fn copy(this: &Host, text: &str) -> Promise;

    /// The scene file or the lesson file that this copy of the page carries, or nothing.
    #[wasm_bindgen(method, getter)]
    pub fn carried(this: &Host) -> String;

    /// Gives a Blob.
    #[wasm_bindgen(method, js_name = pageCarrying)]
    pub fn page_carrying(this: &Host, title: &str, carried: &str) -> Promise;

    #[wasm_bindgen(method, js_name = saveDraft)]
    pub fn save_draft(this: &Host, lesson: &str);

    /// Gives a lesson file, or undefined.
    #[wasm_bindgen(method, js_name = loadDraft)]
    pub fn load_draft(this: &Host) -> Promise;

    /// Whether a sandbox around the page has a permission, such as `allow-downloads`. `None` if that cannot be known.
    #[wasm_bindgen(method)]
    pub fn allows(this: &Host, permission: &str) -> Option<bool>;

    #[wasm_bindgen(js_namespace = console, js_name = error)]
    fn log_error(message: &str);
}

pub fn window() -> Window {
    web_sys::window().expect("the page runs in a window")
}

pub fn document() -> Document {
    window().document().expect("a window has a document")
}

pub fn by_id<T: JsCast>(id: &str) -> T {
    document().get_element_by_id(id).unwrap_or_else(|| panic!("index.html has no #{id}")).unchecked_into()
}

pub fn select_all(selector: &str) -> Vec<Element> {
    let Ok(found) = document().query_selector_all(selector) else { return Vec::new() };
    (0..found.length()).filter_map(|index| found.get(index)).map(JsCast::unchecked_into).collect()
}

pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

/// In milliseconds.
pub fn now() -> f64 {
    window().performance().map_or(0.0, |performance| performance.now())
}

/// Listens for as long as the page lives.
pub fn on<E: JsCast + 'static>(target: &EventTarget, name: &str, handle: impl Fn(E) + 'static) {
    let listener = Closure::<dyn Fn(JsValue)>::new(move |event: JsValue| handle(event.unchecked_into()));
    let options = AddEventListenerOptions::new();
    options.set_passive(false);
    _ = target.add_event_listener_with_callback_and_add_event_listener_options(
        name,
        listener.into_js_value().unchecked_ref(),
        &options,
    );
}

pub fn after(milliseconds: f64, then: impl FnOnce() + 'static) {
    _ = window().set_timeout_with_callback_and_timeout_and_arguments_0(
        Closure::once_into_js(then).unchecked_ref(),
        milliseconds as i32,
    );
}

/// The last resort for a bug: say so, and offer the reload that brings the saved work back.
pub fn report_fault(details: &str) {
    log_error(details);
    select_all("#fault").iter().for_each(|notice| _ = notice.remove_attribute("hidden"));
}
