//! Red is for what is reachable and blue for the route, as in the paper, and for nothing else.

use std::fmt;

/// In sRGB, which is also where it is blended, on the canvases and in SVG alike.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Colour {
    pub rgb: [u8; 3],
    pub alpha: f32,
}

const fn hex(rgb: u32) -> Colour {
    Colour { rgb: [(rgb >> 16) as u8, (rgb >> 8) as u8, rgb as u8], alpha: 1.0 }
}

impl Colour {
    pub fn faded(self, by: f64) -> Self {
        Self { alpha: self.alpha * by as f32, ..self }
    }

    pub fn mixed(self, other: Self, t: f64) -> Self {
        let channel =
            |index: usize| (f64::from(self.rgb[index]) * (1.0 - t) + f64::from(other.rgb[index]) * t).round() as u8;
        Self { rgb: [0, 1, 2].map(channel), ..self }
    }
}

/// Without its alpha.
impl fmt::Display for Colour {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "#{:02x}{:02x}{:02x}", self.rgb[0], self.rgb[1], self.rgb[2])
    }
}

#[derive(Debug, PartialEq)]
pub struct Palette {
    pub paper: Colour,
    pub ink: Colour,
    pub soft: Colour,
    pub grid: Colour,
    /// X, Y and Z.
    pub tracks: [Colour; 3],
    pub blocked: Colour,
    /// On a floor that is shaded by distance: what is just too far, and what is furthest.
    pub shading: [Colour; 2],
    /// What is too far, in full light.
    pub lit: Colour,
    pub free: Colour,
    pub cell_line: Colour,
    /// The free part of a ramp, and the shortcut that it stands for. What is too far is grey there too.
    pub ramp: Colour,
    /// The colour of shadows.
    pub shade: Colour,
    /// How opaque a full shadow is.
    pub darkness: f64,
    pub reachable: Colour,
    pub route: Colour,
    /// Behind whatever is pointed at.
    pub glow: Colour,
}

const LIGHT: Palette = Palette {
    paper: hex(0xfffefb),
    ink: hex(0x22252a),
    soft: hex(0x5c626b),
    grid: hex(0xefece5),
    tracks: [hex(0x08755d), hex(0x8a38b0), hex(0x7a5c12)],
    blocked: hex(0xd9dbdf),
    shading: [hex(0xa9b0bc), hex(0xd9dbdf)],
    lit: hex(0xf4f5f7),
    free: hex(0xffffff),
    cell_line: hex(0x8d929b),
    ramp: hex(0xffd391),
    shade: hex(0x4b5160),
    darkness: 0.3,
    reachable: hex(0xd7261e),
    route: hex(0x1557d6),
    glow: hex(0xe3ef3f),
};

const PRINT: Palette = Palette { paper: hex(0xffffff), grid: hex(0xf0f0f0), ..LIGHT };

const DARK: Palette = Palette {
    paper: hex(0x1b1d21),
    ink: hex(0xeceae5),
    soft: hex(0xa6abb3),
    grid: hex(0x26292e),
    tracks: [hex(0x4fd1ae), hex(0xd39cf2), hex(0xd9bd72)],
    blocked: hex(0x353941),
    shading: [hex(0x555b67), hex(0x2b2e35)],
    lit: hex(0x6d7482),
    free: hex(0xdfe1e5),
    cell_line: hex(0x777d88),
    ramp: hex(0xeab764),
    shade: hex(0x000000),
    darkness: 0.6,
    reachable: hex(0xf5413a),
    route: hex(0x2f7bff),
    glow: hex(0xaab800),
};

impl Palette {
    /// For white paper.
    pub const PRINT: &Self = &PRINT;

    /// Of the route, on the floor.
    pub fn shadow(&self) -> Colour {
        self.route.mixed(self.blocked, 0.6)
    }

    /// Beyond so many times ε, the floor's shading is all the same.
    pub const FURTHEST_SHADE: f64 = 20.0;

    /// On a shaded floor, where the walkers are so many times ε apart. `floor.frag` does the same.
    pub fn too_far(&self, multiple: f64) -> Colour {
        self.shading[0].mixed(self.shading[1], multiple.log(Self::FURTHEST_SHADE).clamp(0.0, 1.0))
    }

    /// A level area that is reachable.
    pub fn reached(&self) -> Colour {
        self.free.mixed(self.reachable, 0.25)
    }

    /// What is too far in a raised cell that rises along X, along Y, both or neither. Slopes face the light.
    pub fn raised(&self, [along_x, along_y]: [bool; 2]) -> Colour {
        self.blocked.mixed(self.lit, 0.3 + 0.45 * f64::from(along_x) + 0.25 * f64::from(along_y))
    }

    pub fn of(dark: bool) -> &'static Self {
        if dark { &DARK } else { &LIGHT }
    }
}
