//! Numbers as spreadsheets and people write them.

use super::angle::marked_angle;
use std::borrow::Cow;

/// Whether `1,234` and `1.234` mean a thousand or one, which a cell alone cannot say.
#[derive(Clone, Copy, PartialEq)]
pub struct DecimalMark(char);

pub const POINT: DecimalMark = DecimalMark('.');
pub const COMMA: DecimalMark = DecimalMark(',');

pub fn is_number(cell: &str) -> bool {
    POINT.parse(cell).is_some()
}

/// The sign, and the digits without a degree sign, a compass letter, brackets or a spreadsheet's mark for text.
fn unwrapped(cell: &str) -> (f64, &str) {
    let cell =
        cell.strip_prefix("=\"").and_then(|cell| cell.strip_suffix('"')).unwrap_or(cell).trim_start_matches('\'');
    let (negative, positive) = (['-', '−', '–', 'S', 'W'], ['+', 'N', 'E']);
    let bracketed = || cell.strip_prefix('(')?.strip_suffix(')');
    let (sign, digits) = match cell.strip_prefix(negative).or_else(|| cell.strip_suffix(negative)).or_else(bracketed) {
        Some(digits) => (-1.0, digits),
        None => (1.0, cell.strip_prefix(positive).or_else(|| cell.strip_suffix(positive)).unwrap_or(cell)),
    };
    (sign, digits.trim().trim_end_matches('°').trim_end())
}

/// Whether `separator` splits the digits as it would into thousands.
fn is_grouped(digits: &str, separator: impl Fn(char) -> bool) -> bool {
    let mut groups = digits.split(separator);
    let all_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    let leads = groups
        .next()
        .is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0') && all_digits(first));
    let mut rest = groups.peekable();
    leads && rest.peek().is_some() && rest.all(|group| group.len() == 3 && all_digits(group))
}

impl DecimalMark {
    fn other(self) -> Self {
        if self == POINT { COMMA } else { POINT }
    }

    /// The value, with this mark if the cell allows it and otherwise with the other, or as an angle.
    pub fn parse(self, cell: &str) -> Option<f64> {
        // Nearly every cell is as plain as this, and a table has millions.
        let is_plain = self == POINT && cell.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b'-'));
        if is_plain && let Ok(value) = cell.parse() {
            return Some(value);
        }
        self.parse_strictly(cell).or_else(|| self.other().parse_strictly(cell)).or_else(|| marked_angle(cell))
    }

    pub fn parse_strictly(self, cell: &str) -> Option<f64> {
        let (sign, digits) = unwrapped(cell);
        if !digits.starts_with(|first: char| first.is_ascii_digit() || first == self.0) {
            return None;
        }
        let is_separator =
            |character: char| character == self.other().0 || " '’\u{a0}\u{202f}\u{2009}".contains(character);
        let (whole, fraction) = digits.split_at(digits.find(self.0).unwrap_or(digits.len()));
        let plain: Cow<str> = match whole.contains(is_separator) {
            true if is_grouped(whole, is_separator) => {
                (whole.replace(is_separator, "") + &fraction.replacen(self.0, ".", 1)).into()
            }
            true => return None,
            false if self == COMMA => digits.replacen(',', ".", 1).into(),
            false => digits.into(),
        };
        plain.parse::<f64>().ok().map(|value| sign * value)
    }
}
