/// Text for an XML element or attribute. Characters that XML forbids become blanks.
pub fn xml_text(text: &str) -> String {
    let allowed =
        text.replace(|character: char| character.is_control() || matches!(character, '\u{fffe}' | '\u{ffff}'), " ");
    quick_xml::escape::escape(allowed).into_owned()
}
