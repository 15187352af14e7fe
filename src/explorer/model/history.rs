use super::view::Scene;
use std::collections::VecDeque;
use std::rc::Rc;

const MOST_STEPS: usize = 200;
/// Vertices in all steps together, about 320 MB. The last step is kept whatever its size.
const MOST_VERTICES: usize = 4_000_000;

/// A kind of change that comes in runs, each of which is one step to undo.
#[derive(Clone, Copy, PartialEq)]
pub enum Group {
    Drag,
    Nudge,
    K,
    Epsilon,
    Chart,
}

pub struct Snapshot {
    pub scene: Scene,
    /// Whether the step replaced the curves, so that undoing it should bring back their view as well.
    pub restores_view: bool,
}

#[derive(Default)]
pub struct History {
    past: VecDeque<Snapshot>,
    future: Vec<Snapshot>,
    /// Changes of this kind join the last step, until the group is closed.
    group: Option<Group>,
}

impl History {
    /// Whether a change would be a step of its own.
    pub fn begins_step(&self, group: Option<Group>) -> bool {
        group.is_none() || self.group != group
    }

    /// Notes the scene as it is before a change.
    pub fn record(&mut self, before: Snapshot, group: Option<Group>) {
        if self.begins_step(group) {
            self.past.push_back(before);
            self.trim();
        }
        self.future.clear();
        self.group = group;
    }

    /// Whether a run of changes is under way, as in the drag of a vertex or a slider.
    pub fn is_in_a_group(&self) -> bool {
        self.group.is_some()
    }

    pub fn close_group(&mut self) {
        self.group = None;
    }

    /// Puts a scene before everything that has been done.
    pub fn prepend(&mut self, scene: Scene) {
        self.past.push_front(Snapshot { scene, restores_view: true });
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self, now: Scene) -> Option<Snapshot> {
        self.close_group();
        self.past
            .pop_back()
            .inspect(|entry| self.future.push(Snapshot { scene: now, restores_view: entry.restores_view }))
    }

    pub fn redo(&mut self, now: Scene) -> Option<Snapshot> {
        self.close_group();
        self.future
            .pop()
            .inspect(|entry| self.past.push_back(Snapshot { scene: now, restores_view: entry.restores_view }))
    }

    fn trim(&mut self) {
        let (mut vertices, mut later) = (0, &[][..]);
        let fitting = self.past.iter().rev().take(MOST_STEPS).take_while(|entry| {
            let tracks = &entry.scene.document.tracks[..];
            let unshared = tracks.iter().filter(|track| !later.iter().any(|other| Rc::ptr_eq(track, other)));
            vertices += unshared.map(|track| track.source.count()).sum::<usize>();
            later = tracks;
            vertices <= MOST_VERTICES
        });
        let surplus = self.past.len() - fitting.count().max(1);
        self.past.drain(..surplus);
    }
}
