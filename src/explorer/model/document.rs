use super::ids::VertexId;
use super::marks::Marks;
use super::track::Track;
use crate::diagram::Place;
use crate::error::Result;
use crate::geometry::Projection;
use crate::solver::{Problem, Progress, Rules, Side, Variant};
use kurbo::{Line, ParamCurveNearest, Point};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

pub type Vertex = [f64; 2];

pub fn point([x, y]: Vertex) -> Point {
    Point::new(x, y)
}

/// The place at index + fraction along a curve.
pub fn along(curve: &[Vertex], position: f64) -> Point {
    let index = (position as usize).min(curve.len() - 1);
    point(curve[index]).lerp(point(curve[(index + 1).min(curve.len() - 1)]), position - index as f64)
}

/// From a point to the line through some others.
pub fn distance_to(at: Point, line: impl Iterator<Item = Point> + Clone) -> f64 {
    let edges =
        line.clone().zip(line.clone().skip(1)).map(|(from, to)| Line::new(from, to).nearest(at, 0.0).distance_sq);
    edges.chain(line.take(1).map(|first| first.distance_squared(at))).fold(f64::INFINITY, f64::min).sqrt()
}

/// Whether two lengths differ by rounding alone, as 2.4 does from the distance of points that are 2.4 apart.
pub fn is_tie(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-13 * a.max(b)
}

/// The curves and the question asked of them: all that undo restores.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Document {
    /// X and Y. A third, Z, is only there to try the triangle inequality.
    pub tracks: Vec<Rc<Track>>,
    /// The centre of the projection, if the curves are geographic.
    pub origin: Option<Vertex>,
    pub k: usize,
    pub epsilon: f64,
    /// Whether ε is set to the distance whenever that changes.
    pub follow: bool,
    pub variant: Variant,
    /// Whether X is simplified, in place of being compared to Y.
    pub simplify: bool,
    /// They have no bearing on simplifying.
    pub marks: Marks,
}

impl Document {
    pub fn projection(&self) -> Option<Projection> {
        self.origin.map(Projection::new)
    }

    /// The tracks that are on screen.
    pub fn visible(&self) -> &[Rc<Track>] {
        &self.tracks[..if self.simplify { 1 } else { self.tracks.len() }]
    }

    /// The track on one axis of the diagram. To simplify, X is on both.
    pub fn track_index(&self, side: Side) -> usize {
        if self.simplify { 0 } else { side as usize }
    }

    pub fn curve(&self, side: Side) -> &[Vertex] {
        &self.tracks[self.track_index(side)].points
    }

    pub fn curves(&self) -> [&[Vertex]; 2] {
        Side::BOTH.map(|side| self.curve(side))
    }

    pub fn counts(&self) -> [usize; 2] {
        self.curves().map(<[_]>::len)
    }

    /// Those that are on screen, track by track.
    pub fn vertices(&self) -> impl Iterator<Item = VertexId> {
        let tracks = self.visible().iter().enumerate();
        tracks.flat_map(|(track, curve)| (0..curve.points.len()).map(move |index| VertexId { track, index }))
    }

    pub fn has(&self, VertexId { track, index }: VertexId) -> bool {
        self.visible().get(track).is_some_and(|track| index < track.points.len())
    }

    pub fn position(&self, VertexId { track, index }: VertexId) -> Point {
        point(self.tracks[track].points[index])
    }

    /// How far a vertex of X or Y is from the other curve.
    pub fn offset(&self, vertex: VertexId) -> f64 {
        distance_to(self.position(vertex), self.tracks[1 - vertex.track].points.iter().copied().map(point))
    }

    /// On all tracks together.
    pub fn vertex_total(&self) -> usize {
        self.tracks.iter().map(|track| track.points.len()).sum()
    }

    /// Whether a leash that is shown counts as free. Its ends are rounded, so a tie needs some slack.
    pub fn spans(&self, length: f64) -> bool {
        length <= self.epsilon * (1.0 + 1e-9)
    }

    pub fn rules(&self) -> Rules {
        if self.simplify { Rules::SIMPLIFICATION } else { self.variant.rules() }
    }

    /// As much of k as can be spent.
    pub fn budget(&self) -> usize {
        self.k.min(self.rules().greatest_cost(self.counts()))
    }

    /// Whether a curve has too many vertices to have been drawn by hand.
    pub fn is_long(&self) -> bool {
        self.counts().iter().any(|&count| count > 24)
    }

    pub fn is_overruled(&self) -> bool {
        !self.simplify && !self.marks.is_empty()
    }

    pub fn problem<'a>(&self, progress: Progress<'a>) -> Result<Problem<'a>> {
        let problem = self.unmarked_problem(progress)?;
        if self.is_overruled() { problem.obeying(&self.marks.constraints()) } else { Ok(problem) }
    }

    pub fn unmarked_problem<'a>(&self, progress: Progress<'a>) -> Result<Problem<'a>> {
        Ok(Problem { progress, ..Problem::new(self.curve(Side::X), self.curve(Side::Y), self.rules())? })
    }

    /// Whether indices that are valid in one are valid, and mean the same, in the other.
    pub fn has_shape_of(&self, other: &Self) -> bool {
        self.counts() == other.counts() && self.rules() == other.rules()
    }

    pub fn contains(&self, place: Place) -> bool {
        let [n, m] = self.counts();
        place.a < n && place.b < m
    }

    /// Where the two walkers are, at fractions of a place's two edges.
    pub fn walkers(&self, place: Place, fractions: [f64; 2]) -> [Point; 2] {
        Side::BOTH.map(|side| {
            let [from, to] = place.ends(side).map(|index| point(self.curve(side)[index]));
            from.lerp(to, fractions[side as usize])
        })
    }

    /// Gives edited vertices a longitude and latitude, and puts them exactly there, so that a link restores them.
    pub fn settle(&mut self) {
        let Some(projection) = self.projection() else { return };
        for track in self.tracks.iter_mut().filter(|track| !track.is_settled()) {
            Rc::make_mut(track).settle(&projection);
        }
    }
}
