//! Making a scene of the chosen curves.

use super::collection::Collection;
use super::files::Stage;
use super::jobs::{AssembleJob, Assembly};
use crate::analysis::near_indices;
use crate::explorer::jobs::{AnyJob, Failure, Uncompared};
use crate::explorer::model::document::Document;
use crate::explorer::model::ticks::round_step;
use crate::explorer::model::view::{Panel, Scene, View};
use crate::explorer::words::names::{CURVE_NAMES, count};
use crate::explorer::{Effect, Explorer, Notice};
use crate::geometry::Projection;
use crate::prepare::{Bounds, Format, Kind, Recorded, objection};
use std::rc::Rc;

impl Explorer {
    pub(super) fn assemble(&mut self) {
        let serial = self.next_serial();
        let Some(files) = self.opening.files.as_ref().filter(|files| files.can_be_opened()) else { return };
        let collection = (files.count() > 2).then(|| Collection::of(files, serial));
        let pick = |&pick: &usize| match &collection {
            Some(collection) => collection.labelled(collection.curves().nth(pick)?.0),
            None => files.curves().nth(pick).map(|curve| Recorded::clone(curve)),
        };
        let (mut curves, replaced) = (Vec::from_iter(files.picks.iter().filter_map(pick)), files.replaced);
        if curves.is_empty() || !self.accepts(&curves) {
            return;
        }
        let own = self.own_document();
        let settings = Document { tracks: Vec::new(), simplify: own.simplify && curves.len() == 1, ..own.clone() };
        let replaced = (curves.len() == 1).then(|| add_partner(&mut curves, own, replaced));
        if let Some((files, curves)) = self.opening.files.as_mut().zip(curves.try_into().ok()) {
            let assembly = Uncompared(Rc::new(Assembly { curves, settings }));
            files.stage = Stage::Assembling(AssembleJob { serial, assembly }, collection);
            files.replaced = replaced;
        }
        self.close_dialog();
    }

    /// If they cannot be opened together, it says why.
    fn accepts(&mut self, curves: &[Recorded]) -> bool {
        let Some(problem) = objection(&Vec::from_iter(curves)) else { return true };
        self.tell(Notice::error(format!("{problem}. The curves on screen are unchanged.")).offering_picker());
        false
    }

    /// Makes two entries of the collection X and Y.
    pub(in crate::explorer) fn switch_to(&mut self, pair: [usize; 2]) {
        let labelled = |index: usize| self.opening.collection.as_ref()?.labelled(index);
        let [Some(x), Some(y)] = pair.map(labelled) else { return };
        let (curves, settings) = ([x, y], Document { tracks: Vec::new(), ..self.document.clone() });
        if self.accepts(&curves) {
            let assembly = Uncompared(Rc::new(Assembly { curves, settings }));
            self.opening.switching = Some(AssembleJob { serial: self.next_serial(), assembly });
        }
    }

    pub(super) fn assembled(&mut self, job: AssembleJob, result: Result<Document, Failure>) {
        if self.opening_job() != Some(AnyJob::Assemble(job)) {
            return;
        }
        let is_switch = self.opening.switching.take().is_some();
        let document = match result {
            Ok(document) => document,
            Err(failure) => return self.refuse_files(&failure),
        };
        let Some(files) = self.opening.files.as_mut().filter(|_| !is_switch) else {
            // The user has switched the map on for these very files.
            return self.keeping_the_map(|explorer| explorer.open_assembled(document, explorer.view.panel));
        };
        let collection = match std::mem::replace(&mut files.stage, Stage::Done) {
            Stage::Assembling(_, collection) => collection,
            Stage::Reading | Stage::Choosing | Stage::Done => None,
        };
        files.is_used = true;
        let mut details = files.notices();
        details.extend(distortion_warning(&document));
        let (news, panel) = if collection.is_some() {
            self.effects.push(Effect::Focus("#many".into()));
            (format!("Opened {} curves.", files.count()), Some(Panel::Many))
        } else {
            let is_recording = !document.simplify && document.is_long();
            let open = self.view.panel.filter(|&panel| self.view.lesson.is_none() && panel != Panel::Many);
            (announcement(&document, files.replaced), open.or(is_recording.then_some(Panel::Findings)))
        };
        if files.replaced != Some(1) {
            self.opening.collection = collection;
        }
        self.open_assembled(document, panel);
        self.tell(Notice::news(news).with_details(details).offering_picker());
    }

    fn open_assembled(&mut self, mut document: Document, panel: Option<Panel>) {
        let is_from_files = !self.document.tracks[0].name().is_empty();
        let has_other_unit = is_from_files && Format::of(&self.document) != Format::of(&document);
        let typed = self.typed_epsilon().filter(|_| self.view.lesson.is_none() && !has_other_unit);
        document.follow = !document.simplify && typed.is_none();
        document.epsilon = typed.unwrap_or_else(|| round_step(document.extent() / 100.0));
        let view = View { panel, ..View::of(&document) };
        self.open_scene(Scene { document, view }.displayed_like(&self.view));
        self.keep_typed_epsilon(typed);
    }
}

fn distortion_warning(document: &Document) -> Option<String> {
    document.origin?;
    // How far off a far-off fix is exactly does not matter.
    let vertices =
        document.tracks.iter().flat_map(|track| near_indices(track.points()).map(|index| track.points()[index]));
    let furthest = vertices.map(|at| at.length_squared()).fold(0.0, f64::max).sqrt();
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
        let size = if document.kind == Kind::Series {
            document.count_of(track.count())
        } else {
            count(track.count(), "point", "points")
        };
        format!("{} ({size}) as {}", track.name(), CURVE_NAMES[index])
    };
    match replaced {
        None => format!("Opened {} and {}.", opened(0), opened(1)),
        Some(index) if document.simplify || index == 1 => format!("Opened {}.", opened(index)),
        Some(index) if document.tracks[0].points() == document.tracks[1].points() => {
            format!("Opened {}. Y is a copy, until you open a second file.", opened(index))
        }
        Some(index) => format!("Opened {}. The next file will be Y.", opened(index)),
    }
}

/// Completes a single new curve to a pair, and returns which of the two it is. It becomes Y beside an X that came from
/// a file, and otherwise X. A partner of another kind or from elsewhere is of no use, so a copy stands in for it.
fn add_partner(curves: &mut Vec<Recorded>, present: &Document, replaced: Option<usize>) -> usize {
    let same_kind =
        Format::of(present) == curves[0].format || (present.origin.is_some() && curves[0].format.geographic);
    let side = match replaced {
        _ if !same_kind => 0,
        Some(side) => side,
        None if present.tracks[0].name().is_empty() || present.simplify => 0,
        None => 1,
    };
    let is_near = |other: &Recorded| {
        let (new, old) = (Bounds::around(curves[0].measured()), Bounds::around(other.measured()));
        new.union(old).longest_side() <= 4.0 * new.longest_side().min(old.longest_side())
    };
    let other = same_kind.then(|| Recorded::of(present, 1 - side)).filter(|other| side == 1 || is_near(other));
    let copy = || Recorded { name: String::new(), fixes: Vec::new(), ..curves[0].clone() };
    let partner = other.unwrap_or_else(copy);
    curves.insert(1 - side, partner);
    side
}
