//! What is done to the sources before they are measured.
//!
//! The order of the list makes no difference, so any step can be switched off by itself. For that, a step names
//! vertices by their numbers in the source, and the coordinates are always worked out in one way: a curve is scaled,
//! then shifted, and then the axes are scaled.

use super::{Kind, Vertex};
use crate::limits::MAX_COORDINATE;
use crate::solver::Side;
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// Vertices that follow one another in a source.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Piece {
    pub side: Side,
    pub numbers: Range<usize>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Change {
    Reverse(Side),
    /// In the source's units.
    Shift(Side, Vertex),
    /// About the origin, as from one unit to another.
    Scale(Side, f64),
    /// One coordinate of all curves.
    ScaleAxis(usize, f64),
    /// A closed lap starts at this vertex.
    StartAt(Side, usize),
    /// At an end this trims a curve. Elsewhere a straight edge bridges the gap.
    LeaveOut(Vec<Piece>),
}

impl Change {
    fn does_nothing(&self) -> bool {
        match self {
            Self::Reverse(_) => false,
            Self::Shift(_, by) => *by == Vertex::ZERO,
            Self::Scale(_, factor) | Self::ScaleAxis(_, factor) => *factor == 1.0,
            Self::StartAt(_, number) => *number == 0,
            Self::LeaveOut(pieces) => pieces.iter().all(|piece| piece.numbers.is_empty()),
        }
    }

    /// Whether both set the same thing, such as the shift of Y, so that a list needs only one of them.
    fn replaces(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Reverse(own), Self::Reverse(other))
            | (Self::Shift(own, _), Self::Shift(other, _))
            | (Self::Scale(own, _), Self::Scale(other, _))
            | (Self::StartAt(own, _), Self::StartAt(other, _)) => own == other,
            (Self::ScaleAxis(own, _), Self::ScaleAxis(other, _)) => own == other,
            _ => self == other,
        }
    }

    fn sides_mut(&mut self) -> Vec<&mut Side> {
        match self {
            Self::Reverse(side) | Self::Shift(side, _) | Self::Scale(side, _) | Self::StartAt(side, _) => vec![side],
            Self::ScaleAxis(..) => Vec::new(),
            Self::LeaveOut(pieces) => pieces.iter_mut().map(|piece| &mut piece.side).collect(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Step {
    pub change: Change,
    pub is_on: bool,
}

/// Why steps cannot be applied. Each reads as a clause.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum StepError {
    #[error("no vertex of {0} would be left")]
    NothingLeft(char),
    #[error("a step names vertex {number} of {curve}, whose last is {last}")]
    NoSuchVertex { curve: char, number: usize, last: usize },
    #[error("a factor of 0 would squash everything into one place")]
    FactorOfZero,
    #[error("coordinates of {0} would lie beyond ±{MAX_COORDINATE:e}")]
    TooLarge(char),
}

/// Where the steps put the points of one source.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Placement {
    pub scale: f64,
    pub shift: Vertex,
    pub axes: Vertex,
}

impl Placement {
    pub const UNMOVED: Self = Self { scale: 1.0, shift: Vertex::ZERO, axes: Vertex::ONE };

    pub fn apply(self, source: Vertex) -> Vertex {
        (source * self.scale + self.shift) * self.axes
    }

    pub fn undo(self, measured: Vertex) -> Vertex {
        (measured / self.axes - self.shift) / self.scale
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Steps(pub Vec<Step>);

impl Steps {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The changes that are switched on.
    pub fn active(&self) -> impl Iterator<Item = &Change> {
        self.0.iter().filter(|step| step.is_on).map(|step| &step.change)
    }

    /// Adds a change, in the place of one that sets the same thing. One that does nothing only removes that.
    pub fn set(&mut self, change: Change) {
        let place = self.0.iter().position(|step| change.replaces(&step.change)).unwrap_or(self.0.len());
        self.0.retain(|step| !change.replaces(&step.change));
        if !change.does_nothing() {
            self.0.insert(place, Step { change, is_on: true });
        }
    }

    /// The same, but a curve that is reversed already is turned back.
    pub fn apply(&mut self, change: Change) {
        if let Change::Reverse(side) = change { self.reverse(side) } else { self.set(change) }
    }

    /// Reverses a curve, or takes that back.
    pub fn reverse(&mut self, side: Side) {
        if self.reverses(side) {
            self.0.retain(|step| step.change != Change::Reverse(side));
        } else {
            self.set(Change::Reverse(side));
        }
    }

    pub fn reverses(&self, side: Side) -> bool {
        self.active().filter(|&change| *change == Change::Reverse(side)).count() % 2 == 1
    }

    pub fn start(&self, side: Side) -> usize {
        let start =
            |change: &Change| if let Change::StartAt(own, at) = *change { (own == side).then_some(at) } else { None };
        self.active().find_map(start).unwrap_or(0)
    }

    pub fn left_out(&self, side: Side) -> impl Iterator<Item = Range<usize>> {
        let pieces =
            self.active().flat_map(|change| if let Change::LeaveOut(pieces) = change { &pieces[..] } else { &[] });
        pieces.filter(move |piece| piece.side == side).map(|piece| piece.numbers.clone())
    }

    /// A third curve has no side, and only its axes are scaled.
    pub fn placement(&self, side: Option<Side>) -> Placement {
        let mut placement = Placement::UNMOVED;
        for change in self.active() {
            match *change {
                Change::Shift(own, by) if Some(own) == side => placement.shift += by,
                Change::Scale(own, factor) if Some(own) == side => placement.scale *= factor,
                Change::ScaleAxis(axis, factor) => placement.axes[axis] *= factor,
                _ => {}
            }
        }
        placement
    }

    /// Also of the steps that are off: whether they fit a source of so many vertices.
    pub(super) fn check(&self, side: Side, count: usize, curve: char) -> Result<(), StepError> {
        for Step { change, .. } in &self.0 {
            let greatest = match change {
                Change::Scale(_, 0.0) | Change::ScaleAxis(_, 0.0) => return Err(StepError::FactorOfZero),
                Change::StartAt(own, number) if *own == side => Some(*number),
                Change::LeaveOut(pieces) => pieces
                    .iter()
                    .filter(|piece| piece.side == side)
                    .filter_map(|piece| piece.numbers.clone().max())
                    .max(),
                _ => None,
            };
            if let Some(number) = greatest.filter(|&number| number >= count) {
                return Err(StepError::NoSuchVertex { curve, number, last: count - 1 });
            }
        }
        Ok(())
    }

    /// Takes out whatever is about a coordinate that does not count.
    pub fn fit(&mut self, kind: Kind) {
        for step in &mut self.0 {
            match &mut step.change {
                Change::Shift(_, by) => *by = kind.counted(*by),
                Change::ScaleAxis(axis, factor) if !kind.axes().contains(axis) => *factor = 1.0,
                _ => {}
            }
        }
        self.0.retain(|step| !step.change.does_nothing());
    }

    /// For when X and Y change places.
    pub fn swap_sides(&mut self) {
        self.0.iter_mut().flat_map(|step| step.change.sides_mut()).for_each(|side| *side = side.other());
    }

    /// For when a curve is replaced. A stretch that was left out of both goes whole, as its halves belong together.
    pub fn forget(&mut self, side: Side) {
        self.0.retain_mut(|step| !step.change.sides_mut().into_iter().any(|own| *own == side));
    }

    /// For when a vertex is put in at `number`, before the one that had it.
    pub fn note_insertion(&mut self, side: Side, number: usize) {
        self.renumber(side, |first| first + usize::from(first >= number), |end| end + usize::from(end > number));
    }

    /// `count` is how many vertices are left.
    pub fn note_removal(&mut self, side: Side, number: usize, count: usize) {
        let moved = |bound: usize| bound - usize::from(bound > number);
        self.renumber(side, moved, moved);
        self.0.retain(|step| step.change != Change::StartAt(side, count));
    }

    fn renumber(&mut self, side: Side, first: impl Fn(usize) -> usize, end: impl Fn(usize) -> usize) {
        for step in &mut self.0 {
            match &mut step.change {
                Change::StartAt(own, number) if *own == side => *number = first(*number),
                Change::LeaveOut(pieces) => {
                    for Piece { numbers, .. } in pieces.iter_mut().filter(|piece| piece.side == side) {
                        *numbers = first(numbers.start)..end(numbers.end);
                    }
                    pieces.retain(|piece| !piece.numbers.is_empty());
                }
                _ => {}
            }
        }
        self.0.retain(|step| !step.change.does_nothing());
    }
}
