//! The recurrence of `docs/algorithm.md` as it is written: every edge past every vertex, at every height. It shares only
//! the free intervals with the solver, so that the two agree on ties.

use super::dense::Vertex;
use crate::geometry::{Edge, Free};
use crate::solver::Side;
use crate::solver::drops::Question;

const NEVER: usize = usize::MAX / 2;

/// The least cost of a choice within ε, if that is within the budget.
pub fn least_cost(question: &Question<Vertex>) -> Option<usize> {
    let Question { curves: [x, y], rules, leash, constraints, .. } = *question;
    let plain = Plain { question };
    // A and B, without the edges that end in each grid point until that has its turn.
    let mut on_y_edge = vec![vec![NEVER; y.len()]; x.len()];
    let mut on_x_edge = on_y_edge.clone();
    let mut y_edges: Vec<Vec<Table>> = (0..y.len()).map(|b| plain.edges_into(Side::Y, b)).collect();
    let mut least = NEVER;
    for a in 0..x.len() {
        let mut x_edges = plain.edges_into(Side::X, a);
        for b in 0..y.len() {
            let mut hop = NEVER;
            for table in &mut x_edges {
                let i = table.from;
                let height = plain.advance(table, Side::Y, b, Edge::new(x[i], x[a]).free(y[b], leash), on_y_edge[i][b]);
                on_x_edge[a][b] = on_x_edge[a][b].min(height);
                let origins = y_edges[b].iter().map(|other| on_y_edge[i][other.from] + other.price);
                hop = hop.min(origins.fold(on_y_edge[i][b], usize::min) + table.price);
            }
            for table in &mut y_edges[b] {
                let j = table.from;
                let height = plain.advance(table, Side::X, a, Edge::new(y[j], y[b]).free(x[a], leash), on_x_edge[a][j]);
                on_y_edge[a][b] = on_y_edge[a][b].min(height);
                hop = hop.min(on_y_edge[a][j] + table.price);
            }
            let mut height = if rules.discrete { hop } else { on_x_edge[a][b].min(on_y_edge[a][b]) };
            if rules.allows_trim(a, b, NEVER) && constraints.allows_start([a, b]) {
                height = height.min(a + b);
            }
            if leash.spans(x[a], y[b]) && constraints.allows_point([a, b]) {
                (on_x_edge[a][b], on_y_edge[a][b]) = (height, height);
                let (on_x, on_y) = (x.len() - 1 - a, y.len() - 1 - b);
                if rules.allows_trim(on_x, on_y, NEVER) && constraints.allows_end([a, b]) {
                    least = least.min(height + on_x + on_y);
                }
            } else if rules.discrete {
                (on_x_edge[a][b], on_y_edge[a][b]) = (NEVER, NEVER);
            }
        }
    }
    (least <= question.budget).then_some(least)
}

/// One edge's least positions, by height.
struct Table {
    from: usize,
    price: usize,
    /// H: the other curve's last vertex is kept.
    kept: Vec<f64>,
    /// That vertex is dropped, and paid for.
    skipping: Vec<f64>,
}

struct Plain<'q, 'a> {
    question: &'q Question<'a, Vertex>,
}

impl Plain<'_, '_> {
    /// What an edge of one curve costs in itself, for its first dropped vertex, and for each further one.
    fn prices(&self, side: Side) -> [usize; 3] {
        let rules = self.question.rules;
        match side {
            Side::X if !rules.drops_x => [0, NEVER, NEVER],
            Side::Y if rules.counts_shortcuts => [0, 1, 0],
            Side::Y if !rules.drops_ends => [1, 0, 0],
            _ => [0, 1, 1],
        }
    }

    fn edges_into(&self, side: Side, to: usize) -> Vec<Table> {
        let ([own, first, further], budget) = (self.prices(side), self.question.budget);
        let table = |from: usize| {
            let price =
                if to - from == 1 { own } else { further.saturating_mul(to - from - 2).saturating_add(own + first) };
            let positions = vec![f64::INFINITY; (budget + 1).checked_sub(price).filter(|&heights| heights > 0)?];
            Some(Table { from, price, kept: positions.clone(), skipping: positions })
        };
        (0..to).filter(|&from| self.question.constraints.allows_edge(side, [from, to])).filter_map(table).collect()
    }

    /// Shows an edge the other curve's next vertex. Returns the least height at it, with the edge's own price.
    fn advance(&self, table: &mut Table, side: Side, vertex: usize, free: Option<Free>, entry: usize) -> usize {
        let ([own, first, further], constraints) = (self.prices(side), self.question.constraints);
        let at =
            |positions: &[f64], h: usize, price: usize| h.checked_sub(price).map_or(f64::INFINITY, |h| positions[h]);
        let mut least = NEVER;
        for h in (0..table.kept.len()).rev() {
            let before = at(&table.kept, h, own).min(at(&table.skipping, h, own));
            let skipping = at(&table.kept, h, first).min(at(&table.skipping, h, further));
            table.skipping[h] = if constraints.keeps(side, vertex) { f64::INFINITY } else { skipping };
            let free = free.filter(|_| !constraints.drops(side, vertex) && !self.question.rules.discrete);
            let position = free.and_then(|free| if entry <= h { Some(free.lo) } else { free.from(before) });
            table.kept[h] = position.unwrap_or(f64::INFINITY);
            if position.is_some() {
                least = h + table.price;
            }
        }
        least
    }
}
