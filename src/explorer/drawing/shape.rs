//! What a figure is made of.

use super::palette::Colour;
use crate::explorer::words::names::SUBSCRIPTS;
use kurbo::{Affine, BezPath, Point, Rect, Size, Vec2};

/// As in `base.css`.
pub const FONTS: &str = "-apple-system, 'Segoe UI', Roboto, 'Liberation Sans', Helvetica, Arial, sans-serif";
/// A font's own subscripts are too small to read, so an index is set in ordinary digits: this large and this much lower,
/// in ems.
pub const INDEX_SIZE: f64 = 0.82;
pub const INDEX_DROP: f64 = 0.17;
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
        let width = |character| match character {
            '₀'..='₉' => 0.58 * INDEX_SIZE,
            '…' | 'm' | 'w' | 'M' | 'W' => 0.9,
            _ if " ,.:()[]ijlftr".contains(character) => 0.35,
            _ => 0.58,
        };
        Size::new(self.content.chars().map(width).sum::<f64>() * if self.bold { 1.1 } else { 1.0 }, 1.1) * self.size
    }

    /// Its pieces in order, each with whether it is an index. Those are given in ordinary digits.
    pub fn runs(&self) -> Vec<(String, bool)> {
        let (ours, quoted) = self.content.split_at(self.content.len() - self.quoted);
        let mut runs: Vec<(String, bool)> = Vec::new();
        for character in ours.chars() {
            let digit = SUBSCRIPTS.iter().position(|&subscript| subscript == character);
            let plain = digit.map_or(character, |digit| char::from(b'0' + digit as u8));
            match runs.last_mut() {
                Some((run, is_index)) if *is_index == digit.is_some() => run.push(plain),
                _ => runs.push((plain.into(), digit.is_some())),
            }
        }
        match runs.last_mut() {
            Some((run, false)) => run.push_str(quoted),
            _ => runs.extend((!quoted.is_empty()).then(|| (quoted.into(), false))),
        }
        runs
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
