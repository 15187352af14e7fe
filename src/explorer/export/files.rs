//! What is in each kind of file.

use super::ipe::ipe;
use super::tikz::tikz;
use super::{Cleaned, ExportAction};
use crate::explorer::answer::Solved;
use crate::explorer::drawing::svg::svg;
use crate::explorer::model::scene_file;
use crate::explorer::opening::RESULT_FORMAT;
use crate::explorer::{Effect, Explorer, Spelling};
use crate::formats::write::{self, Line, WrittenVertex};
use crate::solver::Side;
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
            ExportAction::Csv => download(&cleaned, "text/csv", write::csv(&lines()?, geographic)),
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

fn kept_lines(Solved { document, walk, .. }: &Solved, chosen: Cleaned) -> Result<Vec<Line<'_>>, &'static str> {
    let walk = walk
        .as_ref()
        .filter(|walk| walk.complete)
        .ok_or("The answer is no, so there are no cleaned curves. Raise k or ε first.")?;
    let projection = document.projection();
    let line = |side: Side| {
        let index = document.track_index(side);
        let track = &document.tracks[index];
        let has_fixes = track.has_fixes();
        let vertices = walk.terrain.kept[side as usize].iter().map(|&vertex| {
            let fix = track.fix(vertex);
            WrittenVertex {
                point: track.original(vertex, projection.as_ref()),
                number: if has_fixes { fix.map(|fix| fix.source_index as usize) } else { Some(vertex) },
                time: fix.and_then(|fix| fix.time),
                height: fix.and_then(|fix| fix.height),
            }
        });
        Line { role: ["X", "Y"][index], name: &track.name, vertices: vertices.collect() }
    };
    Ok(match chosen {
        Cleaned::Both if !document.simplify => Side::BOTH.map(line).into(),
        Cleaned::X => vec![line(Side::X)],
        Cleaned::Both | Cleaned::Y => vec![line(Side::Y)],
    })
}

fn result(Solved { document, answer, walk, .. }: &Solved) -> String {
    let mut result = json!({
        "format": RESULT_FORMAT,
        "version": 1,
        "names": Side::BOTH.map(|side| &document.tracks[document.track_index(side)].name),
        "unit": document.origin.map(|_| "m"),
        "epsilon": document.epsilon,
        "within": answer.within,
        "distance": answer.optimum.distance,
        "event": answer.optimum.event.tagged(),
    });
    let question = match document.simplify {
        true => json!({ "simplify": true }),
        false => json!({ "k": document.k, "variant": document.variant, "classicalDistance": answer.optimum.classical }),
    };
    let found = answer.found.as_ref().zip(walk.as_ref()).filter(|_| answer.within);
    let proof =
        found.map(|(found, walk)| [json!(found), json!({ "droppedX": walk.dropped[0], "droppedY": walk.dropped[1] })]);
    for (key, value) in
        [question].iter().chain(proof.iter().flatten()).filter_map(serde_json::Value::as_object).flatten()
    {
        result[key] = value.clone();
    }
    format!("{result}\n")
}
