//! Which columns of a table are read, when the user says what it holds or when nothing says.

use super::{ReadAs, Upload};
use crate::formats::Preview;

/// With so many columns of numbers and no header, a row is likelier a series than a point.
const WIDE: usize = 20;

/// For a table that is ambiguous, so that the user has a picture to judge it by.
pub fn first_guess(preview: &Preview) -> ReadAs {
    match measuring(preview).len() {
        _ if preview.columns.as_ref().is_some_and(|proposed| !proposed.is_empty()) => ReadAs::Plane,
        WIDE.. if preview.names.iter().all(String::is_empty) => ReadAs::Rows,
        // Seven are a position and a quaternion, as robots log them.
        3 | 7 if preview.rows.len() > 4 => ReadAs::Space,
        _ => ReadAs::Plane,
    }
}

/// The columns of numbers, but for a time or a counter in front of at least two others.
fn measuring(preview: &Preview) -> &[usize] {
    match &preview.numeric[..] {
        [first, rest @ ..]
            if rest.len() >= 2
                && (preview.timed.contains(first) || (rest.len() >= 3 && preview.rising.contains(first))) =>
        {
            rest
        }
        all => all,
    }
}

/// Whether a table has the columns for it.
pub fn allows(preview: &Preview, read_as: ReadAs) -> bool {
    match read_as {
        ReadAs::Series => true,
        ReadAs::Plane | ReadAs::Rows => preview.numeric.len() >= 2,
        ReadAs::Space => preview.numeric.len() >= 3,
    }
}

impl Upload {
    /// For a table that is ambiguous: the first of its readings.
    pub fn guess(&mut self, preview: &Preview) {
        match preview.group_by.as_ref().filter(|keys| !keys.is_empty()) {
            Some(keys) => self.options.group_by = Some(keys.clone()),
            None => self.choose(first_guess(preview), preview),
        }
    }

    /// It keeps the columns that are read now as far as they fit.
    pub fn choose(&mut self, read_as: ReadAs, preview: &Preview) {
        let present = preview.columns.iter().flatten().filter(|_| !self.options.rows_are_series);
        let mut wanted: Vec<usize> = Vec::new();
        for &column in present.chain(&preview.third).chain(measuring(preview)).chain(&preview.numeric) {
            wanted.extend((!wanted.contains(&column)).then_some(column));
        }
        let time = preview.timed.first().or(preview.rising.first().filter(|_| preview.numeric.len() > 1));
        let columns = match read_as {
            ReadAs::Series => {
                time.into_iter().chain(wanted.iter().find(|&column| Some(column) != time)).copied().collect()
            }
            ReadAs::Plane => wanted.into_iter().take(2).collect(),
            ReadAs::Space => wanted.into_iter().take(3).collect(),
            ReadAs::Rows => return self.choose_rows(preview.has_labels, preview),
        };
        if read_as != ReadAs::Plane {
            self.options.geographic = None;
        }
        (self.read_as, self.options.columns, self.options.rows_are_series) = (Some(read_as), Some(columns), false);
    }

    pub fn choose_rows(&mut self, has_labels: bool, preview: &Preview) {
        self.options.columns = has_labels.then(|| (1..preview.width).collect());
        (self.read_as, self.options.rows_are_series, self.options.geographic) = (Some(ReadAs::Rows), true, None);
    }
}
