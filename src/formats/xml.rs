//! Streams XML for the readers of tracks and drawings. Entities that a file defines are never expanded.

use super::collector::{CUT_OFF, Collector};
use super::error::{Parsed, ReadError};
use super::text::Lines;
use super::words::shortened;
use crate::limits::MAX_NESTING;
use quick_xml::Reader;
use quick_xml::errors::{Error, IllFormedError};
use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesStart, Event};

pub struct Element<'a> {
    /// In lower case, without a prefix.
    pub name: String,
    pub text: String,
    pub line: usize,
    /// How many elements it is in.
    pub depth: usize,
    tag: BytesStart<'a>,
}

impl Element<'_> {
    pub fn attribute(&self, name: &str) -> Option<String> {
        let mut attributes = self.tag.attributes();
        let found = attributes
            .with_checks(false)
            .map_while(Result::ok)
            .find(|attribute| attribute.key.local_name().as_ref().eq_ignore_ascii_case(name));
        found.map(|attribute| attribute.value.into_owned())
    }
}

fn broken(line: usize, reason: impl std::fmt::Display) -> ReadError {
    ReadError::Invalid(format!("the XML is broken at line {line}: {reason}"))
}

/// Whether no element ends after an offset, so that a fault there is the file's end and not damage in its middle.
fn is_last_markup(text: &str, offset: usize) -> bool {
    text.get(offset + 1..).is_none_or(|rest| !rest.contains("</"))
}

/// The name of the outermost element.
pub fn root(text: &str) -> Parsed<String> {
    let mut reader = Reader::from_str(text);
    loop {
        match reader.read_event() {
            Ok(Event::Start(tag) | Event::Empty(tag)) => {
                return Ok(shortened(tag.local_name().as_ref(), 40).to_ascii_lowercase());
            }
            Ok(Event::Eof) => return Err(broken(1, "it has no element")),
            Ok(_) => {}
            Err(error) => return Err(broken(Lines::new(text).at(reader.error_position() as usize), error)),
        }
    }
}

/// Shows `visit` each element as it ends, with its parent's name. If the text is cut off, all that are open end there.
pub fn each_element(
    text: &str,
    collector: &mut Collector,
    visit: &mut dyn FnMut(&str, &Element, &mut Collector) -> Parsed<()>,
) -> Parsed<()> {
    let mut reader = Reader::from_str(text);
    let config = reader.config_mut();
    (config.expand_empty_elements, config.allow_dangling_amp) = (true, true);
    let (mut lines, mut open) = (Lines::new(text), Vec::<Element>::new());
    loop {
        let line = lines.at(reader.buffer_position() as usize);
        let event = match reader.read_event() {
            Ok(event) => event,
            Err(Error::Syntax(_) | Error::IllFormed(IllFormedError::UnclosedReference))
                if !open.is_empty() && is_last_markup(text, reader.error_position() as usize) =>
            {
                Event::Eof
            }
            Err(error) => return Err(broken(lines.at(reader.error_position() as usize), error)),
        };
        match (event, open.last_mut()) {
            (Event::Start(tag), _) => {
                if open.len() == MAX_NESTING {
                    return Err(ReadError::too_deep(line));
                }
                open.push(Element {
                    name: tag.local_name().as_ref().to_ascii_lowercase(),
                    text: String::new(),
                    line,
                    depth: open.len(),
                    tag,
                });
            }
            (Event::End(_), _) => {
                let Some(element) = open.pop() else { continue };
                visit(open.last().map_or("", |parent| &parent.name), &element, collector)?;
            }
            (Event::Text(part), Some(element)) => element.text.push_str(&part.into_inner()),
            (Event::CData(part), Some(element)) => element.text.push_str(&part.into_inner()),
            (Event::GeneralRef(reference), Some(element)) => match reference.resolve_char_ref() {
                Ok(Some(character)) => element.text.push(character),
                _ => {
                    let name = reference.into_inner();
                    element
                        .text
                        .push_str(&resolve_predefined_entity(&name).map_or_else(|| format!("&{name};"), String::from));
                }
            },
            (Event::Eof, Some(element)) => {
                let problem = format!("the file ends inside the <{}> of line {}", element.name, element.line);
                // Half a number or half a time would pass for another. Only a list has parts that are whole.
                let whole = element.text.rfind(char::is_whitespace).filter(|_| element.name == "coordinates");
                element.text.truncate(whole.unwrap_or(0));
                while let Some(element) = open.pop() {
                    visit(open.last().map_or("", |parent| &parent.name), &element, collector)?;
                }
                collector.notices.at_line(CUT_OFF, line);
                return if collector.has_points() { Ok(()) } else { Err(broken(line, problem)) };
            }
            (Event::Eof, None) => return Ok(()),
            _ => {}
        }
    }
}
