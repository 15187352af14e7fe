//! Curves as they are typed into a program: `P = [0 1; 2 3];`, `np.array([[0, 1], [2, 3]])`, `{{0, 1}, {2, 3}}`,
//! `x <- c(0, 2)` with its `y`, or TikZ's `\draw (0,1) -- (2,3);`.
//!
//! They are rewritten as JSON, and read as that. A text with a number outside its brackets, or with a sum in them, is not
//! of this kind: nothing is computed, and nothing is passed over.

use super::error::{Parsed, ReadError};
use crate::limits::MAX_NESTING;

const OPENERS: [char; 3] = ['[', '(', '{'];
const CLOSERS: [char; 3] = [']', ')', '}'];

fn number(word: &str) -> Option<String> {
    word.parse::<f64>().ok().filter(|value| value.is_finite()).map(|value| format!("{value:?}"))
}

fn listed(items: &[String]) -> String {
    format!("[{}]", items.join(","))
}

fn is_name(character: char) -> bool {
    character.is_alphanumeric() || "_.".contains(character)
}

/// The list that `rest` begins with, as JSON. A semicolon ends a row, and so does the end of a line of bare numbers.
/// All rows have to be equally long.
fn list(rest: &mut &str, depth: usize) -> Option<String> {
    *rest = rest.trim_start_matches(is_name).strip_prefix(OPENERS).filter(|_| depth < MAX_NESTING)?;
    let (mut rows, mut items, mut has_lists) = (Vec::new(), Vec::new(), false);
    loop {
        let start = rest.trim_start_matches([' ', '\t', ',', '\n', ';']);
        let gap = &rest[..rest.len() - start.len()];
        *rest = start;
        if !has_lists && !items.is_empty() && (gap.contains(';') || (gap.contains('\n') && !gap.contains(','))) {
            rows.push(listed(&std::mem::take(&mut items)));
        }
        if let Some(after) = rest.strip_prefix(CLOSERS) {
            *rest = after;
            break;
        }
        let (word, after) =
            rest.split_at(rest.find(|next| !is_name(next) && !"+-".contains(next)).unwrap_or(rest.len()));
        if after.starts_with(OPENERS) {
            items.push(list(rest, depth + 1)?);
            has_lists = true;
        } else {
            items.push(number(word)?);
            *rest = after;
        }
    }
    rows.extend((!items.is_empty()).then(|| listed(&items)));
    let widths = |lists: &[String]| {
        Vec::from_iter(lists.iter().filter(|list| !list.starts_with("[[")).map(|list| list.matches(',').count()))
    };
    if [&rows, &items].iter().any(|lists| widths(lists).windows(2).any(|pair| pair[0] != pair[1])) {
        return None;
    }
    Some(match (&rows[..], &items[..]) {
        // As in np.array([…]), whose own brackets add nothing.
        ([_], [only]) if only.starts_with("[[") || (has_lists && depth == 0 && only.matches(',').count() > 2) => {
            only.clone()
        }
        ([row], _) => row.clone(),
        _ => listed(&rows),
    })
}

/// A text that is all assignments of lists, or one list, as JSON.
pub fn assignments(text: &str) -> Option<String> {
    let is_remark =
        |line: &str| ["%", "#", "//", "import ", "from "].iter().any(|sign| line.trim_start().starts_with(sign));
    let first = text.lines().find(|line| !is_remark(line) && !line.trim().is_empty())?;
    if !first.contains(OPENERS) {
        return None;
    }
    let code = String::from_iter(text.split_inclusive('\n').filter(|line| !is_remark(line)));
    let (mut rest, mut members) = (code.trim(), Vec::new());
    if rest.starts_with(OPENERS) {
        return list(&mut rest, 0).filter(|json| rest.trim_matches(';').is_empty() && json.starts_with("[["));
    }
    while !rest.is_empty() {
        let (left, right) = rest.split_at(rest.find(['=', '<'])?);
        let name = left.split_whitespace().last().filter(|_| left.chars().all(|own| is_name(own) || own == ' '))?;
        rest = right.strip_prefix("<-").or(right.strip_prefix('='))?.trim_start();
        members.push(format!("\"{name}\":{}", list(&mut rest, 0)?));
        rest = rest.trim_start_matches([';', ',', ' ', '\t', '\n']);
    }
    Some(format!("{{{}}}", members.join(",")))
}

pub fn is_tikz(text: &str) -> bool {
    text.trim_start().starts_with(['\\', '%']) && text.contains("\\draw")
}

fn tikz_path(path: &str) -> Option<String> {
    let path = path.trim();
    let path = if path.starts_with('[') { path.split_once(']')?.1 } else { path };
    let mut points = Vec::new();
    for step in path.split("--").map(str::trim) {
        let point = match step {
            "cycle" => points.first().cloned()?,
            _ => listed(
                &step
                    .strip_prefix('(')?
                    .strip_suffix(')')?
                    .split(',')
                    .map(|part| number(part.trim()))
                    .collect::<Option<Vec<_>>>()?,
            ),
        };
        points.push(point);
    }
    Some(listed(&points))
}

/// Each `\draw`, as JSON.
pub fn tikz(text: &str) -> Parsed<String> {
    let code = Vec::from_iter(text.lines().map(|line| line.split('%').next().unwrap_or_default())).join(" ");
    let paths = code.split("\\draw").skip(1).map(|rest| tikz_path(rest.split(';').next()?)).collect::<Option<Vec<_>>>();
    let problem =
        "it is TikZ with more than paths such as \\draw (0,1) -- (2,3); in it: save the rows of points as CSV";
    paths.map(|paths| listed(&paths)).ok_or_else(|| ReadError::Invalid(problem.into()))
}

/// Refuses an assignment of a list that could not be read, whose numbers would otherwise pass for a table's.
pub fn check_is_no_assignment(text: &str) -> Parsed<()> {
    let (name, value) = text.trim_start().lines().next().and_then(|line| line.split_once('=')).unwrap_or_default();
    let list = value.trim_start().trim_start_matches(is_name).strip_prefix(OPENERS);
    let has_numbers = list.is_some_and(|list| {
        list.trim_start_matches(OPENERS).trim_start().starts_with(|first: char| first.is_ascii_digit() || first == '-')
    });
    // A setting above a table is followed by rows, which do not end as code does.
    if has_numbers
        && name.trim().chars().all(is_name)
        && text.split_inclusive('\n').next_back().is_some_and(|last| last.contains(CLOSERS))
    {
        return Err(ReadError::Invalid(
            "it is code with more than equally long rows of numbers in it: save the rows of points as CSV".into(),
        ));
    }
    Ok(())
}
