//! What the user makes and chooses, and how it is stored.

pub mod area;
pub mod camera;
pub mod contact;
pub mod document;
pub mod edits;
pub mod examples;
pub mod frame;
pub mod free_space;
pub mod handout;
pub mod history;
pub mod ids;
pub mod landmarks;
pub mod lesson;
pub mod link;
pub mod marks;
pub mod position;
pub mod projector;
pub mod scene_file;
pub mod stretch;
pub mod terrain;
pub mod ticks;
pub mod view;
pub mod walk;
