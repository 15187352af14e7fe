//! Keeps all the canvases up to date.

use super::canvas::Canvas;
use super::gl::Renderer;
use super::globals::{by_id, window};
use crate::explorer::input::{Picture, Surface};
use crate::explorer::space::{self, Graphics, Parts, Solid};
use crate::explorer::{DisplayMessage, Explorer, Message};
use kurbo::Size;
use web_sys::Element;

struct Easel {
    surface: Surface,
    picture: &'static dyn Picture,
    /// For the diagram, this is the layer of labels over the renderer's canvas.
    canvas: Canvas,
    /// In device pixels.
    pixels: [u32; 2],
}

pub struct Painter {
    easels: Vec<Easel>,
    renderer: Result<Renderer, Graphics>,
    /// How many canvases have had their turn since the layout changed, while each takes a frame to itself.
    turns: Option<usize>,
    /// What the last diagram left out.
    pub omission: Option<&'static str>,
}

fn renderer() -> Result<Renderer, Graphics> {
    Renderer::new(by_id("diagram")).ok_or(Graphics::Missing)
}

impl Painter {
    pub fn new() -> Self {
        let easels = Surface::all().map(|(surface, picture)| {
            let canvas = Canvas::new(by_id(if surface == Surface::Diagram { "diagram-labels" } else { picture.id() }));
            Easel { surface, picture, canvas, pixels: [1; 2] }
        });
        Self { easels: easels.collect(), renderer: renderer(), turns: None, omission: None }
    }

    pub fn lose_context(&mut self) {
        self.renderer = Err(Graphics::Lost);
    }

    pub fn connect(&mut self) {
        self.renderer = renderer();
    }

    pub fn forget_what_is_painted(&mut self) {
        self.easels.iter_mut().for_each(|easel| easel.canvas.forget());
    }

    pub fn graphics(&self) -> Graphics {
        self.renderer.as_ref().err().copied().unwrap_or_default()
    }

    /// Tells whether any size has changed. A hidden canvas keeps the one that it had.
    pub fn measure(&mut self, explorer: &mut Explorer) -> bool {
        let (density, mut has_changed) = (window().device_pixel_ratio(), false);
        for easel in &mut self.easels {
            let area = by_id::<Element>(easel.picture.id()).get_bounding_client_rect();
            // Browsers put each edge of a canvas on a pixel. With any other size they would resample it.
            let snapped = |from: f64, to: f64| ((to * density).round() - (from * density).round()).max(1.0);
            let (width, height) = (snapped(area.left(), area.right()), snapped(area.top(), area.bottom()));
            let (size, pixels) = (Size::new(width, height) / density, [width as u32, height as u32]);
            let is_shown = area.width() >= 1.0 && area.height() >= 1.0;
            if is_shown && (size, pixels) != (explorer.size(easel.surface), easel.pixels) {
                explorer.handle(Message::Display(DisplayMessage::Resized(easel.surface, size)));
                easel.pixels = pixels;
                has_changed = true;
            }
        }
        // Painting long curves afresh on every canvas at once would block the page.
        if has_changed && explorer.has_long_curves() {
            self.turns = Some(0);
        }
        has_changed
    }

    /// Whether a canvas is still waiting for its turn.
    pub fn is_behind(&self) -> bool {
        self.turns.is_some()
    }

    pub fn paint(&mut self, explorer: &Explorer) {
        let shown = self.easels.iter().filter(|easel| explorer.shows(easel.surface)).count();
        // After the last turn all are painted, for what has changed meanwhile.
        let turn = self.turns.filter(|&turn| turn < shown);
        self.turns = turn.map(|turn| turn + 1);
        let easels = self.easels.iter_mut().filter(|easel| explorer.shows(easel.surface));
        for easel in easels.skip(turn.unwrap_or(0)).take(if turn.is_some() { 1 } else { shown }) {
            let size = explorer.size(easel.surface);
            if easel.surface != Surface::Diagram {
                let mut blank = explorer.blank_figure(size);
                blank.background.take_if(|_| easel.surface == Surface::Curves && explorer.shows_map());
                easel.canvas.paint(easel.picture.figure(explorer, blank), easel.pixels);
            } else if let Ok(renderer) = &mut self.renderer {
                let parts = Parts::of(explorer, size);
                self.omission = parts.omission;
                easel.canvas.paint(space::overlay(explorer, &parts), easel.pixels);
                if !renderer.draw(Solid::of(explorer, &parts, explorer.palette()), easel.pixels) {
                    self.renderer = Err(Graphics::Missing);
                }
            }
        }
    }
}
