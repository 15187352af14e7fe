//! The command that gives the same table.

use crate::analysis::Settings;
use crate::explorer::opening::{Collection, Entry, Shown};
use crate::formats::ReadOptions;
use crate::prepare::ReadAs;
use crate::solver::Variant;
use std::collections::BTreeSet;

/// More files than this are named by a pattern.
const MOST_NAMED: usize = 4;

/// For a POSIX shell. Inside single quotes nothing is special.
fn quoted(word: &str) -> String {
    let is_plain = |character: char| character.is_alphanumeric() || "._-,/".contains(character);
    if !word.is_empty() && word.chars().all(is_plain) {
        word.into()
    } else {
        format!("'{}'", word.replace('\'', "'\\''"))
    }
}

fn paths(collection: &Collection) -> Vec<String> {
    let mut files = Vec::from_iter(collection.entries.iter().map(|entry| &*entry.file));
    files.dedup();
    if files.len() <= MOST_NAMED {
        let path = |file: &str| format!("{}{}", if file.starts_with('-') { "./" } else { "" }, quoted(file));
        return files.into_iter().map(|file| if file.is_empty() { "FILE-OF-X".into() } else { path(file) }).collect();
    }
    let pattern = |file: &str| file.rsplit_once('.').map(|(_, extension)| format!("./*.{}", quoted(extension)));
    files.into_iter().map(pattern).collect::<Option<BTreeSet<_>>>().map_or(vec![".".into()], Vec::from_iter)
}

/// Its name where that tells it from all others, and otherwise its file and its place in that.
fn reference(Shown { collection, x, .. }: Shown) -> String {
    let (entries, Entry { file, label, curve }) = (&collection.entries, &collection.entries[x]);
    if curve.as_ref().is_ok_and(|curve| curve.name == *label) && entries.iter().all(|entry| entry.file != *label) {
        return label.clone();
    }
    match entries[..x].iter().filter(|entry| entry.file == *file).count() {
        0 => file.clone(),
        earlier => format!("{file}#{}", earlier + 1),
    }
}

fn reading_options((read_as, options): &(ReadAs, ReadOptions)) -> Vec<String> {
    let listed = |columns: &[usize]| quoted(&Vec::from_iter(columns.iter().map(usize::to_string)).join(","));
    let columns = options.columns.as_deref().map(|columns| match read_as {
        // The time of a series is no coordinate.
        ReadAs::Series => listed(&columns[columns.len().saturating_sub(1)..]),
        ReadAs::Rows => "1-".into(),
        ReadAs::Plane | ReadAs::Space => listed(columns),
    });
    let words = [
        options.rows_are_series.then(|| "--rows-are-series".into()),
        columns.map(|columns| format!("--columns {columns}")),
        options.group_by.as_deref().map(|keys| format!("--group-by {}", listed(keys))),
        options.geographic.map(|is_geographic| format!("--geographic {}", if is_geographic { "yes" } else { "no" })),
    ];
    words.into_iter().flatten().collect()
}

/// With a remark where it cannot be the same.
pub fn same_table(shown: Shown, settings: Settings) -> (String, &'static str) {
    let mut words = vec!["npx outlier-frechet compare".into()];
    words.extend(paths(shown.collection));
    let reference = quoted(&reference(shown));
    words.push(format!(
        "--reference{}{reference}",
        if reference.trim_start_matches('\'').starts_with('-') { "=" } else { " " }
    ));
    words.push(format!("-k {}", settings.k));
    words.extend((settings.variant != Variant::default()).then(|| format!("--variant {}", settings.variant)));
    let choices = &shown.collection.choices;
    words.extend(choices.first().map(reading_options).unwrap_or_default());
    let is_uniform = choices.windows(2).all(|pair| pair[0].1 == pair[1].1);
    (words.join(" "), if is_uniform { "" } else { "It reads every table as the first is read here." })
}
