//! A sandbox blocks downloads and new tabs without a word, and mostly hides its permissions. So the page names the cause.

use super::app::send;
use super::globals::{Host, closest, document, on};
use crate::explorer::{Message, Notice};
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlAnchorElement};

/// `failure` is what the user then sees, such as "no new tab opens".
fn warning(host: &Host, permission: &str, what: &str, failure: &str) -> Option<Notice> {
    let cause = format!("the site that shows this page blocks {what}: its sandbox needs {permission}");
    match host.allows(permission) {
        Some(true) => None,
        Some(false) => Some(Notice::error(format!("That cannot work, as {cause}."))),
        None => Some(Notice::news(format!("If {failure}, {cause}."))),
    }
}

pub fn note_download(host: &Host, name: &str) {
    if let Some(notice) = warning(host, "allow-downloads", "downloads", &format!("{name} does not arrive")) {
        send(Message::Notice(notice));
    }
}

pub fn watch_links(host: Host) {
    on(&document(), "click", move |event: Event| {
        if let Some(link) = closest(&event, "a[target=_blank]")
            && let Some(notice) = warning(&host, "allow-popups", "pop-ups", "no new tab opens")
        {
            let advice =
                format!("Copy this address into a new tab: {}", link.unchecked_ref::<HtmlAnchorElement>().href());
            send(Message::Notice(notice.with_details(vec![advice])));
        }
    });
}
