use crate::explorer::{Action, Field, Spelling};

/// An element to create. Text only ever becomes a text node, so nothing from a file can turn into markup.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Node {
    pub tag: &'static str,
    /// `value` and `checked` are set as properties, and a name that starts with `--` as a style.
    pub attributes: Vec<(&'static str, String)>,
    pub text: String,
    pub children: Vec<Node>,
}

impl Node {
    pub fn text(tag: &'static str, text: impl ToString) -> Self {
        Self { tag, text: text.to_string(), ..Self::default() }
    }

    pub fn of(tag: &'static str, children: impl IntoIterator<Item = Node>) -> Self {
        Self { tag, children: children.into_iter().collect(), ..Self::default() }
    }

    pub fn button(action: Action, children: impl IntoIterator<Item = Node>) -> Self {
        Self::of("button", children).with("type", "button").with("data-action", action.spelling())
    }

    pub fn input(kind: &str, field: Field) -> Self {
        Self::of("input", []).with("type", kind).with("name", field.spelling())
    }

    pub fn select(field: Field, options: impl IntoIterator<Item = Node>) -> Self {
        Self::of("select", options).with("name", field.spelling())
    }

    pub fn with(mut self, name: &'static str, value: impl ToString) -> Self {
        self.attributes.push((name, value.to_string()));
        self
    }
}
