//! What the explorer asks of the browser.

use super::app::send;
use super::canvas::Canvas;
use super::globals::{Host, after, by_id, document, select_all};
use crate::explorer::{Effect, Message, Notice};
use js_sys::Array;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{
    Blob, BlobPropertyBag, HtmlAnchorElement, HtmlCanvasElement, HtmlElement, ScrollIntoViewOptions,
    ScrollLogicalPosition, Url,
};

fn tell(notice: Notice) {
    send(Message::Notice(notice));
}

pub fn carry_out(effect: Effect, host: &Host) {
    match effect {
        Effect::Download { name, media_type, text } => {
            let options = BlobPropertyBag::new();
            options.set_type(media_type);
            download(host, &name, Blob::new_with_str_sequence_and_options(&Array::of1(&text.into()), &options).ok());
        }
        Effect::DownloadPng { name, figure, pixels } => {
            let Ok(element) = document().create_element("canvas").map(JsCast::unchecked_into::<HtmlCanvasElement>)
            else {
                return;
            };
            Canvas::new(element.clone()).paint(figure, pixels.map(|pixels| pixels as u32));
            let host = host.clone();
            _ = element
                .to_blob(Closure::once_into_js(move |blob: Option<Blob>| download(&host, &name, blob)).unchecked_ref());
        }
        Effect::DownloadPage { name, title, carried } => {
            let (host, making) = (host.clone(), host.page_carrying(&title, &carried));
            spawn_local(async move {
                match JsFuture::from(making).await {
                    Ok(blob) => download(&host, &name, blob.dyn_into().ok()),
                    Err(_) => tell(Notice::error(
                        "The HTML file is a copy of dist/index.html, which this server does not have.",
                    )),
                }
            });
        }
        Effect::SaveDraft(lesson) => host.save_draft(&lesson),
        Effect::CopyLink(address) => {
            let copying = host.copy(&address);
            spawn_local(async move {
                tell(match JsFuture::from(copying).await {
                    Ok(_) => Notice::news("The link is copied."),
                    Err(_) => {
                        Notice::error("The browser does not allow copying here. Select the link and copy it yourself.")
                    }
                });
            });
        }
        Effect::Reveal(surface) => {
            let Some(canvas) = surface.picture().map(|picture| by_id::<HtmlElement>(picture.id())) else { return };
            if canvas.get_bounding_client_rect().top() < 0.0 {
                canvas.scroll_into_view();
            }
        }
        Effect::ScrollTo(selector) => {
            let options = ScrollIntoViewOptions::new();
            options.set_block(ScrollLogicalPosition::Nearest);
            // The last one first, so that where not all fit, the first is in view.
            select_all(&selector)
                .iter()
                .rev()
                .for_each(|element| element.scroll_into_view_with_scroll_into_view_options(&options));
        }
        Effect::Focus(selector) => {
            select_all(&selector).iter().for_each(|element| _ = element.unchecked_ref::<HtmlElement>().focus())
        }
    }
}

fn download(host: &Host, name: &str, blob: Option<Blob>) {
    // Long enough for the browser to have started on it.
    const KEEP_MS: f64 = 60_000.0;
    let Some((url, anchor)) =
        blob.and_then(|blob| Url::create_object_url_with_blob(&blob).ok()).zip(document().create_element("a").ok())
    else {
        return tell(Notice::error(format!("The browser could not make {name}. Try a smaller size.")));
    };
    let anchor: HtmlAnchorElement = anchor.unchecked_into();
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    super::sandbox::note_download(host, name);
    after(KEEP_MS, move || _ = Url::revoke_object_url(&url));
}
