//! All that the classical algorithm reaches, for drawing it.

use super::rows::{Rows, Run};
use super::{Classical, Direction};
use crate::geometry::{Curves, Edge, Leash, Point, with_points};
use crate::solver::Progress;
use serde::{Deserialize, Serialize};

/// For each vertex of X as far as any walk gets, the stretches of Y that are reachable there, as index + fraction.
#[derive(Default, Serialize, Deserialize)]
pub struct Spans {
    spans: Vec<[f64; 2]>,
    /// Where each line's spans end.
    ends: Vec<u32>,
}

impl Spans {
    pub fn line_count(&self) -> usize {
        self.ends.len()
    }

    pub fn span_count(&self) -> usize {
        self.spans.len()
    }

    /// In order. A line that no walk gets to has none.
    pub fn line(&self, vertex: usize) -> &[[f64; 2]] {
        let start = vertex.checked_sub(1).and_then(|before| self.ends.get(before)).map_or(0, |&end| end as usize);
        self.ends.get(vertex).map_or(&[], |&end| &self.spans[start..end as usize])
    }
}

/// Walks begin on the line of X's first vertex: in the `start` spans, which have to be free, or else at Y's first vertex.
/// `None` if the curves are past a limit, or if there are over `most` spans beyond one a line.
pub fn reachable_spans(
    [x, y]: [&[impl AsRef<[f64]>]; 2],
    discrete: bool,
    epsilon: f64,
    start: Option<&[[f64; 2]]>,
    most: usize,
    progress: Progress,
) -> Option<Spans> {
    let curves = Curves::new(x, y).ok()?;
    let leash = curves.leash(epsilon).ok()?;
    with_points!(curves, |x, y| {
        Classical::going(Direction::Forwards, [x, y], discrete, progress).spans(
            leash,
            start.unwrap_or(&[[0.0; 2]]),
            most,
        )
    })
}

impl<P: Point> Classical<'_, P> {
    fn spans(&self, leash: Leash, start: &[[f64; 2]], most: usize) -> Option<Spans> {
        /// The sweep stops after so many lines, to count its spans.
        const LINES_AT_A_TIME: usize = 64;
        let [x, y] = self.curves;
        let run = |&[from, _]: &[f64; 2]| {
            let column = (from as usize).min(self.last_column());
            let lo = (from - column as f64) * self.end_of(column).position;
            let far = self.balls[1].first_far(x[0], leash, column + 1..y.len());
            Run { first: column as u32, last: (far - 1).min(self.last_column()) as u32, lo }
        };
        let mut first: Vec<Run> = start.iter().map(run).collect();
        first.dedup_by(|later, earlier| later.first <= earlier.last);
        if first.is_empty() {
            return Some(Spans::default());
        }
        let mut rows = Rows::default();
        rows.start_with(0, &mut first).ok()?;
        while rows.last() < x.len() - 1 {
            let goal = (rows.last() + LINES_AT_A_TIME).min(x.len() - 1);
            self.spread(leash, &mut rows, [goal, self.last_column()]).ok()?;
            if rows.work() > most + rows.last() {
                return None;
            }
            if rows.last() < goal {
                break;
            }
        }
        let mut spans = Spans::default();
        for (line, &vertex) in x.iter().enumerate().take(rows.last() + 1) {
            rows.row(line).iter().for_each(|&run| self.add_spans(run, vertex, leash, &mut spans.spans));
            spans.ends.push(spans.spans.len() as u32);
        }
        Some(spans)
    }

    /// A run of edges is several spans where a vertex between two of them is too far.
    fn add_spans(&self, run: Run, vertex: P, leash: Leash, spans: &mut Vec<[f64; 2]>) {
        let (y, first, last) = (self.curves[1], run.first as usize, run.last as usize);
        if self.discrete {
            return spans.push([first as f64, last as f64]);
        }
        let end = (y.len() - 1) as f64;
        let mut column = first;
        while column <= last {
            let far = self.balls[1].first_far(vertex, leash, column + 1..last + 1);
            let [opening, closing] = [column, far - 1].map(|column| Edge::of(y, column));
            if let (Some(from), Some(to)) = (opening.free(vertex, leash), closing.free(vertex, leash)) {
                let from = opening.fraction(if column == first { run.lo.max(from.lo) } else { from.lo }, 0.0);
                let to = ((far - 1) as f64 + closing.fraction(to.hi, 1.0)).min(end);
                spans.push([(column as f64 + from).min(to), to]);
            }
            column = far;
        }
    }
}
