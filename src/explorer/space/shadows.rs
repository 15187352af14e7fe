//! The shadows that raised cells cast on the floor. They are what shows that a cell floats.

use super::modeller::Modeller;
use super::parts::Weight;
use super::solid::{Layer, Patch};
use crate::diagram::Place;
use crate::explorer::drawing::paths::clip_to;
use crate::explorer::model::camera::Spot;
use crate::explorer::model::free_space::CORNERS;
use crate::explorer::model::walk::spot;
use kurbo::{Point, Rect, Vec2};
use std::f64::consts::TAU;

/// The light is a ring of so many lamps overhead. A shadow is then sharp at a ramp's foot, and softer the higher it is.
const LAMPS: usize = 12;
/// How far a lamp's rays lean, per unit of height.
const LEAN: f64 = 0.12;
/// The shadows of more cells than this would cover the floor.
const MOST_CELLS: usize = 60;

impl Modeller<'_> {
    /// A layer for each lamp.
    pub fn shadows(&self) -> Vec<Layer> {
        let (projector, rules) = (&self.parts.projector, self.rules);
        let raised = self.painted_cells().filter(|cell| cell.1 == Weight::Bold && cell.0.far_corner(rules).h > 0);
        let cells: Vec<_> = raised.map(|(cell, _)| CORNERS.map(|corner| spot(cell, rules, corner))).collect();
        if !(1..=MOST_CELLS).contains(&cells.len())
            || self.explorer.shown().is_long()
            || self.explorer.only_height().is_some()
        {
            return Vec::new();
        }
        let floor = Rect::new(0.0, 0.0, projector.extent[0], projector.extent[1]);
        // Seen from above, a shadow would only blur the cells.
        let strength = projector.lift * (1.0 - projector.camera.elevation / 90.0).min(0.5) * 2.0;
        let colour = self.palette.shade.faded(strength * self.palette.darkness / LAMPS as f64);
        let cast_by = |lamp: usize| {
            let mut patches = Vec::new();
            // Every other lamp is nearer the middle.
            let lean = Vec2::from_angle(TAU * lamp as f64 / LAMPS as f64) * LEAN / (1 + lamp % 2) as f64;
            for corners in &cells {
                let cast = |&[i, j, height]: &[f64; 3]| {
                    let shift = lean * height * projector.lift * projector.steps[2];
                    Point::new(i + shift.x / projector.steps[0], j + shift.y / projector.steps[1])
                };
                let mut shadow: Vec<Point> = corners.iter().map(cast).collect();
                clip_to(&mut shadow, floor);
                patches.extend(Patch::plain(&Vec::from_iter(shadow.iter().map(|at| [at.x, at.y, 0.0])), colour));
            }
            Layer::Patches(patches)
        };
        if strength > 0.0 {
            (0..LAMPS).map(cast_by).chain([self.white_in_the_shade(&cells)]).collect()
        } else {
            Vec::new()
        }
    }

    /// White means free, so it has to stay white under the raised cells.
    fn white_in_the_shade(&self, raised: &[[Spot; 4]]) -> Layer {
        let (curves, [n, m]) = (self.explorer.shown().curves(), self.explorer.shown().counts());
        let is_near = |corners: &[Spot; 4], position: usize, axis: usize| {
            (corners[0][axis] - 1.0..=corners[2][axis]).contains(&(position as f64))
        };
        let cells = (1..n).flat_map(|a| (1..m).map(move |b| Place { i: a - 1, j: b - 1, a, b, h: 0 }));
        let shaded = cells
            .filter(|cell| raised.iter().any(|corners| is_near(corners, cell.i, 0) && is_near(corners, cell.j, 1)));
        let patch = |cell: Place| Patch {
            corners: CORNERS.map(|corner| spot(cell, self.rules, corner)),
            gaps: self.gauge.cell(curves, cell),
            blocked: self.palette.free.faded(0.0),
            free: self.palette.free,
        };
        Layer::Patches(shaded.map(patch).collect())
    }
}
