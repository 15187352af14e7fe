//! Telling a link from the content of a file.

/// The fragment of a link that a text is: a whole address, its `#…` alone, the keys without a `#`, or the iframe that
/// Share writes. The error is for an address that holds no scene, and `None` for any other text.
pub fn find(text: &str) -> Option<Result<String, &'static str>> {
    let text = text.trim();
    let source = text.strip_prefix("<iframe").and_then(|tag| tag.split("src=\"").nth(1)?.split('"').next());
    let link = source.unwrap_or_else(|| text.trim_matches(['<', '>', '"', '\'']));
    if link.contains(['\n', '\r']) {
        return None;
    }
    let (address, fragment) = link.split_once('#').unwrap_or(("", link));
    let is_address =
        |text: &str| text.starts_with("www.") || text.split_once("://").is_some_and(|(scheme, _)| is_word(scheme));
    // Every key is a plain word, and no row of numbers starts with one and an equals sign.
    let starts_with_key = fragment == "lesson" || fragment.split_once('=').is_some_and(|(key, _)| is_word(key));
    if starts_with_key && (is_address(address) || !address.contains(char::is_whitespace)) {
        Some(Ok(fragment.replace("&amp;", "&")))
    } else {
        is_address(link).then_some(Err("it is an address with no scene after a #, and the page fetches nothing"))
    }
}

fn is_word(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_lowercase())
}
