use super::ids::VertexId;
use super::marks::Marks;
use super::position::Position;
use crate::analysis::near_bounds;
use crate::diagram::Place;
use crate::error::Result;
use crate::geometry::Projection;
use crate::prepare::{Bounds, Columns, Kind, Steps, Track, Vertex, distance_to};
use crate::solver::{Problem, Progress, Rules, Side, Variant};
use kurbo::Point;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

pub fn point([x, y]: [f64; 2]) -> Point {
    Point::new(x, y)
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
    pub origin: Option<[f64; 2]>,
    pub kind: Kind,
    pub columns: Rc<Columns>,
    /// The tracks have them applied, so they are changed through [`Self::change_steps`].
    pub steps: Steps,
    pub k: usize,
    pub epsilon: f64,
    /// Whether ε is set to the distance whenever that changes.
    pub follow: bool,
    pub variant: Variant,
    /// Whether X is simplified, in place of being compared to Y.
    pub simplify: bool,
    /// They have no bearing on simplifying.
    pub marks: Marks,
    /// Those on vertices that a step leaves out, by their numbers in the source. They come back with their vertices.
    pub left_out_marks: Marks,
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
        self.tracks[self.track_index(side)].points()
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
        tracks.flat_map(|(track, curve)| (0..curve.count()).map(move |index| VertexId { track, index }))
    }

    pub fn has(&self, VertexId { track, index }: VertexId) -> bool {
        self.visible().get(track).is_some_and(|track| index < track.count())
    }

    pub fn position(&self, VertexId { track, index }: VertexId) -> Position {
        let curve = &self.tracks[track];
        Position { point: curve.points()[index], time: curve.time(index) + self.time_offset(track) }
    }

    /// The longitude, from −180 to 180, and the latitude that a vertex was recorded at.
    pub fn degrees(&self, VertexId { track, index }: VertexId) -> Option<[f64; 2]> {
        let at = self.tracks[track].source.original(self.tracks[track].number(index), Some(&self.projection()?));
        Some([(at.x + 180.0).rem_euclid(360.0) - 180.0, at.y])
    }

    pub fn position_on(&self, side: Side, index: usize) -> Position {
        self.position(VertexId { track: self.track_index(side), index })
    }

    /// A series that has no time in common with X is drawn as if both began together.
    pub fn time_offset(&self, track: usize) -> f64 {
        if self.kind != Kind::Series {
            return 0.0;
        }
        let [x, own] = [0, track].map(|track| self.tracks[track].source.points());
        let is_apart = own[0].x > x[x.len() - 1].x || own[own.len() - 1].x < x[0].x;
        if is_apart { x[0].x - own[0].x } else { 0.0 }
    }

    /// Around the curves on screen, without fixes that are far off.
    pub fn near_bounds(&self) -> Bounds {
        self.visible().iter().map(|track| near_bounds(track.points())).reduce(Bounds::union).unwrap_or_default()
    }

    /// The box that paths in space are drawn in. Its floor lies below them, so that each has a shadow.
    pub fn room(&self) -> Bounds {
        let mut room = self.near_bounds().inflated(0.03 * self.extent());
        room.min.z -= 0.05 * self.extent();
        room
    }

    /// The size of the curves, for scales that have nothing better to go by. It is never 0.
    pub fn extent(&self) -> f64 {
        let side = self.near_bounds().longest_side();
        if side > 0.0 { side.max(1e-140) } else { 10.0 }
    }

    /// The same question of curves that are measured as they are given.
    pub fn with_points(&self, curves: impl IntoIterator<Item = Vec<Vertex>>) -> Self {
        let tracks = curves.into_iter().map(|points| Rc::new(Track::bare(points))).collect();
        Self { tracks, steps: Steps::default(), left_out_marks: Marks::default(), ..self.clone() }
    }

    /// How far a vertex of X or Y is from the other curve.
    pub fn offset(&self, vertex: VertexId) -> f64 {
        distance_to(self.position(vertex).point, self.tracks[1 - vertex.track].points().iter().copied())
    }

    /// In all sources together.
    pub fn vertex_total(&self) -> usize {
        self.tracks.iter().map(|track| track.source.count()).sum()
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
        let [x, y] = self.curves().map(|curve| self.kind.coordinates(curve));
        Ok(Problem { progress, ..Problem::new(&x, &y, self.rules())? })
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
    pub fn walkers(&self, place: Place, fractions: [f64; 2]) -> [Position; 2] {
        Side::BOTH.map(|side| {
            let [from, to] = place.ends(side).map(|index| self.position_on(side, index));
            from.lerp(to, fractions[side as usize])
        })
    }
}
