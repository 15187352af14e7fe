//! Why a cell's free part is an ellipse: seen from one walker, the cell is a parallelogram and the leash a circle.

use super::exercise::FIRST_CELL;
use crate::explorer::Explorer;
use crate::explorer::drawing::figure::{Figure, around};
use crate::explorer::drawing::paths::{discs, polygon};
use crate::explorer::drawing::shape::{Pen, Text};
use crate::explorer::highlight::Highlight;
use crate::explorer::model::document::point;
use crate::explorer::model::frame::rect_around;
use crate::explorer::model::free_space::{CORNERS, Gaps, Gauge, Polygon};
use crate::solver::Side;
use kurbo::{Affine, Point, Size, Vec2};

fn gaps(explorer: &Explorer) -> (Gaps, f64) {
    let gauge = Gauge::new(explorer.document.curves(), explorer.document.epsilon);
    (gauge.cell(explorer.document.curves(), FIRST_CELL), gauge.radius)
}

/// From fractions of the two edges to pixels, as far as the reader has straightened the cell.
pub fn to_screen(explorer: &Explorer, size: Size) -> Affine {
    let (gaps, _) = gaps(explorer);
    let gap = |fractions| Vec2::new(gaps.at(fractions).x, gaps.at(fractions).y);
    let room = size - Size::new(96.0, 70.0) * explorer.type_scale();
    let outline = rect_around(CORNERS.map(|corner| gap(corner).to_point()));
    let zoom = (room.width / outline.width()).min(room.height / outline.height()).min(1e300);
    let side = room.min_side().min(0.72 * size.min_side());
    let [across, up] = [[1.0, 0.0], [0.0, 1.0]].map(|corner| {
        let slanted = (gap(corner) - gap([0.0; 2])) * zoom;
        let edge = slanted.lerp(point(corner).to_vec2() * side, explorer.lesson.straightness);
        Vec2::new(edge.x, -edge.y)
    });
    let origin = size.to_rect().center() - (across + up) / 2.0;
    Affine::new([across.x, across.y, up.x, up.y, origin.x, origin.y])
}

/// Whether the free region touches the cell's border.
pub fn is_cut(explorer: &Explorer) -> bool {
    let (gaps, radius) = gaps(explorer);
    gaps.free_region(radius, 64).iter().any(|at| [at.x, at.y].iter().any(|fraction| (fraction - 0.5).abs() > 0.499))
}

pub fn draw(figure: &mut Figure, explorer: &Explorer) {
    let ((gaps, radius), to_screen) = (gaps(explorer), to_screen(explorer, figure.size));
    let (palette, document, straightness) = (figure.palette, &explorer.document, explorer.lesson.straightness);
    let path = |corners: Polygon| polygon(corners.into_iter().map(|at| to_screen * at));
    let around_the_cell = CORNERS.map(|corner| point(corner.map(|fraction| 9.0 * fraction - 4.0)));
    let swept = if explorer.lesson.stage == 0 { explorer.lesson.swept } else { 1.0 };
    let so_far = CORNERS.map(|[along, across]| point([along, across * swept]));
    figure.fill(path(so_far.into()), palette.blocked);
    figure.fill(path(gaps.free_part_of(so_far.into(), radius, 128)), palette.free);
    // Where X's edge has seemed to be, a tenth of the dog's way apart.
    let edge_at = |across: f64| [0.0, 1.0].map(|along| to_screen * point([along, across]));
    for tenth in (1..10).map(|tenth| f64::from(tenth) / 10.0).filter(|&tenth| tenth < swept) {
        figure.line(edge_at(tenth), Pen::new(palette.tracks[0].faded(0.35), 1.0));
    }
    figure.stroke(path(gaps.free_part_of(around_the_cell.into(), radius, 128)), Pen::new(palette.soft, 1.2));

    let centre = to_screen * Point::new(0.5, 0.5);
    for side in Side::BOTH {
        let colour = palette.tracks[side as usize];
        let at = |along: f64, across: f64| to_screen * point(side.first([along, across]));
        let [length, width] = side.first([1.0, swept]);
        for across in [0.0, width] {
            figure.line([at(0.0, across), at(length, across)], Pen::new(colour, 2.5));
        }
        if length < 1.0 {
            continue;
        }
        let outwards = (at(1.0, 0.0) - at(0.0, 0.0)).turn_90();
        let outwards = outwards * outwards.dot(at(0.5, 0.0) - centre).signum();
        for end in [0, 1] {
            let name = Text::new(document.vertex_name(side, end), colour, 15.0);
            figure.label(name, at(0.04 + 0.92 * end as f64, 0.0), 6.0, around(outwards));
        }
        let title = Text::new(format!("along {}", document.curve_name(side)), colour, 14.0).bold();
        figure.label(title, at(0.5, 0.0), 8.0, around(outwards));
    }

    // The dog is where the gap is zero: the middle of the circle.
    let [origin, across, up] = [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]].map(|corner| gaps.at(corner));
    let to_gap =
        Affine::new([(across - origin).x, (across - origin).y, (up - origin).x, (up - origin).y, origin.x, origin.y]);
    let dog = Some(to_screen * to_gap.inverse() * Point::ZERO)
        .filter(|&dog| straightness < 0.5 && figure.bounds().contains(dog));
    if let Some(dog) = dog {
        figure.outlined(discs([dog], 4.5 * figure.scale), palette.tracks[1], Pen::new(palette.ink, 1.5));
        figure.label(Text::new("the dog", palette.tracks[1], 14.0), dog, 8.0, around(Vec2::new(0.0, 1.0)));
    }
    if let Some(Highlight::Place { at, .. }) = explorer.highlighted() {
        let you = to_screen * point(at);
        if let Some(dog) = dog {
            figure.line([dog, you], Pen::new(palette.ink, 2.0));
            figure.label(Text::new("you", palette.tracks[0], 14.0), you, 8.0, around(you - dog));
        }
        figure.pointer_sign(you);
    }
}
