use super::parts::{Parts, Weight};
use crate::diagram::Place;
use crate::explorer::highlight::Highlight;
use crate::explorer::model::camera::Spot;
use crate::explorer::model::walk::spot;
use crate::solver::Rules;
use kurbo::{Line, ParamCurveNearest, Point};

/// What is at a pixel: a point, else an interval, else a solid cell, else an outlined one by its outline, else the
/// floor or its copy at `level`. `slack` is how far off a pointer may be.
pub fn pick(parts: &Parts, rules: Rules, level: usize, at: Point, slack: f64) -> Option<Highlight> {
    const HAIR: f64 = 2.5;
    // A finger's slack would give all of a thin cell to its sides, so the middle of a raised one stays its own.
    let is_amid_a_raised_cell = |found: &Highlight| {
        matches!(*found, Highlight::Place { place, at }
            if place.is_cell() && place.far_corner(rules).h > 0 && at.iter().all(|share| (0.15..0.85).contains(share)))
    };
    let exact = pick_within(parts, rules, level, at, slack.min(HAIR));
    exact.filter(is_amid_a_raised_cell).or_else(|| pick_within(parts, rules, level, at, slack))
}

fn pick_within(parts: &Parts, rules: Rules, level: usize, at: Point, slack: f64) -> Option<Highlight> {
    let projector = &parts.projector;
    let screen = |place, fractions| projector.project(spot(place, rules, fractions));
    let nearest = |candidates: &mut dyn Iterator<Item = (f64, Weight, Place, [f64; 2])>| {
        let score = |&(distance, weight, ..): &(f64, Weight, Place, [f64; 2])| {
            if weight == Weight::Bold { distance } else { 2.0 * distance + 1.0 }
        };
        let best =
            candidates.filter(|candidate| score(candidate) <= slack).min_by(|a, b| score(a).total_cmp(&score(b)));
        best.map(|(_, _, place, at)| Highlight::Place { place, at })
    };
    // Each cell with where the pixel is on it, as fractions of its edges.
    let cells = || {
        parts.cells.iter().filter_map(|&(cell, weight)| {
            let origin = screen(cell, [0.0; 2]);
            let (along_x, along_y) = (screen(cell, [1.0, 0.0]) - origin, screen(cell, [0.0, 1.0]) - origin);
            let area = along_x.cross(along_y);
            (area.abs() > 1.0)
                .then(|| (cell, weight, [(at - origin).cross(along_y) / area, along_x.cross(at - origin) / area]))
        })
    };
    let inside = || cells().filter(|(.., fractions)| fractions.iter().all(|fraction| (0.0..=1.0).contains(fraction)));

    let point = || {
        nearest(
            &mut parts
                .points
                .iter()
                .map(|&(point, weight)| (screen(point.place, [0.0; 2]).distance(at), weight, point.place, [0.0; 2])),
        )
    };
    let interval = |wanted: fn(Weight) -> bool| {
        nearest(&mut parts.intervals.iter().filter(|part| wanted(part.1)).map(|&(interval, weight)| {
            let [from, to] = [interval.from, interval.to].map(|t| screen(interval.place, [t; 2]));
            let found = Line::new(from, to).nearest(at, 0.0);
            (
                found.distance_sq.sqrt(),
                weight,
                interval.place,
                [interval.from + found.t * (interval.to - interval.from); 2],
            )
        }))
    };
    let solid = |weight: Weight| {
        let nearness =
            |&(cell, _, fractions): &(Place, Weight, [f64; 2])| projector.nearness(spot(cell, rules, fractions));
        let front = inside().filter(|cell| cell.1 == weight).max_by(|a, b| nearness(a).total_cmp(&nearness(b)));
        front.map(|(place, _, at)| Highlight::Place { place, at })
    };
    let outlined = || {
        nearest(&mut inside().map(|(cell, weight, [s, t])| {
            let to_outline = [[s.round(), t], [s, t.round()]].map(|border| screen(cell, border).distance(at));
            (to_outline[0].min(to_outline[1]), weight, cell, [s, t])
        }))
    };
    let floor = || {
        let [u, v, _] = projector
            .at_height(at, level as f64)
            .filter(|spot| (0..2).all(|axis| (0.0..projector.extent[axis]).contains(&spot[axis])))?;
        let (i, j) = (u as usize, v as usize);
        Some(match rules.discrete {
            true => {
                Highlight::Place { place: Place::point(u.round() as usize, v.round() as usize, level), at: [0.0; 2] }
            }
            false => {
                Highlight::Place { place: Place { i, j, a: i + 1, b: j + 1, h: level }, at: [u.fract(), v.fract()] }
            }
        })
    };
    point()
        .or_else(|| interval(|weight| weight == Weight::Bold))
        .or_else(|| solid(Weight::Bold).filter(|found| found.place().is_some_and(|cell| cell.far_corner(rules).h > 0)))
        .or_else(|| interval(|weight| weight == Weight::Plain))
        .or_else(|| solid(Weight::Plain))
        .or_else(|| interval(|weight| weight == Weight::Faint))
        .or_else(outlined)
        .or_else(floor)
}

/// The point of the floor under the spot of the reachable area that is at a pixel.
pub fn in_area(parts: &Parts, at: Point) -> Option<[f64; 2]> {
    let projector = &parts.projector;
    let in_triangle = |corners: [Spot; 3]| {
        let [origin, first, second] = corners.map(|corner| projector.project(corner));
        let area = (first - origin).cross(second - origin);
        let (s, t) = ((at - origin).cross(second - origin) / area, (first - origin).cross(at - origin) / area);
        let [a, b, c] = corners.map(|[i, j, _]| projector.stretch.places([i, j]));
        let places = [0, 1].map(|side| a[side] + s * (b[side] - a[side]) + t * (c[side] - a[side]));
        (s >= 0.0 && t >= 0.0 && s + t <= 1.0).then(|| projector.stretch.positions(places))
    };
    let facets = parts.areas.as_ref()?.main.facets.iter().rev().map(|facet| &facet.corners);
    facets.flat_map(|corners| corners[1..].windows(2).map(|pair| [corners[0], pair[0], pair[1]])).find_map(in_triangle)
}
