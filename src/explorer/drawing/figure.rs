use super::palette::{Colour, Palette};
use kurbo::{BezPath, Point, Rect, Size, Vec2};

/// Fonts that have Greek and subscripts on all the common systems.
pub const FONTS: &str = "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif";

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

    pub fn dashed(self) -> Self {
        Self { dash: Some([6.0, 4.0 + self.width]), ..self }
    }

    pub fn dotted(self) -> Self {
        Self { dash: Some([0.1, 2.0 + 1.5 * self.width]), ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

/// One line of text. It is painted over a rim of the paper's colour.
#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    pub content: String,
    pub colour: Colour,
    pub size: f64,
    pub bold: bool,
    pub anchor: Anchor,
}

impl Text {
    pub fn new(content: impl Into<String>, colour: Colour, size: f64) -> Self {
        Self { content: content.into(), colour, size, bold: false, anchor: Anchor::Middle }
    }

    pub fn bold(self) -> Self {
        Self { bold: true, ..self }
    }

    pub fn anchored(self, anchor: Anchor) -> Self {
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

/// A flat picture in CSS pixels, back to front.
#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    pub size: Size,
    pub palette: &'static Palette,
    /// Multiplies the width of every line and the size of all text.
    pub scale: f64,
    pub shapes: Vec<Shape>,
    /// Where there is text already.
    taken: Vec<Rect>,
}

impl Figure {
    pub fn new(size: Size, palette: &'static Palette, scale: f64) -> Self {
        Self { size, palette, scale, shapes: Vec::new(), taken: Vec::new() }
    }

    pub fn bounds(&self) -> Rect {
        self.size.to_rect()
    }

    pub fn fill(&mut self, path: BezPath, colour: Colour) {
        self.shapes.extend((!path.is_empty()).then_some(Shape::Fill(path, colour)));
    }

    pub fn stroke(&mut self, path: BezPath, pen: Pen) {
        let pen = Pen {
            width: pen.width * self.scale,
            dash: pen.dash.map(|dash| dash.map(|length| length * self.scale)),
            ..pen
        };
        self.shapes.extend((!path.is_empty()).then_some(Shape::Stroke(path, pen)));
    }

    pub fn outlined(&mut self, path: BezPath, fill: Colour, pen: Pen) {
        self.fill(path.clone(), fill);
        self.stroke(path, pen);
    }

    /// A line through some points, cut to the figure.
    pub fn line(&mut self, points: impl IntoIterator<Item = Point>, pen: Pen) {
        self.stroke(super::paths::polyline(points, self.bounds()), pen);
    }

    /// An estimate, which is all that a scene can know of a font.
    pub fn text_size(&self, text: &Text) -> Size {
        let widths = text
            .content
            .chars()
            .map(|character| if " ,.()[]ijl₀₁₂₃₄₅₆₇₈₉".contains(character) { 0.38 } else { 0.6 });
        Size::new(widths.sum::<f64>() * if text.bold { 1.15 } else { 1.0 }, 1.1) * text.size * self.scale
    }

    fn text_box(&self, text: &Text, at: Point) -> Rect {
        let size = self.text_size(text);
        let shift = match text.anchor {
            Anchor::Start => 0.5,
            Anchor::Middle => 0.0,
            Anchor::End => -0.5,
        };
        Rect::from_center_size(at + Vec2::new(shift * size.width, 0.0), size)
    }

    /// Writes text whose middle is level with `at`.
    pub fn text(&mut self, text: Text, at: Point) {
        self.taken.push(self.text_box(&text, at));
        let size = text.size * self.scale;
        self.shapes.push(Shape::Text(Text { size, ..text }, at + Vec2::new(0.0, 0.34 * size)));
    }

    /// Keeps labels off a mark.
    pub fn reserve(&mut self, at: Point, radius: f64) {
        self.taken.push(Rect::from_center_size(at, Size::new(2.0, 2.0) * radius * self.scale));
    }

    /// Keeps labels out of an area.
    pub fn keep_clear(&mut self, area: Rect) {
        self.taken.push(area);
    }

    /// Writes text `gap` from a point, in the first direction where it covers no other. Tells whether there was one.
    pub fn label(&mut self, text: Text, near: Point, gap: f64, directions: impl IntoIterator<Item = Vec2>) -> bool {
        let (half, scale) = (self.text_size(&text) / 2.0, self.scale);
        let mut places = directions.into_iter().map(|direction| {
            let direction = if direction.hypot2() > 0.0 { direction.normalize() } else { Vec2::new(0.0, -1.0) };
            near + direction * gap * scale
                + Vec2::new(
                    half.width * (1.6 * direction.x).clamp(-1.0, 1.0),
                    half.height * (1.6 * direction.y).clamp(-1.0, 1.0),
                )
        });
        places.any(|at| self.write_if_clear(&text, at))
    }

    /// Unless it would cover other text or leave the figure. Tells whether it did.
    pub fn write_if_clear(&mut self, text: &Text, at: Point) -> bool {
        let area = self.text_box(text, at);
        let is_clear = self.bounds().contains_rect(area) && self.taken.iter().all(|other| !other.overlaps(area));
        if is_clear {
            self.text(text.clone(), at);
        }
        is_clear
    }

    /// In place of a picture.
    pub fn excuse(mut self, reason: &str) -> Self {
        self.text(Text::new(reason, self.palette.soft, 14.0), self.bounds().center());
        self
    }
}

/// A direction, and then others ever further from it.
pub fn around(direction: Vec2) -> impl Iterator<Item = Vec2> {
    [0.0, 0.8, -0.8, 1.6, -1.6, 2.4, -2.4, 3.2].into_iter().map(move |turn| Vec2::from_angle(direction.atan2() + turn))
}
