//! The signs and words along the route.

use super::parts::Parts;
use crate::explorer::Explorer;
use crate::explorer::drawing::figure::{Figure, around};
use crate::explorer::drawing::paths::polygon;
use crate::explorer::drawing::shape::{Pen, Text};
use crate::explorer::model::free_space::CORNERS;
use crate::explorer::model::lesson::Topic;
use crate::explorer::model::projector::Projector;
use crate::explorer::model::walk::{Walk, spot};
use crate::solver::Side;
use kurbo::Vec2;
use ordered_float::OrderedFloat;
use std::ops::Range;

/// More words than this along a route could not be read.
const MOST_RAMP_NAMES: usize = 12;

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
        let is_drawn =
            |height: f64| height >= projector.ground && explorer.only_height().is_none_or(|only| height <= only as f64);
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
        }
    } else if explorer.has_no_start() {
        figure.stuck_sign(projector.project([0.0; 3]));
    } else if projector.extent[2] == 0.0 {
        figure.end_sign(projector.project(projector.extent));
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
    figure.fill(polygon(corners), ink.faded(0.13));
    figure.stroke(polygon(corners), Pen::new(ink, 2.2).dashed());
    let name = Text::new(format!("ceiling: k = {k}"), ink, 14.0).bold();
    figure.label(name, corners[3].midpoint(corners[0]), 6.0, around(Vec2::new(1.0, 0.0)));
    if let Some(last) = explorer.drawn_walk().and_then(|walk| walk.stops.iter().rfind(|stop| stop.spot[2] <= k)) {
        figure.stuck_sign(projector.project(last.spot));
    }
}

pub fn words(figure: &mut Figure, explorer: &Explorer, parts: &Parts) {
    let projector = &parts.projector;
    ceiling(figure, explorer, projector);
    let ink = figure.palette.ink;
    let mut say = |words: String, at, direction: Vec2| {
        figure.callout(Text::new(words, ink, 14.0).bold(), projector.project(at), 11.0, direction);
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
        each.map(|(side, range)| document.vertices_from(document.track_index(side), range))
            .collect::<Vec<_>>()
            .join(", ")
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
    if let Some(stop) = explorer.marked_bottleneck().filter(|stop| stop.spot[2] >= projector.ground) {
        figure.bottleneck_sign(projector.project(stop.spot), "bottleneck");
    }
    if document.is_long() && !document.rules().discrete {
        super::breaks::draw(figure, document, projector, walk);
    }
    ramp_names(figure, explorer, parts, walk);
}

/// Says beside each climb what it drops, in the colour of that curve. Climbs that run together share their words.
fn ramp_names(figure: &mut Figure, explorer: &Explorer, parts: &Parts, walk: &Walk) {
    let (projector, document) = (&parts.projector, explorer.shown());
    let middle = |side: Side, run: &Range<usize>| {
        let next = walk.terrain.kept[side as usize].binary_search(&run.end).ok().filter(|_| run.start > 0)?;
        let spot = walk.passing(side, next as f64 - 0.5).filter(|spot| spot[2] >= projector.ground)?;
        Some((spot, projector.project(spot))).filter(|&(_, at)| figure.bounds().contains(at))
    };
    let runs = Side::BOTH.into_iter().flat_map(|side| walk.runs(side).map(move |run| (side, run)));
    let mut climbs: Vec<_> = runs.filter_map(|(side, run)| Some((middle(side, &run)?, side, run))).collect();
    climbs.sort_by_cached_key(|climb| OrderedFloat(climb.0.0[2]));

    let mut gaps: Vec<f64> = climbs.windows(2).map(|pair| pair[0].0.1.distance(pair[1].0.1)).collect();
    gaps.sort_by_cached_key(|gap| OrderedFloat(-*gap));
    let closest = if document.is_long() { 16.0 * figure.scale } else { 0.0 };
    let longest_within = gaps.get(MOST_RAMP_NAMES - 1).map_or(closest, |gap| gap.max(closest));
    for group in climbs.chunk_by(|a, b| a.0.1.distance(b.0.1) < longest_within.next_up()) {
        let ((_, at), side, _) = group[group.len() / 2];
        let names =
            || group.iter().map(|(_, side, run)| document.vertices_from(document.track_index(*side), run.clone()));
        let dropped = group.iter().map(|climb| climb.2.len()).sum();
        let what = if group.len() == 1 || dropped == 2 {
            names().collect::<Vec<_>>().join(", ")
        } else {
            document.count_of(dropped)
        };
        let is_one_curve = group.iter().all(|climb| climb.1 == side);
        let colour = if is_one_curve { figure.palette.tracks[document.track_index(side)] } else { figure.palette.ink };
        let words = Text::new(format!("drop {what}"), colour, if document.is_long() { 13.0 } else { 15.0 }).bold();
        // Above the route there is only sky, and below it the floor's breaks.
        let gap = if document.is_long() {
            6.0 + 6.0 * projector.camera.zoom.min(5.0)
        } else {
            (0.35 * projector.cell_size()).clamp(8.0, 24.0)
        };
        figure.callout(words, at, gap, Vec2::new(-1.0, -0.8));
    }
}
