//! The figure as it will be exported, in the dialog.

use crate::explorer::Explorer;
use crate::explorer::drawing::figure::Figure;
use crate::explorer::drawing::shape::Pen;
use crate::explorer::input::{Picture, PictureKey};
use crate::explorer::jobs::Status;
use kurbo::{Rect, Shape, Size};

pub struct PreviewPicture;

impl Picture for PreviewPicture {
    fn id(&self) -> &'static str {
        "preview"
    }

    fn figure(&self, explorer: &Explorer, mut preview: Figure) -> Figure {
        let plate = match explorer.missing_from(Some(explorer.export.figure.surface())).map(Status::is_awaited) {
            None => explorer.plate(),
            Some(true) if explorer.answer_standing().status.failure().is_none() => Err("Computing…"),
            Some(_) => Err("Not computed."),
        };
        let plate = match plate {
            Ok(plate) => plate,
            Err(reason) => return preview.excuse(reason),
        };
        let room = preview.size - Size::new(4.0, 4.0);
        let scale = (room.width / plate.size.width).min(room.height / plate.size.height).max(0.01);
        let area = Rect::from_center_size(preview.bounds().center(), plate.size * scale);
        preview.fill(area.to_path(0.1), plate.palette.paper);
        if plate.background.is_none() {
            preview.fill(chequers(area), plate.palette.ink.faded(0.07));
        }
        preview.shapes.extend(plate.shapes.into_iter().map(|shape| shape.placed(scale, area.origin().to_vec2())));
        preview.stroke(area.to_path(0.1), Pen::new(preview.palette.cell_line, 1.0));
        // The rims of its labels are in the colour of its own paper.
        preview.palette = plate.palette;
        preview
    }

    fn key(&self, _: &mut Explorer, _: PictureKey) -> bool {
        false
    }
}

/// The usual sign of transparency.
fn chequers(area: Rect) -> kurbo::BezPath {
    const SIDE: f64 = 12.0;
    let [columns, rows] = [area.width(), area.height()].map(|length| (length / SIDE).ceil() as usize);
    let dark = (0..rows).flat_map(|row| (row % 2..columns).step_by(2).map(move |column| (column as f64, row as f64)));
    let square = |(column, row)| Rect::from_origin_size((area.x0 + column * SIDE, area.y0 + row * SIDE), (SIDE, SIDE));
    dark.flat_map(|place| square(place).intersect(area).path_elements(0.1)).collect()
}
