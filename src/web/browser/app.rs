//! The loop. An event changes the explorer and updates the DOM at once; the canvases follow in the next frame.

use super::dom::Dom;
use super::globals::{Host, after, now, window};
use super::painter::Painter;
use super::saver::Saver;
use super::worker::Port;
use super::{effects, keeping};
use crate::explorer::jobs::Supervisor;
use crate::explorer::{Explorer, Keeper, Message};
use std::cell::RefCell;
use wasm_bindgen::prelude::*;

pub struct App {
    pub explorer: Explorer,
    pub painter: Painter,
    pub supervisor: Supervisor<Port>,
    pub keeper: Keeper,
    pub saver: Saver,
    host: Host,
    dom: Dom,
    is_frame_due: bool,
    /// When the last frame was, if something has been moving since.
    last_frame: Option<f64>,
}

thread_local!(static APP: RefCell<Option<App>> = const { RefCell::new(None) });

pub fn start(host: Host, saved: Option<String>) {
    let explorer = Explorer::new(&window().location().href().unwrap_or_default(), saved, &host.carried());
    APP.set(Some(App {
        explorer,
        painter: Painter::new(),
        supervisor: Supervisor::new(Port::new(host.clone())),
        keeper: Keeper::default(),
        saver: Saver::new(host.clone()),
        host,
        dom: Dom::default(),
        is_frame_due: false,
        last_frame: None,
    }));
}

pub fn send(message: Message) {
    act(|app| _ = app.explorer.handle(message));
}

/// Makes a change, and then brings the page up to date.
pub fn act(change: impl FnOnce(&mut App) + 'static) {
    with_app(|app| {
        change(app);
        // A drag brings several events and results a frame, and each change of the DOM would cost a layout.
        if app.explorer.is_dragging() {
            app.work()
        } else {
            app.update()
        }
        app.request_frame();
    });
}

/// Paints at once if the layout has changed, since waiting a frame would show a stretched picture.
pub fn follow_layout() {
    with_app(|app| {
        if app.painter.measure(&mut app.explorer) {
            app.update();
            app.paint();
        }
    });
}

fn with_app(action: impl FnOnce(&mut App) + 'static) {
    APP.with(|app| match app.try_borrow_mut() {
        Ok(mut app) => app.as_mut().map_or((), action),
        // Moving the focus or closing a dialog fires events in the middle of an update. They wait their turn.
        Err(_) => after(0.0, || {
            APP.with(|app| app.try_borrow_mut().ok().and_then(|mut app| app.as_mut().map(action)).unwrap_or(()))
        }),
    });
}

impl App {
    fn work(&mut self) {
        self.supervisor.work(&mut self.explorer, now());
    }

    fn update(&mut self) {
        self.work();
        self.bind();
        keeping::note(self);
        for effect in self.explorer.take_effects() {
            effects::carry_out(effect, &self.host);
        }
    }

    fn bind(&mut self) {
        self.explorer.handle(Message::Graphics(self.painter.graphics()));
        self.dom.apply(self.explorer.bindings(self.painter.omission));
    }

    fn paint(&mut self) {
        let before = (self.painter.omission, self.painter.graphics());
        self.painter.paint(&self.explorer);
        if before != (self.painter.omission, self.painter.graphics()) {
            self.bind();
        }
        if self.painter.is_behind() {
            self.request_frame();
        }
    }

    fn request_frame(&mut self) {
        if !std::mem::replace(&mut self.is_frame_due, true) {
            _ = window().request_animation_frame(Closure::once_into_js(|| with_app(Self::frame)).unchecked_ref());
        }
    }

    fn frame(&mut self) {
        // Longer gaps are a hidden tab, after which things should go on from where they were.
        const LONGEST_STEP_MS: f64 = 250.0;
        self.is_frame_due = false;
        let time = now();
        let was_moving = self.explorer.is_moving();
        if was_moving {
            let milliseconds = self.last_frame.map_or(0.0, |last| (time - last).min(LONGEST_STEP_MS));
            self.explorer.handle(Message::Elapsed(milliseconds / 1000.0));
        }
        if self.explorer.is_dragging() {
            // Painted first: a canvas that sets its font has the browser work out the styles that have changed.
            self.paint();
            self.bind();
        } else {
            if self.painter.measure(&mut self.explorer) || was_moving {
                self.update();
            }
            self.paint();
        }
        self.last_frame = self.explorer.is_moving().then_some(time);
        if self.last_frame.is_some() {
            self.request_frame();
        }
    }
}
