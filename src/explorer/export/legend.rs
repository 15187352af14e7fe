//! The legend under an exported figure. It has the symbols that the figure has, and no others.

use crate::explorer::drawing::figure::{Figure, Symbol};
use crate::explorer::drawing::paths::{segments, square};
use crate::explorer::drawing::shape::{Alignment, Pen, Text};
use kurbo::{Point, Size, Vec2};

const SAMPLE_WIDTH: f64 = 28.0;
const LINE_HEIGHT: f64 = 21.0;
const GAP: f64 = 6.0;

fn words(symbol: Symbol) -> &'static str {
    match symbol {
        Symbol::Free => "within ε",
        Symbol::Ramp => "ramp past a dropped vertex",
        Symbol::Blocked => "too far",
        Symbol::Break => "break",
        Symbol::Reachable => "reachable from the start",
        Symbol::ReachableArea => "reachable area",
        Symbol::Route => "route",
        Symbol::Climb => "on a ramp",
        Symbol::Shadow => "its shadow",
        Symbol::Start => "start",
        Symbol::End => "end",
        Symbol::Stuck => "stuck",
        Symbol::Dropped => "dropped",
        Symbol::Shortcut => "shortcut",
        Symbol::Pinned => "pinned",
        Symbol::Others => "other curves",
        Symbol::LeftOut => "left out",
        Symbol::FloorShadow => "shadow",
        Symbol::Band => "values within ε",
        Symbol::Rung => "leash at other moments",
        Symbol::Leash => "walkers, leash",
        Symbol::Walkers => "walkers",
        Symbol::Bottleneck => "bottleneck",
    }
}

fn sample(legend: &mut Figure, symbol: Symbol, at: Point) {
    let (palette, scale) = (legend.palette, legend.scale);
    let (swatch, rim) = (square(at, 6.0 * scale), Pen::new(palette.cell_line, 1.0));
    let ends = |x: f64, y: f64| [-1.0, 1.0].map(|sign| at + Vec2::new(x, y) * sign * scale);
    let dash = segments([ends(9.0, 0.0)], legend.bounds());
    match symbol {
        Symbol::Free => legend.outlined(swatch, palette.free, rim),
        Symbol::Ramp => legend.outlined(swatch, palette.ramp, rim),
        Symbol::Blocked => legend.outlined(swatch, palette.blocked, rim),
        Symbol::ReachableArea => legend.outlined(swatch, palette.reached(), Pen::new(palette.reachable, 1.0)),
        Symbol::Reachable => legend.line(ends(6.0, 0.0), Pen::new(palette.reachable, 4.0)),
        Symbol::Route => legend.stroke(dash, Pen::new(palette.route, 3.0)),
        Symbol::Climb => legend.stroke(dash, Pen::new(palette.route, 1.8).dashed()),
        Symbol::Shadow => legend.stroke(dash, Pen::new(palette.shadow(), 2.0)),
        Symbol::Break => legend.break_sign(at),
        Symbol::Start => legend.start_sign(at),
        Symbol::End => legend.end_sign(at),
        Symbol::Stuck => legend.stuck_sign(at),
        Symbol::Dropped => legend.dropped_signs(&[at], 6.0 * scale, palette.ink),
        Symbol::Shortcut => {
            legend.stroke(dash.clone(), Pen::new(palette.ramp.faded(0.8), 7.0));
            legend.stroke(dash, Pen::new(palette.ink, 2.0).dashed());
        }
        Symbol::Pinned => legend.stroke(dash, Pen::new(palette.soft.faded(0.3), 6.0)),
        Symbol::Others => legend.stroke(dash, Pen::new(palette.soft.faded(0.4), 1.0)),
        Symbol::LeftOut => legend.stroke(dash, Pen::new(palette.soft.faded(0.7), 1.6).dotted()),
        Symbol::FloorShadow => legend.stroke(dash, Pen::new(palette.tracks[0].faded(0.28), 2.0)),
        Symbol::Band => legend.outlined(swatch, palette.ink.faded(0.05), rim),
        Symbol::Rung => legend.line(ends(0.0, 6.0), Pen::new(palette.soft.faded(0.5), 1.0)),
        Symbol::Leash => {
            let [p, q] = ends(8.0, 0.0);
            legend.leash_sign([(p, palette.tracks[0]), (q, palette.tracks[1])], [p, q], Pen::new(palette.ink, 2.0));
        }
        Symbol::Walkers => legend.walkers_sign(at, 5.0),
        Symbol::Bottleneck => legend.bottleneck_sign(at, ""),
    }
}

/// Makes the figure taller by the legend's lines, and as wide as its longest entry.
pub fn append_legend(figure: &mut Figure, leash: &str) {
    let (scale, ink) = (figure.scale, figure.palette.ink);
    let text =
        |symbol| Text::new(words(symbol).replace('ε', &format!("ε = {leash}")), ink, 13.0).anchored(Alignment::Start);
    let widths: Vec<f64> = figure
        .symbols
        .iter()
        .map(|&symbol| figure.text_size(&text(symbol)).width + (SAMPLE_WIDTH + GAP) * scale)
        .collect();
    // Lines of about equal length, so that no entry is left alone on the last.
    let total: f64 = widths.iter().sum();
    let even = total / (total / figure.size.width).ceil();
    let mut lines: Vec<(f64, Vec<(Symbol, f64)>)> = Vec::new();
    for (&symbol, width) in figure.symbols.iter().zip(widths) {
        match lines.last_mut().filter(|(taken, _)| *taken < even && taken + width <= figure.size.width) {
            Some((taken, entries)) => {
                entries.push((symbol, *taken));
                *taken += width;
            }
            None => lines.push((width, vec![(symbol, 0.0)])),
        }
    }
    for (width, entries) in lines {
        let middle = figure.size.height + 0.55 * LINE_HEIGHT * scale;
        figure.size = Size::new(figure.size.width.max(width), figure.size.height + LINE_HEIGHT * scale);
        for (symbol, start) in entries {
            let left = Point::new((figure.size.width - width + GAP * scale) / 2.0 + start, middle);
            sample(figure, symbol, left + Vec2::new(0.5 * SAMPLE_WIDTH * scale, 0.0));
            figure.text(text(symbol), left + Vec2::new((SAMPLE_WIDTH + 1.0) * scale, 0.0));
        }
    }
}
