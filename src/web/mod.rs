//! WebAssembly only: the JavaScript API, the calls of the command line, and the browser around the explorer.

mod api;
#[cfg(feature = "page")]
mod browser;
#[cfg(not(feature = "page"))]
mod command;
