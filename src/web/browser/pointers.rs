//! A canvas's pointer events, as messages.

use super::app::{act, send};
use super::globals::on;
use crate::explorer::Message;
use crate::explorer::input::{Phase, Pointer, PointerMessage, Surface};
use kurbo::Point;
use std::cell::Cell;
use std::rc::Rc;
use web_sys::{Element, Event, MouseEvent, PointerEvent, WheelEvent};

fn position(canvas: &Element, event: &MouseEvent) -> Point {
    let area = canvas.get_bounding_client_rect();
    // web-sys cuts these to whole pixels.
    let [x, y] = ["clientX", "clientY"]
        .map(|key| js_sys::Reflect::get(event, &key.into()).ok().and_then(|value| value.as_f64()).unwrap_or(0.0));
    Point::new(x - area.left(), y - area.top())
}

pub fn listen(surface: Surface, canvas: &Element, is_navigable: bool) {
    let phases = [
        ("pointerdown", Phase::Down),
        ("pointermove", Phase::Move),
        ("pointerup", Phase::Up),
        ("lostpointercapture", Phase::Cancel),
        ("pointerleave", Phase::Leave),
    ];
    // From a click until the pointer leaves.
    let is_engaged = Rc::new(Cell::new(false));
    for (name, phase) in phases {
        let (target, is_engaged) = (canvas.clone(), is_engaged.clone());
        on(canvas, name, move |event: PointerEvent| {
            if phase == Phase::Down {
                _ = target.set_pointer_capture(event.pointer_id());
            }
            is_engaged.set(phase == Phase::Down || (is_engaged.get() && phase != Phase::Leave));
            let pointer = Pointer {
                id: event.pointer_id(),
                at: position(&target, &event),
                is_finger: event.pointer_type() == "touch",
                pans: event.shift_key() || event.button() > 0,
            };
            send(Message::Pointer(surface, PointerMessage::Phase(phase, pointer)));
        });
    }
    if !is_navigable {
        return;
    }
    let target = canvas.clone();
    on(canvas, "dblclick", move |event: MouseEvent| {
        send(Message::Pointer(surface, PointerMessage::DoubleClick(position(&target, &event))));
    });
    let target = canvas.clone();
    on(canvas, "wheel", move |event: WheelEvent| {
        // A pinch on a touchpad comes as a wheel with Control held, in much smaller steps.
        let pixels = event.delta_y()
            * if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 30.0 }
            * if event.ctrl_key() { 4.0 } else { 1.0 };
        let wheel = PointerMessage::Wheel {
            at: position(&target, &event),
            factor: (-pixels.clamp(-400.0, 400.0) / 400.0).exp(),
            is_meant: event.ctrl_key() || is_engaged.get(),
        };
        act(move |app| {
            if app.explorer.handle(Message::Pointer(surface, wheel)) {
                event.prevent_default();
            }
        });
    });
    // It comes after pointerdown, and is the only event that can still stop the page from scrolling.
    on(canvas, "touchstart", |event: Event| {
        act(move |app| {
            if app.explorer.claims_touch() && event.cancelable() {
                event.prevent_default();
            }
        });
    });
    on(canvas, "contextmenu", |event: Event| event.prevent_default());
}
