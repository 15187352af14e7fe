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
    pub free: Colour,
    pub cell_line: Colour,
    /// The free part of a ramp, and the shortcut that it stands for. What is too far is grey there too.
    pub ramp: Colour,
    /// What slopes are shaded with.
    pub shade: Colour,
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
    free: hex(0xffffff),
    cell_line: hex(0x8d929b),
    ramp: hex(0xffd391),
    shade: hex(0x4b5160),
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
    free: hex(0xc9ccd2),
    cell_line: hex(0x777d88),
    ramp: hex(0xd9ae68),
    shade: hex(0x6f7686),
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

    pub fn of(dark: bool) -> &'static Self {
        if dark { &DARK } else { &LIGHT }
    }
}
