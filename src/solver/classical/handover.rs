//! A first route from that of another choice. Choices differ in a few vertices, so most of it still holds.

use super::Classical;
use super::route::{Anchor, Route};
use crate::geometry::{Edge, Point};
use crate::solver::pruning::Rule;
use crate::solver::{Kept, Side};

impl<P: Point> Classical<'_, P> {
    /// For the curves that `kept` leaves, from a complete route along what `earlier` leaves.
    pub fn inherit(&self, route: &Route, earlier: &Kept, kept: &Kept) -> Option<Route> {
        if !Rule::Handover.fires_if(|| !self.discrete && self.is_transposed == (earlier[0].len() < earlier[1].len())) {
            return None;
        }
        let rows_on = if self.is_transposed { Side::Y } else { Side::X };
        let ([old_x, old_y], [new_x, new_y]) = (rows_on.first(earlier.each_ref()), rows_on.first(kept.each_ref()));
        let ([x, y], last_column) = (self.curves, self.last_column());
        let (mut anchors, mut anchor, mut row) = (Vec::with_capacity(x.len() + 1), Anchor::default(), 0);
        anchors.push(anchor);
        for i in 1..self.last_row() {
            while row + 1 < old_x.len() && old_x[row] < new_x[i] {
                row += 1;
            }
            let old = route.anchors[row];
            while anchor.column < last_column && new_y[anchor.column + 1] <= old_y[old.column] {
                anchor = Anchor { column: anchor.column + 1, position: 0.0 };
            }
            let edge = Edge::of(y, anchor.column);
            let is_same = old_x[row] == new_x[i]
                && old_y[old.column] == new_y[anchor.column]
                && old_y.get(old.column + 1) == new_y.get(anchor.column + 1);
            let position = if is_same { old.position } else { edge.project(x[i]) };
            anchor.position = position.min(edge.length_squared).max(anchor.position);
            anchors.push(anchor);
        }
        anchors.push(self.end_of(last_column));
        Some(Route { anchors, last_column, discrete: false, complete: true })
    }
}
