//! How lengths are written: one number for one quantity, and a number that is enough when it is typed in.

use crate::error::spelled;
use crate::explorer::model::document::{Document, is_tie};
use crate::explorer::model::ticks::{snapped, tidy};

/// An ε that is within rounding of a number with so few digits is written as that number. With ten, one computed
/// distance in some hundreds would be.
const CHOSEN_DIGITS: usize = 7;
/// After so many more digits than usual, every double is written exactly.
const MOST_EXTRA_DIGITS: i32 = 15;

/// A length as it is shown, and its digits.
struct Rounded {
    value: f64,
    digits: String,
}

pub struct Lengths {
    in_metres: bool,
    epsilon: f64,
    leash: Rounded,
}

impl Lengths {
    /// The distance is needed so that a leash that is too short is not rounded up to one that would do.
    pub fn new(document: &Document, distance: Option<f64>) -> Self {
        let (epsilon, in_metres) = (document.epsilon, document.origin.is_some());
        let chosen: f64 = format!("{epsilon:.*e}", CHOSEN_DIGITS - 1).parse().unwrap_or(epsilon);
        let is_typed = format!("{epsilon:.9e}").parse() == Ok(epsilon);
        let chosen = if is_typed { epsilon } else { chosen };
        let leash = if is_tie(chosen, epsilon) {
            Rounded { value: chosen, digits: spelled(chosen) }
        } else {
            round_up(epsilon, in_metres, |shown| {
                distance.is_none_or(|distance| epsilon >= distance || shown < distance)
            })
        };
        Self { in_metres, epsilon, leash }
    }

    /// ε.
    pub fn leash(&self) -> String {
        self.with_unit(&self.leash.digits)
    }

    /// A lower bound, rounded down to three digits.
    pub fn at_least(&self, value: f64) -> String {
        let step = 10_f64.powf(value.log10().floor() - 2.0);
        self.with_unit(&spelled(if step.is_normal() { tidy((value / step).floor() * step) } else { 0.0 }))
    }

    pub fn leash_digits(&self) -> String {
        self.leash.digits.clone()
    }

    /// A distance or a critical value. It is rounded up, but not past a leash that is long enough for it.
    pub fn needed(&self, value: f64) -> String {
        if value.is_infinite() {
            return "none".into();
        }
        if is_tie(value, self.epsilon) {
            return self.leash();
        }
        let rounded = round_up(value, self.in_metres, |shown| value > self.epsilon || shown <= self.leash.value);
        self.with_unit(&rounded.digits)
    }

    /// How far apart two walkers are. At its widest that is the distance, and reads the same.
    pub fn gap(&self, value: f64) -> String {
        // The walkers' positions are rounded more coarsely than a distance is.
        let cleaned: f64 = format!("{value:.8e}").parse().unwrap_or(value);
        self.needed(if (value - self.epsilon).abs() <= 1e-9 * value { self.epsilon } else { cleaned })
    }

    /// For a length that is not compared with ε, and needs no more than its first digits.
    pub fn rough(&self, value: f64) -> String {
        let digits = |value: f64| spelled(format!("{value:.2e}").parse().unwrap_or(value));
        if self.in_metres && value >= 10_000.0 {
            format!("{} km", digits(value / 1000.0))
        } else {
            self.with_unit(&digits(value))
        }
    }

    fn with_unit(&self, digits: &str) -> String {
        format!("{digits}{}", if self.in_metres { " m" } else { "" })
    }
}

/// With the usual digits, or as many more as it takes for the result to suit.
fn round_up(value: f64, in_metres: bool, suits: impl Fn(f64) -> bool) -> Rounded {
    let usual_decimals = match value {
        10.0..1e9 if in_metres => 1,
        1.0..1e9 | 0.0 => 2,
        _ => 2 - value.log10().floor() as i32,
    };
    let with_decimals = |decimals: i32| {
        let step = tidy(10_f64.powi(-decimals)).max(f64::MIN_POSITIVE);
        let nearest = snapped(value, step);
        let is_exact = is_tie(nearest, value);
        let shown = if is_exact || nearest > value { nearest } else { tidy(nearest + step) };
        // Zeros at the end say that a length is rounded: 10.0 is not 10.
        let digits = if is_exact || !(1e-6..1e15).contains(&shown) {
            spelled(shown)
        } else {
            format!("{shown:.*}", decimals.max(0) as usize)
        };
        Rounded { value: shown, digits }
    };
    (usual_decimals..usual_decimals + MOST_EXTRA_DIGITS)
        .map(with_decimals)
        .find(|rounded| suits(rounded.value))
        .unwrap_or_else(|| Rounded { value, digits: spelled(value) })
}
