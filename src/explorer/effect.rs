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
    CopyLink(String),
    /// Gives the keyboard's focus to an element, by CSS selector.
    Focus(String),
    /// Scrolls an element into view by as little as it takes, by CSS selector.
    ScrollTo(String),
    /// Scrolls a canvas into view, if it is above it.
    Reveal(Surface),
}
