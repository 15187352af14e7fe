//! Finds the causes that lie in the curves' shapes, one kind after another, each on what the earlier ones leave.

use super::alignment::Alignment;
use super::cause::Cause;
use super::excursions::{Excursion, excursions};
use super::order::order;
use super::overlap::overlap;
use super::pair::{Pair, Question};
use super::placement::{Fit, fit, remaining_shift};
use super::spikes::{FEW_VERTICES, LONGEST_BURST, by_solver, jitter, suspects};
use crate::error::Result;
use crate::prepare::{Bounds, Change, Kind, Piece, Track, Vertex, distance_to, distance_to_edge};
use crate::solver::{Progress, Side};
use ordered_float::OrderedFloat;
use std::collections::BTreeMap;
use std::ops::Range;

/// A gap of more than so many times the noise level is no noise. On seeded recordings of one path the widest gap is up
/// to twice the noise level.
pub const TROUBLE: f64 = 3.0;
/// A stretch is called a detour if it gets so many times the noise level away. What is nearer stays unexplained.
const DETOUR: f64 = 5.0;
/// At an end, two ways are a detour if they get so many times further apart than they are at the very end.
const PARTING: f64 = 1.1;
/// More would make a list that nobody reads, and leave little of the curves.
const MOST_DETOURS: usize = 6;
/// Leaving stretches out shortens the leash, and the next matching is tight enough to show smaller ones.
const ROUNDS: usize = 4;
/// Curves are unrelated if their noise level is over this share of their size, and over so many times their jitter.
const UNRELATED_SHARE: f64 = 0.15;
const UNRELATED_JITTERS: f64 = 3.0;
/// Some part of any route can be moved onto some part of another, roughly. So a fit that leaves parts over has to bring
/// the noise level within this share of the curves' size. Chance fits of the trips of a bus line come to 3 % and more.
const TIGHT_FIT: f64 = 0.02;
/// Curves that are still further apart than this share of their size have not been brought together at all.
const FAR_APART: f64 = 0.5;
/// Each is a drop for the solver, whose time grows with their square.
const MOST_SUSPECTS: usize = 100;

/// A cause with its remedy, and about how far apart it puts the curves.
pub struct Clue {
    pub cause: Cause,
    pub changes: Vec<Change>,
    pub size: f64,
}

/// A track without its suspects.
pub struct Cleaned {
    pub track: Track,
    pub points: Vec<Vertex>,
    /// Each point's index in the track.
    indices: Vec<usize>,
}

impl Cleaned {
    /// With the suspects among and beside them.
    fn pieces(&self, side: Side, points: &Range<usize>) -> Vec<Piece> {
        let first = points.start.checked_sub(1).map_or(0, |before| self.indices[before] + 1);
        let end = self.indices.get(points.end).copied().unwrap_or(self.track.count());
        if points.is_empty() { Vec::new() } else { self.track.pieces(side, first..end) }
    }
}

pub struct Inquiry<'a> {
    pair: &'a Pair,
    question: &'a Question,
    progress: Progress<'a>,
    /// For X and for Y, by number: the vertices that may be bad, with how far each leaps.
    pub suspects: [BTreeMap<usize, f64>; 2],
    pub clues: Vec<Clue>,
}

/// What is left once the clues' remedies are applied and the suspects are gone.
pub struct Remains {
    pub curves: [Cleaned; 2],
    pub walk: Alignment,
    /// The widest place that is no noise, and how many there are.
    pub unexplained: Option<Cause>,
    pub are_unrelated: bool,
}

impl Remains {
    pub fn is_lost(&self) -> bool {
        self.are_unrelated || self.walk.distance > FAR_APART * size(&self.curves)
    }
}

/// Whether three quarters of so many vertices are left, on either curve. Some stretch of any two curves can be matched.
fn keeps_most_of(curves: &[Cleaned; 2], counts: [usize; 2]) -> bool {
    (0..2).any(|side| 4 * curves[side].points.len() > 3 * counts[side])
}

fn points(curves: &[Cleaned; 2]) -> [&[Vertex]; 2] {
    curves.each_ref().map(|curve| &curve.points[..])
}

/// To the digits that an estimate deserves: three of the value that it is part of.
fn rounded(value: f64, whole: f64) -> f64 {
    let step = 10_f64.powf(whole.abs().log10().floor() - 2.0);
    format!("{:.12e}", (value / step).round() * step)
        .parse()
        .ok()
        .filter(|rounded: &f64| rounded.is_finite())
        .unwrap_or(value)
        + 0.0
}

impl<'a> Inquiry<'a> {
    pub fn new(pair: &'a Pair, question: &'a Question, progress: Progress<'a>) -> Result<Self> {
        let tracks = pair.tracks()?;
        let is_short = tracks.iter().all(|track| track.count() <= FEW_VERTICES);
        let mut spikes = if is_short {
            by_solver(&tracks, pair.kind)?
        } else {
            tracks.each_ref().map(|track| suspects(track.points()))
        };
        let suspects = [0, 1].map(|side| {
            spikes[side].sort_by_cached_key(|spike| OrderedFloat(-spike.leap));
            spikes[side]
                .iter()
                .take(MOST_SUSPECTS)
                .map(|spike| (tracks[side].number(spike.index), spike.leap))
                .collect()
        });
        Ok(Self { pair, question, progress, suspects, clues: Vec::new() })
    }

    pub fn mended(&self) -> Pair {
        self.pair.with(self.clues.iter().flat_map(|clue| &clue.changes))
    }

    fn cleaned(&self) -> Result<[Cleaned; 2]> {
        let [x, y] = self.mended().tracks()?;
        Ok([(Side::X, x), (Side::Y, y)].map(|(side, track)| {
            let is_good = |number| {
                !self.suspects[side as usize].contains_key(&number) && !self.question.constraints.drops(side, number)
            };
            let mut indices = Vec::from_iter((0..track.count()).filter(|&index| is_good(track.number(index))));
            indices.extend(indices.is_empty().then_some(0));
            Cleaned { points: indices.iter().map(|&index| track.points()[index]).collect(), indices, track }
        }))
    }

    pub fn typical_gap(&self) -> Result<f64> {
        Ok(Alignment::of(points(&self.cleaned()?), self.pair.kind, self.progress)?.typical_gap())
    }

    pub fn run(&mut self) -> Result<Remains> {
        let (curves, suspects) = (self.cleaned()?, self.suspects.clone());
        let counts = curves.each_ref().map(|curve| curve.points.len());
        if let Some(fit) = fit(points(&curves), self.pair.kind, !self.pair.is_geographic, self.progress)? {
            self.place(fit);
            let remains = self.after_placing()?;
            let is_whole = remains.unexplained.is_none() && !self.has_ends();
            let is_tight =
                self.pair.kind == Kind::Series || remains.walk.noise_level < TIGHT_FIT * size(&remains.curves);
            if !remains.is_lost() && keeps_most_of(&remains.curves, counts) && (is_whole || is_tight) {
                return Ok(remains);
            }
            (self.clues, self.suspects) = (Vec::new(), suspects.clone());
        }
        let remains = self.after_placing()?;
        let Some(shared) =
            (remains.is_lost() && self.pair.kind != Kind::Series).then(|| overlap(points(&curves))).flatten()
        else {
            return Ok(remains);
        };
        let before = (std::mem::replace(&mut self.clues, extra_ends(&curves, &shared)), self.suspects.clone());
        self.suspects = suspects;
        let trimmed = self.after_placing()?;
        if !trimmed.is_lost() && keeps_most_of(&trimmed.curves, shared.map(|vertices| vertices.len())) {
            return Ok(trimmed);
        }
        (self.clues, self.suspects) = before;
        Ok(remains)
    }

    fn has_ends(&self) -> bool {
        self.clues.iter().any(|clue| matches!(clue.cause, Cause::Ends { .. }))
    }

    fn after_placing(&mut self) -> Result<Remains> {
        let kind = self.pair.kind;
        self.put_in_order()?;
        let (mut round, mut is_refitted) = (0, false);
        loop {
            let curves = self.cleaned()?;
            let walk = Alignment::of(points(&curves), kind, self.progress)?;
            round += 1;
            if round == 1 && self.acquit(&curves, &walk) {
                continue;
            }
            if are_unrelated(&curves, &walk) {
                self.clues.clear();
                return Ok(Remains { curves, walk, unexplained: None, are_unrelated: true });
            }
            let (found, places) = excursions(points(&curves), kind, &walk, TROUBLE * walk.noise_level, self.progress)?;
            if round <= ROUNDS
                && found.iter().filter(|excursion| self.explain(excursion, &curves, walk.noise_level)).count() > 0
            {
                continue;
            }
            if !std::mem::replace(&mut is_refitted, true) && self.refit(&curves, walk.noise_level) {
                continue;
            }
            let unexplained =
                found.first().map(|widest| Cause::Unexplained { pieces: pieces(widest, &curves), places });
            return Ok(Remains { curves, walk, unexplained, are_unrelated: false });
        }
    }

    /// Adds a fit of the measured Y to the steps that it has.
    fn place(&mut self, Fit { scale, shift }: Fit) {
        let (given, present) = (self.pair.steps.placement(Some(Side::Y)), self.mended().steps.placement(Some(Side::Y)));
        let (factor, total) = (present.scale * scale, present.shift * scale + shift / present.axes);
        let by = (given.shift - total).map(|part| rounded(part, (given.shift - total).length()));
        let (cause, changes) = if factor == given.scale {
            (
                Cause::Offset { by },
                vec![Change::Shift(Side::Y, (given.shift - by).map(|part| rounded(part, part * 1e-9)))],
            )
        } else {
            // The shift has to make up for the whole scaled position, so both keep more digits.
            let changes = vec![
                Change::Scale(Side::Y, rounded(factor, factor * 1e-4)),
                Change::Shift(Side::Y, total.map(|part| rounded(part, total.length() * 1e-4))),
            ];
            (Cause::Scale { ratio: rounded(given.scale / factor, given.scale / factor) }, changes)
        };
        let size = if factor == given.scale { (by * given.axes).length() } else { f64::INFINITY };
        self.clues.retain(|clue| !matches!(clue.cause, Cause::Offset { .. } | Cause::Scale { .. }));
        self.clues.push(Clue { cause, changes, size });
    }

    /// A shift is better estimated without the detours, and is no cause if it is within the noise. Tells whether
    /// anything changed.
    fn refit(&mut self, curves: &[Cleaned; 2], noise_level: f64) -> bool {
        let before = self.clues.len();
        self.clues.retain(|clue| !matches!(clue.cause, Cause::Offset { .. }) || clue.size > noise_level);
        let is_placed = self.clues.iter().any(|clue| matches!(clue.cause, Cause::Offset { .. } | Cause::Scale { .. }));
        let shift = is_placed.then(|| remaining_shift(points(curves), self.pair.kind));
        let shift = shift.filter(|shift| shift.length() > 0.1 * noise_level);
        shift.inspect(|&shift| self.place(Fit { scale: 1.0, shift })).is_some() || self.clues.len() < before
    }

    fn put_in_order(&mut self) -> Result<()> {
        let curves = self.cleaned()?;
        let (found, y) = (order(points(&curves), self.pair.kind, self.progress)?, &curves[1]);
        if found.is_reversed {
            self.clues.push(Clue {
                cause: Cause::Reversed,
                changes: vec![Change::Reverse(Side::Y)],
                size: f64::INFINITY,
            });
        }
        if let Some(number) = found.start.map(|start| y.track.number(y.indices[start])) {
            // A lap is turned before it is reversed, and then starts at what was its last vertex.
            let source = y.track.source.points();
            let is_one_further = self.mended().steps.reverses(Side::Y) && source[0] != source[source.len() - 1];
            let change = Change::StartAt(Side::Y, (number + usize::from(is_one_further)) % source.len());
            self.clues.push(Clue { cause: Cause::LoopStart { number }, changes: vec![change], size: f64::INFINITY });
        }
        Ok(())
    }

    /// A suspect is a real corner or peak if the other curve goes there too, at that point of the walk. Tells whether
    /// any was.
    fn acquit(&mut self, curves: &[Cleaned; 2], walk: &Alignment) -> bool {
        let before = self.suspects.clone();
        for side in 0..2 {
            let (own, other) = (&curves[side], &curves[1 - side]);
            self.suspects[side].retain(|&number, &mut leap| {
                let Some(index) = own.track.index_of(number).filter(|_| leap.is_finite()) else { return true };
                let next = own.indices.partition_point(|&kept| kept < index) as f64;
                let [from, to] = walk.opposite(side, [next - 2.0, next + 1.0]);
                let first = (from as usize).checked_sub(1).map_or(0, |before| other.indices[before]);
                let last = other.indices.get(to.ceil() as usize + 1).copied().unwrap_or(other.track.count() - 1);
                let mut passed = other.track.points()[first..=last].iter().copied();
                // At an end the other curve may just start further back.
                if next == 0.0 || next as usize == own.indices.len() {
                    return distance_to(own.track.points()[index], passed) > 0.4 * leap;
                }
                !passed.any(|at| at.distance(own.track.points()[index]) < 0.4 * leap)
            });
        }
        self.suspects != before
    }

    /// Takes an excursion for bad vertices, an extra end or a detour, if it is one. Tells whether it did.
    fn explain(&mut self, excursion: &Excursion, curves: &[Cleaned; 2], noise_level: f64) -> bool {
        let &Excursion { lead, reach, is_at_start, is_at_end, is_mutual, .. } = excursion;
        let ([own, other], curve) = (lead.first(excursion.vertices.clone()), &curves[lead as usize]);
        if !is_at_start && !is_at_end && own.len() <= LONGEST_BURST {
            let edge = [curve.points[own.start - 1], curve.points[own.end]];
            let leaps = own
                .clone()
                .map(|index| (curve.track.number(curve.indices[index]), distance_to_edge(curve.points[index], edge)));
            // Otherwise this may be a corner, which the other curve cuts because it has no vertex there.
            let is_bad =
                reach > DETOUR * noise_level && (other.len() >= own.len() || reach > 0.9 * edge[0].distance(edge[1]));
            self.suspects[lead as usize].extend(leaps.filter(|_| is_bad));
            return is_bad;
        }
        let pieces = pieces(excursion, curves);
        let detours = self.clues.iter().filter(|clue| matches!(clue.cause, Cause::Detour { .. })).count();
        let gap_at_the_end = || {
            let [x, y] = points(curves).map(|curve| curve[if is_at_start { 0 } else { curve.len() - 1 }]);
            x.distance(y)
        };
        let cause = match (is_at_start, is_at_end) {
            (true, true) => return false,
            (false, false) if reach < DETOUR * noise_level || detours == MOST_DETOURS => return false,
            (false, false) => Cause::Detour { pieces: pieces.clone(), reach, is_mutual },
            // Curves that set out near each other, and then part, have no extra end but two ways.
            _ if is_mutual && reach > PARTING * gap_at_the_end() => {
                Cause::Detour { pieces: pieces.clone(), reach, is_mutual }
            }
            _ => {
                // As it was recorded, which its times and numbers show.
                let is_start = is_at_start != self.mended().steps.reverses(lead);
                Cause::Ends { pieces: pieces.clone(), is_start, reach }
            }
        };
        let touches = |clue: &Clue| {
            let is_beside = |a: &Piece, b: &Piece| {
                a.side == b.side && a.numbers.start <= b.numbers.end && b.numbers.start <= a.numbers.end
            };
            clue.cause.pieces().iter().any(|known| pieces.iter().any(|new| is_beside(known, new)))
        };
        // What shows beside a stretch that is left out is the rest of that stretch.
        match self.clues.iter_mut().find(|clue| touches(clue)) {
            Some(Clue {
                cause: Cause::Ends { pieces: known, .. } | Cause::Detour { pieces: known, .. },
                changes,
                ..
            }) => {
                join(known, pieces);
                *changes = vec![Change::LeaveOut(known.clone())];
            }
            _ => self.clues.push(Clue { cause, changes: vec![Change::LeaveOut(pieces)], size: reach }),
        }
        true
    }
}

/// The leading curve's come first.
fn pieces(Excursion { lead, vertices, .. }: &Excursion, curves: &[Cleaned; 2]) -> Vec<Piece> {
    [*lead, lead.other()]
        .into_iter()
        .flat_map(|side| curves[side as usize].pieces(side, &vertices[side as usize]))
        .collect()
}

fn join(pieces: &mut Vec<Piece>, more: Vec<Piece>) {
    let lead = pieces[0].side;
    pieces.extend(more);
    pieces.sort_by_key(|piece| (piece.side != lead, piece.numbers.start));
    pieces.dedup_by(|later, earlier| {
        let is_joined = later.side == earlier.side && later.numbers.start <= earlier.numbers.end;
        if is_joined {
            earlier.numbers.end = earlier.numbers.end.max(later.numbers.end);
        }
        is_joined
    });
}

/// What lies before and after the part that the curves share.
fn extra_ends(curves: &[Cleaned; 2], shared: &[Range<usize>; 2]) -> Vec<Clue> {
    let clue = |(side, is_start): (Side, bool)| {
        let (curve, shared) = (&curves[side as usize], &shared[side as usize]);
        let (extra, joint) =
            if is_start { (0..shared.start, shared.start) } else { (shared.end..curve.points.len(), shared.end - 1) };
        let reach = curve.points[extra.clone()].iter().map(|at| at.distance(curve.points[joint])).reduce(f64::max)?;
        let pieces = curve.pieces(side, &extra);
        Some(Clue {
            changes: vec![Change::LeaveOut(pieces.clone())],
            cause: Cause::Ends { pieces, is_start, reach },
            size: reach,
        })
    };
    Side::BOTH.into_iter().flat_map(|side| [(side, true), (side, false)]).filter_map(clue).collect()
}

/// The longest side of the smaller curve's bounding box.
fn size(curves: &[Cleaned; 2]) -> f64 {
    let [x, y] = points(curves).map(|curve| Bounds::of(curve).longest_side());
    x.min(y)
}

fn are_unrelated(curves: &[Cleaned; 2], walk: &Alignment) -> bool {
    let [x, y] = points(curves);
    walk.noise_level > UNRELATED_SHARE * size(curves) && walk.noise_level > UNRELATED_JITTERS * jitter(x).max(jitter(y))
}
