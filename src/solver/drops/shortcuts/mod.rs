//! Edges of Y with any span, X whole, both ends kept: `shortcut`, which pays for each edge that skips, and
//! simplification, which pays for every edge. Vertex by vertex of Y, it finds the first reachable spot of each window
//! at each cost. An edge is only tried if it would improve on that.

mod horizon;
mod passing;
mod windows;

use super::trails::Dropped;
use super::{Outcome, Question};
use crate::error::{Result, check_memory};
use crate::geometry::{Balls, Edge, Point};
use crate::solver::event::Side;
use passing::Passing;
use std::ops::Range;
use windows::{PointOnX, Window};

/// A way for Y's walker to be at `vertex`, with X's anywhere from `spot` to the end of its window.
#[derive(Clone, Copy)]
struct WindowArrival {
    spot: PointOnX,
    vertex: u32,
    /// The first vertex of X after the window.
    beyond: u32,
    cost: u32,
    /// The arrival at the previous kept vertex of Y.
    from: u32,
}

/// One of the arrivals of one cost.
#[derive(Clone, Copy)]
struct Listed {
    arrival: u32,
    /// The greatest `beyond` of it and of those listed before it.
    furthest: u32,
}

struct Sweep<'q, 'a, P> {
    question: &'q Question<'a, P>,
    horizons: Vec<usize>,
    passing: Passing<'a, P>,
    /// By vertex, then by window, then by cost.
    arrivals: Vec<WindowArrival>,
    /// Those at earlier vertices from which a shortcut can get to the present one.
    by_cost: Vec<Vec<Listed>>,
    /// For each cost, the greatest `beyond` that has been listed at that cost or less.
    furthest_by_cost: Vec<u32>,
}

pub fn sweep<P: Point>(question: &Question<P>) -> Result<Outcome> {
    let Question { curves: [x, y], leash, constraints, .. } = *question;
    if !leash.spans(x[0], y[0]) {
        return Ok(Outcome { within: false, dropped: Dropped::default() });
    }
    let (around_x, mut windows) = (Balls::new(x), Vec::new());
    windows::find(&around_x, y[0], leash, &mut windows);
    let start = WindowArrival { spot: windows[0].start, vertex: 0, beyond: windows[0].end.edge + 1, cost: 0, from: 0 };
    let (horizons, passing) = (horizon::horizons(x, leash), Passing::new(x, leash));
    let (by_cost, furthest_by_cost) = (Vec::new(), Vec::new());
    let mut sweep = Sweep { question, horizons, passing, arrivals: vec![start], by_cost, furthest_by_cost };
    let mut previous = 0..1;
    for b in 1..y.len() {
        question.progress.report(b, y.len());
        if constraints.keeps(Side::Y, b - 1) {
            sweep.by_cost.clear();
        }
        sweep.list(previous.clone());
        if !constraints.drops(Side::Y, b) {
            windows::find(&around_x, y[b], leash, &mut windows);
            windows.iter().for_each(|&window| sweep.arrive(b, window, previous.clone()));
        }
        previous = previous.end..sweep.arrivals.len();
        check_memory(sweep.arrivals.len() * (size_of::<WindowArrival>() + size_of::<Listed>()))?;
    }
    Ok(sweep.outcome())
}

impl<P: Point> Sweep<'_, '_, P> {
    fn list(&mut self, arrivals: Range<usize>) {
        for index in arrivals {
            let WindowArrival { cost, beyond, .. } = self.arrivals[index];
            if self.by_cost.len() <= cost as usize {
                self.by_cost.resize(cost as usize + 1, Vec::new());
            }
            if self.furthest_by_cost.len() <= cost as usize {
                self.furthest_by_cost.resize(cost as usize + 1, self.furthest_by_cost.last().copied().unwrap_or(0));
            }
            let dearer = self.furthest_by_cost[cost as usize..].iter_mut();
            dearer.take_while(|furthest| **furthest < beyond).for_each(|furthest| *furthest = beyond);
            let list = &mut self.by_cost[cost as usize];
            let furthest = list.last().map_or(beyond, |last| last.furthest.max(beyond));
            list.push(Listed { arrival: index as u32, furthest });
        }
    }

    /// Adds the arrivals in one window of vertex `b`, each dearer and less far along than the one before.
    fn arrive(&mut self, b: usize, window: Window, previous: Range<usize>) {
        let Question { curves: [_, y], rules, budget, .. } = *self.question;
        let horizon = self.horizons[window.start.edge as usize] as u32;
        let mut first_reached = None;
        let least = self.furthest_by_cost.partition_point(|&furthest| furthest < horizon);
        for cost in least..=budget.min(self.by_cost.len()) {
            let listed =
                |cost: Option<usize>| cost.and_then(|cost| self.by_cost.get(cost)).map_or(&[][..], Vec::as_slice);
            let ordinary = listed(rules.counts_shortcuts.then_some(cost)).iter().rev();
            let ordinary = ordinary.take_while(|listed| listed.arrival as usize >= previous.start);
            let paid = listed(cost.checked_sub(1)).iter().rev().take_while(|listed| listed.furthest >= horizon);
            let mut best = None;
            for &Listed { arrival: from, .. } in ordinary.chain(paid) {
                let source = &self.arrivals[from as usize];
                if source.beyond < horizon || source.spot > window.end {
                    continue;
                }
                let spot = if source.spot > window.start { source.spot } else { window.start };
                let between = source.beyond as usize..window.start.edge as usize + 1;
                if first_reached.is_none_or(|first| spot < first)
                    && (between.is_empty() || self.passing.passes(Edge::new(y[source.vertex as usize], y[b]), between))
                {
                    first_reached = Some(spot);
                    best = Some(WindowArrival {
                        spot,
                        vertex: b as u32,
                        beyond: window.end.edge + 1,
                        cost: cost as u32,
                        from,
                    });
                    if spot == window.start {
                        break;
                    }
                }
            }
            self.arrivals.extend(best);
            if first_reached == Some(window.start) {
                return;
            }
        }
    }

    /// By the cheapest arrival in the last window that is reached, at the last vertex of Y that is.
    fn outcome(&self) -> Outcome {
        let Question { curves: [x, y], leash, .. } = *self.question;
        let place = |arrival: &WindowArrival| (arrival.vertex as usize, arrival.beyond as usize);
        let furthest = place(&self.arrivals[self.arrivals.len() - 1]);
        let mut arrival = &self.arrivals[self.arrivals.partition_point(|arrival| place(arrival) < furthest)];
        let mut dropped = Dropped::default();
        while arrival.vertex > 0 {
            let earlier = &self.arrivals[arrival.from as usize];
            dropped.0.push((Side::Y, earlier.vertex as usize + 1..arrival.vertex as usize));
            arrival = earlier;
        }
        let within = furthest == (y.len() - 1, (x.len() - 1).max(1)) && leash.spans(x[x.len() - 1], y[y.len() - 1]);
        Outcome { within, dropped }
    }
}
