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
        let span = Node::text("span", run).with("class", track.map_or("", |track| CURVE_CLASSES[track]));
        match vertex.and_then(|(track, index)| action(VertexId { track, index })) {
            Some(action) => span.with("data-action", action.spelling()),
            None => span,
        }
    };
    runs.into_iter().map(span).collect()
}
