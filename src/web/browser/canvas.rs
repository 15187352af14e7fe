//! Paints a figure on a 2-D canvas.

use crate::explorer::drawing::figure::Figure;
use crate::explorer::drawing::palette::Colour;
use crate::explorer::drawing::shape::{Alignment, FONTS, Shape};
use js_sys::Array;
use kurbo::{BezPath, PathEl};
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
        let mut font = None;
        figure.shapes.iter().for_each(|shape| draw(context, shape, figure.palette.paper, &mut font));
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

/// `font` is the size and weight that the context has. Setting it costs more than the text does.
fn draw(context: &CanvasRenderingContext2d, shape: &Shape, paper: Colour, font: &mut Option<(f64, bool)>) {
    match shape {
        Shape::Fill(path, colour) => {
            trace(context, path);
            context.set_fill_style_str(&css(*colour));
            context.fill();
        }
        Shape::Stroke(path, pen) => {
            trace(context, path);
            context.set_stroke_style_str(&css(pen.colour));
            context.set_line_width(pen.width);
            // Thousands of round joins are slow to rasterise, and too small to see.
            context.set_line_join(if path.elements().len() > 500 { "bevel" } else { "round" });
            if let Some(dash) = pen.dash {
                _ = context.set_line_dash(&dash.map(JsValue::from).iter().collect::<Array>());
            }
            context.stroke();
            if pen.dash.is_some() {
                _ = context.set_line_dash(&Array::new());
            }
        }
        Shape::Text(text, at) => {
            if font.replace((text.size, text.bold)) != *font {
                context.set_font(&format!("{} {:.1}px {FONTS}", if text.bold { 600 } else { 400 }, text.size));
            }
            context.set_text_align(match text.anchor {
                Alignment::Start => "left",
                Alignment::Middle => "center",
                Alignment::End => "right",
            });
            context.set_stroke_style_str(&css(paper.faded(0.8)));
            context.set_line_width(3.0);
            context.set_line_join("round");
            _ = context.stroke_text(&text.content, at.x, at.y);
            context.set_fill_style_str(&css(text.colour));
            _ = context.fill_text(&text.content, at.x, at.y);
        }
    }
}
