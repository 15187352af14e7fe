//! Where the free space of long curves is broken under a ramp. Such a break may be a pixel wide, far below its ramp, so
//! it gets a sign, and a line that joins the two.

use crate::explorer::drawing::figure::Figure;
use crate::explorer::drawing::paths::thinned;
use crate::explorer::drawing::shape::{Pen, Text};
use crate::explorer::model::camera::Spot;
use crate::explorer::model::document::Document;
use crate::explorer::model::projector::Projector;
use crate::explorer::model::walk::Walk;
use crate::prepare::along;
use crate::solver::Side;
use kurbo::Vec2;
use ordered_float::OrderedFloat;
use std::ops::Range;

/// Signs closer together than so many pixels would lie on each other.
const CLOSEST: f64 = 15.0;
/// Of one run of dropped vertices.
const MOST_TRIED: usize = 30;

/// For each run of dropped vertices, the spot of the route over the place where the floor is furthest from free. A run
/// whose floor is free there, as when it only doubles back, has none. At a dropped end it is over the floor's corner.
pub fn over_breaks(document: &Document, walk: &Walk) -> Vec<Spot> {
    let gap = |spot: &Spot| along(document.curve(Side::X), spot[0]).distance(along(document.curve(Side::Y), spot[1]));
    let last = document.counts().map(|count| (count - 1) as f64);
    let over = |side: Side, run: Range<usize>| {
        let kept = &walk.terrain.kept[side as usize];
        let spots: Vec<Spot> = match kept.binary_search(&run.end) {
            _ if run.start == 0 => vec![[0.0, 0.0, walk.stops[0].spot[2]]],
            Err(_) => Vec::from_iter(walk.complete.then(|| [last[0], last[1], walk.last().spot[2]])),
            Ok(next) => {
                let position = |vertex: usize| next as f64 - (run.end - vertex) as f64 / (run.len() + 1) as f64;
                run.clone()
                    .step_by(run.len() / MOST_TRIED + 1)
                    .filter_map(|vertex| walk.passing(side, position(vertex)))
                    .collect()
            }
        };
        spots.into_iter().max_by(|a, b| gap(a).total_cmp(&gap(b))).filter(|spot| !document.spans(gap(spot)))
    };
    let mut spots: Vec<Spot> =
        Side::BOTH.into_iter().flat_map(|side| walk.runs(side).filter_map(move |run| over(side, run))).collect();
    spots.sort_by_cached_key(|spot| OrderedFloat(spot[0] + spot[1]));
    spots
}

/// One break is named, which explains the sign.
pub fn draw(figure: &mut Figure, document: &Document, projector: &Projector, walk: &Walk) {
    let spots = over_breaks(document, walk).into_iter().filter(|spot| spot[2] >= projector.ground);
    let legs = spots.map(|spot| [projector.below(spot), spot].map(|end| projector.project(end)));
    let legs: Vec<_> = legs.filter(|[foot, _]| figure.bounds().contains(*foot)).collect();
    let legs: Vec<_> = thinned(legs, CLOSEST * figure.scale, |&[foot, _]| foot).collect();
    for &[foot, top] in &legs {
        figure.line([foot, top], Pen::new(figure.palette.ink.faded(0.6), 1.1).dotted());
        figure.break_sign(foot);
    }
    let word = Text::new("break", figure.palette.ink, 13.0).bold();
    _ = legs
        .iter()
        .rev()
        .skip(legs.len() / 2)
        .any(|&[foot, _]| figure.callout(word.clone(), foot, 13.0, Vec2::new(0.6, 1.0)));
}
