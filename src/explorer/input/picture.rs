//! What a feature provides to have a canvas.

use super::PictureKey;
use crate::explorer::Explorer;
use crate::explorer::curves::CurvesPicture;
use crate::explorer::drawing::figure::Figure;
use crate::explorer::export::PreviewPicture;
use crate::explorer::highlight::Highlight;
use crate::explorer::lesson::ExercisePicture;
use crate::explorer::model::view::Panel;
use crate::explorer::space::SpacePicture;
use crate::explorer::spelling::OneOf;
use kurbo::{Point, Vec2};

/// A canvas.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Surface {
    Curves,
    Diagram,
    /// In place of the diagram, in some steps of the lesson.
    Exercise,
    Panel(Panel),
    /// In the Export dialog.
    Preview,
}

impl Surface {
    pub fn all() -> impl Iterator<Item = (Self, &'static dyn Picture)> {
        let surfaces = [Self::Curves, Self::Diagram, Self::Exercise, Self::Preview]
            .into_iter()
            .chain(Panel::ALL.iter().copied().map(Self::Panel));
        surfaces.filter_map(|surface| Some((surface, surface.picture()?)))
    }

    /// Not every panel has one.
    pub fn picture(self) -> Option<&'static dyn Picture> {
        match self {
            Self::Curves => Some(&CurvesPicture),
            Self::Diagram => Some(&SpacePicture),
            Self::Exercise => Some(&ExercisePicture),
            Self::Panel(panel) => panel.picture(),
            Self::Preview => Some(&PreviewPicture),
        }
    }
}

/// A mouse, a finger or a pen.
#[derive(Clone, Copy, Debug)]
pub struct Pointer {
    pub id: i32,
    /// In CSS pixels on the canvas.
    pub at: Point,
    pub is_finger: bool,
    /// With Shift, or with another button than the main one.
    pub pans: bool,
}

impl Pointer {
    pub const MOUSE_SLACK: f64 = 11.0;

    /// How far off it may be, in pixels.
    pub fn slack(self) -> f64 {
        if self.is_finger { 2.0 * Self::MOUSE_SLACK } else { Self::MOUSE_SLACK }
    }
}

/// What a drag does.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Grip {
    /// It points at things, as a mouse does without a press.
    #[default]
    Pointing,
    Panning,
    /// It goes to [`Picture::drag`]. A finger may still scroll the page instead.
    Loose,
    /// It goes to [`Picture::drag`], whichever way a finger moves.
    Firm,
    /// It scrolls the page, and the picture stays as it is.
    Scrolling,
}

#[derive(Clone, Copy)]
pub struct Drag {
    pub at: Point,
    pub since_last: Vec2,
    pub since_press: Vec2,
}

pub trait Picture {
    /// The id of its canvas.
    fn id(&self) -> &'static str;

    /// All of it, as flat shapes, in the size and the colours of `blank`.
    fn figure(&self, explorer: &Explorer, blank: Figure) -> Figure;

    /// Tells whether the key meant anything.
    fn key(&self, explorer: &mut Explorer, key: PictureKey) -> bool;

    fn pick(&self, _: &Explorer, _: Pointer) -> Option<Highlight> {
        None
    }

    /// For a pointer that moves without dragging, or with `None` leaves.
    fn hover(&self, explorer: &mut Explorer, pointer: Option<Pointer>) {
        explorer.hover(pointer.and_then(|pointer| self.pick(explorer, pointer)));
    }

    fn press(&self, _: &mut Explorer, _: Pointer) -> Grip {
        Grip::Pointing
    }

    fn drag(&self, _: &mut Explorer, _: Drag) {}

    fn click(&self, explorer: &mut Explorer, pointer: Pointer) {
        explorer.select(self.pick(explorer, pointer));
    }

    fn double_click(&self, _: &mut Explorer, _: Point) {}

    /// Whether it has [`Self::pan`] and [`Self::zoom`].
    fn is_navigable(&self) -> bool {
        false
    }

    fn pan(&self, _: &mut Explorer, _: Vec2) {}

    fn zoom(&self, _: &mut Explorer, _factor: f64, _: Point) {}
}
