//! Reads each step's scene, and tells the author if its goal cannot be met or is met from the start.

use crate::error::Error;
use crate::explorer::jobs::{Failure, Job};
use crate::explorer::lesson::{is_least_epsilon, obstacle_to_dropping_by_hand};
use crate::explorer::model::document::Document;
use crate::explorer::model::lesson::own::{OwnGoal, OwnStep};
use crate::explorer::words::lengths::Lengths;
use crate::explorer::{Dialog, Explorer};
use crate::limits::MAX_K;
use crate::solver::Progress;
use serde::{Deserialize, Serialize};

/// A step without its words.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct CheckJob(OwnStep);

#[derive(Serialize, Deserialize)]
pub struct Checked {
    pub document: Document,
    /// What is wrong with the goal, or else its solution.
    pub verdict: Result<String, String>,
}

#[derive(Default)]
pub struct Checks(Vec<(CheckJob, Result<Checked, Failure>)>);

impl CheckJob {
    fn is_for(&self, step: &OwnStep) -> bool {
        (self.0.goal, &self.0.link) == (step.goal, &step.link)
    }
}

impl Checks {
    pub fn of(&self, step: &OwnStep) -> Option<&Result<Checked, Failure>> {
        self.0.iter().find(|(job, _)| job.is_for(step)).map(|(_, result)| result)
    }
}

impl Job for CheckJob {
    type Output = Checked;
    const DOING: &str = "Checking the lesson";

    /// Such a link has some twenty vertices.
    fn is_light(&self) -> bool {
        self.0.link.len() < 300
    }

    fn run(&self, progress: Progress) -> Result<Checked, Failure> {
        let document = self.0.scene().map_err(Failure::Refused)?.document;
        let verdict = self.0.goal.map_or(Ok(Ok(String::new())), |goal| judge(goal, &document, progress))?;
        Ok(Checked { document, verdict })
    }

    fn deliver(self, explorer: &mut Explorer, _: u64, result: Result<Checked, Failure>) {
        let state = &mut explorer.authoring;
        state.checks.0.retain(|(job, _)| state.draft.steps.iter().any(|step| job.is_for(step)));
        state.checks.0.push((self, result));
    }
}

fn judge(goal: OwnGoal, document: &Document, progress: Progress) -> Result<Result<String, String>, Error> {
    let cannot = |reason: &str| Err(format!("This goal cannot be met: {reason}."));
    let is_met = |reason: &str| Err(format!("This goal is met from the start: {reason}."));
    if document.simplify {
        return Ok(cannot("the scene has only one curve"));
    }
    let (problem, k) = (document.problem(progress)?, document.k);
    let fewest = |most: usize| problem.decide(most, document.epsilon).map(|found| found.map(|found| found.cost));
    Ok(match goal {
        OwnGoal::Yes if fewest(k)?.is_some() => is_met("the answer is yes. Lower k or ε in its scene"),
        OwnGoal::No if fewest(k)?.is_none() => is_met("the answer is no. Raise k or ε in its scene"),
        OwnGoal::Yes | OwnGoal::No => Ok(String::new()),
        OwnGoal::LeastK => match fewest(MAX_K)? {
            None => cannot("no k makes this ε enough. Raise ε in its scene"),
            Some(least) if least == k => {
                is_met(&format!("{k} is the least k. In its scene, untick “follow the distance” and set another k"))
            }
            Some(least) => Ok(format!("The solution is k = {least}.")),
        },
        OwnGoal::LeastEpsilon => match problem.value(k)? {
            distance if is_least_epsilon(document.epsilon, distance) => {
                is_met("ε is the distance. Type another ε in its scene")
            }
            distance => Ok(format!("The solution is ε = {}.", Lengths::new(document, Some(distance)).needed(distance))),
        },
        OwnGoal::Choose => match (obstacle_to_dropping_by_hand(document), fewest(k)?) {
            (Some(obstacle), _) => cannot(&obstacle),
            (None, None) => {
                cannot(&format!("no choice of up to {k} drops makes this ε enough. Raise k or ε in its scene"))
            }
            (None, Some(0)) => is_met("the answer is yes with nothing dropped. Lower ε in its scene"),
            (None, Some(least)) => Ok(format!("It takes {}.", document.spent(least))),
        },
    })
}

impl Explorer {
    pub(in crate::explorer) fn check_job(&self) -> Option<CheckJob> {
        let state = self.is_open(Dialog::Draft).then_some(&self.authoring)?;
        let step = state.draft.steps.iter().find(|step| state.checks.of(step).is_none())?;
        Some(CheckJob(OwnStep { title: String::new(), text: String::new(), ..step.clone() }))
    }
}
