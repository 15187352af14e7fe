//! Choices of kept vertices, with what is known about them.

use crate::geometry::Leash;
use crate::solver::classical::Route;
use crate::solver::{CriticalEvent, Kept};

/// A choice whose classical distance has been worked out.
#[derive(Clone)]
pub struct Choice {
    pub kept: Kept,
    pub cost: usize,
    /// The shortest leash for it.
    pub value: f64,
    /// What asks for that, by indices into the input.
    pub event: CriticalEvent,
    /// It can be walked on that leash.
    pub route: Route,
}

/// The best choice so far, with a leash that it can be walked on. It shows a decision where the drops are needed.
#[derive(Clone, Copy)]
pub struct Incumbent<'a> {
    pub kept: &'a Kept,
    pub leash: Leash,
    /// Where it needs more than the leash that is asked about.
    pub bottleneck: Option<CriticalEvent>,
    pub route: Option<&'a Route>,
}

impl Choice {
    pub fn as_incumbent(&self) -> Incumbent<'_> {
        let (leash, bottleneck) = (Leash::new(self.value), Some(self.event));
        Incumbent { kept: &self.kept, leash, bottleneck, route: Some(&self.route) }
    }
}
