//! Where two curves go together and where they part, from their shapes and a walk.

use crate::explorer::model::document::Document;
use crate::explorer::model::ids::VertexId;
use crate::explorer::model::suspects::{LONGEST_BURST, median};
use crate::explorer::model::walk::{Stop, Walk};
use crate::prepare::{Vertex, distance_to};
use std::ops::Range;

/// The gap that a walk mostly has.
pub fn typical_gap(walk: &Walk) -> f64 {
    median(walk.stops.iter().step_by(walk.stops.len() / 500 + 1).map(Stop::gap).collect())
}

/// The vertices of X and of Y in the part that they share. An end is left alone unless its gap is `wide`, and curves
/// are together where they are `near`.
pub fn common_part(document: &Document, walk: &Walk, near: f64, wide: f64) -> Option<[Range<usize>; 2]> {
    let together = |is_start: bool| {
        let (end, mut stops) = (if is_start { walk.stops[0] } else { walk.last() }, walk.stops.iter());
        let mut indices = [0, 1].map(|side| if is_start { 0 } else { document.counts()[side] - 1 });
        if end.gap() <= wide {
            return Some(indices);
        }
        // The walk need not be tight while one walker waits for the other, so an end is looked for on the other curve.
        for side in 0..2 {
            if let Some(index) = passing(document.curves()[side], end.walkers[1 - side].point, near, is_start) {
                indices[side] = index;
                return Some(indices);
            }
        }
        let is_near = |stop: &&Stop| stop.gap() <= near;
        let stop = if is_start { stops.find(is_near) } else { stops.rfind(is_near) }?;
        Some([0, 1].map(|side| stop.spot[side].round() as usize))
    };
    let (first, last) = (together(true)?, together(false)?);
    Some([0, 1].map(|side| first[side]..last[side] + 1)).filter(|common| common.iter().all(|range| range.len() > 1))
}

/// The vertex at which a curve passes a place for the first or the last time.
fn passing(points: &[Vertex], at: Vertex, near: f64, is_first: bool) -> Option<usize> {
    let is_near = |&edge: &usize| distance_to(at, points[edge..edge + 2].iter().copied()) <= near;
    let edges: Vec<usize> = (0..points.len() - 1).filter(is_near).collect();
    let mut passes = edges.chunk_by(|a, b| a + 1 == *b);
    let pass = if is_first { passes.next() } else { passes.next_back() }?;
    let away = |index: usize| points[index].distance(at);
    (pass[0]..=pass[pass.len() - 1] + 1).min_by(|&a, &b| away(a).total_cmp(&away(b)))
}

/// A stretch of a walk in which one curve leaves the other.
pub struct Excursion {
    pub track: usize,
    /// Of X and of Y.
    pub vertices: [Range<usize>; 2],
    /// How far the other curve is from the shortcut past it.
    pub shortcut_gap: f64,
}

/// The one with the longest leash, of the stretches in which the gap is `wide`. A bad fix is none.
pub fn widest_excursion(document: &Document, walk: &Walk, wide: f64) -> Option<(Excursion, f64)> {
    let is_wide = |index: usize| walk.stops[index].gap() > wide;
    let indices: Vec<usize> = (0..walk.stops.len()).collect();
    let runs = indices.chunk_by(|&a, &b| is_wide(a) == is_wide(b)).filter(|run| is_wide(run[0]));
    let measured = runs.filter_map(|run| {
        let stretch = &walk.stops[run[0].saturating_sub(1)..walk.stops.len().min(run[run.len() - 1] + 2)];
        let widest = stretch.iter().map(Stop::gap).fold(0.0, f64::max);
        (widest > 2.0 * wide).then(|| Some((excursion(document, stretch, widest)?, widest)))?
    });
    measured.max_by(|a, b| a.1.total_cmp(&b.1))
}

fn excursion(document: &Document, stretch: &[Stop], widest: f64) -> Option<Excursion> {
    let way =
        |side: usize| stretch.windows(2).map(|pair| pair[0].walkers[side].distance(pair[1].walkers[side])).sum::<f64>();
    let (track, ends) = (if way(0) > way(1) { 0 } else { 1 }, [stretch[0], stretch[stretch.len() - 1]]);
    let vertices = [0, 1].map(|side| ends[0].spot[side] as usize + 1..ends[1].spot[side].ceil() as usize);
    let mut furthest: Vec<usize> =
        stretch.iter().filter(|stop| stop.gap() > widest / 2.0).map(|stop| stop.spot[track].round() as usize).collect();
    furthest.dedup();
    let sample = furthest.iter().step_by(furthest.len() / 40 + 1);
    let astray = sample.filter(|&&index| document.offset(VertexId { track, index }) > widest / 4.0).count();
    let chord = ends.map(|stop| stop.walkers[track].point);
    let gaps = stretch.iter().map(|stop| distance_to(stop.walkers[1 - track].point, chord.into_iter()));
    (astray > LONGEST_BURST && !vertices[track].is_empty()).then(|| Excursion {
        track,
        vertices,
        shortcut_gap: gaps.fold(0.0, f64::max),
    })
}
