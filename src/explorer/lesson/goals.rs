//! Whether the reader has done what a step asks.

use super::straightening;
use crate::explorer::answer::{EnoughK, Solved, comparisons};
use crate::explorer::highlight::Highlight;
use crate::explorer::model::document::Document;
use crate::explorer::model::lesson::{Goal, Sight};
use crate::explorer::{Effect, Explorer};
use crate::solver::{CriticalEvent, Side};

/// Whether a leash is enough, and within 2 % of the least that is. A slider can be set that finely.
pub fn is_least_epsilon(epsilon: f64, distance: f64) -> bool {
    (distance..=1.02 * distance).contains(&epsilon)
}

impl Explorer {
    pub(in crate::explorer) fn check_goal(&mut self) {
        let (Some(step), Some(start)) = (self.lesson_step(), &self.lesson.start) else { return };
        let Some(solved) = self.answer_standing().current() else { return };
        let from = if step.can_be_undone() { self.lesson.stage.min(step.goals.len() - 1) } else { self.lesson.stage };
        if !step.goals.get(from).is_some_and(|&goal| self.meets(goal, start, solved)) {
            self.lesson.stage = from;
        } else if self.lesson.stage == from {
            self.pass_goal();
        }
    }

    fn pass_goal(&mut self) {
        if let Some(((step, _), playing)) = self.own_step().zip(self.lesson.own.as_mut()) {
            playing.solved.insert(step);
        }
        let done = self.lesson.stage;
        (self.lesson.stage, self.lesson.mistakes) = (done + 1, Vec::new());
        let news =
            format!(".steps article:not([hidden]) :is([data-after='{done}'], [data-task='{}'], #goal)", done + 1);
        self.effects.push(Effect::ScrollTo(news));
    }

    pub(super) fn answer_question(&mut self, option: usize) {
        if let Some(Goal::Predict(right)) = self.present_goal() {
            self.lesson.has_predicted_rightly = option == right;
            self.pass_goal();
        } else if self.present_goal() == Some(Goal::Answer(option)) {
            self.pass_goal();
        } else if let Some(Goal::Answer(_)) = self.present_goal() {
            self.lesson.mistakes.push(option);
            self.effects.push(Effect::ScrollTo(".steps article:not([hidden]) [data-hint]".into()));
        }
    }

    pub(super) fn is_trying_single_drops(&self) -> bool {
        matches!(self.present_goal(), Some(Goal::TrySingleDrops(_)))
    }

    fn points_at(&self, sight: Sight) -> bool {
        let Some(Highlight::Place { place, at }) = self.highlighted() else { return false };
        let ([p, q], top) = (self.document.walkers(place, at), place.far_corner(self.document.rules()).h);
        match sight {
            Sight::Free => self.document.spans(p.distance(q)),
            Sight::TooFar => !self.document.spans(p.distance(q)),
            Sight::Red => !place.is_cell(),
            Sight::Ramp => place.is_cell() && top > place.h,
            Sight::RaisedCopy => place.is_cell() && top == place.h && top > 0,
        }
    }

    fn meets(&self, goal: Goal, start: &Document, solved: &Solved) -> bool {
        let (document, answer) = (&self.document, &solved.answer);
        let same_rules = document.rules() == start.rules();
        let same_curves = same_rules && (&document.tracks, &document.marks) == (&start.tracks, &start.marks);
        let same_question = same_rules && (document.k, document.epsilon) == (start.k, start.epsilon);
        match goal {
            // A button passes these.
            Goal::Answer(_) | Goal::Predict(_) => false,
            Goal::MoveUntil(within) => same_question && document.marks == start.marks && answer.within == within,
            Goal::ChooseDrops => same_curves && same_question && self.is_by_hand() && answer.within,
            Goal::LeastEpsilon => {
                same_curves && document.k == start.k && is_least_epsilon(document.epsilon, answer.optimum.distance)
            }
            Goal::SelectARamp => self
                .selected()
                .and_then(Highlight::place)
                .is_some_and(|cell| cell.is_cell() && cell.far_corner(document.rules()).h > cell.h),
            Goal::SweepTheCell => self.lesson.swept > 0.95,
            Goal::CutOffTheTop => {
                self.is_crossing()
                    && self.lesson.inflow.is_on == [true, false]
                    && self.crossing().exits[Side::X as usize].is_none()
            }
            Goal::StepToAMerge => self.has_stepped_to_a_merge(),
            Goal::FindTheDistance => self.lesson.search.is_over(),
            Goal::Yes => answer.within,
            Goal::No => !answer.within,
            Goal::Walk => self.has_walked(),
            Goal::PointAt(sight) => self.points_at(sight),
            Goal::Straighten => self.lesson.straightness > 0.95,
            Goal::CutTheEllipse => self.has_exercise_canvas() && straightening::is_cut(self),
            Goal::SteerToTheEnd => self.is_steering() && self.has_steered_to_the_end(),
            Goal::CutOffTheFarSide => self.is_crossing() && self.crossing().exits[Side::Y as usize].is_none(),
            Goal::EnterFromBelow => self.lesson.inflow.is_on[Side::X as usize],
            Goal::FinishTheAlgorithm => self.has_stepped_to_the_end(),
            Goal::Lift => self.view.lift > 0.9,
            Goal::TrySingleDrops(least) => self.lesson.hand.tried_alone.len() >= least,
            Goal::AskTheAlgorithm => self.lesson.hand.has_asked_the_algorithm,
            Goal::AskWhereItMayGo => self.region().is_some(),
            Goal::Spend(cost) => self.cost() == Some(cost),
            Goal::Choose(variant) => document.variant == variant,
            Goal::Apart => document.k == start.k && answer.optimum.distance > 0.0,
            Goal::CloseTheTriangle => comparisons::triangle(document).is_some_and(|[xy, yz, xz]| xz <= xy + yz),
            Goal::LeastK => same_curves && document.epsilon == start.epsilon && self.cost() == Some(document.k),
            Goal::Needs(cost) => {
                same_rules && document.epsilon == start.epsilon && answer.enough_k == EnoughK::Least(cost)
            }
            Goal::Passage => {
                same_rules && document.k == 0 && matches!(answer.optimum.event, CriticalEvent::Passage { .. })
            }
        }
    }
}
