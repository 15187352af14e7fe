//! The floor and the reachable area of long curves, against Algorithm 1 and against the definition.

use super::opened;
use super::recordings::{Recorder, laps, opened_as_files, recorded_twice, wandering_link};
use crate::explorer::Explorer;
use crate::explorer::highlight::Highlight;
use crate::explorer::input::{Pointer, Surface};
use crate::explorer::model::area::{FloorPixels, Outlined, Viewport};
use crate::explorer::model::link;
use crate::explorer::model::stretch::Stretch;
use crate::explorer::space::{Solid, Weight, over_breaks};
use crate::prepare::{Vertex, along};
use crate::solver::Side;
use kurbo::{Line, ParamCurveNearest, Point};

/// Yeses and noes, at the distance and away from it, in every variant, and with marks.
fn questions() -> impl Iterator<Item = Explorer> {
    const QUESTIONS: [&str; 8] = [
        "k=3",
        "k=4&eps=2.2",
        "k=1&eps=2",
        "k=0&eps=7",
        "k=3&variant=directed",
        "k=2&variant=shortcut",
        "k=3&variant=discrete-undirected",
        "k=4&dropy=9&keepx=12",
    ];
    (0..48).map(|seed| opened(&format!("{}&{}", wandering_link(seed), QUESTIONS[usize::from(seed) % QUESTIONS.len()])))
}

/// What Algorithm 1 reaches on the line of each vertex of X, as the vertex, the height and a span of Y's ordinary edges.
fn reached_by_the_algorithm(explorer: &Explorer) -> Vec<(usize, usize, [f64; 2])> {
    let document = explorer.shown();
    let ([x, y], leash) = (explorer.measured(), document.epsilon * (1.0 + 1e-9));
    let all = document.marks.constraints().diagram(&x, &y, document.k, leash, document.variant).unwrap();
    let intervals = all.intervals.iter().filter(|side| side.a == side.i && side.b == side.j + 1);
    let intervals = intervals.map(|side| (side.i, side.h, [side.from, side.to].map(|t| side.j as f64 + t)));
    intervals.chain(all.points.iter().map(|point| (point.i, point.h, [point.j as f64; 2]))).collect()
}

#[test]
fn all_of_the_area_is_reachable_at_the_height_where_it_is_drawn() {
    let (mut checked, mut in_dead_ends) = (0, 0);
    for explorer in questions() {
        let Some(reach) = &explorer.answered().answer.reach else { continue };
        let (truth, viewport) =
            (reached_by_the_algorithm(&explorer), Viewport::whole(explorer.document.counts(), Stretch::EVEN, [1e9; 2]));
        for (number, terrace) in [&reach.main].into_iter().chain(&reach.dead_ends).enumerate() {
            let level = terrace.outlined(&viewport, |at| terrace.relief.rises(at) == [false; 2]);
            for (line, x) in (0..explorer.document.counts()[0]).map(|line| (line, line as f64)) {
                // The middle of each facet's side on that line. A strip that splits there runs on for one step.
                let ends = |facet: &Vec<Point>| Vec::from_iter(facet.iter().filter(|at| at.x == x).map(|at| at.y));
                let leaving = level.facets.iter().filter(|facet| facet.iter().all(|at| at.x >= x));
                for ends in leaving.map(ends).filter(|ends| ends.len() == 2) {
                    let middle = ends[0].midpoint(ends[1]);
                    let j = if explorer.document.rules().discrete { middle.round() } else { middle };
                    let h = terrace.relief.height([x, j]);
                    let holds = |&(i, level, [from, to]): &(usize, usize, [f64; 2])| {
                        i == line && level as f64 == h && (from - 1e-6..=to + 1e-6).contains(&j)
                    };
                    assert!(truth.iter().any(holds), "({line}, {j}, {h}) in {}", link::write(&explorer.scene()));
                    checked += 1;
                    in_dead_ends += usize::from(number > 0);
                }
            }
        }
    }
    assert!(checked > 1000 && in_dead_ends > 30, "{checked}, {in_dead_ends}");
}

#[test]
fn the_intervals_are_all_that_the_kept_curves_reach() {
    let mut count = 0;
    for explorer in questions() {
        let (solved, document) = (explorer.answered(), &explorer.document);
        let Some((reach, walk)) = solved.answer.reach.as_ref().zip(solved.walk.as_ref()) else { continue };
        let [x, y] = Side::BOTH.map(|side| {
            Vec::from_iter(walk.terrain.kept[side as usize].iter().map(|&index| document.curve(side)[index].to_array()))
        });
        let truth = crate::diagram(&x, &y, 0, document.epsilon * (1.0 + 1e-10), document.variant).unwrap();
        let covers = |side: usize, line: usize, [from, to]: [f64; 2]| {
            reach.lines[side].line(line).iter().any(|span| span[0] <= from + 1e-4 && to - 1e-4 <= span[1])
        };
        assert!(truth.points.iter().all(|point| covers(0, point.i, [point.j as f64; 2])));
        let mut length = 0.0;
        for side in &truth.intervals {
            let (along, line, edge) = if side.a == side.i { (0, side.i, side.j) } else { (1, side.j, side.i) };
            assert!(covers(along, line, [side.from, side.to].map(|t| edge as f64 + t)), "{side:?}");
            length += side.to - side.from;
            count += 1;
        }
        let spans = reach.lines.iter().flat_map(|lines| (0..lines.line_count()).flat_map(|line| lines.line(line)));
        assert!(document.rules().discrete || (spans.map(|span| span[1] - span[0]).sum::<f64>() - length).abs() < 1e-3);
    }
    assert!(count > 3000, "{count}");
}

#[test]
fn for_a_no_the_red_ends_where_the_walk_is_stuck() {
    let mut explorer = opened_as_files(&recorded_twice(3, 2), 1);
    explorer.set("question:epsilon", "25").rested();
    let (parts, stuck) = (explorer.parts(), explorer.answered().walk.as_ref().unwrap().last().spot);
    let corners = parts.areas.as_ref().unwrap().main.edge.iter().flatten();
    let furthest = corners.map(|corner| corner[0]).fold(0.0, f64::max);
    assert!(!explorer.answered().answer.within && stuck[0] < 0.9 * parts.projector.extent[0]);
    assert!((furthest - stuck[0]).abs() <= 1.0, "{furthest} and {stuck:?}");
}

#[test]
fn red_is_not_only_what_lies_around_the_route() {
    // On a leash that spans the whole oval but for its ends, one walker can wait while the other goes round.
    let mut explorer = opened_as_files(&Recorder::new(1).twice(&laps(3), 0), 0);
    explorer.set("question:epsilon", "120").click("space:even-axes").rested();
    let parts = explorer.parts();
    let [n, m, _] = parts.projector.extent;
    assert!(parts.areas.unwrap().main.edge.iter().flatten().any(|&[i, j, _]| (i / n - j / m).abs() > 0.5));
}

#[test]
fn the_area_turns_into_intervals_close_up_and_can_be_pointed_at() {
    let mut explorer = opened_as_files(&recorded_twice(1, 1), 2);
    let parts = explorer.parts();
    assert!(parts.intervals.is_empty() && parts.areas.as_ref().unwrap().closeness == 0.0);
    let (walk, rules) = (explorer.answered().walk.as_ref().unwrap(), explorer.document.rules());
    let on_ramp = walk.passing(Side::Y, walk.dropped[1][0] as f64 - 0.5).unwrap();
    let pointer = Pointer { id: 0, at: parts.projector.project(on_ramp), is_finger: false, pans: false };
    let place = Surface::Diagram.picture().unwrap().pick(&explorer, pointer).and_then(Highlight::place).unwrap();
    assert_eq!(place.far_corner(rules).h, place.h + 1);

    (0..7).for_each(|_| _ = explorer.click("space:zoom-in"));
    let parts = explorer.parts();
    assert!(parts.intervals.len() > 20 && parts.areas.unwrap().closeness == 1.0);
}

#[test]
fn rival_ramps_are_drawn_on_request_also_far_from_the_start() {
    let mut explorer = opened_as_files(&recorded_twice(2, 4), 8);
    let last = *explorer.dropped()[1].last().unwrap();
    explorer.click(&format!("visit:vertex:1:{last}")).click("space:zoom-in").click("space:zoom-in");
    let has_rivals = |explorer: &Explorer| explorer.parts().cells.iter().any(|cell| cell.1 == Weight::Plain);
    assert!(!has_rivals(&explorer));
    explorer.set("space:detail", "rivals").rested();
    assert!(has_rivals(&explorer) && explorer.parts().omission.unwrap().contains("near this view"));
    // The route's own ramp is among what is found, at its true height.
    let walk = explorer.answered().walk.as_ref().unwrap();
    let ramp = walk.cells.iter().find(|cell| cell.ends(Side::Y) == [last - 1, last + 1]).unwrap();
    let exit = ramp.exit(Side::X, explorer.document.rules());
    assert!(exit.h > 4 && explorer.reachable().unwrap().find(exit).is_some());
}

#[test]
fn each_bad_fix_has_the_sign_of_a_break_on_its_line_of_the_floor() {
    let explorer = opened_as_files(&recorded_twice(2, 3), 6);
    let (spots, dropped) = (over_breaks(explorer.shown(), explorer.shown_walk().unwrap()), explorer.dropped());
    assert_eq!(spots.len(), 6);
    for side in 0..2 {
        assert!(dropped[side].iter().all(|&vertex| spots.iter().any(|spot| (spot[side] - vertex as f64).abs() < 1e-6)));
    }
    // The dropped vertex lies on X, so all of the floor under the ramp is free.
    let line = Vec::from_iter((0..30).map(|x| format!("{x},0"))).join(";");
    let explorer = opened(&format!("x={line}&y={}&k=1&eps=0.6&dropy=11", line.replace(";11,0", ";11.4,0")));
    assert!(over_breaks(explorer.shown(), explorer.shown_walk().unwrap()).is_empty());
}

const PIXELS: f64 = 200.0;

/// How many pixels a point of the floor is from an area. Inside, it is 0.
fn pixels_from(area: &Outlined, counts: [usize; 2], at: Point) -> f64 {
    let scaled = |at: Point| Point::new(at.x * PIXELS / counts[0] as f64, at.y * PIXELS / counts[1] as f64);
    let sides = |facet: &[Point]| {
        Vec::from_iter((0..facet.len()).map(|index| [facet[index], facet[(index + 1) % facet.len()]]))
    };
    let holds = |facet: &Vec<Point>| {
        let turns = Vec::from_iter(sides(facet).iter().map(|[from, to]| (*to - *from).cross(at - *from)));
        turns.iter().all(|&turn| turn >= 0.0)
            && turns.iter().any(|&turn| turn > 0.0)
            && facet.iter().any(|corner| corner.x >= at.x)
            && facet.iter().any(|corner| corner.x <= at.x)
    };
    if area.facets.iter().any(holds) {
        return 0.0;
    }
    let squares =
        area.outline.iter().map(|&[from, to]| Line::new(scaled(from), scaled(to)).nearest(scaled(at), 0.0).distance_sq);
    squares.fold(f64::INFINITY, f64::min).sqrt()
}

fn floor_of([x, y]: &[Vec<Vertex>; 2], epsilon: f64) -> FloorPixels {
    FloorPixels::new([x, y], epsilon, &Viewport::whole([x.len(), y.len()], Stretch::EVEN, [PIXELS; 2]), usize::MAX)
}

#[test]
fn no_free_pair_is_lost_and_no_white_is_made_up() {
    let lifted = |curves: [Vec<[f64; 2]>; 2], climb: f64| {
        curves.map(|curve| {
            Vec::from_iter(curve.iter().zip(0..).map(|(&[x, y], index)| Vertex::new(x, y, climb * f64::from(index))))
        })
    };
    let on_laps = || Recorder::new(5).twice(&laps(4), 2);
    let recordings = [lifted(recorded_twice(4, 3), 0.0), lifted(on_laps(), 0.0), lifted(on_laps(), 0.003)];
    for (curves, epsilon) in recordings.iter().flat_map(|curves| [0.3, 8.0, 60.0].map(|epsilon| (curves, epsilon))) {
        let ([x, y], floor) = (curves, floor_of(curves, epsilon));
        let counts = [x.len(), y.len()];
        let is_free = |at: Point, leash: f64| along(x, at.x).distance(along(y, at.y)) <= leash;
        let pairs = (0..x.len()).flat_map(|i| (0..y.len()).map(move |j| Point::new(i as f64, j as f64)));
        let free: Vec<Point> = pairs.filter(|&at| is_free(at, epsilon)).collect();
        for &at in free.iter().step_by(free.len() / 150 + 1) {
            assert!(pixels_from(&floor.free, counts, at) < 1.5, "{at} at {epsilon}");
        }
        // Near each corner of the white there is a free pair, as far as samples of the edges can tell.
        for corner in floor.free.outline.iter().map(|ends| ends[0]).step_by(floor.free.outline.len() / 20 + 1) {
            let near = |centre: f64, count: usize| {
                (-100..=100).map(move |step| {
                    (centre + f64::from(step) * count as f64 / PIXELS / 60.0).clamp(0.0, count as f64 - 1.0)
                })
            };
            let mut around =
                near(corner.x, counts[0]).flat_map(|i| near(corner.y, counts[1]).map(move |j| Point::new(i, j)));
            assert!(around.any(|at| is_free(at, epsilon + 10.0)), "{corner} at {epsilon}");
        }
        assert!(!free.is_empty());
    }
}

#[test]
fn one_bad_fix_among_a_hundred_thousand_is_a_break() {
    let line = |north: f64| Vec::from_iter((0..100_000).map(|index| Vertex::new(f64::from(index), north, 0.0)));
    let mut curves = [line(0.0), line(1.0)];
    assert!(floor_of(&curves, 1.5).breaks.is_empty());
    (curves[0][31_234][1], curves[1][77_777][1]) = (-0.6, 50.0);
    let floor = floor_of(&curves, 1.5);
    let [[on_x, above], [on_y, beside]] = floor.breaks[..] else { panic!("{:?}", floor.breaks) };
    assert!(on_x.x == 31_234.0 && (on_x.y..above.y).contains(&31_234.0));
    assert!(on_y.y == 77_777.0 && (on_y.x..beside.x).contains(&77_777.0));
}

#[test]
fn the_floor_follows_epsilon_ahead_of_the_answer() {
    let mut explorer = opened_as_files(&recorded_twice(1, 1), 2);
    let white = |explorer: &Explorer| Solid::of(explorer, &explorer.parts(), explorer.palette()).layers;
    let before = white(&explorer);
    explorer.type_in("question:epsilon", "90");
    assert!(explorer.is_lagging() && white(&explorer) != before);
}
