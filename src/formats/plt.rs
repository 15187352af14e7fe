//! OziExplorer's track file, which GeoLife uses too: six lines of header, and then latitude, longitude, a flag, the
//! height in feet, the days since 1899, the date and the time.

use super::collector::{CUT_OFF, Collector, Record};
use super::curve::Curve;
use super::error::Parsed;
use super::table::METRES_PER_FOOT;
use super::text::decimal;
use super::time::{Time, parse_time};
use super::words::{first_lines, shortened};

const NO_HEIGHT: f64 = -777.0;

/// Whether it is the header's third line.
fn names_unit(line: &str) -> bool {
    line.len() < 60 && ["altitude", "feet"].iter().all(|word| line.to_ascii_lowercase().contains(word))
}

pub fn is_plt(text: &str) -> bool {
    let is_unit_line = |pair: &[&str]| names_unit(pair[0]) && pair[1].to_ascii_lowercase().contains("reserved");
    first_lines(text, 9).windows(2).any(is_unit_line)
}

pub fn read(text: &str, collector: &mut Collector) -> Parsed<()> {
    collector.declared_geographic = Some(true);
    let unit_line = text.lines().position(names_unit).unwrap_or(0);
    let datum = text.lines().take(unit_line).filter(|line| !line.trim().is_empty()).last().unwrap_or("WGS 84");
    if !datum.replace(char::is_whitespace, "").to_ascii_uppercase().contains("WGS84") {
        let datum = shortened(datum, 40);
        collector.notices.add(&format!("Its datum, {datum}, is read as WGS 84, with no shift"));
    }
    let mut curve = Curve::default();
    let lines = (1..).zip(text.split_inclusive('\n')).skip(unit_line).filter(|(_, line)| !line.trim().is_empty());
    for (line, text) in lines.skip(4) {
        let delimiter = ['\t', ';', '|', ','].into_iter().find(|&mark| text.contains(mark)).unwrap_or(' ');
        let cells: Vec<&str> = text.split(delimiter).take(7).map(|cell| cell.trim().trim_matches('"')).collect();
        if cells.len() < 7 && !text.ends_with('\n') && (cells.len() < 5 || !curve.is_empty()) {
            collector.notices.add(CUT_OFF);
            break;
        }
        let cell = |index: usize| cells.get(index).copied().unwrap_or_default();
        // The count of days is rounded, but the date beside it may be in any language.
        let spelled = parse_time(&format!("{} {}", cell(5), cell(6))).filter(|_| cell(6).len() >= 7);
        let counted = decimal(cell(4)).filter(|&days| days > 0.0).and_then(Time::from_spreadsheet_days);
        let is_plausible = |time: &Time| counted.is_none_or(|counted| time.days_from(counted) < 1.0);
        let record = Record {
            position: [decimal(cell(1)), decimal(cell(0))],
            time: spelled.filter(is_plausible).or(counted),
            height: decimal(cell(3)).filter(|&feet| feet != NO_HEIGHT).map(|feet| feet * METRES_PER_FOOT),
        };
        collector.add_record(&mut curve, record, "line", line)?;
    }
    collector.add_curve("", curve, "line", 1);
    Ok(())
}
