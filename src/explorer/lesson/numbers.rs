//! The numbers in the lesson's prose. All are worked out from the curves on screen, so they stay true when those change.

use crate::explorer::Explorer;
use crate::explorer::answer::{EnoughK, comparisons};
use crate::explorer::html::Page;
use crate::explorer::model::ids::VertexId;
use crate::explorer::model::lesson::{Exercise, Goal, LessonStep};
use crate::explorer::words::names::listed;
use crate::solver::{Progress, Variant};

const UNKNOWN: &str = "–";

pub fn bind(page: &mut Page, explorer: &Explorer, step: &LessonStep) {
    let (document, lengths, walk) = (&explorer.document, explorer.lengths(), explorer.solved_walk());
    page.live("k", document.k);
    page.live("epsilon", lengths.leash());
    page.live("start-height", walk.map_or(UNKNOWN.into(), |walk| walk.stops[0].spot[2].to_string()));
    let needed = match explorer.solved().map(|solved| solved.answer.enough_k) {
        Some(EnoughK::Least(k)) => k.to_string(),
        Some(EnoughK::NoneUpTo(_) | EnoughK::NoneAtAll) => "no number is enough".into(),
        None => UNKNOWN.into(),
    };
    page.live("needed", needed);
    page.live(
        "prediction",
        if explorer.lesson.has_predicted_rightly { "As you predicted" } else { "Against your prediction" },
    );
    match (step.goals[0], step.exercise) {
        (Goal::Needs(cost), _) => page.live("goal-k", cost),
        (Goal::Choose(_), _) => variants(page, explorer),
        (Goal::TrySingleDrops(_), _) => contest(page, explorer),
        (_, Some(Exercise::Counting)) => super::counting::bind(page),
        (_, Some(Exercise::Searching)) => super::searching::bind(page, explorer),
        _ => {}
    }
}

fn variants(page: &mut Page, explorer: &Explorer) {
    for variant in Variant::ALL {
        let distance = comparisons::between(&explorer.document, [0, 1], explorer.document.k, variant);
        page.live(
            &variant.to_string(),
            distance.map_or(UNKNOWN.into(), |distance| explorer.lengths().needed(distance)),
        );
    }
}

/// The reader's choice, dropping what is furthest from the other curve, and the best there is.
fn contest(page: &mut Page, explorer: &Explorer) {
    let (document, lengths) = (&explorer.document, explorer.lengths());
    let best = |k| {
        comparisons::between(document, [0, 1], k, document.variant).map_or(UNKNOWN.into(), |best| lengths.needed(best))
    };
    page.live("best-single", best(1));
    page.live("best", best(document.k));
    let leash_for = |kept: &[Vec<usize>; 2]| {
        let only = explorer.with_only(kept);
        let found = only.problem(Progress::default()).and_then(|problem| problem.distance(only.k));
        found.map_or(UNKNOWN.into(), |found| lengths.needed(found.distance))
    };
    let candidates = document.vertices().filter(|vertex| vertex.track < 2 && explorer.may_drop_by_hand());
    let furthest = candidates.max_by(|&a, &b| document.offset(a).total_cmp(&document.offset(b)));
    page.live("yours", furthest.map_or(UNKNOWN.into(), |_| leash_for(&explorer.kept_by_hand())));
    page.live(
        "furthest",
        furthest.map_or(UNKNOWN.into(), |vertex| explorer.document.vertex_of(vertex.track, vertex.index)),
    );
    let without =
        |gone: VertexId| {
            leash_for(&[0, 1].map(|track| {
                (0..document.counts()[track]).filter(|&index| VertexId { track, index } != gone).collect()
            }))
        };
    page.live("without-furthest", furthest.map_or(UNKNOWN.into(), without));

    let found = furthest.and_then(|_| document.problem(Progress::default()).ok()?.distance(document.k).ok());
    let is_dropped = |vertex: &VertexId| {
        found.as_ref().is_some_and(|best| {
            vertex.track < 2 && ![&best.found.kept_x, &best.found.kept_y][vertex.track].contains(&vertex.index)
        })
    };
    let chosen: Vec<VertexId> = document.vertices().filter(is_dropped).collect();
    page.live(
        "chosen",
        if chosen.is_empty() {
            "nothing".into()
        } else {
            listed(chosen.iter().map(|vertex| explorer.document.vertex_of(vertex.track, vertex.index)))
        },
    );
    page.live("chosen-offset", chosen.first().map_or(UNKNOWN.into(), |&vertex| lengths.gap(document.offset(vertex))));
}
