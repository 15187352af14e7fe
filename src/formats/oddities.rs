//! What positions suggest, though the file does not say it.

use super::curve::Curve;
use super::notices::Notices;
use crate::geometry::NULL_ISLAND;

fn points(curve: &Curve) -> &[[f64; 2]] {
    curve.coordinates.as_chunks().0
}

/// Whether all is within the range of degrees, and most of the first curve a small patch far from the origin.
pub fn looks_geographic(curves: &[Curve]) -> bool {
    let placed = || points(&curves[0]).iter().filter(|&&point| point != NULL_ISLAND);
    let count = placed().count();
    let Some(middle) = placed().nth(count / 2) else { return false };
    let near = placed().filter(|point| (0..2).all(|axis| (point[axis] - middle[axis]).abs() < 0.5)).count();
    let is_in_range = curves.iter().flat_map(|curve| &curve.coordinates).all(|value| value.abs() <= 180.0);
    let has_several = count > 2 || (count == 2 && points(&curves[0]).len() > 2);
    is_in_range && has_several && middle[0].hypot(middle[1]) > 5.0 && 4 * near >= 3 * count
}

pub fn note_null_island(curves: &[Curve], notices: &mut Notices) {
    let mut found = curves.iter().flat_map(|curve| {
        let fixes = points(curve).iter().zip(&curve.fixes);
        fixes.filter(|(point, _)| **point == NULL_ISLAND).map(|(_, fix)| (&curve.name, fix.source_index + 1))
    });
    if let Some((name, number)) = found.next() {
        let more = match found.count() {
            0 => String::new(),
            count => format!(" and {count} more"),
        };
        notices.add(&format!(
            "Fixes at (0, 0), which a receiver writes while it has no position, are kept (point {number} of \"{name}\"{more})"
        ));
    }
}
