//! Files and text that are chosen, dropped or pasted.

use super::app::send;
use super::globals::{TEXT_FIELDS, by_id, closest, document, on};
use crate::explorer::{Message, OpeningMessage, Upload, check_sizes};
use js_sys::Uint8Array;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{ClipboardEvent, DragEvent, Event, File, FileList, HtmlInputElement};

pub fn listen() {
    let input: HtmlInputElement = by_id("open");
    on(&input.clone(), "change", move |_: Event| {
        receive(listed(input.files()), None);
        // So that choosing the same file again is a change.
        input.set_value("");
    });
    on(&document(), "dragover", |event: DragEvent| event.prevent_default());
    on(&document(), "drop", |event: DragEvent| {
        let Some(data) = event.data_transfer() else { return };
        let files = listed(data.files());
        if !files.is_empty() || closest(&event, TEXT_FIELDS).is_none() {
            event.prevent_default();
            receive(files, data.get_data("text/plain").ok());
        }
    });
    on(&document(), "paste", |event: ClipboardEvent| {
        let Some(data) = event.clipboard_data().filter(|_| closest(&event, TEXT_FIELDS).is_none()) else { return };
        // A spreadsheet puts a picture of the cells beside their text.
        let files = listed(data.files()).into_iter().filter(|file| !file.type_().starts_with("image/"));
        receive(files.collect(), data.get_data("text/plain").ok());
    });
}

fn listed(files: Option<FileList>) -> Vec<File> {
    files.iter().flat_map(|files| (0..files.length()).filter_map(|index| files.get(index))).collect()
}

fn receive(files: Vec<File>, text: Option<String>) {
    if !files.is_empty() {
        send(Message::Opening(OpeningMessage::Loading));
        spawn_local(async move { send(Message::Opening(OpeningMessage::Loaded(load(files).await))) });
    } else if let Some(text) = text.filter(|text| !text.trim().is_empty()) {
        send(Message::Opening(OpeningMessage::Text(text)));
    }
}

async fn load(files: Vec<File>) -> Result<Vec<Upload>, String> {
    check_sizes(&files.iter().map(|file| (file.name(), file.size())).collect::<Vec<_>>())?;
    let mut uploads = Vec::new();
    for file in files {
        let buffer = JsFuture::from(file.array_buffer())
            .await
            .map_err(|_| format!("{}: the browser could not read it as a file", file.name()))?;
        uploads.push(Upload::new(&file.name(), Uint8Array::new(&buffer).to_vec()));
    }
    Ok(uploads)
}
