use crate::error::Error;
use serde::{Deserialize, Serialize};

/// Why a job has no result. It reads as the end of a sentence.
#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum Failure {
    /// The input is bad or past a limit, and would be refused again.
    #[error("{0}")]
    Refused(String),
    #[error("the work was cancelled")]
    Cancelled,
    #[error("the background work stopped twice, probably for lack of memory")]
    Crashed,
}

impl Failure {
    pub fn is_worth_retrying(&self) -> bool {
        !matches!(self, Self::Refused(_))
    }
}

impl From<Error> for Failure {
    /// The solver names its arguments, and the page calls those X, Y and ε.
    fn from(error: Error) -> Self {
        let on_page = |word: &str| {
            let name = word.trim_end_matches(|character: char| !character.is_alphanumeric());
            let renamed = match name {
                "x" => "X",
                "y" => "Y",
                "epsilon" => "ε",
                other => other,
            };
            [renamed, &word[name.len()..]].concat()
        };
        Self::Refused(
            error.to_string().split_inclusive(|character: char| !character.is_alphanumeric()).map(on_page).collect(),
        )
    }
}
