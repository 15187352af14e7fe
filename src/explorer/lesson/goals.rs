//! Whether the reader has done what a step asks.

use super::straightening;
use crate::explorer::answer::{EnoughK, Solved, comparisons};
use crate::explorer::highlight::Highlight;
use crate::explorer::model::document::Document;
use crate::explorer::model::lesson::{Goal, Sight};
use crate::explorer::{Effect, Explorer};
use crate::solver::{CriticalEvent, Side};

impl Explorer {
    pub(in crate::explorer) fn check_goal(&mut self) {
        let (Some(step), Some(start)) = (self.lesson_step(), &self.lesson.start) else { return };
        let Some(solved) = self.answer_standing().current() else { return };
        let from = if step.can_be_undone() { 0 } else { self.lesson.stage };
        let is_met = step.goals.get(from).is_some_and(|&goal| self.meets(goal, start, solved));
        let stage = if is_met { from + 1 } else { from };
        if stage > self.lesson.stage {
            let news = format!("[data-step='{}'] :is([data-after='{from}'], [data-task='{stage}'])", step.id);
            self.effects.push(Effect::ScrollTo(news));
        }
        self.lesson.stage = stage;
    }

    pub(super) fn is_trying_single_drops(&self) -> bool {
        matches!(self.lesson_step().and_then(|step| step.goals.get(self.lesson.stage)), Some(Goal::TrySingleDrops(_)))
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
        match goal {
            Goal::Yes => answer.within,
            Goal::No => !answer.within,
            Goal::Walk => self.has_walked(),
            Goal::PointAt(sight) => self.points_at(sight),
            Goal::Straighten => self.lesson.straightness > 0.95,
            Goal::CutTheEllipse => self.has_exercise_canvas() && straightening::is_cut(self),
            Goal::SteerToTheEnd => self.is_steering() && self.has_steered_to_the_end(),
            Goal::CutOffTheFarSide => self.is_crossing() && self.crossing().exits[Side::Y as usize].is_none(),
            Goal::EnterFromBelow => self.lesson.inflow.from_below,
            Goal::FinishTheAlgorithm => self.has_stepped_to_the_end(),
            Goal::Lift => self.view.lift > 0.9,
            Goal::RaiseK(least) => document.k >= least,
            Goal::TrySingleDrops(least) => self.lesson.hand.tried_alone.len() >= least,
            Goal::AskTheAlgorithm => self.lesson.hand.has_asked_the_algorithm,
            Goal::AskWhereItMayGo => self.region().is_some(),
            Goal::Spend(cost) => self.cost() == Some(cost),
            Goal::Choose(variant) => document.variant == variant,
            Goal::Apart => document.k == start.k && answer.optimum.distance > 0.0,
            Goal::CloseTheTriangle => comparisons::triangle(document).is_some_and(|[xy, yz, xz]| xz <= xy + yz),
            Goal::LeastK => {
                same_rules
                    && (&document.tracks, document.epsilon) == (&start.tracks, start.epsilon)
                    && answer.enough_k == EnoughK::Least(document.k)
            }
            Goal::Needs(cost) => {
                same_rules && document.epsilon == start.epsilon && answer.enough_k == EnoughK::Least(cost)
            }
            Goal::Passage => {
                same_rules && document.k == 0 && matches!(answer.optimum.event, CriticalEvent::Passage { .. })
            }
        }
    }
}
