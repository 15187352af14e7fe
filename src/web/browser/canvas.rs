//! Paints a figure on a 2-D canvas.

use crate::explorer::drawing::figure::Figure;
use crate::explorer::drawing::palette::Colour;
use crate::explorer::drawing::shape::{FONTS, INDEX_DROP, INDEX_SIZE, Shape, Text};
use js_sys::Array;
use kurbo::{BezPath, PathEl, Point, Size, Vec2};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

pub struct Canvas {
    element: HtmlCanvasElement,
    context: Option<CanvasRenderingContext2d>,
    painted: Option<Figure>,
}

/// Tells whether the size has changed, which also clears a canvas.
pub fn resize(element: &HtmlCanvasElement, [width, height]: [u32; 2]) -> bool {
    let differs = [element.width(), element.height()] != [width, height];
    if differs {
        element.set_width(width);
        element.set_height(height);
    }
    differs
}

impl Canvas {
    pub fn new(element: HtmlCanvasElement) -> Self {
        let context = element.get_context("2d").ok().flatten().map(JsCast::unchecked_into);
        Self { element, context, painted: None }
    }

    /// For a canvas that the browser has cleared, as after a reset of the GPU.
    pub fn forget(&mut self) {
        self.painted = None;
    }

    /// At a size in device pixels. Nothing is done if that is how it looks already.
    pub fn paint(&mut self, figure: Figure, pixels: [u32; 2]) {
        let Some(context) = &self.context else { return };
        if !resize(&self.element, pixels) && self.painted.as_ref() == Some(&figure) {
            return;
        }
        let (width, height) = (figure.size.width, figure.size.height);
        _ = context.set_transform(f64::from(pixels[0]) / width, 0.0, 0.0, f64::from(pixels[1]) / height, 0.0, 0.0);
        context.clear_rect(0.0, 0.0, width, height);
        if let Some(background) = figure.background {
            context.set_fill_style_str(&css(background));
            context.fill_rect(0.0, 0.0, width, height);
        }
        context.set_line_cap("round");
        let mut brush = Brush { context, fill: None, stroke: None, is_bevelled: None, font: None };
        figure.shapes.iter().for_each(|shape| brush.draw(shape, figure.palette.paper));
        self.painted = Some(figure);
    }
}

fn css(colour: Colour) -> String {
    format!("{colour}{:02x}", (colour.alpha * 255.0) as u8)
}

fn trace(context: &CanvasRenderingContext2d, path: &BezPath) {
    context.begin_path();
    for element in path {
        match element {
            PathEl::MoveTo(to) => context.move_to(to.x, to.y),
            PathEl::LineTo(to) => context.line_to(to.x, to.y),
            PathEl::QuadTo(control, to) => context.quadratic_curve_to(control.x, control.y, to.x, to.y),
            PathEl::CurveTo(first, second, to) => {
                context.bezier_curve_to(first.x, first.y, second.x, second.y, to.x, to.y)
            }
            // In Chromium, closePath takes time in proportion to the whole path so far.
            PathEl::ClosePath if path.elements().len() > 500 => {}
            PathEl::ClosePath => context.close_path(),
        }
    }
}

/// A context, with what it has been told. Handing it a string costs more than most shapes do.
struct Brush<'a> {
    context: &'a CanvasRenderingContext2d,
    fill: Option<Colour>,
    stroke: Option<Colour>,
    is_bevelled: Option<bool>,
    /// The size, and whether it is bold.
    font: Option<(f64, bool)>,
}

fn changes<T: Copy + PartialEq>(setting: &mut Option<T>, value: T) -> bool {
    setting.replace(value) != Some(value)
}

impl Brush<'_> {
    fn fill_with(&mut self, colour: Colour) {
        if changes(&mut self.fill, colour) {
            self.context.set_fill_style_str(&css(colour));
        }
    }

    fn stroke_with(&mut self, colour: Colour, width: f64, is_bevelled: bool) {
        if changes(&mut self.stroke, colour) {
            self.context.set_stroke_style_str(&css(colour));
        }
        if changes(&mut self.is_bevelled, is_bevelled) {
            self.context.set_line_join(if is_bevelled { "bevel" } else { "round" });
        }
        self.context.set_line_width(width);
    }

    fn draw(&mut self, shape: &Shape, paper: Colour) {
        let context = self.context;
        match shape {
            Shape::Fill(path, colour) => {
                trace(context, path);
                self.fill_with(*colour);
                context.fill();
            }
            Shape::Stroke(path, pen) => {
                trace(context, path);
                // Thousands of round joins are slow to rasterise, and too small to see.
                self.stroke_with(pen.colour, pen.width, path.elements().len() > 500);
                if let Some(dash) = pen.dash {
                    _ = context.set_line_dash(&dash.map(JsValue::from).iter().collect::<Array>());
                }
                context.stroke();
                if pen.dash.is_some() {
                    _ = context.set_line_dash(&Array::new());
                }
            }
            Shape::Text(text, at) => self.write(text, *at, paper),
        }
    }

    fn set_in(&mut self, size: f64, is_bold: bool) {
        if changes(&mut self.font, (size, is_bold)) {
            self.context.set_font(&format!("{} {size:.1}px {FONTS}", if is_bold { 600 } else { 400 }));
        }
    }

    fn write(&mut self, text: &Text, at: Point, paper: Colour) {
        let (context, mut width, mut pieces) = (self.context, 0.0, Vec::new());
        for (run, is_index) in text.runs() {
            let (size, drop) =
                if is_index { (INDEX_SIZE * text.size, INDEX_DROP * text.size) } else { (text.size, 0.0) };
            self.set_in(size, text.bold);
            let advance = context.measure_text(&run).map_or(0.0, |metrics| metrics.width());
            pieces.push((run, size, Vec2::new(width, drop)));
            width += advance;
        }
        let start = Point::new(text.anchor.place(Size::new(width, 0.0), at).x0, at.y);
        self.stroke_with(paper.faded(0.8), 3.0, false);
        self.fill_with(text.colour);
        // All rims first, or one would cover the end of the piece before it.
        for paint in [CanvasRenderingContext2d::stroke_text, CanvasRenderingContext2d::fill_text] {
            for (run, size, offset) in &pieces {
                self.set_in(*size, text.bold);
                _ = paint(context, run, start.x + offset.x, start.y + offset.y);
            }
        }
    }
}
