use crate::formats::error::Parsed;
use std::borrow::Cow;

pub struct Member<'a> {
    /// In a zip archive.
    pub path: Option<String>,
    /// What its curves are called, if it is one of several sheets of a workbook.
    pub sheet: Option<String>,
    pub bytes: Parsed<Cow<'a, [u8]>>,
    pub is_cut_off: bool,
}

impl<'a> Member<'a> {
    pub fn whole(bytes: &'a [u8]) -> Self {
        Self::at(None, Ok(bytes.into()))
    }

    pub fn at(path: Option<String>, bytes: Parsed<Cow<'a, [u8]>>) -> Self {
        Self { path, sheet: None, bytes, is_cut_off: false }
    }
}

#[derive(PartialEq)]
pub enum Packing {
    Gzip,
    Zip,
}

impl Packing {
    pub fn of(bytes: &[u8]) -> Option<Self> {
        match bytes {
            [0x1f, 0x8b, ..] => Some(Self::Gzip),
            [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => Some(Self::Zip),
            _ => None,
        }
    }
}
