//! Where a table says north or south, and east or west, other than by a sign.

use super::angle::{Bearing, hemisphere_cell, split_hemisphere};
use super::layout::Layout;
use super::names::{LATITUDE, LONGITUDE, likeness};
use super::number::POINT;

/// Whether a column holds nothing but the hemispheres of one axis.
pub fn holds_hemispheres(layout: &Layout, column: usize, bearing: Bearing) -> bool {
    layout.mostly(column, 0.9, |cell| hemisphere_cell(cell).is_some_and(|(found, _)| found == bearing))
}

/// Whether a column's numbers have the compass letters of one axis, and are not too large for degrees and minutes.
pub fn has_letters(layout: &Layout, column: usize, bearing: Bearing) -> bool {
    let is_small = |cell: &str| POINT.parse(cell).is_some_and(|value| value.abs() <= 18_000.0);
    layout.mostly(column, 0.5, |cell| {
        split_hemisphere(cell).0.is_some_and(|(found, _)| found == bearing) && is_small(cell)
    })
}

pub fn hemisphere_column(layout: &Layout, column: usize, bearing: Bearing) -> Option<usize> {
    let names = if bearing == Bearing::Latitude { LATITUDE } else { LONGITUDE };
    let is_beside = |other: usize| other.abs_diff(column) == 1;
    // The wind and the heading have compass letters too.
    let is_other = |other| layout.has_word(other, &["wind", "heading", "course", "bearing", "facing"]);
    let is_named = |other| {
        likeness(layout.name(other), names).is_some()
            || layout.has_word(other, &["n", "e", "ns", "ew", "hem", "hemi", "hemisphere", "north", "east"])
    };
    let opposite = if bearing == Bearing::Latitude { Bearing::Longitude } else { Bearing::Latitude };
    let find =
        |bearing| layout.columns().filter(move |&other| holds_hemispheres(layout, other, bearing) && !is_other(other));
    let has_opposite = find(opposite).next().is_some();
    let found = || find(bearing).filter(|&other| has_opposite || is_named(other));
    found().find(|&other| is_beside(other)).or_else(|| found().next())
}

/// Whether the names say that the longitudes are west and the latitudes south, as `Lon (°W)` does.
pub fn named_negative(layout: &Layout, [longitude, latitude]: [usize; 2]) -> [bool; 2] {
    let [east, west] = [["e", "east"], ["w", "west"]].map(|side| layout.has_word(longitude, &side));
    let [north, south] = [["n", "north"], ["s", "south"]].map(|side| layout.has_word(latitude, &side));
    // By itself, the last letter of lat_s may stand for anything.
    [west && !east, south && !north && east != west]
}
