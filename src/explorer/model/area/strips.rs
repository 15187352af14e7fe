//! An area of the floor, given by the spans of Y that it covers on lines of constant X.
//!
//! Spans that overlap from one line to the next join into a *strip*. Where strips begin, end, split or merge, a *cap*
//! closes the outline:
//!
//! ```text
//!          ┌──────      upper strip
//!   ┌──────┘ ┌────
//!   │        │          a cap, where one strip splits
//!   └──────┐ └────
//!          └──────      lower strip
//! ```

use crate::explorer::drawing::paths::{clip_to, cut};
use crate::explorer::model::free_space::Polygon;
use crate::explorer::model::stretch::Stretch;
use kurbo::{Point, Rect};
use serde::{Deserialize, Serialize};

/// In pixels, how far a drawn outline may be from the true one.
const TOLERANCE: f64 = 0.3;

#[derive(Clone, Copy, Serialize, Deserialize)]
struct Section {
    at: f64,
    span: [f64; 2],
}

impl Section {
    fn corner(self, end: usize) -> Point {
        Point::new(self.at, self.span[end])
    }
}

#[derive(Default, Serialize, Deserialize)]
pub struct Strips {
    strips: Vec<Vec<Section>>,
    caps: Vec<Section>,
}

/// Takes the lines from left to right.
#[derive(Default)]
pub struct StripBuilder {
    done: Strips,
    /// The strips that reach the last line, from the bottom up.
    open: Vec<Vec<Section>>,
    /// Whether a span that overlaps none continues a strip that ends below it. That is so for what is reachable, which
    /// has to come from somewhere.
    pub bridges_gaps: bool,
}

fn last(strip: &[Section]) -> Section {
    strip[strip.len() - 1]
}

impl StripBuilder {
    /// `spans` are in order, and do not overlap.
    pub fn add_line(&mut self, at: f64, mut spans: &[[f64; 2]]) {
        let mut before = std::mem::take(&mut self.open);
        let mut ending = &mut before[..];
        while !ending.is_empty() || !spans.is_empty() {
            // The next group of old and new spans that are connected by overlaps.
            let (mut old, mut new, mut top) = (0, 0, f64::NEG_INFINITY);
            loop {
                let (next_old, next_new) = (ending.get(old).map(|strip| last(strip).span), spans.get(new));
                let is_new = next_new.is_some_and(|span| next_old.is_none_or(|other| span[0] < other[0]));
                let Some([from, to]) = (if is_new { next_new.copied() } else { next_old }) else { break };
                if from > top && old + new > 0 && !(self.bridges_gaps && is_new && new == 0) {
                    break;
                }
                *(if is_new { &mut new } else { &mut old }) += 1;
                top = top.max(to);
            }
            let (group, rest) = ending.split_at_mut(old);
            self.join(group, at, &spans[..new]);
            (ending, spans) = (rest, &spans[new..]);
        }
    }

    fn join(&mut self, old: &mut [Vec<Section>], at: f64, new: &[[f64; 2]]) {
        if let ([strip], &[span]) = (&mut *old, new) {
            strip.push(Section { at, span });
            return self.open.push(std::mem::take(strip));
        }
        let mut ends: Vec<f64> = old.iter().flat_map(|strip| last(strip).span).chain(new.concat()).collect();
        ends.sort_by(f64::total_cmp);
        let at = if new.is_empty() { last(&old[0]).at } else { at };
        // Taken in pairs, the sorted ends bound what only one of the two lines covers.
        self.done.caps.extend(ends.chunks(2).map(|pair| Section { at, span: [pair[0], pair[1]] }));
        for strip in old {
            strip.extend((!new.is_empty()).then_some(Section { at, ..last(strip) }));
            self.done.strips.push(std::mem::take(strip));
        }
        self.open.extend(new.iter().map(|&span| vec![Section { at, span }]));
    }

    pub fn finish(mut self) -> Strips {
        self.add_line(0.0, &[]);
        self.done
    }
}

/// How the floor is seen.
#[derive(Clone, PartialEq)]
pub struct Viewport {
    pub stretch: Stretch,
    /// The first and last vertex of X and of Y that can be in view.
    pub window: [[usize; 2]; 2],
    /// How many pixels long the window is on screen, along X and along Y.
    pub pixels: [f64; 2],
}

impl Viewport {
    /// For all of a diagram of so many vertices.
    pub fn whole(counts: [usize; 2], stretch: &Stretch, pixels: [f64; 2]) -> Self {
        Self { stretch: stretch.clone(), window: counts.map(|count| [0, count - 1]), pixels }
    }

    /// The window's ends as places on one axis.
    pub fn places(&self, side: usize) -> [f64; 2] {
        self.window[side].map(|vertex| self.stretch.0[side].place(vertex as f64))
    }
}

/// An area ready to draw, in positions on the floor. Its lines are straight on the viewport's axes.
#[derive(Default, Serialize, Deserialize)]
pub struct Outlined {
    /// Convex and anticlockwise. They do not overlap.
    pub facets: Vec<Polygon>,
    pub outline: Vec<[Point; 2]>,
}

impl Strips {
    /// What is in view, without detail below a pixel, and cut at the `folds` so that each piece can be lifted flat.
    pub fn outlined(&self, viewport: &Viewport, folds: &[Vec<f64>; 2]) -> Outlined {
        let [along, across] = &viewport.stretch.0;
        let placed =
            |section: &Section| Section { at: along.place(section.at), span: section.span.map(|j| across.place(j)) };
        let [bottom, top] = viewport.places(1);
        let tolerance = TOLERANCE * (top - bottom) / viewport.pixels[1].max(1.0);
        let mut cutter = Cutter::new(viewport, folds);
        let [left, right] = viewport.window[0].map(|vertex| vertex as f64);
        for strip in &self.strips {
            let first = strip.partition_point(|section| section.at <= left).saturating_sub(1);
            let beyond = (strip.partition_point(|section| section.at < right) + 1).clamp(first, strip.len());
            let sections = simplified(strip[first..beyond].iter().map(placed), tolerance);
            for pair in sections.windows(2) {
                cutter.add_facet(&[pair[0].corner(0), pair[1].corner(0), pair[1].corner(1), pair[0].corner(1)]);
            }
            for end in 0..2 {
                sections.windows(2).for_each(|pair| cutter.add_line([pair[0].corner(end), pair[1].corner(end)]));
            }
        }
        self.caps.iter().map(placed).for_each(|cap| cutter.add_line([cap.corner(0), cap.corner(1)]));
        cutter.finish(&viewport.stretch)
    }
}

/// Leaves out each section whose two ends lie within the tolerance of the lines between the sections that stay.
fn simplified(mut sections: impl Iterator<Item = Section>, tolerance: f64) -> Vec<Section> {
    const ANY_SLOPE: [f64; 2] = [f64::NEG_INFINITY, f64::INFINITY];
    let Some(mut anchor) = sections.next() else { return Vec::new() };
    // For the lower and the upper edge, the slopes from the anchor that pass all sections since.
    let (mut kept, mut previous, mut slopes) = (vec![anchor], None, [ANY_SLOPE; 2]);
    for section in sections {
        let slope = |anchor: Section, end: usize, off: f64| {
            (section.span[end] + off - anchor.span[end]) / (section.at - anchor.at).max(f64::MIN_POSITIVE)
        };
        let fits = (0..2).all(|end| (slopes[end][0]..=slopes[end][1]).contains(&slope(anchor, end, 0.0)));
        if !fits && let Some(previous) = previous {
            kept.push(previous);
            (anchor, slopes) = (previous, [ANY_SLOPE; 2]);
        }
        for (end, [least, most]) in slopes.iter_mut().enumerate() {
            *least = least.max(slope(anchor, end, -tolerance));
            *most = most.min(slope(anchor, end, tolerance));
        }
        previous = Some(section);
    }
    kept.extend(previous);
    kept
}

/// Cuts shapes to the window, and apart at the folds. It works in places on the axes.
struct Cutter {
    /// For each axis, the window's ends and the folds between them.
    borders: [Vec<f64>; 2],
    pieces: Outlined,
}

impl Cutter {
    fn new(viewport: &Viewport, folds: &[Vec<f64>; 2]) -> Self {
        let borders = [0, 1].map(|side| {
            let [from, to] = viewport.places(side);
            let inner = folds[side].iter().map(|&fold| viewport.stretch.0[side].place(fold));
            [from].into_iter().chain(inner.filter(|&fold| from < fold && fold < to)).chain([to]).collect()
        });
        Self { borders, pieces: Outlined::default() }
    }

    /// The rectangles between the borders that a shape may touch.
    fn tiles<'a>(borders: &'a [Vec<f64>; 2], corners: &[Point]) -> impl Iterator<Item = Rect> + use<'a> {
        let bounds = corners.iter().fold(Rect::from_points(corners[0], corners[0]), |all, &at| all.union_pt(at));
        let [columns, rows] = [(0, bounds.x0, bounds.x1), (1, bounds.y0, bounds.y1)].map(|(side, from, to)| {
            let borders = &borders[side];
            let first = borders.partition_point(|&border| border <= from).clamp(1, borders.len() - 1) - 1;
            let last = borders.partition_point(|&border| border < to).clamp(first + 1, borders.len() - 1);
            borders[first..=last].windows(2)
        });
        columns.flat_map(move |x| rows.clone().map(move |y| Rect::new(x[0], y[0], x[1], y[1])))
    }

    fn add_facet(&mut self, corners: &[Point]) {
        for tile in Self::tiles(&self.borders, corners) {
            let mut piece = corners.to_vec();
            clip_to(&mut piece, tile);
            self.pieces.facets.extend((piece.len() > 2).then_some(piece));
        }
    }

    fn add_line(&mut self, [from, to]: [Point; 2]) {
        self.pieces.outline.extend(Self::tiles(&self.borders, &[from, to]).filter_map(|tile| cut(from, to, tile)));
    }

    fn finish(mut self, stretch: &Stretch) -> Outlined {
        let Outlined { facets, outline } = &mut self.pieces;
        for at in facets.iter_mut().flatten().chain(outline.iter_mut().flatten()) {
            let [i, j] = stretch.positions([at.x, at.y]);
            *at = Point::new(i, j);
        }
        self.pieces
    }
}
