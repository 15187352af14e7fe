//! A teacher's own lesson, and its file. `docs/formats.md` describes that. It comes from a stranger, so all is checked.

use super::Topic::{Distances, Epsilon, K, Variant, WhatIf};
use super::{Dropper, Goal, LessonStep, step};
use crate::explorer::model::link;
use crate::explorer::model::view::{Panel, Scene, Theme, View};
use crate::explorer::spelling::{OneOf, Spelling, choices};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use std::rc::Rc;

const FORMAT: &str = "outlier-frechet-lesson";
pub const MOST_STEPS: usize = 200;
/// In characters.
pub const LONGEST_TITLE: usize = 300;
pub const LONGEST_TEXT: usize = 20_000;
/// Some sixty steps of two hour-long tracks each.
pub const MOST_BYTES: usize = 20_000_000;

choices! {
    OwnGoal { Yes = "yes", No = "no", LeastK = "least-k", LeastEpsilon = "least-epsilon", Choose = "choose" }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct OwnLesson {
    pub title: String,
    pub steps: Vec<OwnStep>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OwnStep {
    pub title: String,
    pub text: String,
    pub link: Rc<str>,
    pub goal: Option<OwnGoal>,
}

impl OwnStep {
    /// Without what belongs to the room and the reader.
    pub fn link_to(Scene { document, view }: Scene) -> Rc<str> {
        let view = View { lesson: None, present: false, embed: false, snap: false, theme: Theme::System, ..view };
        link::write(&Scene { document, view }).into()
    }

    /// It is outside any lesson, whatever the link says.
    pub fn scene(&self) -> Result<Scene, String> {
        let mut scene = link::read(&link::find(&self.link).and_then(Result::ok).unwrap_or(self.link.to_string()))?;
        scene.view.lesson = None;
        // An ε that followed the distance would make every answer a yes.
        scene.document.follow &= self.goal.is_none();
        // These panels show the solution.
        let has_solution = matches!(self.goal, Some(OwnGoal::LeastK | OwnGoal::LeastEpsilon | OwnGoal::Choose));
        scene
            .view
            .panel
            .take_if(|panel| has_solution && [Panel::Chart, Panel::Critical, Panel::Findings].contains(panel));
        Ok(scene)
    }

    /// How it is played. A control is hidden where it would give the solution away, or get around the task.
    pub fn rules(&self) -> &'static LessonStep {
        const fn exercise(goals: &'static [Goal]) -> LessonStep {
            step("", goals, "").without(&[Distances, Variant, WhatIf])
        }
        match self.goal {
            None => &const { step("", &[], "") },
            Some(OwnGoal::Yes) => &const { exercise(&[Goal::MoveUntil(true)]) },
            Some(OwnGoal::No) => &const { exercise(&[Goal::MoveUntil(false)]) },
            Some(OwnGoal::LeastK) => &const { exercise(&[Goal::LeastK]).frozen() },
            Some(OwnGoal::LeastEpsilon) => &const { exercise(&[Goal::LeastEpsilon]).frozen() },
            Some(OwnGoal::Choose) => {
                &const {
                    let choice = exercise(&[Goal::ChooseDrops]).frozen().dropped_by(Dropper::Reader);
                    choice.without(&[Distances, Variant, WhatIf, K, Epsilon])
                }
            }
        }
    }

    /// `number` counts from 1.
    pub fn heading(&self, number: usize) -> String {
        if self.title.trim().is_empty() { format!("Step {number}") } else { self.title.clone() }
    }

    pub fn paragraphs(&self) -> Vec<String> {
        let lines = Vec::from_iter(self.text.lines());
        lines
            .split(|line| line.trim().is_empty())
            .filter(|lines| !lines.is_empty())
            .map(|lines| lines.join("\n"))
            .collect()
    }
}

impl OwnLesson {
    pub fn write(&self) -> String {
        let quoted = |text: &str| Value::from(text).to_string();
        let step = |OwnStep { title, text, link, goal }: &OwnStep| {
            let goal = goal.map_or(String::new(), |goal| format!(" \"goal\": {},", quoted(&goal.spelling())));
            format!(
                "\n    {{ \"title\": {}, \"text\": {},{goal} \"link\": {} }}",
                quoted(title),
                quoted(text),
                quoted(link)
            )
        };
        let (title, steps) = (quoted(&self.title), Vec::from_iter(self.steps.iter().map(step)).join(","));
        format!(
            "{{\n  \"format\": \"{FORMAT}\",\n  \"version\": 1,\n  \"title\": {title},\n  \"steps\": [{steps}\n  ]\n}}\n"
        )
    }

    /// One that can be played. `None` if the text is no lesson file.
    pub fn read(text: &str) -> Option<Result<Self, String>> {
        let is_lesson = text.trim_start().starts_with('{') && text.contains(&format!("\"{FORMAT}\""));
        is_lesson.then(|| {
            if text.len() > MOST_BYTES {
                return Err(format!("the lesson is over the limit of {} MB", MOST_BYTES / 1_000_000));
            }
            let lesson = Self::read_draft(text)?;
            for (step, number) in lesson.steps.iter().zip(1..) {
                step.scene()
                    .map_err(|problem| format!("the link of the lesson’s step {number} is broken: {problem}"))?;
            }
            if lesson.steps.is_empty() { Err("the lesson has no steps".into()) } else { Ok(lesson) }
        })
    }

    /// It may have no steps yet, and its links are not read.
    pub fn read_draft(text: &str) -> Result<Self, String> {
        let file: Value = serde_json::from_str(text).map_err(|error| format!("the lesson file is broken: {error}"))?;
        match file["version"].as_u64() {
            Some(1) => {}
            Some(version) => {
                return Err(format!("the lesson file has version {version}, and this release reads version 1"));
            }
            None => return Err("the lesson file needs a whole number as its version, such as 1".into()),
        }
        let steps = file["steps"].as_array().ok_or("the lesson file has no list of steps")?;
        if steps.len() > MOST_STEPS {
            return Err(format!("the lesson has {} steps, which is over the limit of {MOST_STEPS}", steps.len()));
        }
        let step =
            |(step, number)| read_step(step).map_err(|problem| format!("in the lesson’s step {number}, {problem}"));
        Ok(Self {
            title: member(&file, "title", LONGEST_TITLE).map_err(|problem| format!("in the lesson, {problem}"))?,
            steps: steps.iter().zip(1..).map(step).collect::<Result<_, _>>()?,
        })
    }
}

/// Empty if it is missing.
fn member(object: &Value, key: &str, longest: usize) -> Result<String, String> {
    match &object[key] {
        Value::Null => Ok(String::new()),
        Value::String(text) if text.chars().count() <= longest => Ok(text.clone()),
        Value::String(_) => Err(format!("the {key} is over the limit of {longest} characters")),
        Value::Bool(_) | Value::Number(_) | Value::Array(_) | Value::Object(_) => {
            Err(format!("the {key} must be text"))
        }
    }
}

fn read_step(step: &Value) -> Result<OwnStep, String> {
    let goal = match &member(step, "goal", 40)?[..] {
        "" => None,
        name => Some(OwnGoal::named(name).map_err(|problem| format!("the goal is \"{name}\": {problem}"))?),
    };
    Ok(OwnStep {
        title: member(step, "title", LONGEST_TITLE)?,
        text: member(step, "text", LONGEST_TEXT)?,
        link: step["link"].as_str().ok_or("there is no link")?.into(),
        goal,
    })
}
