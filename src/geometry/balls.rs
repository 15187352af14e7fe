use super::{Edge, Leash, Point, ROUNDING_MARGIN};
use std::ops::Range;

/// A ball holds four of the next smaller size, and the smallest holds four edges.
const BITS: usize = 2;
/// Far more than the relative rounding error of a length. A bound settles nothing that is closer to a tie than this.
pub const RELATIVE_MARGIN: f64 = 1e-9;

/// It holds some vertices, and so every edge and shortcut between them.
#[derive(Clone, Copy)]
pub struct Ball<P> {
    centre: P,
    radius: f64,
}

impl<P: Point> Ball<P> {
    pub fn around(vertices: &[P]) -> Self {
        let centre = vertices[vertices.len() / 2];
        let gaps = vertices.iter().map(|&vertex| vertex.distance_squared(centre));
        let widest = gaps.fold(0.0, |widest, gap| if gap > widest { gap } else { widest });
        Self { centre, radius: widest.sqrt() * (1.0 + RELATIVE_MARGIN) }
    }

    /// Whether all of it is surely more than `length` from the point.
    #[inline]
    pub fn is_beyond(self, point: P, length: f64) -> bool {
        point.distance_squared(self.centre) > (length * (1.0 + RELATIVE_MARGIN) + self.radius).powi(2)
    }

    /// Whether all of it is surely less than `length` from the point.
    #[inline]
    fn is_within(self, point: P, length: f64) -> bool {
        let room = length * (1.0 - RELATIVE_MARGIN) - self.radius;
        room > 0.0 && point.distance_squared(self.centre) <= room * room
    }
}

/// Nested balls around stretches of a curve. By the triangle inequality, one distance settles a whole stretch.
pub struct Balls<'a, P> {
    pub curve: &'a [P],
    /// By size, from the smallest.
    levels: Vec<Vec<Ball<P>>>,
}

impl<'a, P: Point> Balls<'a, P> {
    pub fn new(curve: &'a [P]) -> Self {
        let ball = |start: usize, edges: usize| Ball::around(&curve[start..curve.len().min(start + edges + 1)]);
        let sizes = (1..).map(|level| 1 << (BITS * level)).take_while(|&edges| edges < curve.len());
        let levels = sizes.map(|edges| (0..curve.len()).step_by(edges).map(|start| ball(start, edges)).collect());
        Self { curve, levels: levels.collect() }
    }

    /// How many vertices from `start` on are in the largest ball that starts there and passes the test. Else 0.
    #[inline(always)]
    fn settled(&self, start: usize, passes: impl Fn(Ball<P>) -> bool) -> usize {
        let mut level = (start.trailing_zeros() as usize / BITS).min(self.levels.len());
        while level > 0 {
            if passes(self.levels[level - 1][start >> (BITS * level)]) {
                return 1 << (BITS * level);
            }
            level -= 1;
        }
        0
    }

    /// The first of these vertices that is more than ε from the point, or else the end of the range.
    #[inline]
    pub fn first_far(&self, point: P, leash: Leash, vertices: Range<usize>) -> usize {
        let mut vertex = vertices.start;
        while vertex < vertices.end {
            match self.settled(vertex, |ball| ball.is_within(point, leash.length)) {
                0 if leash.spans(point, self.curve[vertex]) => vertex += 1,
                0 => return vertex,
                count => vertex += count,
            }
        }
        vertices.end
    }

    /// Those of these edges that may come within `length` of the point, in order.
    #[inline]
    pub fn maybe_near(&self, point: P, length: f64, mut edges: Range<usize>) -> impl Iterator<Item = usize> {
        std::iter::from_fn(move || {
            while edges.start < edges.end {
                match self.settled(edges.start, |ball| ball.is_beyond(point, length)) {
                    0 => break,
                    count => edges.start += count,
                }
            }
            edges.next()
        })
    }

    /// A number of vertices from `start` on that are all more than `length` from the edge. It may be 0.
    pub fn count_beyond(&self, start: usize, edge: Edge<P>, length: f64) -> usize {
        self.settled(start, |ball| {
            edge.distance_squared(ball.centre) > (length + ball.radius + ROUNDING_MARGIN).powi(2)
        })
    }

    /// The first of these vertices at which the edge has a free interval.
    #[inline]
    pub fn first_near(&self, edge: Edge<P>, leash: Leash, vertices: Range<usize>) -> Option<usize> {
        let (mut vertex, end) = (vertices.start, vertices.end.min(self.curve.len()));
        while vertex < end {
            match self.count_beyond(vertex, edge, leash.length) {
                0 if edge.free(self.curve[vertex], leash).is_some() => return Some(vertex),
                count => vertex += count.max(1),
            }
        }
        None
    }

    /// Whether any of these edges has a free interval at the point.
    pub fn comes_near(&self, point: P, leash: Leash, edges: Range<usize>) -> bool {
        self.maybe_near(point, leash.length, edges).any(|edge| Edge::of(self.curve, edge).free(point, leash).is_some())
    }

    /// Lowers `nearest` to the least `gap` of any edge, but stops once it is `enough`. Gaps are squared, and none is
    /// less than the distance from the point to its edge.
    pub fn find_nearest(&self, point: P, enough: f64, nearest: &mut Nearest, gap: &mut impl FnMut(usize) -> f64) {
        self.descend(point, enough, (self.levels.len(), 0), nearest, gap);
    }

    /// Searches the four balls of one level from `first` on, the nearest first. Level 0 is the edges themselves.
    fn descend(
        &self,
        point: P,
        enough: f64,
        (level, first): (usize, usize),
        nearest: &mut Nearest,
        gap: &mut impl FnMut(usize) -> f64,
    ) {
        if level == 0 {
            for edge in first..self.curve.len().min(first + (1 << BITS)) {
                nearest.offer(edge, gap(edge));
            }
            return;
        }
        let mut clearances = [f64::INFINITY; 1 << BITS];
        for (clearance, ball) in clearances.iter_mut().zip(&self.levels[level - 1][first..]) {
            *clearance = point.distance_squared(ball.centre).sqrt() * (1.0 - RELATIVE_MARGIN) - ball.radius;
        }
        while nearest.gap > enough {
            let closer = |best: usize, other: usize| if clearances[other] < clearances[best] { other } else { best };
            let index = (1..clearances.len()).fold(0, closer);
            let clearance = std::mem::replace(&mut clearances[index], f64::INFINITY);
            if clearance > 0.0 && clearance * clearance >= nearest.gap {
                return;
            }
            self.descend(point, enough, (level - 1, (first + index) << BITS), nearest, gap);
        }
    }
}

/// The best edge of a search so far, with its squared gap.
#[derive(Clone, Copy)]
pub struct Nearest {
    pub edge: usize,
    pub gap: f64,
}

impl Nearest {
    #[inline]
    pub fn offer(&mut self, edge: usize, gap: f64) {
        if gap < self.gap {
            *self = Self { edge, gap };
        }
    }
}
