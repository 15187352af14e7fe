//! Marks over the diagram: starting and ending points, the walker, and whatever is pointed at.

use super::axes::has_height_axis;
use super::parts::{Parts, Weight};
use crate::diagram::{Event, Place, Reached};
use crate::explorer::Explorer;
use crate::explorer::drawing::figure::{Figure, Pen, Text, around};
use crate::explorer::drawing::paths::{crosses, discs, polygon, square, triangle};
use crate::explorer::highlight::Highlight;
use crate::explorer::model::camera::{Projector, Spot};
use crate::explorer::model::free_space::{CORNERS, clip};
use crate::explorer::model::ids::VertexId;
use crate::explorer::model::walk::spot;
use crate::solver::{Rules, Side};
use crate::sorting::sort_by;
use kurbo::{Point, Vec2};

const UP: Vec2 = Vec2::new(0.0, -1.0);

pub fn points(figure: &mut Figure, explorer: &Explorer, parts: &Parts) {
    let (palette, projector) = (figure.palette, &parts.projector);
    let mut marked: Vec<(Point, bool, Weight)> = Vec::new();
    for &(Reached { place, source, .. }, end, weight) in &parts.points {
        let at = projector.project([place.i, place.j, place.h].map(|index| index as f64));
        marked.extend(
            [(source.is_none(), false), (end, true)]
                .into_iter()
                .filter(|kind| kind.0)
                .map(|(_, is_end)| (at, is_end, weight)),
        );
    }
    // An overview has no parts, but still has the two ends of its route.
    if let Some(walk) = explorer.shown_walk().filter(|_| parts.points.is_empty() && !explorer.is_stepping()) {
        marked.push((projector.project(walk.stops[0].spot), false, Weight::Bold));
        marked.extend(walk.complete.then(|| (projector.project(walk.last().spot), true, Weight::Bold)));
    }
    sort_by(&mut marked, |a, b| a.2.cmp(&b.2));
    for (at, is_end, weight) in marked {
        let radius = if weight == Weight::Faint { 3.6 } else { 5.5 } * figure.scale;
        let mark = if is_end { square(at, radius) } else { triangle(at, UP, 1.45 * radius) };
        let (fill, rim) =
            if weight == Weight::Faint { (palette.paper, palette.soft) } else { (palette.ink, palette.paper) };
        figure.outlined(mark, fill, Pen::new(rim, 1.2));
    }
}

/// The walker's marker, the heights along the route, and where it is stopped.
pub fn route(figure: &mut Figure, explorer: &Explorer, projector: &Projector) {
    let Some(solved) = explorer.shown_answer().filter(|_| !explorer.is_stepping()) else { return };
    let (palette, scale) = (figure.palette, figure.scale);
    if !solved.answer.within {
        let at = projector.project(solved.walk.as_ref().map_or([0.0; 3], |walk| walk.last().spot));
        figure.stroke(crosses([at], 6.0 * scale), Pen::new(palette.paper, 6.5));
        figure.stroke(crosses([at], 6.0 * scale), Pen::new(palette.ink, 3.0));
        figure.label(
            Text::new(if solved.walk.is_some() { "stopped" } else { "no start" }, palette.ink, 14.0).bold(),
            at,
            10.0,
            around(Vec2::new(1.0, -1.0)),
        );
    }
    let Some(walk) = &solved.walk else { return };
    let mut tag = |spot: Spot, text: String| {
        figure.label(
            Text::new(text, palette.route, 13.0).bold(),
            projector.project(spot),
            9.0,
            around(Vec2::new(-1.0, -1.0)).take(5),
        );
    };
    let (start, end) = (walk.stops[0].spot, walk.last().spot);
    let after_end = projector.extent[0] - end[0] + projector.extent[1] - end[1];
    if walk.complete && after_end > 0.0 {
        tag(end, format!("h = {}, then {after_end} more", end[2]));
    }
    if start[2] > 0.0 {
        tag(start, format!("h = {}", start[2]));
    }
    if projector.extent[0] > 15.0 || !has_height_axis(projector) {
        let climbs =
            walk.stops.windows(2).filter(|pair| pair[1].spot[2] > pair[0].spot[2] && pair[1].spot[2].fract() == 0.0);
        climbs.take(60).for_each(|pair| tag(pair[1].spot, format!("h = {}", pair[1].spot[2])));
    }
    if let Some(now) = explorer.moment(walk) {
        figure.outlined(discs([projector.project(now.spot)], 5.5 * scale), palette.paper, Pen::new(palette.route, 3.0));
    }
}

/// Lights up a parallelogram, which may have shrunk to a line or a point.
fn light(figure: &mut Figure, corners: [Point; 4], area: bool) {
    let palette = figure.palette;
    if corners.iter().all(|&corner| corner == corners[0]) {
        figure.outlined(discs([corners[0]], 10.0 * figure.scale), palette.glow.faded(0.5), Pen::new(palette.ink, 1.5));
    } else if area {
        let (mut visible, bounds) = (corners.to_vec(), figure.bounds().inflate(9.0, 9.0));
        clip(&mut visible, |at| at.x - bounds.x0);
        clip(&mut visible, |at| bounds.x1 - at.x);
        clip(&mut visible, |at| at.y - bounds.y0);
        clip(&mut visible, |at| bounds.y1 - at.y);
        figure.stroke(polygon(visible.clone()), Pen::new(palette.glow.faded(0.55), 8.0));
        figure.stroke(polygon(visible), Pen::new(palette.ink, 1.2));
    } else {
        figure.line([corners[0], corners[2]], Pen::new(palette.glow.faded(0.55), 11.0));
        figure.line([corners[0], corners[2]], Pen::new(palette.ink, 1.0));
    }
}

fn light_place(figure: &mut Figure, projector: &Projector, rules: Rules, place: Place) {
    light(figure, CORNERS.map(|corner| projector.project(spot(place, rules, corner))), place.is_cell());
}

fn middle(projector: &Projector, rules: Rules, reached: &Reached) -> Point {
    projector.project(spot(reached.place, rules, [reached.from.midpoint(reached.to); 2]))
}

pub fn highlight(figure: &mut Figure, explorer: &Explorer, projector: &Projector) {
    let (rules, ink) = (explorer.shown().rules(), figure.palette.ink);
    if let Some(Highlight::Place { place, .. }) = explorer.selected() {
        let chain = explorer.reachable().map_or_else(Vec::new, |reach| reach.chain(place));
        for reached in &chain {
            let ends = [reached.from, reached.to].map(|t| projector.project(spot(reached.place, rules, [t; 2])));
            figure.line(ends, Pen::new(figure.palette.glow.faded(0.7), 10.0));
            figure.line(ends, Pen::new(figure.palette.reachable, 3.0));
        }
        // Through where each starts, which is the way that the algorithm knows.
        figure.line(
            chain.iter().map(|reached| projector.project(spot(reached.place, rules, [reached.from; 2]))),
            Pen::new(ink, 2.6).dotted(),
        );
        if place.is_cell() {
            if explorer.highlighted() != explorer.selected() {
                light_place(figure, projector, rules, place);
            }
            if place.far_corner(rules).h > 0 {
                corner_names(figure, projector, rules, place);
            }
        }
    }
    let (VertexId { track, index }, length) = match explorer.highlighted() {
        Some(Highlight::Place { place, at }) => {
            light_place(figure, projector, rules, place);
            return figure.outlined(
                discs([projector.project(spot(place, rules, at))], 3.5 * figure.scale),
                ink,
                Pen::new(figure.palette.paper, 1.0),
            );
        }
        Some(Highlight::Vertex(vertex)) => (vertex, 0.0),
        Some(Highlight::Edge(edge)) => (edge.start, 1.0),
        None => return,
    };
    for side in Side::BOTH
        .into_iter()
        .filter(|&side| explorer.document.track_index(side) == track && explorer.solved().is_some())
    {
        let corner = |[along, across]: [f64; 2]| {
            side.first([index as f64 + along * length, across * projector.extent[side.other() as usize]])
        };
        light(figure, CORNERS.map(corner).map(|[i, j]| projector.project([i, j, 0.0])), length > 0.0);
    }
}

fn corner_names(figure: &mut Figure, projector: &Projector, rules: Rules, cell: Place) {
    let centre = projector.project(spot(cell, rules, [0.5; 2]));
    for corner in CORNERS.map(|corner| spot(cell, rules, corner)) {
        let at = projector.project(corner);
        figure.label(
            Text::new(format!("({}, {}, {})", corner[0], corner[1], corner[2]), figure.palette.ink, 14.0).bold(),
            at,
            11.0,
            around(at - centre),
        );
    }
}

/// What the algorithm's present step reads and writes.
pub fn step(figure: &mut Figure, explorer: &Explorer, projector: &Projector) {
    let Some((step, place)) =
        explorer.recording().and_then(|steps| steps.get(explorer.step_number())).zip(explorer.step_place())
    else {
        return;
    };
    let (rules, ink) = (explorer.shown().rules(), figure.palette.ink);
    let centre = projector.project(spot(place, rules, [0.5; 2]));
    match step.event {
        Event::Cell { entries, .. } => {
            let reads = entries.iter().flatten().map(|interval| ("reads", interval));
            for (verb, interval) in reads.chain(step.writes.iter().map(|interval| ("writes", interval))) {
                let at = middle(projector, rules, interval);
                figure.label(Text::new(verb, ink, 13.0).bold(), at, 6.0, around(at - centre));
            }
        }
        Event::Start { .. } | Event::Point { .. } | Event::Opened(_) | Event::Settled(_) | Event::End { .. } => {
            light_place(figure, projector, rules, place)
        }
    }
}
