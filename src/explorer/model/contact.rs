//! Where a critical event happens.

use super::camera::Spot;
use super::document::Document;
use super::terrain::Terrain;
use super::walk::spot;
use crate::solver::{CriticalEvent, Side};

/// The point of an edge that the circles around one or two vertices of the other curve just reach.
pub struct Contact {
    pub edge_on: Side,
    /// For two vertices, it has no length.
    pub edge: [usize; 2],
    pub vertices: Vec<usize>,
    pub fraction: f64,
}

impl Contact {
    pub fn of(document: &Document, event: CriticalEvent) -> Self {
        let (edge_on, edge, vertices) = match event {
            CriticalEvent::Vertices { x, y } => (Side::Y, [y; 2], vec![x]),
            CriticalEvent::Opening { edge_on, edge, vertex } => (edge_on, edge, vec![vertex]),
            CriticalEvent::Passage { edge_on, edge, vertices } => (edge_on, edge, vertices.into()),
        };
        let [start, end] = edge.map(|index| document.curve(edge_on)[index]);
        let [first, last] = [0, vertices.len() - 1].map(|index| document.curve(edge_on.other())[vertices[index]]);
        let normal = if first == last { end - start } else { last - first };
        let fraction = (first.midpoint(last) - start).dot(normal) / (end - start).dot(normal);
        Self { edge_on, edge, vertices, fraction: if fraction.is_finite() { fraction.clamp(0.0, 1.0) } else { 0.0 } }
    }

    /// In the diagram, for its first and its last vertex: on a terrain that has its edge, and else as low as can be.
    pub fn spots(&self, document: &Document, terrain: Option<&Terrain>) -> [Spot; 2] {
        let (along, rules) =
            (self.edge[0] as f64 + self.fraction * (self.edge[1] - self.edge[0]) as f64, document.rules());
        let keeps = |terrain: &Terrain, side: Side, vertices: &[usize]| {
            vertices.iter().all(|vertex| terrain.kept[side as usize].binary_search(vertex).is_ok())
        };
        let terrain = terrain.filter(|terrain| {
            keeps(terrain, self.edge_on, &self.edge) && keeps(terrain, self.edge_on.other(), &self.vertices)
        });
        [0, self.vertices.len() - 1].map(|index| {
            let [i, j] = self.edge_on.first([along, self.vertices[index] as f64]);
            match terrain.map(|terrain| terrain.locate(terrain.above([i, j]))) {
                Some((place, fractions)) => spot(place, rules, fractions),
                None => [i, j, self.fraction * rules.lift(self.edge[0], self.edge[1]) as f64],
            }
        })
    }
}
