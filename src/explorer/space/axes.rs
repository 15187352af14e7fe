//! The names along the floor, and the axis of heights.

use crate::explorer::Explorer;
use crate::explorer::drawing::figure::{Figure, around};
use crate::explorer::drawing::paths::{cut, segments};
use crate::explorer::drawing::shape::{Pen, Text};
use crate::explorer::model::camera::{Projector, Spot};
use crate::explorer::model::lesson::Topic;
use crate::explorer::model::ticks::round_step;
use crate::solver::Side;
use kurbo::{Point, Vec2};

pub fn draw(figure: &mut Figure, explorer: &Explorer, projector: &Projector) {
    if has_height_axis(projector) {
        heights(figure, explorer, projector);
    }
    Side::BOTH.into_iter().for_each(|side| names(figure, explorer, projector, side));
}

fn has_height_axis(projector: &Projector) -> bool {
    let [n, m, top] = projector.extent;
    let [foot, head] = [0.0, top].map(|height| projector.project([n, m, height]));
    foot.distance(head) > 14.0 && projector.size.to_rect().contains(foot.midpoint(head))
}

/// It stands on the far corner, where every route ends.
fn heights(figure: &mut Figure, explorer: &Explorer, projector: &Projector) {
    let ([n, m, top], ink) = (projector.extent, figure.palette.ink);
    let at = |height: f64| projector.project([n, m, height]);
    let outwards = Vec2::new(if at(0.0).x >= projector.project([n / 2.0, m / 2.0, 0.0]).x { 1.0 } else { -1.0 }, 0.0);
    let stride = round_step((17.0 * figure.scale * top / at(0.0).distance(at(top))).max(1.0)) as usize;
    let ticks = (0..=top as usize).step_by(stride).map(|height| at(height as f64));
    let lines = ticks.clone().map(|tick| [tick, tick + outwards * 9.0]).chain([[at(0.0), at(top)]]);
    figure.stroke(segments(lines, figure.bounds()), Pen::new(figure.palette.soft, 1.0));
    for (index, tick) in ticks.enumerate() {
        let height = index * stride;
        let is_k =
            height > 0 && height == explorer.document.k && !explorer.document.simplify && explorer.teaches(Topic::K);
        if !(is_k && figure.label(Text::new(format!("{height} = k"), ink, 14.0).bold(), tick, 11.0, [outwards])) {
            figure.label(Text::new(height.to_string(), ink, 14.0), tick, 12.0, [outwards]);
        }
    }
    let title = if explorer.shown().rules().counts_shortcuts { "shortcuts so far" } else { "drops so far" };
    let directions = [0.0, 0.25, 0.5, 1.0].map(|lean| Vec2::new(-outwards.x * lean, -1.0));
    figure.label(Text::new(title, ink, 14.0), at(top), 16.0, directions);
}

/// Along the nearer border of the floor, or where that is out of view, along the border of the canvas.
fn names(figure: &mut Figure, explorer: &Explorer, projector: &Projector, side: Side) {
    let document = explorer.shown();
    let colour = figure.palette.tracks[document.track_index(side)];
    let [last, width] = side.first([projector.extent[0], projector.extent[1]]);
    let spot = |along: f64, across: f64| -> Spot {
        let [i, j] = side.first([along, across]);
        [i, j, 0.0]
    };
    let at = |along, across| projector.project(spot(along, across));
    let (step, mut inwards) = (at(1.0, 0.0) - at(0.0, 0.0), at(0.0, 1.0) - at(0.0, 0.0));
    if step.hypot() * last.max(1.0) < 24.0 {
        return;
    }
    let is_flipped = inwards.y > 0.02 * inwards.hypot();
    let [near, far] = if is_flipped { [width, 0.0] } else { [0.0, width] };
    inwards = if inwards.hypot() < 0.05 * step.hypot() {
        Vec2::new(0.0, -1.0)
    } else if is_flipped {
        -inwards
    } else {
        inwards
    };
    let outwards = -inwards.normalize();

    let [first, end] = projector.window([0.0; 2])[side as usize];
    let room = (if end > 99 { 44.0 } else { 26.0 }) * figure.scale;
    let stride = round_step((room / step.hypot()).max(1.0)) as usize;
    let inner = figure.bounds().inflate(-44.0 * figure.scale, -46.0 * figure.scale);
    for index in (first.next_multiple_of(stride)..=end).step_by(stride).take(80) {
        let (from, to): (Point, Point) = (at(index as f64, near), at(index as f64, far));
        let anchor = if figure.bounds().inset(-12.0).contains(from) {
            Some(from)
        } else {
            cut(from, to, inner).map(|[anchor, _]| anchor)
        };
        if let Some(anchor) = anchor
            && figure.label(Text::new(document.vertex_name(side, index), colour, 15.0), anchor, 7.0, [outwards])
        {
            figure.line([anchor, anchor + outwards * 5.0], Pen::new(colour, 1.5));
        }
    }
    let title = Text::new(format!("along {}", document.curve_name(side)), colour, 14.0).bold();
    let across = step.turn_90() * step.turn_90().dot(outwards).signum();
    let titles =
        [(title.clone(), 30.0), (title, 40.0), (Text::new(document.curve_name(side), colour, 16.0).bold(), 28.0)];
    titles.into_iter().any(|(title, gap)| figure.label(title, at(last / 2.0, near), gap, around(across).take(3)));
}
