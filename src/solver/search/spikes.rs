//! A first choice that takes no sweep: spikes are dropped, and the classical distance shows which one is next. Where single
//! bad fixes decide the distance, this is mostly the best choice already.

use super::bracket::typical_edge;
use super::choice::{Choice, Incumbent};
use super::decider::Decider;
use crate::error::Result;
use crate::geometry::{Edge, Point};
use crate::solver::drops::Obstacle;
use crate::solver::pruning::Rule;
use crate::solver::{CriticalEvent, Side};
use ordered_float::OrderedFloat;

/// A corner stands out from its neighbours by less than one edge, and GPS jitter by about one.
const LEAST_HEIGHT_IN_EDGES: f64 = 3.0;
/// A lower spike cannot make up most of the leash.
const LEAST_HEIGHT_IN_LEASHES: f64 = 0.5;

struct Spike {
    side: Side,
    vertex: usize,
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
            let least = (LEAST_HEIGHT_IN_EDGES * typical_edge([curve, curve])).powi(2);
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
        spikes.sort_by_cached_key(|spike| OrderedFloat(-spike.height));
        Self(spikes)
    }

    /// Those that may matter on a leash of this length.
    fn above(&self, length: f64) -> &[Spike] {
        &self.0[..self.0.partition_point(|spike| spike.height > LEAST_HEIGHT_IN_LEASHES * length)]
    }

    /// The highest that takes part in an event, or is next to a vertex that does.
    fn at(&self, event: CriticalEvent, length: f64) -> Option<&Spike> {
        let is_near = |spike: &&Spike| {
            event.vertices().iter().any(|&(side, vertex)| side == spike.side && vertex.abs_diff(spike.vertex) <= 1)
        };
        self.above(length).iter().find(is_near)
    }

    /// What likely stands in the way of a better choice: the spikes that the incumbent drops, and then its bottleneck.
    pub fn obstacles(&self, Incumbent { kept, bottleneck, .. }: Incumbent, length: f64) -> Vec<Obstacle> {
        let is_dropped = |spike: &&Spike| kept[spike.side as usize].binary_search(&spike.vertex).is_err();
        let spikes =
            self.above(length).iter().filter(is_dropped).chain(bottleneck.and_then(|event| self.at(event, length)));
        let mut obstacles = Vec::from_iter(spikes.map(|spike| (spike.side, spike.vertex..spike.vertex + 1)));
        if let Some([(side, first), (_, last), (other, from), (_, to)]) = bottleneck.map(CriticalEvent::vertices) {
            obstacles.extend([(side, first..last + 1), (other, from..to + 1)]);
        }
        obstacles
    }
}

impl<P: Point> Decider<'_, P> {
    /// Whether more spikes are higher than this lower bound than the budget can drop. It is then far below the distance.
    pub fn has_too_many_spikes(&self, lower_bound: f64, budget: usize) -> bool {
        budget > self.problem.price && self.spikes.above(2.0 * lower_bound).len() > budget - self.problem.price
    }

    /// A choice without the spikes. Where there are too many, those furthest from the other curve go first.
    pub fn without_spikes(&mut self, lower_bound: f64, budget: usize) -> Result<Option<Choice>> {
        let spare = budget - self.problem.price;
        if !Rule::SpikeGuess.fires_if(|| spare > 0 && self.problem.rules.is_continuous_by_the_vertex()) {
            return Ok(None);
        }
        let mut drops =
            Vec::from_iter(self.spikes.above(2.0 * lower_bound).iter().filter_map(|spike| self.droppable(spike)));
        if drops.len() > spare {
            drops = self.far_vertices.furthest_first().filter(|far| drops.contains(far)).take(spare).collect();
        }
        // The first so many drops are guesses. The later ones have each been a bottleneck.
        let (mut best, mut guessed): (Option<Choice>, _) = (None, drops.len());
        loop {
            let forced =
                drops.iter().fold(self.problem.constraints.clone(), |all, &(side, vertex)| all.drop(side, [vertex]));
            let limit = best.as_ref().map_or(f64::INFINITY, |best| best.value.next_down());
            let Some(better) =
                self.evaluator.value(forced.remaining(self.counts()), lower_bound, limit, best.as_ref())?
            else {
                return Ok(best);
            };
            self.candidates.add_bottleneck(better.event);
            let spike = self.spikes.at(better.event, better.value).and_then(|spike| self.droppable(spike));
            best = Some(better);
            match spike {
                Some(spike) if !drops.contains(&spike) && (drops.len() < spare || guessed > 0) => drops.push(spike),
                _ => return Ok(best),
            }
            if drops.len() > spare {
                guessed -= 1;
                drops.remove(guessed);
            }
        }
    }

    /// A better choice that costs one more, if the bottleneck is a spike.
    pub fn without_next_spike(&self, best: &Choice, lower_bound: f64) -> Result<Option<Choice>> {
        let Some((side, vertex)) = self.spikes.at(best.event, best.value).and_then(|spike| self.droppable(spike))
        else {
            return Ok(None);
        };
        let mut kept = best.kept.clone();
        kept[side as usize].retain(|&other| other != vertex);
        self.evaluator.value(kept, lower_bound, best.value.next_down(), Some(best))
    }

    /// Where to probe first, given that choice and the length of an edge.
    pub fn expected_distance(&self, guess: &Choice, budget: usize, edge: f64) -> f64 {
        match (self.spikes.at(guess.event, guess.value), budget - guess.cost) {
            (_, 0) => guess.value,
            // Where no vertex stands out, a drop seldom gains half an edge.
            (None, spare) => guess.value - spare as f64 * edge / 2.0,
            (Some(_), _) => 0.0,
        }
    }

    fn droppable(&self, &Spike { side, vertex, .. }: &Spike) -> Option<(Side, usize)> {
        let constraints = &self.problem.constraints;
        let is_open = !constraints.keeps(side, vertex) && !constraints.drops(side, vertex);
        (is_open && (side == Side::Y || self.problem.rules.drops_x)).then_some((side, vertex))
    }
}
