//! Making a lesson of one's own. The draft is stored at every change, and `lesson` plays it.

mod check;
mod form;

pub use check::CheckJob;
pub use form::bind;

use super::input::{Refusal, Typed};
use super::lesson::LessonOrigin;
use super::model::lesson::own::{LONGEST_TEXT, LONGEST_TITLE, MOST_BYTES, MOST_STEPS, OwnGoal, OwnLesson, OwnStep};
use super::spelling::{OneOf, spelled_enum};
use super::{Effect, Explorer, Notice};
use std::rc::Rc;

spelled_enum! {
    /// The numbers are those of steps, from 0.
    AuthoringAction {
        Add = "add",
        /// The steps of the lesson that was last opened.
        Adopt = "adopt",
        MoveUp(step: usize) = "up",
        MoveDown(step: usize) = "down",
        Remove(step: usize) = "remove",
        /// Takes back the last change to the list of steps or to a scene.
        Undo = "undo",
        ShowScene(step: usize) = "show",
        UseScene(step: usize) = "use",
        Try(step: usize) = "try",
        SaveFile = "save-file",
        SavePage = "save-page",
    }
}

spelled_enum! {
    AuthoringField {
        Title = "title",
        StepTitle(step: usize) = "step-title",
        Text(step: usize) = "text",
        Goal(step: usize) = "goal",
    }
}

#[derive(Default)]
pub struct AuthoringState {
    draft: OwnLesson,
    /// What was removed or given another scene, the latest last.
    replaced: Vec<Replaced>,
    checks: check::Checks,
}

enum Replaced {
    Step { place: usize, step: OwnStep },
    Scene { old: Rc<str>, new: Rc<str> },
}

impl Replaced {
    fn restore_in(&self, draft: &mut OwnLesson) {
        match self {
            Self::Step { place, step } => draft.steps.insert(draft.steps.len().min(*place), step.clone()),
            // By identity, since the step may have moved and others may have an equal scene.
            Self::Scene { old, new } => draft
                .steps
                .iter_mut()
                .filter(|step| Rc::ptr_eq(&step.link, new))
                .for_each(|step| step.link = old.clone()),
        }
    }
}

impl Explorer {
    pub(super) fn act_on_draft(&mut self, action: AuthoringAction) {
        let count = self.authoring.draft.steps.len();
        self.dismiss_notice();
        match action {
            AuthoringAction::Add => {
                let link = OwnStep::link_to(self.scene());
                self.change_draft(|draft| {
                    draft.steps.push(OwnStep { title: String::new(), text: String::new(), link, goal: None })
                });
                self.effects.push(Effect::Focus(format!("[name='author:step-title:{count}']")));
            }
            AuthoringAction::Adopt => {
                let Some(opened) = self.lesson_to_adopt() else { return };
                self.change_draft(|draft| {
                    if draft.title.is_empty() {
                        draft.title.clone_from(&opened.title);
                    }
                    draft.steps.extend(opened.steps.iter().cloned());
                });
            }
            AuthoringAction::MoveUp(step) if (1..count).contains(&step) => self.move_step(step, step - 1, "up"),
            AuthoringAction::MoveDown(step) if step + 1 < count => self.move_step(step, step + 1, "down"),
            AuthoringAction::Remove(place) if place < count => {
                self.authoring.replaced.push(Replaced::Step { place, step: self.authoring.draft.steps[place].clone() });
                self.change_draft(|draft| _ = draft.steps.remove(place));
            }
            AuthoringAction::UseScene(step) if step < count => {
                let (old, new) = (self.authoring.draft.steps[step].link.clone(), OwnStep::link_to(self.scene()));
                if self.try_changing_draft(|draft| draft.steps[step].link = new.clone()) {
                    self.authoring.replaced.push(Replaced::Scene { old, new });
                    self.tell(Notice::news(format!("Step {} now has the present scene.", step + 1)));
                }
            }
            AuthoringAction::Undo => {
                let Some(replaced) = self.authoring.replaced.pop() else { return };
                if !self.try_changing_draft(|draft| replaced.restore_in(draft)) {
                    self.authoring.replaced.push(replaced);
                }
            }
            AuthoringAction::ShowScene(step) if step < count => match self.authoring.draft.steps[step].scene() {
                Ok(scene) => {
                    self.open_scene(scene.displayed_like(&self.view));
                    let next = "To keep a change, open My lesson and press Use the present scene.";
                    self.tell(Notice::news(format!("This is the scene of step {}. {next}", step + 1)));
                }
                Err(problem) => self.tell(Notice::error(format!("The link is broken: {problem}."))),
            },
            AuthoringAction::Try(step) if step < count => {
                self.play(self.authoring.draft.clone().into(), step, LessonOrigin::Draft)
            }
            AuthoringAction::SaveFile | AuthoringAction::SavePage if count > 0 => {
                let draft = &self.authoring.draft;
                let (stem, text) = (file_stem(&draft.title), draft.write());
                self.effects.push(if action == AuthoringAction::SavePage {
                    Effect::DownloadPage { name: stem + ".html", title: draft.title.clone(), carried: text }
                } else {
                    Effect::Download { name: stem + ".json", media_type: "application/json", text }
                });
            }
            AuthoringAction::MoveUp(_)
            | AuthoringAction::MoveDown(_)
            | AuthoringAction::Remove(_)
            | AuthoringAction::UseScene(_)
            | AuthoringAction::ShowScene(_)
            | AuthoringAction::Try(_)
            | AuthoringAction::SaveFile
            | AuthoringAction::SavePage => {}
        }
    }

    pub(super) fn enter_in_draft(&mut self, field: AuthoringField, typed: &Typed) -> Result<(), Refusal> {
        let text = |longest: usize| String::from_iter(typed.text.chars().take(longest));
        match field {
            AuthoringField::Title => self.change_draft(|draft| draft.title = text(LONGEST_TITLE)),
            AuthoringField::StepTitle(step) => self.change_step(step, |step| step.title = text(LONGEST_TITLE)),
            AuthoringField::Text(step) => self.change_step(step, |step| step.text = text(LONGEST_TEXT)),
            AuthoringField::Goal(step) => {
                let goal = (!typed.text.is_empty()).then(|| typed.read("The goal", OwnGoal::named)).transpose()?;
                self.change_step(step, |step| step.goal = goal);
            }
        }
        Ok(())
    }

    /// At the start, and when another tab may have changed it.
    pub(super) fn take_stored_draft(&mut self, text: &str) {
        match OwnLesson::read_draft(text) {
            Ok(draft) if draft == self.authoring.draft => {}
            Ok(draft) => self.authoring = AuthoringState { draft, ..Default::default() },
            Err(problem) => self.tell(Notice::error(format!("Your own lesson cannot be opened: {problem}."))),
        }
    }

    /// The lesson that was last opened, unless the draft has all its steps.
    fn lesson_to_adopt(&self) -> Option<Rc<OwnLesson>> {
        self.opened_lesson().filter(|opened| !opened.steps.iter().all(|step| self.authoring.draft.steps.contains(step)))
    }

    /// The focus goes along, so that the same key moves the step further.
    fn move_step(&mut self, from: usize, to: usize, button: &str) {
        self.change_draft(|draft| draft.steps.swap(from, to));
        self.effects.push(Effect::Focus(format!("[data-action='author:{button}:{to}']")));
    }

    fn change_step(&mut self, step: usize, change: impl FnOnce(&mut OwnStep)) {
        self.change_draft(|draft| draft.steps.get_mut(step).map_or((), change));
    }

    fn change_draft(&mut self, change: impl FnOnce(&mut OwnLesson)) {
        self.try_changing_draft(change);
    }

    /// Tells whether the change was accepted. It is refused if it would make a lesson that cannot be opened.
    fn try_changing_draft(&mut self, change: impl FnOnce(&mut OwnLesson)) -> bool {
        let mut draft = self.authoring.draft.clone();
        change(&mut draft);
        let text = draft.write();
        if draft.steps.len() > MOST_STEPS || text.len() > MOST_BYTES {
            let megabytes = MOST_BYTES / 1_000_000;
            self.tell(Notice::error(format!(
                "Nothing was changed: a lesson may have {MOST_STEPS} steps and {megabytes} MB."
            )));
            return false;
        }
        if draft != self.authoring.draft {
            self.authoring.draft = draft;
            self.effects.push(Effect::SaveDraft(text));
        }
        true
    }
}

fn file_stem(title: &str) -> String {
    let words = title.split(|character: char| !character.is_alphanumeric()).filter(|word| !word.is_empty());
    let stem = String::from_iter(Vec::from_iter(words).join("-").to_lowercase().chars().take(50));
    if stem.is_empty() { "outlier-frechet-lesson".into() } else { stem }
}
