use super::Node;
use crate::explorer::model::ids::VertexId;
use crate::explorer::words::names::{CURVE_CLASSES, CURVE_NAMES, SUBSCRIPTS, VERTEX_LETTERS};
use crate::explorer::{Action, Spelling};

/// A sentence in pieces, so that each name of a curve or a vertex has its own.
pub fn spans(text: &str, action: impl Fn(VertexId) -> Option<Action>) -> Vec<Node> {
    let characters: Vec<char> = text.chars().collect();
    let is_word = |index: usize| characters.get(index).is_some_and(|character| character.is_alphanumeric());
    let is_subscript = |index: usize| characters.get(index).is_some_and(|character| SUBSCRIPTS.contains(character));
    let mut runs: Vec<(Option<usize>, String)> = Vec::new();
    for (index, &character) in characters.iter().enumerate() {
        let track = match runs.last() {
            Some(&(track, _)) if is_subscript(index) => track,
            _ if is_subscript(index + 1) => VERTEX_LETTERS.iter().position(|&letter| letter == character),
            _ => CURVE_NAMES
                .iter()
                .position(|&name| name == character && !is_word(index + 1) && !is_word(index.wrapping_sub(1))),
        };
        match runs.last_mut() {
            Some((last, run)) if *last == track => run.push(character),
            _ => runs.push((track, character.into())),
        }
    }
    let span = |(track, run): (Option<usize>, String)| {
        let digits = run.chars().filter_map(|character| SUBSCRIPTS.iter().position(|&digit| digit == character));
        let vertex = track.zip(digits.reduce(|number, digit| 10 * number + digit));
        let span = if track.is_some() { Node::text("span", run) } else { Node::of("span", unbroken(&run)) }
            .with("class", track.map_or("", |track| CURVE_CLASSES[track]));
        match vertex.and_then(|(track, index)| action(VertexId { track, index })) {
            Some(action) => span.with("data-action", action.spelling()),
            None => span,
        }
    };
    runs.into_iter().map(span).collect()
}

pub fn plain_prose(text: &str) -> Vec<Node> {
    spans(text, |_| None)
}

/// In pieces, so that a line breaks neither between a length and its unit nor around an equals sign or an arrow.
pub fn unbroken(text: &str) -> Vec<Node> {
    let words: Vec<&str> = text.split(' ').collect();
    let is_sign = |word: &str| ["=", "→"].contains(&word);
    let is_unit = |word: &str| {
        ["m", "km", "%"]
            .contains(&word.trim_end_matches(|character: char| character.is_ascii_punctuation() && character != '%'))
    };
    let groups = words.chunk_by(|before, after| is_sign(before) || is_sign(after) || is_unit(after));
    let mut nodes = vec![Node::text("span", "")];
    for (index, group) in groups.enumerate() {
        let plain = nodes.len() - 1;
        nodes[plain].text += if index > 0 { " " } else { "" };
        match group {
            [word] => nodes[plain].text += word,
            _ => nodes.extend([Node::text("span", group.join(" ")).with("class", "unbroken"), Node::text("span", "")]),
        }
    }
    nodes
}
