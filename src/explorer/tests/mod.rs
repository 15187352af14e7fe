//! The explorer, driven as the browser drives it.

mod any_input;
mod areas;
mod causes;
mod claims;
mod dimensions;
mod driving;
mod examples;
mod exporting;
mod figures;
mod files;
mod findings;
mod fixes;
mod keeping;
mod labels;
mod lesson;
mod links;
mod map;
mod markup;
mod own_lessons;
mod pictures;
mod recordings;
mod steps;
mod stretching;
mod supervising;
mod trips;
mod what_if;
mod words;
mod working;

use driving::{FAR_TRACKS, finish, opened};
