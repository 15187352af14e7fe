//! Finds a distance with few decisions: every yes comes with a witness, whose own value is the next upper bound.

use crate::error::Result;
use crate::geometry::Point;

/// Unless probes have had to rise to a witness, the next ones first look this share below its value.
const FIRST_FALL: f64 = 0.02;

pub trait Witness {
    /// An ε at which this witness holds. Once it is sharpened, the least.
    fn value(&self) -> f64;
}

pub trait Search {
    type Witness: Witness;

    /// No witness has a value below this. Probes may raise it.
    fn floor(&self) -> f64;

    /// A witness that holds at ε. It may miss one.
    fn probe(&mut self, epsilon: f64) -> Result<Option<Self::Witness>>;

    /// The same witness with its least value.
    fn sharpen(&mut self, witness: Self::Witness) -> Result<Self::Witness>;

    /// How often to bisect before the probe just below this witness. The likelier it is the best, the fewer times.
    fn patience(&self, witness: &Self::Witness) -> usize;
}

/// The first ε to try, and how far to go up from it after a no.
#[derive(Clone, Copy)]
pub struct Bracket {
    pub first: f64,
    pub stride: f64,
}

/// A witness whose value is the floor, or one that a probe just below its value does not beat.
///
/// Probes rise from below, where a no comes early and the free space is narrow, and then bisect. Now and then, one is
/// made just below the best value.
pub fn least<S: Search>(search: &mut S, bracket: Bracket, mut best: Option<S::Witness>) -> Result<S::Witness> {
    let (mut epsilon, mut stride) = (bracket.first.max(search.floor()), bracket.stride);
    // Every probe below `low` has failed.
    let (mut low, mut bisections) = (search.floor(), 1);
    let mut fall = FIRST_FALL;
    loop {
        if let Some(best) = best.take_if(|best| best.value() <= search.floor()) {
            return Ok(best);
        }
        if let Some(witness) = best.take_if(|best| best.value() <= epsilon) {
            let witness = search.sharpen(witness)?;
            if witness.value() < low {
                // Those probes have missed it, so they show nothing.
                low = search.floor();
                fall = FIRST_FALL;
            }
            if witness.value() <= low {
                return Ok(witness);
            }
            epsilon = witness.value().next_down();
            bisections = 0;
            best = Some(witness);
        }
        match search.probe(epsilon)? {
            Some(witness) => (best, stride) = (Some(witness), f64::INFINITY),
            None => low = epsilon.next_up(),
        }
        let middle =
            best.as_ref().map_or(f64::INFINITY, |best| low.midpoint(best.value()).max(best.value() * (1.0 - fall)));
        let patience = best.as_ref().map_or(0, |best| search.patience(best));
        if low + stride < middle {
            (epsilon, stride, bisections, fall) = (low + stride, 2.0 * stride, 0, 1.0);
        } else if bisections >= patience || middle <= low {
            epsilon = f64::INFINITY;
        } else {
            (epsilon, bisections, fall) = (middle, bisections + 1, (3.0 * fall).min(1.0));
        }
    }
}

/// A length on the scale of the curves' detail, and never 0: the median of some edges.
pub fn typical_edge<P: Point>(curves: [&[P]; 2]) -> f64 {
    let sample = |curve: &[P]| -> Vec<f64> {
        curve.windows(2).step_by(curve.len() / 8 + 1).map(|pair| pair[0].distance_squared(pair[1])).collect()
    };
    let mut lengths = curves.map(sample).concat();
    lengths.retain(|&length| length > 0.0);
    lengths.sort_by(f64::total_cmp);
    lengths.get(lengths.len() / 2).map_or(f64::INFINITY, |length| length.sqrt())
}
