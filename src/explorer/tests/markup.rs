//! Holds `index.html` against the code.

use super::opened;
use crate::explorer::html::{Aspect, Binding, Node};
use crate::explorer::input::Surface;
use crate::explorer::model::examples::EXAMPLES;
use crate::explorer::model::lesson::{STEPS, StepId, Topic};
use crate::explorer::model::view::Panel;
use crate::explorer::spelling::OneOf;
use crate::explorer::{Action, Dialog, Explorer, Field, Spelling};
use scraper::{Html, Selector};
use std::cell::RefCell;
use std::collections::BTreeSet;

thread_local! {
    static PAGE: Html = Html::parse_document(include_str!("../../../index.html"));
    static FOUND: RefCell<BTreeSet<String>> = const { RefCell::new(BTreeSet::new()) };
}

/// An attribute of each element that a selector matches, or nothing for one that lacks it.
pub fn attributes(selector: &str, name: &str) -> Vec<String> {
    let parsed = Selector::parse(selector).unwrap_or_else(|_| panic!("{selector} is no selector"));
    PAGE.with(|page| page.select(&parsed).map(|element| element.attr(name).unwrap_or_default().into()).collect())
}

pub fn text_of(selector: &str) -> String {
    PAGE.with(|page| page.select(&Selector::parse(selector).unwrap()).flat_map(|element| element.text()).collect())
}

pub fn assert_all_find_their_elements(bindings: &[Binding]) {
    for Binding { selector, .. } in bindings {
        if !FOUND.with_borrow(|found| found.contains(selector.as_ref())) {
            assert!(!attributes(selector, "id").is_empty(), "index.html has no {selector}");
            FOUND.with_borrow_mut(|found| found.insert(selector.to_string()));
        }
    }
}

/// Between them they show every part of the page.
fn scenes() -> Vec<Explorer> {
    let panels = Panel::ALL.iter().map(|panel| format!("panel={}", panel.spelling()));
    let steps = STEPS.iter().map(|step| format!("lesson={}", step.id));
    let examples = EXAMPLES.iter().map(|example| format!("example={}", example.id));
    let mut scenes: Vec<_> =
        panels.chain(steps).chain(examples).chain(["embed=1".into()]).map(|link| opened(&link)).collect();
    scenes.push(opened("steps=reverse:y&panel=adjust"));
    scenes.push(super::recordings::opened_as_files(&super::causes::second_device(), 0));
    scenes.push(super::trips::depot());
    scenes.extend([super::own_lessons::drafted(), super::own_lessons::playing("")]);
    scenes.push(opened(""));
    scenes.last_mut().unwrap().upload(&[("a.csv", "1 2 3\n4 5 6\n")]).set("opening:read-as:0", "rows");
    for &dialog in Dialog::ALL {
        let mut explorer = opened("");
        explorer.upload(&[("a.csv", "1 2 3\n4 5 6\n"), ("b.csv", "1 2 3\n4 5 6\n")]).open_dialog(dialog);
        scenes.push(explorer);
    }
    scenes
}

/// The values of some attributes, by selector and name, in the HTML and in the elements that the code makes.
fn spellings(wanted: &[(String, &str)]) -> BTreeSet<String> {
    fn collect(nodes: &[Node], name: &str, into: &mut BTreeSet<String>) {
        for node in nodes {
            into.extend(node.attributes.iter().filter(|pair| pair.0 == name).map(|pair| pair.1.clone()));
            collect(&node.children, name, into);
        }
    }
    let mut all = BTreeSet::from_iter(wanted.iter().flat_map(|(selector, name)| attributes(selector, name)));
    for binding in scenes().iter().flat_map(|explorer| explorer.bindings(None)) {
        if let Aspect::Children(nodes) = binding.aspect {
            wanted.iter().for_each(|(_, name)| collect(&nodes, name, &mut all));
        }
    }
    all
}

fn assert_correspond<T: Spelling>(spellings: &BTreeSet<String>) {
    for spelling in spellings {
        assert_eq!(T::parse(spelling).map(|parsed| parsed.spelling()).as_ref(), Some(spelling));
    }
    // Numbers are those of files, tracks and vertices, of which a scene shows only some.
    let pattern = |spelling: &String| spelling.replace(|character: char| character.is_ascii_digit(), "");
    for sample in T::samples().iter().map(T::spelling) {
        assert!(spellings.iter().any(|spelling| pattern(spelling) == pattern(&sample)), "no control has {sample}");
    }
}

#[test]
fn every_button_has_an_action_and_every_action_a_button() {
    let others = ["data-enter", "data-leave", "data-up", "data-down"].map(|name| (format!("[{name}]"), name));
    assert_correspond::<Action>(&spellings(
        &[&[("button, [data-action]".into(), "data-action")], &others[..]].concat(),
    ));
}

#[test]
fn every_input_has_a_field_and_every_field_an_input() {
    assert_correspond::<Field>(&spellings(&[("input:not([readonly], [type=file]), select, textarea".into(), "name")]));
}

#[test]
fn every_option_is_accepted() {
    for name in attributes("select", "name") {
        for value in attributes(&format!("select[name='{name}'] option"), "value") {
            assert_eq!(opened("").set(&name, &value).notice(), None, "{name}");
        }
    }
}

#[test]
fn every_binding_finds_its_element_and_every_gap_in_the_prose_is_filled() {
    for explorer in scenes() {
        let bindings = explorer.bindings(None);
        assert_all_find_their_elements(&bindings);
        let step = if let Some(StepId::BuiltIn(step)) = explorer.view.lesson { STEPS[step].id } else { "none" };
        for name in attributes(&format!("#question [data-live], [data-step='{step}'] [data-live]"), "data-live") {
            assert!(bindings.iter().any(|binding| binding.selector == format!("[data-live='{name}']")), "{name}");
        }
    }
}

#[test]
fn the_html_has_the_canvases_dialogs_panels_and_steps_of_the_code() {
    let sorted = |ids: Vec<String>| BTreeSet::from_iter(ids);
    let canvases = Surface::all().map(|(_, picture)| picture.id().into());
    assert_eq!(sorted(attributes("canvas:not([aria-hidden])", "id")), canvases.collect());
    assert_eq!(sorted(attributes("dialog", "id")), Dialog::ALL.iter().map(Dialog::spelling).collect());
    let panels = Panel::ALL.iter().map(|panel| format!("panel-{}", panel.spelling()));
    assert_eq!(sorted(attributes(".panel", "id")), panels.collect());
    assert_eq!(sorted(attributes("[data-topic]", "data-topic")), Topic::ALL.iter().map(Topic::spelling).collect());
    let steps = STEPS.map(|step| step.id);
    assert_eq!(attributes("[data-step]", "data-step"), steps);
    assert_eq!(attributes("#lesson-step option", "value"), steps);
}
