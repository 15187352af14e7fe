//! Excel workbooks (XLSX). Each sheet is turned into tab-separated text, and then read as any table is.

use super::member::Member;
use super::unpacking::too_large;
use crate::error::spelled;
use crate::formats::error::{Parsed, ReadError};
use crate::formats::time::Time;
use crate::formats::words::shortened;
use calamine::{DataRef, ExcelDateTime, Reader, SheetType, Xlsx};
use std::io::Cursor;

/// From the start of Excel's usual calendar to that of its other one, in 1904.
const DAYS_TO_1904: f64 = 1462.0;

pub fn is_its_index(path: &str) -> bool {
    path.eq_ignore_ascii_case("xl/workbook.xml")
}

fn damaged(error: impl std::fmt::Display) -> ReadError {
    let reason = shortened(&error.to_string(), 100);
    ReadError::Invalid(format!("the Excel workbook cannot be read ({reason}): save its table as CSV"))
}

/// calamine takes as much memory for shared strings as the file says it needs.
pub fn check_part(xml: &[u8]) -> Parsed<()> {
    let text = String::from_utf8_lossy(xml);
    let claim = |after: &str| {
        after.trim_start_matches([' ', '\t', '\r', '\n', '=', '"', '\'']).split(['"', '\'']).next()?.parse().ok()
    };
    match text.split("uniqueCount").skip(1).filter_map(claim).any(|count: u64| count > xml.len() as u64) {
        true => Err(damaged("it claims more texts than it has")),
        false => Ok(()),
    }
}

fn moment(value: ExcelDateTime, is_from_1904: bool) -> String {
    let days = value.as_f64();
    match Time::from_spreadsheet_days(days + if is_from_1904 { DAYS_TO_1904 } else { 0.0 }) {
        // A duration, or a time of day without a date, still gives the order.
        _ if value.is_duration() || days < 1.0 => spelled((days * 8_640_000.0).round() / 100.0),
        Some(time) if days.fract() == 0.0 => time.to_string()[..10].into(),
        Some(time) => time.to_string(),
        None => String::new(),
    }
}

fn cell_text(value: &DataRef, is_from_1904: bool) -> String {
    let quoted = |text: &str| format!("\"{}\"", text.replace('"', "\"\"").replace(char::is_control, " "));
    match value {
        DataRef::Int(number) => number.to_string(),
        DataRef::Float(number) => spelled(*number),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => quoted(text),
        DataRef::SharedString(text) => quoted(text),
        DataRef::Bool(is_true) => is_true.to_string(),
        DataRef::DateTime(value) => moment(*value, is_from_1904),
        DataRef::Error(_) => "NaN".into(),
        DataRef::Empty => String::new(),
    }
}

/// A line for each row, so that a notice's line is the sheet's row.
fn sheet_text(workbook: &mut Xlsx<Cursor<&[u8]>>, name: &str, allowance: usize) -> Parsed<String> {
    let is_from_1904 = workbook.has_1904_epoch();
    let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    let (mut text, mut row, mut column) = (String::new(), 0, 0);
    while let Some(cell) = cells.next_cell().map_err(damaged)? {
        let (content, (own_row, own_column)) = (cell_text(cell.get_value(), is_from_1904), cell.get_position());
        if content.is_empty() {
            continue;
        }
        let rows = own_row.saturating_sub(row);
        let columns = if rows > 0 { own_column } else { own_column.saturating_sub(column) };
        if (text.len() + content.len()) as u64 + u64::from(rows) + u64::from(columns) > allowance as u64 {
            return Err(too_large());
        }
        text.extend(std::iter::repeat_n('\n', rows as usize).chain(std::iter::repeat_n('\t', columns as usize)));
        text += &content;
        (row, column) = (own_row, own_column);
    }
    Ok(text)
}

/// Those that have anything in them, as texts of `allowance` bytes in all.
pub fn sheets(packed: &[u8], path: Option<&str>, mut allowance: usize) -> Parsed<Vec<Member<'static>>> {
    let mut workbook = Xlsx::new(Cursor::new(packed)).map_err(damaged)?;
    let mut sheets = Vec::new();
    for sheet in workbook.sheets_metadata().to_vec().into_iter().filter(|sheet| sheet.typ == SheetType::WorkSheet) {
        let text = sheet_text(&mut workbook, &sheet.name, allowance)?;
        allowance -= text.len();
        sheets.extend((!text.is_empty()).then(|| (shortened(&sheet.name, 200), text + "\n")));
    }
    let are_several = sheets.len() > 1;
    let member = |(name, text): (String, String)| {
        let place = format!("{}sheet \"{name}\"", path.map_or(String::new(), |path| format!("{path}, ")));
        let path = if are_several { Some(place) } else { path.map(String::from) };
        Member { sheet: are_several.then_some(name), ..Member::at(path, Ok(text.into_bytes().into())) }
    };
    match sheets.is_empty() {
        true => Err(ReadError::Invalid("the Excel workbook is empty".into())),
        false => Ok(sheets.into_iter().map(member).collect()),
    }
}
