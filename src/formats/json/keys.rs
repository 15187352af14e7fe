use super::value::Value;
use crate::formats::error::{Parsed, ReadError};
use crate::limits::MAX_FILE_BYTES;
use std::borrow::Cow;

/// An object's members past this many are no columns. Every row gets a cell for each column.
const MOST_COLUMNS: usize = 64;

/// The columns of a list of objects: each member, and after those each member of a member.
pub struct Keys<'v>(Vec<(&'v str, Option<&'v str>)>);

impl<'v> Keys<'v> {
    pub fn of<'a: 'v>(objects: impl ExactSizeIterator<Item = &'v Value<'a>>) -> Parsed<Self> {
        let rows = objects.len();
        let (mut outer, mut inner) = (Vec::new(), Vec::new());
        let add = |keys: &mut Vec<_>, key| {
            if keys.len() < MOST_COLUMNS && !keys.contains(&key) {
                keys.push(key);
            }
        };
        for (key, member) in objects.flat_map(Value::members) {
            add(&mut outer, (key, None));
            for (inner_key, _) in member.members() {
                add(&mut inner, (key, Some(inner_key)));
            }
        }
        let keys: Vec<_> = outer.into_iter().chain(inner).take(MOST_COLUMNS).collect();
        // No more than a file of text could have.
        if rows * keys.len() > MAX_FILE_BYTES {
            return Err(ReadError::TooLarge(format!(
                "as a table, it has more cells than the limit of {MAX_FILE_BYTES}"
            )));
        }
        Ok(Self(keys))
    }

    pub fn names(&self) -> Vec<String> {
        self.0.iter().map(|&(key, inner)| inner.map_or(key.into(), |inner| format!("{key}.{inner}"))).collect()
    }

    pub fn cells<'o>(&self, object: &'o Value) -> Vec<Cow<'o, str>> {
        let find = |&(key, inner): &(&str, Option<&str>)| {
            let member = object.member(key)?;
            cell(inner.map_or(Some(member), |inner| member.member(inner))?)
        };
        self.0.iter().map(|key| find(key).unwrap_or_default()).collect()
    }
}

/// A number, a text, or a pair of numbers.
pub fn cell<'v>(value: &'v Value) -> Option<Cow<'v, str>> {
    match value.items() {
        [x, y] | [x, y, _] => Some(format!("[{:?}, {:?}]", x.number()?, y.number()?).into()),
        _ => value.text(),
    }
}
