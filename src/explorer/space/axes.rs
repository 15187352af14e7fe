//! The names along the floor, and the axis of heights.

use super::parts::Parts;
use crate::explorer::Explorer;
use crate::explorer::drawing::figure::{Figure, around};
use crate::explorer::drawing::paths::segments;
use crate::explorer::drawing::ruler::Ruler;
use crate::explorer::drawing::shape::{Pen, Text};
use crate::explorer::model::lesson::Topic;
use crate::explorer::model::projector::Projector;
use crate::explorer::model::ticks::round_step;
use crate::solver::Side;
use kurbo::{Point, Vec2};

pub fn draw(figure: &mut Figure, explorer: &Explorer, parts: &Parts) {
    Side::BOTH.into_iter().for_each(|side| names(figure, explorer, &parts.projector, side));
    heights(figure, explorer, parts);
}

/// It stands on the far corner, where every route ends. Close up, it stands under the last of the route that is in view.
fn heights(figure: &mut Figure, explorer: &Explorer, Parts { projector, route, .. }: &Parts) {
    let ([n, m, top], ground, ink) = (projector.extent, projector.ground, figure.palette.ink);
    let corner = figure.bounds().contains(projector.project([n, m, ground.midpoint(top)])).then_some([n, m, top]);
    let inner = figure.bounds().inflate(-130.0 * figure.scale, -44.0 * figure.scale);
    let on_route = || {
        route
            .iter()
            .rfind(|&&spot| inner.contains(projector.project(spot)))
            .map(|&[i, j, height]| [i, j, height.ceil()])
    };
    let Some([i, j, top]) = corner.or_else(on_route) else { return };
    let at = |height: f64| projector.project([i, j, height]);
    let length = at(ground).distance(at(top));
    if length <= 14.0 || top <= ground {
        return;
    }
    let is_left = corner.is_some() && at(0.0).x < projector.project([n / 2.0, m / 2.0, 0.0]).x - 1.0;
    let outwards = Vec2::new(if is_left { -1.0 } else { 1.0 }, 0.0);
    let stride = round_step((17.0 * figure.scale * (top - ground) / length).max(1.0)) as usize;
    let (lowest, highest) = (ground as usize, top as usize);
    // The highest has its number whatever the stride.
    let levels = [highest].into_iter().chain((lowest.next_multiple_of(stride)..highest).step_by(stride));
    let lines = levels.clone().map(|level| at(level as f64)).map(|tick| [tick, tick + outwards * 7.0]);
    figure.stroke(segments(lines.chain([[at(ground), at(top)]]), figure.bounds()), Pen::new(figure.palette.soft, 1.0));
    for level in levels {
        let is_k =
            level > 0 && level == explorer.document.k && !explorer.document.simplify && explorer.teaches(Topic::K);
        let directions = [0.0, -0.8, 0.8].map(|lean| outwards + Vec2::new(0.0, lean));
        if !(is_k
            && figure.label(Text::new(format!("{level} = k"), ink, 14.0).bold(), at(level as f64), 11.0, [outwards]))
        {
            figure.label(
                Text::new(level.to_string(), ink, 14.0),
                at(level as f64),
                12.0,
                directions.into_iter().take(if corner.is_none() { 3 } else { 1 }),
            );
        }
    }
    let title = if explorer.shown().rules().counts_shortcuts { "shortcuts so far" } else { "drops so far" };
    let directions = [0.0, 0.25, 0.5, 1.0].map(|lean| Vec2::new(-outwards.x * lean, -1.0));
    [16.0, 28.0].into_iter().any(|gap| figure.label(Text::new(title, ink, 14.0), at(top), gap, directions));
}

/// Along the nearer border of the floor. Where that is out of view, the axis that lies flatter on screen has the bottom
/// of the canvas and the other one a side, so that their names never mingle.
fn names(figure: &mut Figure, explorer: &Explorer, projector: &Projector, side: Side) {
    let document = explorer.shown();
    let colour = figure.palette.tracks[document.track_index(side)];
    let [last, width] = side.first([projector.extent[0], projector.extent[1]]);
    let at = |along: f64, across: f64| {
        let [i, j] = side.first([along, across]);
        projector.project([i, j, projector.ground])
    };
    let [along, across] = side.first([0, 1]).map(|axis| Vec2::new(projector.right[axis], -projector.up[axis]));
    let step = along * projector.steps[side as usize];
    if step.hypot() * last.max(1.0) < 24.0 {
        return;
    }
    let is_flipped = across.y > 0.02 * across.hypot();
    let [near, far] = if is_flipped { [width, 0.0] } else { [0.0, width] };
    let outwards = match across.hypot() < 0.05 {
        true => Vec2::new(0.0, 1.0),
        false => across.normalize() * if is_flipped { 1.0 } else { -1.0 },
    };

    let (bounds, scale, is_flatter) = (figure.bounds(), figure.scale, along.x.abs() >= across.x.abs());
    let inner = bounds.inflate(-62.0 * scale, -48.0 * scale);
    let anchor = |position: f64| {
        let (from, to) = (at(position, near), at(position, far));
        if bounds.inset(-12.0).contains(from) {
            return Some(from);
        }
        let share = match is_flatter {
            true => (inner.y1 - from.y) / (to.y - from.y),
            false => (if outwards.x > 0.0 { inner.x1 } else { inner.x0 } - from.x) / (to.x - from.x),
        };
        let has_room = |at: &Point| {
            if is_flatter { (inner.x0..inner.x1).contains(&at.x) } else { (20.0..inner.y1 - 8.0).contains(&at.y) }
        };
        Some(from.lerp(to, share)).filter(|at| (0.0..=1.0).contains(&share) && has_room(at))
    };
    let ruler = Ruler {
        axis: &projector.stretch.0[side as usize],
        window: projector.window([projector.ground; 2])[side as usize],
        step,
        outwards,
        colour,
        size: if document.is_long() { 13.0 } else { 15.0 },
        leans: true,
    };
    ruler.draw(figure, anchor, |index| document.vertex_name(side, index));

    let middle = at(projector.stretch.0[side as usize].position(last / 2.0), near);
    let title = Text::new(format!("along {}", document.curve_name(side)), colour, 14.0).bold();
    let aside = step.turn_90() * step.turn_90().dot(outwards).signum();
    let short = Text::new(document.curve_name(side), colour, 16.0).bold();
    let titles = [(title.clone(), 28.0), (title.clone(), 40.0), (title, 56.0), (short, 28.0)];
    titles.into_iter().any(|(title, gap)| figure.label(title, middle, gap, around(aside).take(3)));
}
