//! Good choices that take no sweep: spikes are dropped, and a classical distance shows which one is next.

use super::choice::Valued;
use super::decider::Decider;
use super::event::Side;
use super::spikes::Spike;
use crate::error::Result;
use crate::geometry::Point;
use std::rc::Rc;

impl<P: Point> Decider<'_, P> {
    /// Whether there are more spikes above this floor than the budget can drop.
    pub fn is_spiky(&self, floor: f64, budget: usize) -> bool {
        budget > self.price && self.spikes.above(2.0 * floor).len() > budget - self.price
    }

    /// A choice without the spikes. Where there are too many, the loneliest go first, and make room for worse ones.
    pub fn without_spikes(&mut self, floor: f64, budget: usize) -> Result<Option<Rc<Valued>>> {
        let (counts, spare) = (self.curves.map(<[P]>::len), budget - self.price);
        if spare == 0 || !self.rules.is_continuous_by_the_vertex() {
            return Ok(None);
        }
        let mut drops: Vec<_> =
            self.spikes.above(2.0 * floor).iter().filter_map(|spike| self.droppable(spike)).collect();
        if drops.len() > spare {
            drops = self.outcasts.loneliest().filter(|loner| drops.contains(loner)).take(spare).collect();
        }
        let (mut best, mut doubtful): (Option<Rc<Valued>>, _) = (None, drops.len());
        loop {
            let forced = drops.iter().fold(self.constraints.clone(), |all, &(side, vertex)| all.drop(side, [vertex]));
            let limit = best.as_ref().map_or(f64::INFINITY, |best| best.value.next_down());
            let Some(better) = self.value_between(forced.remaining(counts), floor, limit)? else { return Ok(best) };
            let next = self.spike_at(&better);
            best = Some(better);
            let Some(next) = next.filter(|_| drops.len() < spare || doubtful > 0) else { return Ok(best) };
            if drops.len() == spare {
                doubtful -= 1;
                drops.remove(doubtful);
            }
            drops.push(next);
        }
    }

    /// A better choice that costs one more, if the bottleneck is a spike.
    pub fn without_next_spike(&mut self, best: &Valued, floor: f64) -> Result<Option<Rc<Valued>>> {
        let Some((side, vertex)) = self.spike_at(best) else { return Ok(None) };
        let mut kept = best.kept.clone();
        kept[side as usize].retain(|&other| other != vertex);
        self.value_between(kept, floor, best.value.next_down())
    }

    fn spike_at(&self, choice: &Valued) -> Option<(Side, usize)> {
        let spike = self.droppable(self.spikes.at(choice.event, choice.value)?)?;
        choice.kept[spike.0 as usize].binary_search(&spike.1).is_ok().then_some(spike)
    }

    fn droppable(&self, &Spike { side, vertex, .. }: &Spike) -> Option<(Side, usize)> {
        let is_open = !self.constraints.keeps(side, vertex) && !self.constraints.drops(side, vertex);
        (is_open && (side == Side::Y || self.rules.drops_x)).then_some((side, vertex))
    }
}
