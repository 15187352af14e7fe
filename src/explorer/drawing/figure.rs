use super::palette::{Colour, Palette};
use super::paths::{cut, thinned};
use super::shape::{BASELINE, Pen, Shape, Text};
use kurbo::{BezPath, Point, Rect, Size, Vec2};

/// What a legend can explain, in its order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Symbol {
    Free,
    Ramp,
    Blocked,
    Break,
    Reachable,
    ReachableArea,
    Route,
    Climb,
    Shadow,
    Start,
    End,
    Stuck,
    Dropped,
    Shortcut,
    LeftOut,
    Pinned,
    Others,
    FloorShadow,
    Band,
    Rung,
    Leash,
    Walkers,
    Bottleneck,
}

/// A flat picture in CSS pixels, back to front.
#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    pub size: Size,
    pub palette: &'static Palette,
    /// Multiplies the width of every line and the size of all text.
    pub scale: f64,
    /// `None` lets what lies behind it show.
    pub background: Option<Colour>,
    pub shapes: Vec<Shape>,
    /// Those that it has, ascending.
    pub symbols: Vec<Symbol>,
    /// Where there is text already.
    taken: Vec<Rect>,
    /// Lines that text has to keep a distance from.
    avoided: Vec<([Point; 2], f64)>,
    /// Lines that a callout stays off if it can.
    shunned: Vec<[Point; 2]>,
}

impl Figure {
    pub fn new(size: Size, palette: &'static Palette, scale: f64) -> Self {
        Self {
            size,
            palette,
            scale,
            background: Some(palette.paper),
            shapes: Vec::new(),
            symbols: Vec::new(),
            taken: Vec::new(),
            avoided: Vec::new(),
            shunned: Vec::new(),
        }
    }

    pub fn bounds(&self) -> Rect {
        self.size.to_rect()
    }

    /// For its legend.
    pub fn shows(&mut self, symbols: impl IntoIterator<Item = Symbol>) {
        for symbol in symbols {
            if let Err(place) = self.symbols.binary_search(&symbol) {
                self.symbols.insert(place, symbol);
            }
        }
    }

    pub fn fill(&mut self, path: BezPath, colour: Colour) {
        self.shapes.extend((!path.is_empty() && colour.alpha > 0.0).then_some(Shape::Fill(path, colour)));
    }

    pub fn stroke(&mut self, path: BezPath, pen: Pen) {
        self.shapes.extend((!path.is_empty()).then_some(Shape::Stroke(path, pen.scaled(self.scale))));
    }

    pub fn outlined(&mut self, path: BezPath, fill: Colour, pen: Pen) {
        self.fill(path.clone(), fill);
        self.stroke(path, pen);
    }

    /// A line through some points, cut to the figure.
    pub fn line(&mut self, points: impl IntoIterator<Item = Point>, pen: Pen) {
        self.stroke(super::paths::polyline(points, self.bounds()), pen);
    }

    pub fn text_size(&self, text: &Text) -> Size {
        text.extent() * self.scale
    }

    fn text_box(&self, text: &Text, at: Point) -> Rect {
        text.anchor.place(self.text_size(text), at)
    }

    /// Writes text whose middle is level with `at`.
    pub fn text(&mut self, text: Text, at: Point) {
        self.taken.push(self.text_box(&text, at));
        let size = text.size * self.scale;
        self.shapes.push(Shape::Text(Text { size, ..text }, at + Vec2::new(0.0, BASELINE * size)));
    }

    /// Keeps labels off a mark.
    pub fn reserve(&mut self, at: Point, radius: f64) {
        self.taken.push(Rect::from_center_size(at, Size::new(2.0, 2.0) * radius * self.scale));
    }

    /// Keeps labels out of an area.
    pub fn keep_clear(&mut self, area: Rect) {
        self.taken.push(area);
    }

    /// Keeps labels so many pixels from a line.
    pub fn keep_off(&mut self, line: impl IntoIterator<Item = Point>, margin: f64) {
        let corners: Vec<Point> = thinned(line, 2.0, |&at| at).collect();
        self.avoided.extend(corners.windows(2).map(|pair| ([pair[0], pair[1]], margin * self.scale)));
    }

    /// Keeps callouts off these lines, where there is room elsewhere.
    pub fn shun(&mut self, lines: impl IntoIterator<Item = [Point; 2]>) {
        self.shunned.extend(lines);
    }

    /// Where the middle of a text is that stands `gap` from a point.
    fn beside(&self, text: &Text, near: Point, gap: f64, direction: Vec2) -> Point {
        let half = self.text_size(text) / 2.0;
        let direction = if direction.hypot2() > 0.0 { direction.normalize() } else { Vec2::new(0.0, -1.0) };
        let [across, down] = [direction.x, direction.y].map(|part| (1.6 * part).clamp(-1.0, 1.0));
        near + direction * gap * self.scale + Vec2::new(half.width * across, half.height * down)
    }

    /// Writes text `gap` from a point, in the first direction where it covers no other. Tells whether there was one.
    pub fn label(&mut self, text: Text, near: Point, gap: f64, directions: impl IntoIterator<Item = Vec2>) -> bool {
        directions.into_iter().any(|direction| self.write_if_clear(&text, self.beside(&text, near, gap, direction)))
    }

    /// Unless it would cover other text or a line that is kept clear, or leave the figure. Tells whether it did.
    pub fn write_if_clear(&mut self, text: &Text, at: Point) -> bool {
        let area = self.text_box(text, at);
        let is_clear = self.bounds().contains_rect(area)
            && self.taken.iter().all(|other| !other.overlaps(area))
            && self.avoided.iter().all(|&([from, to], margin)| cut(from, to, area.inflate(margin, margin)).is_none());
        if is_clear {
            self.text(text.clone(), at);
        }
        is_clear
    }

    /// A label that matters. Where there is no room beside its point, it stands further off, at the end of a thin line.
    pub fn callout(&mut self, text: Text, near: Point, gap: f64, direction: Vec2) -> bool {
        if !self.bounds().contains(near) {
            return false;
        }
        // Further off on the wanted side is better than close by on the other.
        let tries = [(0.0, 3), (14.0, 3), (30.0, 3), (0.0, 8), (14.0, 8), (30.0, 8), (50.0, 8)];
        let places =
            tries.into_iter().flat_map(|(further, turns)| around(direction).take(turns).map(move |way| (further, way)));
        let places: Vec<Point> = places.map(|(further, way)| self.beside(&text, near, gap + further, way)).collect();
        let reach = Rect::from_center_size(near, self.text_size(&text) * 2.0)
            .inflate((gap + 60.0) * self.scale, (gap + 60.0) * self.scale);
        let nearby: Vec<[Point; 2]> = self.shunned.iter().filter_map(|&[from, to]| cut(from, to, reach)).collect();
        let is_placed = [&nearby[..], &[]].into_iter().any(|lines| {
            places.iter().any(|&at| {
                let area = self.text_box(&text, at).inflate(2.0, 2.0);
                lines.iter().all(|&[from, to]| cut(from, to, area).is_none()) && self.write_if_clear(&text, at)
            })
        });
        if !is_placed {
            return false;
        }
        let area = self.taken[self.taken.len() - 1];
        let nearest = Point::new(near.x.clamp(area.x0, area.x1), near.y.clamp(area.y0, area.y1));
        if nearest.distance(near) > 20.0 * self.scale {
            let start = near + (nearest - near).normalize() * 6.0 * self.scale;
            self.line([start, nearest], Pen::new(text.colour.faded(0.6), 0.8));
        }
        true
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
