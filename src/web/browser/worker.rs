//! The web worker that the [`Supervisor`](crate::explorer::jobs::Supervisor) gives its tasks to.

use super::app::act;
use super::globals::{Host, after, now};
use crate::explorer::jobs::WorkerPort;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{Event, MessageEvent, Worker};

pub struct Port {
    host: Host,
    worker: Option<Worker>,
    on_message: Closure<dyn Fn(MessageEvent)>,
    on_error: Closure<dyn Fn(Event)>,
}

impl Port {
    pub fn new(host: Host) -> Self {
        Self {
            host,
            worker: None,
            on_message: Closure::new(|event: MessageEvent| {
                act(move |app| {
                    app.supervisor.receive(&mut app.explorer, &Uint8Array::new(&event.data()).to_vec(), now())
                })
            }),
            on_error: Closure::new(|event: Event| {
                event.prevent_default();
                act(|app| app.supervisor.bury(&mut app.explorer));
            }),
        }
    }
}

/// Tells whether the message went.
pub fn post(worker: &Worker, message: &[u8]) -> bool {
    let message = Uint8Array::from(message);
    worker.post_message_with_transfer(&message, &Array::of1(&message.buffer())).is_ok()
}

/// Nothing more is heard from it afterwards.
pub fn dismiss(worker: &Worker) {
    worker.set_onmessage(None);
    worker.set_onerror(None);
    worker.terminate();
}

impl WorkerPort for Port {
    fn send(&mut self, message: &[u8]) -> bool {
        if self.worker.is_none() {
            self.worker = self.host.spawn_worker().ok().inspect(|worker| {
                worker.set_onmessage(Some(self.on_message.as_ref().unchecked_ref()));
                worker.set_onerror(Some(self.on_error.as_ref().unchecked_ref()));
            });
        }
        self.worker.as_ref().is_some_and(|worker| post(worker, message))
    }

    fn stop(&mut self) {
        if let Some(worker) = self.worker.take() {
            dismiss(&worker);
        }
    }

    fn tick_after(&mut self, milliseconds: f64) {
        after(milliseconds, || act(|app| app.supervisor.tick(&mut app.explorer)));
    }
}
