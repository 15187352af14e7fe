//! The layers of the diagram, put together.

use super::{Parts, Solid, axes, flatten, lights, marks};
use crate::explorer::Explorer;
use crate::explorer::drawing::figure::{Figure, Symbol};
use kurbo::{Rect, Size};

/// The labels and marks that lie over the solid part.
pub fn overlay(explorer: &Explorer, parts: &Parts) -> Figure {
    let mut figure = explorer.blank_figure(parts.projector.size);
    figure.background = None;
    // The line that says what is left out stands there.
    let Size { width, height } = figure.size;
    if parts.omission.is_some() && !explorer.shown().is_long() {
        figure.keep_clear(Rect::new(0.0, height - 18.0, width, height));
    }
    label(&mut figure, explorer, parts);
    figure
}

fn label(figure: &mut Figure, explorer: &Explorer, parts: &Parts) {
    let route = parts.route.iter().filter(|spot| spot[2] >= parts.projector.ground);
    figure.keep_off(route.map(|&spot| parts.projector.project(spot)), 5.0);
    let edges = parts.areas.iter().flat_map(|areas| &areas.main.edge);
    figure.shun(edges.map(|ends| ends.map(|end| parts.projector.project(end))));
    lights::draw(figure, explorer, &parts.projector);
    marks::signs(figure, explorer, parts);
    axes::draw(figure, explorer, parts);
    marks::words(figure, explorer, parts);
}

/// All of it as one flat figure, from the present camera.
pub fn flattened(explorer: &Explorer, mut figure: Figure) -> Figure {
    let (parts, rules) = (Parts::of(explorer, figure.size), explorer.shown().rules());
    let solid = Solid::of(explorer, &parts, figure.palette);
    flatten::draw(&mut figure, &solid, &explorer.floor_document());
    label(&mut figure, explorer, &parts);
    let has_ramp = match &parts.areas {
        Some(areas) => areas.main.facets.iter().any(|facet| facet.rises != [false; 2]),
        None => !rules.discrete && parts.cells.iter().any(|(cell, _)| cell.far_corner(rules).h > cell.h),
    };
    let symbols = [
        (Symbol::Free, true),
        (Symbol::Blocked, true),
        (Symbol::Ramp, has_ramp),
        (Symbol::Reachable, !parts.intervals.is_empty() || !parts.points.is_empty()),
        (Symbol::ReachableArea, parts.areas.is_some()),
        (Symbol::Route, explorer.drawn_walk().is_some()),
        (Symbol::Shadow, explorer.drawn_walk().is_some_and(|walk| walk.last().spot[2] > 0.0)),
    ];
    figure.shows(symbols.into_iter().filter_map(|(symbol, is_there)| is_there.then_some(symbol)));
    figure
}
