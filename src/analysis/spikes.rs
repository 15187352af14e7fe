//! Vertices at which a curve leaps out and straight back.

use super::alignment::classical;
use super::{far_off, quantile};
use crate::error::Result;
use crate::prepare::{Bounds, Kind, Track, Vertex, distance_to_edge};
use crate::solver::Progress;

/// A longer run of vertices that are off is a detour, not a burst of bad ones.
pub const LONGEST_BURST: usize = 3;
/// A suspect leaps so many times the curve's jitter. Normal noise does that less than once in a million vertices.
const LEAP_IN_JITTERS: f64 = 6.0;
/// With so few vertices, a spike and its neighbours are most of the curve, and there is no jitter to go by.
pub const FEW_VERTICES: usize = 24;

#[derive(Clone, Copy, Debug)]
pub struct Spike {
    pub index: usize,
    /// From the edge that would skip it.
    pub leap: f64,
}

/// How far a vertex lies from the edge that would skip it, for the three quarters of a curve where that is least.
pub fn jitter(curve: &[Vertex]) -> f64 {
    let triples = curve.windows(3).step_by(curve.len() / 1000 + 1);
    quantile(triples.map(|three| distance_to_edge(three[1], [three[0], three[2]])), 0.75)
}

/// The spikes that stand out from the curve's own jitter. A sharp corner that both curves have may be among them.
pub fn suspects(curve: &[Vertex]) -> Vec<Spike> {
    spikes(curve, LEAP_IN_JITTERS * jitter(curve))
}

/// Those that leap by more than `least`, and by about as much as their neighbours are apart or more. Ascending.
pub fn spikes(curve: &[Vertex], least: f64) -> Vec<Spike> {
    let (mut found, far, mut index) = (Vec::new(), far_off(curve), 0);
    while index < curve.len() {
        let burst = |length: usize| {
            // At an end, the next few edges stand in for the one that would skip the burst.
            let ends = match (index.checked_sub(1), Some(index + length).filter(|&after| after < curve.len())) {
                _ if index + length > curve.len() => return None,
                (Some(before), Some(after)) => [before, after],
                (Some(before), None) if before >= 3 => [before - 3, before],
                (None, Some(after)) if after + 3 < curve.len() => [after, after + 3],
                _ => return None,
            };
            let edge = ends.map(|end| curve[end]);
            let spikes =
                (index..index + length).map(move |index| Spike { index, leap: distance_to_edge(curve[index], edge) });
            let limit = least.max(0.9 * edge[0].distance(edge[1]));
            spikes.clone().all(|spike| spike.leap > limit).then(|| spikes.collect::<Vec<_>>())
        };
        let far_off = || far.binary_search(&index).ok().map(|_| vec![Spike { index, leap: f64::INFINITY }]);
        let burst = (1..=LONGEST_BURST).find_map(burst).or_else(far_off).unwrap_or_default();
        index += burst.len().max(1);
        found.extend(burst);
    }
    found
}

/// For short curves: what is dropped at the last k that halves a distance which is large beside the curves.
pub fn by_solver(tracks: &[Track; 2], kind: Kind) -> Result<[Vec<Spike>; 2]> {
    const LARGE: f64 = 0.15;
    let curves = tracks.each_ref().map(Track::points);
    let problem = classical(curves, kind, Progress::default())?;
    let (distances, size) =
        (problem.profile((curves[0].len() + curves[1].len()) / 3)?, Bounds::of(&curves.concat()).longest_side());
    let is_stair = |&k: &usize| distances[k - 1] > 2.0 * distances[k] && distances[k - 1] > LARGE * size;
    let Some(k) = (1..distances.len()).rfind(is_stair) else { return Ok(Default::default()) };
    let found = problem.distance(k)?.found;
    let dropped = |count: usize, kept: &[usize]| {
        (0..count)
            .filter(|index| !kept.contains(index))
            .map(|index| Spike { index, leap: distances[k - 1] - distances[k] })
            .collect()
    };
    Ok([dropped(curves[0].len(), &found.kept_x), dropped(curves[1].len(), &found.kept_y)])
}
