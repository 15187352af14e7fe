//! The list of steps that prepare the curves, and the stretch that is selected to make one of.

mod balance;
mod selection;

use super::html::{Node, Page, plain_prose};
use super::input::{Refusal, Typed};
use super::model::document::Document;
use super::spelling::spelled_enum;
use super::{Action, Explorer, Field, Notice};
use crate::prepare::{Change, Step, StepError, Steps};

spelled_enum! {
    StepsAction {
        Remove(step: usize) = "remove",
        EqualSpread = "equal-spread",
        // These are about the selected stretch.
        LeaveOut = "leave-out",
        TrimTo = "trim-to",
        Keep = "keep",
        Drop = "drop",
        Deselect = "deselect",
    }
}

spelled_enum! {
    StepsField { Switch(step: usize) = "switch" }
}

#[derive(Default)]
pub struct StepsState {
    selection: Option<selection::Selection>,
}

impl Explorer {
    pub(super) fn act_on_steps(&mut self, action: StepsAction) {
        match action {
            StepsAction::Remove(index) if index < self.document.steps.0.len() => {
                self.change_steps(|steps| _ = steps.0.remove(index))
            }
            StepsAction::Remove(_) => {}
            StepsAction::EqualSpread => {
                let factors = balance::equal_spread(&self.document);
                self.change_steps(|steps| {
                    factors.into_iter().for_each(|(axis, factor)| steps.set(Change::ScaleAxis(axis, factor)))
                });
            }
            StepsAction::LeaveOut => self.leave_out_selection(),
            StepsAction::TrimTo => self.trim_to_selection(),
            StepsAction::Keep => self.keep_selection(),
            StepsAction::Drop => self.drop_selection(),
            StepsAction::Deselect => self.forget_selection(),
        }
    }

    pub(super) fn enter_in_steps(
        &mut self,
        StepsField::Switch(index): StepsField,
        typed: &Typed,
    ) -> Result<(), Refusal> {
        self.change_steps(|steps| steps.0.get_mut(index).into_iter().for_each(|step| step.is_on = typed.is_on()));
        Ok(())
    }

    /// As one step to undo. If the steps cannot be applied, the scene stays and a notice says why.
    pub(super) fn change_steps(&mut self, change: impl FnOnce(&mut Steps)) {
        if let Err(problem) = self.try_steps(change) {
            self.tell(Notice::error(format!("Nothing was changed, as {problem}.")));
        }
    }

    pub(super) fn try_steps(&mut self, change: impl FnOnce(&mut Steps)) -> Result<(), StepError> {
        let mut changed = self.document.clone();
        changed.change_steps(change)?;
        self.adopt_prepared(changed);
        Ok(())
    }

    /// Takes a document that has the same sources, prepared in another way. The view follows the curves, unless the
    /// user has aimed it and they keep their scale.
    pub(super) fn adopt_prepared(&mut self, prepared: Document) {
        let scales = |document: &Document| {
            (document.kind, [0, 1].map(|track| (document.placement(track).scale, document.placement(track).axes)))
        };
        let follows = self.is_fitted() || scales(&self.document) != scales(&prepared);
        self.edit(None, |document| *document = prepared);
        self.clear_highlight();
        if follows {
            self.fit_curves();
            self.visit = Default::default();
        }
    }
}

pub fn bind(page: &mut Page, explorer: &Explorer) {
    selection::bind(page, explorer);
    // A line that came or went would move the curves from under the pointer.
    if explorer.grip().is_some() {
        return;
    }
    let document = &explorer.document;
    let entry = |(index, Step { change, is_on }): (usize, &Step)| {
        let (switch, words) = (
            Node::input("checkbox", Field::Steps(StepsField::Switch(index))).with("checked", is_on),
            document.describe(change),
        );
        let remove = Node::button(Action::Steps(StepsAction::Remove(index)), [Node::text("span", "×")]);
        let label = Node::of("label", [switch, Node::of("span", plain_prose(&words))]);
        Node::of(
            "li",
            [label, remove.with("aria-label", format!("Remove the step: {words}")).with("title", "Remove this step")],
        )
    };
    page.children("#steps", document.steps.0.iter().enumerate().map(entry));
    let warning = balance::warning(document);
    page.show("#imbalance", warning.is_some());
    page.text("#imbalance span", warning.unwrap_or_default());
}
