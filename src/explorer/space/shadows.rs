//! The shadows that raised cells cast on the floor. They are what shows that a cell floats.

use super::modeller::Modeller;
use super::parts::Weight;
use super::solid::{Layer, Patch};
use crate::explorer::drawing::paths::clip_to;
use crate::explorer::model::free_space::CORNERS;
use crate::explorer::model::walk::spot;
use kurbo::{Point, Rect, Vec2};
use std::f64::consts::TAU;

/// The light is a ring of so many lamps overhead. A shadow is then sharp at a ramp's foot, and softer the higher it is.
const LAMPS: usize = 12;
/// How far a lamp's rays lean, per unit of height.
const LEAN: f64 = 0.16;
/// Where all lamps are hidden.
const DARKNESS: f64 = 0.3;
/// The shadows of more cells than this would cover the floor.
const MOST_CELLS: usize = 60;

impl Modeller<'_> {
    /// A layer for each lamp.
    pub fn shadows(&self) -> Vec<Layer> {
        let (projector, rules) = (&self.parts.projector, self.rules);
        let raised = self.painted_cells().filter(|cell| cell.1 == Weight::Bold && cell.0.far_corner(rules).h > 0);
        let cells: Vec<_> = raised.map(|(cell, _)| CORNERS.map(|corner| spot(cell, rules, corner))).collect();
        if cells.len() > MOST_CELLS || self.explorer.only_height().is_some() || projector.ground > 0.0 {
            return Vec::new();
        }
        let floor = Rect::new(0.0, 0.0, projector.extent[0], projector.extent[1]);
        // Seen from above, a shadow would only blur the cells.
        let strength = projector.lift * (1.0 - projector.camera.elevation / 90.0).min(0.5) * 2.0;
        let colour = self.palette.shade.faded(strength * DARKNESS / LAMPS as f64);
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
        (0..if strength > 0.0 { LAMPS } else { 0 }).map(cast_by).collect()
    }
}
