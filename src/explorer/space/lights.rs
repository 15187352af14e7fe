//! What is lit up in the diagram: whatever is pointed at, the algorithm's step, and a critical event.

use crate::diagram::Place;
use crate::explorer::Explorer;
use crate::explorer::drawing::figure::{Figure, around};
use crate::explorer::drawing::paths::segments;
use crate::explorer::drawing::shape::{Pen, Text};
use crate::explorer::highlight::Highlight;
use crate::explorer::model::free_space::CORNERS;
use crate::explorer::model::lesson::Topic;
use crate::explorer::model::projector::Projector;
use crate::explorer::model::walk::spot;
use crate::solver::Rules;
use kurbo::{Point, Vec2};

pub fn draw(figure: &mut Figure, explorer: &Explorer, projector: &Projector) {
    let rules = explorer.shown().rules();
    if let Some(place) = explorer.selected().and_then(Highlight::place) {
        way_there(figure, explorer, projector, place);
        if explorer.highlighted() != explorer.selected() {
            figure.ring(&corners(projector, rules, place));
        }
        if place.is_cell() && place.far_corner(rules).h > 0 {
            corner_names(figure, projector, rules, place, explorer.teaches(Topic::Notation));
        }
    }
    if let Some(Highlight::Place { place, at }) = explorer.highlighted() {
        // An interval is lit as far as it is red.
        let red = explorer.reachable().and_then(|reachable| reachable.find(place)).filter(|_| !place.is_point());
        match red {
            Some(red) => figure.ring(&[red.from, red.to].map(|t| projector.project(spot(place, rules, [t; 2])))),
            None => figure.ring(&corners(projector, rules, place)),
        }
        footprint(figure, projector, rules, place, at);
        figure.pointer_sign(projector.project(spot(place, rules, at)));
    } else if let Some(place) = explorer.step_place() {
        figure.ring(&corners(projector, rules, place));
    } else if let Some(spots) = explorer.critical_spots() {
        figure.ring(&spots.map(|spot| projector.project(spot)));
    }
}

fn corners(projector: &Projector, rules: Rules, place: Place) -> [Point; 4] {
    CORNERS.map(|corner| projector.project(spot(place, rules, corner)))
}

/// Under a raised cell: its twin on the floor, or the cells that a ramp spans.
fn footprint(figure: &mut Figure, projector: &Projector, rules: Rules, cell: Place, at: [f64; 2]) {
    let on_floor = |fractions| projector.project(projector.below(spot(cell, rules, fractions)));
    let (above, below) = (corners(projector, rules, cell), CORNERS.map(on_floor));
    if !cell.is_cell() || above[2].distance(below[2]) < 8.0 {
        return;
    }
    let legs = segments((0..4).map(|index| [above[index], below[index]]), figure.bounds());
    figure.stroke(legs, Pen::new(figure.palette.ink, 1.3).dotted());
    if cell.far_corner(rules).h == cell.h {
        figure.ring(&below);
        figure.pointer_sign(on_floor(at));
        let words = Text::new("its twin on the floor", figure.palette.ink, 13.0).bold();
        figure.label(words, below[0].midpoint(below[1]), 12.0, around(Vec2::new(0.0, 1.0)));
    } else {
        figure.line([0, 1, 2, 3, 0].map(|index| below[index]), Pen::new(figure.palette.ink, 1.3).dotted());
    }
}

/// From a start, through where each interval begins, which is the way that the algorithm knows.
fn way_there(figure: &mut Figure, explorer: &Explorer, projector: &Projector, place: Place) {
    let chain = explorer.reachable().map_or_else(Vec::new, |reachable| reachable.chain(place));
    let at = |place, t| projector.project(spot(place, explorer.shown().rules(), [t; 2]));
    for reached in &chain {
        figure.line([reached.from, reached.to].map(|t| at(reached.place, t)), Pen::new(figure.palette.reachable, 3.0));
    }
    figure
        .line(chain.iter().map(|reached| at(reached.place, reached.from)), Pen::new(figure.palette.ink, 2.6).dotted());
}

fn corner_names(figure: &mut Figure, projector: &Projector, rules: Rules, cell: Place, in_symbols: bool) {
    let centre = projector.project(spot(cell, rules, [0.5; 2]));
    for corner in CORNERS.map(|corner| spot(cell, rules, corner)) {
        let (at, [i, j, h]) = (projector.project(corner), corner);
        let name = if in_symbols { format!("({i}, {j}, {h})") } else { format!("height {h}") };
        figure.label(Text::new(name, figure.palette.ink, 13.0), at, 13.0, around(at - centre));
    }
}
