//! Why two curves are as far apart as they are. It takes and gives plain data, and knows nothing of the page.
//!
//! [`account`] lists the causes. The shapes of the curves suggest each one, and the solver then gives the distance
//! without it. `docs/findings.md` describes the method, with its thresholds.
//!
//! [`Settings::compare`] gives the distances and the causes of a pair as a [`Row`] of a table of many curves.

mod account;
mod alignment;
mod cause;
mod comparison;
mod excursions;
mod far_off;
mod inquiry;
mod nearest;
mod order;
mod overlap;
mod pair;
mod placement;
mod report;
mod spikes;
#[cfg(test)]
pub mod tests;
mod typical;

pub use account::{Account, Finding, account};
pub use cause::{Cause, Remedy};
pub use comparison::{Comparison, Fewest, Settings, Span};
pub use far_off::{far_off, near_bounds, near_indices};
pub use nearest::{Offset, offsets};
pub use pair::{Pair, Question};
#[cfg(not(feature = "page"))]
pub use report::PlainCause;
pub use report::{Row, labels};
pub use spikes::{FEW_VERTICES, suspects};
pub use typical::typical_pair;

use crate::prepare::{Bounds, Vertex};

/// The value that so large a share of some values lie below. Of none, it is 0.
fn quantile(values: impl IntoIterator<Item = f64>, share: f64) -> f64 {
    let mut values = Vec::from_iter(values);
    values.sort_by(f64::total_cmp);
    values.get(((share * values.len() as f64) as usize).min(values.len().saturating_sub(1))).copied().unwrap_or(0.0)
}

/// Evenly spaced vertices, about so many at most, with both ends among them.
fn sample(curve: &[Vertex], most: usize) -> Vec<Vertex> {
    let stride = curve.len().div_ceil(most);
    let last = curve.last().filter(|_| !(curve.len() - 1).is_multiple_of(stride));
    curve.iter().step_by(stride).chain(last).copied().collect()
}

/// The indices of vertices that lie about evenly along a curve, so that a long stop counts no more than a step does.
fn strides(curve: &[Vertex]) -> Vec<usize> {
    const STRIDES_ACROSS: f64 = 200.0;
    let (stride, mut indices) = (Bounds::of(curve).longest_side() / STRIDES_ACROSS, vec![0]);
    for (index, at) in curve.iter().enumerate() {
        if at.distance(curve[indices[indices.len() - 1]]) > stride {
            indices.push(index);
        }
    }
    indices
}
