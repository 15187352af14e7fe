use super::{Event, Place, Reached, trace};
use crate::error::Error;
use crate::limits::MAX_DIAGRAM_PARTS;
use crate::solver::{Constraints, Problem, Variant};
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;

/// The cell of X's edge (i, a) and Y's edge (j, b), with its lowest corner at height h.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Cell {
    /// Where the edge of X starts.
    pub i: usize,
    /// Where the edge of Y starts.
    pub j: usize,
    /// Where the edge of X ends.
    pub a: usize,
    /// Where the edge of Y ends.
    pub b: usize,
    /// What has been spent before i and before j.
    pub h: usize,
}

/// The reachable part of one curve's edge, with the other curve at a vertex: `a == i` or `b == j`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Interval {
    /// The vertex of X, or where its edge starts.
    pub i: usize,
    /// The vertex of Y, or where its edge starts.
    pub j: usize,
    /// Where the edge of X ends.
    pub a: usize,
    /// Where the edge of Y ends.
    pub b: usize,
    /// What has been spent before i and before j.
    pub h: usize,
    /// Where the interval starts, as a fraction of the edge.
    pub from: f64,
    /// Where it ends.
    pub to: f64,
}

/// A reachable pair of vertices.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub struct GridPoint {
    /// The vertex of X.
    pub i: usize,
    /// The vertex of Y.
    pub j: usize,
    /// What has been spent before them.
    pub h: usize,
    /// Whether a walk may start here.
    pub start: bool,
    /// Whether a walk may end here.
    pub end: bool,
}

/// The reachable part of the outlier free space, in the paper's order. Nothing in it has a corner higher than k.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Diagram {
    /// Every cell that a reachable interval enters. The discrete variants have none.
    pub cells: Vec<Cell>,
    /// Every reachable interval that is not empty. The discrete variants have none.
    pub intervals: Vec<Interval>,
    /// Every reachable grid point.
    pub points: Vec<GridPoint>,
}

/// What the 3-D view draws: the reachable free space, at exact heights.
///
/// ```
/// use outlier_frechet::{Variant, diagram};
///
/// let x = [[0.0, 0.0], [8.0, 0.0]];
/// let y = [[0.0, 1.0], [4.0, 6.0], [8.0, 1.0]];
/// let points = diagram(&x, &y, 1, 1.0, Variant::Undirected)?.points;
/// let end = points.iter().find(|point| point.end).map(|point| (point.i, point.j, point.h));
/// assert_eq!(end, Some((1, 2, 1)));
/// # Ok::<(), outlier_frechet::Error>(())
/// ```
pub fn diagram(
    x: &[impl AsRef<[f64]>],
    y: &[impl AsRef<[f64]>],
    k: usize,
    epsilon: f64,
    variant: Variant,
) -> Result<Diagram, Error> {
    Constraints::new().diagram(x, y, k, epsilon, variant)
}

impl Constraints {
    /// [`diagram`], with only the edges and points that obey these constraints. A forced drop adds to the height where
    /// it is passed.
    pub fn diagram(
        &self,
        x: &[impl AsRef<[f64]>],
        y: &[impl AsRef<[f64]>],
        k: usize,
        epsilon: f64,
        variant: Variant,
    ) -> Result<Diagram, Error> {
        collect(&Problem::new(x, y, variant.rules())?.obeying(self)?, k, epsilon)
    }
}

fn collect(problem: &Problem, k: usize, epsilon: f64) -> Result<Diagram, Error> {
    let mut diagram = Diagram::default();
    let flow = trace(problem, k, epsilon, &mut |event| {
        match event {
            Event::Cell { cell: Place { i, j, a, b, h }, .. } => diagram.cells.push(Cell { i, j, a, b, h }),
            Event::Settled(Reached { place: Place { i, j, a, b, h }, from, to, .. }) => {
                diagram.intervals.push(Interval { i, j, a, b, h, from, to });
            }
            Event::Point { point: Reached { place: Place { i, j, h, .. }, source, .. }, end } => {
                diagram.points.push(GridPoint { i, j, h, start: source.is_none(), end });
            }
            Event::Start { .. } | Event::Opened(_) | Event::End { .. } => {}
        }
        let parts = diagram.cells.len() + diagram.intervals.len() + diagram.points.len();
        if parts > MAX_DIAGRAM_PARTS { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    })?;
    if flow.is_break() {
        return Err(Error::TooLarge {
            what: "the diagram has too many cells, intervals and points".into(),
            limit: MAX_DIAGRAM_PARTS,
        });
    }
    Ok(diagram)
}
