//! The canvas that takes the diagram's place in the steps about one cell.

use super::{crossing, straightening};
use crate::diagram::Place;
use crate::explorer::Explorer;
use crate::explorer::drawing::figure::Figure;
use crate::explorer::highlight::Highlight;
use crate::explorer::input::{Drag, Grip, Picture, PictureKey, Pointer, Surface};
use crate::explorer::model::lesson::Exercise;
use kurbo::{Affine, Point};

/// The only cell of two edges.
pub const FIRST_CELL: Place = Place { i: 0, j: 0, a: 1, b: 1, h: 0 };

impl Explorer {
    pub(in crate::explorer) fn has_exercise_canvas(&self) -> bool {
        matches!(self.exercise(), Some(Exercise::Straightening | Exercise::Crossing))
            && self.document.contains(FIRST_CELL)
    }

    pub(super) fn is_crossing(&self) -> bool {
        self.has_exercise_canvas() && self.exercise() == Some(Exercise::Crossing)
    }
}

pub struct ExercisePicture;

impl Picture for ExercisePicture {
    fn id(&self) -> &'static str {
        "exercise"
    }

    fn figure(&self, explorer: &Explorer, mut figure: Figure) -> Figure {
        if explorer.is_crossing() {
            crossing::draw(&mut figure, explorer);
        } else if explorer.has_exercise_canvas() {
            straightening::draw(&mut figure, explorer);
        }
        figure
    }

    fn key(&self, explorer: &mut Explorer, key: PictureKey) -> bool {
        let (PictureKey::Arrow { direction, .. }, true) = (key, explorer.is_crossing()) else { return false };
        explorer.nudge_inflow(direction);
        true
    }

    fn pick(&self, explorer: &Explorer, pointer: Pointer) -> Option<Highlight> {
        let is_straightening = explorer.has_exercise_canvas() && !explorer.is_crossing();
        let to_screen: Affine =
            is_straightening.then(|| straightening::to_screen(explorer, explorer.size(Surface::Exercise)))?;
        let Point { x, y } = to_screen.inverse() * pointer.at;
        [x, y]
            .iter()
            .all(|fraction| (0.0..=1.0).contains(fraction))
            .then_some(Highlight::Place { place: FIRST_CELL, at: [x, y] })
    }

    fn press(&self, explorer: &mut Explorer, pointer: Pointer) -> Grip {
        if !explorer.is_crossing() {
            return Grip::Pointing;
        }
        explorer.drag_inflow(pointer.at);
        Grip::Firm
    }

    fn drag(&self, explorer: &mut Explorer, drag: Drag) {
        if explorer.is_crossing() {
            explorer.drag_inflow(drag.at);
        }
    }
}
