//! Puts one curve's rows in the order of their times or numbers.

use super::grouping::MoverRow;
use super::points::Points;
use super::timing::{Timing, Trust};
use crate::formats::notices::Notices;
use std::cmp::Ordering;

/// The sum of what each step counts for.
fn length(members: &[MoverRow], points: &Points, count: fn(f64) -> f64) -> f64 {
    members.windows(2).map(|pair| count(points.distance(pair[0].point, pair[1].point))).sum()
}

/// Tells whether any row has moved.
pub fn arrange(members: &mut Vec<MoverRow>, points: &Points, timing: &Timing, notices: &mut Notices) -> bool {
    let steps = |wanted: Ordering| {
        let pairs = members.windows(2).map(|pair| (pair[0].point, pair[1].point));
        pairs.filter(move |&(from, to)| timing.compare(from, to) == wanted)
    };
    let back = steps(Ordering::Greater).count();
    if back == 0 {
        return false;
    }
    let mut sorted = members.clone();
    // In a file that has the newest first, so have the rows of equal time.
    if back > 4 * steps(Ordering::Less).count() {
        sorted.reverse();
    }
    sorted.sort_by(|a, b| timing.compare(a.point, b.point));
    let ratio = |count| length(&sorted, points, count) / length(members, points, count);
    let roughness = ratio(|step| step);
    // Any order that puts a far outlier last shortens the curve, so the ordinary steps have to gain too.
    let is_smoother = || roughness <= 0.7 && ratio(|step| step.sqrt().sqrt().sqrt()) < 1.0;
    let is_wrong = match timing.trust {
        Trust::Possible if !is_smoother() => return false,
        Trust::Possible => false,
        Trust::Likely => roughness > 2.0,
        Trust::Sure => roughness > 2.0 && steps(Ordering::Greater).all(|(from, to)| timing.is_put_back(from, to)),
    };
    if is_wrong {
        notices.add(&format!("The file's order is kept, as that of {} would make the curve zigzag", timing.label));
    } else {
        *members = sorted;
    }
    !is_wrong
}
