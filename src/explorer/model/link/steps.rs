//! Steps in a link, such as `reverse:y;shift:y:-30,0;off:out:y:0-119`.

use super::read::{Checked, number, numbers};
use crate::error::spelled;
use crate::explorer::spelling::Spelling;
use crate::prepare::{Change, Kind, Piece, Step, Steps, Vertex};
use crate::solver::Side;

/// Every change to the document applies them all anew.
const MOST_STEPS: usize = 1_000;

pub fn write_step(Step { change, is_on }: &Step, kind: Kind) -> String {
    let words = match change {
        Change::Reverse(side) => format!("reverse:{}", side.spelling()),
        Change::Shift(side, by) => {
            format!("shift:{}:{}", side.spelling(), Vec::from_iter(kind.axes().map(|axis| spelled(by[axis]))).join(","))
        }
        Change::Scale(side, factor) => format!("scale:{}:{}", side.spelling(), spelled(*factor)),
        Change::ScaleAxis(axis, factor) => format!("axis:{}:{}", axis + 1, spelled(*factor)),
        Change::StartAt(side, number) => format!("start:{}:{number}", side.spelling()),
        Change::LeaveOut(pieces) => {
            let piece =
                |Piece { side, numbers }: &Piece| format!(":{}:{}-{}", side.spelling(), numbers.start, numbers.end - 1);
            format!("out{}", pieces.iter().map(piece).collect::<String>())
        }
    };
    if *is_on { words } else { format!("off:{words}") }
}

pub fn read(text: &str, kind: Kind) -> Checked<Steps> {
    if text.split(';').count() > MOST_STEPS {
        return Err(format!("it may have at most {MOST_STEPS} steps"));
    }
    let step = |(index, text): (usize, &str)| {
        let words: Vec<&str> = text.trim_start_matches("off:").split(':').collect();
        let change = change(&words, kind).ok_or_else(|| {
            format!(
                "step {} must be such as reverse:y, shift:y:3,0, scale:y:2, axis:1:10, start:y:5 or out:y:0-9",
                index + 1
            )
        })?;
        Ok(Step { change, is_on: !text.starts_with("off:") })
    };
    text.split_terminator(';').enumerate().map(step).collect::<Checked<_>>().map(Steps)
}

fn change(words: &[&str], kind: Kind) -> Option<Change> {
    Some(match *words {
        ["reverse", side] => Change::Reverse(Side::parse(side)?),
        ["shift", side, by] => {
            let (given, mut by) = (numbers(by).ok().filter(|by| by.len() == kind.axes().len())?, Vertex::ZERO);
            kind.axes().zip(given).for_each(|(axis, value)| by[axis] = value);
            Change::Shift(Side::parse(side)?, by)
        }
        ["scale", side, factor] => Change::Scale(Side::parse(side)?, number(factor).ok()?),
        ["axis", axis, factor] => {
            Change::ScaleAxis(kind.axes().find(|own| axis.parse() == Ok(own + 1))?, number(factor).ok()?)
        }
        ["start", side, number] => Change::StartAt(Side::parse(side)?, number.parse().ok()?),
        ["out", ref pieces @ ..] if !pieces.is_empty() => {
            Change::LeaveOut(pieces.chunks(2).map(piece).collect::<Option<_>>()?)
        }
        _ => return None,
    })
}

fn piece(words: &[&str]) -> Option<Piece> {
    let (first, last) = words.get(1)?.split_once('-')?;
    let numbers = first.parse().ok()?..last.parse::<usize>().ok()?.checked_add(1)?;
    (!numbers.is_empty()).then_some(Piece { side: Side::parse(words[0])?, numbers })
}
