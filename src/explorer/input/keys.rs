//! The keyboard. The dialog `#keys` in `index.html` lists these.

use super::Surface;
use crate::explorer::lesson::LessonAction;
use crate::explorer::model::marks::Mark;
use crate::explorer::scene::SceneAction;
use crate::explorer::{Dialog, Explorer};
use kurbo::Vec2;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Key {
    Undo,
    Redo,
    Help,
    Escape,
    PageDown,
    PageUp,
    OnPicture(PictureKey),
}

/// A key that means something only while a canvas has the focus.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PictureKey {
    /// In screen directions, with y down.
    Arrow {
        direction: Vec2,
        shift: bool,
    },
    /// To the next or previous thing. `widely` also visits the lesser ones.
    Browse {
        forwards: bool,
        widely: bool,
    },
    Add,
    Delete,
    Enter,
    Mark(Mark),
    ZoomIn,
    ZoomOut,
    ShowAll,
    Play,
}

impl Key {
    /// `name` is the DOM's, and `command` is Control, or Command on a Mac.
    pub fn parse(name: &str, shift: bool, command: bool) -> Option<Self> {
        Some(match (command, name) {
            (true, "z" | "Z") if shift => Self::Redo,
            (true, "z" | "Z") => Self::Undo,
            (true, "y" | "Y") => Self::Redo,
            (true, _) => return None,
            (false, "?") => Self::Help,
            (false, "Escape") => Self::Escape,
            (false, "PageDown") => Self::PageDown,
            (false, "PageUp") => Self::PageUp,
            (false, _) => Self::OnPicture(PictureKey::parse(name, shift)?),
        })
    }
}

impl PictureKey {
    fn parse(name: &str, shift: bool) -> Option<Self> {
        let arrow = |x, y| Self::Arrow { direction: Vec2::new(x, y), shift };
        Some(match name {
            "ArrowLeft" => arrow(-1.0, 0.0),
            "ArrowRight" => arrow(1.0, 0.0),
            "ArrowUp" => arrow(0.0, -1.0),
            "ArrowDown" => arrow(0.0, 1.0),
            "." | "]" => Self::Browse { forwards: true, widely: false },
            "," | "[" => Self::Browse { forwards: false, widely: false },
            ">" | "}" => Self::Browse { forwards: true, widely: true },
            "<" | "{" => Self::Browse { forwards: false, widely: true },
            "a" | "Insert" => Self::Add,
            "Delete" | "Backspace" => Self::Delete,
            "k" => Self::Mark(Mark::Keep),
            "d" => Self::Mark(Mark::Drop),
            "Enter" => Self::Enter,
            "+" | "=" => Self::ZoomIn,
            "-" => Self::ZoomOut,
            "0" => Self::ShowAll,
            " " => Self::Play,
            _ => return None,
        })
    }
}

impl Explorer {
    /// Tells whether the key meant anything.
    pub(in crate::explorer) fn press_key(&mut self, surface: Option<Surface>, key: Key) -> bool {
        match key {
            Key::Undo => self.act_on_scene(SceneAction::Undo),
            Key::Redo => self.act_on_scene(SceneAction::Redo),
            Key::Help => self.open_dialog(Dialog::Keys),
            Key::Escape => {
                self.put_tool_down();
                self.clear_highlight();
                self.dismiss_notice();
                self.shrink_panes();
            }
            Key::PageDown | Key::PageUp if self.view.lesson.is_none() => return false,
            Key::PageDown => self.act_on_lesson(LessonAction::Next),
            Key::PageUp => self.act_on_lesson(LessonAction::Back),
            Key::OnPicture(key) => {
                return surface.and_then(Surface::picture).is_some_and(|picture| picture.key(self, key));
            }
        }
        true
    }
}
