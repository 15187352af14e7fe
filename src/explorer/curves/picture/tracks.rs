//! The curves themselves: kept edges, shortcuts, dropped vertices, directions and names.

use super::Drawing;
use crate::explorer::Explorer;
use crate::explorer::drawing::figure::Symbol;
use crate::explorer::drawing::paths::{arrowhead, discs, segments, thinned};
use crate::explorer::drawing::shape::{Pen, Text};
use crate::explorer::model::ids::VertexId;
use crate::explorer::words::names::CURVE_NAMES;
use crate::prepare::{Kind, Vertex, distance_to};
use kurbo::{Point, Vec2};
use ordered_float::OrderedFloat;

/// With more vertices than this in view, a curve goes without dots, and without names.
pub const MOST_DOTS: usize = 500;
const MOST_NAMES: usize = 24;

/// The algorithm's steps come before any choice.
fn choice(explorer: &Explorer, track: usize) -> Option<(&[usize], &[usize])> {
    explorer.choice(track).filter(|_| !explorer.is_stepping() || explorer.has_stepped_to_the_end())
}

/// How far a curve's name stands from its first vertex.
const NAME_GAP: f64 = 20.0;

/// Directions for a curve's name, best first: behind its start, and further from the other curves than from it.
fn own_side(tracks: &[Vec<Point>], track: usize, gap: f64) -> [Vec2; 16] {
    let vertex = |at: &Point| Vertex::new(at.x, at.y, 0.0);
    let distance = |at: Point, points: &[Point]| distance_to(vertex(&at), points.iter().map(vertex).take(40));
    let merit = |direction: Vec2| {
        let at = tracks[track][0] + direction * 1.5 * gap;
        let others =
            tracks.iter().enumerate().filter(|&(other, _)| other != track).map(|(_, points)| distance(at, points));
        let own = distance(at, &tracks[track]);
        own + (others.fold(f64::INFINITY, f64::min) - 1.5 * gap).min(0.4 * gap) - 0.1 * gap * direction.x
    };
    compass_by(|direction| -merit(direction))
}

/// Sixteen directions, the least costly first.
fn compass_by(cost: impl Fn(Vec2) -> f64) -> [Vec2; 16] {
    let directions = std::array::from_fn(|index| Vec2::from_angle(index as f64 * std::f64::consts::FRAC_PI_8));
    let mut costed: [(f64, Vec2); 16] = directions.map(|direction| (cost(direction), direction));
    costed.sort_by_cached_key(|vertex| OrderedFloat(vertex.0));
    costed.map(|(_, direction)| direction)
}

/// Directions for a vertex's name, best first: between the edges that leave it, and away from the other curve. Behind
/// a first vertex stands the curve's own name.
fn clearest(at: Point, joined: &[Point], other_curve: Option<Point>, is_first: bool) -> [Vec2; 16] {
    let towards = |other: &Point| (*other != at).then(|| (*other - at).normalize());
    let edges: Vec<Vec2> =
        joined.iter().filter_map(towards).flat_map(|edge| [edge, if is_first { -edge } else { edge }]).collect();
    let nearness = |direction: Vec2| edges.iter().map(|edge| edge.dot(direction)).fold(-1.0, f64::max);
    let crowding = |direction: Vec2| {
        nearness(direction)
            + 0.3 * other_curve.iter().filter_map(towards).map(|other| other.dot(direction)).sum::<f64>()
    };
    compass_by(crowding)
}

impl Drawing<'_> {
    /// The vertices of each visible track, in pixels.
    pub(super) fn on_screen(&self) -> Vec<Vec<Point>> {
        let tracks = self.explorer.document.visible().iter().enumerate();
        tracks
            .map(|(track, curve)| (0..curve.count()).map(|index| self.at(VertexId { track, index })).collect())
            .collect()
    }

    fn in_view(&self, points: &[Point]) -> Vec<usize> {
        (0..points.len()).filter(|&index| self.figure.bounds().contains(points[index])).take(MOST_DOTS + 1).collect()
    }

    pub(super) fn tracks(&mut self, tracks: &[Vec<Point>]) {
        let (palette, scale, bounds) = (self.figure.palette, self.figure.scale, self.figure.bounds());
        // Time shows which way a series runs.
        let has_arrows = self.kind() != Kind::Series;
        let (mut dashes, mut marks) = (Vec::new(), Vec::new());
        for (track, points) in tracks.iter().enumerate().rev() {
            let (in_view, colour) = (self.in_view(points), palette.tracks[track]);
            let is_dense = in_view.len() > MOST_NAMES;
            let pen = Pen::new(
                colour,
                if in_view.len() > MOST_DOTS {
                    // Recordings lie on each other, so the lower one is wider and shows on both sides.
                    if track == 0 { 1.6 } else { 3.6 }
                } else if is_dense {
                    1.5
                } else {
                    2.4
                },
            );
            let (kept, dropped) =
                choice(self.explorer, track).filter(|(_, dropped)| !dropped.is_empty()).unwrap_or((&[], &[]));
            if dropped.is_empty() {
                self.figure.line(points.iter().copied(), pen);
            } else {
                for run in dropped.chunk_by(|a, b| a + 1 == *b) {
                    let with_neighbours = &points[run[0].saturating_sub(1)..points.len().min(run[run.len() - 1] + 2)];
                    // Edges to a fix that is far off would cross the whole view.
                    let is_far = !bounds.inflate(5.0 * bounds.width(), 5.0 * bounds.width()).contains(points[run[0]]);
                    let faintness = if is_far && is_dense { 0.15 } else { 0.45 };
                    self.figure.line(with_neighbours.iter().copied(), Pen::new(colour.faded(faintness), 1.2));
                    let long = with_neighbours
                        .windows(2)
                        .filter(|edge| has_arrows && !is_dense && edge[0].distance(edge[1]) > 60.0);
                    let arrows =
                        long.flat_map(|edge| arrowhead(edge[0].midpoint(edge[1]), edge[1] - edge[0], 11.0 * scale));
                    self.figure.fill(arrows.collect(), colour.faded(0.45));
                }
                for run in kept.chunk_by(|a, b| a + 1 == *b) {
                    self.figure.line(run.iter().map(|&index| points[index]), pen);
                }
                let shortcuts =
                    kept.windows(2).filter(|pair| pair[1] > pair[0] + 1).map(|pair| [points[pair[0]], points[pair[1]]]);
                let shortcuts = segments(shortcuts, bounds);
                self.figure.shows((!shortcuts.is_empty()).then_some(Symbol::Shortcut));
                // In the colour of its ramp.
                self.figure.stroke(shortcuts.clone(), Pen::new(palette.ramp.faded(0.8), (3.4 * pen.width).min(8.2)));
                dashes.push((shortcuts, pen.dashed()));
            }
            let is_kept = |index: usize| dropped.binary_search(&index).is_err();

            let edges = (1..points.len()).filter(|&end| {
                is_kept(end - 1) && is_kept(end) && (is_dense || points[end - 1].distance(points[end]) > 26.0)
            });
            let edges = edges.filter(|_| has_arrows);
            let arrows = edges.map(|end| (points[end - 1].midpoint(points[end]), points[end] - points[end - 1]));
            let arrows =
                thinned(arrows.filter(|(at, along)| bounds.contains(*at) && along.hypot2() > 0.0), 90.0, |&(at, _)| at);
            self.figure.fill(
                arrows
                    .take(60)
                    .flat_map(|(at, along)| arrowhead(at, along, if is_dense { 11.0 } else { 15.0 } * scale))
                    .collect(),
                colour,
            );
            if in_view.len() <= MOST_DOTS {
                let dots = in_view.iter().filter(|&&index| is_kept(index)).map(|&index| points[index]);
                self.figure.fill(discs(dots, if is_dense { 2.2 } else { 5.0 } * scale), colour);
            }
            // The crosses of a long run would merge into a band, and hide its shortcut.
            let crosses = dropped.chunk_by(|a, b| a + 1 == *b).flat_map(|run| {
                thinned(run, if run.len() > 3 && is_dense { 22.0 } else { 0.0 }, |&&index| points[index])
            });
            marks.push((
                colour,
                crosses.map(|&index| points[index]).filter(|&at| bounds.contains(at)).collect::<Vec<_>>(),
            ));
        }
        // On top of both curves, since a good shortcut lies right along the other one.
        dashes.into_iter().for_each(|(path, pen)| self.figure.stroke(path, pen));
        for (colour, dropped) in marks {
            let radius = if dropped.len() > MOST_NAMES { 4.0 } else { 7.0 } * scale;
            self.figure.dropped_signs(&dropped, radius, colour);
        }
    }

    pub(super) fn vertex_names(&mut self, tracks: &[Vec<Point>]) {
        let in_view: Vec<Vec<usize>> = tracks.iter().map(|points| self.in_view(points)).collect();
        let is_dense = in_view.iter().any(|indices| indices.len() > MOST_NAMES);
        let dots = tracks
            .iter()
            .zip(&in_view)
            .enumerate()
            .flat_map(|(track, (points, indices))| indices.iter().map(move |&index| (track, points[index])));
        let dots: Vec<(usize, Point)> = dots.filter(|_| !is_dense).collect();
        dots.iter().for_each(|&(_, at)| self.figure.reserve(at, 5.0));
        let crossed = |(track, points): (usize, &Vec<Point>)| {
            let dropped = choice(self.explorer, track).unwrap_or_default().1.iter().map(|&index| points[index]);
            dropped.filter(|&at| self.figure.bounds().contains(at)).take(MOST_DOTS).collect::<Vec<_>>()
        };
        let crossed: Vec<Point> = tracks.iter().enumerate().flat_map(crossed).collect();
        crossed.iter().for_each(|&at| self.figure.reserve(at, 5.0));
        for points in tracks.iter().filter(|_| is_dense) {
            let corners: Vec<Point> = thinned(points.iter().copied(), 4.0, |&at| at).collect();
            self.figure.shun(corners.windows(2).map(|pair| [pair[0], pair[1]]));
        }

        for (track, points) in tracks.iter().enumerate() {
            let colour = self.figure.palette.tracks[track];
            let directions = own_side(tracks, track, NAME_GAP * self.figure.scale);
            self.figure.label(Text::new(CURVE_NAMES[track], colour, 19.0).bold(), points[0], NAME_GAP, directions);
        }
        for (track, points) in tracks.iter().enumerate() {
            let colour = self.figure.palette.tracks[track];
            let (kept, dropped) = choice(self.explorer, track).unwrap_or_default();
            let others = if is_dense { &[0, points.len() - 1][..] } else { &in_view[track] };
            let is_dropped = |index: &usize| dropped.binary_search(index).is_ok();
            let shown = dropped
                .iter()
                .filter(|&&index| self.figure.bounds().contains(points[index]))
                .take(MOST_NAMES)
                .collect::<Vec<_>>();
            for &index in shown.into_iter().chain(others.iter().filter(|index| !is_dropped(index))) {
                let at = points[index];
                let kept_neighbours =
                    [kept.iter().rfind(|&&other| other < index), kept.iter().find(|&&other| other > index)];
                let joined = [index.saturating_sub(1), (index + 1).min(points.len() - 1)]
                    .into_iter()
                    .chain(kept_neighbours.into_iter().flatten().copied().filter(|_| !is_dropped(&index)));
                let other_curve = dots
                    .iter()
                    .filter(|dot| dot.0 != track)
                    .map(|dot| dot.1)
                    .min_by(|a, b| a.distance(at).total_cmp(&b.distance(at)));
                let directions =
                    clearest(at, &joined.map(|other| points[other]).collect::<Vec<_>>(), other_curve, index == 0);
                let text = Text::new(
                    self.explorer.document.vertex_of(track, index),
                    colour,
                    if is_dense { 14.0 } else { 16.0 },
                );
                if is_dense {
                    // It points away from the nearest other mark, so that it is not taken for that one's name.
                    let others = crossed.iter().filter(|&&other| other != at && other.distance(at) < 45.0);
                    let nearest = others.min_by(|a, b| a.distance(at).total_cmp(&b.distance(at)));
                    self.figure.callout(text, at, 9.0, nearest.map_or(directions[0], |&other| at - other));
                } else {
                    self.figure.label(text, at, if is_dropped(&index) { 9.0 } else { 7.0 }, directions);
                }
            }
        }
    }
}
