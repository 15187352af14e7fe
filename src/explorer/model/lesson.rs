//! The lesson's steps. Their prose is in `index.html`, under the same ids, which are part of links and never change.

use super::examples::curves;
use crate::solver::Variant;

/// What the reader is asked to bring about.
#[derive(Clone, Copy, PartialEq)]
pub enum Goal {
    Yes,
    No,
    PointAtCell,
    LookFromTheSide,
    Choose(Variant),
    /// A distance above 0 at the step's own k.
    Apart,
    /// X and Z no further apart than the other two sides allow.
    CloseTheTriangle,
    /// Yes, on the step's own curves and ε, with a k that could not be less.
    LeastK,
    /// At the step's own ε, exactly so many vertices have to be dropped.
    Needs(usize),
    /// A passage fixes the classical distance.
    Passage,
}

pub struct LessonStep {
    pub id: &'static str,
    pub link: &'static str,
    pub goal: Goal,
}

const fn step(id: &'static str, goal: Goal, link: &'static str) -> LessonStep {
    LessonStep { id, link, goal }
}

pub const STEPS: [LessonStep; 15] = [
    step("leash", Goal::No, "x=0,1;3,2.4;6,1;9,2&y=0,0;4.2,0;7,-0.5;9,0.8&k=0&eps=2.8&camera=top&detail=route"),
    step("cell", Goal::PointAtCell, "x=0,0;6,3&y=0.4,1.8;5.8,1.2&k=0&eps=1.1&camera=top&detail=route"),
    step("routes", Goal::Yes, "x=0,1;3,1;6,2.6;9,1.2&y=0,0;2,-0.3;4.4,0.2;9,0&k=0&eps=1.9&camera=top"),
    step(
        "outlier",
        Goal::No,
        "x=0,0.8;3,1.2;6,0.7;9,1&y=0,0;2.2,0.2;4.6,0;7,-0.2;9,0.1&k=0&eps=1.4&camera=top&view=0,-4,9,2.5",
    ),
    step("ramp", Goal::LookFromTheSide, curves!(ramp "&k=2&eps=1.5&detail=route")),
    step("height", Goal::Yes, curves!(spikes "&k=0&eps=1.3")),
    step("ends", Goal::Yes, curves!(ends "&k=0&eps=1.3")),
    step("both", Goal::Yes, curves!(spikes "&k=2&eps=1.3&variant=directed")),
    step("critical", Goal::Yes, curves!(passage "&k=0&eps=1&camera=top&panel=critical")),
    step(
        "variants",
        Goal::Choose(Variant::Shortcut),
        "x=0,-0.8;4.5,-0.6;9,-0.8&y=0,0;2.5,0.2;3,3;4.6,3.8;6,2.8;6.5,0.2;9,0&k=1&eps=1.2",
    ),
    step("zero", Goal::Apart, "x=0,0;3,0;6,0;9,0&y=0,0;4.5,3;9,0&k=1&follow=1&view=0,-2.5,9,3.5"),
    step("triangle", Goal::CloseTheTriangle, curves!(triangle "&k=1&eps=0.8")),
    step(
        "fewest",
        Goal::LeastK,
        "x=0,1;1.5,1.3;2.6,3.6;3.4,3.4;4.4,1.2;6,1;7.4,1.9;9,1.2&y=0,0.3;2,0.4;4,0.3;5.2,-2;6.2,0.2;7.6,1;9,0.4;9.6,-2&k=0&eps=1.2",
    ),
    step(
        "plant",
        Goal::Needs(3),
        "x=0,0.7;2,0.9;4,0.7;6,0.9;8,0.7&y=0,0;2,0.1;4,0;6,0.1;8,0&k=3&eps=1.2&view=0,-3,8,4&detail=route",
    ),
    step(
        "backwards",
        Goal::Passage,
        "x=0,0;9,0&y=0,0.5;3,1;6,1.2;9,0.5&k=0&follow=1&camera=top&panel=critical&view=0,-2,9,3",
    ),
];

impl LessonStep {
    /// A challenge has to stay solved; any other step is done once its goal has been met.
    pub fn is_challenge(&self) -> bool {
        matches!(self.goal, Goal::LeastK | Goal::Needs(_) | Goal::Passage)
    }
}
