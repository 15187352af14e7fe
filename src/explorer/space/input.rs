//! What pointers and keys do on the diagram.

use super::parts::{Parts, Weight};
use super::{SpaceAction, pick, picture};
use crate::explorer::Explorer;
use crate::explorer::drawing::figure::Figure;
use crate::explorer::highlight::Highlight;
use crate::explorer::input::{Drag, Grip, Picture, PictureKey, Pointer, Surface};
use crate::explorer::model::camera::Camera;
use crate::explorer::model::lesson::Topic;
use crate::explorer::model::walk::spot;
use kurbo::{Point, Vec2};

pub struct SpacePicture;

impl Picture for SpacePicture {
    fn id(&self) -> &'static str {
        "diagram"
    }

    fn figure(&self, explorer: &Explorer, blank: Figure) -> Figure {
        picture::flattened(explorer, blank)
    }

    fn key(&self, explorer: &mut Explorer, key: PictureKey) -> bool {
        match key {
            PictureKey::Arrow { direction, .. } if explorer.is_steering() => explorer.steer_by(direction),
            PictureKey::Arrow { direction, shift: true } => explorer.pan_diagram(-40.0 * direction),
            PictureKey::Arrow { direction, shift: false } => explorer.orbit(-6.0 * direction),
            PictureKey::Browse { forwards, widely } => explorer.select_next_place(forwards, widely),
            PictureKey::ZoomIn => explorer.act_on_space(SpaceAction::ZoomIn),
            PictureKey::ZoomOut => explorer.act_on_space(SpaceAction::ZoomOut),
            PictureKey::ShowAll => explorer.act_on_space(SpaceAction::Reset),
            PictureKey::Play => explorer.toggle_walk(),
            PictureKey::Add | PictureKey::Delete | PictureKey::Enter | PictureKey::Mark(_) => return false,
        }
        true
    }

    fn pick(&self, explorer: &Explorer, pointer: Pointer) -> Option<Highlight> {
        if explorer.is_steering() {
            return None;
        }
        let parts = Parts::of(explorer, explorer.size(Surface::Diagram));
        let level = explorer.only_height().unwrap_or(parts.projector.ground as usize);
        let found = pick::pick(&parts, explorer.shown().rules(), level, pointer.at, 0.65 * pointer.slack());
        if found.and_then(Highlight::place).is_some_and(|place| parts.has(place)) {
            return found;
        }
        // An area lies between the drawn cells and the floor.
        let in_area = pick::in_area(&parts, pointer.at).zip(explorer.drawn_walk());
        let located = in_area.map(|(floor, walk)| walk.terrain.locate(walk.terrain.above(floor)));
        located.map(|(place, at)| Highlight::Place { place, at }).or(found)
    }

    fn press(&self, explorer: &mut Explorer, pointer: Pointer) -> Grip {
        if explorer.is_steering() {
            explorer.steer_to(pointer.at);
            return Grip::Firm;
        }
        // The lesson's flat steps speak of "across" and "up", and ask for a finger to be drawn over the square.
        let stays_flat = explorer.view.lesson.is_some() && explorer.view.camera == Camera::TOP;
        if stays_flat { Grip::Pointing } else { Grip::Loose }
    }

    fn drag(&self, explorer: &mut Explorer, drag: Drag) {
        if explorer.is_steering() {
            return explorer.steer_to(drag.at);
        }
        explorer.hover(None);
        explorer.orbit(drag.since_last * 0.4);
    }

    fn double_click(&self, explorer: &mut Explorer, at: Point) {
        self.zoom(explorer, 2.5, at);
    }

    fn is_navigable(&self) -> bool {
        true
    }

    fn pan(&self, explorer: &mut Explorer, by: Vec2) {
        explorer.pan_diagram(by);
    }

    fn zoom(&self, explorer: &mut Explorer, factor: f64, at: Point) {
        // A lesson step that does not teach zooming has no button to zoom out with.
        if explorer.teaches(Topic::Zoom) {
            explorer.zoom_diagram(factor, Some(at));
        }
    }
}

impl Explorer {
    /// The keys of a flat diagram. Tells whether the key meant anything.
    pub(in crate::explorer) fn browse_places(&mut self, key: PictureKey) -> bool {
        if let PictureKey::Browse { forwards, widely } = key {
            self.select_next_place(forwards, widely);
        } else if key == PictureKey::Play {
            self.toggle_walk();
        } else {
            return false;
        }
        true
    }

    /// Through the route's points, intervals and cells, or `widely` through all that are drawn, in the paper's order.
    fn select_next_place(&mut self, forwards: bool, widely: bool) {
        let parts = Parts::of(self, self.size(Surface::Diagram));
        let cells = parts.cells.iter().map(|&(cell, weight)| (cell, 0.5, weight));
        let intervals = parts
            .intervals
            .iter()
            .map(|&(interval, weight)| (interval.place, interval.from.midpoint(interval.to), weight));
        let points = parts.points.iter().map(|&(point, weight)| (point.place, 0.0, weight));
        let mut all: Vec<_> =
            cells.chain(intervals).chain(points).filter(|part| widely || part.2 == Weight::Bold).collect();
        all.sort_by_key(|part| part.0);
        if !forwards {
            all.reverse();
        }
        let present = self.selected().and_then(Highlight::place);
        let next = all
            .iter()
            .find(|part| present.is_none_or(|present| part.0 != present && (part.0 > present) == forwards))
            .or(all.first());
        if let Some(&(place, fraction, _)) = next {
            self.hover(None);
            self.select(Some(Highlight::Place { place, at: [fraction; 2] }));
            self.reveal(spot(place, self.shown().rules(), [fraction; 2]));
        } else if let Some(start) = self.solved_walk().map(|walk| walk.stops[0].spot) {
            self.reveal(start);
        }
    }
}
