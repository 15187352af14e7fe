//! Tables for people to read, and text that a terminal cannot take for commands.

use crate::analysis::{Fewest, Row, Settings};
use crate::limits::MAX_K;

/// Of a column of distances.
const WIDTH: usize = 11;

/// Control characters, and those that turn the direction of the text around them.
fn is_unsafe(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

pub fn printable(text: &str) -> String {
    text.replace(is_unsafe, " ")
}

/// JSON can have them escaped, so nothing is lost.
pub fn printable_json(json: &str) -> String {
    let escaped = |own: char| if is_unsafe(own) { format!("\\u{:04x}", own as u32) } else { own.into() };
    json.chars().map(escaped).collect()
}

/// Rounded up, so that it is enough as an epsilon, and to the digits that the page shows.
fn length(value: f64, is_in_metres: bool) -> String {
    let decimals = match value {
        10.0.. if is_in_metres => 1,
        1.0.. | 0.0 => 2,
        _ => 2 - value.log10().floor() as i32,
    };
    let digits = if (0..=6).contains(&decimals) && value < 1e9 {
        let scale = 10_f64.powi(decimals);
        format!("{:.*}", decimals as usize, (value * scale * (1.0 - 1e-13)).ceil() / scale)
    } else {
        format!("{value:.3e}")
    };
    digits + if is_in_metres { " m" } else { "" }
}

/// The file, and the curve unless it is named after that.
fn label(row: &Row) -> String {
    let file = row.file.rsplit(['/', '\\']).next().unwrap_or_default();
    match row.curve {
        Some((name, _)) if file.split('.').next() != name.split('.').next() => format!("{file}: {name}"),
        _ => file.into(),
    }
}

pub fn header(settings: &Settings, width: usize) -> String {
    let (at_k, fewest) = (format!("at k = {}", settings.k), if settings.epsilon.is_some() { "  fewest" } else { "" });
    format!(
        "{:width$}  vertices {:>WIDTH$} {at_k:>WIDTH$}  common part  drops{fewest}  main cause",
        "curve", "classical"
    )
}

pub fn line(row: &Row, width: usize) -> String {
    let (label, vertices) = (label(row), row.curve.map_or(String::new(), |(_, count)| count.to_string()));
    let rest = row.result.map_or_else(
        |error| format!(" error: {error}"),
        |found| {
            let [classical, distance, common] =
                found.distances().map(|value| value.map_or("none".into(), |value| length(value, found.is_in_metres)));
            let fewest = found.fewest.map_or(String::new(), |fewest| {
                let words = match fewest {
                    Fewest::Drops(drops) => drops.to_string(),
                    Fewest::Impossible => "none".into(),
                    Fewest::OverTheLimit => format!(">{MAX_K}"),
                };
                format!("{words:>8}")
            });
            let (drops, cause) = (found.drops(), &found.causes_in_words()[0]);
            format!("{classical:>WIDTH$} {distance:>WIDTH$}  {common:>WIDTH$} {drops:>6}{fewest}  {cause}")
        },
    );
    printable(&format!("{label:width$}  {vertices:>8} {rest}"))
}

fn matrix_row(names: &[String], row: Option<usize>, cells: impl Iterator<Item = String>) -> String {
    let width = names.iter().map(|name| name.chars().count()).max().unwrap_or(0);
    let (number, name) = row.map_or((String::new(), ""), |row| ((row + 1).to_string(), &names[row]));
    printable(&format!("{number:>4}  {name:width$}{}", String::from_iter(cells.map(|cell| format!(" {cell:>9}")))))
}

/// The columns go by the numbers of the rows, since names would not fit.
pub fn matrix_header(names: &[String]) -> String {
    matrix_row(names, None, (1..=names.len()).map(|number| number.to_string()))
}

pub fn matrix_line(names: &[String], row: usize, distances: &[f64]) -> String {
    let cell = |&value: &f64| if value.is_nan() { "-".into() } else { length(value, false) };
    matrix_row(names, Some(row), distances.iter().map(cell))
}
