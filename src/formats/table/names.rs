//! What a column's name says that it holds.

use super::cells::Row;
use super::number::is_number;

pub type Names = &'static [&'static str];

pub const LONGITUDE: Names = &[
    "lon",
    "lng",
    "long",
    "longitude",
    "longitud",
    "longitudine",
    "längengrad",
    "laengengrad",
    "lengtegraad",
    "долгота",
    "经度",
    "経度",
    "경도",
];
pub const LATITUDE: Names =
    &["lat", "latitude", "latitud", "latitudine", "breitengrad", "breedtegraad", "широта", "纬度", "緯度", "위도"];
pub const X: Names = &["x", "easting", "east"];
pub const Y: Names = &["y", "northing", "north"];
pub const HEIGHT: Names = &[
    "z",
    "ele",
    "elev",
    "elevation",
    "alt",
    "altitude",
    "geoaltitude",
    "baroaltitude",
    "height",
    "höhe",
    "hoehe",
    "altitud",
    "altitudine",
    "hoogte",
];

/// The words of a column's name, in lower case: `gpsLat (°)` has `gps` and `lat`.
pub fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut previous = ' ';
    for character in name.chars().take(80) {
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

/// 2 if the name is just one of `names`, apart from a unit in brackets; 1 if it has one among a few words; else 0.
pub fn likeness(name: &str, names: Names) -> u8 {
    let is_known = |word: &String| names.contains(&word.as_str());
    let all = words(name);
    // As in GPSLAT, latdd and LATITUDEE7.
    let is_run_together = |word: &String| {
        let stem = ["gps", "pos", "decimal"].iter().find_map(|start| word.strip_prefix(start)).unwrap_or(word);
        let is_ending = |name: &str, end| ["", "dd", "deg"].contains(&end) || (end == "e" && name.len() > 4);
        names.iter().any(|name| stem.strip_prefix(name).is_some_and(|end| is_ending(name, end)))
    };
    match &words(name.split(['(', '[']).next().unwrap_or(""))[..] {
        [word] if is_known(word) => 2,
        _ if all.len() <= 4 && all.iter().any(is_run_together) => 1,
        _ => 0,
    }
}

pub fn names_coordinates(row: Row) -> bool {
    if row.cells().filter(|cell| is_number(cell)).nth(1).is_some() {
        return false;
    }
    let find = |names| row.cells().take(500).position(|cell| likeness(cell, names) > 0);
    [[LONGITUDE, LATITUDE], [X, Y]]
        .into_iter()
        .any(|pair| matches!(pair.map(find), [Some(first), Some(second)] if first != second))
}
