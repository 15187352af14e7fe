//! The cell-by-cell algorithm, a step at a time.

mod job;
mod picture;
mod words;

pub use job::Recording;

use super::{PanelAction, PanelFeature};
use crate::diagram::Place;
use crate::explorer::html::{Aspect, Page};
use crate::explorer::input::{Picture, Refusal, Typed};
use crate::explorer::jobs::Slot;
use crate::explorer::model::lesson::Topic;
use crate::explorer::model::view::Panel;
use crate::explorer::model::walk::spot;
use crate::explorer::spelling::{OneOf, Spelling, spelled_enum};
use crate::explorer::{Action, Explorer};
use job::{CHUNK, RecordingJob};
use words::CodeLine;

const STEPS_A_SECOND: f64 = 0.6;

spelled_enum! {
    AlgorithmAction { Back = "back", Play = "play", Next = "next" }
}

spelled_enum! {
    AlgorithmField { Step = "step" }
}

#[derive(Default)]
pub struct AlgorithmPanel {
    recording: Slot<RecordingJob>,
    /// The number of the step, with a fraction while it plays.
    position: f64,
    is_playing: bool,
}

impl PanelFeature for AlgorithmPanel {
    type Action = AlgorithmAction;
    type Field = AlgorithmField;
    type Job = RecordingJob;
    const PICTURE: Option<&'static dyn Picture> = Some(&picture::StepPicture);

    fn act(explorer: &mut Explorer, action: AlgorithmAction) {
        let number = explorer.step_number();
        match action {
            AlgorithmAction::Back => explorer.go_to_step(number.saturating_sub(1)),
            AlgorithmAction::Next => explorer.go_to_step(number + 1),
            AlgorithmAction::Play if explorer.panels.algorithm.is_playing => explorer.go_to_step(number),
            AlgorithmAction::Play => {
                explorer.go_to_step(if number == explorer.last_step() { 0 } else { number });
                explorer.panels.algorithm.is_playing = true;
            }
        }
    }

    fn enter(explorer: &mut Explorer, field: AlgorithmField, typed: &Typed) -> Result<(), Refusal> {
        match field {
            AlgorithmField::Step => explorer.go_to_step(typed.whole("The step")?),
        }
        Ok(())
    }

    fn work(explorer: &Explorer) -> Option<(RecordingJob, &Slot<RecordingJob>)> {
        let state = &explorer.panels.algorithm;
        Some((
            RecordingJob {
                document: explorer.asked(),
                top: explorer.ceiling(),
                chunk: state.position as usize / CHUNK,
            },
            &state.recording,
        ))
    }

    fn bind(page: &mut Page, explorer: &Explorer) {
        let (number, last) = (explorer.step_number(), explorer.last_step());
        let (lines, sentence) = match explorer.recording() {
            Some(recording) => words::explain(explorer, recording, number),
            None => (Vec::new(), explorer.excuse_for(Panel::Algorithm).into()),
        };
        for &each in CodeLine::ALL {
            let current = lines.contains(&each).then(|| "step".into());
            page.set(format!("[data-line='{}']", each.spelling()), Aspect::Attribute("aria-current", current));
        }
        page.prose("#step-text", &sentence);
        page.attribute("#step", "max", last);
        page.field("#step", number);
        page.text("#step-count", format!("{} / {}", number + 1, last + 1));
        let button = |action| Action::InPanel(PanelAction::Algorithm(action));
        page.enable(button(AlgorithmAction::Back), number > 0);
        page.enable(button(AlgorithmAction::Next), number < last);
        page.attribute(button(AlgorithmAction::Play), "aria-pressed", explorer.panels.algorithm.is_playing);
    }

    fn restart(&mut self) {
        self.position = 0.0;
        self.pause();
    }

    fn pause(&mut self) {
        self.is_playing = false;
    }

    fn is_moving(&self) -> bool {
        self.is_playing
    }

    fn advance(explorer: &mut Explorer, seconds: f64) {
        let (before, last) = (explorer.step_number(), explorer.last_step());
        let state = &mut explorer.panels.algorithm;
        if state.is_playing {
            state.position += seconds * STEPS_A_SECOND;
            state.is_playing = state.position < last as f64;
        }
        if explorer.step_number() != before {
            explorer.reveal_step();
        }
    }
}

impl Explorer {
    /// If so, the pictures show the algorithm's progress in place of its answer.
    pub(in crate::explorer) fn is_stepping(&self) -> bool {
        self.view.panel == Some(Panel::Algorithm)
    }

    pub(in crate::explorer) fn recording(&self) -> Option<&Recording> {
        if self.is_stepping() && self.solved().is_some() {
            AlgorithmPanel::standing(self).over(self.shown())
        } else {
            None
        }
    }

    /// The step that returns, or else the one at which the recording was cut.
    fn last_step(&self) -> usize {
        self.recording().map_or(0, |recording| if recording.is_cut { recording.count - 1 } else { recording.count })
    }

    /// The number of the step that is shown.
    pub(in crate::explorer) fn step_number(&self) -> usize {
        (self.panels.algorithm.position as usize).min(self.last_step())
    }

    /// The cell or point of that step.
    pub(in crate::explorer) fn step_place(&self) -> Option<Place> {
        Some(self.recording()?.get(self.step_number())?.place())
    }

    pub(in crate::explorer) fn has_stepped_to_the_end(&self) -> bool {
        self.recording().is_some() && self.step_number() == self.last_step()
    }

    /// Whether the present step widens the red that a side has from elsewhere.
    pub(in crate::explorer) fn has_stepped_to_a_merge(&self) -> bool {
        self.recording()
            .and_then(|recording| recording.get(self.step_number()))
            .is_some_and(|step| step.merges.contains(&Some(true)))
    }

    fn go_to_step(&mut self, number: usize) {
        if !self.teaches(Topic::Stepping) {
            return;
        }
        self.panels.algorithm.position = number.min(self.last_step()) as f64;
        self.panels.algorithm.pause();
        self.clear_highlight();
        self.reveal_step();
    }

    fn reveal_step(&mut self) {
        if let Some(place) = self.step_place() {
            self.reveal(spot(place, self.shown().rules(), [0.5; 2]));
        }
    }
}
