//! The two flat diagrams, side by side: before and after.

use super::job::{HEAT_LEVELS, Sheet, Sheets};
use crate::diagram::Place;
use crate::explorer::Explorer;
use crate::explorer::drawing::figure::{Figure, Symbol};
use crate::explorer::drawing::palette::{Colour, Palette};
use crate::explorer::drawing::paths::{discs, square};
use crate::explorer::drawing::plan::Plan;
use crate::explorer::drawing::shape::{Alignment, Pen, Text};
use crate::explorer::highlight::Highlight;
use crate::explorer::input::{Picture, PictureKey, Pointer, Surface};
use crate::explorer::model::document::{Document, point};
use crate::explorer::model::free_space::CORNERS;
use crate::explorer::model::stretch::Stretch;
use crate::explorer::model::view::Panel;
use crate::solver::Side;
use kurbo::{Point, Rect, Shape, Size, Vec2};

pub struct FlatPicture;

impl Picture for FlatPicture {
    fn id(&self) -> &'static str {
        "flat"
    }

    fn figure(&self, explorer: &Explorer, blank: Figure) -> Figure {
        figure(explorer, blank)
    }

    fn key(&self, explorer: &mut Explorer, key: PictureKey) -> bool {
        explorer.browse_places(key)
    }

    fn pick(&self, explorer: &Explorer, pointer: Pointer) -> Option<Highlight> {
        pick(explorer, explorer.size(Surface::Panel(Panel::Flat)), pointer.at)
    }
}

/// One diagram with its place on the canvas.
struct Placed<'a> {
    sheet: &'a Sheet,
    plan: Plan<'a>,
}

impl Placed<'_> {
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
    Some((
        document,
        flat,
        [0, 1].map(|index| {
            let sheet = &flat.sheets[index];
            Placed {
                sheet,
                plan: Plan {
                    area: area(index),
                    counts: sheet.vertices.each_ref().map(Vec::len),
                    stretch: Stretch::EVEN,
                },
            }
        }),
    ))
}

/// The cell at a pixel.
fn pick(explorer: &Explorer, size: Size, at: Point) -> Option<Highlight> {
    let (document, _, sheets) = layout(explorer, size)?;
    let placed = sheets.iter().find(|placed| placed.plan.area.contains(at))?;
    let [(i, a, on_x, s), (j, b, on_y, t)] = [0, 1].map(|side| {
        let (vertices, position) = (&placed.sheet.vertices[side], placed.plan.position(at)[side]);
        let index = (position as usize).min(vertices.len().saturating_sub(2));
        let spent = vertices[0]
            + vertices[..=index].windows(2).map(|pair| document.rules().lift(pair[0], pair[1])).sum::<usize>();
        (vertices[index], vertices[(index + 1).min(vertices.len() - 1)], spent, position - index as f64)
    });
    Some(Highlight::Place { place: Place { i, j, a, b, h: on_x + on_y }, at: [s, t] })
}

/// From beyond the last contour to within the first: ever lighter, with a jump at ε.
fn heat_colours(palette: &Palette) -> [Colour; HEAT_LEVELS.len() + 1] {
    let far = Colour { rgb: [0x33, 0x38, 0x44], alpha: 1.0 };
    let near = Colour { rgb: [0xb8, 0xbd, 0xc6], alpha: 1.0 };
    [far, far.mixed(near, 0.33), far.mixed(near, 0.66), near, palette.free.mixed(near, 0.16), palette.free]
}

fn figure(explorer: &Explorer, mut figure: Figure) -> Figure {
    let Some((document, flat, sheets)) = layout(explorer, figure.size) else {
        return figure.excuse(explorer.excuse_for(Panel::Flat));
    };
    let (palette, scale) = (figure.palette, figure.scale);
    let colours: &[Colour] = if flat.heat { &heat_colours(palette) } else { &[palette.blocked, palette.free] };
    for (placed, title) in sheets.iter().zip(["As given", "As kept"]) {
        let (Placed { sheet, plan }, area) = (placed, placed.plan.area);
        figure.fill(area.to_path(0.1), colours[0]);
        sheet.regions.iter().zip(&colours[1..]).for_each(|(region, &colour)| figure.fill(plan.path(region), colour));
        figure.fill(plan.path(&sheet.reachable), palette.reachable.faded(0.3));
        for (floor, pair) in sheet.floors.iter().zip(colours.windows(2)) {
            plan.paint_floor(&mut figure, floor, pair[1], pair[0]);
        }
        plan.paint(&mut figure, &sheet.area, palette.reachable.faded(0.3), palette.reachable);
        let outcome = format!("{title}: {}", if sheet.within { "a route" } else { "no route" });
        figure.text(Text::new(outcome, palette.ink, 13.0).bold(), Point::new(area.center().x, area.y0 - 13.0 * scale));
        plan.frame(&mut figure, document, |side, index| sheet.vertices[side as usize][index]);
        let dot_radius = (0.25 * area.width() / plan.cells()[0]).clamp(0.8, 4.0);
        figure.fill(discs(sheet.reachable_points.iter().map(|&at| plan.at(at)), dot_radius * scale), palette.reachable);
        figure.line(
            sheet.route.iter().map(|&at| plan.at(at)),
            Pen::new(palette.route, if document.is_long() { 1.2 } else { 2.5 }),
        );
        if !sheet.within {
            figure.stuck_sign(plan.at(sheet.route.last().copied().unwrap_or_default()));
        }
        if let Some(Highlight::Place { place, at }) = explorer.highlighted()
            && let Some(ends) = placed.find(place)
        {
            let within = |fractions: [f64; 2]| {
                plan.at(point([0, 1].map(|side| ends[side][0] + fractions[side] * (ends[side][1] - ends[side][0]))))
            };
            figure.ring(&CORNERS.map(within));
            figure.pointer_sign(within(at));
        }
    }
    let walk = explorer.solved_walk().filter(|walk| walk.terrain.kept == sheets[1].sheet.vertices);
    if let Some(now) = walk.and_then(|walk| explorer.moment(walk)) {
        let at = sheets[1].plan.at(point(now.position));
        figure.walkers_sign(at, 4.5);
    }
    if flat.heat {
        heat_legend(&mut figure, colours);
    } else {
        figure.shows([Symbol::Free, Symbol::Blocked, Symbol::ReachableArea]);
    }
    figure.shows([Symbol::Route]);
    figure
}

fn heat_legend(figure: &mut Figure, colours: &[Colour]) {
    let step = (figure.size.width / 6.4).min(78.0 * figure.scale);
    let left = Point::new(figure.size.width / 2.0 - 3.0 * step + 8.0, figure.size.height - 11.0 * figure.scale);
    let bounds = HEAT_LEVELS.iter().rev().map(|&level| if level == 1.0 { "≤ ε".into() } else { format!("≤ {level}ε") });
    for (index, (&colour, caption)) in colours.iter().rev().zip(bounds.chain(["more".into()])).enumerate() {
        let at = left + Vec2::new(index as f64 * step, 0.0);
        figure.outlined(square(at, 5.5 * figure.scale), colour, Pen::new(figure.palette.cell_line, 1.0));
        figure.text(
            Text::new(caption, figure.palette.soft, 12.0).anchored(Alignment::Start),
            at + Vec2::new(9.0 * figure.scale, 0.0),
        );
    }
}
