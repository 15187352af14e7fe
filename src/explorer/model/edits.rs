//! Changes of the curves. Each keeps the marks on the vertices that they were put on.

use super::document::{Document, Vertex};
use super::ids::VertexId;
use super::track::Track;
use std::ops::RangeInclusive;
use std::rc::Rc;

const EDITED: &str = " (edited)";

impl Document {
    /// `renumbered` gives the index that a vertex has afterwards.
    pub fn change_track(
        &mut self,
        track: usize,
        renumbered: impl Fn(usize) -> Option<usize>,
        change: impl FnOnce(&mut Track),
    ) {
        let before = self.tracks[track].clone();
        let changed = Rc::make_mut(&mut self.tracks[track]);
        change(changed);
        // Measured data that has been changed says so, in figures and exports too.
        if *changed != *before && !changed.name.is_empty() && !changed.name.ends_with(EDITED) {
            changed.name += EDITED;
        }
        self.marks.renumber(|vertex| {
            if vertex.track == track {
                renumbered(vertex.index).map(|index| VertexId { track, index })
            } else {
                Some(vertex)
            }
        });
    }

    pub fn insert_vertex(&mut self, VertexId { track, index }: VertexId, vertex: Vertex) {
        self.change_track(
            track,
            |old| Some(if old < index { old } else { old + 1 }),
            |track| track.insert(index, vertex),
        );
    }

    pub fn remove_vertex(&mut self, VertexId { track, index }: VertexId) {
        let renumbered = |old: usize| (old != index).then(|| if old < index { old } else { old - 1 });
        self.change_track(track, renumbered, |track| track.remove(index));
    }

    pub fn reverse(&mut self, track: usize) {
        let last = self.tracks[track].points.len() - 1;
        self.change_track(track, |old| Some(last - old), Track::reverse);
    }

    pub fn crop(&mut self, track: usize, kept: RangeInclusive<usize>) {
        let renumbered = |old: usize| kept.contains(&old).then(|| old - kept.start());
        self.change_track(track, renumbered, |track| track.crop(kept.clone()));
    }

    pub fn swap(&mut self) {
        self.tracks.swap(0, 1);
        self.marks.renumber(|vertex| Some(VertexId { track: 1 - vertex.track, ..vertex }));
    }
}
