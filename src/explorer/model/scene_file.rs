//! A scene as a file, and in the browser's storage: a link of any length, in a JSON envelope that says what it is.
//! Version 2 adds the fixes, which a link does not hold. In version 3 the link may have steps, or curves that are not
//! in the plane. A scene is written in the lowest version that holds it.

use super::link;
use super::view::Scene;
use crate::formats::{Fix, Time, listed};
use crate::prepare::{Kind, Source};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

const FORMAT: &str = "outlier-frechet-scene";
const NEWEST_VERSION: u32 = 3;

#[derive(Deserialize)]
struct Envelope {
    version: u32,
    #[serde(default)]
    link: String,
    /// For each curve.
    #[serde(default)]
    fixes: Vec<FixLists>,
}

/// One entry a vertex. A list that would hold only nulls is left out.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
struct FixLists {
    #[serde(skip_serializing_if = "Option::is_none")]
    source_index: Option<Vec<Option<u32>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    times: Option<Vec<Option<i64>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    heights: Option<Vec<Option<f64>>>,
}

impl FixLists {
    fn of(source: &Source) -> Self {
        Self {
            source_index: listed(source.fixes().map(|fix| Some(fix?.source_index))),
            times: listed(source.fixes().map(|fix| Some(fix?.time?.milliseconds()))),
            heights: listed(source.fixes().map(|fix| fix?.height)),
        }
    }

    fn fits(&self, vertices: usize) -> bool {
        self.source_index.as_ref().is_none_or(|list| list.len() == vertices)
            && self.heights.as_ref().is_none_or(|list| list.len() == vertices)
            && self.times.as_ref().is_none_or(|list| list.len() == vertices)
    }

    fn fix(&self, index: usize) -> Option<Fix> {
        Some(Fix {
            source_index: self.source_index.as_ref()?[index]?,
            time: self.times.as_ref().and_then(|times| Time::new(times[index]?)),
            height: self.heights.as_ref().and_then(|heights| heights[index]),
        })
    }
}

pub fn write(scene: &Scene) -> String {
    let tracks = &scene.document.tracks;
    let (version, fixes) = if tracks.iter().any(|track| track.source.has_fixes()) {
        let lists: Vec<_> = tracks.iter().map(|track| FixLists::of(&track.source)).collect();
        (2, format!(",\n  \"fixes\": {}", serde_json::to_string(&lists).unwrap_or_default()))
    } else {
        (1, String::new())
    };
    let is_plain = scene.document.kind == Kind::Plane && scene.document.steps.is_empty();
    let version = if is_plain { version } else { NEWEST_VERSION };
    let link = serde_json::to_string(&link::write(scene)).unwrap_or_default();
    format!("{{\n  \"format\": \"{FORMAT}\",\n  \"version\": {version},\n  \"link\": {link}{fixes}\n}}\n")
}

/// `None` if the text is no scene file.
pub fn read(text: &str) -> Option<Result<Scene, String>> {
    if !text.trim_start().starts_with('{') || !text.contains(&format!("\"{FORMAT}\"")) {
        return None;
    }
    Some(serde_json::from_str(text).map_err(|error| format!("the scene file is broken: {error}")).and_then(scene_in))
}

fn scene_in(Envelope { version, link, fixes }: Envelope) -> Result<Scene, String> {
    if !(1..=NEWEST_VERSION).contains(&version) {
        return Err(format!("the scene file has version {version}, and this release reads up to {NEWEST_VERSION}"));
    }
    if link.is_empty() {
        return Err("the scene file has no link in it".into());
    }
    let mut scene = link::read(&link)?;
    for (track, lists) in scene.document.tracks.iter_mut().zip(fixes) {
        let vertices = track.source.count();
        if !lists.fits(vertices) {
            return Err(format!(
                "the scene file is broken: a curve of {vertices} vertices has another number of fixes"
            ));
        }
        Rc::make_mut(&mut Rc::make_mut(track).source).set_fixes((0..vertices).map(|index| lists.fix(index)));
    }
    Ok(scene)
}
