//! Degrees with minutes and seconds, and compass letters.

use crate::formats::text::decimal;

const DEGREE_MARKS: [char; 4] = ['°', 'º', '˚', 'd'];

#[derive(Clone, Copy, PartialEq)]
pub enum Bearing {
    Longitude,
    Latitude,
}

/// The axis and the sign that a compass letter or its word stands for.
fn hemisphere(text: &str) -> Option<(Bearing, f64)> {
    let sides = [
        ("north", Bearing::Latitude, 1.0),
        ("south", Bearing::Latitude, -1.0),
        ("east", Bearing::Longitude, 1.0),
        ("west", Bearing::Longitude, -1.0),
    ];
    let is_it = |word: &str| text.eq_ignore_ascii_case(word) || text.eq_ignore_ascii_case(&word[..1]);
    sides.into_iter().find(|(word, ..)| is_it(word)).map(|(_, bearing, sign)| (bearing, sign))
}

/// [`hemisphere`], or its word in another language. `O` is east in some and west in others, and so is neither.
pub fn hemisphere_cell(cell: &str) -> Option<(Bearing, f64)> {
    let sides = [
        ("N", "nord norte noord"),
        ("S", "süd sud sur sul zuid"),
        ("E", "ost est este leste oost"),
        ("W", "ouest oeste ovest"),
    ];
    let is_it = |words: &str| words.split(' ').any(|word| word.eq_ignore_ascii_case(cell));
    hemisphere(cell).or_else(|| hemisphere(sides.into_iter().find(|(_, words)| is_it(words))?.0))
}

/// The hemisphere before or after a number, if there is one, and the rest.
pub fn split_hemisphere(cell: &str) -> (Option<(Bearing, f64)>, &str) {
    let is_letter = |character: char| character.is_ascii_alphabetic();
    let (after, before) = (cell.trim_start_matches(is_letter), cell.trim_end_matches(is_letter));
    let (leading, trailing) = (&cell[..cell.len() - after.len()], &cell[before.len()..]);
    // In 44d06m00s the last letter is for the seconds.
    let trailing = if before.contains('m') { trailing.strip_prefix('s').unwrap_or(trailing) } else { trailing };
    match (hemisphere(leading), hemisphere(trailing)) {
        (Some(side), _) => (Some(side), after.trim()),
        (None, Some(side)) => (Some(side), before.trim()),
        (None, None) => (None, cell),
    }
}

/// Degrees from such as `44°06'00.0"N`, `N44 06.000` or `-7:12:00`.
pub fn angle(cell: &str) -> Option<f64> {
    let (side, rest) = split_hemisphere(cell);
    let (sign, rest) = match rest.strip_prefix(['-', '−', '–']) {
        Some(rest) => (-1.0, rest),
        None => (side.map_or(1.0, |(_, sign)| sign), rest.trim_start_matches('+')),
    };
    if rest.len() > 40 || !rest.starts_with(|first: char| first.is_ascii_digit()) {
        return None;
    }
    let rest = ["deg", "min", "sec"].iter().fold(rest.to_ascii_lowercase(), |rest, word| rest.replace(word, " "));
    let is_mark = |character| DEGREE_MARKS.contains(&character) || " \u{a0}:-'′’‘´`\"″”“ms".contains(character);
    let parts: Vec<f64> = rest.split(is_mark).filter(|part| !part.is_empty()).map(decimal).collect::<Option<_>>()?;
    let (degrees, minutes, seconds) = match parts[..] {
        [degrees] => (degrees, 0.0, 0.0),
        [degrees, minutes] if degrees.fract() == 0.0 => (degrees, minutes, 0.0),
        [degrees, minutes, seconds] if degrees.fract() == 0.0 && minutes.fract() == 0.0 => (degrees, minutes, seconds),
        _ => return None,
    };
    (degrees <= 360.0 && minutes <= 60.0 && seconds <= 60.0)
        .then(|| sign * (degrees + minutes / 60.0 + seconds / 3600.0))
}

/// [`angle`], if a degree sign or a capital compass letter shows that the cell is no time or other run of numbers.
pub fn marked_angle(cell: &str) -> Option<f64> {
    let is_marked = cell.contains(['°', 'º', '˚', 'N', 'S', 'E', 'W']) || cell.contains("deg");
    if is_marked { angle(cell) } else { None }
}
