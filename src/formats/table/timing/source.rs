//! The ways in which a table says when a row is.

/// How sure it is that a column gives the order.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Trust {
    /// It counts something, perhaps the points.
    Possible,
    /// Its name usually means so, as `t` does.
    Likely,
    Sure,
}

#[derive(Clone, Copy)]
pub enum Source {
    /// Dates, with their times of day in the same column or in another.
    Dates(usize, Option<usize>),
    /// Seconds or less since 1970.
    Count(usize, Trust),
    SpreadsheetDays(usize),
    /// From the year down to the second.
    Parts([Option<usize>; 6]),
    Clocks(usize),
    /// It gives an order, but no date.
    Number(usize, Trust),
    /// The times of something else, such as an update, which may yet be in the order of the points.
    Events(usize),
}

impl Source {
    pub fn columns(self) -> Vec<usize> {
        match self {
            Self::Dates(dates, clocks) => [dates].into_iter().chain(clocks).collect(),
            Self::Parts(parts) => parts.into_iter().flatten().collect(),
            Self::Count(column, _)
            | Self::SpreadsheetDays(column)
            | Self::Clocks(column)
            | Self::Number(column, _)
            | Self::Events(column) => {
                vec![column]
            }
        }
    }

    pub fn trust(self) -> Trust {
        match self {
            Self::Count(_, trust) | Self::Number(_, trust) => trust,
            Self::Events(_) => Trust::Possible,
            Self::Dates(..) | Self::SpreadsheetDays(_) | Self::Parts(_) | Self::Clocks(_) => Trust::Sure,
        }
    }
}
