//! What the HTML around the canvases should say, as bindings to its elements.

mod node;
mod prose;
mod thumbnail;

pub use node::Node;
pub use prose::{plain_prose, unbroken};
pub use thumbnail::{floor_thumbnail, thumbnail};

use super::model::ids::VertexId;
use super::{Action, Spelling};
use std::borrow::Cow;

/// Something about an element.
#[derive(Clone, Debug, PartialEq)]
pub enum Aspect {
    Text(String),
    Children(Vec<Node>),
    /// `None` removes it.
    Attribute(&'static str, Option<String>),
    /// What a control holds. One that is being typed in is left alone.
    Field(String),
    Checked(bool),
    Style(&'static str, String),
    /// Whether a dialog is open.
    Modal(bool),
}

/// Applies to every element of `index.html` that a CSS selector matches.
#[derive(Clone, Debug, PartialEq)]
pub struct Binding {
    pub selector: Cow<'static, str>,
    pub aspect: Aspect,
}

#[derive(Default)]
pub struct Page {
    pub bindings: Vec<Binding>,
}

pub trait Selector {
    fn css(self) -> Cow<'static, str>;
}

impl Selector for &'static str {
    fn css(self) -> Cow<'static, str> {
        self.into()
    }
}

impl Selector for String {
    fn css(self) -> Cow<'static, str> {
        self.into()
    }
}

/// An action stands for its buttons.
impl Selector for Action {
    fn css(self) -> Cow<'static, str> {
        format!("[data-action='{}']", self.spelling()).into()
    }
}

impl Page {
    pub fn set(&mut self, selector: impl Selector, aspect: Aspect) {
        self.bindings.push(Binding { selector: selector.css(), aspect });
    }

    pub fn text(&mut self, selector: impl Selector, text: impl ToString) {
        self.set(selector, Aspect::Text(text.to_string()));
    }

    pub fn children(&mut self, selector: impl Selector, children: impl IntoIterator<Item = Node>) {
        self.set(selector, Aspect::Children(children.into_iter().collect()));
    }

    /// One of our sentences, with the names of curves and vertices in their colours.
    pub fn prose(&mut self, selector: impl Selector, text: &str) {
        self.children(selector, plain_prose(text));
    }

    /// The same, where a click on a vertex's name does something. `action` gets the vertex's number in its source.
    pub fn linked_prose(&mut self, selector: impl Selector, text: &str, action: impl Fn(VertexId) -> Option<Action>) {
        self.children(selector, prose::spans(text, action));
    }

    pub fn attribute(&mut self, selector: impl Selector, name: &'static str, value: impl ToString) {
        self.set(selector, Aspect::Attribute(name, Some(value.to_string())));
    }

    pub fn flag(&mut self, selector: impl Selector, name: &'static str, on: bool) {
        self.set(selector, Aspect::Attribute(name, on.then(String::new)));
    }

    pub fn show(&mut self, selector: impl Selector, shown: bool) {
        self.flag(selector, "hidden", !shown);
    }

    pub fn field(&mut self, selector: impl Selector, value: impl ToString) {
        self.set(selector, Aspect::Field(value.to_string()));
    }

    pub fn checked(&mut self, selector: impl Selector, checked: bool) {
        self.set(selector, Aspect::Checked(checked));
    }

    pub fn style(&mut self, selector: impl Selector, name: &'static str, value: impl ToString) {
        self.set(selector, Aspect::Style(name, value.to_string()));
    }

    /// A number or word that the prose leaves a place for, with `data-live`.
    pub fn live(&mut self, name: &str, text: impl ToString) {
        self.text(format!("[data-live='{name}']"), text);
    }

    /// A button that cannot act stays focusable, so that the keyboard keeps its place.
    pub fn enable(&mut self, action: Action, enabled: bool) {
        self.attribute(action, "aria-disabled", !enabled);
    }
}
