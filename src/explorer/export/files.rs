//! What is in each kind of file.

use super::ipe::ipe;
use super::tikz::tikz;
use super::{Cleaned, ExportAction};
use crate::explorer::answer::Solved;
use crate::explorer::drawing::svg::svg;
use crate::explorer::model::document::Document;
use crate::explorer::model::link::write_step;
use crate::explorer::model::scene_file;
use crate::explorer::{Effect, Explorer, Spelling};
use crate::formats::write::{self, Axes, Line};
use crate::prepare::{Format, RESULT_FORMAT, Writer};
use crate::solver::{CriticalEvent, Match, Side};
use serde_json::json;

impl Explorer {
    pub(super) fn exported_file(&self, action: ExportAction) -> Result<Effect, &'static str> {
        let download = |name: &str, media_type, text| Effect::Download { name: name.into(), media_type, text };
        let solved = || self.answer_standing().current().ok_or("There is no answer to export.");
        let (kind, geographic) = (action.spelling(), self.document.origin.is_some());
        let figure = format!("outlier-frechet-{}.{kind}", self.export.figure.spelling());
        let chosen = if self.document.simplify { Cleaned::Both } else { self.export.cleaned };
        let cleaned = match chosen {
            Cleaned::Both => format!("cleaned-curves.{kind}"),
            Cleaned::X | Cleaned::Y => format!("cleaned-{}.{kind}", chosen.spelling()),
        };
        let lines = || kept_lines(solved()?, chosen);
        Ok(match action {
            ExportAction::Png => {
                let plate = self.plate()?;
                Effect::DownloadPng { name: figure, pixels: self.pixels_for(&plate), figure: plate }
            }
            ExportAction::Svg => {
                let plate = self.plate()?;
                download(&figure, "image/svg+xml", svg(&plate, self.pixels_for(&plate)))
            }
            ExportAction::Tikz => download(&figure, "application/x-tex", tikz(&self.plate()?)?),
            ExportAction::Ipe => download(&figure, "application/x-ipe", ipe(&self.plate()?)),
            ExportAction::Csv => download(&cleaned, "text/csv", write::csv(&lines()?, axes(&self.document))),
            ExportAction::GeoJson => download(&cleaned, "application/geo+json", write::geojson(&lines()?, geographic)),
            ExportAction::Gpx if !geographic => return Err("GPX needs curves in longitude and latitude."),
            ExportAction::Gpx => download(&cleaned, "application/gpx+xml", write::gpx(&lines()?)),
            ExportAction::Result => download("outlier-frechet-result.json", "application/json", result(solved()?)),
            ExportAction::Scene => {
                download("outlier-frechet-scene.json", "application/json", scene_file::write(&self.scene()))
            }
        })
    }
}

fn writer(document: &Document) -> Writer<'_> {
    Writer { format: Format::of(document), columns: &document.columns, projection: document.projection() }
}

fn axes(document: &Document) -> Axes {
    writer(document).axes(document.tracks.iter().map(|track| &*track.source))
}

/// In the sources' own coordinates, whatever the steps have done to those, and in the order of the walk.
fn kept_lines(Solved { document, walk, .. }: &Solved, chosen: Cleaned) -> Result<Vec<Line<'_>>, &'static str> {
    let walk = walk
        .as_ref()
        .filter(|walk| walk.complete)
        .ok_or("The answer is no, so there are no cleaned curves. Raise k or ε first.")?;
    let line = |side: Side| {
        let index = document.track_index(side);
        let track = &document.tracks[index];
        let kept = walk.terrain.kept[side as usize].iter().map(|&index| track.number(index));
        writer(document).line(["X", "Y"][index], &track.source, kept)
    };
    Ok(match chosen {
        Cleaned::Both if !document.simplify => Side::BOTH.map(line).into(),
        Cleaned::X => vec![line(Side::X)],
        Cleaned::Both | Cleaned::Y => vec![line(Side::Y)],
    })
}

/// Vertices go by their numbers in the sources. With steps, that is not their order in the walk, which takes version 2.
fn result(Solved { document, answer, walk, .. }: &Solved) -> String {
    let number = |side: Side, index: usize| document.tracks[document.track_index(side)].number(index);
    let numbers = |side: Side, indices: &[usize]| Vec::from_iter(indices.iter().map(|&index| number(side, index)));
    let event = match answer.optimum.event {
        CriticalEvent::Vertices { x, y } => CriticalEvent::Vertices { x: number(Side::X, x), y: number(Side::Y, y) },
        CriticalEvent::Opening { edge_on, edge, vertex } => CriticalEvent::Opening {
            edge_on,
            edge: edge.map(|end| number(edge_on, end)),
            vertex: number(edge_on.other(), vertex),
        },
        CriticalEvent::Passage { edge_on, edge, vertices } => {
            let vertices = vertices.map(|vertex| number(edge_on.other(), vertex));
            CriticalEvent::Passage { edge_on, edge: edge.map(|end| number(edge_on, end)), vertices }
        }
    };
    let steps = Vec::from_iter(document.steps.0.iter().map(|step| write_step(step, document.kind)));
    let mut result = json!({
        "format": RESULT_FORMAT,
        "version": if steps.is_empty() { 1 } else { 2 },
        "names": Side::BOTH.map(|side| document.tracks[document.track_index(side)].name()),
        "unit": document.origin.map(|_| "m"),
        "epsilon": document.epsilon,
        "within": answer.within,
        "distance": answer.optimum.distance,
        "event": event.tagged(),
    });
    if !steps.is_empty() {
        result["steps"] = json!(steps);
    }
    let question = match document.simplify {
        true => json!({ "simplify": true }),
        false => json!({ "k": document.k, "variant": document.variant, "classicalDistance": answer.optimum.classical }),
    };
    let found = answer.found.as_ref().zip(walk.as_ref()).filter(|_| answer.within);
    let proof = found.map(|(found, walk)| {
        let found =
            Match { kept_x: numbers(Side::X, &found.kept_x), kept_y: numbers(Side::Y, &found.kept_y), ..found.clone() };
        [
            json!(found),
            json!({ "droppedX": numbers(Side::X, &walk.dropped[0]), "droppedY": numbers(Side::Y, &walk.dropped[1]) }),
        ]
    });
    for (key, value) in
        [question].iter().chain(proof.iter().flatten()).filter_map(serde_json::Value::as_object).flatten()
    {
        result[key] = value.clone();
    }
    format!("{result}\n")
}
