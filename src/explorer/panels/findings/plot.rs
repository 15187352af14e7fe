//! The gap between the walkers along their walk.

use crate::error::spelled;
use crate::explorer::Explorer;
use crate::explorer::drawing::figure::{Figure, Symbol};
use crate::explorer::drawing::paths::{polygon, segments};
use crate::explorer::drawing::shape::{Alignment, Pen, Text};
use crate::explorer::input::{Drag, Grip, Picture, PictureKey, Pointer, Surface};
use crate::explorer::model::camera::Camera;
use crate::explorer::model::document::Document;
use crate::explorer::model::ticks::{multiples, round_step};
use crate::explorer::model::view::Panel;
use crate::explorer::model::walk::Walk;
use crate::solver::Side;
use kurbo::{Point, Rect, Shape, Size, Vec2};

/// Of the walk, for one press of a key.
const KEY_STEP: f64 = 0.02;

fn area(explorer: &Explorer, size: Size) -> Rect {
    let scale = explorer.type_scale();
    Rect::new(
        42.0 * scale,
        26.0 * scale,
        (size.width - 10.0).max(60.0 * scale),
        (size.height - 20.0 * scale).max(40.0 * scale),
    )
}

fn share_at(explorer: &Explorer, x: f64) -> f64 {
    let area = area(explorer, explorer.size(Surface::Panel(Panel::Findings)));
    ((x - area.x0) / area.width()).clamp(0.0, 1.0)
}

/// Moves the walkers, and with a start selects the stretch from there.
fn scrub(explorer: &mut Explorer, from: Option<f64>, to: f64) {
    explorer.clear_highlight();
    explorer.scrub_walk(to);
    explorer.forget_selection();
    from.into_iter().for_each(|from| explorer.select_shares([from, to]));
    if let Some(stretch) = explorer.selection().and_then(|chosen| chosen.stops) {
        explorer.visit_stops(stretch, &[], Camera::home(true));
    }
}

pub struct GapPlot;

impl Picture for GapPlot {
    fn id(&self) -> &'static str {
        "gap"
    }

    fn figure(&self, explorer: &Explorer, mut figure: Figure) -> Figure {
        match explorer.solved_walk() {
            Some(walk) => draw(&mut figure, explorer, walk),
            None => {
                return figure.excuse(if explorer.is_lagging() { "Computing…" } else { "There is no walk to plot." });
            }
        }
        figure
    }

    fn key(&self, explorer: &mut Explorer, key: PictureKey) -> bool {
        let PictureKey::Arrow { direction, shift } = key else { return explorer.browse_places(key) };
        let now = explorer.walk_share();
        let from = explorer.selected_shares().map_or(now, |[from, _]| from);
        scrub(explorer, shift.then_some(from), (now + KEY_STEP * direction.x).clamp(0.0, 1.0));
        true
    }

    fn press(&self, _: &mut Explorer, _: Pointer) -> Grip {
        Grip::Loose
    }

    fn drag(&self, explorer: &mut Explorer, Drag { at, since_press, .. }: Drag) {
        scrub(explorer, Some(share_at(explorer, at.x - since_press.x)), share_at(explorer, at.x));
    }

    fn click(&self, explorer: &mut Explorer, pointer: Pointer) {
        scrub(explorer, None, share_at(explorer, pointer.at.x));
    }
}

fn draw(figure: &mut Figure, explorer: &Explorer, walk: &Walk) {
    let (document, palette, scale) = (&explorer.document, figure.palette, figure.scale);
    let (area, widest) = (area(explorer, figure.size), walk.bottleneck());
    let ghost = explorer.pinned().map_or(&[][..], |pinned| &pinned.gaps);
    let highest = ghost.iter().copied().fold(walk.stops[widest].gap(), f64::max);
    let top = Some(1.08 * document.epsilon.min(4.0 * walk.stops[widest].gap()).max(highest))
        .filter(|&top| top > 0.0)
        .unwrap_or(1.0);
    let at = |share: f64, gap: f64| {
        Point::new(area.x0 + share * area.width(), area.y1 - (gap / top).min(1.0) * area.height())
    };
    if let Some([from, to]) = explorer.selected_shares() {
        figure.fill(Rect::from_points(at(from, 0.0), at(to, top)).to_path(0.1), palette.glow.faded(0.45));
    }

    if !ghost.is_empty() {
        let line = ghost.iter().enumerate().map(|(column, &gap)| at(column as f64 / (ghost.len() - 1) as f64, gap));
        figure.fill(polygon(line.chain([at(1.0, 0.0), at(0.0, 0.0)])), palette.soft.faded(0.22));
        figure.shows([Symbol::Pinned]);
    }
    let columns = area.width() as usize;
    let gaps = walk.widest_gaps(columns);
    let line = || gaps.iter().enumerate().map(|(column, &gap)| at(column as f64 / columns as f64, gap));
    figure.fill(polygon(line().chain([at(1.0, 0.0), at(0.0, 0.0)])), palette.route.faded(0.1));
    figure.line(line(), Pen::new(palette.route, 1.2));
    figure.line([at(0.0, 0.0), at(1.0, 0.0)], Pen::new(palette.cell_line, 1.0));

    let level = at(0.0, document.epsilon);
    figure.line([level, at(1.0, document.epsilon)], Pen::new(palette.ink, 1.0).dashed());
    let name = if document.epsilon > top { "ε ↑" } else { "ε" };
    figure.text(Text::new(name, palette.ink, 14.0).anchored(Alignment::End), level - Vec2::new(6.0, 0.0));
    for gap in multiples(round_step(top * 24.0 * scale / area.height()), 0.0, top) {
        let digits = if (1e5..1e15).contains(&gap) { format!("{gap:e}") } else { spelled(gap) };
        figure.write_if_clear(
            &Text::new(digits, palette.soft, 11.0).anchored(Alignment::End),
            at(0.0, gap) - Vec2::new(5.0, 0.0),
        );
    }
    let title = if document.origin.is_some() { "gap, m" } else { "gap" };
    figure.text(Text::new(title, palette.soft, 11.0).anchored(Alignment::Start), Point::new(1.0, 6.0 * scale));
    along(figure, document, walk, area);

    for side in Side::BOTH {
        let middle = |run| {
            let stops = walk.around(side, run);
            Point::new(at(walk.share_at(*stops.start()).midpoint(walk.share_at(*stops.end())), 0.0).x, 16.0 * scale)
        };
        let signs: Vec<Point> = walk.runs(side).take(200).map(middle).collect();
        let colour = palette.tracks[document.track_index(side)];
        let legs = signs.iter().map(|&sign| [sign, Point::new(sign.x, area.y1)]);
        figure.stroke(segments(legs, figure.bounds()), Pen::new(colour.faded(0.3), 1.0));
        figure.dropped_signs(&signs, 5.0 * scale, colour);
    }
    let peak = at(walk.share_at(widest), walk.stops[widest].gap());
    if walk.complete {
        figure.bottleneck_sign(peak, "");
    } else {
        figure.stuck_sign(peak);
    }
    if let Some(now) = explorer.moment(walk) {
        figure.walkers_sign(at(explorer.walk_share(), now.gap()), 4.0);
    }
}

/// Where X's walker is, by the clock if its fixes have one.
fn along(figure: &mut Figure, document: &Document, walk: &Walk, area: Rect) {
    let marks = (area.width() / (90.0 * figure.scale)).max(1.0) as usize;
    let at_mark = |mark: usize| mark as f64 / marks as f64;
    let mut places: Vec<_> =
        (0..=marks).map(at_mark).map(|share| (share, walk.at(share, false).spot[0].round() as usize)).collect();
    places.dedup_by_key(|(_, index)| *index);
    for (share, index) in places {
        let name = document.clock(0, index).unwrap_or_else(|| document.vertex_name(Side::X, index));
        let name = if share == 0.0 { format!("X: {name}") } else { name };
        let directions = [0.0, 0.6, -0.6].map(|lean| Vec2::new(lean, 1.0));
        figure.label(
            Text::new(name, figure.palette.tracks[0], 11.0),
            Point::new(area.x0 + share * area.width(), area.y1),
            3.0,
            directions,
        );
    }
}
