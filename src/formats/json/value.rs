//! A JSON tree that borrows its strings and wastes no capacity: a fifth of the memory of `serde_json::Value`.

use crate::formats::error::ReadError;
use crate::limits::MAX_NESTING;
use serde::de::{Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};
use std::borrow::Cow;

pub enum Value<'a> {
    /// Also true and false, which mean nothing here.
    Null,
    Number(f64),
    Text(Cow<'a, str>),
    Array(Box<[Value<'a>]>),
    Object(Box<[(Value<'a>, Value<'a>)]>),
}

impl<'a> Value<'a> {
    /// A member, in any letter case.
    pub fn get(&self, key: &str) -> Option<&Self> {
        self.members().find(|(name, _)| name.eq_ignore_ascii_case(key)).map(|(_, value)| value)
    }

    /// A member, in just this letter case.
    pub fn member(&self, key: &str) -> Option<&Self> {
        self.members().find(|&(name, _)| name == key).map(|(_, value)| value)
    }

    /// A member of a member, and so on.
    pub fn at(&self, path: &[&str]) -> Option<&Self> {
        path.iter().try_fold(self, |value, key| value.get(key))
    }

    pub fn members(&self) -> impl Iterator<Item = (&str, &Self)> {
        let members: &[_] = if let Self::Object(members) = self { members } else { &[] };
        members
            .iter()
            .filter_map(|(key, value)| if let Self::Text(key) = key { Some((key.as_ref(), value)) } else { None })
    }

    pub fn items(&self) -> &[Self] {
        if let Self::Array(items) = self { items } else { &[] }
    }

    pub fn as_str(&self) -> Option<&str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }

    /// A number or a string, as text.
    pub fn text(&self) -> Option<Cow<'_, str>> {
        match self {
            Self::Text(text) => Some(text.as_ref().into()),
            Self::Number(number) => Some(crate::error::spelled(*number).into()),
            _ => None,
        }
    }

    /// A number, or a string that spells one.
    pub fn number(&self) -> Option<f64> {
        match self {
            Self::Number(number) => Some(*number),
            Self::Text(text) => text.trim().parse().ok(),
            _ => None,
        }
    }

    /// Adds all that is no array, however deep in arrays it is.
    pub fn leaves<'v>(&'v self, found: &mut Vec<&'v Self>) {
        match self {
            Self::Array(items) => items.iter().for_each(|item| item.leaves(found)),
            leaf => found.push(leaf),
        }
    }

    fn depth(&self) -> usize {
        let children = self.items().iter().chain(self.members().map(|(_, value)| value));
        usize::from(matches!(self, Self::Array(_) | Self::Object(_))) + children.map(Self::depth).max().unwrap_or(0)
    }
}

/// The text without the comment lines above it or a Markdown fence around it, and how many lines came before.
pub fn unwrapped(text: &str) -> (usize, &str) {
    let is_filler =
        |line: &&str| line.trim().is_empty() || ["//", "#", "```"].iter().any(|sign| line.starts_with(sign));
    let (lines, bytes) =
        text.split_inclusive('\n').take_while(is_filler).fold((0, 0), |sum, line| (sum.0 + 1, sum.1 + line.len()));
    (lines, text[bytes..].trim_end().trim_end_matches("```"))
}

pub struct Fault {
    pub error: ReadError,
    /// Whether the text is sound as far as it goes.
    pub is_at_end: bool,
}

/// Whether the start of a text is JSON, as far as it goes.
pub fn begins_soundly(text: &str) -> bool {
    let start = crate::formats::words::shortened(unwrapped(text).1, 1000);
    parse(&start).map_or_else(|fault| fault.is_at_end, |_| true)
}

/// Several values in a row, as in JSON Lines, become an array.
pub fn parse(text: &str) -> Result<Value<'_>, Fault> {
    let (lines_above, text) = unwrapped(text);
    let values: Result<Vec<Value>, _> = serde_json::Deserializer::from_str(text).into_iter().collect();
    let mut values = values.map_err(|error| {
        let (message, line) = (error.to_string(), lines_above + error.line());
        let is_at_end = error.is_eof();
        let error = match message.split(" at line").next().unwrap_or_default() {
            "recursion limit exceeded" => ReadError::too_deep(line),
            reason => {
                ReadError::Invalid(format!("the JSON is broken at line {line}, column {}: {reason}", error.column()))
            }
        };
        Fault { error, is_at_end }
    })?;
    if values.iter().any(|value| value.depth() > MAX_NESTING) {
        let error = ReadError::TooLarge(format!("the JSON is nested deeper than the limit of {MAX_NESTING} levels"));
        return Err(Fault { error, is_at_end: false });
    }
    Ok(if values.len() == 1 { values.remove(0) } else { Value::Array(values.into()) })
}

impl<'de> Deserialize<'de> for Value<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Builder)
    }
}

struct Builder;

impl<'de> Visitor<'de> for Builder {
    type Value = Value<'de>;

    fn expecting(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str("JSON")
    }

    fn visit_unit<E>(self) -> Result<Self::Value, E> {
        Ok(Value::Null)
    }

    fn visit_bool<E>(self, _: bool) -> Result<Self::Value, E> {
        Ok(Value::Null)
    }

    fn visit_i64<E>(self, number: i64) -> Result<Self::Value, E> {
        Ok(Value::Number(number as f64))
    }

    fn visit_u64<E>(self, number: u64) -> Result<Self::Value, E> {
        Ok(Value::Number(number as f64))
    }

    fn visit_f64<E>(self, number: f64) -> Result<Self::Value, E> {
        Ok(Value::Number(number))
    }

    fn visit_borrowed_str<E>(self, text: &'de str) -> Result<Self::Value, E> {
        Ok(Value::Text(text.into()))
    }

    fn visit_str<E>(self, text: &str) -> Result<Self::Value, E> {
        Ok(Value::Text(text.to_owned().into()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Self::Value, A::Error> {
        std::iter::from_fn(|| items.next_element().transpose()).collect::<Result<_, _>>().map(Value::Array)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<Self::Value, A::Error> {
        std::iter::from_fn(|| members.next_entry().transpose()).collect::<Result<_, _>>().map(Value::Object)
    }
}
