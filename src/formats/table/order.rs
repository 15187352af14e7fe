//! Puts one curve's rows in the order of their times or numbers.
//!
//! A time or a sequence number is followed. A column that may mean something else, such as `index`, is followed only if
//! that makes the curve far smoother. One such as `t` is not followed if that makes it far rougher.

use super::grouping::MoverRow;
use super::points::Points;
use super::timing::{Timing, Trust};
use crate::formats::notices::Notices;
use std::cmp::Ordering;

/// How many times shorter or longer the steps have to become, to be far smoother or rougher.
const FAR: f64 = 2.0;

/// The median step, and the sum of them. A far outlier is put last by any order, which shortens only the sum.
fn steps(members: &[MoverRow], points: &Points) -> (f64, f64) {
    let mut steps = Vec::from_iter(members.windows(2).map(|pair| points.distance(pair[0].point, pair[1].point)));
    steps.sort_by(f64::total_cmp);
    (steps[steps.len() / 2], steps.iter().sum())
}

/// Tells whether any row has moved.
pub fn arrange(members: &mut Vec<MoverRow>, points: &Points, timing: &Timing, notices: &mut Notices) -> bool {
    let pairs = |wanted: Ordering| {
        let pairs = members.windows(2).map(|pair| (pair[0].point, pair[1].point));
        pairs.filter(move |&(from, to)| timing.compare(from, to) == wanted)
    };
    let back = pairs(Ordering::Greater).count();
    if back == 0 {
        return false;
    }
    let mut sorted = members.clone();
    // In a file that has the newest first, so have the rows of equal time.
    if back > 4 * pairs(Ordering::Less).count() {
        sorted.reverse();
    }
    sorted.sort_by(|a, b| timing.compare(a.point, b.point));
    let ((step, length), (sorted_step, sorted_length)) = (steps(members, points), steps(&sorted, points));
    let is_rougher = sorted_length > FAR * length;
    let is_wrong = match timing.trust {
        Trust::Possible if step == 0.0 || FAR * sorted_step > step || sorted_length >= length => return false,
        Trust::Possible => false,
        Trust::Likely => is_rougher,
        Trust::Sure => is_rougher && pairs(Ordering::Greater).all(|(from, to)| timing.is_put_back(from, to)),
    };
    if is_wrong {
        notices.add(&format!("The file's order is kept, as that of {} would make the curve zigzag", timing.label));
    } else {
        *members = sorted;
    }
    !is_wrong
}
