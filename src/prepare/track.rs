//! A curve as it is measured.

use super::{Piece, Placement, Source, StepError, Steps, Vertex};
use crate::formats::Fix;
use crate::limits::MAX_COORDINATE;
use crate::solver::Side;
use serde::{Deserialize, Serialize};
use std::ops::Range;
use std::rc::Rc;

/// Which coordinates count.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Kind {
    /// Only y, the value. The time in x says where a reading is drawn, and is no part of any distance.
    Series,
    #[default]
    Plane,
    Space,
}

impl Kind {
    pub fn of_dimension(dimension: usize) -> Option<Self> {
        [Self::Series, Self::Plane, Self::Space].get(dimension.checked_sub(1)?).copied()
    }

    pub fn axes(self) -> Range<usize> {
        match self {
            Self::Series => 1..2,
            Self::Plane => 0..2,
            Self::Space => 0..3,
        }
    }

    /// As the solver takes a curve. It is quicker on the coordinates that count than on all three.
    pub fn coordinates(self, curve: &[Vertex]) -> Vec<&[f64]> {
        curve.iter().map(|vertex| &vertex.as_ref()[self.axes()]).collect()
    }

    /// With 0 for the coordinates that do not count.
    pub fn counted(self, vertex: Vertex) -> Vertex {
        Vertex::from(std::array::from_fn(|axis| if self.axes().contains(&axis) { vertex[axis] } else { 0.0 }))
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Prepared {
    points: Vec<Vertex>,
    /// Each one's number in the source.
    numbers: Vec<u32>,
    /// For a series, where each is drawn. They ascend, also if the values have been reversed.
    times: Vec<f64>,
}

/// A source with the steps applied. It always has a vertex.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Track {
    pub source: Rc<Source>,
    /// `None` where it is the source itself, which spares long curves a copy.
    prepared: Option<Prepared>,
}

/// No number is NaN. Saying so lets an `Rc` see that a track equals itself without reading its vertices.
impl Eq for Track {}

impl Track {
    /// `track` is 0 for X, 1 for Y, and 2 for a third curve.
    pub fn new(source: Rc<Source>, kind: Kind, steps: &Steps, track: usize) -> Result<Self, StepError> {
        let (side, curve) = (Side::BOTH.get(track).copied(), ['X', 'Y', 'Z'][track]);
        side.map_or(Ok(()), |side| steps.check(side, source.count(), curve))?;
        let (placement, order) = (steps.placement(side), side.and_then(|side| order(&source, kind, steps, side)));
        if order.is_none() && placement == Placement::UNMOVED && kind != Kind::Series {
            return Ok(Self { source, prepared: None });
        }
        let numbers = order.unwrap_or_else(|| (0..source.count() as u32).collect());
        let given = || numbers.iter().map(|&number| source.points()[number as usize]);
        let points: Vec<Vertex> = given().map(|point| kind.counted(placement.apply(point))).collect();
        if points.is_empty() {
            return Err(StepError::NothingLeft(curve));
        }
        if !points.iter().all(|point| point.abs().cmple(Vertex::splat(MAX_COORDINATE)).all()) {
            return Err(StepError::TooLarge(curve));
        }
        let mut times: Vec<f64> =
            if kind == Kind::Series { given().map(|point| point.x).collect() } else { Vec::new() };
        times.sort_by(f64::total_cmp);
        Ok(Self { source, prepared: Some(Prepared { points, numbers, times }) })
    }

    /// Of points that are measured as they are.
    pub fn bare(points: Vec<Vertex>) -> Self {
        Self { source: Rc::new(Source::new(String::new(), points, None)), prepared: None }
    }

    pub fn points(&self) -> &[Vertex] {
        self.prepared.as_ref().map_or(self.source.points(), |prepared| &prepared.points)
    }

    pub fn count(&self) -> usize {
        self.points().len()
    }

    pub fn name(&self) -> &str {
        &self.source.name
    }

    /// The number that a vertex has in the source.
    pub fn number(&self, index: usize) -> usize {
        self.prepared.as_ref().map_or(index, |prepared| prepared.numbers[index] as usize)
    }

    /// Where a vertex of the source has got to, unless it is left out.
    pub fn index_of(&self, number: usize) -> Option<usize> {
        match &self.prepared {
            Some(prepared) => prepared.numbers.iter().position(|&own| own as usize == number),
            None => (number < self.count()).then_some(number),
        }
    }

    pub fn fix(&self, index: usize) -> Option<Fix> {
        self.source.fix(self.number(index))
    }

    /// Where a reading of a series is drawn. It is 0 on other curves.
    pub fn time(&self, index: usize) -> f64 {
        self.prepared.as_ref().and_then(|prepared| prepared.times.get(index).copied()).unwrap_or(0.0)
    }

    /// The pieces of the source that some of its vertices are. One that is left out already does not split a piece.
    pub fn pieces(&self, side: Side, indices: Range<usize>) -> Vec<Piece> {
        let mut is_elsewhere = vec![false; self.source.count()];
        (0..self.count())
            .filter(|index| !indices.contains(index))
            .for_each(|index| is_elsewhere[self.number(index)] = true);
        let mut numbers: Vec<usize> = indices.map(|index| self.number(index)).collect();
        numbers.sort_unstable();
        let runs = numbers.chunk_by(|&a, &b| (a + 1..b).all(|between| !is_elsewhere[between]));
        runs.map(|run| Piece { side, numbers: run[0]..run[run.len() - 1] + 1 }).collect()
    }
}

/// The numbers of the vertices that are walked, in the order of the walk. `None` if that is the source's.
fn order(source: &Source, kind: Kind, steps: &Steps, side: Side) -> Option<Vec<u32>> {
    let (count, start) = (source.count(), steps.start(side));
    if start == 0 && !steps.reverses(side) && steps.left_out(side).next().is_none() {
        return None;
    }
    let mut is_left_out = vec![false; count];
    steps.left_out(side).for_each(|numbers| is_left_out[numbers].fill(true));
    let mut numbers: Vec<u32> = (0..count as u32).filter(|&number| !is_left_out[number as usize]).collect();
    let turn = numbers.partition_point(|&number| (number as usize) < start);
    if turn > 0 && turn < numbers.len() {
        // A lap that ends on its first vertex has to end on its new first one.
        let [first, last] = [0, numbers.len() - 1].map(|index| kind.counted(source.points()[numbers[index] as usize]));
        let closing = (first == last).then(|| numbers[turn]);
        numbers.truncate(numbers.len() - usize::from(closing.is_some()));
        numbers.rotate_left(turn);
        numbers.extend(closing);
    }
    if steps.reverses(side) {
        numbers.reverse();
    }
    Some(numbers)
}
