//! Work on text that every reader does. One compiled copy of each keeps the page small.

/// Whether two texts are the same but for the case of ASCII letters.
#[inline(never)]
pub fn same(a: &str, b: &str) -> bool {
    a.eq_ignore_ascii_case(b)
}

#[inline(never)]
pub fn lower_case(text: &str) -> String {
    text.to_ascii_lowercase()
}

#[inline(never)]
pub fn upper_case(text: &str) -> String {
    text.to_ascii_uppercase()
}

/// The first characters.
#[inline(never)]
pub fn shortened(text: &str, count: usize) -> String {
    text.chars().take(count).collect()
}

/// Those that are not blank.
#[inline(never)]
pub fn first_lines(text: &str, count: usize) -> Vec<&str> {
    text.lines().filter(|line| !line.trim().is_empty()).take(count).collect()
}
