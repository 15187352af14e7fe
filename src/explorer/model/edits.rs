//! Changes of the sources and of the steps. Each keeps the marks and the steps on the vertices that they were put on.

use super::document::Document;
use super::ids::VertexId;
use super::marks::Marks;
use super::position::Position;
use super::ticks::tidy;
use crate::limits::MAX_COORDINATE;
use crate::prepare::{Kind, Placement, Source, StepError, Steps, Track, Vertex};
use crate::solver::Side;
use std::rc::Rc;

pub const EDITED: &str = " (edited)";

/// A document's curves before they are prepared. Its marks go by the numbers in the sources.
pub struct Draft {
    pub sources: Vec<Rc<Source>>,
    pub kind: Kind,
    pub steps: Steps,
    pub marks: Marks,
}

impl Document {
    pub fn draft(&self) -> Draft {
        let mut marks = self.left_out_marks.clone();
        for (VertexId { track, index }, mark) in self.marks.iter() {
            marks.set(VertexId { track, index: self.tracks[track].number(index) }, Some(mark));
        }
        let sources = self.tracks.iter().map(|track| track.source.clone()).collect();
        Draft { sources, kind: self.kind, steps: self.steps.clone(), marks }
    }

    /// Applies a draft's steps to its sources. If that fails, nothing changes.
    pub fn prepare(&mut self, Draft { sources, kind, steps, marks }: Draft) -> Result<(), StepError> {
        let prepare = |(index, source): (usize, Rc<Source>)| {
            let before = self.tracks.get(index).filter(|track| Rc::ptr_eq(&track.source, &source));
            if let Some(before) = before.filter(|_| (kind, &steps) == (self.kind, &self.steps)) {
                return Ok(before.clone());
            }
            let track = Rc::new(Track::new(source, kind, &steps, index)?);
            // Tracks that are shared compare at once, and take no room in the history.
            Ok(before.filter(|&before| *before == track).cloned().unwrap_or(track))
        };
        self.tracks = sources.into_iter().enumerate().map(prepare).collect::<Result<_, _>>()?;
        (self.kind, self.steps) = (kind, steps);
        (self.marks, self.left_out_marks) = (Marks::default(), marks.clone());
        for (track, curve) in self.tracks.iter().enumerate().filter(|_| !marks.is_empty()) {
            for index in 0..curve.count() {
                let in_source = VertexId { track, index: curve.number(index) };
                if let Some(mark) = marks.of(in_source) {
                    self.marks.set(VertexId { track, index }, Some(mark));
                    self.left_out_marks.set(in_source, None);
                }
            }
        }
        Ok(())
    }

    pub fn change_steps(&mut self, change: impl FnOnce(&mut Steps)) -> Result<(), StepError> {
        let mut draft = self.draft();
        change(&mut draft.steps);
        self.prepare(draft)
    }

    /// For a change that can fail only with coordinates at the very limit. It is then not made.
    fn redraft(&mut self, change: impl FnOnce(&mut Draft)) {
        let mut draft = self.draft();
        change(&mut draft);
        _ = self.prepare(draft);
    }

    /// For a change that neither adds nor removes a vertex.
    pub fn change_source(&mut self, track: usize, change: impl FnOnce(&mut Source)) {
        self.redraft(|draft| draft.edit(track, change));
    }

    pub fn placement(&self, track: usize) -> Placement {
        self.steps.placement(Side::BOTH.get(track).copied())
    }

    /// The point of a track's source that the steps put at a position.
    fn in_source(&self, track: usize, Position { point, time }: Position) -> Vertex {
        let placement = self.placement(track);
        let point = if placement == Placement::UNMOVED { point } else { placement.undo(point).map(tidy) };
        let point = self.kind.counted(point).clamp(Vertex::splat(-MAX_COORDINATE), Vertex::splat(MAX_COORDINATE));
        if self.kind == Kind::Series { point.with_x(time - self.time_offset(track)) } else { point }
    }

    pub fn move_vertex(&mut self, VertexId { track, index }: VertexId, to: Vertex) {
        let (number, mut point) = (self.tracks[track].number(index), self.in_source(track, to.into()));
        if self.kind == Kind::Series {
            point.x = self.tracks[track].source.points()[number].x;
        }
        self.change_source(track, |source| source.set(number, point));
    }

    /// Puts a vertex before the one at an index, or after the last. Gives the index that it gets.
    pub fn insert_vertex(&mut self, VertexId { track, index }: VertexId, at: Position) -> Option<VertexId> {
        let (curve, side) = (&self.tracks[track], Side::BOTH.get(track).copied());
        let comes_later = (index > 0) != side.is_some_and(|side| self.steps.reverses(side));
        let number = curve.number(index.saturating_sub(1)) + usize::from(comes_later);
        let (mut point, points) = (self.in_source(track, at), curve.source.points());
        if self.kind == Kind::Series {
            let earliest = number.checked_sub(1).map_or(-MAX_COORDINATE, |before| points[before].x);
            point.x = point.x.clamp(earliest, points.get(number).map_or(MAX_COORDINATE, |after| after.x));
        }
        self.redraft(|draft| {
            draft.edit(track, |source| source.insert(number, point));
            draft.renumber_marks(track, |old| Some(old + usize::from(old >= number)));
            side.into_iter().for_each(|side| draft.steps.note_insertion(side, number));
        });
        Some(VertexId { track, index: self.tracks[track].index_of(number)? })
    }

    pub fn remove_vertex(&mut self, VertexId { track, index }: VertexId) {
        let (number, count) = (self.tracks[track].number(index), self.tracks[track].source.count());
        self.redraft(|draft| {
            draft.edit(track, |source| source.remove(number));
            draft.renumber_marks(track, |old| (old != number).then(|| old - usize::from(old > number)));
            Side::BOTH.get(track).into_iter().for_each(|&side| draft.steps.note_removal(side, number, count - 1));
        });
    }

    /// Starts a curve over from one vertex, without its marks and steps.
    pub fn restart(&mut self, side: Side, at: Position) {
        let (track, axes) = (side as usize, self.steps.placement(None));
        let point = self.kind.counted(axes.undo(at.point).map(tidy)) + Vertex::X * at.time;
        self.redraft(|draft| {
            draft.sources[track] = Rc::new(Source::new(String::new(), vec![point], None));
            draft.renumber_marks(track, |_| None);
            draft.steps.forget(side);
        });
    }

    pub fn swap(&mut self) {
        self.redraft(|draft| {
            draft.sources.swap(0, 1);
            draft.steps.swap_sides();
            draft.marks.renumber(|vertex| Some(VertexId { track: 1 - vertex.track, ..vertex }));
        });
    }

    /// Whether the fixes have heights, which can be made the third coordinate.
    pub fn has_heights(&self) -> bool {
        self.kind != Kind::Series && self.tracks.iter().all(|track| track.source.has_heights())
    }

    pub fn count_heights(&mut self, is_counted: bool) {
        self.redraft(|draft| {
            draft.sources.iter_mut().for_each(|source| Rc::make_mut(source).count_heights(is_counted));
            draft.kind = if is_counted { Kind::Space } else { Kind::Plane };
            draft.steps.fit(draft.kind);
        });
    }

    /// Gives edited vertices a longitude and latitude.
    pub fn settle(&mut self) {
        let is_unsettled = || self.tracks.iter().any(|track| !track.source.is_settled());
        let Some(projection) = self.projection().filter(|_| is_unsettled()) else { return };
        self.redraft(|draft| {
            let unsettled = draft.sources.iter_mut().filter(|source| !source.is_settled());
            unsettled.for_each(|source| Rc::make_mut(source).settle(&projection));
        });
    }
}

impl Draft {
    fn edit(&mut self, track: usize, change: impl FnOnce(&mut Source)) {
        let before = self.sources[track].clone();
        let changed = Rc::make_mut(&mut self.sources[track]);
        change(changed);
        // Recorded data that has been changed says so, in figures and exports too.
        if *changed != *before && !changed.name.is_empty() && !changed.name.ends_with(EDITED) {
            changed.name += EDITED;
        }
    }

    fn renumber_marks(&mut self, track: usize, renumbered: impl Fn(usize) -> Option<usize>) {
        self.marks.renumber(|vertex| match vertex.track == track {
            true => renumbered(vertex.index).map(|index| VertexId { track, index }),
            false => Some(vertex),
        });
    }
}
