//! DOM events, as messages. Nothing here knows what they change.

use super::app::{act, follow_layout, send};
use super::globals::{TEXT_FIELDS, by_id, closest, document, on, select_all, window};
use super::{files, keeping, pointers};
use crate::explorer::input::{Key, Surface, Typed};
use crate::explorer::{Action, Dialog, DisplayMessage, Field, Message, Spelling};
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, HtmlElement, HtmlInputElement, KeyboardEvent, ResizeObserver};

pub fn listen() {
    environment();
    controls();
    on(&document(), "keydown", key_down);
    files::listen();
    let resized = Closure::<dyn Fn()>::new(follow_layout);
    let observer = ResizeObserver::new(resized.into_js_value().unchecked_ref());
    for (surface, picture) in Surface::all() {
        let canvas: Element = by_id(picture.id());
        pointers::listen(surface, &canvas, picture.is_navigable());
        if let Ok(observer) = &observer {
            observer.observe(&canvas);
        }
    }
    follow_layout();
}

fn follow_media(query: &str, message: fn(bool) -> DisplayMessage) {
    let Ok(Some(list)) = window().match_media(query) else { return };
    let read = {
        let list = list.clone();
        move || send(Message::Display(message(list.matches())))
    };
    read();
    on(&list, "change", move |_: Event| read());
}

fn environment() {
    follow_media("(prefers-color-scheme: dark)", DisplayMessage::PrefersDark);
    follow_media("(prefers-reduced-motion: reduce)", DisplayMessage::PrefersStillness);
    follow_media("(max-width: 760px)", DisplayMessage::IsNarrow);
    follow_density();
    on(&window(), "hashchange", |_: Event| send(Message::Link(window().location().hash().unwrap_or_default())));
    on(&document(), "visibilitychange", |_: Event| act(keeping::flush_at_once));
    let diagram: Element = by_id("diagram");
    on(&diagram, "webglcontextlost", |event: Event| {
        // Otherwise the browser never offers the context again.
        event.prevent_default();
        act(|app| app.painter.lose_context());
    });
    on(&diagram, "webglcontextrestored", |_: Event| act(|app| app.painter.connect()));
    for canvas in select_all("canvas") {
        on(&canvas, "contextrestored", |_: Event| act(|app| app.painter.forget_what_is_painted()));
    }
}

/// Moving the window to another screen changes the density of pixels without resizing anything.
fn follow_density() {
    let Ok(Some(list)) = window().match_media(&format!("(resolution: {}dppx)", window().device_pixel_ratio())) else {
        return;
    };
    let changed = Closure::once_into_js({
        let list = list.clone();
        move || {
            list.set_onchange(None);
            follow_layout();
            follow_density();
        }
    });
    list.set_onchange(Some(changed.unchecked_ref()));
}

fn close_menus(except: Option<&Element>) {
    for menu in select_all("details.menu[open]").iter().filter(|&menu| Some(menu) != except) {
        if let Some(summary) = menu.first_element_child().filter(|_| menu.matches(":focus-within").unwrap_or(false)) {
            _ = summary.unchecked_ref::<HtmlElement>().focus();
        }
        _ = menu.remove_attribute("open");
    }
}

/// Sends the action that an attribute names, on an event's target or around it. Tells whether there is one.
fn send_named(event: &Event, attribute: &str) -> bool {
    let named = closest(event, &format!("[{attribute}]")).and_then(|element| element.get_attribute(attribute));
    named.and_then(|name| Action::parse(&name)).map(|action| send(Message::Action(action))).is_some()
}

fn controls() {
    on(&document(), "click", |event: Event| {
        let button = closest(&event, "[data-action]:not([aria-disabled=true])");
        close_menus(closest(&event, "details.menu").filter(|_| button.is_none()).as_ref());
        if let Some(action) = button.and_then(|button| Action::parse(&button.get_attribute("data-action")?)) {
            send(Message::Action(action));
        }
    });
    // A pointer that comes onto an element with `data-enter`, or off one with `data-leave`, sends that action.
    on(&document(), "pointerover", |event: Event| _ = send_named(&event, "data-enter"));
    for element in select_all("[data-leave]") {
        on(&element, "pointerleave", |event: Event| _ = send_named(&event, "data-leave"));
    }
    for (name, settled) in [("input", false), ("change", true)] {
        on(&document(), name, move |event: Event| {
            let Some(control) = closest(&event, "[name]").map(JsCast::unchecked_into::<HtmlInputElement>) else {
                return;
            };
            let is_continuous = control.matches(&format!("{TEXT_FIELDS}, [type=range]")).unwrap_or(false);
            let text = if control.type_() == "checkbox" { control.checked().to_string() } else { control.value() };
            // Any other control sends both events at once. An update between them would undo it.
            if let Some(field) = Field::parse(&control.name()).filter(|_| is_continuous || !settled) {
                send(Message::Field(field, Typed { text, is_settled: settled || !is_continuous }));
            }
        });
    }
    // A field that is left with a bad number shows the good one again.
    on(&document(), "focusout", |_: Event| act(|_| {}));
    for element in select_all("dialog") {
        let Some(dialog) = Dialog::parse(&element.id()) else { continue };
        // Escape closes a dialog behind the explorer's back, and a second one sends no cancel event.
        for name in ["cancel", "close"] {
            on(&element, name, move |event: Event| {
                if name == "cancel" || closest(&event, "[open]").is_none() {
                    send(Message::DialogClosed(dialog));
                }
            });
        }
    }
}

fn key_down(event: KeyboardEvent) {
    let name = event.key();
    if name == "Escape" {
        close_menus(None);
    }
    let is_command = event.ctrl_key() || event.meta_key();
    // A presenter's clicker sends Page Down, whichever control was used last.
    let belongs_to_control = closest(&event, TEXT_FIELDS).is_some() && !name.starts_with("Page");
    // AltGr, which some layouts need for brackets, reports itself as Control and Alt.
    if belongs_to_control || !select_all("dialog[open]").is_empty() || (event.alt_key() && name.starts_with("Arrow")) {
        return;
    }
    if (name == "ArrowUp" && send_named(&event, "data-up")) || (name == "ArrowDown" && send_named(&event, "data-down"))
    {
        return event.prevent_default();
    }
    let Some(key) = Key::parse(&name, event.shift_key(), is_command && !event.alt_key()) else { return };
    let canvas = closest(&event, "canvas").map(|canvas| canvas.id());
    let surface = Surface::all().find(|(_, picture)| canvas.as_deref() == Some(picture.id()));
    act(move |app| {
        if app.explorer.handle(Message::Key(surface.map(|(surface, _)| surface), key)) {
            event.prevent_default();
        }
    });
}
