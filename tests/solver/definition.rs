//! The distances as defined: every subsequence, measured by textbook methods that share nothing with the solver.

use crate::curves::Curve;
use outlier_frechet::Variant;

pub fn length(p: &[f64], q: &[f64]) -> f64 {
    p.iter().zip(q).map(|(a, b)| (a - b).powi(2)).sum::<f64>().sqrt()
}

pub fn between(p: &[f64], q: &[f64], t: f64) -> Vec<f64> {
    p.iter().zip(q).map(|(a, b)| a + t * (b - a)).collect()
}

pub fn pick(curve: &Curve, kept: &[usize]) -> Curve {
    kept.iter().map(|&index| curve[index].clone()).collect()
}

/// The fractions of the segment that are within `epsilon` of the point.
pub fn free(start: &[f64], end: &[f64], point: &[f64], epsilon: f64) -> Option<(f64, f64)> {
    let size = length(start, end);
    if size == 0.0 {
        return (length(start, point) <= epsilon).then_some((0.0, 1.0));
    }
    let axes = 0..point.len();
    let foot = axes.clone().map(|d| (point[d] - start[d]) * (end[d] - start[d])).sum::<f64>() / (size * size);
    let off_line = axes.map(|d| (start[d] + foot * (end[d] - start[d]) - point[d]).powi(2)).sum::<f64>();
    let half = (epsilon * epsilon - off_line).sqrt() / size;
    (foot - half <= 1.0 && foot + half >= 0.0).then(|| ((foot - half).max(0.0), (foot + half).min(1.0)))
}

/// Alt and Godau's decision.
pub fn within(x: &Curve, y: &Curve, epsilon: f64) -> bool {
    if x.len() == 1 || y.len() == 1 {
        return x.iter().all(|p| y.iter().all(|q| length(p, q) <= epsilon));
    }
    if length(&x[0], &y[0]) > epsilon || length(&x[x.len() - 1], &y[y.len() - 1]) > epsilon {
        return false;
    }
    let step = |free: Option<(f64, f64)>, opposite: Option<f64>, neighbouring: Option<f64>| {
        let (lo, hi) = free?;
        if neighbouring.is_some() { Some(lo) } else { opposite.filter(|&at| at <= hi).map(|at| at.max(lo)) }
    };
    let mut lefts = vec![None; y.len() - 1];
    lefts[0] = Some(0.0);
    for i in 0..x.len() - 1 {
        let mut bottom = None;
        for (j, left) in lefts.iter_mut().enumerate() {
            let top = step(free(&x[i], &x[i + 1], &y[j + 1], epsilon), bottom, *left);
            *left = step(free(&y[j], &y[j + 1], &x[i + 1], epsilon), *left, bottom);
            bottom = top;
        }
    }
    lefts[y.len() - 2].is_some()
}

/// The continuous Fréchet distance, or `cap` if that is less.
pub fn continuous(x: &Curve, y: &Curve, cap: f64) -> f64 {
    if within(x, y, 0.0) {
        return 0.0;
    }
    let (mut lo, mut hi) = (0.0, cap.min(discrete(x, y) * 1.001 + 1e-13));
    if !within(x, y, hi) {
        return cap;
    }
    for _ in 0..56 {
        let middle = (lo + hi) / 2.0;
        if within(x, y, middle) { hi = middle } else { lo = middle }
    }
    hi
}

pub fn discrete(x: &Curve, y: &Curve) -> f64 {
    let mut table = vec![vec![f64::INFINITY; y.len() + 1]; x.len() + 1];
    table[0][0] = 0.0;
    for i in 0..x.len() {
        for j in 0..y.len() {
            table[i + 1][j + 1] = table[i][j].min(table[i + 1][j]).min(table[i][j + 1]).max(length(&x[i], &y[j]));
        }
    }
    table[x.len()][y.len()]
}

pub fn is_discrete(variant: Variant) -> bool {
    matches!(variant, Variant::DiscreteUndirected | Variant::DiscreteDirected)
}

pub fn subsequences(count: usize) -> impl Iterator<Item = Vec<usize>> {
    (1..1_u32 << count).map(move |mask| (0..count).filter(|index| mask >> index & 1 == 1).collect())
}

/// What keeping these vertices costs, if the variant allows it.
pub fn cost(variant: Variant, [n, m]: [usize; 2], kept_x: &[usize], kept_y: &[usize]) -> Option<usize> {
    match variant {
        Variant::Undirected | Variant::DiscreteUndirected => Some(n - kept_x.len() + m - kept_y.len()),
        _ if kept_x.len() < n => None,
        Variant::Shortcut if kept_y[0] > 0 || kept_y[kept_y.len() - 1] < m - 1 => None,
        Variant::Shortcut => Some(kept_y.windows(2).filter(|pair| pair[1] > pair[0] + 1).count()),
        _ => Some(m - kept_y.len()),
    }
}

/// The distance for 0, 1, …, k.
pub fn profile(x: &Curve, y: &Curve, k: usize, variant: Variant) -> Vec<f64> {
    profile_among(x, y, k, variant, |_, _| true)
}

/// The same over the subsequences of X (0) and of Y (1) that are allowed.
pub fn profile_among(
    x: &Curve,
    y: &Curve,
    k: usize,
    variant: Variant,
    allows: impl Fn(usize, &[usize]) -> bool,
) -> Vec<f64> {
    let mut best = vec![f64::INFINITY; k + 1];
    for kept_x in subsequences(x.len()).filter(|kept| allows(0, kept)) {
        for kept_y in subsequences(y.len()).filter(|kept| allows(1, kept)) {
            let Some(cost) = cost(variant, [x.len(), y.len()], &kept_x, &kept_y).filter(|&cost| cost <= k) else {
                continue;
            };
            let (x, y) = (pick(x, &kept_x), pick(y, &kept_y));
            let value = if is_discrete(variant) { discrete(&x, &y) } else { continuous(&x, &y, best[cost]) };
            best[cost..].iter_mut().for_each(|best| *best = best.min(value));
        }
    }
    best
}
