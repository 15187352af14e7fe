//! A row of a table of many curves: as CSV, and its causes in a few words. `docs/command.md` has the fields.

use super::{Cause, Comparison, Fewest, Span};
use crate::error::spelled;
use crate::formats::write::csv_cell;
use crate::solver::Side;
use serde::Serialize;

pub struct Row<'a> {
    pub file: &'a str,
    /// Its name and how many vertices it has. A file that could not be read has no curve.
    pub curve: Option<(&'a str, usize)>,
    pub result: Result<&'a Comparison, &'a str>,
}

/// With the attributes that a cause has in the page.
#[derive(Serialize)]
pub struct PlainCause {
    cause: &'static str,
    #[serde(flatten)]
    stretch: Option<PlainStretch>,
}

#[derive(Serialize)]
struct PlainStretch {
    curve: &'static str,
    from: usize,
    to: usize,
}

impl Fewest {
    pub fn drops(self) -> Option<usize> {
        if let Self::Drops(drops) = self { Some(drops) } else { None }
    }
}

impl Comparison {
    pub fn plain_causes(&self) -> impl Iterator<Item = PlainCause> {
        self.causes.iter().map(|(cause, spans)| {
            let span = spans.first().filter(|_| matches!(cause, Cause::Ends { .. } | Cause::Detour { .. }));
            let stretch = span.map(|&Span { side, indices: [from, to], .. }| PlainStretch {
                curve: ["x", "y"][side as usize],
                from,
                to,
            });
            PlainCause { cause: cause.name(), stretch }
        })
    }

    /// The classical one, that at k, and that on the common part.
    pub fn distances(&self) -> [Option<f64>; 3] {
        [Some(self.classical), Some(self.distance), self.common_part]
    }

    pub fn drops(&self) -> usize {
        self.dropped[0].len() + self.dropped[1].len()
    }

    /// The main cause of the distance on the common part, if that is more than noise.
    pub fn cause_on_common_part(&self) -> Option<String> {
        let (cause, spans) = self.causes.iter().find(|(cause, _)| !matches!(cause, Cause::Ends { .. }))?;
        Some(in_words(cause, spans))
    }

    /// Each cause as what Y does, with the main one first.
    pub fn causes_in_words(&self) -> Vec<String> {
        let words = Vec::from_iter(self.causes.iter().map(|(cause, spans)| in_words(cause, spans)));
        match self.bad_dropped {
            _ if !words.is_empty() => words,
            0 => vec!["only noise".into()],
            count => vec![format!("noise, with {} dropped", outliers(count))],
        }
    }
}

fn outliers(count: usize) -> String {
    if count == 1 { "1 outlier".into() } else { format!("{count} outliers") }
}

fn in_words(cause: &Cause, spans: &[Span]) -> String {
    let is_on_y = spans.first().is_none_or(|span| span.side == Side::Y);
    let place = spans.iter().find(|span| span.side == Side::Y).or(spans.first()).map_or(String::new(), |span| {
        let [from, to] = match span.times {
            Some(times) if times[0].days_from(times[1]) < 1.0 => times.map(|time| time.to_string()[11..19].to_owned()),
            _ => [format!("no. {}", span.indices[0]), span.indices[1].to_string()],
        };
        let whose = if span.side == Side::X { " on X" } else { "" };
        if span.indices[0] == span.indices[1] {
            format!(" at {from}{whose}")
        } else {
            format!(" at {from}–{to}{whose}")
        }
    });
    match cause {
        Cause::Reversed => "runs the other way".into(),
        Cause::LoopStart { .. } => "starts the lap elsewhere".into(),
        Cause::Scale { .. } => "has another scale".into(),
        Cause::Offset { .. } => "is shifted".into(),
        Cause::Ends { is_start: true, .. } => if is_on_y { "has an extra start" } else { "lacks X’s start" }.into(),
        Cause::Ends { is_start: false, .. } => if is_on_y { "has an extra end" } else { "lacks X’s end" }.into(),
        Cause::Detour { is_mutual: true, .. } => format!("another way{place}"),
        Cause::Detour { .. } if is_on_y => format!("detour{place}"),
        Cause::Detour { .. } => format!("skips a detour{place}"),
        Cause::Outliers { counts } => outliers(counts[0] + counts[1]),
        Cause::Unrelated { .. } => "apart nearly all the way".into(),
        Cause::Unexplained { .. } | Cause::Kept { .. } => format!("unexplained{place}"),
    }
}

impl Row<'_> {
    pub fn csv_header(has_fewest: bool) -> String {
        let fewest = if has_fewest { "fewest," } else { "" };
        format!("file,curve,vertices,classical,distance,commonPart,droppedX,droppedY,{fewest}causes,error")
    }

    pub fn csv(&self, has_fewest: bool) -> String {
        let (name, vertices) =
            self.curve.map_or_else(Default::default, |(name, count)| (csv_cell(name), count.to_string()));
        let mut cells = vec![csv_cell(self.file), name, vertices];
        match self.result {
            Ok(found) => {
                let cause = |PlainCause { cause, stretch }| match stretch {
                    Some(PlainStretch { curve, from, to }) => format!("{cause}:{curve}:{from}-{to}"),
                    None => cause.into(),
                };
                cells.extend(found.distances().map(|value| value.map(spelled).unwrap_or_default()));
                cells
                    .extend(found.dropped.iter().map(|all| Vec::from_iter(all.iter().map(usize::to_string)).join(" ")));
                let fewest = found.fewest.and_then(Fewest::drops).map(|drops| drops.to_string());
                cells.extend(has_fewest.then(|| fewest.unwrap_or_default()));
                cells.extend([Vec::from_iter(found.plain_causes().map(cause)).join(" "), String::new()]);
            }
            Err(error) => {
                cells.resize(Self::csv_header(has_fewest).split(',').count() - 1, String::new());
                cells.push(csv_cell(error));
            }
        }
        cells.join(",")
    }
}

/// A name for each curve that no other has, from its own name and its file's.
pub fn labels<'a>(curves: impl Iterator<Item = (&'a str, &'a str)> + Clone) -> Vec<String> {
    fn shared(names: &[String]) -> Vec<bool> {
        let mut counts = std::collections::BTreeMap::<&str, usize>::new();
        names.iter().for_each(|name| *counts.entry(name).or_default() += 1);
        names.iter().map(|name| counts[name.as_str()] > 1).collect()
    }
    let mut labels = Vec::from_iter(curves.clone().map(|(_, name)| name.to_owned()));
    for ((index, (file, name)), _) in curves.enumerate().zip(shared(&labels)).filter(|(_, is_shared)| *is_shared) {
        labels[index] = format!("{file}: {name}");
    }
    for (index, _) in shared(&labels).into_iter().enumerate().filter(|(_, is_shared)| *is_shared) {
        labels[index] += &format!(" ({})", index + 1);
    }
    labels
}
