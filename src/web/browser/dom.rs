//! Applies bindings, touching only what has changed.

use super::globals::{document, select_all};
use crate::explorer::html::{Aspect, Binding, Node};
use std::borrow::Cow;
use std::collections::BTreeMap;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlDialogElement, HtmlElement, HtmlInputElement};

struct Bound {
    elements: Vec<Element>,
    value: Option<Aspect>,
}

#[derive(Default)]
pub struct Dom {
    /// By selector, and by which aspect of the elements is bound.
    bound: BTreeMap<(Cow<'static, str>, &'static str), Bound>,
}

impl Dom {
    pub fn apply(&mut self, bindings: Vec<Binding>) {
        for Binding { selector, aspect: value } in bindings {
            let slot = match value {
                Aspect::Attribute(name, _) | Aspect::Style(name, _) => name,
                Aspect::Text(_) | Aspect::Children(_) => "content",
                Aspect::Field(_) | Aspect::Checked(_) | Aspect::Modal(_) => "state",
            };
            let bound = self
                .bound
                .entry((selector, slot))
                .or_insert_with_key(|(selector, _)| Bound { elements: select_all(selector), value: None });
            // The user changes a control's state too, so that is compared with the element itself.
            if slot == "state" || bound.value.as_ref() != Some(&value) {
                bound.elements.iter().for_each(|element| set(element, &value, bound.value.as_ref()));
                bound.value = Some(value);
            }
        }
    }
}

fn set(element: &Element, value: &Aspect, before: Option<&Aspect>) {
    match value {
        Aspect::Text(text) => element.set_text_content(Some(text)),
        Aspect::Children(nodes) => match before {
            Some(Aspect::Children(old)) => patch_children(element, old, nodes),
            _ => {
                element.set_text_content(None);
                patch_children(element, &[], nodes);
            }
        },
        Aspect::Attribute(name, Some(text)) => _ = element.set_attribute(name, text),
        Aspect::Attribute(name, None) => _ = element.remove_attribute(name),
        Aspect::Field(text) => set_field(element, text, before != Some(value)),
        Aspect::Checked(checked) => element.unchecked_ref::<HtmlInputElement>().set_checked(*checked),
        Aspect::Style(name, text) => _ = element.unchecked_ref::<HtmlElement>().style().set_property(name, text),
        Aspect::Modal(open) => match (element.unchecked_ref::<HtmlDialogElement>(), open) {
            (dialog, true) if !dialog.open() => _ = dialog.show_modal(),
            (dialog, false) if dialog.open() => dialog.close(),
            _ => {}
        },
    }
}

/// For inputs, selects and text areas, which all have a `value`.
fn set_field(element: &Element, text: &str, has_changed: bool) {
    let control: &HtmlInputElement = element.unchecked_ref();
    let present = control.value();
    let is_being_typed = || element.matches("input:focus:not([type=range])").unwrap_or(false);
    let says_the_same = || present.parse::<f64>().is_ok_and(|number| text.parse() == Ok(number));
    if present != text && !(is_being_typed() && (!has_changed || says_the_same())) {
        control.set_value(text);
    }
}

/// Elements are reused where they can be, so that the focus and the scroll position stay.
fn patch_children(parent: &Element, old: &[Node], new: &[Node]) {
    let mut next = parent.first_element_child();
    for (index, node) in new.iter().enumerate() {
        let present = next.take().inspect(|element| next = element.next_element_sibling());
        let same_attributes = |old: &&Node| {
            old.tag == node.tag
                && old.attributes.iter().map(|pair| pair.0).eq(node.attributes.iter().map(|pair| pair.0))
        };
        match (present, old.get(index).filter(same_attributes)) {
            (Some(element), Some(old)) => patch(&element, old, node),
            (Some(element), None) => _ = create(node).map(|created| element.replace_with_with_node_1(&created)),
            (None, _) => _ = create(node).map(|created| parent.append_child(&created)),
        }
    }
    while let Some(surplus) = next {
        next = surplus.next_element_sibling();
        surplus.remove();
    }
}

fn create(node: &Node) -> Option<Element> {
    let element = match node.tag {
        "svg" | "path" => document().create_element_ns(Some("http://www.w3.org/2000/svg"), node.tag),
        _ => document().create_element(node.tag),
    };
    element.ok().inspect(|element| patch(element, &Node::default(), node))
}

fn patch(element: &Element, old: &Node, new: &Node) {
    if old == new {
        return;
    }
    let replaces_content = old.text != new.text;
    if replaces_content {
        element.set_text_content(Some(&new.text));
    }
    patch_children(element, if replaces_content { &[] } else { &old.children }, &new.children);
    for (index, (name, text)) in new.attributes.iter().enumerate() {
        let has_changed = old.attributes.get(index) != Some(&new.attributes[index]);
        match *name {
            "value" if matches!(new.tag, "input" | "select" | "textarea") => set_field(element, text, has_changed),
            "checked" => set(element, &Aspect::Checked(text == "true"), None),
            _ if !has_changed => {}
            _ if name.starts_with("--") => set(element, &Aspect::Style(name, text.clone()), None),
            _ => _ = element.set_attribute(name, text),
        }
    }
}
