//! Single bad fixes. Where they decide the distance, a best choice can be guessed, and proved, without a sweep.

use super::choice::Favourite;
use super::drops::Trouble;
use super::event::{CriticalEvent, Side};
use super::search;
use crate::geometry::{Edge, Leash, Point};

/// A spike stands out by so many typical edges, and by this share of the leash.
const EDGES: f64 = 3.0;
const SHARE: f64 = 0.5;

pub struct Spike {
    pub side: Side,
    pub vertex: usize,
    /// Its distance from the shortcut that skips it.
    height: f64,
}

/// The highest first.
#[derive(Default)]
pub struct Spikes(Vec<Spike>);

impl Spikes {
    pub fn new<P: Point>(curves: [&[P]; 2]) -> Self {
        let mut spikes = Vec::new();
        for side in Side::BOTH {
            let curve = curves[side as usize];
            let least = (EDGES * search::typical_edge([curve, curve])).powi(2);
            for (vertex, &point) in curve.iter().enumerate() {
                // An end has only one neighbour.
                let before = curve[vertex.checked_sub(1).unwrap_or(curve.len().min(2) - 1)];
                let after = *curve.get(vertex + 1).unwrap_or(&before);
                if point.distance_squared(before) > least {
                    let height = Edge::new(before, after).distance_squared(point);
                    spikes.extend((height > least).then(|| Spike { side, vertex, height: height.sqrt() }));
                }
            }
        }
        spikes.sort_by(|a, b| b.height.total_cmp(&a.height));
        Self(spikes)
    }

    /// Those that may matter on a leash of this length.
    pub fn above(&self, length: f64) -> &[Spike] {
        &self.0[..self.0.partition_point(|spike| spike.height > SHARE * length)]
    }

    /// The highest that takes part in an event, or is next to a vertex that does.
    pub fn at(&self, event: CriticalEvent, length: f64) -> Option<&Spike> {
        let is_near = |spike: &&Spike| {
            event.vertices().iter().any(|&(side, vertex)| side == spike.side && vertex.abs_diff(spike.vertex) <= 1)
        };
        self.above(length).iter().find(is_near)
    }

    /// The spikes that a choice drops, and then its bottleneck.
    pub fn troubles(&self, Favourite { kept, bottleneck, .. }: Favourite, Leash { length, .. }: Leash) -> Vec<Trouble> {
        let is_dropped = |spike: &&Spike| kept[spike.side as usize].binary_search(&spike.vertex).is_err();
        let spikes =
            self.above(length).iter().filter(is_dropped).chain(bottleneck.and_then(|event| self.at(event, length)));
        let mut troubles: Vec<_> = spikes.map(|spike| (spike.side, spike.vertex..spike.vertex + 1)).collect();
        if let Some([(side, first), (_, last), (other, from), (_, to)]) = bottleneck.map(CriticalEvent::vertices) {
            troubles.extend([(side, first..last + 1), (other, from..to + 1)]);
        }
        troubles
    }
}
