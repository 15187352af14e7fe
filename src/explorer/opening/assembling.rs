//! Making a scene of the chosen curves.

use super::files::{Candidate, Stage};
use super::jobs::{AssembleJob, Assembly, Unprojected};
use crate::explorer::jobs::{AnyJob, Failure, Uncompared};
use crate::explorer::model::document::Document;
use crate::explorer::model::far_off::near_points;
use crate::explorer::model::frame::{Frame, bounds};
use crate::explorer::model::marks::Marks;
use crate::explorer::model::ticks::round_step;
use crate::explorer::model::view::{Panel, Scene, View};
use crate::explorer::words::names::{CURVE_NAMES, count};
use crate::explorer::{Explorer, Notice};
use crate::geometry::Projection;
use crate::limits::MAX_VERTICES;
use std::rc::Rc;

impl Explorer {
    pub(super) fn assemble(&mut self) {
        let Some(files) = self.opening.files.as_ref().filter(|files| files.are_all_read()) else { return };
        let chosen: Vec<_> = files.picks.iter().filter_map(|&pick| files.curves().nth(pick)).collect();
        let Some(geographic) = chosen.first().map(|curve| curve.geographic) else { return };
        if let Some(problem) = objection(&chosen) {
            return self
                .tell(Notice::error(format!("{problem}. The curves on screen are unchanged.")).offering_picker());
        }
        let mut curves: Vec<_> = chosen.iter().map(Candidate::unprojected).collect();
        let own = self.own_document();
        let settings = Document {
            tracks: Vec::new(),
            marks: Marks::default(),
            simplify: own.simplify && curves.len() == 1,
            ..own.clone()
        };
        let replaced = (curves.len() == 1).then(|| add_partner(&mut curves, own, geographic, files.replaced));
        let serial = self.next_serial();
        if let Some((files, curves)) = self.opening.files.as_mut().zip(curves.try_into().ok()) {
            let assembly = Uncompared(Rc::new(Assembly { curves, geographic, settings }));
            files.stage = Stage::Assembling(AssembleJob { serial, assembly });
            files.replaced = replaced;
        }
        self.close_dialog();
    }

    pub(super) fn assembled(&mut self, job: AssembleJob, result: Result<Document, Failure>) {
        let is_wanted = self.opening_job() == Some(AnyJob::Assemble(job));
        let Some(files) = self.opening.files.as_mut().filter(|_| is_wanted) else { return };
        let mut document = match result {
            Ok(document) => document,
            Err(failure) => return self.refuse_files(&failure),
        };
        files.stage = Stage::Done;
        files.is_used = true;
        let mut details = files.notices();
        details.extend(distortion_warning(&document));
        let news = Notice::news(announcement(&document, files.replaced)).with_details(details).offering_picker();
        document.follow = !document.simplify;
        document.epsilon = round_step(Frame::fitting(&document).0.size().max_side() / 100.0);
        let is_recording = !document.simplify && document.is_long();
        let view = View {
            panel: self.view.panel.filter(|_| self.view.lesson.is_none()).or(is_recording.then_some(Panel::Findings)),
            ..View::of(&document)
        };
        self.open_scene(Scene { document, view }.displayed_like(&self.view));
        self.tell(news);
    }
}

/// Why the curves cannot be opened together.
fn objection(chosen: &[Candidate]) -> Option<String> {
    if let Some(curve) = chosen.iter().find(|curve| curve.vertices.len() > MAX_VERTICES) {
        return Some(format!("{} has {} vertices, and the limit is {MAX_VERTICES}", curve.name, curve.vertices.len()));
    }
    let [degrees, plane] = [true, false].map(|geographic| chosen.iter().find(|curve| curve.geographic == geographic));
    Some(format!(
        "{} is in longitude and latitude and {} is not, so they cannot be compared",
        degrees?.name, plane?.name
    ))
}

fn distortion_warning(document: &Document) -> Option<String> {
    document.origin?;
    // How far off a far-off fix is exactly does not matter.
    let vertices = document.tracks.iter().flat_map(|track| near_points(&track.points));
    let furthest = vertices.map(|at| at.to_vec2().hypot2()).fold(0.0, f64::max).sqrt();
    let distortion = Projection::distortion(furthest);
    (distortion > 0.001).then(|| {
        format!(
            "Some points are {:.0} km from the middle, where lengths can be up to {:.1} % too long.",
            furthest / 1000.0,
            100.0 * distortion
        )
    })
}

fn announcement(document: &Document, replaced: Option<usize>) -> String {
    let opened = |index: usize| {
        let track = &document.tracks[index];
        format!("{} ({}) as {}", track.name, count(track.points.len(), "point", "points"), CURVE_NAMES[index])
    };
    match replaced {
        None => format!("Opened {} and {}.", opened(0), opened(1)),
        Some(index) if document.simplify || index == 1 => format!("Opened {}.", opened(index)),
        Some(index) if document.tracks[0].points == document.tracks[1].points => {
            format!("Opened {}. Y is a copy, until you open a second file.", opened(index))
        }
        Some(index) => format!("Opened {}. The next file will be Y.", opened(index)),
    }
}

/// Completes a single new curve to a pair, and returns which of the two it is. It becomes Y beside an X that came from
/// a file, and otherwise X. A partner of another kind or from elsewhere is of no use, so a copy stands in for it.
fn add_partner(curves: &mut Vec<Unprojected>, present: &Document, geographic: bool, replaced: Option<usize>) -> usize {
    let same_kind = present.origin.is_some() == geographic;
    let side = match replaced {
        _ if !same_kind => 0,
        Some(side) => side,
        None if present.tracks[0].name.is_empty() || present.simplify => 0,
        None => 1,
    };
    let is_near = |other: &Unprojected| {
        let (new, old) = (bounds(&curves[0].vertices), bounds(&other.vertices));
        new.union(old).size().max_side() <= 4.0 * new.size().max_side().min(old.size().max_side())
    };
    let other = same_kind.then(|| Unprojected::of(present, 1 - side)).filter(|other| side == 1 || is_near(other));
    let copy = || Unprojected { name: String::new(), vertices: curves[0].vertices.clone(), fixes: Vec::new() };
    let partner = other.unwrap_or_else(copy);
    curves.insert(1 - side, partner);
    side
}
