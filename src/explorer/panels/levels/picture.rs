use super::job::Levels;
use super::{LevelsPanel, PanelFeature};
use crate::diagram::Place;
use crate::explorer::Explorer;
use crate::explorer::drawing::figure::{Figure, Symbol};
use crate::explorer::drawing::paths::{discs, segments};
use crate::explorer::drawing::plan::Plan;
use crate::explorer::drawing::shape::{Pen, Text};
use crate::explorer::highlight::Highlight;
use crate::explorer::input::{Picture, PictureKey, Pointer, Surface};
use crate::explorer::model::area::{FloorPixels, Viewport};
use crate::explorer::model::camera::Spot;
use crate::explorer::model::free_space::CORNERS;
use crate::explorer::model::view::Panel;
use crate::explorer::model::walk::{Walk, spot};
use kurbo::{Point, Rect, Shape, Size, Vec2};

/// For the floors of all levels together.
const MOST_FACETS: usize = 8_000;

pub struct LevelsPicture;

impl Picture for LevelsPicture {
    fn id(&self) -> &'static str {
        "levels"
    }

    fn figure(&self, explorer: &Explorer, mut figure: Figure) -> Figure {
        let Some((levels, plans)) = layout(explorer, figure.size) else {
            return figure.excuse(explorer.excuse_for(Panel::Levels));
        };
        figure.shows([Symbol::Free, Symbol::Blocked, Symbol::Reachable, Symbol::ReachableArea]);
        let areas = explorer.solved().filter(|solved| solved.document.is_long()).map(|solved| {
            let (document, Plan { area, counts, stretch }) = (&solved.document, plans[0]);
            let viewport = Viewport::whole(counts, stretch, [area.width(), area.height()]);
            let floor = FloorPixels::new(document.curves(), document.epsilon, &viewport, MOST_FACETS / plans.len());
            (floor, solved.answer.reach.as_ref(), viewport)
        });
        for (height, &plan) in plans.iter().enumerate() {
            figure.fill(plan.area.to_path(0.1), figure.palette.blocked);
            if let Some((floor, reach, viewport)) = &areas {
                let palette = figure.palette;
                plan.paint_floor(&mut figure, floor, palette.free, palette.blocked);
                for terrace in reach.iter().flat_map(|reach| reach.dead_ends.iter().chain([&reach.main])) {
                    let area = terrace.outlined(viewport, |at| terrace.relief.height(at) == height as f64);
                    plan.paint(&mut figure, &area, palette.reached(), palette.reachable);
                }
            }
            level(&mut figure, explorer, levels, plan, height);
            if let Some(walk) = explorer.solved_walk() {
                route(&mut figure, explorer, walk, plan, height as f64);
            }
            // The same cell is lit on every level, and the spot on its own.
            if let Some(Highlight::Place { place, at }) = explorer.highlighted() {
                let spot = |fractions| spot(place, explorer.document.rules(), fractions);
                figure.ring(&CORNERS.map(|corner| flat(plan, spot(corner))));
                if place.h == height {
                    figure.pointer_sign(flat(plan, spot(at)));
                }
            }
        }
        figure
    }

    fn key(&self, explorer: &mut Explorer, key: PictureKey) -> bool {
        explorer.browse_places(key)
    }

    fn pick(&self, explorer: &Explorer, pointer: Pointer) -> Option<Highlight> {
        let (_, plans) = layout(explorer, explorer.size(Surface::Panel(Panel::Levels)))?;
        let h = plans.iter().position(|plan| plan.area.contains(pointer.at))?;
        let [u, v] = plans[h].position(pointer.at);
        let (i, j) = (u as usize, v as usize);
        Some(Highlight::Place { place: Place { i, j, a: i + 1, b: j + 1, h }, at: [u.fract(), v.fract()] })
    }
}

/// In as many rows as makes them largest.
fn layout(explorer: &Explorer, size: Size) -> Option<(&Levels, Vec<Plan<'_>>)> {
    let levels = LevelsPanel::standing(explorer).over(&explorer.document)?;
    let stretch = explorer.held_stretch();
    // Room for the names of Y's vertices.
    let margin = 26.0 + 8.0 * explorer.document.counts()[1].to_string().len() as f64;
    let (count, scale) = (levels.each.len(), explorer.type_scale());
    let slot = |rows: usize| Size::new(size.width / count.div_ceil(rows) as f64, size.height / rows as f64);
    let side = |rows: usize| (slot(rows) - Size::new(margin, 48.0) * scale).min_side().max(10.0);
    let rows = (1..=count).max_by(|&a, &b| side(a).total_cmp(&side(b)).then(b.cmp(&a)))?;
    let (columns, slot) = (count.div_ceil(rows), slot(rows));
    let plan = |index: usize| {
        let centre = Point::new((index % columns) as f64 + 0.5, (index / columns) as f64 + 0.5);
        let centre = Point::new(centre.x * slot.width + (margin / 2.0 - 9.0) * scale, centre.y * slot.height + scale);
        let width = (slot.width - margin * scale).clamp(side(rows), 1.5 * side(rows));
        Plan { area: Rect::from_center_size(centre, (width, side(rows))), counts: explorer.document.counts(), stretch }
    };
    Some((levels, (0..count).map(plan).collect()))
}

fn flat(plan: Plan, [i, j, _]: Spot) -> Point {
    plan.at(Point::new(i, j))
}

fn level(figure: &mut Figure, explorer: &Explorer, levels: &Levels, plan: Plan, height: usize) {
    let (palette, document, level) = (figure.palette, &explorer.document, &levels.each[height]);
    figure.fill(plan.path(&levels.free), palette.free);
    figure.fill(plan.path(&level.reachable), palette.reachable.faded(0.2));
    let title = if height == 0 { "floor".into() } else { format!("height {height}") };
    let top = Point::new(plan.area.center().x, plan.area.y0);
    figure.text(Text::new(title, palette.ink, 13.0).bold(), top - Vec2::new(0.0, 12.0 * figure.scale));
    plan.frame(figure, document, |_, index| index);
    let width = (0.12 * plan.area.width() / plan.cells()[0]).clamp(0.8, 3.2);
    let ends =
        level.red.iter().map(|red| [red.from, red.to].map(|t| flat(plan, spot(red.place, document.rules(), [t; 2]))));
    if document.rules().discrete {
        figure.fill(discs(ends.map(|[at, _]| at), 1.4 * width * figure.scale), palette.reachable);
    } else {
        figure.stroke(segments(ends, figure.bounds()), Pen::new(palette.reachable, width));
    }
}

/// The part of the route that lies on a level, and dashed, the ramp that leaves it.
fn route(figure: &mut Figure, explorer: &Explorer, walk: &Walk, plan: Plan, height: f64) {
    let pen = Pen::new(figure.palette.route, if explorer.document.is_long() { 1.2 } else { 2.4 });
    let first = walk.stops.partition_point(|stop| stop.spot[2] < height);
    let beyond = walk.stops.partition_point(|stop| stop.spot[2] <= height);
    let next = walk.stops.partition_point(|stop| stop.spot[2] < height + 1.0).min(walk.stops.len() - 1);
    let line = |range: std::ops::Range<usize>| walk.stops[range].iter().map(|stop| flat(plan, stop.spot));
    figure.line(line(first..beyond), pen);
    figure.shows([Symbol::Route]);
    if (1..=next).contains(&beyond) {
        figure.line(line(beyond - 1..next + 1), Pen { width: 0.75 * pen.width, ..pen }.dashed());
        figure.shows([Symbol::Climb]);
    }
    let here = |spot: Spot| (spot[2].floor() == height).then(|| flat(plan, spot));
    if let Some(start) = here(walk.stops[0].spot) {
        figure.start_sign(start);
    }
    match here(walk.last().spot) {
        Some(end) if walk.complete => figure.end_sign(end),
        Some(end) => figure.stuck_sign(end),
        None => {}
    }
    if let Some(now) = explorer.moment(walk).and_then(|now| here(now.spot)) {
        figure.walkers_sign(now, 4.0);
    }
}
