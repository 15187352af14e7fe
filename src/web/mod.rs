//! WebAssembly only: the JavaScript API, and the browser around the explorer.

mod api;
#[cfg(feature = "page")]
mod browser;
