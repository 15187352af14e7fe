//! A route that the reader steers through the diagram by hand. It goes only right and up, and only where it is free.

use crate::explorer::Explorer;
use crate::explorer::model::camera::{Camera, Spot};
use crate::explorer::model::lesson::{Exercise, Topic};
use crate::explorer::model::position::Position;
use crate::explorer::model::terrain::Terrain;
use crate::explorer::model::walk::spot;
use kurbo::{Point, Vec2};
use ordered_float::OrderedFloat;

/// In cells: how far the head moves at a time, and for one press of a key.
const STRIDE: f64 = 0.02;
const KEY_STRIDE: f64 = 0.1;
/// A pointer so many pixels from the trail is on it.
const SLACK: f64 = 16.0;

impl Explorer {
    /// Whether the pointer steers, in place of pointing and turning.
    pub(in crate::explorer) fn is_steering(&self) -> bool {
        self.exercise() == Some(Exercise::Steering) && !self.document.is_long()
    }

    fn terrain(&self) -> Terrain {
        Terrain::new(self.kept_by_hand(), self.document.rules())
    }

    /// From the start to the head. Any change of the curves or the drops makes it start over.
    fn trail(&self) -> impl Iterator<Item = [f64; 2]> {
        let is_valid = self.lesson.steered_in == Some(self.asked());
        std::iter::once([0.0; 2]).chain(self.lesson.trail.iter().copied().filter(move |_| is_valid))
    }

    fn head(&self) -> [f64; 2] {
        self.trail().last().unwrap_or_default()
    }

    fn spot_on(&self, terrain: &Terrain, position: [f64; 2]) -> Spot {
        let (place, fractions) = terrain.locate(position);
        spot(place, self.document.rules(), fractions)
    }

    fn walkers_on(&self, terrain: &Terrain, position: [f64; 2]) -> [Position; 2] {
        let (place, fractions) = terrain.locate(position);
        self.document.walkers(place, fractions)
    }

    pub(in crate::explorer) fn steered_route(&self) -> Option<Vec<Spot>> {
        let terrain = self.is_steering().then(|| self.terrain())?;
        Some(self.trail().map(|position| self.spot_on(&terrain, position)).collect())
    }

    pub(in crate::explorer) fn steering_goal(&self) -> Option<Spot> {
        let terrain = self.is_steering().then(|| self.terrain())?;
        Some(self.spot_on(&terrain, terrain.end()))
    }

    pub(in crate::explorer) fn steered_walkers(&self) -> Option<[Position; 2]> {
        self.is_steering().then(|| self.walkers_on(&self.terrain(), self.head()))
    }

    pub(super) fn has_steered_to_the_end(&self) -> bool {
        self.trail().nth(1).is_some() && self.head() == self.terrain().end()
    }

    /// Onwards as far as it gets towards a pixel, or back along the trail to it.
    pub(in crate::explorer) fn steer_to(&mut self, at: Point) {
        let (projector, terrain) = (self.diagram_projector(), self.terrain());
        let away = |position| projector.project(self.spot_on(&terrain, position)).distance(at);
        let nearest = self.trail().map(away).enumerate().min_by(|a, b| a.1.total_cmp(&b.1));
        if let Some((count, _)) = nearest.filter(|&(_, distance)| distance < SLACK.min(away(self.head()) - 4.0)) {
            return self.lesson.trail.truncate(count);
        }
        if let Some([i, j, _]) = projector.at_height(at, self.spot_on(&terrain, self.head())[2]) {
            let is_at_goal = away(terrain.end()) < SLACK;
            self.advance_head(&terrain, if is_at_goal { terrain.end() } else { terrain.above([i, j]) });
        }
    }

    /// `direction` is an arrow key's. Left and down take the last stretch back.
    pub(in crate::explorer) fn steer_by(&mut self, direction: Vec2) {
        let (terrain, [u, v]) = (self.terrain(), self.head());
        if direction.x < direction.y {
            let kept = self.lesson.trail.len().saturating_sub((KEY_STRIDE / STRIDE) as usize);
            return self.lesson.trail.truncate(kept);
        }
        let [n, m] = terrain.end();
        self.advance_head(&terrain, [(u + KEY_STRIDE * direction.x).min(n), (v - KEY_STRIDE * direction.y).min(m)]);
    }

    /// Straight at the target, and along the edge of the free space where that is in the way.
    fn advance_head(&mut self, terrain: &Terrain, target: [f64; 2]) {
        let is_free = |position| {
            let [p, q] = self.walkers_on(terrain, position);
            self.document.spans(p.distance(q))
        };
        let (mut trail, was_through) = (self.trail().collect::<Vec<_>>(), self.has_steered_to_the_end());
        while let Some(&head) = trail.last().filter(|&&head| is_free(head)) {
            let way = Vec2::new((target[0] - head[0]).max(0.0), (target[1] - head[1]).max(0.0));
            let stride = |&direction: &Vec2| {
                [0, 1].map(|axis| {
                    (head[axis] + STRIDE * [direction.x, direction.y][axis]).min(target[axis]).max(head[axis])
                })
            };
            let mut directions: Vec<Vec2> =
                (0..=12).map(|step| Vec2::new(f64::from(step), f64::from(12 - step)).normalize()).collect();
            directions.sort_by_cached_key(|direction| OrderedFloat(-direction.dot(way)));
            // Less than this would creep along a border without end.
            let moves = |next: [f64; 2]| next == target || next[0] - head[0] + next[1] - head[1] > STRIDE / 20.0;
            let Some(next) = directions.iter().map(stride).find(|&next| next != head && moves(next) && is_free(next))
            else {
                break;
            };
            trail.push(next);
        }
        self.lesson.trail = trail.split_off(1);
        self.lesson.steered_in = Some(self.asked());
        // The reward is to see how high the route has climbed.
        if self.has_steered_to_the_end() && !was_through && self.teaches(Topic::Lift) {
            self.gesture = Default::default();
            self.fly_to(Camera::HOME);
        }
    }
}
