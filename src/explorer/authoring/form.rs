//! The dialog in which a lesson is made.

use super::check::Checked;
use super::{AuthoringAction, AuthoringField, Replaced};
use crate::explorer::html::{Node, Page, thumbnail};
use crate::explorer::jobs::Failure;
use crate::explorer::model::lesson::own::{LONGEST_TEXT, LONGEST_TITLE, OwnGoal, OwnStep};
use crate::explorer::spelling::OneOf;
use crate::explorer::words::lengths::Lengths;
use crate::explorer::{Action, Dialog, Explorer, Field, Spelling};
use std::rc::Rc;

fn goal_in_words(goal: OwnGoal) -> &'static str {
    match goal {
        OwnGoal::Yes => "Move vertices until the answer is yes",
        OwnGoal::No => "Move vertices until the answer is no",
        OwnGoal::LeastK => "Find the least k",
        OwnGoal::LeastEpsilon => "Find the least ε",
        OwnGoal::Choose => "Choose the drops by hand",
    }
}

fn button(action: AuthoringAction, words: &str) -> Node {
    Node::button(Action::Authoring(action), [Node::text("span", words)])
}

fn scene(index: usize, checked: Option<&Checked>) -> Node {
    let picture = checked.into_iter().flat_map(|Checked { document, .. }| {
        let curves = Vec::from_iter(document.visible().iter().map(|track| track.points()));
        let question = format!("k = {}, ε = {}", document.k, Lengths::new(document, None).leash());
        [thumbnail(&curves, document.kind, false), Node::text("small", question)]
    });
    let show = button(AuthoringAction::ShowScene(index), "Show this scene");
    let replace = button(AuthoringAction::UseScene(index), "Use the present scene")
        .with("title", "Gives this step the curves, k, ε and view that are on the page now");
    Node::of("div", [Node::of("div", picture), show, replace]).with("class", "scene")
}

fn entry(index: usize, count: usize, step: &OwnStep, checked: Option<&Result<Checked, Failure>>) -> Node {
    let (field, number) = (Field::Authoring, index + 1);
    let title = Node::input("text", field(AuthoringField::StepTitle(index)))
        .with("aria-label", format!("Title of step {number}"))
        .with("placeholder", "Title")
        .with("maxlength", LONGEST_TITLE)
        .with("value", &step.title);
    let arrow = |action, sign, way: &str, is_possible: bool| {
        button(action, sign).with("aria-label", format!("Move step {number} {way}")).with("aria-disabled", !is_possible)
    };
    let arrows = [
        arrow(AuthoringAction::MoveUp(index), "↑", "up", index > 0),
        arrow(AuthoringAction::MoveDown(index), "↓", "down", number < count),
    ];
    let top = [
        Node::text("b", format!("{number}.")),
        title,
        Node::of("div", arrows).with("class", "joined"),
        button(AuthoringAction::Remove(index), "Remove"),
    ];
    let text = Node::of("textarea", [])
        .with("name", field(AuthoringField::Text(index)).spelling())
        .with("aria-label", format!("Text of step {number}"))
        .with("placeholder", "What the student reads. A blank line starts a paragraph.")
        .with("maxlength", LONGEST_TEXT)
        .with("value", &step.text);
    let option = |value: String, words| Node::text("option", words).with("value", value);
    let goals = OwnGoal::ALL.iter().map(|&goal| option(goal.spelling(), goal_in_words(goal)));
    let goal =
        Node::select(field(AuthoringField::Goal(index)), [option(String::new(), "None")].into_iter().chain(goals))
            .with("value", step.goal.map(|goal| goal.spelling()).unwrap_or_default());
    let verdict = match checked {
        None => Ok("Checking…".into()),
        Some(Ok(checked)) => checked.verdict.clone(),
        Some(Err(failure)) => Err(format!("This step could not be checked: {failure}.")),
    };
    let class = if verdict.is_ok() { "solution" } else { "problem" };
    let bottom = [
        Node::of("label", [Node::text("span", "Exercise "), goal]),
        button(AuthoringAction::Try(index), "Try this step"),
    ];
    let words = [
        Node::of("div", top).with("class", "row"),
        text,
        Node::of("div", bottom).with("class", "row"),
        Node::text("p", verdict.unwrap_or_else(|problem| problem)).with("class", class).with("role", "status"),
    ];
    Node::of("li", [Node::of("div", words), scene(index, checked.and_then(|checked| checked.as_ref().ok()))])
}

pub fn bind(page: &mut Page, explorer: &Explorer) {
    let (state, count) = (&explorer.authoring, explorer.authoring.draft.steps.len());
    page.show("#my-lesson", count > 0 && explorer.own_step().is_none());
    if !explorer.is_open(Dialog::Draft) {
        return;
    }
    page.field("#draft-title", &state.draft.title);
    let steps = state.draft.steps.iter().enumerate();
    page.children("#draft-steps", steps.map(|(index, step)| entry(index, count, step, state.checks.of(step))));
    page.show("#draft-finish", count > 0);
    let (undo, adopt) = (Action::Authoring(AuthoringAction::Undo), Action::Authoring(AuthoringAction::Adopt));
    let words = state.replaced.last().and_then(|last| match last {
        Replaced::Step { place, .. } => Some(format!("Undo removing step {}", place + 1)),
        Replaced::Scene { new, .. } => {
            let place = state.draft.steps.iter().position(|step| Rc::ptr_eq(&step.link, new))?;
            Some(format!("Give step {} its earlier scene back", place + 1))
        }
    });
    page.show(undo, words.is_some());
    page.text(undo, words.unwrap_or_default());
    page.show(adopt, explorer.lesson_to_adopt().is_some());
}
