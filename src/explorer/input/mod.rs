//! Keys, pointers and fields, without a trace of the DOM.

mod keys;
mod picture;
mod pointer;
mod typed;

pub use keys::{Key, PictureKey};
pub use picture::{Drag, Grip, Picture, Pointer, Surface};
pub use pointer::{Gesture, Phase, PointerMessage};
pub use typed::{Refusal, Typed};
