//! All that is reachable with the drops of one walk.
//!
//! The cells of the kept curves form one surface, and what is reachable on it is what the classical algorithm reaches
//! on those curves. Before each ramp a walk could also stay on its level. How far that gets is a *dead end*, and shows
//! why the ramp is needed.

use super::relief::Relief;
use super::strips::{Outlined, StripBuilder, Strips, Viewport};
use crate::explorer::model::document::Document;
use crate::explorer::model::ids::VertexId;
use crate::explorer::model::marks::Mark;
use crate::explorer::model::walk::Walk;
use crate::prepare::{Vertex, along};
use crate::solver::{Progress, Side, Spans, reachable_spans};
use kurbo::Point;
use serde::{Deserialize, Serialize};

/// Edges of X are cut into steps of this share of ε, so that an outline looks round in a close-up.
const STEP: f64 = 1.0 / 20.0;
/// The steps of all edges together, unless there are more edges than that.
const FEWEST_STEPS: f64 = 1_000.0;
const MOST_STEPS: f64 = 30_000.0;
/// About a tenth of a second's work, and 10 MB to hand over.
const MOST_SPANS: usize = 400_000;
/// With more ramps than this, their dead ends are too small to see.
const MOST_DEAD_ENDS: usize = 40;

/// A reachable area at its heights.
#[derive(Serialize, Deserialize)]
pub struct Terrace {
    pub strips: Strips,
    pub relief: Relief,
}

impl Terrace {
    /// What is in view, in flat pieces. `is_wanted` is asked about the middle of each.
    pub fn outlined(&self, viewport: &Viewport, is_wanted: impl Fn([f64; 2]) -> bool) -> Outlined {
        let mut outlined = self.strips.outlined(viewport, &self.relief.folds());
        outlined.facets.retain(|corners| is_wanted(middle(corners)));
        outlined.outline.retain(|ends| is_wanted(middle(ends)));
        outlined
    }
}

pub fn middle(corners: &[Point]) -> [f64; 2] {
    let sum = corners.iter().fold(Point::ZERO, |sum, at| sum + at.to_vec2());
    [sum.x, sum.y].map(|part| part / corners.len() as f64)
}

#[derive(Serialize, Deserialize)]
pub struct Reach {
    pub main: Terrace,
    pub dead_ends: Vec<Terrace>,
    /// The exact intervals of `main`: for each kept vertex of X the spans of the kept Y, and the other way round.
    pub lines: [Spans; 2],
}

impl Reach {
    /// `None` if the area is too intricate to work out.
    pub fn of(document: &Document, walk: &Walk, progress: Progress) -> Option<Self> {
        let (kept, rules) = (&walk.terrain.kept, document.rules());
        let [x, y] = Side::BOTH.map(|side| vertices(document, side, &kept[side as usize]));
        // At the distance the walk only just gets through, and cutting edges into steps rounds.
        let size = x.iter().map(|vertex| vertex.abs().max_element()).fold(0.0, f64::max);
        let slack = if walk.complete { 1e-10 * document.epsilon + 4.0 * f64::EPSILON * size } else { 0.0 };
        let sweeper = Sweeper { document, leash: document.epsilon + slack, progress };
        let lines = [sweeper.spans([&x, &y], None, MOST_SPANS)?, sweeper.spans([&y, &x], None, MOST_SPANS)?];

        // Where many bands are reachable, each gets fewer steps.
        let bands = lines[0].span_count() as f64 / x.len() as f64;
        let most_steps = MOST_STEPS.min(0.25 * MOST_SPANS as f64 / bands);
        let focus = walk.stops[walk.bottleneck()].spot[0] as usize;
        let steps = Steps::new(&x, document.epsilon, most_steps, (!rules.discrete).then_some(focus));
        let everywhere = Start { line: 0, spans: None, beyond: [0; 2] };
        let (strips, relief) = (sweeper.strips(kept, steps, &everywhere, MOST_SPANS)?, Relief::new(kept, rules));
        let dead_ends = sweeper.dead_ends(walk, &lines[0], steps);
        Some(Self { main: Terrace { strips, relief }, dead_ends, lines })
    }
}

fn vertices(document: &Document, side: Side, kept: &[usize]) -> Vec<Vertex> {
    kept.iter().map(|&index| document.curve(side)[index]).collect()
}

/// From a position along the kept vertices to one along the whole curve.
fn unkept(kept: &[usize], position: f64) -> f64 {
    let index = position as usize;
    kept[index] as f64 + kept.get(index + 1).map_or(0.0, |next| (next - kept[index]) as f64 * position.fract())
}

/// How finely the edges of X are cut.
#[derive(Clone, Copy)]
struct Steps {
    length: f64,
    fewest_per_edge: f64,
    most_per_edge: f64,
    /// The vertex at the bottleneck. Two regions just touch there, which only the finest steps show.
    focus: Option<usize>,
}

impl Steps {
    /// Without a focus, no edge is cut.
    fn new(x: &[Vertex], epsilon: f64, most: f64, focus: Option<usize>) -> Self {
        let edges = x.len() as f64;
        let most_per_edge = if focus.is_none() { 1.0 } else { (most / edges).floor().max(1.0) };
        Self {
            length: STEP * epsilon,
            fewest_per_edge: (FEWEST_STEPS / edges).ceil().min(most_per_edge),
            most_per_edge,
            focus,
        }
    }

    /// The positions of the lines along some kept vertices, given with their indices.
    fn along(self, x: &[Vertex], kept: &[usize]) -> Vec<f64> {
        let on_edge = |(index, edge): (usize, &[Vertex])| {
            let wanted = (edge[0].distance(edge[1]) / self.length).ceil();
            let count = wanted.max(self.fewest_per_edge).min(self.most_per_edge);
            let is_in_focus = self.focus.is_some_and(|focus| focus.abs_diff(kept[index]) <= 5);
            let count = if is_in_focus { count.max(32.0) } else { count };
            (0..count as usize).map(move |step| index as f64 + step as f64 / count)
        };
        x.windows(2).enumerate().flat_map(on_edge).chain([(x.len() - 1) as f64]).collect()
    }
}

/// Where a sweep begins, and which part of it is wanted. All is along the kept curves.
struct Start {
    /// A vertex of X.
    line: usize,
    /// What is reachable on that line. `None` is the first vertex of Y.
    spans: Option<Vec<[f64; 2]>>,
    /// Only what lies beyond these vertices of X and Y is wanted.
    beyond: [usize; 2],
}

struct Sweeper<'a> {
    document: &'a Document,
    leash: f64,
    progress: Progress<'a>,
}

impl Sweeper<'_> {
    fn spans(&self, curves: [&[Vertex]; 2], start: Option<&[[f64; 2]]>, most: usize) -> Option<Spans> {
        let [x, y] = curves.map(|curve| self.document.kind.coordinates(curve));
        reachable_spans([&x, &y], self.document.rules().discrete, self.leash, start, most, self.progress)
    }

    fn strips(&self, kept: &[Vec<usize>; 2], steps: Steps, start: &Start, most: usize) -> Option<Strips> {
        let kept_x = &kept[0][start.line..];
        let (x, y) = (vertices(self.document, Side::X, kept_x), vertices(self.document, Side::Y, &kept[1]));
        let positions = steps.along(&x, kept_x);
        let finer: Vec<Vertex> = positions.iter().map(|&at| along(&x, at)).collect();
        let spans = self.spans([&finer, &y], start.spans.as_deref(), most)?;

        let mut builder = StripBuilder::default();
        builder.bridges_gaps = true;
        let ([left, bottom], mut wanted) = (start.beyond.map(|vertex| vertex as f64), Vec::new());
        for (line, &at) in positions.iter().enumerate().take(spans.line_count()) {
            let beyond = spans.line(line).iter().filter(|span| span[1] >= bottom && at + start.line as f64 >= left);
            wanted.clear();
            wanted.extend(beyond.map(|span| span.map(|end| unkept(&kept[1], end.max(bottom)))));
            builder.add_line(unkept(kept_x, at), &wanted);
        }
        Some(builder.finish())
    }

    /// For each ramp, and for an early end, the walks that take the ramps before it and no other.
    fn dead_ends(&self, walk: &Walk, lines: &Spans, steps: Steps) -> Vec<Terrace> {
        let (document, kept) = (self.document, &walk.terrain.kept);
        let is_forced = |track, index| document.marks.of(VertexId { track, index }) == Some(Mark::Drop);
        let mut ramps: Vec<_> =
            Side::BOTH.into_iter().flat_map(|side| walk.runs(side).map(move |run| (side, run))).collect();
        ramps.retain(|(side, run)| run.start > 0 && !run.clone().any(|index| is_forced(*side as usize, index)));
        if document.simplify || ramps.len() > MOST_DEAD_ENDS {
            return Vec::new();
        }
        ramps.sort_by_cached_key(|(side, run)| *walk.around(*side, run.clone()).start());

        // Each begins as a copy of the one after it, so they are taken from the last to the first.
        let (mut choice, mut common) = (kept.clone(), kept.each_ref().map(|kept| kept.len() - 1));
        let dead_end = |(side, run): (Side, std::ops::Range<usize>)| {
            let foot = kept[side as usize].partition_point(|&vertex| vertex < run.start) - 1;
            choice[side as usize].splice(foot + 1..foot + 1, run);
            common[side as usize] = foot;
            // Up to `common` both choices keep the same vertices, and so reach the same.
            let top = common[1] as f64;
            let leaves = |&line: &usize| lines.line(line).last().is_some_and(|span| span[1] >= top);
            let line =
                (0..lines.line_count()).find(leaves).unwrap_or(lines.line_count()).saturating_sub(1).min(common[0]);
            let spans = lines.line(line).iter().filter(|span| span[0] <= top).map(|span| span.map(|end| end.min(top)));
            let spans = (line > 0).then(|| spans.collect());
            let start = Start { line, spans, beyond: side.first([foot, 0]) };
            let strips = self.strips(&choice, steps, &start, MOST_SPANS / MOST_DEAD_ENDS)?;
            Some(Terrace { strips, relief: Relief::new(&choice, document.rules()) })
        };
        let mut dead_ends: Vec<Terrace> = ramps.into_iter().rev().filter_map(dead_end).collect();
        dead_ends.reverse();
        dead_ends
    }
}
