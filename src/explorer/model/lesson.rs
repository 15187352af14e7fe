//! The lesson's steps. Their prose is in `index.html`, under the same ids, which are part of links and never change.

use super::examples::curves;
use crate::explorer::spelling::choices;
use crate::solver::Variant;

choices! {
    /// Something on the page that the lesson hides until it has been explained. In the HTML it is a `data-topic`.
    Topic {
        Verdict = "verdict",
        Epsilon = "epsilon",
        Walk = "walk",
        Floor = "floor",
        Route = "route",
        Red = "red",
        Drops = "drops",
        Lift = "lift",
        K = "k",
        Distances = "distances",
        Notation = "notation",
        WhatIf = "what-if",
        Variant = "variant",
        /// Editing tools, files and further views, which the lesson never needs.
        Extras = "extras",
    }
}

/// A kind of place in the diagram.
#[derive(Clone, Copy, PartialEq)]
pub enum Sight {
    Free,
    TooFar,
    Red,
    Ramp,
    RaisedCopy,
}

/// What the reader is asked to bring about.
#[derive(Clone, Copy, PartialEq)]
pub enum Goal {
    Yes,
    No,
    Walk,
    PointAt(Sight),
    Straighten,
    CutTheEllipse,
    SteerToTheEnd,
    CutOffTheFarSide,
    EnterFromBelow,
    FinishTheAlgorithm,
    Lift,
    RaiseK(usize),
    /// A yes that drops so many.
    Spend(usize),
    /// So many different vertices have been dropped alone.
    TrySingleDrops(usize),
    AskTheAlgorithm,
    AskWhereItMayGo,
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

/// Who chooses the vertices to drop.
#[derive(Clone, Copy, PartialEq)]
pub enum Dropper {
    Solver,
    /// Up to k of them.
    Reader,
    /// Any number.
    Cheat,
}

/// A way to work the diagram by hand.
#[derive(Clone, Copy, PartialEq)]
pub enum Exercise {
    Straightening,
    Crossing,
    Steering,
}

pub struct LessonStep {
    pub id: &'static str,
    pub link: &'static str,
    /// One after the other.
    pub goals: &'static [Goal],
    /// From this step on.
    introduces: &'static [Topic],
    /// In this step alone, where they would be in the way.
    withholds: &'static [Topic],
    pub dropper: Dropper,
    pub exercise: Option<Exercise>,
}

const fn step(id: &'static str, goals: &'static [Goal], link: &'static str) -> LessonStep {
    LessonStep { id, link, goals, introduces: &[], withholds: &[], dropper: Dropper::Solver, exercise: None }
}

impl LessonStep {
    const fn introducing(self, introduces: &'static [Topic]) -> Self {
        Self { introduces, ..self }
    }

    const fn without(self, withholds: &'static [Topic]) -> Self {
        Self { withholds, ..self }
    }

    const fn dropped_by(self, dropper: Dropper) -> Self {
        Self { dropper, ..self }
    }

    const fn with(self, exercise: Exercise) -> Self {
        Self { exercise: Some(exercise), ..self }
    }

    /// Such a step has to stay solved; any other is done once its goals have been met.
    pub fn can_be_undone(&self) -> bool {
        matches!(self.goals, [Goal::LeastK | Goal::Needs(_) | Goal::Passage])
    }
}

pub fn shows(step: usize, topic: Topic) -> bool {
    !STEPS[step].withholds.contains(&topic) && STEPS[..=step].iter().any(|step| step.introduces.contains(&topic))
}

/// The steps after these are an optional second part.
pub const MAIN_STEPS: usize = 19;

pub const STEPS: [LessonStep; 28] = [
    step("leash", &[Goal::Walk, Goal::No], curves!(stroll "&eps=2.4&camera=top")).introducing(&[
        Topic::Verdict,
        Topic::Epsilon,
        Topic::Walk,
    ]),
    step("floor", &[Goal::PointAt(Sight::Free), Goal::PointAt(Sight::TooFar)], curves!(stroll "&eps=2.4&camera=top"))
        .introducing(&[Topic::Floor])
        .without(&[Topic::Verdict, Topic::Walk]),
    step("cell", &[Goal::Straighten, Goal::CutTheEllipse], "x=0,0;6,1&y=1.8,3;5.4,-2&k=0&eps=1.5&camera=top")
        .with(Exercise::Straightening)
        .without(&[Topic::Verdict, Topic::Walk]),
    step("steer", &[Goal::SteerToTheEnd], curves!(stroll "&eps=2.4&camera=top"))
        .with(Exercise::Steering)
        .introducing(&[Topic::Route])
        .without(&[Topic::Verdict, Topic::Epsilon, Topic::Walk]),
    step("routes", &[Goal::PointAt(Sight::Red), Goal::Yes], curves!(stroll "&eps=1.85&camera=top"))
        .introducing(&[Topic::Red])
        .without(&[Topic::Walk]),
    step(
        "crossing",
        &[Goal::CutOffTheFarSide, Goal::EnterFromBelow],
        "x=0,0;5.6,0&y=2.7,-3;2.2,3&k=0&eps=3.45&camera=top",
    )
    .with(Exercise::Crossing)
    .without(&[Topic::Verdict, Topic::Walk, Topic::Route]),
    step("sweep", &[Goal::FinishTheAlgorithm], curves!(stroll "&eps=2.2&camera=top&panel=algorithm"))
        .without(&[Topic::Verdict, Topic::Walk]),
    step(
        "outlier",
        &[Goal::No],
        "x=0,0.8;3,1.2;6,0.7;9,1&y=0,0;2.2,0.2;4.6,0;7,-0.2;9,0.1&k=0&eps=1.4&camera=top&view=0,-4,9,2.5",
    )
    .without(&[Topic::Walk]),
    step("ramp", &[Goal::Yes, Goal::Lift], curves!(street "&k=1&camera=top&lift=0"))
        .dropped_by(Dropper::Reader)
        .introducing(&[Topic::Drops, Topic::Lift])
        .without(&[Topic::Epsilon]),
    step("copies", &[Goal::PointAt(Sight::RaisedCopy)], curves!(street "&k=1&panel=levels&camera=42,17")),
    step("uncounted", &[Goal::Yes, Goal::Lift], curves!(spikes "&k=1&eps=1.3&camera=top&lift=0"))
        .dropped_by(Dropper::Cheat)
        .introducing(&[Topic::K])
        .without(&[Topic::Epsilon, Topic::Walk]),
    step("height", &[Goal::Yes], curves!(spikes "&k=0&eps=1.3")).introducing(&[Topic::Distances]),
    step("count", &[Goal::RaiseK(1), Goal::RaiseK(3)], curves!(street "&k=0&detail=every")).without(&[
        Topic::Verdict,
        Topic::Distances,
        Topic::Epsilon,
        Topic::Walk,
        Topic::Route,
        Topic::Red,
    ]),
    step(
        "climb",
        &[Goal::FinishTheAlgorithm],
        "x=0,0.8;4.4,1.1;9,1&y=0,0;2.2,0.2;4.6,-3;9,0.1&k=1&eps=1.4&panel=algorithm",
    )
    .without(&[Topic::Verdict, Topic::Distances, Topic::Walk]),
    step("ends", &[Goal::Yes], curves!(ends "&k=0&eps=1.3&camera=16,16")).without(&[
        Topic::Walk,
        Topic::Epsilon,
        Topic::Distances,
    ]),
    step(
        "furthest",
        &[Goal::TrySingleDrops(1), Goal::AskTheAlgorithm],
        "x=0,0;12,0&y=0,0;2,2;4,0;11,0.5;5,-0.5;8,-0.5;12,0&k=1&follow=1",
    )
    .dropped_by(Dropper::Reader)
    .without(&[Topic::Walk, Topic::K, Topic::Epsilon, Topic::Distances]),
    step(
        "together",
        &[Goal::TrySingleDrops(2), Goal::AskTheAlgorithm],
        "x=0,0;4,0;4,4;8,4&y=0,-0.5;5.5,-1.5;3.5,4.5;8,4.5&k=2&follow=1",
    )
    .dropped_by(Dropper::Reader)
    .without(&[Topic::K, Topic::Epsilon, Topic::Distances]),
    step(
        "marks",
        &[Goal::PointAt(Sight::Ramp), Goal::PointAt(Sight::RaisedCopy), Goal::Walk],
        curves!(spikes "&k=2&eps=1.3"),
    )
    .without(&[Topic::Epsilon, Topic::Distances]),
    step(
        "pilot",
        &[Goal::SteerToTheEnd],
        "x=0,0;2,0.1;3,-2.8;4,0;10,0&y=0,1;4,1.2;8,1;5.6,1.3;8.4,4;10,1&k=2&eps=2&camera=top",
    )
    .dropped_by(Dropper::Reader)
    .with(Exercise::Steering)
    .without(&[Topic::Verdict, Topic::Distances, Topic::K, Topic::Epsilon, Topic::Walk, Topic::Red]),
    step(
        "whereto",
        &[Goal::AskWhereItMayGo, Goal::Spend(1), Goal::No],
        "x=0,0.8;3,1.4;6,0.6;9,1&y=0,0;2.2,0.4;4.6,0.2;7,-0.2;9,0.1&k=1&eps=1.4&view=0,-3,9,3.5",
    )
    .introducing(&[Topic::WhatIf])
    .without(&[Topic::Walk, Topic::Distances]),
    step("both", &[Goal::Yes], curves!(spikes "&k=2&eps=1.3&variant=directed"))
        .introducing(&[Topic::Variant])
        .without(&[Topic::Walk]),
    step("critical", &[Goal::Yes], curves!(passage "&k=0&eps=1&camera=top&panel=critical")).without(&[
        Topic::Walk,
        Topic::Variant,
        Topic::K,
    ]),
    step(
        "variants",
        &[Goal::Choose(Variant::Shortcut)],
        "x=0,-0.8;4.5,-0.6;9,-0.8&y=0,0;2.5,0.2;3,3;4.6,3.8;6,2.8;6.5,0.2;9,0&k=1&eps=1.2",
    )
    .without(&[Topic::Walk]),
    step("zero", &[Goal::Apart], "x=0,0;3,0;6,0;9,0&y=0,0;4.5,3;9,0&k=1&follow=1&view=0,-2.5,9,3.5"),
    step("triangle", &[Goal::CloseTheTriangle], curves!(triangle "&k=1&eps=0.8")),
    step(
        "fewest",
        &[Goal::LeastK],
        "x=0,1;1.5,1.3;2.6,3.6;3.4,3.4;4.4,1.2;6,1;7.4,1.9;9,1.2&y=0,0.3;2,0.4;4,0.3;5.2,-2;6.2,0.2;7.6,1;9,0.4;9.6,-2&k=0&eps=1.2",
    ),
    step(
        "plant",
        &[Goal::Needs(3)],
        "x=0,0.7;2,0.9;4,0.7;6,0.9;8,0.7&y=0,0;2,0.1;4,0;6,0.1;8,0&k=3&eps=1.2&view=0,-3,8,4&detail=route",
    ),
    step(
        "backwards",
        &[Goal::Passage],
        "x=0,0;9,0&y=0,0.5;3,1;6,1.2;9,0.5&k=0&follow=1&camera=top&panel=critical&view=0,-2,9,3",
    )
    .without(&[Topic::Walk, Topic::Variant, Topic::K]),
];
