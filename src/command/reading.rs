//! Reading a file as the options say.

use super::Options;
use crate::formats::Preview;
use crate::prepare::{ReadAs, Reading, Upload};

fn column_named(name: &str, preview: &Preview) -> Option<usize> {
    let name = Preview::shortened_name(name);
    let bare = |own: &String| own.trim_start_matches(['#', '%', ' ']).to_lowercase();
    let exact = preview.names.iter().position(|own| *own == name);
    exact.or_else(|| preview.names.iter().position(|own| bare(own) == name.to_lowercase()))
}

/// A name comes before a number, and `1-` is that column and all after it.
fn columns_named(wanted: &[String], preview: &Preview) -> Result<Vec<usize>, String> {
    let mut columns = Vec::new();
    for text in wanted {
        if let Some(column) = column_named(text, preview).or_else(|| text.parse().ok()) {
            columns.push(column);
        } else if let Some(first) = text.strip_suffix('-').and_then(|first| first.parse::<usize>().ok()) {
            columns.extend(first..preview.width);
        } else if preview.names.iter().all(String::is_empty) {
            return Err(format!("it has no column \"{text}\": its columns have no names, so give numbers, from 0"));
        } else {
            return Err(format!("it has no column \"{text}\", only {}", preview.names.join(", ")));
        }
    }
    Ok(columns)
}

fn read(upload: &Upload) -> Reading {
    upload.decode().map_or_else(Reading::refused, |decoded| upload.read(decoded))
}

impl Options {
    pub fn read(&self, name: &str, bytes: Vec<u8>) -> Reading {
        let mut upload = Upload::new(name, bytes);
        (upload.options.geographic, upload.options.rows_are_series) = (self.geographic, self.rows_are_series);
        let mut reading = read(&upload);
        if let Some(preview) = reading.preview.as_ref().filter(|_| self.columns.is_some() || self.group_by.is_some()) {
            let numbers =
                |wanted: &Option<Vec<String>>| wanted.as_ref().map(|all| columns_named(all, preview)).transpose();
            (upload.options.columns, upload.options.group_by) = match (numbers(&self.columns), numbers(&self.group_by))
            {
                (Ok(columns), Ok(keys)) => (columns, keys),
                (Err(problem), _) | (_, Err(problem)) => return Reading::refused(format!("{name}: {problem}")),
            };
            // Each chosen column is a coordinate, even if it is called a time.
            upload.read_as = match upload.options.columns.as_ref().map(Vec::len).filter(|_| !self.rows_are_series) {
                Some(2) => Some(ReadAs::Plane),
                Some(4..) => return Reading::refused(format!("{name}: at most three columns can be measured")),
                _ => None,
            };
            reading = read(&upload);
        }
        if let (Err(problem), true) = (&mut reading.curves, reading.ambiguous) {
            *problem += ". See --columns, --group-by and --rows-are-series";
        }
        reading
    }
}
