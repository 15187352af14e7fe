//! Writes the address and the storage when the [`Keeper`](crate::explorer::Keeper) says so.

use super::app::{App, act, send};
use super::globals::{Host, after, now, on, window};
use crate::explorer::{Duty, Message, Writes};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::Event;

pub fn note(app: &mut App) {
    match app.keeper.note(&app.explorer, now()) {
        Some(Duty::Write(writes)) => write(app, *writes),
        Some(Duty::FlushAfter(milliseconds)) => after(milliseconds, || act(flush)),
        None => {}
    }
}

fn flush(app: &mut App) {
    if let Some(writes) = app.keeper.flush(&app.explorer, now()) {
        write(app, writes);
    }
}

/// A page that is hidden may be closed without another word, so nothing can wait.
pub fn flush_at_once(app: &mut App) {
    flush(app);
    app.saver.finish_here();
}

fn write(app: &mut App, Writes { address, scene }: Writes) {
    // A sandboxed frame may refuse, and then has no address bar to keep.
    _ = window().history().and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&address)));
    if let Some(scene) = scene {
        app.saver.save(scene);
    }
}

/// All tabs share one draft of a lesson, so a tab reads it again whenever the user comes back to it.
pub fn follow_draft(host: Host) {
    let load = move || {
        let loading = JsFuture::from(host.load_draft());
        spawn_local(async move {
            if let Some(draft) = loading.await.ok().and_then(|draft| draft.as_string()) {
                send(Message::Draft(draft));
            }
        });
    };
    load();
    on(&window(), "focus", move |_: Event| load());
}
