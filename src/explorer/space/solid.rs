//! The diagram as shapes in space. Layers are painted in order with no depth test, so the route is never hidden, and
//! a vector figure looks just like the screen.

use crate::explorer::drawing::palette::{Colour, Palette};
use crate::explorer::model::area::Viewport;
use crate::explorer::model::camera::Spot;
use crate::explorer::model::free_space::Gaps;
use crate::explorer::model::projector::Projector;
use crate::prepare::Vertex;

/// The classical diagram, or as much of it as is in view.
#[derive(PartialEq)]
pub struct Floor {
    pub viewport: Viewport,
    /// Both curves at even steps across the window, in the unit of ε.
    pub samples: [Vec<Vertex>; 2],
    /// Whether it only shows how far apart the walkers are. The samples of long curves could miss a break or a
    /// passage, so their free space is a layer of its own.
    pub is_shaded: bool,
    pub free: Colour,
    /// Each sheet that shows it, with its height and how opaque it is.
    pub sheets: Vec<(f64, f64)>,
}

impl Floor {
    /// The widest texture that WebGL2 guarantees.
    pub const MOST_SAMPLES: usize = 2048;

    /// The spot at fractions of the window, as it is drawn.
    pub fn spot(&self, fractions: [f64; 2], height: f64) -> Spot {
        let place = |side: usize| {
            let [from, to] = self.viewport.places(side);
            from + fractions[side] * (to - from)
        };
        let [i, j] = self.viewport.stretch.positions([place(0), place(1)]);
        [i, j, height]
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

impl Patch {
    /// A convex polygon in one colour.
    pub fn plain(corners: &[Spot], colour: Colour) -> Vec<Self> {
        let quad =
            |second: usize| [0, second, second + 1, (second + 2).min(corners.len() - 1)].map(|index| corners[index]);
        let quads = (1..corners.len().saturating_sub(1)).step_by(2).map(quad);
        quads.map(|corners| Self { corners, gaps: Gaps::default(), blocked: colour, free: colour }).collect()
    }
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
    pub layers: Vec<Layer>,
}
