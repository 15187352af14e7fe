//! Choices of kept vertices, with what is known about them.

use super::Kept;
use super::classical::Route;
use super::event::CriticalEvent;
use crate::geometry::Leash;

/// A choice whose classical distance has been worked out.
pub struct Valued {
    pub kept: Kept,
    pub cost: usize,
    /// The shortest leash for it.
    pub value: f64,
    /// What asks for that, by indices into the input.
    pub event: CriticalEvent,
    /// It can be walked on that leash.
    pub route: Route,
}

/// A choice that is thought to be the best, with a leash that it can be walked on.
#[derive(Clone, Copy)]
pub struct Favourite<'a> {
    pub kept: &'a Kept,
    pub leash: Leash,
    /// Where it needs more than the leash that is asked about.
    pub bottleneck: Option<CriticalEvent>,
    pub route: Option<&'a Route>,
}

impl Valued {
    pub fn as_favourite(&self) -> Favourite<'_> {
        let (leash, bottleneck) = (Leash::new(self.value), Some(self.event));
        Favourite { kept: &self.kept, leash, bottleneck, route: Some(&self.route) }
    }

    /// The longest leash on which it fails.
    pub fn just_below(&self) -> Leash {
        Leash::new(self.value.next_down())
    }
}
