//! What a figure is made of.

use super::palette::Colour;
use kurbo::{Affine, BezPath, Point, Rect, Size, Vec2};

/// Fonts that have Greek and subscripts on all the common systems.
pub const FONTS: &str = "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif";
/// How far below the middle of a line of text its baseline is, in ems.
pub const BASELINE: f64 = 0.34;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen {
    pub colour: Colour,
    pub width: f64,
    /// The length of a dash and of a gap.
    pub dash: Option<[f64; 2]>,
}

impl Pen {
    pub fn new(colour: Colour, width: f64) -> Self {
        Self { colour, width, dash: None }
    }

    pub fn scaled(self, by: f64) -> Self {
        Self { width: self.width * by, dash: self.dash.map(|dash| dash.map(|length| length * by)), ..self }
    }

    pub fn dashed(self) -> Self {
        Self { dash: Some([6.0, 4.0 + self.width]), ..self }
    }

    pub fn dotted(self) -> Self {
        Self { dash: Some([0.1, 2.0 + 1.5 * self.width]), ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Alignment {
    Start,
    Middle,
    End,
}

impl Alignment {
    /// A box whose middle is level with `at`.
    pub fn place(self, size: Size, at: Point) -> Rect {
        let shift = match self {
            Self::Start => 0.5,
            Self::Middle => 0.0,
            Self::End => -0.5,
        };
        Rect::from_center_size(at + Vec2::new(shift * size.width, 0.0), size)
    }
}

/// One line of text. It is painted over a rim of the paper's colour.
#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    pub content: String,
    pub colour: Colour,
    pub size: f64,
    pub bold: bool,
    pub anchor: Alignment,
    /// So many bytes at its end are the user's, and no notation of ours.
    pub quoted: usize,
}

impl Text {
    pub fn new(content: impl Into<String>, colour: Colour, size: f64) -> Self {
        Self { content: content.into(), colour, size, bold: false, anchor: Alignment::Middle, quoted: 0 }
    }

    /// With the user's own words added.
    pub fn quoting(self, words: &str) -> Self {
        Self { content: self.content + words, quoted: words.len(), ..self }
    }

    /// An estimate, which is all that a scene can know of a font.
    pub fn extent(&self) -> Size {
        let width = |character| if " ,.()[]ijl₀₁₂₃₄₅₆₇₈₉".contains(character) { 0.38 } else { 0.6 };
        Size::new(self.content.chars().map(width).sum::<f64>() * if self.bold { 1.15 } else { 1.0 }, 1.1) * self.size
    }

    pub fn bold(self) -> Self {
        Self { bold: true, ..self }
    }

    pub fn anchored(self, anchor: Alignment) -> Self {
        Self { anchor, ..self }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Fill(BezPath, Colour),
    /// With round caps and joins.
    Stroke(BezPath, Pen),
    /// At a point on its baseline.
    Text(Text, Point),
}

impl Shape {
    pub fn bounds(&self) -> Rect {
        match self {
            Self::Fill(path, _) => path.control_box(),
            Self::Stroke(path, pen) => path.control_box().inflate(pen.width / 2.0, pen.width / 2.0),
            Self::Text(text, at) => text.anchor.place(text.extent(), *at - Vec2::new(0.0, BASELINE * text.size)),
        }
    }

    /// Scaled evenly, and then moved.
    pub fn placed(self, scale: f64, shift: Vec2) -> Self {
        let change = Affine::scale(scale).then_translate(shift);
        match self {
            Self::Fill(path, colour) => Self::Fill(change * path, colour),
            Self::Stroke(path, pen) => Self::Stroke(change * path, pen.scaled(scale)),
            Self::Text(text, at) => Self::Text(Text { size: text.size * scale, ..text }, change * at),
        }
    }
}
