//! The diagram as shapes in space. Layers are painted in order with no depth test, so the route is never hidden, and
//! a vector figure looks just like the screen.

use crate::explorer::drawing::palette::{Colour, Palette};
use crate::explorer::model::camera::{Projector, Spot};
use crate::explorer::model::free_space::Gaps;
use kurbo::Vec2;

/// The classical diagram, or as much of it as is in view.
#[derive(PartialEq)]
pub struct Floor {
    /// The first and last vertex of X and of Y.
    pub window: [[usize; 2]; 2],
    /// Both curves at even steps across the window, in the unit of [`Solid::radius`].
    pub samples: [Vec<Vec2>; 2],
    pub free: Colour,
    /// The level that has a copy of it.
    pub copied_to: Option<usize>,
}

impl Floor {
    /// The widest texture that WebGL2 guarantees.
    pub const MOST_SAMPLES: usize = 2048;

    /// The spot at fractions of the window.
    pub fn spot(&self, fractions: [f64; 2], height: usize) -> Spot {
        let [i, j] = [0, 1].map(|side| {
            self.window[side][0] as f64 + fractions[side] * (self.window[side][1] - self.window[side][0]) as f64
        });
        [i, j, height as f64]
    }

    /// Each sheet that shows it, with its height and how opaque it is.
    pub fn sheets(&self) -> Vec<(usize, f64)> {
        self.copied_to.map_or_else(|| vec![(0, 1.0)], |height| vec![(0, 0.35), (height, 0.96)])
    }
}

/// A lifted cell with its free region, or a veil, whose two colours are the same. Corners are in the order of `CORNERS`.
#[derive(PartialEq)]
pub struct Patch {
    pub corners: [Spot; 4],
    pub gaps: Gaps,
    pub blocked: Colour,
    pub free: Colour,
}

/// With round ends, so a line of no length is a dot. The width is in CSS pixels.
#[derive(Clone, Copy, PartialEq)]
pub struct Segment {
    pub ends: [Spot; 2],
    pub colour: Colour,
    pub width: f64,
}

#[derive(PartialEq)]
pub enum Layer {
    Patches(Vec<Patch>),
    Lines(Vec<Segment>),
}

#[derive(PartialEq)]
pub struct Solid {
    pub projector: Projector,
    pub palette: &'static Palette,
    /// Multiplies every width.
    pub scale: f64,
    /// ε, in the unit of the gaps.
    pub radius: f64,
    pub floor: Floor,
    pub layers: [Layer; 6],
}
