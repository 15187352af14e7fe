/// JSON that was cut off, up to its last whole point or other item, and with its brackets closed.
pub fn mended(text: &str) -> Option<String> {
    let (mut closers, mut is_in_string, mut is_escaped) = (Vec::new(), false, false);
    // Where the last whole item ends, and what has to be closed there.
    let mut last_item = None;
    for (offset, byte) in text.bytes().enumerate() {
        match byte {
            _ if is_escaped => is_escaped = false,
            b'\\' => is_escaped = is_in_string,
            b'"' => is_in_string = !is_in_string,
            _ if is_in_string => {}
            b'[' => closers.push(']'),
            b'{' => closers.push('}'),
            b']' | b'}' => {
                closers.pop();
                if closers.last() != Some(&'}') {
                    last_item = Some((offset + 1, closers.clone()));
                }
            }
            _ => {}
        }
    }
    let (end, closers) = last_item?;
    Some(text[..end].chars().chain(closers.into_iter().rev()).collect())
}
