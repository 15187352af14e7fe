//! The values of the options, checked.

use crate::analysis::Settings;
use crate::limits::MAX_K;
use serde::Deserialize;

/// As they were typed.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "kebab-case")]
pub struct Arguments {
    pub k: Option<String>,
    pub epsilon: Option<String>,
    pub variant: Option<String>,
    pub format: Option<String>,
    pub common_part: bool,
    pub columns: Option<String>,
    pub group_by: Option<String>,
    pub geographic: Option<String>,
    pub rows_are_series: bool,
    pub cleaned: Option<String>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    Table,
    Csv,
    Json,
}

pub struct Options {
    pub settings: Settings,
    pub(super) format: Format,
    /// Names or numbers. Which columns they are depends on the file.
    pub(super) columns: Option<Vec<String>>,
    pub(super) group_by: Option<Vec<String>>,
    pub(super) geographic: Option<bool>,
    pub(super) rows_are_series: bool,
    pub(super) cleans: bool,
    /// Of the first column of a table, in characters.
    pub name_width: usize,
}

fn checked<T>(
    option: &str,
    text: &Option<String>,
    expected: &str,
    parse: impl Fn(&str) -> Option<T>,
) -> Result<Option<T>, String> {
    let parse = |text: &str| parse(text).ok_or_else(|| format!("{option} is \"{text}\": it must be {expected}"));
    text.as_deref().map(parse).transpose()
}

fn list(text: &str) -> Option<Vec<String>> {
    text.split(',').map(str::trim).map(|item| (!item.is_empty()).then(|| item.into())).collect()
}

impl Options {
    pub fn new(given: &Arguments) -> Result<Self, String> {
        let whole = format!("a whole number from 0 to {MAX_K}");
        let settings = Settings {
            k: checked("-k", &given.k, &whole, |text| text.parse().ok().filter(|&k| k <= MAX_K))?.unwrap_or(1),
            epsilon: checked("--epsilon", &given.epsilon, "a number, 0 or more, without a unit", |text| {
                text.parse().ok().filter(|epsilon: &f64| epsilon.is_finite() && *epsilon >= 0.0)
            })?,
            variant: match &given.variant {
                Some(name) => name.parse().map_err(|error: crate::Error| error.to_string())?,
                None => Default::default(),
            },
            common_part: given.common_part,
        };
        let format = checked("--format", &given.format, "table, csv or json", |text| match text {
            "table" => Some(Format::Table),
            "csv" => Some(Format::Csv),
            "json" => Some(Format::Json),
            _ => None,
        })?;
        let columns = "one, two or three names or numbers of columns, such as lon,lat or 1,2";
        Ok(Self {
            settings,
            format: format.unwrap_or(Format::Csv),
            columns: checked("--columns", &given.columns, columns, |text| {
                list(text).filter(|columns| columns.len() <= 3 || given.rows_are_series)
            })?,
            group_by: checked(
                "--group-by",
                &given.group_by,
                "names or numbers of columns, or \"\" for none",
                |text| {
                    if text.is_empty() { Some(Vec::new()) } else { list(text) }
                },
            )?,
            geographic: checked("--geographic", &given.geographic, "yes or no", |text| {
                ["no", "yes"].iter().position(|&word| word == text).map(|place| place == 1)
            })?,
            rows_are_series: given.rows_are_series,
            cleans: given.cleaned.is_some(),
            name_width: 0,
        })
    }
}
