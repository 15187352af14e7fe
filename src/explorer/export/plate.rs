//! A picture as it goes into a paper: on its background, cropped, and with a legend.

use super::cropping::{content, crop};
use super::legend::append_legend;
use super::{Background, ExportFigure};
use crate::explorer::Explorer;
use crate::explorer::drawing::figure::Figure;
use crate::explorer::drawing::palette::Palette;
use crate::explorer::space::Parts;
use kurbo::Size;

/// A figure is laid out at about the size of a pane and then scaled, so that its labels grow with it.
const LAYOUT_AREA: f64 = 330_000.0;

impl Explorer {
    fn layout_size(&self) -> Size {
        let [width, height] = self.export.size.map(|pixels| pixels as f64);
        Size::new(width, height) * (LAYOUT_AREA / (width * height)).sqrt()
    }

    pub(super) fn plate(&self) -> Result<Figure, &'static str> {
        let (options, mut size) = (&self.export, self.layout_size());
        if options.figure == ExportFigure::Chart && self.document.simplify {
            return Err("Simplification has no k, so there is no chart.");
        }
        let picture = options.figure.surface().picture().ok_or("That panel has no picture.")?;
        let draw = |size: Size| {
            let palette = if options.background == Background::Page { self.palette() } else { Palette::PRINT };
            let mut figure = picture.figure(self, Figure::new(size, palette, self.type_scale()));
            figure.background.take_if(|_| options.background == Background::Transparent);
            let window = if options.is_cropped { content(&figure) } else { figure.bounds() };
            crop(&mut figure, window);
            if options.has_legend {
                append_legend(&mut figure, &self.lengths().leash());
            }
            figure
        };
        // The grid of the curves goes to the edge, so there it is the edge that has to move.
        if options.is_cropped && options.figure == ExportFigure::Curves {
            size = self.view.frame.snug(size, self.sight());
        }
        let figure = draw(size);
        // Uncropped, it has the very shape that was asked for, so the legend's room comes out of the picture.
        let excess = if options.is_cropped { 0.0 } else { figure.size.height - size.height };
        Ok(if excess > 0.0 && excess < size.height / 2.0 { draw(size - Size::new(0.0, excess)) } else { figure })
    }

    /// As many as the user's size has room for.
    pub(super) fn pixels_for(&self, figure: &Figure) -> [usize; 2] {
        let [width, height] = self.export.size.map(|pixels| pixels as f64);
        let size = figure.size * (width / figure.size.width).min(height / figure.size.height);
        [size.width, size.height].map(|length| length.round().max(1.0) as usize)
    }

    /// What the exported diagram leaves out. The dialog says so, and the figure does not.
    pub(super) fn plate_omission(&self) -> Option<&'static str> {
        (self.export.figure == ExportFigure::Diagram).then(|| Parts::of(self, self.layout_size()).omission)?
    }
}
