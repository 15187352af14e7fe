//! k, ε and the variant.

use super::answer::{EnoughK, Telling};
use super::html::Page;
use super::input::{Refusal, Typed};
use super::model::document::is_tie;
use super::model::history::Group;
use super::model::link;
use super::model::ticks::{round_step, snapped, tidy};
use super::spelling::spelled_enum;
use super::{Action, Explorer, Field};
use crate::error::spelled;
use crate::limits::MAX_K;
use crate::solver::Variant;

const USUAL_K_RANGE: usize = 10;

spelled_enum! {
    QuestionAction { EpsilonToDistance = "to-distance", FewestDrops = "fewest" }
}

spelled_enum! {
    QuestionField { K = "k", Epsilon = "epsilon", SlidEpsilon = "epsilon-slider", Variant = "variant", Follow = "follow" }
}

#[derive(Default)]
pub struct QuestionState {
    /// The ends of the two sliders. They stay put while a slider is moved.
    k_range: usize,
    epsilon_range: f64,
    /// The last ε that the user gave, which its box shows with all its digits.
    typed_epsilon: Option<f64>,
}

impl Explorer {
    pub(super) fn act_on_question(&mut self, action: QuestionAction) {
        match action {
            QuestionAction::FewestDrops => {
                if let Some(k) = self.fewest_drops() {
                    self.edit(None, |document| document.k = k);
                }
            }
            QuestionAction::EpsilonToDistance => {
                if let Some(distance) = self.shown_distance() {
                    self.edit(None, |document| document.epsilon = distance);
                }
            }
        }
    }

    pub(super) fn enter_in_question(&mut self, field: QuestionField, typed: &Typed) -> Result<(), Refusal> {
        match field {
            QuestionField::K | QuestionField::Epsilon if typed.is_unfinished() => {}
            QuestionField::K => {
                let k = typed.read("k", link::k)?;
                self.edit(Some(Group::K), |document| document.k = k);
            }
            QuestionField::Epsilon => {
                let epsilon = typed.read("ε", link::epsilon)?;
                self.question.typed_epsilon = Some(epsilon);
                self.set_epsilon(epsilon, Some(Group::Epsilon));
            }
            QuestionField::SlidEpsilon => self.set_epsilon(typed.read("ε", link::epsilon)?, Some(Group::Epsilon)),
            QuestionField::Variant => {
                let variant =
                    typed.read("The variant", |text| text.parse::<Variant>().map_err(|error| error.to_string()))?;
                self.edit(None, |document| document.variant = variant);
            }
            QuestionField::Follow => self.edit(None, |document| document.follow = typed.is_on()),
        }
        Ok(())
    }

    /// The k that turns a no about long curves into a yes. On short ones it is a step or two of the slider away.
    fn fewest_drops(&self) -> Option<usize> {
        let solved = self
            .answer_standing()
            .current()
            .filter(|solved| !solved.answer.within && self.document.is_long() && self.telling() == Telling::All)?;
        if let EnoughK::Least(k) = self.enough_k(solved) { Some(k) } else { None }
    }

    /// The leash that the user has typed in, while it holds. It is a requirement, and so also holds for the next files.
    pub(super) fn typed_epsilon(&self) -> Option<f64> {
        self.question.typed_epsilon.filter(|&typed| !self.document.follow && is_tie(typed, self.document.epsilon))
    }

    pub(super) fn keep_typed_epsilon(&mut self, epsilon: Option<f64>) {
        self.question.typed_epsilon = epsilon;
    }

    pub(super) fn set_epsilon(&mut self, epsilon: f64, group: Option<Group>) {
        self.edit(group, |document| {
            document.epsilon = epsilon;
            document.follow = false;
        });
    }

    /// By one k, or by a notch of the ε slider.
    pub(super) fn step_question(&mut self, k_by: isize, notches: f64) {
        if k_by != 0 {
            self.edit(Some(Group::Chart), |document| document.k = document.k.saturating_add_signed(k_by).min(MAX_K));
        } else {
            let step = round_step(self.question.epsilon_range / 60.0);
            self.set_epsilon(snapped(self.document.epsilon + notches * step, step).max(0.0), Some(Group::Chart));
        }
    }

    pub(super) fn k_range(&self) -> usize {
        self.question.k_range
    }

    pub(super) fn epsilon_range(&self) -> f64 {
        self.question.epsilon_range
    }

    /// For a new scene.
    pub(super) fn fit_ranges(&mut self) {
        self.question = QuestionState { k_range: self.document.k.max(USUAL_K_RANGE), ..QuestionState::default() };
        self.fit_epsilon_range();
    }

    /// Stretches the sliders to reach the present k and ε.
    pub(super) fn cover_the_question(&mut self) {
        self.question.k_range = self.question.k_range.max(self.document.k);
        if self.document.epsilon > self.question.epsilon_range {
            self.fit_epsilon_range();
        }
    }

    pub(super) fn stretch_k_range(&mut self, to: usize) {
        self.question.k_range = self.question.k_range.max(to);
    }

    /// There is always a little more to slide to, and for the chart to level off in.
    pub(super) fn leave_room_for_k(&mut self) {
        if self.document.k >= self.question.k_range {
            self.question.k_range = (self.document.k + USUAL_K_RANGE).min(MAX_K);
        }
    }

    /// The slider covers the classical distance, unless one wild fix would squeeze all else into a pixel.
    pub(super) fn fit_epsilon_range(&mut self) {
        let wanted = match self.solved().map(|solved| solved.answer.optimum).filter(|optimum| optimum.classical > 0.0) {
            Some(optimum) if optimum.distance > 0.0 => optimum.classical.min(12.0 * optimum.distance),
            Some(optimum) => optimum.classical,
            None => self.document.extent() / if self.document.simplify { 5.0 } else { 50.0 },
        };
        let least = 1.15 * wanted.max(self.document.epsilon);
        let step = round_step(least / 8.0);
        self.question.epsilon_range = tidy((least / step).ceil() * step);
    }
}

pub fn bind(page: &mut Page, explorer: &Explorer) {
    let (document, state, lengths) = (&explorer.document, &explorer.question, explorer.lengths());
    page.attribute("#k-slider", "max", state.k_range);
    page.field("#k, #k-slider", document.k);
    page.attribute("#k", "aria-invalid", explorer.is_refused(Field::Question(QuestionField::K)));
    page.text("#k-meaning", if document.rules().counts_shortcuts { "shortcuts" } else { "outliers" });

    page.attribute("#epsilon-slider", "max", spelled(state.epsilon_range));
    page.attribute("#epsilon-slider", "step", spelled(round_step(state.epsilon_range / 500.0)));
    page.attribute("#epsilon-slider", "aria-valuetext", lengths.leash());
    page.field("#epsilon-slider", spelled(document.epsilon));
    let typed = state.typed_epsilon.filter(|&typed| is_tie(typed, document.epsilon));
    let digits = typed.map_or_else(|| lengths.leash_digits(), spelled);
    page.style("#epsilon", "--digits", digits.len());
    page.field("#epsilon", digits);
    page.attribute("#epsilon", "aria-invalid", explorer.is_refused(Field::Question(QuestionField::Epsilon)));
    page.text("#epsilon-meaning", if document.origin.is_some() { "leash, m" } else { "leash" });

    page.field("#variant", document.variant);
    page.checked("#follow", document.follow);
    page.flag("html", "data-discrete", document.rules().discrete);

    let (button, fewest) = (Action::Question(QuestionAction::FewestDrops), explorer.fewest_drops());
    page.show(button, fewest.is_some());
    page.text(button, format!("Set k to {}", fewest.unwrap_or_default()));

    let distance = explorer.shown_distance();
    page.enable(Action::Question(QuestionAction::EpsilonToDistance), distance.is_some());
    let mark = distance.map(|distance| distance / state.epsilon_range).filter(|&share| share <= 1.0);
    page.show("#distance-mark", mark.is_some());
    page.style("#distance-mark", "--at", format!("{:.4}", mark.unwrap_or(0.0)));
}
