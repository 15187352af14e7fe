//! Whether the reader has done what a step asks.

use crate::explorer::Explorer;
use crate::explorer::answer::{EnoughK, Solved, comparisons};
use crate::explorer::highlight::Highlight;
use crate::explorer::model::document::Document;
use crate::explorer::model::lesson::{Goal, STEPS};
use crate::solver::CriticalEvent;

impl Explorer {
    pub(in crate::explorer) fn check_goal(&mut self) {
        let (Some(step), Some(start)) = (self.view.lesson.map(|step| &STEPS[step]), &self.lesson.start) else { return };
        let Some(solved) = self.answer_standing().current() else { return };
        self.lesson.is_met = self.meets(step.goal, start, solved) || (self.lesson.is_met && !step.is_challenge());
    }

    fn meets(&self, goal: Goal, start: &Document, solved: &Solved) -> bool {
        let (document, answer) = (&self.document, &solved.answer);
        let same_rules = document.rules() == start.rules();
        match goal {
            Goal::Yes => answer.within,
            Goal::No => !answer.within,
            Goal::PointAtCell => self.highlighted().and_then(Highlight::place).is_some(),
            Goal::LookFromTheSide => self.view.camera.elevation < 12.0,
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
