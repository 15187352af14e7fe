use super::drawing::figure::Figure;
use super::input::Surface;

/// What the browser is asked to do, apart from drawing.
#[derive(Debug, PartialEq)]
pub enum Effect {
    Download {
        name: String,
        media_type: &'static str,
        text: String,
    },
    DownloadPng {
        name: String,
        figure: Figure,
        pixels: [usize; 2],
    },
    /// A copy of the page in one file, which opens with the scene file or the lesson file `carried`.
    DownloadPage {
        name: String,
        /// Empty for the page's own.
        title: String,
        carried: String,
    },
    /// Stores the lesson that the user is making, as its file.
    SaveDraft(String),
    CopyLink(String),
    /// Gives the keyboard's focus to an element, by CSS selector.
    Focus(String),
    /// Scrolls an element into view by as little as it takes, by CSS selector.
    ScrollTo(String),
    /// Scrolls a canvas into view, if it is above it.
    Reveal(Surface),
}
