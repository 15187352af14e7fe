//! A file that has been unpacked and turned into text, once, and the curves of all that was in it.

use super::archive::{self, Member};
use super::collector::{CUT_OFF, Collector, Contents, check_curve_count, check_point_count};
use super::error::{Parsed, ReadError};
use super::notices::Notices;
use super::options::ReadOptions;
use super::preview::Preview;
use super::{fit, foreign, nmea, syntax, text};
use crate::limits::MAX_FILE_BYTES;
use std::borrow::Cow;

pub fn check_file_size(bytes: f64, options: &ReadOptions) -> Parsed<()> {
    if bytes <= MAX_FILE_BYTES as f64 {
        return Ok(());
    }
    let message =
        format!("the file has {} MB, and the limit is {} MB", (bytes / 1e6).ceil(), MAX_FILE_BYTES / 1_000_000);
    Err(ReadError::TooLarge(message).in_file(options.name.as_deref()))
}

enum Body<'a> {
    Text(Cow<'a, str>),
    Fit(Cow<'a, [u8]>),
}

/// The file itself, or one of those in an archive.
struct Part<'a> {
    path: Option<String>,
    sheet: Option<String>,
    body: Parsed<Body<'a>>,
    is_cut_off: bool,
    notices: Notices,
}

pub struct Decoded<'a>(Vec<Part<'a>>);

pub struct ReadOutcome {
    pub contents: Parsed<Contents>,
    /// For a table, whose columns a user can choose.
    pub preview: Option<Preview>,
}

impl<'a> Decoded<'a> {
    pub fn of(bytes: &'a [u8], options: &ReadOptions) -> Parsed<Self> {
        check_file_size(bytes.len() as f64, options)?;
        let members = archive::unpack(bytes).map_err(|error| error.in_file(options.name.as_deref()))?;
        Ok(Self(members.into_iter().map(Part::of).collect()))
    }

    /// If it is a single text.
    pub fn text(&self) -> Option<&str> {
        if let [Part { body: Ok(Body::Text(text)), .. }] = &self.0[..] { Some(text) } else { None }
    }

    pub fn read(self, options: &ReadOptions) -> ReadOutcome {
        let (mut read, mut preview, mut points, mut count) = (Vec::new(), None, 0, 0);
        for part in self.0 {
            let path = part.path.clone();
            let outcome = part.read(options);
            let curves = outcome.contents.iter().flat_map(|contents| &contents.curves);
            count += curves.clone().count();
            points += curves.map(|curve| curve.fixes.len()).sum::<usize>();
            preview = preview.or(outcome.preview);
            if let Err(error) = check_point_count(points).and(check_curve_count(count)) {
                read = vec![(None, Err(error))];
                break;
            }
            read.push((path, outcome.contents));
        }
        ReadOutcome { contents: merged(read).map_err(|error| error.in_file(options.name.as_deref())), preview }
    }
}

impl<'a> Part<'a> {
    fn of(Member { path, sheet, bytes, is_cut_off }: Member<'a>) -> Self {
        let mut notices = Notices::default();
        let body = bytes.and_then(|bytes| {
            if fit::is_fit(&bytes) {
                return Ok(Body::Fit(bytes));
            }
            let text = foreign::check_bytes(&bytes).and_then(|()| match &bytes {
                Cow::Borrowed(bytes) => text::decode(bytes, &mut notices),
                Cow::Owned(bytes) => Ok(text::decode(bytes, &mut notices)?.into_owned().into()),
            });
            let sentences = |error| {
                notices = Notices::default();
                notices.add("The NMEA sentences are read, and the binary messages between them are passed over");
                nmea::among_binary(&bytes).map(Cow::from).ok_or(error)
            };
            text.or_else(sentences).map(Body::Text)
        });
        Self { path, sheet, body, is_cut_off, notices }
    }

    fn read(self, options: &ReadOptions) -> ReadOutcome {
        let mut collector = Collector::new(options);
        collector.notices = self.notices;
        if self.is_cut_off {
            collector.notices.add(CUT_OFF);
        }
        let read = self.body.and_then(|body| match body {
            Body::Text(text) => syntax::read(&text, self.is_cut_off, &mut collector),
            Body::Fit(bytes) => fit::read(&bytes, &mut collector),
        });
        let preview = collector.preview.take();
        let name = self.path.as_deref().and_then(|path| path.rsplit('/').next()).or(options.name.as_deref());
        let name = name.map_or("curve", |name| name.trim_end_matches(".gz"));
        let stem = self.sheet.as_deref().unwrap_or(name.rsplit_once('.').map_or(name, |(stem, _)| stem));
        ReadOutcome { contents: read.and_then(|()| collector.finish(stem)), preview }
    }
}

/// The curves of all parts that can be compared, geographic ones first. Notices tell of the other parts.
fn merged(mut parts: Vec<(Option<String>, Parsed<Contents>)>) -> Parsed<Contents> {
    let kinds = parts.iter().filter_map(|(_, read)| read.as_ref().ok().map(|read| (read.geographic, read.dimension)));
    let Some((geographic, dimension)) = kinds.max().filter(|_| parts.len() > 1) else {
        // One whose columns can be chosen, or that is too large, is the likeliest to be meant.
        let likeliest =
            parts.iter().position(|(_, read)| matches!(read, Err(ReadError::Ambiguous(_) | ReadError::TooLarge(_))));
        let (path, read) = parts.swap_remove(likeliest.unwrap_or(0));
        return read.map_err(|error| error.in_file(path.as_deref()));
    };
    let (mut curves, mut notices) = (Vec::new(), Notices::default());
    for (path, read) in parts {
        let path = path.unwrap_or_default();
        match read {
            Ok(read) if (read.geographic, read.dimension) == (geographic, dimension) => {
                curves.extend(read.curves);
                for notice in read.notices {
                    notices.add(&format!("{path}: {}", notice.trim_end_matches('.')));
                }
            }
            Ok(_) => notices.add(&format!("{path} is skipped: its coordinates are of another kind than the others")),
            Err(error) => notices.add(&format!("{path} is skipped: {error}")),
        }
    }
    Ok(Contents { curves, dimension, geographic, notices: notices.sentences() })
}
