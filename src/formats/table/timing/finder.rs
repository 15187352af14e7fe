//! Which columns say when a row is.

use super::naming::{DATE, Naming, OTHER_EVENTS, PARTS, naming};
use super::source::{Source, Trust};
use crate::formats::table::layout::Layout;
use crate::formats::table::names::{Names, words};
use crate::formats::table::number::POINT;
use crate::formats::time::{Stamp, Time, packed_clock};

pub struct Finder<'l, 'a> {
    layout: &'l Layout<'a>,
    /// The columns that could be it, the likeliest first.
    columns: Vec<(usize, Naming)>,
}

impl<'l, 'a> Finder<'l, 'a> {
    pub fn new(layout: &'l Layout<'a>, used: &[usize]) -> Self {
        let is_free = |column: &usize| !used.contains(column) && !layout.has_word(*column, OTHER_EVENTS);
        let columns = layout.columns().filter(is_free).map(|column| (column, naming(layout.name(column))));
        let rank = |&(column, naming): &(usize, Naming)| {
            (
                layout.varies(column),
                naming,
                !layout.has_word(column, &["local"]),
                layout.has_word(column, &["utc", "gmt"]),
            )
        };
        let mut ranked: Vec<_> = columns.map(|column| (rank(&column), column)).collect();
        ranked.sort_by_key(|entry| std::cmp::Reverse(entry.0));
        Self { layout, columns: ranked.into_iter().map(|(_, column)| column).collect() }
    }

    pub fn source(&self) -> Option<Source> {
        self.hours()
            .or_else(|| self.instants())
            .or_else(|| self.digits())
            .or_else(|| self.parts())
            .or_else(|| self.dates())
            .or_else(|| self.undated())
    }

    /// The columns that are named for time, have digits and change from row to row.
    pub fn named(&self) -> impl Iterator<Item = usize> {
        let is_named = |&&(column, naming): &&(usize, Naming)| {
            naming == Naming::Wholly
                && !self.layout.has_word(column, &["dt", "data"])
                && self.layout.varies(column)
                && self.layout.mostly(column, 0.5, |cell| cell.contains(char::is_numeric))
        };
        self.columns.iter().filter(is_named).map(|&(column, _)| column)
    }

    /// Whether most cells are stamps with a date, and with a time of day.
    fn has_stamps(&self, column: usize, parts: (bool, bool)) -> bool {
        let has_parts = |stamp: Stamp| (stamp.date.is_some(), stamp.clock.is_some()) == parts;
        self.layout.mostly(column, 0.4, |cell| Stamp::parse(cell).is_some_and(has_parts))
    }

    fn has_numbers(&self, column: usize, share: f64, test: impl Fn(f64) -> bool) -> bool {
        self.layout.mostly(column, share, |cell| POINT.parse(cell).is_some_and(&test))
    }

    /// The likeliest column that has both date and time, or a column of each.
    fn instants(&self) -> Option<Source> {
        self.columns.iter().find_map(|&(column, naming)| {
            let is_number = self.has_numbers(column, 0.5, |_| true);
            let is_spelled_out = self.layout.mostly(column, 0.9, |cell| Stamp::parse(cell).is_some());
            let is_clock = self.has_stamps(column, (false, true)) && naming != Naming::Other;
            match () {
                () if (!is_number || (naming >= Naming::Partly && is_spelled_out))
                    && self.has_stamps(column, (true, true)) =>
                {
                    Some(Source::Dates(column, None))
                }
                () if is_clock || self.has_packed_clocks(column, naming) => {
                    let dates = self.date_columns().min_by_key(|dates| dates.abs_diff(column))?;
                    let is_meant = naming == Naming::Wholly || dates.abs_diff(column) == 1;
                    is_meant.then_some(Source::Dates(dates, Some(column)))
                }
                () if is_number => self.counted(column, naming),
                () => None,
            }
        })
    }

    /// `yyyymmddhh` without a header, which would otherwise pass for seconds since 1970.
    fn hours(&self) -> Option<Source> {
        let is_hour = |cell: &str| cell.len() == 10 && Stamp::parse(cell).is_some_and(|stamp| stamp.clock.is_some());
        let found = self
            .columns
            .iter()
            .find(|&&(column, naming)| naming == Naming::Blank && self.layout.mostly(column, 0.99, is_hour));
        found.map(|&(column, _)| Source::Dates(column, None))
    }

    /// `yyyymmdd` and then `hhmm`, as weather services write them without a header.
    fn digits(&self) -> Option<Source> {
        let has = |column, count: usize| {
            self.layout
                .mostly(column, 0.5, |cell| cell.len() == count && cell.bytes().all(|byte| byte.is_ascii_digit()))
        };
        let mut dates = self
            .columns
            .iter()
            .filter(|&&(column, naming)| naming != Naming::Other && has(column, 8) && has(column + 1, 4));
        dates
            .find(|&&(column, _)| self.has_stamps(column, (true, false)))
            .map(|&(column, _)| Source::Dates(column, Some(column + 1)))
    }

    /// `hhmmss`, which only a column of dates beside it tells from a count of seconds.
    fn has_packed_clocks(&self, column: usize, naming: Naming) -> bool {
        let is_date = |column| self.layout.has_word(column, DATE);
        let is_packed = |cell: &str| packed_clock(cell).is_some_and(|(_, rest)| rest.is_empty());
        naming == Naming::Wholly
            && !is_date(column)
            && self.columns.iter().any(|&(other, _)| is_date(other))
            && self.layout.mostly(column, 0.95, |cell| is_packed(&format!("{cell:0>6}")))
            && self.layout.mostly(column, 0.0, |cell| cell.len() >= 5)
    }

    fn counted(&self, column: usize, naming: Naming) -> Option<Source> {
        let layout = self.layout;
        // A count from a device's start can be as large as one from 1970 in a larger unit.
        let least = [(&["ns"][..], 1e17), (&["us"], 1e14), (&["ms", "millis", "milliseconds"], 1e11)]
            .into_iter()
            .find(|(unit, _)| layout.has_word(column, unit))
            .map_or(0.0, |(_, least)| least);
        let is_count = self.has_numbers(column, 0.5, |count| count > least && Time::from_count(count).is_some());
        let is_recent = |count| Time::from_count(count).is_some_and(Time::is_recent);
        let repeats =
            || 2 * layout.sample().windows(2).filter(|pair| pair[0].cell(column) == pair[1].cell(column)).count();
        let has_fine_fractions =
            || layout.mostly(column, 0.3, |cell| cell.rsplit_once(['.', ',']).is_some_and(|(_, fine)| fine.len() >= 5));
        let is_days = || self.has_numbers(column, 0.9, |days| (25_569.0..73_000.0).contains(&days));
        match naming {
            Naming::Partly | Naming::Wholly if is_count => Some(Source::Count(column, Trust::Sure)),
            Naming::Blank if self.has_numbers(column, 0.95, is_recent) && repeats() < layout.sample().len() => {
                Some(Source::Count(column, Trust::Likely))
            }
            Naming::Partly | Naming::Wholly
                if is_days() && has_fine_fractions() && !layout.has_word(column, &["s", "sec", "seconds", "t"]) =>
            {
                Some(Source::SpreadsheetDays(column))
            }
            _ => None,
        }
    }

    fn parts(&self) -> Option<Source> {
        let part = |names: Names| {
            let is_it =
                |column| matches!(&words(self.layout.name(column))[..], [word] if names.contains(&word.as_str()));
            self.columns
                .iter()
                .map(|&(column, _)| column)
                .find(|&column| is_it(column) && self.has_numbers(column, 0.5, |_| true))
        };
        let parts = PARTS.map(part);
        parts[..3].iter().all(Option::is_some).then_some(Source::Parts(parts))
    }

    fn date_columns(&self) -> impl Iterator<Item = usize> {
        let is_meant = |column, naming| match naming {
            Naming::Wholly | Naming::Partly => true,
            Naming::Blank => !self.has_numbers(column, 0.5, |_| true),
            Naming::Other => false,
        };
        let dates = self.columns.iter().filter(move |&&(column, naming)| is_meant(column, naming));
        dates.map(|&(column, _)| column).filter(|&column| self.has_stamps(column, (true, false)))
    }

    /// Dates without a time of day, unless another column is finer.
    fn dates(&self) -> Option<Source> {
        let column = self.date_columns().find(|&column| naming(self.layout.name(column)) != Naming::Partly)?;
        self.undated().filter(|_| !self.layout.varies(column)).or(Some(Source::Dates(column, None)))
    }

    fn undated(&self) -> Option<Source> {
        // Times of day would shuffle the rows of several days.
        let dates = self.named().find(|&column| self.layout.has_word(column, DATE));
        self.columns.iter().find_map(|&(column, naming)| match naming {
            _ if dates.is_some_and(|dates| dates != column) && !self.layout.has_word(column, &["t", "elapsed"]) => None,
            Naming::Wholly | Naming::Blank if self.has_stamps(column, (false, true)) => Some(Source::Clocks(column)),
            Naming::Wholly if self.has_packed_clocks(column, naming) => Some(Source::Clocks(column)),
            // A date that is a mere number may have its day first, and dt is a difference.
            Naming::Wholly
                if self.has_numbers(column, 0.5, |_| true)
                    && !self.layout.has_word(column, &[DATE, &["dt"]].concat()) =>
            {
                let is_letter = self.layout.has_word(column, &["t"]);
                Some(Source::Number(column, if is_letter { Trust::Likely } else { Trust::Sure }))
            }
            _ => None,
        })
    }
}
