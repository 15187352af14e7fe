//! The two flat diagrams, side by side: before and after.

use super::job::{HEAT_LEVELS, Sheet, Sheets};
use crate::diagram::Place;
use crate::explorer::Explorer;
use crate::explorer::drawing::figure::{Anchor, Figure, Pen, Text};
use crate::explorer::drawing::palette::{Colour, Palette};
use crate::explorer::drawing::paths::{crosses, discs, polygon, polygons, segments, square};
use crate::explorer::highlight::Highlight;
use crate::explorer::input::{Picture, PictureKey, Pointer, Surface};
use crate::explorer::model::document::{Document, point};
use crate::explorer::model::free_space::CORNERS;
use crate::explorer::model::ticks::round_step;
use crate::explorer::model::view::Panel;
use crate::solver::Side;
use kurbo::{Point, Rect, Shape, Size, Vec2};

pub struct FlatPicture;

impl Picture for FlatPicture {
    fn id(&self) -> &'static str {
        "flat"
    }

    fn figure(&self, explorer: &Explorer, size: Size) -> Figure {
        figure(explorer, size)
    }

    fn key(&self, explorer: &mut Explorer, key: PictureKey) -> bool {
        if let PictureKey::Browse { forwards, widely } = key {
            explorer.select_next_place(forwards, widely);
        } else if key == PictureKey::Play {
            explorer.toggle_walk();
        } else {
            return false;
        }
        true
    }

    fn pick(&self, explorer: &Explorer, pointer: Pointer) -> Option<Highlight> {
        pick(explorer, explorer.size(Surface::Panel(Panel::Flat)), pointer.at)
    }
}

/// One diagram with its place on the canvas.
struct Placed<'a> {
    sheet: &'a Sheet,
    area: Rect,
}

impl Placed<'_> {
    fn cells(&self) -> [f64; 2] {
        self.sheet.vertices.each_ref().map(|vertices| (vertices.len() - 1).max(1) as f64)
    }

    fn at(&self, position: Point) -> Point {
        let [n, m] = self.cells();
        Point::new(
            self.area.x0 + position.x / n * self.area.width(),
            self.area.y1 - position.y / m * self.area.height(),
        )
    }

    /// Where a place starts and ends on both axes, if its edges are this diagram's.
    fn find(&self, place: Place) -> Option<[[f64; 2]; 2]> {
        let [x, y] = Side::BOTH.map(|side| {
            let [from, to] =
                place.ends(side).map(|index| self.sheet.vertices[side as usize].binary_search(&index).ok());
            from.zip(to).filter(|(from, to)| to - from <= 1).map(|(from, to)| [from as f64, to as f64])
        });
        Some([x?, y?])
    }
}

fn layout(explorer: &Explorer, size: Size) -> Option<(&Document, &Sheets, [Placed<'_>; 2])> {
    let (document, flat) = (&explorer.document, explorer.flat_sheets()?);
    let scale = explorer.type_scale();
    let (column, legend) = (size.width / 2.0, if flat.heat { 22.0 } else { 0.0 });
    let height = (size.height - (50.0 + legend) * scale).max(20.0);
    let width = (column - 52.0 * scale).clamp(20.0, 1.8 * height);
    let area = |index: usize| {
        Rect::from_origin_size(
            ((index as f64 + 0.5) * column - width / 2.0 + 12.0 * scale, 26.0 * scale),
            (width, height.min(1.5 * width)),
        )
    };
    Some((document, flat, [0, 1].map(|index| Placed { sheet: &flat.sheets[index], area: area(index) })))
}

/// The cell at a pixel.
fn pick(explorer: &Explorer, size: Size, at: Point) -> Option<Highlight> {
    let (document, _, sheets) = layout(explorer, size)?;
    let placed = sheets.iter().find(|placed| placed.area.contains(at))?;
    let shares = [(at.x - placed.area.x0) / placed.area.width(), (placed.area.y1 - at.y) / placed.area.height()];
    let [(i, a, on_x, s), (j, b, on_y, t)] = [0, 1].map(|side| {
        let (vertices, position) = (&placed.sheet.vertices[side], shares[side] * placed.cells()[side]);
        let index = (position as usize).min(vertices.len().saturating_sub(2));
        let spent = vertices[0]
            + vertices[..=index].windows(2).map(|pair| document.rules().lift(pair[0], pair[1])).sum::<usize>();
        (vertices[index], vertices[(index + 1).min(vertices.len() - 1)], spent, position - index as f64)
    });
    Some(Highlight::Place { place: Place { i, j, a, b, h: on_x + on_y }, at: [s, t] })
}

/// From beyond the last contour to within the first: ever lighter, with a jump at ε.
fn heat_colours(palette: &Palette) -> [Colour; HEAT_LEVELS.len() + 1] {
    let far = Colour { rgb: [0x4a, 0x3b, 0x2a], alpha: 1.0 };
    let near = Palette::of(false).ramp[1];
    [far, far.mixed(near, 0.33), far.mixed(near, 0.66), near, palette.free.mixed(near, 0.16), palette.free]
}

fn figure(explorer: &Explorer, size: Size) -> Figure {
    let mut figure = explorer.blank_figure(size);
    let Some((document, flat, sheets)) = layout(explorer, size) else {
        return figure.excuse(explorer.excuse_for(Panel::Flat));
    };
    let (palette, scale) = (figure.palette, figure.scale);
    let colours: &[Colour] = if flat.heat { &heat_colours(palette) } else { &[palette.blocked, palette.free] };
    for (placed, title) in sheets.iter().zip(["As given", "As kept"]) {
        let Placed { sheet, area } = placed;
        let fill =
            |regions: &[Vec<Point>]| polygons(regions.iter().map(|region| region.iter().map(|&at| placed.at(at))));
        figure.fill(area.to_path(0.1), colours[0]);
        sheet.regions.iter().zip(&colours[1..]).for_each(|(region, &colour)| figure.fill(fill(region), colour));
        figure.fill(fill(&sheet.reachable), palette.reachable.faded(0.3));
        let outcome = format!(
            "{title}: {}{}",
            if sheet.within { "a route" } else { "no route" },
            if sheet.overview { " (overview)" } else { "" }
        );
        figure.text(Text::new(outcome, palette.ink, 13.0).bold(), Point::new(area.center().x, area.y0 - 13.0 * scale));
        axes(&mut figure, document, placed);
        let dot_radius = (0.25 * area.width() / placed.cells()[0]).clamp(0.8, 4.0);
        figure
            .fill(discs(sheet.reachable_points.iter().map(|&at| placed.at(at)), dot_radius * scale), palette.reachable);
        figure.line(sheet.route.iter().map(|&at| placed.at(at)), Pen::new(palette.route, 2.5));
        if !sheet.within {
            figure.stroke(
                crosses([placed.at(sheet.route.last().copied().unwrap_or_default())], 4.5 * scale),
                Pen::new(palette.ink, 2.2),
            );
        }
        if let Some(Highlight::Place { place, at }) = explorer.highlighted()
            && let Some(ends) = placed.find(place)
        {
            let within = |fractions: [f64; 2]| {
                placed.at(point([0, 1].map(|side| ends[side][0] + fractions[side] * (ends[side][1] - ends[side][0]))))
            };
            figure.outlined(polygon(CORNERS.map(within)), palette.glow.faded(0.3), Pen::new(palette.ink, 1.6));
            figure.fill(discs([within(at)], 3.5 * scale), palette.ink);
        }
    }
    let walk = explorer.solved_walk().filter(|walk| walk.kept == sheets[1].sheet.vertices);
    if let Some(now) = walk.and_then(|walk| explorer.moment(walk)) {
        let at = sheets[1].at(point(now.position));
        figure.outlined(discs([at], 4.5 * scale), palette.paper, Pen::new(palette.route, 2.5));
    }
    if flat.heat {
        heat_legend(&mut figure, colours);
    }
    figure
}

fn axes(figure: &mut Figure, document: &Document, placed: &Placed) {
    for (side, length, outwards) in
        [(Side::X, placed.area.width(), Vec2::new(0.0, 1.0)), (Side::Y, placed.area.height(), Vec2::new(-1.0, 0.0))]
    {
        let ([own, other], vertices) = (side.first(placed.cells()), &placed.sheet.vertices[side as usize]);
        let line = |index: usize| [0.0, other].map(|across| placed.at(point(side.first([index as f64, across]))));
        if length / own >= 6.0 {
            figure.stroke(
                segments((0..vertices.len()).map(line), placed.area),
                Pen::new(figure.palette.cell_line.faded(0.7), 0.8),
            );
        }
        let room = if side == Side::X && own > 9.0 { 40.0 } else { 17.0 } * figure.scale;
        for index in (0..vertices.len()).step_by(round_step((room * own / length).max(1.0)) as usize) {
            let text = Text::new(
                document.vertex_name(side, vertices[index]),
                figure.palette.tracks[document.track_index(side)],
                13.0,
            );
            figure.label(text, line(index)[0], 4.0, [outwards]);
        }
    }
    figure.stroke(placed.area.to_path(0.1), Pen::new(figure.palette.cell_line, 1.0));
}

fn heat_legend(figure: &mut Figure, colours: &[Colour]) {
    let step = (figure.size.width / 6.4).min(78.0 * figure.scale);
    let left = Point::new(figure.size.width / 2.0 - 3.0 * step + 8.0, figure.size.height - 11.0 * figure.scale);
    let bounds = HEAT_LEVELS.iter().rev().map(|&level| if level == 1.0 { "≤ ε".into() } else { format!("≤ {level}ε") });
    for (index, (&colour, caption)) in colours.iter().rev().zip(bounds.chain(["more".into()])).enumerate() {
        let at = left + Vec2::new(index as f64 * step, 0.0);
        figure.outlined(square(at, 5.5 * figure.scale), colour, Pen::new(figure.palette.cell_line, 1.0));
        figure.text(
            Text::new(caption, figure.palette.soft, 12.0).anchored(Anchor::Start),
            at + Vec2::new(9.0 * figure.scale, 0.0),
        );
    }
}
