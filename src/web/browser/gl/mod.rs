//! Draws the diagram with three-d: one merged mesh a layer, in buffers that are refilled and never made anew.

mod material;
mod mesh;

use super::canvas::resize;
use crate::explorer::space::{Floor, Layer, Solid};
use material::Paint;
use mesh::{Mesh, rgba};
use std::sync::Arc;
use three_d::{
    Camera, ClearState, Context, Interpolation, RenderTarget, Texture2D, Vec3, Viewport, Wrapping, render_with_material,
};
use wasm_bindgen::JsCast;
use web_sys::{HtmlCanvasElement, WebGl2RenderingContext, WebGlContextAttributes};

pub struct Renderer {
    canvas: HtmlCanvasElement,
    gl: WebGl2RenderingContext,
    context: Context,
    mesh: Mesh,
    /// The floor's samples, in a row for X and one for Y.
    samples: Texture2D,
    drawn: Option<Solid>,
}

impl Renderer {
    /// `None` where there is no WebGL2.
    pub fn new(canvas: HtmlCanvasElement) -> Option<Self> {
        // The shaders smooth their own edges, and layers are painted in order. The picture has to last, since it is
        // drawn only when it changes.
        let attributes = WebGlContextAttributes::new();
        attributes.set_antialias(false);
        attributes.set_depth(false);
        attributes.set_preserve_drawing_buffer(true);
        let gl: WebGl2RenderingContext =
            canvas.get_context_with_context_options("webgl2", &attributes).ok()??.dyn_into().ok()?;
        if gl.is_context_lost() {
            return None;
        }
        #[expect(clippy::arc_with_non_send_sync, reason = "three-d asks for an Arc")]
        let context =
            Context::from_gl_context(Arc::new(three_d::context::Context::from_webgl2_context(gl.clone()))).ok()?;
        // WebGL2 does not promise to filter float textures, so the shader interpolates.
        let (nearest, clamped) = (Interpolation::Nearest, Wrapping::ClampToEdge);
        let samples = Texture2D::new_empty::<[f32; 4]>(
            &context,
            Floor::MOST_SAMPLES as u32,
            2,
            nearest,
            nearest,
            None,
            clamped,
            clamped,
        );
        Some(Self { canvas, gl, mesh: Mesh::new(&context), samples, context, drawn: None })
    }

    /// At a size in device pixels, unless that is how it looks already. Returns false if the shaders do not compile.
    pub fn draw(&mut self, solid: Solid, pixels: [u32; 2]) -> bool {
        if self.gl.is_context_lost() || (!resize(&self.canvas, pixels) && self.drawn.as_ref() == Some(&solid)) {
            return true;
        }
        let projector = &solid.projector;
        let vector = |parts: [f64; 3]| Vec3::from(parts.map(|part| part as f32));
        // A browser may give a smaller buffer than was asked for.
        let viewport =
            Viewport::new_at_origo(self.gl.drawing_buffer_width() as u32, self.gl.drawing_buffer_height() as u32);
        // The diagram is measured in CSS pixels from the target. Depth is not used, so any two planes do.
        let camera = Camera::new_orthographic(
            viewport,
            vector(projector.towards_viewer()),
            vector([0.0; 3]),
            vector(projector.up),
            projector.size.height as f32,
            -1.0,
            1.0,
        );

        let [x, y] = &solid.floor.samples;
        // three-d takes the top row first.
        let rows =
            [y, x].into_iter().flat_map(|row| (0..Floor::MOST_SAMPLES).map(|index| row[index.min(row.len() - 1)]));
        self.samples.fill(&Vec::from_iter(rows.map(|at| [at.x, at.y, at.z, 0.0].map(|part| part as f32))));

        let paper = rgba(solid.palette.paper);
        let screen = RenderTarget::screen(&self.context, viewport.width, viewport.height);
        let (radius, density) = (solid.radius as f32, (f64::from(viewport.height) / projector.size.height) as f32);
        let outcome = screen.clear(ClearState::color(paper.x, paper.y, paper.z, 1.0)).write(|| {
            self.mesh.fill_with_floor(&solid);
            render_with_material(
                &self.context,
                &camera,
                &self.mesh,
                Paint::Floor {
                    radius,
                    samples: &self.samples,
                    counts: [x.len(), y.len()],
                    is_shaded: solid.floor.is_shaded,
                },
                &[],
            )?;
            solid.layers.iter().try_for_each(|layer| {
                let paint = match layer {
                    Layer::Patches(patches) => {
                        self.mesh.fill_with_patches(projector, patches).then_some(Paint::Cell { radius })
                    }
                    Layer::Lines(lines) => self
                        .mesh
                        .fill_with_lines(projector, lines, solid.scale * f64::from(density))
                        .then_some(Paint::Line),
                };
                paint.map_or(Ok(()), |paint| render_with_material(&self.context, &camera, &self.mesh, paint, &[]))
            })
        });
        let is_drawn = outcome.is_ok();
        self.drawn = Some(solid);
        is_drawn || self.gl.is_context_lost()
    }
}

impl Drop for Renderer {
    /// three-d's cache of programs and its context hold each other, so neither is freed by itself.
    fn drop(&mut self) {
        if let Ok(mut programs) = self.context.programs.write() {
            programs.clear();
        }
    }
}
