//! The shapes by which the eye finds its way in the diagram: the floor's lines, the levels, and the route with its shadow.

use super::modeller::Modeller;
use super::parts::Weight;
use super::solid::{Floor, Layer, Patch, Segment};
use crate::explorer::drawing::paths::thinned;
use crate::explorer::highlight::Highlight;
use crate::explorer::model::camera::Spot;
use crate::explorer::model::free_space::CORNERS;
use crate::explorer::model::marks::Mark;
use crate::solver::Side;

/// More levels than this are marked on the axis alone.
const MOST_LEVELS: usize = 12;

impl Modeller<'_> {
    /// All that lies on the floor or stands behind it, so that cells are painted over it.
    pub fn ground(&self, floor: &Floor) -> Vec<Segment> {
        let mut lines = self.wall();
        lines.extend(self.lit_lines());
        for (height, opacity) in floor.sheets.iter().copied() {
            lines.extend(self.grid(floor, height, opacity));
            if self.has_dots() && opacity > 0.5 {
                lines.extend(self.free_points(floor.viewport.window, height));
            }
        }
        lines
    }

    fn grid(&self, floor: &Floor, height: f64, opacity: f64) -> Vec<Segment> {
        let (projector, colour) = (&self.parts.projector, self.palette.cell_line);
        let mut lines = Vec::new();
        for side in Side::BOTH {
            let [[first, last], across] = side.first(floor.viewport.window);
            let shows_cells = projector.cell_size() >= if floor.is_shaded { 12.0 } else { 7.0 } && opacity > 0.5;
            let has_room = |&index: &usize| projector.width_at(side as usize, index as f64) >= 7.0;
            let strength =
                if floor.is_shaded { (projector.cell_size() / 120.0).min(0.4) } else { 0.45 * self.fineness };
            let inner = (first..=last).take_while(|_| shows_cells).filter(has_room).take(Floor::MOST_SAMPLES);
            let inner = inner.map(|index| (index, colour.faded(strength), 1.0));
            // A border runs along the other curve, and is its axis.
            let axis = self.palette.tracks[self.explorer.shown().track_index(side.other())].faded(opacity);
            let borders = [0, projector.extent[side as usize] as usize]
                .into_iter()
                .filter(|index| (first..=last).contains(index));
            lines.extend(inner.chain(borders.map(|index| (index, axis, 1.6))).map(|(index, colour, width)| {
                let ends = across.map(|other| side.first([index as f64, other as f64])).map(|[i, j]| [i, j, height]);
                Segment { ends, colour, width }
            }));
        }
        lines
    }

    fn free_points(
        &self,
        [[left, right], [bottom, top]]: [[usize; 2]; 2],
        height: f64,
    ) -> impl Iterator<Item = Segment> {
        let (document, most) = (self.explorer.shown(), 300);
        let pairs = (left..=right).take(most).flat_map(move |i| (bottom..=top).take(most).map(move |j| (i, j)));
        let free = pairs.filter(|&(i, j)| {
            document.curve(Side::X)[i].distance(document.curve(Side::Y)[j]) <= document.epsilon * (1.0 + 1e-12)
        });
        free.flat_map(move |(i, j)| {
            [(self.palette.cell_line, 17.0), (self.palette.free, 15.0)].map(|(colour, width)| Segment {
                ends: [[i as f64, j as f64, height]; 2],
                colour,
                width: width * self.fineness.powi(2),
            })
        })
    }

    /// The heights that are marked beyond the axis. Zoomed in, their lines would cross the view with nothing to end at.
    fn levels(&self) -> impl Iterator<Item = f64> + use<> {
        let (projector, top) = (&self.parts.projector, self.parts.projector.extent[2] as usize);
        let is_shown = top <= MOST_LEVELS
            && !self.explorer.shown().is_long()
            && !projector.camera.is_close()
            && projector.camera.elevation < 80.0;
        (1..=top).filter(move |_| is_shown).map(|height| height as f64)
    }

    /// A line for each level along the back of the floor, leading to its number on the axis.
    fn wall(&self) -> Vec<Segment> {
        let [n, m, top] = self.parts.projector.extent;
        let line = |ends| Segment { ends, colour: self.palette.soft.faded(0.16), width: 1.0 };
        let mut lines: Vec<_> = self.levels().map(|height| line([[0.0, m, height], [n, m, height]])).collect();
        if !lines.is_empty() {
            lines.push(line([[0.0, m, 0.0], [0.0, m, top]]));
        }
        lines
    }

    /// It hangs from the route, and shows its height better than planes for the levels do.
    pub fn curtain(&self) -> Layer {
        let (projector, tint) = (&self.parts.projector, self.palette.route.faded(0.07));
        let spots = if self.explorer.only_height().is_some() { &[] } else { &self.parts.route[..] };
        let raised = spots.windows(2).filter(|pair| pair[0][2] >= projector.ground && pair[1][2] > projector.ground);
        let hanging = |pair: &[Spot]| [projector.below(pair[0]), projector.below(pair[1]), pair[1], pair[0]];
        Layer::Patches(raised.flat_map(|pair| Patch::plain(&hanging(pair), tint)).collect())
    }

    /// The floor loses the cells of a vertex that has to be dropped.
    pub fn gaps_in_floor(&self) -> Layer {
        let (projector, [n, m, _]) = (&self.parts.projector, self.parts.projector.extent);
        let document =
            Some(self.explorer.shown()).filter(|document| document.is_overruled() && !self.explorer.is_by_hand());
        let gone =
            document.into_iter().flat_map(|document| document.marks.iter()).filter(|&(_, mark)| mark == Mark::Drop);
        let gaps_in_floor = gone.flat_map(|(vertex, _)| {
            let side = Side::BOTH[vertex.track];
            let [last, width] = side.first([n, m]);
            let corner = |[along, across]: [f64; 2]| {
                side.first([(vertex.index as f64 + 2.0 * along - 1.0).clamp(0.0, last), across * width])
            };
            Patch::plain(&CORNERS.map(corner).map(|[i, j]| [i, j, projector.ground]), self.palette.paper.faded(0.8))
        });
        Layer::Patches(gaps_in_floor.collect())
    }

    /// On the floor: the line of the vertex that is pointed at, or the two that bound an edge's cells.
    fn lit_lines(&self) -> Vec<Segment> {
        let ends = match self.explorer.highlighted().filter(|_| self.explorer.solved().is_some()) {
            Some(Highlight::Vertex(vertex)) => [vertex; 2],
            Some(Highlight::Edge(edge)) => [edge.start, edge.end()],
            Some(Highlight::Place { .. }) | None => return Vec::new(),
        };
        let sides = Side::BOTH.into_iter().filter(|&side| self.explorer.document.track_index(side) == ends[0].track);
        let mut lines = Vec::new();
        for side in sides {
            let corners = CORNERS.map(|[along, across]| {
                let [i, j] = side.first([
                    ends[along as usize].index as f64,
                    across * self.parts.projector.extent[side.other() as usize],
                ]);
                [i, j, self.parts.projector.ground]
            });
            for (colour, width) in [(self.palette.glow, 7.0 * self.fineness), (self.palette.ink, 1.0)] {
                lines.extend((0..4).map(|index| Segment {
                    ends: [corners[index], corners[(index + 1) % 4]],
                    colour,
                    width,
                }));
            }
        }
        lines
    }

    /// The blue line, and the shadow and foot lines by which its height can be judged.
    pub fn route(&self, ground: &mut Vec<Segment>, top: &mut Vec<Segment>) {
        let projector = &self.parts.projector;
        let (shadow, below) = (self.palette.shadow(), |spot| projector.below(spot));
        let has_areas = self.parts.areas.is_some();
        let foot = |spot: Spot| Segment { ends: [spot, below(spot)], colour: shadow, width: 1.0 };
        let floating = self
            .parts
            .points
            .iter()
            .filter(|&&(point, weight)| point.place.h > 0 && weight > Weight::Faint && !has_areas);
        ground.extend(floating.map(|(point, _)| Segment {
            colour: self.palette.soft,
            ..foot([point.place.i, point.place.j, point.place.h].map(|index| index as f64))
        }));

        let spots = &self.parts.route;
        let level = self.explorer.only_height().map(|height| height as f64);
        let stretch = self.explorer.selected_stretch().iter().map(|stop| stop.spot);
        let lit: Vec<Spot> = thinned(stretch, 1.5, |&spot| projector.project(spot)).collect();
        let glow =
            lit.windows(2).map(|pair| Segment { ends: [pair[0], pair[1]], colour: self.palette.glow, width: 9.0 });
        top.splice(..0, glow);
        for pair in spots.windows(2) {
            let ends = [pair[0], pair[1]];
            ground.push(Segment { ends: ends.map(below), colour: shadow, width: if has_areas { 1.0 } else { 2.0 } });
            if level.is_none_or(|level| pair[1][2] <= level) && pair[0][2] >= projector.ground {
                top.push(Segment {
                    ends,
                    colour: self.palette.route,
                    width: if has_areas {
                        1.6 + 0.2 * projector.camera.zoom.min(7.0)
                    } else {
                        1.4 + 1.8 * self.fineness
                    },
                });
            }
        }
        let lifted = spots
            .iter()
            .copied()
            .filter(|spot| spot[2] > 0.0 && !has_areas && level.is_none_or(|level| spot[2] <= level));
        ground.extend(thinned(lifted, 22.0, |&spot| projector.project(below(spot))).map(foot));
    }
}
