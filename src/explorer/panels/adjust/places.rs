//! Vertices as people name them: by a time, or by their number.

use crate::explorer::model::document::Document;
use crate::explorer::model::link;
use crate::explorer::words::times::{day_and_time, time_of_day};
use crate::prepare::Kind;

/// As [`read`] takes it.
pub fn write(document: &Document, track: usize, number: usize) -> String {
    document.recorded_at(track, number).unwrap_or_else(|| number.to_string())
}

/// The number in the source of the first vertex at a time or after it. The error says what the text must be.
pub fn read(document: &Document, track: usize, text: &str) -> Result<usize, String> {
    let (source, text) = (&document.tracks[track].source, text.trim());
    let mut numbers = 0..source.count();
    let found = if document.kind == Kind::Series && !document.columns.is_clock {
        let time = link::number(text).ok().filter(|&time| time >= source.points()[0].x);
        time.and_then(|time| numbers.find(|&number| source.points()[number].x >= time))
    } else if let Ok(number) = text.trim_start_matches(['p', 'q']).parse() {
        Some(number).filter(|number| numbers.contains(number))
    } else {
        // Written with all their digits, times compare as texts do.
        let (is_dated, wanted) =
            (text.contains('-'), if text.find(':') == Some(1) { format!("0{text}") } else { text.into() });
        let written = |number| document.time_of(track, number).map(if is_dated { day_and_time } else { time_of_day });
        let is_time = wanted.len() >= 5
            && wanted.chars().all(|character| character.is_ascii_digit() || ":- ".contains(character));
        let is_reached = |&number: &usize| {
            written(number).is_some_and(|time| {
                time.starts_with(&wanted)
                    || (time > wanted && number > 0 && written(number - 1).is_none_or(|before| before < wanted))
            })
        };
        numbers.find(is_reached).filter(|_| is_time)
    };
    found.ok_or_else(|| {
        let (last, [from, to]) =
            (source.count() - 1, [0, source.count() - 1].map(|number| document.recorded_at(track, number)));
        match from.zip(to) {
            Some((from, to)) if document.kind == Kind::Series && !document.columns.is_clock => {
                format!("it must be a time from {from} to {to}")
            }
            Some((from, to)) => {
                format!("it must be a time from {from} to {to}, or a {}’s number from 0 to {last}", document.noun(1))
            }
            None => format!("it must be a {}’s number from 0 to {last}", document.noun(1)),
        }
    })
}
