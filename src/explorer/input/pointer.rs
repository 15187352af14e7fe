//! Tells hovering, clicks, drags and pinches apart, and hands each to a [`Picture`].

use super::{Drag, Grip, Picture, Pointer, Surface};
use crate::explorer::Explorer;
use kurbo::Point;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Phase {
    Down,
    Move,
    Up,
    /// The browser took the pointer away.
    Cancel,
    Leave,
}

#[derive(Clone, Copy, Debug)]
pub enum PointerMessage {
    Phase(Phase, Pointer),
    DoubleClick(Point),
    /// `is_meant` is false where the user may only be scrolling past.
    Wheel {
        at: Point,
        factor: f64,
        is_meant: bool,
    },
}

#[derive(Default)]
pub struct Gesture {
    /// The pointers that are down, with where each was last.
    pointers: Vec<(i32, Point)>,
    pressed_at: Point,
    /// Whether it has gone too far to be a click.
    is_drag: bool,
    grip: Grip,
}

impl Explorer {
    pub(in crate::explorer) fn point(&mut self, surface: Surface, message: PointerMessage) -> bool {
        let Some(picture) = surface.picture() else { return false };
        match message {
            PointerMessage::Phase(phase, pointer) => self.follow_pointer(picture, phase, pointer),
            PointerMessage::DoubleClick(at) => picture.double_click(self, at),
            // In someone's course notes the wheel scrolls those, unless the canvas has just been clicked.
            PointerMessage::Wheel { is_meant: false, .. } if self.view.embed => return false,
            PointerMessage::Wheel { at, factor, .. } => {
                let before = self.view.clone();
                picture.zoom(self, factor, at);
                self.hover(None);
                // Where there is no further to zoom, they scroll again.
                return !self.view.embed || self.view != before;
            }
        }
        true
    }

    pub fn is_dragging(&self) -> bool {
        self.gesture.is_drag
    }

    pub(in crate::explorer) fn grip(&self) -> Option<Grip> {
        (!self.gesture.pointers.is_empty()).then_some(self.gesture.grip)
    }

    /// Whether the fingers that are down belong to the canvas, whichever way they go. If not, they may scroll the page.
    pub fn claims_touch(&self) -> bool {
        self.gesture.pointers.len() > 1 || self.grip() == Some(Grip::Firm)
    }

    fn follow_pointer(&mut self, picture: &dyn Picture, phase: Phase, pointer: Pointer) {
        let held = self.gesture.pointers.iter().position(|&(id, _)| id == pointer.id);
        match (phase, held) {
            (Phase::Down, None) => self.press(picture, pointer),
            (Phase::Move, Some(index)) => self.drag(picture, index, pointer),
            (Phase::Move, None) if self.grip().is_none() => picture.hover(self, Some(pointer)),
            (Phase::Up, Some(index)) => self.release(index, Some((picture, pointer))),
            (Phase::Cancel, Some(index)) => self.release(index, None),
            (Phase::Leave, None) => picture.hover(self, None),
            (Phase::Down | Phase::Leave, Some(_)) | (Phase::Move | Phase::Up | Phase::Cancel, None) => {}
        }
    }

    fn press(&mut self, picture: &dyn Picture, pointer: Pointer) {
        self.gesture.pointers.push((pointer.id, pointer.at));
        self.gesture.is_drag = self.gesture.pointers.len() > 1;
        if self.gesture.is_drag {
            self.gesture.grip = Grip::Panning;
            return;
        }
        self.finish_gesture();
        self.gesture.pressed_at = pointer.at;
        self.gesture.grip =
            if pointer.pans && picture.is_navigable() { Grip::Panning } else { picture.press(self, pointer) };
    }

    fn drag(&mut self, picture: &dyn Picture, index: usize, pointer: Pointer) {
        let (at, since_press) = (pointer.at, pointer.at - self.gesture.pressed_at);
        if !self.gesture.is_drag {
            let may_scroll = pointer.is_finger && self.gesture.grip != Grip::Firm && self.page_scrolls();
            // It takes some way to tell where a finger is going.
            if since_press.hypot() <= pointer.slack() * if may_scroll { 0.6 } else { 0.25 } {
                return;
            }
            self.gesture.is_drag = true;
            if may_scroll && since_press.y.abs() > 0.8 * since_press.x.abs() {
                self.gesture.grip = Grip::Scrolling;
            }
        }
        let last = std::mem::replace(&mut self.gesture.pointers[index].1, at);
        if let [(_, first), (_, second)] = self.gesture.pointers[..] {
            let other = if index == 0 { second } else { first };
            let spread = other.distance(at).max(8.0) / other.distance(last).max(8.0);
            picture.pan(self, (at - last) / 2.0);
            picture.zoom(self, spread.clamp(0.5, 2.0), at.midpoint(other));
            return self.hover(None);
        }
        match self.gesture.grip {
            Grip::Pointing => picture.hover(self, Some(pointer)),
            Grip::Scrolling => {}
            Grip::Panning => picture.pan(self, at - last),
            Grip::Loose | Grip::Firm => picture.drag(self, Drag { at, since_last: at - last, since_press }),
        }
    }

    /// `lifted` is `None` if the browser took the pointer away.
    fn release(&mut self, index: usize, lifted: Option<(&dyn Picture, Pointer)>) {
        self.gesture.pointers.remove(index);
        if !self.gesture.pointers.is_empty() {
            return;
        }
        if let Some((picture, pointer)) = lifted.filter(|_| !self.gesture.is_drag) {
            picture.click(self, pointer);
        }
        self.gesture = Gesture::default();
        self.finish_gesture();
    }
}
