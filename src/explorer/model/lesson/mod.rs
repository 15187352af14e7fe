//! What a step of a lesson can ask and show. `steps` has the built-in lesson, and `own` a teacher's.

pub mod own;
mod steps;

pub use steps::{STEPS, ends_a_chapter, shows};

use crate::explorer::spelling::choices;
use crate::solver::Variant;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum StepId {
    /// An index into [`STEPS`].
    BuiltIn(usize),
    /// An index into the steps of the teacher's lesson that is being played.
    Own(usize),
}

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
        /// The buttons of the Algorithm panel.
        Stepping = "stepping",
        /// The algorithm's ten lines.
        Code = "code",
        Zoom = "zoom",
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
    /// That verdict by moving vertices, with the step's own question.
    MoveUntil(bool),
    /// The option of a question that has this number.
    Answer(usize),
    /// Any option of a question, while the page hides what would give it away. The number is that of the true one.
    Predict(usize),
    Walk,
    PointAt(Sight),
    SelectARamp,
    SweepTheCell,
    Straighten,
    CutTheEllipse,
    SteerToTheEnd,
    CutOffTheFarSide,
    EnterFromBelow,
    /// With red from below alone.
    CutOffTheTop,
    /// To a step at which a cell widens the red that a side has from elsewhere.
    StepToAMerge,
    FinishTheAlgorithm,
    FindTheDistance,
    Lift,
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
    /// Yes, on the step's own curves and k, with an ε that could hardly be less.
    LeastEpsilon,
    /// Yes for the reader's drops, on the step's own curves and question.
    ChooseDrops,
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
    Counting,
    Searching,
}

pub struct LessonStep {
    pub id: &'static str,
    pub link: &'static str,
    /// One after the other.
    pub goals: &'static [Goal],
    begins_a_chapter: bool,
    /// From this step on. What an optional chapter introduces holds to that chapter's end.
    introduces: &'static [Topic],
    /// In this step alone, where they would be in the way.
    withholds: &'static [Topic],
    pub dropper: Dropper,
    pub exercise: Option<Exercise>,
    /// Whether the curves stay as they are, because the text or the goal is about these very ones.
    pub is_frozen: bool,
    /// Whether a no comes with the route that gets furthest. Its end need not be where the free space is broken.
    pub shows_dead_end: bool,
}

const fn step(id: &'static str, goals: &'static [Goal], link: &'static str) -> LessonStep {
    LessonStep {
        id,
        link,
        goals,
        begins_a_chapter: false,
        introduces: &[],
        withholds: &[],
        dropper: Dropper::Solver,
        exercise: None,
        is_frozen: false,
        shows_dead_end: true,
    }
}

impl LessonStep {
    const fn beginning_a_chapter(self) -> Self {
        Self { begins_a_chapter: true, ..self }
    }

    const fn introducing(self, introduces: &'static [Topic]) -> Self {
        Self { introduces, ..self }
    }

    const fn without(self, withholds: &'static [Topic]) -> Self {
        Self { withholds, ..self }
    }

    const fn without_dead_end(self) -> Self {
        Self { shows_dead_end: false, ..self }
    }

    const fn dropped_by(self, dropper: Dropper) -> Self {
        Self { dropper, ..self }
    }

    const fn with(self, exercise: Exercise) -> Self {
        Self { exercise: Some(exercise), ..self }
    }

    const fn frozen(self) -> Self {
        Self { is_frozen: true, ..self }
    }

    pub fn withholds(&self, topic: Topic) -> bool {
        self.withholds.contains(&topic)
    }

    /// Whether its last goal has to stay met. Any other goal is done with once it has been met.
    pub fn can_be_undone(&self) -> bool {
        use Goal::{ChooseDrops, LeastEpsilon, LeastK, MoveUntil, Needs, Passage};
        matches!(self.goals.last(), Some(LeastK | LeastEpsilon | ChooseDrops | MoveUntil(_) | Needs(_) | Passage))
    }
}
