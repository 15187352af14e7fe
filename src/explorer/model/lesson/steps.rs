//! The built-in lesson. Its prose is in `index.html`, under the same ids, which are part of links and never change.

use super::Goal::*;
use super::Topic::{Code, Distances, Drops, Epsilon, Floor, K, Red, Route, Stepping, Verdict, WhatIf, Zoom};
use super::{Dropper, Exercise, LessonStep, Sight, Topic, step};
use crate::explorer::model::examples::curves;
use crate::solver::Variant;

/// All of the pane below the curves.
const QUESTION: &[Topic] = &[Verdict, Distances, K, Epsilon, Topic::Walk];

/// A chapter builds on the main path, and on no other chapter.
pub fn shows(step: usize, topic: Topic) -> bool {
    let mut chapters = STEPS[..=step].chunk_by(|_, next| !next.begins_a_chapter);
    let mut taught = chapters.next().into_iter().chain(chapters.next_back()).flatten();
    !STEPS[step].withholds(topic) && taught.any(|step| step.introduces.contains(&topic))
}

/// The main path counts as one.
pub fn ends_a_chapter(step: usize) -> bool {
    STEPS.get(step + 1).is_none_or(|next| next.begins_a_chapter)
}

pub const STEPS: [LessonStep; 34] = [
    step("leash", &[Walk, No], curves!(stroll "&eps=2.4&camera=top")).introducing(&[
        Verdict,
        Epsilon,
        Topic::Walk,
    ]),
    step("floor", &[PointAt(Sight::Free), PointAt(Sight::TooFar)], curves!(stroll "&eps=2.4&camera=top"))
        .introducing(&[Floor])
        .without(&[Verdict, Topic::Walk]),
    step("cell", &[SweepTheCell, Straighten, CutTheEllipse], "x=0,0;6,1&y=1.8,3;5.4,-2&k=0&eps=1.5&camera=top")
        .with(Exercise::Straightening)
        .without(&[Verdict, Topic::Walk]),
    step("steer", &[SteerToTheEnd], curves!(stroll "&eps=2.4&camera=top"))
        .with(Exercise::Steering)
        .introducing(&[Route])
        .without(&[Verdict, Epsilon, Topic::Walk]),
    step("routes", &[PointAt(Sight::Red), Yes], curves!(stroll "&eps=1.85&camera=top"))
        .introducing(&[Red])
        .without(&[Topic::Walk]).without_dead_end(),
    step("crossing", &[CutOffTheFarSide, EnterFromBelow, CutOffTheTop], "x=0,0;5.6,0&y=2.7,-3;2.2,3&k=0&eps=3.45&camera=top")
    .with(Exercise::Crossing).without(&[Verdict, Topic::Walk, Route]),
    step("sweep", &[Predict(1), FinishTheAlgorithm], "x=0,1.3;5.8,1;2.6,1.5;9,1.6&y=0,0.1;2,-0.2;7,0;9,0.2&k=0&eps=1.95&camera=top&panel=algorithm")
    .frozen().introducing(&[Stepping]).without(&[Verdict, Epsilon, Topic::Walk]),
    step(
        "outlier",
        &[No],
        "x=0,0.8;3,1.2;6,0.7;9,1&y=0,0;2.2,0.2;4.6,0;7,-0.2;9,0.1&k=0&eps=1.4&camera=top&view=0,-4,9,2.5",
    )
    .without(&[Topic::Walk]),
    step("ramp", &[Yes, Lift], curves!(street "&k=1&camera=top&lift=0"))
        .dropped_by(Dropper::Reader)
        .introducing(&[Drops, Topic::Lift])
        .without(&[Epsilon]),
    step("copies", &[PointAt(Sight::RaisedCopy)], "x=0,0.8;3,1.2;6,0.7;9,1&y=0,0;1.2,0.2;2.4,-3;3.6,0.2;6.4,-0.2;9,0.1&k=1&eps=1.4&panel=levels&camera=24,34"),
    step("uncounted", &[Yes, Lift], curves!(spikes "&k=1&eps=1.3&camera=top&lift=0"))
        .dropped_by(Dropper::Cheat)
        .introducing(&[K])
        .without(&[Epsilon, Topic::Walk]),
    step("height", &[Yes], curves!(spikes "&k=0&eps=1.3")).introducing(&[Distances]),
    step("climb", &[Predict(2), FinishTheAlgorithm], curves!(climb "&panel=algorithm")).frozen().without(QUESTION),
    step("ends", &[Yes], curves!(ends "&k=0&eps=1.3&camera=16,16")).without(&[
        Topic::Walk,
        Epsilon,
        Distances,
    ]),
    step(
        "furthest",
        &[TrySingleDrops(1), AskTheAlgorithm],
        "x=0,0;12,0&y=0,0;2,2;4,0;11,0.5;5,-0.5;8,-0.5;12,0&k=1&follow=1",
    )
    .dropped_by(Dropper::Reader)
    .without(&[Topic::Walk, K, Epsilon, Distances]),
    step("pilot", &[SteerToTheEnd], "x=0,0.7;3,4.2;4.6,0.7;10.4,0.8;6.2,-0.5;7.2,-0.6;12,-0.4&y=0,0;2.9,3.3;4.2,0;12,0&k=1&eps=1.3&camera=top")
    .frozen().dropped_by(Dropper::Reader).with(Exercise::Steering).without(QUESTION),

    // The algorithm in full.
    step("corners", &[SelectARamp, Answer(1), Answer(0)], "x=0,0.4;2.4,3;6,0.8&y=0.3,-0.6;2,-3;4.2,-2.8;5.7,-0.3&k=3&eps=1.5&detail=route&camera=20,24")
    .beginning_a_chapter().frozen().without(QUESTION),
    step("twice", &[Answer(1), Answer(0)], "x=0,0;12,0&y=0,0.5;8,0.6;6,-0.7;4.2,0.7;3.6,-0.6;12,-0.4&k=1&eps=1.5&panel=levels")
    .frozen().without(QUESTION),
    step("merge", &[StepToAMerge, Answer(1)], "x=0,0;9,0;12,0&y=0,0.6;6.6,0.7;4.6,-0.7;5.4,-0.1;12,-0.5&k=1&eps=1.5&panel=algorithm")
    .frozen().without(QUESTION),
    step("code", &[FinishTheAlgorithm, Answer(1)], curves!(climb "&panel=algorithm")).frozen().introducing(&[Code]).without(QUESTION),
    step("count", &[Answer(1), Answer(1), Answer(2), Answer(1)], curves!(street "&k=2&detail=route&camera=-22,20"))
    .frozen().with(Exercise::Counting).without(&[Verdict, Distances, K, Epsilon, Topic::Walk, Route, Red]),

    // From yes and no to the distance.
    step("critical", &[Yes], curves!(passage "&k=0&eps=0.5&camera=top&panel=critical")).beginning_a_chapter().frozen().without(&[Topic::Walk, K]),
    step("search", &[FindTheDistance, Answer(1)], "x=0,0;4,0.4;9,0&y=0.2,0.8;3,3.6;6.6,1.2;4.4,1.7;9.3,1.1&k=1&eps=0.5")
    .frozen().with(Exercise::Searching).without(&[Distances, K, Epsilon, Topic::Walk]),
    step(
        "backwards",
        &[Passage],
        "x=0,0;9,0&y=0,0.5;3,1;6,1.2;9,0.5&k=0&follow=1&camera=top&panel=critical&view=0,-2,9,3",
    )
    .without(&[Topic::Walk, K]),

    // On a recording.
    step(
        "marks",
        &[PointAt(Sight::Ramp), PointAt(Sight::RaisedCopy), Walk],
        curves!(spikes "&k=2&eps=1.3"),
    )
    .without(&[Epsilon, Distances]).beginning_a_chapter(),
    step("recording", &[Predict(1), Yes], concat!(include_str!("two-runs.txt"), "&k=0&eps=16"))
    .frozen().introducing(&[Zoom]).without(&[Epsilon, Distances]),

    // Other rules, and no metric.
    step("both", &[Yes], curves!(spikes "&k=2&eps=1.3&variant=directed"))
        .introducing(&[Topic::Variant])
        .without(&[Topic::Walk]).beginning_a_chapter(),
    step(
        "variants",
        &[Choose(Variant::Shortcut)],
        "x=0,-0.8;4.5,-0.6;9,-0.8&y=0,0;2.5,0.2;3,3;4.6,3.8;6,2.8;6.5,0.2;9,0&k=1&eps=1.2",
    )
    .without(&[Topic::Walk]),
    step("zero", &[Apart], "x=0,0;3,0;6,0;9,0&y=0,0;4.5,3;9,0&k=1&follow=1&view=0,-2.5,9,3.5").without(&[K, Topic::Variant, Epsilon, Topic::Walk]),
    step("triangle", &[CloseTheTriangle], curves!(triangle "&k=1&eps=0.8")).without(&[Topic::Variant, Topic::Walk]),

    // Exercises.
    step(
        "together",
        &[TrySingleDrops(2), AskTheAlgorithm],
        "x=0,0;4,0;4,4;8,4&y=0,-0.5;5.5,-1.5;3.5,4.5;8,4.5&k=2&follow=1",
    )
    .dropped_by(Dropper::Reader)
    .without(&[K, Epsilon, Distances]).beginning_a_chapter(),
    step(
        "whereto",
        &[AskWhereItMayGo, Spend(1), No],
        "x=0,0.8;3,1.4;6,0.6;9,1&y=0,0;2.2,0.4;4.6,0.2;7,-0.2;9,0.1&k=1&eps=1.4&view=0,-3,9,3.5",
    )
    .introducing(&[WhatIf])
    .without(&[Topic::Walk, Distances]),
    step(
        "fewest",
        &[Predict(2), LeastK],
        "x=0,1;1.5,1.3;2.6,3.6;3.4,3.4;4.4,1.2;6,1;7.4,1.9;9,1.2&y=0,0.3;2,0.4;4,0.3;5.2,-2;6.2,0.2;7.6,1;9,0.4;9.6,-2&k=0&eps=1.2",
    ).frozen().without(&[Epsilon, Distances]),
    step(
        "plant",
        &[Needs(3)],
        "x=0,0.7;2,0.9;4,0.7;6,0.9;8,0.7&y=0,0;2,0.1;4,0;6,0.1;8,0&k=3&eps=1.2&view=0,-3,8,4&detail=route",
    ),
];
