//! A first route in linear time: whoever has the nearer next vertex goes on. It may be poor, but it is a route.

use super::Classical;
use super::route::{Anchor, Route};
use crate::geometry::{Edge, Point};
use crate::solver::furthest_vertices::target;

/// A walker who has waited for so many steps, and again for twice as many, looks past the next vertex. With fewer,
/// the wait may only be a difference in speed.
const FIRST_LOOK: usize = 4;
/// The most bad fixes in a row that it looks past. It keeps the route linear in time, and repairs mend the rest.
const LONGEST_LOOK: usize = 16;

pub fn route<P: Point>(classical: &Classical<P>) -> Route {
    let Classical { curves: [x, y], discrete, .. } = *classical;
    let last = [x, y].map(|curve| curve.len().saturating_sub(if discrete { 1 } else { 2 }));
    let mut anchors = Vec::with_capacity(x.len() + 1);
    let (mut anchor, mut i) = (Anchor::default(), 0);
    let (mut on_x, mut on_y) = (target(x, 0, discrete), target(y, 0, discrete));
    anchors.push(anchor);
    let (mut x_moved, mut streak, mut owed) = (false, 0_usize, 0);
    while [i, anchor.column] != last {
        let j = anchor.column;
        let x_moves = if i == last[0] || j == last[1] {
            i < last[0]
        } else if owed > 0 {
            owed -= 1;
            x_moved
        } else {
            let gaps = [on_y.distance_squared(x[i + 1]), on_x.distance_squared(y[j + 1])];
            let x_moves = gaps[0] < gaps[1];
            streak = if x_moves == x_moved { streak + 1 } else { 1 };
            if streak >= FIRST_LOOK && streak.is_power_of_two() {
                let (ahead, edge, gap) =
                    if x_moves { (&y[j + 2..], on_x, gaps[0]) } else { (&x[i + 2..], on_y, gaps[1]) };
                owed = steps_to_nearer(&ahead[..ahead.len().min(streak.min(LONGEST_LOOK))], edge, gap);
            }
            if owed > 0 {
                streak = 0;
            }
            x_moves != (owed > 0)
        };
        x_moved = x_moves;
        if x_moves {
            i += 1;
            on_x = target(x, i, discrete);
            anchor.position = on_y.project(x[i]).clamp(anchor.position, on_y.length_squared);
            anchors.push(anchor);
        } else {
            anchor = Anchor { column: j + 1, position: 0.0 };
            on_y = target(y, j + 1, discrete);
        }
    }
    if !discrete {
        anchors.push(classical.end_of(last[1]));
    }
    Route { anchors, last_column: last[1], discrete, complete: true }
}

/// How many of these vertices lie before the first that is nearer to the edge than `gap`, and one more. Else 0.
fn steps_to_nearer<P: Point>(vertices: &[P], edge: Edge<P>, gap: f64) -> usize {
    vertices.iter().position(|&vertex| edge.distance_squared(vertex) < gap).map_or(0, |before| before + 1)
}
