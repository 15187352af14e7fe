use crate::explorer::drawing::palette::Colour;
use crate::explorer::model::camera::Spot;
use crate::explorer::model::free_space::CORNERS;
use crate::explorer::model::projector::Projector;
use crate::explorer::space::{Patch, Segment, Solid};
use three_d::{
    AxisAlignedBoundingBox, ColorTexture, Context, DepthTexture, Effect, ElementBuffer, Geometry, GeometryId, Light,
    Material, Program, RenderStates, Vec4, VertexBuffer, Viewer, render_with_effect, render_with_material, vec2, vec4,
};

const SURFACE_INPUTS: &[&str] = &["corner", "cornerValue", "cornerBlocked", "cornerFree"];
const LINE_INPUTS: &[&str] = &["start", "end", "lineColour"];

/// Quadrilaterals: pieces of surface, or the rectangles around lines.
pub struct Mesh {
    context: Context,
    /// The vertex shader's inputs, one buffer each.
    inputs: &'static [&'static str],
    buffers: [VertexBuffer<Vec4>; 4],
    indices: ElementBuffer<u32>,
    quads: u32,
}

pub fn rgba(colour: Colour) -> Vec4 {
    let [red, green, blue] = colour.rgb.map(|channel| f32::from(channel) / 255.0);
    vec4(red, green, blue, colour.alpha)
}

fn position(projector: &Projector, spot: Spot, fourth: f64) -> Vec4 {
    let [x, y, z] = projector.relative(spot);
    Vec4::from([x, y, z, fourth].map(|part| part as f32))
}

impl Mesh {
    pub fn new(context: &Context) -> Self {
        let buffers = std::array::from_fn(|_| VertexBuffer::new(context));
        Self {
            context: context.clone(),
            inputs: SURFACE_INPUTS,
            buffers,
            indices: ElementBuffer::new(context),
            quads: 0,
        }
    }

    /// Tells whether there is anything to draw.
    fn fill<const N: usize>(
        &mut self,
        inputs: &'static [&'static str],
        vertices: impl Iterator<Item = [Vec4; N]>,
    ) -> bool {
        let mut columns: [Vec<Vec4>; N] = std::array::from_fn(|_| Vec::new());
        vertices.for_each(|vertex| columns.iter_mut().zip(vertex).for_each(|(column, value)| column.push(value)));
        self.inputs = inputs;
        self.quads = columns[0].len() as u32 / 4;
        self.buffers
            .iter_mut()
            .zip(&columns)
            .filter(|_| self.quads > 0)
            .for_each(|(buffer, column)| buffer.fill(column));
        if self.indices.count() < 6 * self.quads {
            self.indices.fill(
                &(0..2 * self.quads)
                    .flat_map(|quad| [0, 1, 2, 0, 2, 3].map(|corner| 4 * quad + corner))
                    .collect::<Vec<_>>(),
            );
        }
        self.quads > 0
    }

    pub fn fill_with_floor(&mut self, Solid { projector, floor, palette, .. }: &Solid) {
        let [first, second] = if floor.is_shaded { palette.shading } else { [palette.blocked, floor.free] };
        let vertex = |(height, opacity): (f64, f64), [s, t]: [f64; 2]| {
            [
                position(projector, floor.spot([s, t], height), 1.0),
                vec4(s as f32, t as f32, 0.0, 0.0),
                rgba(first.faded(opacity)),
                rgba(second.faded(opacity)),
            ]
        };
        self.fill(SURFACE_INPUTS, floor.sheets.iter().flat_map(|&sheet| CORNERS.map(|corner| vertex(sheet, corner))));
    }

    pub fn fill_with_patches(&mut self, projector: &Projector, patches: &[Patch]) -> bool {
        let vertex = |patch: &Patch, index: usize| {
            let gap = patch.gaps.at(CORNERS[index]);
            [
                position(projector, patch.corners[index], 1.0),
                vec4(gap.x as f32, gap.y as f32, gap.z as f32, 0.0),
                rgba(patch.blocked),
                rgba(patch.free),
            ]
        };
        self.fill(SURFACE_INPUTS, patches.iter().flat_map(|patch| [0, 1, 2, 3].map(|index| vertex(patch, index))))
    }

    /// `scale` turns widths into device pixels.
    pub fn fill_with_lines(&mut self, projector: &Projector, lines: &[Segment], scale: f64) -> bool {
        let vertex = |line: &Segment, [along, across]: [f64; 2]| {
            [
                position(projector, line.ends[0], along),
                position(projector, line.ends[1], (across - 0.5) * line.width * scale),
                rgba(line.colour),
            ]
        };
        self.fill(LINE_INPUTS, lines.iter().flat_map(|line| CORNERS.map(|corner| vertex(line, corner))))
    }
}

impl Geometry for Mesh {
    fn id(&self) -> GeometryId {
        GeometryId(u16::from(self.inputs == LINE_INPUTS))
    }

    fn vertex_shader_source(&self) -> String {
        if self.inputs == LINE_INPUTS { include_str!("line.vert") } else { include_str!("surface.vert") }.into()
    }

    fn draw(&self, viewer: &dyn Viewer, program: &Program, render_states: RenderStates) {
        let viewport = viewer.viewport();
        program.use_uniform("viewProjection", viewer.projection() * viewer.view());
        program.use_uniform_if_required("halfSize", vec2(viewport.width as f32, viewport.height as f32) / 2.0);
        self.inputs.iter().zip(&self.buffers).for_each(|(name, buffer)| program.use_vertex_attribute(name, buffer));
        program.draw_subset_of_elements(render_states, viewport, &self.indices, 0, 6 * self.quads);
    }

    fn render_with_material(&self, material: &dyn Material, viewer: &dyn Viewer, lights: &[&dyn Light]) {
        _ = render_with_material(&self.context, viewer, self, material, lights);
    }

    fn render_with_effect(
        &self,
        effect: &dyn Effect,
        viewer: &dyn Viewer,
        lights: &[&dyn Light],
        colour: Option<ColorTexture>,
        depth: Option<DepthTexture>,
    ) {
        _ = render_with_effect(&self.context, viewer, self, effect, lights, colour, depth);
    }

    fn aabb(&self) -> AxisAlignedBoundingBox {
        AxisAlignedBoundingBox::INFINITE
    }
}
