//! When the scene is written to the address bar and to the browser's storage. Times are in milliseconds.

use crate::explorer::Explorer;
use crate::explorer::model::view::Scene;

/// Safari throws after 100 changes of the address in 30 seconds, the strictest limit among browsers.
const INTERVAL_MS: f64 = 350.0;

#[derive(Debug, PartialEq)]
pub struct Writes {
    pub address: String,
    /// For the storage, if the user's own work has changed.
    pub scene: Option<Scene>,
}

#[derive(Debug, PartialEq)]
pub enum Duty {
    Write(Box<Writes>),
    /// Call [`Keeper::flush`] after so long.
    FlushAfter(f64),
}

#[derive(Default)]
pub struct Keeper {
    /// What the address stands for. It is left as the user wrote it until something changes.
    linked: Option<Scene>,
    /// What is saved, or else what the page opened with. Merely looking at a link replaces nobody's work.
    saved: Option<Scene>,
    has_saved: bool,
    last_write: Option<f64>,
    is_due: bool,
}

/// Whether writing it out could take more than a frame.
pub fn is_long(scene: &Scene) -> bool {
    scene.document.vertex_total() >= 2000
}

fn is_at_rest(explorer: &Explorer) -> bool {
    explorer.grip().is_none() && !explorer.is_restoring()
}

impl Keeper {
    /// To be called after every change.
    pub fn note(&mut self, explorer: &Explorer, now: f64) -> Option<Duty> {
        let scene = explorer.scene();
        let is_linked = *self.linked.get_or_insert_with(|| scene.clone()) == scene;
        if is_linked || self.is_due || !is_at_rest(explorer) {
            self.saved = self.saved.take().or_else(|| explorer.own_scene());
            return None;
        }
        // Long curves are saved in a task of their own, and seldom enough for each save to end before the next.
        let vertices = scene.document.vertex_total();
        let wait = self.last_write.map_or(0.0, |last| last + INTERVAL_MS.max(vertices as f64 / 200.0) - now);
        if wait <= 0.0 && !is_long(&scene) {
            return self.flush(explorer, now).map(Box::new).map(Duty::Write);
        }
        self.is_due = true;
        Some(Duty::FlushAfter(wait.max(0.0) + 1.0))
    }

    pub fn flush(&mut self, explorer: &Explorer, now: f64) -> Option<Writes> {
        let scene = explorer.scene();
        self.is_due = false;
        if self.linked.as_ref() == Some(&scene) || !is_at_rest(explorer) {
            return None;
        }
        self.linked = Some(scene);
        self.last_write = Some(now);

        let is_news = |own: &Scene| {
            self.saved
                .as_ref()
                .is_none_or(|saved| if self.has_saved { saved != own } else { saved.document != own.document })
        };
        let news = explorer.own_scene().filter(is_news);
        if news.is_some() {
            self.saved.clone_from(&news);
            self.has_saved = true;
        }
        Some(Writes { address: explorer.address_or_bare(explorer.view.embed), scene: news })
    }
}
