//! Google's encoded polylines, as routers and Strava write them: latitude and longitude, to five or six decimals.
//!
//! The text does not say which. Read with five, a line of six is ten times too large, which nearly everywhere puts it off
//! the Earth. So five is tried first, unless something else in the file speaks for six.

use super::collector::Collector;
use super::error::Parsed;

pub struct Decoded {
    /// Longitude and latitude.
    pub points: Vec<[f64; 2]>,
    decimals: u32,
}

pub fn decode(text: &str, prefers_six: bool) -> Option<Decoded> {
    // The last character of each number is below `_`.
    let is_whole = text.bytes().all(|byte| (b'?'..=b'~').contains(&byte)) && text.bytes().last()? < b'_';
    // No step on the Earth takes more than seven characters, and the decoder's sums could overflow with more.
    let is_sound = is_whole && text.as_bytes().split(|&byte| byte < b'_').all(|digits| digits.len() < 7);
    let with = |decimals| {
        let points = polyline::decode_polyline(text, decimals).ok()?.0.into_iter().map(|at| [at.x, at.y]).collect();
        Some(Decoded { points, decimals })
    };
    (if prefers_six { 6..=6 } else { 5..=6 }).filter(|_| is_sound).find_map(with)
}

/// Where no name says that it is one. A word has none of these signs, and nearly every polyline some.
pub fn decode_unnamed(text: &str) -> Option<Decoded> {
    let has_signs = text.len() > 10 && text.contains(['@', '`', '~', '?']);
    has_signs.then(|| decode(text, false)).flatten().filter(|line| line.points.len() > 1)
}

impl Decoded {
    pub fn announce(&self, collector: &mut Collector) {
        collector.declared_geographic = Some(true);
        collector.notices.add(&format!("An encoded polyline is read with {} decimals", self.decimals));
    }
}

/// One that was copied out of JSON has its quotes, or its backslashes doubled.
fn decode_line(line: &str) -> Option<Decoded> {
    let text = line.trim().trim_matches(['"', '\'', ',']);
    let is_escaped = !text.replace("\\\\", "").contains('\\');
    is_escaped.then(|| decode_unnamed(&text.replace("\\\\", "\\"))).flatten().or_else(|| decode_unnamed(text))
}

fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty())
}

/// Whether it is nothing but such lines.
pub fn is_encoded(text: &str) -> bool {
    lines(text).all(|(_, line)| decode_line(line).is_some())
}

pub fn read(text: &str, collector: &mut Collector) -> Parsed<()> {
    for (number, line) in lines(text).filter_map(|(number, line)| Some((number, decode_line(line)?))) {
        line.announce(collector);
        collector.add_line("", &line.points, "line", number)?;
    }
    Ok(())
}
