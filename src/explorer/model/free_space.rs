//! The free space as shapes to draw. Decisions never come from here.

use super::area::Viewport;
use super::document::point;
use super::stretch::Stretch;
use crate::diagram::Place;
use crate::geometry::{Edge, Leash};
use crate::prepare::{Bounds, Vertex, along};
use kurbo::{Point, Vec2};

pub type Polygon = Vec<Point>;

/// Measures gaps in a unit near ε, so that curves of any size fit single precision.
#[derive(Clone, Copy)]
pub struct Gauge {
    unit: f64,
    /// ε in that unit.
    pub radius: f64,
}

impl Gauge {
    pub fn new([x, y]: [&[Vertex]; 2], epsilon: f64) -> Self {
        let unit = epsilon.max(1e-15 * Bounds::of(x).union(Bounds::of(y)).longest_side()).max(1e-300);
        Self { unit, radius: epsilon / unit }
    }

    pub fn cell(self, [x, y]: [&[Vertex]; 2], place: Place) -> Gaps {
        let ([p, p_end], [q, q_end]) = ([place.i, place.a].map(|i| x[i]), [place.j, place.b].map(|j| y[j]));
        Gaps { origin: (p - q) / self.unit, along: [(p_end - p) / self.unit, (q - q_end) / self.unit] }
    }

    /// Gives the point at a position on X (0) or Y (1), in this unit and from a point in the window.
    pub fn measure(self, curves: [&[Vertex]; 2], window: [[usize; 2]; 2]) -> impl Fn(usize, f64) -> Vertex {
        // From the middle one of three vertices, so that an outlier does not cost the others their digits.
        let three = [window[0][0], window[0][0].midpoint(window[0][1]), window[0][1]].map(|index| curves[0][index]);
        let origin = three[0].clamp(three[1].min(three[2]), three[1].max(three[2]));
        move |side, position| (along(curves[side], position) - origin) / self.unit
    }

    /// Both curves across a window: at every vertex if the axes are even and that is no more than `most` points, and else
    /// at so many even steps along the axes.
    pub fn samples(self, curves: [&[Vertex]; 2], viewport: &Viewport, most: usize) -> [Vec<Vertex>; 2] {
        let measure = self.measure(curves, viewport.window);
        [0, 1].map(|side| {
            let ([first, last], [from, to]) = (viewport.window[side], viewport.places(side));
            let steps = if viewport.stretch.is_even() { (last - first).min(most - 1) } else { most - 1 };
            let place = |step: usize| from + step as f64 * (to - from) / steps.max(1) as f64;
            (0..=steps).map(|step| measure(side, viewport.stretch.0[side].position(place(step)))).collect()
        })
    }
}

/// The vector from Y's walker to X's, over one cell. It is affine, which makes the free region an ellipse or a strip.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Gaps {
    origin: Vertex,
    along: [Vertex; 2],
}

/// A cell's corners, as fractions of its two edges, anticlockwise.
pub const CORNERS: [[f64; 2]; 4] = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]];

impl Gaps {
    pub fn at(self, [s, t]: [f64; 2]) -> Vertex {
        self.origin + self.along[0] * s + self.along[1] * t
    }

    /// The free region in the unit square, with the circle taken as a polygon of so many sides.
    pub fn free_region(self, radius: f64, sides: usize) -> Polygon {
        self.free_part_of(CORNERS.map(point).into(), radius, sides)
    }

    /// Of any convex polygon, also one that reaches beyond the cell.
    pub fn free_part_of(self, mut region: Polygon, radius: f64, sides: usize) -> Polygon {
        // The gaps lie in a plane, which cuts a circle out of the leash's sphere.
        let [across, up] = self.directions();
        let off_plane = self.origin.dot(across.cross(up)).abs();
        if off_plane > radius {
            return Vec::new();
        }
        let radius = if off_plane > 0.0 { ((radius - off_plane) * (radius + off_plane)).sqrt() } else { radius };
        let (turn, mut normal) = (Vec2::from_angle(std::f64::consts::TAU / sides as f64), Vec2::new(1.0, 0.0));
        for _ in 0..sides {
            let outwards = across * normal.x + up * normal.y;
            clip(&mut region, |at| radius - self.at([at.x, at.y]).dot(outwards));
            normal = Vec2::new(normal.x * turn.x - normal.y * turn.y, normal.x * turn.y + normal.y * turn.x);
        }
        region
    }

    /// Two unit vectors at right angles, which span a plane that both edges are parallel to.
    fn directions(self) -> [Vertex; 2] {
        let [first, second] = self.along;
        if first.z == 0.0 && second.z == 0.0 {
            return [Vertex::X, Vertex::Y];
        }
        let (longer, shorter) = if first.length() > second.length() { (first, second) } else { (second, first) };
        let across = longer.normalize_or(Vertex::X);
        let rest = shorter.reject_from_normalized(across);
        let are_parallel = rest.length() <= 1e-7 * shorter.length();
        [across, if are_parallel { across.any_orthonormal_vector() } else { rest.normalize() }]
    }

    /// For the gaps of an interval's place: its free part, as fractions.
    pub fn free_interval(self, radius: f64) -> Option<[f64; 2]> {
        let [start, end] = [[0.0; 2], [1.0; 2]].map(|corner| self.at(corner));
        let edge = Edge::new(start, end);
        edge.free(Vertex::ZERO, Leash::new(radius))
            .map(|free| [edge.fraction(free.lo, 0.0), edge.fraction(free.hi, 1.0)])
    }
}

/// Cuts a convex polygon down to where an affine function is not negative.
pub fn clip(polygon: &mut Polygon, inside: impl Fn(Point) -> f64) {
    if polygon.iter().all(|&corner| inside(corner) >= 0.0) {
        return;
    }
    let corners = std::mem::take(polygon);
    for (&from, &to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
        let (here, there) = (inside(from), inside(to));
        polygon.extend((here >= 0.0).then_some(from));
        polygon.extend(((here >= 0.0) != (there >= 0.0)).then(|| from.lerp(to, here / (here - there))));
    }
}

/// How round ellipses need to be in a diagram of so many cells a side.
pub fn sides_for(cells: usize) -> usize {
    (1024 / cells.max(1)).clamp(12, 96)
}

/// All of the classical diagram of two sampled curves that is within `radius`, in units of cells.
pub fn region([x, y]: &[Vec<Vertex>; 2], radius: f64) -> Vec<Polygon> {
    let (mut polygons, sides) = (Vec::new(), sides_for(x.len().max(y.len())));
    let half_lengths: Vec<f64> = y.windows(2).map(|edge| (edge[1] - edge[0]).length() / 2.0).collect();
    for (i, p) in x.windows(2).enumerate() {
        let half_length = (p[1] - p[0]).length() / 2.0;
        let mut whole_from = None;
        // One cell past the last, to end a run of wholly free ones.
        for j in 0..y.len() {
            let gaps = y.get(j + 1).map(|&q_end| Gaps { origin: p[0] - y[j], along: [p[1] - p[0], y[j] - q_end] });
            let near = gaps
                .filter(|gaps| gaps.at([0.5; 2]).length_squared() <= (radius + half_length + half_lengths[j]).powi(2));
            if near
                .is_some_and(|gaps| CORNERS.iter().all(|&corner| gaps.at(corner).length_squared() <= radius * radius))
            {
                whole_from.get_or_insert(j);
                continue;
            }
            if let Some(first) = whole_from.take() {
                polygons.push(
                    [(i, first), (i + 1, first), (i + 1, j), (i, j)]
                        .map(|(i, j)| Point::new(i as f64, j as f64))
                        .into(),
                );
            }
            let part = near.map(|gaps| gaps.free_region(radius, sides)).filter(|part| part.len() > 2);
            polygons.extend(part.map(|part| part.into_iter().map(|at| at + Vec2::new(i as f64, j as f64)).collect()));
        }
    }
    polygons
}

/// The same for two short curves.
pub fn whole_region(curves: [&[Vertex]; 2], epsilon: f64) -> Vec<Polygon> {
    let (gauge, viewport) =
        (Gauge::new(curves, epsilon), Viewport::whole(curves.map(<[_]>::len), Stretch::EVEN, [0.0; 2]));
    region(&gauge.samples(curves, &viewport, usize::MAX), gauge.radius)
}

/// What a route gets to in a cell: all that is free beyond the start of an interval that enters it. `starts` are those
/// of the intervals along X's edge and along Y's.
pub fn reachable_parts(free: &Polygon, starts: [Option<f64>; 2]) -> Vec<Polygon> {
    let beyond = |axis: usize| {
        let (start, mut part) = (starts[axis]?, free.clone());
        clip(&mut part, |at| [at.x, at.y][axis] - start);
        Some(part)
    };
    if starts.contains(&Some(0.0)) { vec![free.clone()] } else { (0..2).filter_map(beyond).collect() }
}

/// From fractions of an ordinary cell to positions on the floor.
pub fn shifted(polygon: Polygon, cell: Place) -> Polygon {
    polygon.into_iter().map(|at| at + Vec2::new(cell.i as f64, cell.j as f64)).collect()
}
