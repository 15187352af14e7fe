//! Bytes to text with `\n` line ends. Only UTF-8, UTF-16 and Windows-1252 are needed, and a general library would
//! add some 200 kB to the page.

use super::error::{Parsed, ReadError};
use super::notices::Notices;
use std::borrow::Cow;

/// Windows-1252 from 0x80 to 0x9F. The rest of it is Unicode's first 256 characters.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}', '\u{90}', '‘', '’',
    '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

pub fn decode<'a>(bytes: &'a [u8], notices: &mut Notices) -> Parsed<Cow<'a, str>> {
    let refuse = |reason: &str| Err(ReadError::Invalid(reason.into()));
    let text: Cow<str> = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => return refuse("it is UTF-32: save it as UTF-8"),
        [0xff, 0xfe, ..] | [1..=0x7f, 0, 1..=0xff, 0, ..] => utf_16(bytes, u16::from_le_bytes).into(),
        [0xfe, 0xff, ..] | [0, 1..=0x7f, 0, 1..=0xff, ..] => utf_16(bytes, u16::from_be_bytes).into(),
        [0xef, 0xbb, 0xbf, rest @ ..] => String::from_utf8_lossy(rest),
        _ => utf_8(bytes).map(Cow::from).unwrap_or_else(|| {
            notices.add("The file is not UTF-8, so its names are read as Windows-1252");
            bytes
                .iter()
                .map(|&byte| *WINDOWS_1252.get(usize::from(byte).wrapping_sub(0x80)).unwrap_or(&byte.into()))
                .collect()
        }),
    };
    // Old programs end a file with Ctrl-Z, and loggers pad it, or each of its cells, with zeros.
    let body = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    let is_padded = body.contains('\0');
    if is_padded && is_binary(body) {
        return refuse("it is not text, FIT, gzip or zip: convert it to CSV, GPX or GeoJSON");
    }
    if body.trim().is_empty() {
        return refuse("the file is empty");
    }
    Ok(if body.len() == text.len() && !body.contains('\r') && !is_padded {
        text
    } else {
        body.replace("\r\n", "\n").replace('\r', "\n").replace('\0', "").into()
    })
}

/// A file that was cut off may end in half a character.
fn utf_8(bytes: &[u8]) -> Option<&str> {
    match std::str::from_utf8(bytes) {
        Ok(text) => Some(text),
        Err(error) if error.error_len().is_none() => {
            std::str::from_utf8(&bytes[..error.valid_up_to()]).ok().filter(|text| !text.is_ascii())
        }
        Err(_) => None,
    }
}

/// Whether more than a stray byte is a control character that no text has.
fn is_binary(text: &str) -> bool {
    100 * text.bytes().filter(|byte| matches!(byte, 1..=8 | 14..=31)).count() > text.len()
        || !text.contains(['\n', '\r'])
}

fn utf_16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.as_chunks().0.iter().map(|&pair| unit(pair));
    char::decode_utf16(units).map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

/// Line numbers for offsets that never go back, in linear time altogether.
pub struct Lines<'a> {
    text: &'a [u8],
    offset: usize,
    line: usize,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text: text.as_bytes(), offset: 0, line: 1 }
    }

    pub fn at(&mut self, offset: usize) -> usize {
        let offset = offset.clamp(self.offset, self.text.len());
        self.line += self.text[self.offset..offset].iter().filter(|&&byte| byte == b'\n').count();
        self.offset = offset;
        self.line
    }
}

/// A finite number. Programs that write in the user's locale put decimal commas where their format allows none.
pub fn decimal(text: &str) -> Option<f64> {
    let text = text.trim();
    text.parse().or_else(|_| text.replace(',', ".").parse()).ok().filter(|value: &f64| value.is_finite())
}
