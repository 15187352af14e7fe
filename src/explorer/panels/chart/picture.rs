//! The distance against k: a staircase, with yes on and above it.

use crate::error::spelled;
use crate::explorer::Explorer;
use crate::explorer::drawing::figure::{Figure, Symbol, around};
use crate::explorer::drawing::paths::{discs, polygon, segments};
use crate::explorer::drawing::shape::{Alignment, Pen, Text};
use crate::explorer::input::{Drag, Grip, Picture, PictureKey, Pointer, Surface};
use crate::explorer::model::history::Group;
use crate::explorer::model::ticks::{multiples, round_step, snapped};
use crate::explorer::model::view::Panel;
use kurbo::{Point, Rect, Size, Vec2};

pub struct ChartPicture;

impl Picture for ChartPicture {
    fn id(&self) -> &'static str {
        "chart"
    }

    fn figure(&self, explorer: &Explorer, blank: Figure) -> Figure {
        figure(explorer, blank)
    }

    fn key(&self, explorer: &mut Explorer, key: PictureKey) -> bool {
        let PictureKey::Arrow { direction, .. } = key else { return false };
        explorer.step_question(direction.x as isize, -direction.y);
        true
    }

    fn press(&self, explorer: &mut Explorer, pointer: Pointer) -> Grip {
        ask(explorer, pointer.at);
        Grip::Loose
    }

    fn drag(&self, explorer: &mut Explorer, drag: Drag) {
        ask(explorer, drag.at);
    }

    fn click(&self, _: &mut Explorer, _: Pointer) {}
}

fn ask(explorer: &mut Explorer, at: Point) {
    let Some(chart) = Chart::of(explorer, explorer.size(Surface::Panel(Panel::Chart))) else { return };
    let (k, epsilon) = chart.question_at(at);
    explorer.edit(Some(Group::Chart), |document| document.k = k);
    explorer.set_epsilon(epsilon, Some(Group::Chart));
}

struct Chart<'a> {
    /// As far as they have arrived. One is infinite where k does not pay for the marks.
    distances: &'a [f64],
    columns: usize,
    area: Rect,
    top: f64,
}

impl<'a> Chart<'a> {
    fn of(explorer: &'a Explorer, size: Size) -> Option<Self> {
        let distances = explorer.profile()?;
        let scale = explorer.type_scale();
        let area = Rect::new(58.0 * scale, 14.0, size.width - 16.0, (size.height - 40.0 * scale).max(30.0));
        let greatest = distances
            .iter()
            .chain(explorer.pinned_profile().unwrap_or_default())
            .copied()
            .filter(|distance| distance.is_finite())
            .reduce(f64::max)
            .filter(|&greatest| greatest > 0.0);
        let columns = distances.len().max(explorer.chart_range() + 1);
        Some(Self {
            distances,
            columns,
            area,
            top: greatest.map_or(explorer.epsilon_range(), |greatest| 1.2 * greatest),
        })
    }

    /// Each k has a column, and stands in the middle of it.
    fn at(&self, k: f64, epsilon: f64) -> Point {
        let x = self.area.x0 + (k + 0.5) / self.columns as f64 * self.area.width();
        Point::new(x, self.area.y1 - (epsilon / self.top).min(1.0) * self.area.height())
    }

    /// The k and ε at a pixel. Next to a stair, ε is exactly the distance.
    fn question_at(&self, at: Point) -> (usize, f64) {
        let k = (((at.x - self.area.x0) / self.area.width() * self.columns as f64) as usize).min(self.columns - 1);
        if let Some(&distance) = self
            .distances
            .get(k)
            .filter(|&&distance| distance.is_finite() && (self.at(0.0, distance).y - at.y).abs() < 4.0)
        {
            return (k, distance);
        }
        (
            k,
            snapped(
                ((self.area.y1 - at.y) / self.area.height()).clamp(0.0, 1.0) * self.top,
                round_step(self.top / 1000.0),
            ),
        )
    }
}

fn figure(explorer: &Explorer, mut figure: Figure) -> Figure {
    let (size, document) = (figure.size, &explorer.document);
    let Some(chart) = Chart::of(explorer, size) else {
        return figure.excuse(if document.simplify {
            "Simplification has no k."
        } else {
            explorer.excuse_for(Panel::Chart)
        });
    };
    let (palette, scale, area, last) = (figure.palette, figure.scale, chart.area, chart.columns - 1);
    let known = chart.at(chart.distances.len() as f64 - 0.5, 0.0).x;
    let stairs = || {
        chart
            .distances
            .iter()
            .enumerate()
            .flat_map(|(k, &distance)| [-0.5, 0.5].map(|half| chart.at(k as f64 + half, distance)))
    };
    figure.fill(
        polygon(stairs().chain([Point::new(known, area.y1), Point::new(area.x0, area.y1)])),
        palette.blocked.faded(0.6),
    );
    figure.fill(polygon(stairs().chain([Point::new(known, area.y0), area.origin()])), palette.free.faded(0.25));

    for value in multiples(round_step(chart.top * 30.0 * scale / area.height()), 0.0, chart.top) {
        let left = chart.at(-0.5, value);
        figure.stroke(
            segments([[left, Point::new(area.x1, left.y)]], area),
            Pen::new(palette.cell_line.faded(0.35), 1.0),
        );
        figure.text(Text::new(spelled(value), palette.soft, 12.0).anchored(Alignment::End), left - Vec2::new(6.0, 0.0));
    }
    for k in multiples(round_step((last as f64 * 26.0 * scale / area.width()).max(1.0)), 0.0, last as f64) {
        figure.text(Text::new(spelled(k), palette.soft, 12.0), chart.at(k, 0.0) + Vec2::new(0.0, 11.0 * scale));
    }
    let counted = if document.rules().counts_shortcuts { "k, shortcuts allowed" } else { "k, outliers allowed" };
    figure.text(Text::new(counted, palette.ink, 13.0), Point::new(area.center().x, area.y1 + 29.0 * scale));
    figure.text(
        Text::new(if document.origin.is_some() { "ε (m)" } else { "ε" }, palette.ink, 13.0).anchored(Alignment::Start),
        Point::new(4.0, 10.0 * scale),
    );
    if let Some(pinned) = explorer.pinned_profile() {
        let steps = pinned.iter().enumerate().take(chart.columns);
        let line = steps.flat_map(|(k, &distance)| [-0.5, 0.5].map(|half| chart.at(k as f64 + half, distance)));
        figure.line(line, Pen::new(palette.soft.faded(0.35), 6.0));
        figure.shows([Symbol::Pinned]);
    }
    figure.line(stairs(), Pen::new(palette.ink, 2.2));
    stairs()
        .zip(stairs().skip(1))
        .for_each(|(from, to)| figure.keep_clear(Rect::from_points(from, to).inflate(1.0, 1.0)));

    let now = chart.at(document.k.min(last) as f64, document.epsilon);
    figure.line([Point::new(area.x0, now.y), now, Point::new(now.x, area.y1)], Pen::new(palette.ink, 1.2).dotted());
    figure.outlined(discs([now], 6.0 * scale), palette.glow, Pen::new(palette.ink, 2.0));
    figure.reserve(now, 7.0);
    figure.label(
        Text::new(format!("k = {}, ε = {}", document.k, explorer.lengths().leash()), palette.ink, 12.0).bold(),
        now,
        9.0,
        around(Vec2::new(1.0, -1.0)),
    );
    for (k, &distance) in
        chart.distances.iter().enumerate().filter(|&(k, distance)| k == 0 || *distance < 0.95 * chart.distances[k - 1])
    {
        figure.label(
            Text::new(explorer.lengths().needed(distance), palette.ink, 12.0),
            chart.at(k as f64, distance),
            3.0,
            [Vec2::new(0.0, -1.0), Vec2::new(0.0, 1.0)],
        );
    }
    figure.label(
        Text::new("yes: ε is enough", palette.ink, 13.0).bold(),
        Point::new(area.x1, area.y0),
        8.0,
        [Vec2::new(-1.0, 1.0)],
    );
    if chart.distances[0] > 0.0 {
        figure.label(
            Text::new("no", palette.ink, 13.0).bold(),
            Point::new(area.x0, area.y1),
            6.0,
            [Vec2::new(1.0, -1.0)],
        );
    }
    figure
}
