//! The stretches in which two curves part.
//!
//! The gap plot shows roughly where they are, but not where they begin: to keep a long leash short, a walker runs far
//! ahead of a detour or waits long before it. So from a calm place on either side, both walkers go together on a short
//! leash until it holds them back. A little behind that is the *junction*, where the curves last touch.

use super::alignment::{Alignment, classical};
use super::nearest::nearest_point;
use crate::error::Result;
use crate::geometry::Balls;
use crate::prepare::{Bounds, Kind, Vertex, along};
use crate::solver::{Progress, Side};
use ordered_float::OrderedFloat;
use std::ops::Range;

/// A calm part of the walk separates two excursions if both walkers go so many leashes in it, or on series so many
/// readings. In a shorter one the curves may only cross.
const CALM_LEASHES: f64 = 3.0;
const CALM_READINGS: f64 = 10.0;
/// A junction is looked for up to so many leashes, and so many points, behind where the walkers are held back.
const JUNCTION_LEASHES: f64 = 6.0;
const JUNCTION_POINTS: usize = 250;
/// Giving up a unit of a curve has to narrow the gap at the junction by this much, and giving up a point by this share
/// of the leash. The first lets curves part at 20°, and the second keeps a stop at the junction from being left out.
const PRICE_OF_LENGTH: f64 = 0.15;
const PRICE_OF_POINT: f64 = 0.0015;
/// Of the leash. A gap this narrow is noise, so a detour gives up no more of the curves to narrow it further.
const NARROW_ENOUGH: f64 = 0.36;
/// Long edges are cut into pieces of a third of the leash, but into no more than so many in all.
const MOST_PIECES: f64 = 4000.0;
/// With more excursions than this, only the widest are looked into.
const MOST_EXCURSIONS: usize = 12;

#[derive(Clone, Debug)]
pub struct Excursion {
    /// The vertices of X and of Y between the junctions.
    pub vertices: [Range<usize>; 2],
    /// The curve that goes further in it.
    pub lead: Side,
    /// Whether the other curve also goes a way of its own, that is at least half as long.
    pub is_mutual: bool,
    /// How far that curve gets from the other's part in it.
    pub reach: f64,
    pub is_at_start: bool,
    pub is_at_end: bool,
}

impl Excursion {
    fn size(&self) -> usize {
        self.vertices[0].len() + self.vertices[1].len()
    }
}

/// Where the walkers cannot stay within `leash`, the widest first, and about how many such places there are.
pub fn excursions(
    curves: [&[Vertex]; 2],
    kind: Kind,
    walk: &Alignment,
    leash: f64,
    progress: Progress,
) -> Result<(Vec<Excursion>, usize)> {
    let mut bounds: Vec<Option<usize>> = vec![None];
    bounds.extend(calm_stops(curves, kind, walk, leash).into_iter().map(Some));
    bounds.push(None);
    let widest = |pair: &[Option<usize>]| {
        walk.gaps[pair[0].unwrap_or(0)..=pair[1].unwrap_or(walk.gaps.len() - 1)].iter().copied().fold(0.0, f64::max)
    };
    let mut troubles: Vec<_> =
        bounds.windows(2).map(|pair| (widest(pair), [pair[0], pair[1]])).filter(|&(gap, _)| gap > leash).collect();
    troubles.sort_by_cached_key(|trouble| OrderedFloat(-trouble.0));
    let unsearched = troubles.drain(MOST_EXCURSIONS.min(troubles.len())..).count();
    troubles.sort_by_cached_key(|&(_, [before, _])| before.map_or(0, |stop| stop + 1));
    let search = Search { curves, kind, leash, progress };
    let between = |stops: [Option<usize>; 2]| search.between(stops.map(|stop| stop.map(|stop| walk.stops[stop])));
    let mut found: Vec<(Option<usize>, Excursion)> = Vec::new();
    for (_, [before, after]) in troubles {
        let Some(excursion) = between([before, after])? else { continue };
        // Where a curve comes by the same places again, the calm between two excursions may be a coincidence. Then one
        // excursion explains both, and takes about as much as they do.
        if let Some((start, earlier)) = found.last_mut()
            && let Some(both) = between([*start, after])?
            && 2 * both.size() <= 3 * (earlier.size() + excursion.size())
            && both.vertices.iter().any(|part| 2 * part.len() < earlier.size() + excursion.size())
        {
            *earlier = both;
        } else {
            found.push((before, excursion));
        }
    }
    let mut found = Vec::from_iter(found.into_iter().map(|(_, excursion)| excursion));
    found.sort_by_cached_key(|excursion| OrderedFloat(-excursion.reach));
    let count = found.len() + unsearched;
    Ok((found, count))
}

/// In each calm part of the walk, the stop where the walkers are closest.
fn calm_stops(curves: [&[Vertex]; 2], kind: Kind, walk: &Alignment, leash: f64) -> Vec<usize> {
    let stops = Vec::from_iter(0..walk.stops.len());
    let is_calm = |stop: usize| walk.gaps[stop] <= leash;
    let is_long = |run: &[usize]| {
        let goes_far = |side: usize| {
            let (vertices, count) =
                (walk.stops[run[run.len() - 1]][side] - walk.stops[run[0]][side], curves[side].len() as f64);
            let way =
                Bounds::around(run.iter().map(|&stop| along(curves[side], walk.stops[stop][side]))).size().length();
            vertices >= 0.1 * count
                || if kind == Kind::Series { vertices >= CALM_READINGS } else { way >= CALM_LEASHES * leash }
        };
        run[0] == 0 || run[run.len() - 1] + 1 == stops.len() || (goes_far(0) && goes_far(1))
    };
    let runs = stops.chunk_by(|&a, &b| is_calm(a) == is_calm(b)).filter(|run| is_calm(run[0]) && is_long(run));
    let middle = |run: &[usize]| {
        run[run.len() / 4..run.len() - run.len() / 4]
            .iter()
            .copied()
            .min_by(|&a, &b| walk.gaps[a].total_cmp(&walk.gaps[b]))
    };
    runs.filter_map(middle).collect()
}

/// Both walkers' way from a calm place towards an excursion, as far as the leash lets them go.
struct Approach {
    /// Along X and along Y, in the order in which they are walked.
    positions: [Vec<f64>; 2],
    points: [Vec<Vertex>; 2],
    /// By indices into those.
    stops: Vec<[usize; 2]>,
}

impl Approach {
    fn at(&self, stop: usize) -> [f64; 2] {
        [0, 1].map(|side| self.positions[side][self.stops[stop][side]])
    }

    fn gets_through(&self) -> bool {
        self.stops[self.stops.len() - 1] == self.points.each_ref().map(|points| points.len() - 1)
    }

    /// The stop from which the fewest vertices lie between this approach and one that comes backwards.
    fn closest_to(&self, backwards: &Self) -> usize {
        let stops = Vec::from_iter(0..backwards.stops.len());
        let pair = |own: usize| {
            let from = self.at(own);
            let other = stops
                .partition_point(|&stop| (0..2).all(|side| backwards.at(stop)[side] >= from[side]))
                .checked_sub(1)?;
            Some((own, (0..2).map(|side| backwards.at(other)[side] - from[side]).sum::<f64>()))
        };
        (0..self.stops.len()).filter_map(pair).min_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |(stop, _)| stop)
    }
}

struct Search<'a> {
    curves: [&'a [Vertex]; 2],
    kind: Kind,
    leash: f64,
    progress: Progress<'a>,
}

impl Search<'_> {
    /// Between two calm places, or an end of the walk where one is `None`. There may be none after all, since a
    /// matching can use twice the leash that it needs.
    fn between(&self, [before, after]: [Option<[f64; 2]>; 2]) -> Result<Option<Excursion>> {
        let last = self.curves.map(|curve| (curve.len() - 1) as f64);
        let (mut from, mut to) = (before.unwrap_or([0.0; 2]), after.unwrap_or(last));
        if before.is_some() {
            let forwards = self.approach(from, to)?;
            if forwards.gets_through() {
                return Ok(None);
            }
            // A series can keep within the leash of the other for long after they are out of step.
            let backwards =
                (self.kind == Kind::Series && after.is_some()).then(|| self.approach(to, from)).transpose()?;
            let stop = backwards.map_or(forwards.stops.len() - 1, |backwards| forwards.closest_to(&backwards));
            from = self.junction(&forwards, stop, after.is_none());
        }
        if after.is_some() {
            let backwards = self.approach(to, from)?;
            if backwards.gets_through() {
                return Ok(None);
            }
            to = self.junction(&backwards, backwards.stops.len() - 1, before.is_none());
        }
        let vertices = [0, 1].map(|side| {
            let first = if before.is_some() { from[side] as usize + 1 } else { 0 };
            first..first.max(if after.is_some() { to[side].ceil() as usize } else { self.curves[side].len() })
        });
        let ways = [0, 1].map(|side| {
            let ends = [from[side], to[side]].map(|end| along(self.curves[side], end));
            [&ends[..1], &self.curves[side][vertices[side].clone()], &ends[1..]].concat()
        });
        let lengths = ways.each_ref().map(|way| self.length(way));
        let lead = if vertices[1].is_empty() || (lengths[0] > lengths[1] && !vertices[0].is_empty()) {
            Side::X
        } else {
            Side::Y
        };
        let ([own, other], [long, short]) = (lead.first([&ways[0][..], &ways[1][..]]), lead.first(lengths));
        let other = Balls::new(other);
        let is_mutual = 2.0 * short > long && vertices[lead.other() as usize].len() > 1;
        let excursion = Excursion {
            lead,
            is_mutual,
            reach: own.iter().map(|&at| at.distance(nearest_point(&other, at))).fold(0.0, f64::max),
            is_at_start: before.is_none(),
            is_at_end: after.is_none(),
            vertices,
        };
        Ok(Some(excursion).filter(|excursion| !excursion.vertices[lead as usize].is_empty()))
    }

    /// In strides of a leash, so that jitter does not add to it.
    fn length(&self, way: &[Vertex]) -> f64 {
        let stride = |(length, last): (f64, Vertex), &at: &Vertex| {
            if last.distance(at) > self.leash { (length + last.distance(at), at) } else { (length, last) }
        };
        let (length, last) = way.iter().fold((0.0, way[0]), stride);
        length + last.distance(way[way.len() - 1])
    }

    /// Positions from one to another, in either direction: each vertex, and more on long edges.
    fn positions(&self, side: usize, from: f64, to: f64) -> Vec<f64> {
        let (curve, low, high) = (self.curves[side], from.min(to), from.max(to));
        let inner = (low as usize + 1..high.ceil() as usize).map(|index| index as f64);
        let corners: Vec<f64> = [low].into_iter().chain(inner).chain([high]).collect();
        let length = |edge: &[f64]| along(curve, edge[0]).distance(along(curve, edge[1]));
        let piece =
            (self.leash / 3.0).max(corners.windows(2).map(length).sum::<f64>() / MOST_PIECES).max(f64::MIN_POSITIVE);
        let cut = |edge: &[f64]| {
            let (pieces, start, span) = ((length(edge) / piece).ceil().max(1.0), edge[0], edge[1] - edge[0]);
            (0..pieces as usize).map(move |index| start + span * index as f64 / pieces)
        };
        let mut positions: Vec<f64> = corners.windows(2).flat_map(cut).chain([high]).collect();
        if from > to {
            positions.reverse();
        }
        positions
    }

    fn approach(&self, calm: [f64; 2], towards: [f64; 2]) -> Result<Approach> {
        let positions = [0, 1].map(|side| self.positions(side, calm[side], towards[side]));
        let points = [0, 1].map(|side| Vec::from_iter(positions[side].iter().map(|&at| along(self.curves[side], at))));
        let walk = classical([&points[0], &points[1]], self.kind, self.progress)?.furthest(0, self.leash)?;
        let mut stops = vec![[0; 2]];
        stops.extend(walk.iter().flat_map(|walk| &walk.matching).map(|stop| stop.map(|position| position as usize)));
        let mut approach = Approach { positions, points, stops };
        // While one series takes a steep edge, the other can run far ahead. That is no place for a junction.
        if self.kind == Kind::Series && !approach.gets_through() {
            let behind = |side: usize, at: f64| {
                along(self.curves[side], if calm[side] <= towards[side] { at.floor() } else { at.ceil() })
            };
            let is_in_step = |&[i, j]: &[usize; 2]| {
                behind(0, approach.positions[0][i]).distance(behind(1, approach.positions[1][j])) <= self.leash
            };
            approach.stops.retain(|stop| *stop == [0; 2] || is_in_step(stop));
        }
        Ok(approach)
    }

    /// Where the curves part, behind a stop of an approach. A curve that is to be trimmed there has to end on one of its
    /// vertices.
    fn junction(
        &self,
        approach @ Approach { positions, points, stops }: &Approach,
        stop: usize,
        trims: bool,
    ) -> [f64; 2] {
        let held = stops[stop];
        let [on_x, on_y] = [0, 1].map(|side| {
            let (points, positions, held) = (&points[side], &positions[side], held[side]);
            let back = |index: usize| points[index].distance(points[held]);
            // On a sparse curve the last few vertices count, however far back they are.
            let is_near = |&index: &usize| {
                back(index) <= JUNCTION_LEASHES * self.leash
                    || (trims && (positions[index] - positions[held]).abs() <= 3.0)
            };
            let usable =
                (0..=held).rev().take_while(is_near).filter(|&index| !trims || positions[index].fract() == 0.0);
            let price = |index: usize| {
                PRICE_OF_LENGTH * back(index) + PRICE_OF_POINT * self.leash * (positions[index] - positions[held]).abs()
            };
            Vec::from_iter(usable.take(JUNCTION_POINTS).map(|index| (positions[index], points[index], price(index))))
        });
        let enough = if trims { 0.0 } else { NARROW_ENOUGH * self.leash };
        let pairs =
            on_x.iter().flat_map(|x| on_y.iter().map(move |y| ([x.0, y.0], x.1.distance(y.1).max(enough) + x.2 + y.2)));
        let best = pairs.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(junction, _)| junction);
        best.unwrap_or(approach.at(0).map(f64::round))
    }
}
