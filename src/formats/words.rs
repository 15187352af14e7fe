//! The beginning of a text.

/// The first characters.
pub fn shortened(text: &str, count: usize) -> String {
    text.chars().take(count).collect()
}

/// Those that are not blank.
pub fn first_lines(text: &str, count: usize) -> Vec<&str> {
    text.lines().filter(|line| !line.trim().is_empty()).take(count).collect()
}
