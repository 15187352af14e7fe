use crate::limits::MAX_NESTING;

/// Why a file was refused. The message names the cause and, where there is one, the line.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum ReadError {
    /// It is larger than 100 MB, packed or unpacked, has over 10,000,000 points, or is nested too deep.
    #[error("{0}")]
    TooLarge(String),
    /// It is a table that can be read in more than one way. [`ReadOptions::columns`](crate::ReadOptions::columns) settles it.
    #[error("{0}")]
    Ambiguous(String),
    /// It is in no known format, is broken, or holds no point.
    #[error("{0}")]
    Invalid(String),
}

pub type Parsed<T> = Result<T, ReadError>;

impl ReadError {
    pub(crate) fn too_deep(line: usize) -> Self {
        Self::TooLarge(format!("line {line} is nested deeper than the limit of {MAX_NESTING} levels"))
    }

    pub(super) fn in_file(mut self, name: Option<&str>) -> Self {
        let (Self::TooLarge(message) | Self::Ambiguous(message) | Self::Invalid(message)) = &mut self;
        if let Some(name) = name {
            *message = format!("{name}: {message}");
        }
        self
    }
}
