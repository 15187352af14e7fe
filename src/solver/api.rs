use super::{Constraints, CriticalEvent, CriticalValue, Problem, Rules, Variant};
use crate::error::Error;
use serde::{Deserialize, Serialize};

/// Which vertices are kept, and how the two walkers travel what remains.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Match {
    /// What k counts, as spent: dropped vertices, or shortcuts.
    pub cost: usize,
    /// Indices into X, ascending.
    pub kept_x: Vec<usize>,
    /// Indices into Y, ascending.
    pub kept_y: Vec<usize>,
    /// The walk, as positions (index + fraction) along the *kept* curves, from `[0, 0]` to both last vertices. It
    /// never goes back, and between two neighbours neither walker passes a vertex. It is tight: the leash of a
    /// stretch is at most twice what that stretch needs.
    pub matching: Vec<[f64; 2]>,
}

/// A distance, with its proof.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Distance {
    /// The least ε at which [`decide`] says yes.
    pub distance: f64,
    /// The event that fixes it.
    pub event: CriticalEvent,
    /// Of the choices that reach it, one of least cost.
    pub found: Match,
}

/// The result of [`simplify`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Simplification {
    /// Indices into the curve, ascending, both ends among them.
    pub kept: Vec<usize>,
    /// The Fréchet distance between the curve and what is kept of it.
    pub distance: f64,
}

/// The Fréchet distance of two curves when up to `k` may be spent on dropping vertices.
///
/// ```
/// use outlier_frechet::{Variant, distance};
///
/// let x = [[0.0, 0.0], [8.0, 0.0]];
/// let y = [[0.0, 1.0], [4.0, 6.0], [8.0, 1.0]];
/// assert_eq!(distance(&x, &y, 0, Variant::Undirected)?.distance, 6.0);
///
/// let without_spike = distance(&x, &y, 1, Variant::Undirected)?;
/// assert_eq!(without_spike.distance, 1.0);
/// assert_eq!(without_spike.found.kept_y, [0, 2]);
/// # Ok::<(), outlier_frechet::Error>(())
/// ```
pub fn distance(
    x: &[impl AsRef<[f64]>],
    y: &[impl AsRef<[f64]>],
    k: usize,
    variant: Variant,
) -> Result<Distance, Error> {
    Constraints::new().distance(x, y, k, variant)
}

/// A cheapest [`Match`] within `epsilon`, or `None` if the distance is greater. A tie is a yes.
///
/// ```
/// use outlier_frechet::{Variant, decide};
///
/// let x = [[0.0, 0.0], [8.0, 0.0]];
/// let y = [[0.0, 1.0], [4.0, 6.0], [8.0, 1.0]];
/// assert!(decide(&x, &y, 0, 1.0, Variant::Directed)?.is_none());
/// assert_eq!(decide(&x, &y, 5, 1.0, Variant::Directed)?.map(|found| found.cost), Some(1));
/// # Ok::<(), outlier_frechet::Error>(())
/// ```
pub fn decide(
    x: &[impl AsRef<[f64]>],
    y: &[impl AsRef<[f64]>],
    k: usize,
    epsilon: f64,
    variant: Variant,
) -> Result<Option<Match>, Error> {
    Constraints::new().decide(x, y, k, epsilon, variant)
}

/// The distance for 0, 1, …, `k`.
///
/// ```
/// use outlier_frechet::{Variant, profile};
///
/// let x = [[0.0, 0.0], [9.0, 0.0]];
/// let y = [[0.0, 1.0], [3.0, 7.0], [4.0, 1.0], [6.0, -4.0], [9.0, 1.0]];
/// assert_eq!(profile(&x, &y, 3, Variant::Directed)?, [7.0, 4.0, 1.0, 1.0]);
/// # Ok::<(), outlier_frechet::Error>(())
/// ```
pub fn profile(
    x: &[impl AsRef<[f64]>],
    y: &[impl AsRef<[f64]>],
    k: usize,
    variant: Variant,
) -> Result<Vec<f64>, Error> {
    Constraints::new().profile(x, y, k, variant)
}

/// Every value of ε at which the free space changes, ascending. The distance is one of them.
///
/// There are up to (n + m)·nmk of them, so this is for curves of some tens of vertices.
///
/// ```
/// use outlier_frechet::{CriticalEvent, Variant, critical_values};
///
/// let x = [[0.0, 0.0], [20.0, 0.0]];
/// let y = [[0.0, 0.0], [13.0, 4.0], [7.0, 4.0], [20.0, 0.0]];
/// let values = critical_values(&x, &y, 0, Variant::Undirected)?;
/// let passage = values.iter().find(|critical| matches!(critical.event, CriticalEvent::Passage { .. }));
/// assert_eq!(passage.map(|critical| critical.value), Some(5.0));
/// # Ok::<(), outlier_frechet::Error>(())
/// ```
pub fn critical_values(
    x: &[impl AsRef<[f64]>],
    y: &[impl AsRef<[f64]>],
    k: usize,
    variant: Variant,
) -> Result<Vec<CriticalValue>, Error> {
    Constraints::new().critical_values(x, y, k, variant)
}

/// The fewest vertices of `x`, both ends among them, that stay within Fréchet distance `epsilon` of it.
///
/// ```
/// let x = [[0.0, 0.0], [2.0, 0.5], [4.0, 0.0], [4.0, 5.0]];
/// assert_eq!(outlier_frechet::simplify(&x, 0.5)?.kept, [0, 2, 3]);
/// # Ok::<(), outlier_frechet::Error>(())
/// ```
pub fn simplify(x: &[impl AsRef<[f64]>], epsilon: f64) -> Result<Simplification, Error> {
    let Distance { distance, found, .. } = Problem::new(x, x, Rules::SIMPLIFICATION)?.simplify(epsilon)?;
    Ok(Simplification { kept: found.kept_y, distance })
}

impl Constraints {
    /// [`distance`], obeying these constraints.
    pub fn distance(
        &self,
        x: &[impl AsRef<[f64]>],
        y: &[impl AsRef<[f64]>],
        k: usize,
        variant: Variant,
    ) -> Result<Distance, Error> {
        Problem::new(x, y, variant.rules())?.obeying(self)?.distance(k)
    }

    /// [`decide`], obeying these constraints.
    pub fn decide(
        &self,
        x: &[impl AsRef<[f64]>],
        y: &[impl AsRef<[f64]>],
        k: usize,
        epsilon: f64,
        variant: Variant,
    ) -> Result<Option<Match>, Error> {
        Problem::new(x, y, variant.rules())?.obeying(self)?.decide(k, epsilon)
    }

    /// [`profile`], obeying these constraints. It is infinite where k does not pay for the forced drops.
    pub fn profile(
        &self,
        x: &[impl AsRef<[f64]>],
        y: &[impl AsRef<[f64]>],
        k: usize,
        variant: Variant,
    ) -> Result<Vec<f64>, Error> {
        Problem::new(x, y, variant.rules())?.obeying(self)?.profile(k)
    }

    /// [`critical_values`], obeying these constraints.
    pub fn critical_values(
        &self,
        x: &[impl AsRef<[f64]>],
        y: &[impl AsRef<[f64]>],
        k: usize,
        variant: Variant,
    ) -> Result<Vec<CriticalValue>, Error> {
        Problem::new(x, y, variant.rules())?.obeying(self)?.critical_values(k)
    }
}
