//! The layers of the diagram, put together.

use super::{Parts, Solid, axes, flatten, lights, marks};
use crate::explorer::Explorer;
use crate::explorer::drawing::figure::{Figure, Text};
use kurbo::{Point, Rect, Size};

/// The labels and marks that lie over the solid part.
pub fn overlay(explorer: &Explorer, parts: &Parts) -> Figure {
    let mut figure = explorer.blank_figure(parts.projector.size);
    label(&mut figure, explorer, parts);
    figure
}

fn label(figure: &mut Figure, explorer: &Explorer, parts: &Parts) {
    if parts.omission.is_some() {
        figure.keep_clear(Rect::new(0.0, figure.size.height - 18.0, figure.size.width, figure.size.height));
    }
    lights::draw(figure, explorer, &parts.projector);
    marks::signs(figure, explorer, parts);
    axes::draw(figure, explorer, &parts.projector);
    marks::words(figure, explorer, &parts.projector);
}

/// All of it as one flat figure, from the present camera.
pub fn flattened(explorer: &Explorer, size: Size) -> Figure {
    let (parts, mut figure) = (Parts::of(explorer, size), explorer.blank_figure(size));
    flatten::draw(&mut figure, &Solid::of(explorer, &parts));
    label(&mut figure, explorer, &parts);
    if let Some(note) = parts.omission {
        let text = Text::new(note.split(':').next().unwrap_or(note), figure.palette.soft, 12.0);
        figure.text(text, Point::new(size.width / 2.0, size.height - 12.0));
    }
    figure
}
