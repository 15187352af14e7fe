//! Hands scenes to the storage. A long one is written out by a worker of its own, which no solving holds up.

use super::app::act;
use super::globals::Host;
use super::worker::{dismiss, post};
use crate::explorer::is_long;
use crate::explorer::model::scene_file;
use crate::explorer::model::view::Scene;
use js_sys::JsString;
use wasm_bindgen::prelude::*;
use web_sys::{Event, MessageEvent, Worker};

pub struct Saver {
    host: Host,
    /// The scene that is being written out, and by whom.
    under_way: Option<(Scene, Worker)>,
    on_message: Closure<dyn Fn(MessageEvent)>,
    on_error: Closure<dyn Fn(Event)>,
}

impl Saver {
    pub fn new(host: Host) -> Self {
        Self {
            host,
            under_way: None,
            on_message: Closure::new(|event: MessageEvent| act(move |app| app.saver.receive(&event))),
            on_error: Closure::new(|event: Event| {
                event.prevent_default();
                act(|app| app.saver.finish_here());
            }),
        }
    }

    /// It takes the place of any that is under way.
    pub fn save(&mut self, scene: Scene) {
        self.stop();
        match is_long(&scene).then(|| self.start_worker(&scene)).flatten() {
            Some(worker) => self.under_way = Some((scene, worker)),
            None => self.save_here(&scene),
        }
    }

    /// For when the worker has failed, or the page may be gone before it is done.
    pub fn finish_here(&mut self) {
        if let Some(scene) = self.stop() {
            self.save_here(&scene);
        }
    }

    fn save_here(&self, scene: &Scene) {
        self.host.save(&scene_file::write(scene).into());
    }

    fn start_worker(&self, scene: &Scene) -> Option<Worker> {
        let message = postcard::to_allocvec(scene).ok()?;
        let worker = self.host.spawn_scene_writer().ok()?;
        worker.set_onmessage(Some(self.on_message.as_ref().unchecked_ref()));
        worker.set_onerror(Some(self.on_error.as_ref().unchecked_ref()));
        post(&worker, &message).then_some(worker)
    }

    /// The text stays a JavaScript string, and so is not copied into the module and out again.
    fn receive(&mut self, event: &MessageEvent) {
        match event.data().dyn_into::<JsString>() {
            Ok(text) if self.stop().is_some() => self.host.save(&text),
            _ => self.finish_here(),
        }
    }

    /// Returns the scene that was under way.
    fn stop(&mut self) -> Option<Scene> {
        let (scene, worker) = self.under_way.take()?;
        dismiss(&worker);
        Some(scene)
    }
}
