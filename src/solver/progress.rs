//! What a long call tells its caller on the way.

use super::{CriticalEvent, Kept};

#[derive(Clone, Copy, Default)]
pub struct Progress<'a> {
    /// Told how far each pass over the free space has come, from 0 to 1. A search makes many passes.
    pub on_pass: Option<&'a dyn Fn(f64)>,
    pub on_bounds: Option<&'a dyn Fn(BestSoFar)>,
}

/// The distance is at least `lower`. It is at most `upper`, which is the value of the choice `kept`.
pub struct BestSoFar {
    pub lower: f64,
    pub upper: f64,
    pub kept: Kept,
    pub event: CriticalEvent,
}

impl Progress<'_> {
    #[inline]
    pub fn report(self, done: usize, total: usize) {
        if let Some(listener) = self.on_pass
            && done.is_multiple_of(32)
        {
            listener(done as f64 / total as f64);
        }
    }
}
