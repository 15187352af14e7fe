//! What a column's name says that it holds.

use super::cells::Row;
use super::number::is_number;

pub type Names = &'static [&'static str];

pub const LONGITUDE: Names = &[
    "lon", "lng", "long", "longitude", "longitud", "longitudine", "länge", "laenge", "längengrad", "laengengrad",
    "lengtegraad", "долгота", "经度", "経度", "경도",
];
pub const LATITUDE: Names = &[
    "lat", "latitude", "latitud", "latitudine", "breite", "breitengrad", "breedtegraad", "широта", "纬度", "緯度",
    "위도",
];
/// In German these are also the sides of a rectangle, so they only mean degrees where the numbers can be.
pub const ALSO_SIZES: Names = &["länge", "laenge", "breite"];
pub const X: Names = &["x", "easting", "east"];
pub const Y: Names = &["y", "northing", "north"];
pub const HEIGHT: Names = &[
    "z", "ele", "elev", "elevation", "alt", "altitude", "geoaltitude", "baroaltitude", "height", "höhe", "hoehe",
    "altitud", "altitudine", "hoogte",
];

/// The words of a column's name, in lower case: `gpsLat (°)` has `gps` and `lat`.
pub fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut previous = ' ';
    for character in name.chars().take(120) {
        if character.is_uppercase() && previous.is_lowercase() {
            spaced.push(' ');
        }
        spaced.extend(character.to_lowercase());
        previous = character;
    }
    spaced
        .split(|character: char| !character.is_alphabetic())
        .filter(|word| !word.is_empty())
        .map(String::from)
        .collect()
}

/// Beside an axis they say that it is of a position, or give its unit.
const POSITIONS: Names = &["pos", "position", "location", "coord", "p", "m", "mm", "cm", "km", "px", "deg", "dd"];
/// Beside an axis they say that it is of something else.
const OTHER_QUANTITIES: Names = &[
    "v", "vel", "velocity", "speed", "twist", "linear", "angular", "acc", "accel", "acceleration", "gyro", "mag",
    "force", "q", "quat", "quaternion", "orientation", "rot", "rotation", "std", "sd", "sigma", "cov", "err", "error",
    "accuracy",
];

/// How surely a column holds a coordinate of the position. The surest wins, and a tie is ambiguous.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Likeness {
    /// `vel_x`, `orientation.x`, `x (m/s)`.
    OfAnotherQuantity,
    /// `snout x`, `argos:lat1`.
    Qualified,
    /// `pos_x`, `tx`, `location-lat`.
    OfPosition,
    /// `x`, `Lat (°)`.
    Plain,
}

/// `None` unless the name has one of `names` in it. A sentence has not, since it may be a title above the table.
pub fn likeness(name: &str, names: Names) -> Option<Likeness> {
    let (bare, unit) = name.split_once(['(', '[']).unwrap_or((name, ""));
    let (all, own) = (words(name), words(bare));
    // As in GPSLAT, latdd and LATITUDEE7.
    let is_axis = |word: &String| {
        let stem = ["gps", "pos", "decimal"].iter().find_map(|start| word.strip_prefix(start)).unwrap_or(word);
        let is_ending = |name: &str, end| ["", "dd", "deg"].contains(&end) || (end == "e" && name.len() > 4);
        names.iter().any(|name| stem.strip_prefix(name).is_some_and(|end| is_ending(name, end)))
    };
    let is_among = |word: &String, list: Names| list.contains(&word.as_str());
    let is_rate = unit.contains("/s") || unit.contains("s^-");
    Some(match &own[..] {
        [word] if word.len() == 2 && word.starts_with(['p', 't']) && names.contains(&&word[1..]) => {
            Likeness::OfPosition
        }
        _ if !all.iter().any(is_axis) || (all.len() > 4 && bare.trim().contains(' ')) => return None,
        _ if is_rate || own.iter().any(|word| is_among(word, OTHER_QUANTITIES)) => Likeness::OfAnotherQuantity,
        [word] if is_among(word, names) => Likeness::Plain,
        [_, _, ..] if own.iter().all(|word| is_axis(word) || is_among(word, POSITIONS)) => Likeness::OfPosition,
        _ => Likeness::Qualified,
    })
}

/// Whether a name has one of the first names and then one of the second, as `lat/lon` and `latlng` have.
pub fn names_in_order(name: &str, [first, second]: [Names; 2]) -> bool {
    let is_pair = |text: &str| {
        first
            .iter()
            .any(|name| text.strip_prefix(name).is_some_and(|rest| second.contains(&rest.trim_end_matches('s'))))
    };
    words(name).iter().any(|word| is_pair(word)) || words(name).windows(2).any(|pair| is_pair(&pair.concat()))
}

pub fn names_both_axes(name: &str) -> bool {
    names_in_order(name, [LATITUDE, LONGITUDE]) || names_in_order(name, [LONGITUDE, LATITUDE])
}

/// Of some names, the first of two that are the axes of a position.
fn names_axes<'a>(names: impl Iterator<Item = &'a str> + Clone) -> Option<usize> {
    let find = |wanted| names.clone().take(500).position(|name| likeness(name, wanted).is_some());
    [[LONGITUDE, LATITUDE], [X, Y]].into_iter().find_map(|pair| match pair.map(find) {
        [Some(first), Some(second)] if first != second => Some(first),
        _ => None,
    })
}

/// The same, or else one that is of both axes.
pub fn names_position<'a>(mut names: impl Iterator<Item = &'a str> + Clone) -> Option<usize> {
    names_axes(names.clone()).or_else(|| names.position(names_both_axes))
}

pub fn names_coordinates(row: Row) -> bool {
    row.cells().filter(|cell| is_number(cell)).nth(1).is_none() && names_axes(row.cells()).is_some()
}
