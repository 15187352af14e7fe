use crate::explorer::drawing::palette::Palette;
use three_d::{
    Blend, DepthTest, EffectMaterialId, Light, Material, MaterialType, Program, RenderStates, Texture2D, Viewer,
    WriteMask, vec2,
};

/// Colours go out as they come in, in sRGB. three-d maps colours only in its own materials.
pub enum Paint<'a> {
    Floor { radius: f32, samples: &'a Texture2D, counts: [usize; 2], is_shaded: bool },
    Cell { radius: f32 },
    Line,
}

impl Material for Paint<'_> {
    fn id(&self) -> EffectMaterialId {
        EffectMaterialId(match self {
            Self::Floor { .. } => 1,
            Self::Cell { .. } => 2,
            Self::Line => 3,
        })
    }

    fn fragment_shader_source(&self, _: &[&dyn Light]) -> String {
        match self {
            Self::Floor { .. } => concat!(include_str!("free_space.glsl"), include_str!("floor.frag")),
            Self::Cell { .. } => concat!(include_str!("free_space.glsl"), include_str!("cell.frag")),
            Self::Line => include_str!("line.frag"),
        }
        .into()
    }

    fn use_uniforms(&self, program: &Program, _: &dyn Viewer, _: &[&dyn Light]) {
        if let Self::Floor { radius, .. } | Self::Cell { radius } = self {
            program.use_uniform("radius", radius);
        }
        if let Self::Floor { samples, counts, is_shaded, .. } = self {
            program.use_uniform("furthestShade", if *is_shaded { Palette::FURTHEST_SHADE as f32 } else { 0.0 });
            program.use_texture("samples", samples);
            program.use_uniform("cells", vec2(counts[0] as f32 - 1.0, counts[1] as f32 - 1.0));
        }
    }

    fn render_states(&self) -> RenderStates {
        // Unlike STANDARD_TRANSPARENCY, this leaves the canvas opaque.
        RenderStates {
            write_mask: WriteMask::COLOR,
            depth_test: DepthTest::Always,
            blend: Blend::TRANSPARENCY,
            ..RenderStates::default()
        }
    }

    fn material_type(&self) -> MaterialType {
        MaterialType::Transparent
    }
}
