//! The gallery. A test asserts what each caption claims. Ids are part of links, and never change.

use super::link;
use super::view::Scene;
use crate::explorer::spelling::Spelling;

/// An index into [`EXAMPLES`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ExampleId(pub usize);

impl ExampleId {
    pub const FIRST: Self = Self(0);

    pub fn scene(self) -> Scene {
        link::read(EXAMPLES[self.0].link).expect("an example is a valid link")
    }
}

impl Spelling for ExampleId {
    fn write(&self, words: &mut Vec<String>) {
        words.push(EXAMPLES[self.0].id.into());
    }

    fn read(words: &mut dyn Iterator<Item = &str>) -> Option<Self> {
        let id = words.next()?;
        EXAMPLES.iter().position(|example| example.id == id).map(Self)
    }

    #[cfg(test)]
    fn samples() -> Vec<Self> {
        (0..EXAMPLES.len()).map(Self).collect()
    }
}

pub struct Example {
    pub id: &'static str,
    pub title: &'static str,
    pub caption: &'static str,
    pub link: &'static str,
}

/// Curves that the lesson uses too, with more keys after them.
macro_rules! curves {
    (spikes $rest:literal) => {
        concat!("x=0,0.5;2,1;3,3.8;4.5,1;7,0.7;9,1.2&y=0,-0.4;2.6,0;5,-0.2;6.3,-2.8;7.6,-0.2;9,0.2", $rest)
    };
    (stroll $rest:literal) => {
        concat!("x=0,0.1;2,-0.2;7,0;9,0.2&y=0,1.3;5.6,1;3,1.7;9,1.6&k=0", $rest)
    };
    (street $rest:literal) => {
        concat!("x=0,0.8;3,1.2;6,0.7;9,1&y=0,0;2.2,0.2;4.6,-3;7,-0.2;9,0.1&eps=1.4&view=0,-4,9,2.5", $rest)
    };
    (climb $rest:literal) => {
        concat!("x=0,0.8;4.4,1.1;9,1&y=0,0;2.2,0.2;4.6,-3;9,0.1&k=1&eps=1.4", $rest)
    };
    (ramp $rest:literal) => {
        concat!("x=0,0.4;2.4,3;6,0.8&y=0.3,-0.6;3.8,-2.8;5.7,-0.3", $rest)
    };
    (ends $rest:literal) => {
        concat!("x=0.5,4;1,0.6;4,1;7,0.5&y=1,-0.3;3.5,0;7,-0.4;8.5,-3.2", $rest)
    };
    (passage $rest:literal) => {
        concat!("x=0,0;10,0&y=0,0.7;6.5,1;3.5,2;10,1.5", $rest)
    };
    (triangle $rest:literal) => {
        concat!("x=0,0.6;1.5,3.2;3,0.6;4,2.6;5,4.6;7,0.6;10,0.6&y=0,0;3,0;5,4;7,0;10,0&z=0,-0.6;10,-0.6", $rest)
    };
}
pub(super) use curves;

/// The first is the page's first screen.
pub const EXAMPLES: [Example; 13] = [
    Example {
        id: "spikes",
        title: "A spike on each curve",
        caption: "With one bad vertex dropped from each, a short leash will do.",
        link: curves!(spikes "&k=2&eps=1.3"),
    },
    Example {
        id: "blocked",
        title: "Classical free space, short leash",
        caption: "With nothing dropped, this leash leaves the free space in pieces.",
        link: curves!(spikes "&k=0&eps=1.3&camera=top"),
    },
    Example {
        id: "open",
        title: "Classical free space, long leash",
        caption: "A leash long enough for the spikes joins the pieces, with nothing dropped.",
        link: curves!(spikes "&k=0&eps=4&camera=top"),
    },
    Example {
        id: "kept",
        title: "Before and after dropping",
        caption: "At the distance for k = 2, the kept curves have a route and the given ones have none.",
        link: curves!(spikes "&k=2&follow=1&panel=flat"),
    },
    Example {
        id: "cell",
        title: "One lifted cell",
        caption: "A shortcut on each curve: the far corner of their cell is lifted by both lengths.",
        link: curves!(ramp "&k=2&eps=1.5&detail=route"),
    },
    Example {
        id: "shortcut",
        title: "A shortcut of length three",
        caption: "One shortcut skips three vertices in a row, so it costs three.",
        link: "x=0,-0.8;4.5,-0.6;9,-0.8&y=0,0;2.5,0.2;3,3;4.6,3.8;6,2.8;6.5,0.2;9,0&k=3&eps=1.2",
    },
    Example {
        id: "ends",
        title: "Bad first and last vertices",
        caption: "Ends can be dropped too: the route starts late and above the floor, and ends early.",
        link: curves!(ends "&k=2&eps=1.3&camera=16,12"),
    },
    Example {
        id: "passage",
        title: "A curve that doubles back",
        caption: "Y doubles back and X may not, so a passage fixes the distance.",
        link: curves!(passage "&k=0&follow=1&camera=top&panel=critical"),
    },
    Example {
        id: "triangle",
        title: "No triangle inequality",
        caption: "One drop brings X close to Y, and one Y close to Z, but X needs three to be close to Z.",
        link: curves!(triangle "&k=1&eps=0.8"),
    },
    Example {
        id: "gps",
        title: "Noisy GPS-like tracks",
        caption: "Two made-up recordings with three bad readings: the distance falls steeply until k = 3.",
        link: include_str!("noisy-tracks.txt"),
    },
    Example {
        id: "series",
        title: "Two series",
        caption: "Y has the same peak later, which costs nothing, and a glitch, which has to go.",
        link: "x=1;1.5;4;2;1.2;0.8&y=1.3;1.1;-1.6;1.7;3.7;1.1&k=1&eps=0.6&detail=route",
    },
    Example {
        id: "space",
        title: "Two paths in space",
        caption: "From above the two climbs look alike, but one vertex of Y is far too low.",
        link: "x=0,0,1;3,0.5,1.6;5.5,2.5,2.6;5.5,5,3.6;8,6.5,4.2;11,6.5,4.4&y=0.2,-0.8,0.8;3.4,-0.4,1.3;6.4,2.1,2.3;6.3,4.6,3.2;7.3,5.3,-0.6;8.3,5.7,3.8;11,5.7,4&k=1&eps=1.5",
    },
    Example {
        id: "simplify",
        title: "Simplify one curve",
        caption: "The fewest vertices that stay within ε of the curve: here five of twelve.",
        link: "x=0,0;1,1.3;1.8,2.2;3,3;3.8,2.1;4.4,0.8;5,-0.5;6.2,0;7.1,0.7;8,1.5;9,0.9;10,-0.4&y=0,-1;10,-1&eps=0.45&simplify=1&detail=route",
    },
];
