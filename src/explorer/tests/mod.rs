//! The explorer, driven as the browser drives it.

mod any_input;
mod driving;
mod examples;
mod exporting;
mod files;
mod fixes;
mod keeping;
mod lesson;
mod links;
mod markup;
mod pictures;
mod supervising;
mod words;
mod working;

use driving::{FAR_TRACKS, finish, opened};
