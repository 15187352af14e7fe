//! The free space of long curves, pixel by pixel, so that nothing falls between the pixels.
//!
//! Each axis is cut into *bins* of about a pixel, and a bin holds all of its piece of the curve. A pixel is white if any
//! pair of points in it is free, so no passage is lost, however thin. That alone would close every thin break. So where
//! the line of one vertex cuts a band of white, it is listed too, to be drawn over the white.

use super::strips::{Outlined, StripBuilder, Viewport};
use crate::explorer::model::free_space::Gauge;
use crate::geometry::{Edge, Leash};
use crate::prepare::{Bounds, Vertex};
use kurbo::Point;
use serde::{Deserialize, Serialize};
use std::ops::Range;

const MOST_BINS: f64 = 1200.0;
/// So many bins are ruled out at once, where their curves are far apart.
const BLOCK: usize = 16;

#[derive(Serialize, Deserialize)]
pub struct FloorPixels {
    pub free: Outlined,
    /// Pieces of the lines of vertices, in positions on the floor. Each cuts a band of `free`.
    pub breaks: Vec<[Point; 2]>,
}

impl FloorPixels {
    /// An area that takes more than `most_facets` is noise, and is made from larger pixels.
    pub fn new(curves: [&[Vertex]; 2], epsilon: f64, viewport: &Viewport, most_facets: usize) -> Self {
        let mut viewport = Viewport { pixels: viewport.pixels.map(|pixels| pixels.min(MOST_BINS)), ..viewport.clone() };
        loop {
            let grid = Grid::new(curves, epsilon, &viewport);
            let free = grid.free_area(&viewport);
            if free.facets.len() <= most_facets {
                return Self { free, breaks: [0, 1].into_iter().flat_map(|side| grid.breaks(side)).collect() };
            }
            viewport.pixels = viewport.pixels.map(|pixels| pixels / 1.6);
        }
    }
}

/// The part of a curve that is in view, in the unit of ε.
struct Bins {
    /// Its vertices, and between them the points where one bin ends and the next begins.
    points: Vec<Vertex>,
    positions: Vec<f64>,
    /// Each bin's first point, and then the last point of all.
    starts: Vec<usize>,
    bounds: Vec<Bounds>,
}

impl Bins {
    fn new(viewport: &Viewport, side: usize, measured: impl Fn(f64) -> Vertex) -> Self {
        let ([from, to], count) = (viewport.places(side), viewport.pixels[side].ceil().max(1.0) as usize);
        let [first, last] = viewport.window[side].map(|vertex| vertex as f64);
        let (mut positions, mut starts, mut vertex) = (vec![first], vec![0], first + 1.0);
        for bin in 1..=count {
            let place = from + (to - from) * bin as f64 / count as f64;
            let end = if bin == count { last } else { viewport.stretch.0[side].position(place).min(last) };
            while vertex <= end {
                positions.push(vertex);
                vertex += 1.0;
            }
            starts.push(positions.len());
            positions.push(end);
        }
        let points: Vec<Vertex> = positions.iter().map(|&position| measured(position)).collect();
        let bounds = starts.windows(2).map(|pair| Bounds::of(&points[pair[0]..=pair[1]])).collect();
        Self { points, positions, starts, bounds }
    }

    fn count(&self) -> usize {
        self.bounds.len()
    }

    fn piece(&self, bins: Range<usize>) -> &[Vertex] {
        &self.points[self.starts[bins.start]..=self.starts[bins.end]]
    }

    fn ends(&self, bins: Range<usize>) -> [f64; 2] {
        [bins.start, bins.end].map(|bin| self.positions[self.starts[bin]])
    }

    /// The first and the last position in some bins that is within the leash of a point.
    fn free_span(&self, bins: Range<usize>, at: Vertex, leash: Leash) -> Option<[f64; 2]> {
        let mut frees = (self.starts[bins.start]..self.starts[bins.end]).filter_map(|index| {
            let edge = Edge::of(&self.points, index);
            let (free, [from, to]) = (edge.free(at, leash)?, [self.positions[index], self.positions[index + 1]]);
            Some([edge.fraction(free.lo, 0.0), edge.fraction(free.hi, 1.0)].map(|t| from + t * (to - from)))
        });
        let first = frees.next()?;
        Some([first[0], frees.next_back().unwrap_or(first)[1]])
    }
}

struct Grid {
    bins: [Bins; 2],
    leash: Leash,
    /// For each bin of X the runs of Y's bins that it has a free pair with, and the other way round.
    runs: [Vec<Vec<Range<usize>>>; 2],
}

impl Grid {
    fn new(curves: [&[Vertex]; 2], epsilon: f64, viewport: &Viewport) -> Self {
        let measure = Gauge::new(curves, epsilon).measure(curves, viewport.window);
        let bins = [0, 1].map(|side| Bins::new(viewport, side, |position| measure(side, position)));
        // The unit is ε, or where that is 0, the rounding error.
        let leash = Leash::new(1.0 + 1e-9);
        let mut runs = bins.each_ref().map(|bins| vec![Vec::<Range<usize>>::new(); bins.count()]);
        let [x, y] = &bins;
        let union = |block: &[Bounds]| block.iter().fold(block[0], |all, &bounds| all.union(bounds));
        let blocks: Vec<Bounds> = y.bounds.chunks(BLOCK).map(union).collect();
        for (column, &bounds) in x.bounds.iter().enumerate() {
            let near = (0..blocks.len()).filter(|&block| !are_apart(bounds, blocks[block], leash));
            for row in near.flat_map(|block| block * BLOCK..y.count().min((block + 1) * BLOCK)) {
                let (on_x, on_y) = (x.piece(column..column + 1), y.piece(row..row + 1));
                if !come_near((on_x, bounds), (on_y, y.bounds[row]), leash) {
                    continue;
                }
                for (side, own, other) in [(0, column, row), (1, row, column)] {
                    match runs[side][own].last_mut() {
                        Some(run) if run.end == other => run.end += 1,
                        _ => runs[side][own].push(other..other + 1),
                    }
                }
            }
        }
        Self { bins, leash, runs }
    }

    fn free_area(&self, viewport: &Viewport) -> Outlined {
        let ([x, y], mut builder, mut spans) = (&self.bins, StripBuilder::default(), Vec::new());
        for (column, runs) in self.runs[0].iter().enumerate() {
            // Where a bin is short beside ε, one line stands for it, and gives an outline without stairs.
            let is_short = x.bounds[column].longest_side() < 0.3 * self.leash.length;
            let edges = if column + 1 == x.count() { column..column + 2 } else { column..column + 1 };
            for line in edges.map(|edge| x.starts[edge]) {
                let exact = |run: &Range<usize>| y.free_span(run.clone(), x.points[line], self.leash);
                let span = |run| is_short.then(|| exact(run)).flatten().unwrap_or_else(|| y.ends(run.clone()));
                spans.clear();
                spans.extend(runs.iter().map(span));
                builder.add_line(x.positions[line], &spans);
            }
        }
        builder.finish().outlined(viewport, &Default::default())
    }

    /// The lines of one curve's vertices, where they are too far across a run that goes on to both sides.
    fn breaks(&self, side: usize) -> Vec<[Point; 2]> {
        let (own, other, runs) = (&self.bins[side], &self.bins[1 - side], &self.runs[side]);
        let mut breaks = Vec::new();
        for bin in 1..own.count().saturating_sub(1) {
            for run in &runs[bin] {
                let goes_on = |bin: usize| runs[bin].iter().any(|next| next.start <= run.end && run.start <= next.end);
                if !goes_on(bin - 1) || !goes_on(bin + 1) {
                    continue;
                }
                let (piece, mut near) = (other.piece(run.clone()), 0);
                let is_blocked = |&index: &usize| {
                    // The edge that was near the last vertex is most likely near this one too.
                    let mut edges = (near..piece.len() - 1).chain((0..near).rev());
                    let found = edges.find(|&edge| Edge::of(piece, edge).free(own.points[index], self.leash).is_some());
                    near = found.unwrap_or(near);
                    found.is_none()
                };
                if let Some(index) = (own.starts[bin] + 1..own.starts[bin + 1]).find(is_blocked) {
                    let (at, ends) =
                        (own.positions[index], other.ends(run.start.max(1) - 1..other.count().min(run.end + 1)));
                    breaks.push(ends.map(|end| if side == 0 { Point::new(at, end) } else { Point::new(end, at) }));
                }
            }
        }
        breaks
    }
}

fn are_apart(a: Bounds, b: Bounds, leash: Leash) -> bool {
    !leash.spans(a.gap(b), Vertex::ZERO)
}

/// Whether two polylines, each with its bounds, have a free pair of points.
fn come_near((p, around_p): (&[Vertex], Bounds), (q, around_q): (&[Vertex], Bounds), leash: Leash) -> bool {
    if are_apart(around_p, around_q, leash) {
        return false;
    }
    if leash.spans(p[p.len() / 2], q[q.len() / 2]) {
        return true;
    }
    if let ([p0, p1], [q0, q1]) = (p, q) {
        let [on_p, on_q] = [Edge::new(*p0, *p1), Edge::new(*q0, *q1)];
        let ends = [(on_p, q0), (on_p, q1), (on_q, p0), (on_q, p1)];
        return cross_within([*p0, *p1], [*q0, *q1], leash)
            || ends.into_iter().any(|(edge, &end)| edge.free(end, leash).is_some());
    }
    let splits_p = q.len() == 2 || (p.len() > 2 && around_p.longest_side() > around_q.longest_side());
    let (split, other) = if splits_p { (p, (q, around_q)) } else { (q, (p, around_p)) };
    let middle = split.len() / 2;
    [&split[..=middle], &split[middle..]].into_iter().any(|half| come_near((half, Bounds::of(half)), other, leash))
}

/// Whether two edges are nearest to each other inside both, and within the leash there. In the plane, they then cross.
fn cross_within([p, p_end]: [Vertex; 2], [q, q_end]: [Vertex; 2], leash: Leash) -> bool {
    let (along_p, along_q) = (p_end - p, q_end - q);
    let normal = along_p.cross(along_q);
    let is_inside = |other: Vertex| (0.0..=1.0).contains(&((q - p).cross(other).dot(normal) / normal.length_squared()));
    is_inside(along_q) && is_inside(along_p) && (q - p).dot(normal).abs() <= leash.length * normal.length()
}
