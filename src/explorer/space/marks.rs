//! The signs and words along the route.

use super::parts::Parts;
use crate::explorer::Explorer;
use crate::explorer::drawing::figure::{Figure, around};
use crate::explorer::drawing::paths::polygon;
use crate::explorer::drawing::shape::{Pen, Text};
use crate::explorer::model::camera::Projector;
use crate::explorer::model::free_space::CORNERS;
use crate::explorer::model::lesson::Topic;
use crate::explorer::model::walk::{Walk, spot};
use crate::explorer::words::names::vertices_from;
use crate::solver::Side;
use kurbo::Vec2;

/// More words than this along a route could not be read.
const MOST_RAMP_NAMES: usize = 40;

pub fn signs(figure: &mut Figure, explorer: &Explorer, parts: &Parts) {
    let projector = &parts.projector;
    if !explorer.teaches(Topic::Route) {
        return;
    }
    for (start, _) in parts.points.iter().filter(|(point, _)| point.source.is_none()) {
        figure.start_sign(projector.project(spot(start.place, explorer.shown().rules(), [0.0; 2])));
    }
    if let Some((trail, goal)) = explorer.steered_route().zip(explorer.steering_goal()) {
        let head = projector.project(trail[trail.len() - 1]);
        figure.end_sign(projector.project(goal));
        figure.walkers_sign(head, 12.0);
        figure.start_sign(projector.project(trail[0]));
        let words = Text::new(if trail.len() == 1 { "drag me" } else { "" }, figure.palette.ink, 14.0).bold();
        figure.label(words, head, 17.0, around(Vec2::new(1.0, -1.0)));
    } else if let Some(walk) = explorer.drawn_walk() {
        let is_drawn = |height: f64| explorer.only_height().is_none_or(|only| height <= only as f64);
        figure.start_sign(projector.project(walk.stops[0].spot));
        match projector.project(walk.last().spot) {
            _ if !is_drawn(walk.last().spot[2]) => {}
            end if walk.complete => figure.end_sign(end),
            end => figure.stuck_sign(end),
        }
        // With nothing to drop, there is one place where a route can end.
        if !walk.complete && projector.extent[2] == 0.0 {
            figure.end_sign(projector.project(projector.extent));
        }
        if let Some(now) = explorer.moment(walk).filter(|now| is_drawn(now.spot[2])) {
            figure.walkers_sign(projector.project(now.spot), 5.5);
            figure.reserve(projector.project(now.spot), 7.0);
        }
    } else if explorer.has_no_start() {
        figure.stuck_sign(projector.project([0.0; 3]));
    }
}

/// Over the cells, among which a grey sheet is lost, and with the place where the route goes through.
fn ceiling(figure: &mut Figure, explorer: &Explorer, projector: &Projector) {
    let Some(k) = explorer.broken_ceiling().filter(|_| projector.lift > 0.5 && projector.camera.elevation < 80.0)
    else {
        return;
    };
    let ([n, m, _], ink) = (projector.extent, figure.palette.ink);
    let corners = CORNERS.map(|[s, t]| projector.project([s * n, t * m, k]));
    figure.stroke(polygon(corners), Pen::new(ink, 2.2).dashed());
    let name = Text::new(format!("ceiling: k = {k}"), ink, 14.0).bold();
    figure.label(name, corners[3].midpoint(corners[0]), 6.0, around(Vec2::new(1.0, 0.0)));
    if let Some(last) = explorer.drawn_walk().and_then(|walk| walk.stops.iter().rfind(|stop| stop.spot[2] <= k)) {
        figure.stuck_sign(projector.project(last.spot));
    }
}

pub fn words(figure: &mut Figure, explorer: &Explorer, projector: &Projector) {
    ceiling(figure, explorer, projector);
    let ink = figure.palette.ink;
    let mut say = |words: String, at, direction: Vec2| {
        figure.label(Text::new(words, ink, 14.0).bold(), projector.project(at), 11.0, around(direction));
    };
    let Some(walk) = explorer.drawn_walk().filter(|_| explorer.only_height().is_none()) else {
        if explorer.has_no_start() {
            say("no start".into(), [0.0; 3], Vec2::new(1.0, -1.0));
        }
        return;
    };
    let (document, start, end) = (explorer.shown(), walk.stops[0].spot, walk.last().spot);
    let names = |ranges: [std::ops::Range<usize>; 2]| {
        let each = Side::BOTH.into_iter().zip(ranges).filter(|(_, range)| !range.is_empty());
        each.map(|(side, range)| vertices_from(document.track_index(side), range)).collect::<Vec<_>>().join(", ")
    };
    if start[2] > 0.0 {
        say(
            format!("start at height {}, without {}", start[2], names([0, 1].map(|side| 0..start[side] as usize))),
            start,
            Vec2::new(-0.3, -1.0),
        );
    }
    let rest = names([0, 1].map(|side| end[side] as usize + 1..document.counts()[side]));
    if !walk.complete {
        say("stuck".into(), end, Vec2::new(1.0, -1.0));
    } else if !rest.is_empty() {
        say(format!("end early: also drop {rest}"), end, Vec2::new(-0.3, -1.0));
    }
    if let Some(stop) = explorer.marked_bottleneck() {
        figure.bottleneck_sign(projector.project(stop.spot), "bottleneck");
    }
    ramp_names(figure, explorer, projector, walk);
}

/// Says beside each climb what it drops, in the colour of that curve.
fn ramp_names(figure: &mut Figure, explorer: &Explorer, projector: &Projector, walk: &Walk) {
    // In an overview each would stand by several climbs.
    if projector.cell_size() < 2.0 && Side::BOTH.into_iter().flat_map(|side| walk.runs(side)).count() > 8 {
        return;
    }
    for side in Side::BOTH {
        let (kept, track) = (&walk.terrain.kept[side as usize], explorer.shown().track_index(side));
        let middles =
            kept.windows(2).enumerate().filter(|(_, pair)| pair[1] > pair[0] + 1).filter_map(|(index, pair)| {
                let middle = projector.project(walk.passing(side, index as f64 + 0.5)?);
                projector.size.to_rect().contains(middle).then_some((middle, pair[0] + 1..pair[1]))
            });
        for (middle, skipped) in middles.take(MOST_RAMP_NAMES) {
            let words =
                Text::new(format!("drop {}", vertices_from(track, skipped)), figure.palette.tracks[track], 15.0).bold();
            let gap = (0.35 * projector.cell_size()).clamp(8.0, 24.0);
            figure.label(words, middle, gap, around(Vec2::new(1.0, 0.7)));
        }
    }
}
