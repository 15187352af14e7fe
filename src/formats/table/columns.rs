//! Which columns hold the coordinates. The first of these rules that applies decides, and a tie is refused:
//!
//! 1. Those whose names are most like longitude and latitude, or else like x and y. See [`Likeness`].
//! 2. Those with compass letters in them or beside them.
//! 3. The only two columns of numbers, or the only one.

use super::angle::Bearing;
use super::axis::{Axis, minutes_column};
use super::hemispheres::{has_letters, holds_hemispheres};
use super::layout::Layout;
use super::names::{ALSO_SIZES, LATITUDE, LONGITUDE, Likeness, Names, X, Y, likeness};
use super::number::{COMMA, POINT, is_number};
use super::roles::{Role, is_numbering, role};
use crate::formats::collector::Collector;
use crate::formats::error::{Parsed, ReadError};
use crate::formats::foreign;
use crate::formats::time::Stamp;
use crate::formats::words::shortened;
use crate::limits::MAX_DIMENSION;

/// How the notice begins that says which columns are taken for x and y.
pub const UNNAMED_COORDINATES: &str = "No header names the coordinates";

pub struct Columns {
    /// The main column of each axis.
    pub coordinates: Vec<usize>,
    pub axes: Vec<Axis>,
    /// Where the format says so, and no name has to.
    pub height: Option<usize>,
}

/// The columns whose names are most like one of `names`, other than those of an angle's minutes or hemisphere.
fn named(layout: &Layout, names: Names) -> Option<(Likeness, Vec<usize>)> {
    let is_part = |column: usize| {
        let is_minutes =
            |back| column.checked_sub(back).is_some_and(|degrees| minutes_column(layout, degrees).is_some());
        let is_seconds = is_minutes(2) && layout.has_word(column, &["s", "sec", "secs", "second", "seconds"]);
        let is_hemisphere =
            [Bearing::Longitude, Bearing::Latitude].iter().any(|&bearing| holds_hemispheres(layout, column, bearing));
        is_minutes(1) || is_seconds || is_hemisphere
    };
    let is_size = |column| {
        layout.has_word(column, ALSO_SIZES) && !is_within(layout, column, if names == LATITUDE { 90.0 } else { 180.0 })
    };
    let columns = (0..layout.header.map_or(0, |_| layout.width)).filter(|&column| !is_size(column));
    let mut found = Vec::from_iter(columns.filter_map(|column| Some((likeness(layout.name(column), names)?, column))));
    if found.len() > 1 && [LONGITUDE, LATITUDE].contains(&names) {
        found.retain(|&(_, column)| !is_part(column));
    }
    let best = found.iter().map(|&(likeness, _)| likeness).max()?;
    Some((best, found.into_iter().filter(|&(likeness, _)| likeness == best).map(|(_, column)| column).collect()))
}

fn is_within(layout: &Layout, column: usize, limit: f64) -> bool {
    let is_past =
        |cell: &str| [POINT, COMMA].iter().all(|mark| mark.parse(cell).is_some_and(|value| value.abs() > limit));
    !layout.mostly(column, 0.1, is_past)
}

/// The columns of longitude and latitude, if compass letters in them or beside them show it.
fn lettered(layout: &Layout) -> Option<[usize; 2]> {
    let bearings = [Bearing::Longitude, Bearing::Latitude];
    let find = |test: fn(&Layout, usize, Bearing) -> bool| {
        let [longitude, latitude] =
            bearings.map(|bearing| layout.columns().find(|&column| test(layout, column, bearing)));
        Some([longitude?, latitude?])
    };
    let is_angle = |&column: &usize| {
        layout.mostly(column, 0.5, |cell| {
            POINT.parse(cell).is_some_and(|size| size.abs() <= 18_000.0) && cell.contains(['.', ','])
        })
    };
    find(has_letters).or_else(|| {
        let letters = find(holds_hemispheres)?;
        let beside = [letters.map(|column| column.saturating_sub(1)), letters.map(|column| column + 1)];
        beside.into_iter().find(|columns| columns.iter().all(is_angle))
    })
}

fn listed(layout: &Layout, columns: &[usize]) -> String {
    let more = if columns.len() > 6 { ", …" } else { "" };
    columns.iter().take(6).map(|&column| layout.describe(column)).collect::<Vec<_>>().join(", ") + more
}

impl Columns {
    /// Also tells the collector the dimension, and whether the columns are geographic.
    pub fn choose(layout: &Layout, collector: &mut Collector) -> Parsed<Self> {
        let (options, given) = (collector.options, layout.table.given.as_ref());
        let chosen = options.columns.as_ref().filter(|_| given.is_none_or(|given| !given.is_fixed));
        let mut coordinates = match (chosen, given) {
            (Some(columns), _) => {
                layout.check_columns("columns", columns, 1..=MAX_DIMENSION).map(|()| columns.clone())?
            }
            (None, Some(given)) => given.coordinates.into(),
            (None, None) => guess(layout, collector)?,
        };
        let given = given.filter(|given| {
            coordinates.len() == 2 && coordinates.iter().all(|column| given.coordinates.contains(column))
        });
        let are = |pair: [Names; 2], columns: &[usize]| {
            columns.len() == 2 && (0..2).all(|axis| likeness(layout.name(columns[axis]), pair[axis]).is_some())
        };
        let lettered = lettered(layout);
        let can_be = |columns: &[usize]| {
            !layout.has_word(columns[0], ALSO_SIZES)
                || (is_within(layout, columns[0], 180.0) && is_within(layout, columns[1], 90.0))
        };
        let are_degrees = |columns: &[usize]| {
            (are([LONGITUDE, LATITUDE], columns) && can_be(columns)) || lettered.is_some_and(|found| found == columns)
        };
        let reversed: Vec<usize> = coordinates.iter().rev().copied().collect();
        if given.is_none() && are_degrees(&reversed) && !are_degrees(&coordinates) && options.geographic != Some(false)
        {
            coordinates = reversed;
        }
        let geographic = given.map_or_else(|| are_degrees(&coordinates).then_some(true), |given| given.geographic);
        let geographic = geographic.or(collector.has_geographic_system().then_some(true));
        let is_guess = chosen.is_none() && given.is_none() && geographic.is_none() && !are([X, Y], &coordinates);
        // Degrees that nothing names have the longitude first, unless the second is too large for a latitude.
        if let (&[first, second], true) = (&coordinates[..], is_guess && options.geographic == Some(true))
            && (is_within(layout, first, 90.0) && is_within(layout, second, 180.0) && !is_within(layout, second, 90.0))
        {
            coordinates.reverse();
        }
        if is_guess && coordinates.len() == 2 && (layout.header.is_some() || options.geographic == Some(true)) {
            let [first, second] = if options.geographic == Some(true) { ["longitude", "latitude"] } else { ["x", "y"] };
            let [one, other] = [0, 1].map(|axis| layout.describe(coordinates[axis]));
            collector
                .notices
                .add(&format!("{UNNAMED_COORDINATES}, so {one} is read as {first} and {other} as {second}"));
        }
        if !collector.curves.is_empty() && geographic != collector.declared_geographic {
            return Err(ReadError::Invalid("some of its curves are longitude and latitude, and some are not".into()));
        }
        collector.declared_geographic = geographic;
        collector.dimension = coordinates.len();
        let is_fixed = given.is_some_and(|given| given.is_fixed);
        let axes = match coordinates[..] {
            [longitude, latitude] if collector.is_geographic() && !is_fixed => {
                Axis::angles(layout, [longitude, latitude], &mut collector.notices)?.into()
            }
            _ => coordinates.iter().copied().map(Axis::plain).collect(),
        };
        // By GeoJSON's convention, the third number of a JSON point is its height, unless it is as large as a time.
        let is_bare_json = layout.table.delimiter.is_none() && layout.header.is_none() && chosen.is_none();
        let has_third =
            is_bare_json && layout.mostly(2, 0.5, |cell| POINT.parse(cell).is_some_and(|third| third < 1e8));
        Ok(Self { height: given.and_then(|given| given.height).or(has_third.then_some(2)), coordinates, axes })
    }

    pub fn used(&self) -> Vec<usize> {
        self.axes.iter().flat_map(Axis::columns).collect()
    }
}

fn guess(layout: &Layout, collector: &mut Collector) -> Parsed<Vec<usize>> {
    let axes = |pair: [Names; 2]| match pair.map(|names| named(layout, names)) {
        [Some((one, across)), Some((other, up))] if across != up => Some((one.min(other), [across, up])),
        _ => None,
    };
    let mut pairs = Vec::from_iter([[LONGITUDE, LATITUDE], [X, Y]].into_iter().filter_map(axes));
    if collector.options.geographic == Some(false)
        || pairs.first().is_some_and(|pair| pair.0 == Likeness::OfAnotherQuantity)
    {
        pairs.reverse();
    }
    if let Some((likeness, pair)) = pairs.first() {
        let columns = pair.concat();
        let others =
            Vec::from_iter(layout.numeric_columns().into_iter().filter(|&column| is_unexplained(layout, column)));
        let rivals = match likeness {
            _ if columns.len() > 2 => Some(("several columns are named like coordinates", columns.clone())),
            Likeness::OfAnotherQuantity if others.len() > 1 => {
                Some(("no x and y are named as a position", [columns.clone(), others].concat()))
            }
            _ => None,
        };
        if let Some((problem, rivals)) = rivals {
            // The page asks, and shows the first reading meanwhile.
            let proposed = collector.preview.as_mut().and_then(|preview| preview.columns.as_mut());
            proposed.into_iter().for_each(|proposed| *proposed = vec![pair[0][0], pair[1][0]]);
            return Err(ReadError::Ambiguous(format!("{problem} ({}): choose the columns", listed(layout, &rivals))));
        }
        if let Some((_, unused)) = pairs.get(1) {
            let [used, unused] = [&columns, &unused.concat()].map(|columns| listed(layout, columns));
            collector.notices.add(&format!("The coordinates are {used}, not {unused}"));
        }
        check_named_columns(layout, columns[0])?;
        return Ok(columns);
    }
    if let Some(columns) = lettered(layout) {
        return Ok(columns.into());
    }
    check_foreign_cells(layout)?;
    let mut numeric = layout.numeric_columns();
    if numeric.len() > 2 {
        numeric.retain(|&column| !is_numbering(layout, column));
    }
    let rows = layout.records().take(4).count();
    match numeric[..] {
        [_, _] => Ok(numeric),
        [column] if is_series(layout, column) => Ok(numeric),
        [0, 1, 2] if layout.table.delimiter.is_none() && layout.header.is_none() => Ok(vec![0, 1]),
        [] | [_] => {
            let example = layout.rows().next().map_or(String::new(), |row| {
                let text = shortened(&row.cells().take(8).collect::<Vec<_>>().join(" | "), 60);
                format!(" ({} {} reads \"{text}\")", layout.table.unit, row.number)
            });
            Err(ReadError::Invalid(format!(
                "it has no two columns of numbers{example}, and is in no other format that is read"
            )))
        }
        _ if (2..=3).contains(&rows)
            && numeric.len() > rows
            && (layout.header.is_none() || !layout.mostly(0, 0.5, is_number)) =>
        {
            Err(ReadError::Ambiguous(format!(
                "it has {rows} rows of {} numbers: if the rows are the axes, turn the table so that each row is a point; otherwise choose the columns",
                numeric.len()
            )))
        }
        _ => Err(ReadError::Ambiguous(format!(
            "{} columns hold numbers ({}), and no header names two of them x and y, or longitude and latitude: choose the columns{}",
            numeric.len(),
            listed(layout, &numeric),
            if layout.header.is_none() && numeric.len() > 4 { ", or read each row as a series" } else { "" }
        ))),
    }
}

/// Whether a column of numbers could be a coordinate under a name that is not known.
fn is_unexplained(layout: &Layout, column: usize) -> bool {
    let is_axis = [X, Y, &["z", "w"]].iter().any(|names| likeness(layout.name(column), names).is_some());
    !is_axis && !is_numbering(layout, column) && role(layout, column) == Some(Role::Unknown)
}

/// Whether the only column of numbers is all that the table measures. Beside text that starts with no letter it may as well be one of
/// two coordinates, of which the other is broken, and without a header a number in some prose.
fn is_series(layout: &Layout, column: usize) -> bool {
    let is_date = |other: usize| layout.mostly(other, 0.5, |cell| Stamp::parse(cell).is_some());
    let is_label = |other: usize| match layout.header {
        Some(_) => !layout.mostly(other, 0.5, |cell| !cell.starts_with(char::is_alphabetic) && !cell.is_empty()),
        None => layout.sample().iter().all(|row| row.cell(other).is_empty()),
    };
    let has_number = layout.sample().iter().filter(|row| is_number(row.cell(column))).count();
    let lines_above = layout.table.rows().take(layout.first).filter(|row| !row.is_comment()).count();
    let is_half_a_position = [LONGITUDE, LATITUDE].iter().any(|names| likeness(layout.name(column), names).is_some());
    2 * has_number > layout.sample().len() + lines_above.saturating_sub(1)
        && !is_half_a_position
        && layout
            .columns()
            .all(|other| other == column || is_date(other) || is_label(other) || is_numbering(layout, other))
}

/// Refuses positions that are no line as they stand.
fn check_named_columns(layout: &Layout, across: usize) -> Parsed<()> {
    if layout.name(across) == "stop_lon"
        && !layout.columns().any(|column| layout.has_word(column, &["sequence", "trip", "time"]))
    {
        let problem = "it lists the stops of a GTFS feed, which are in no order";
        return Err(ReadError::Ambiguous(format!(
            "{problem}: open shapes.txt, or choose the columns to join them anyway"
        )));
    }
    // Eastings start again in each zone or square of a grid.
    let is_zone = |&column: &usize| layout.has_word(column, &["zone", "square"]) && layout.varies(column);
    match layout.columns().find(is_zone).filter(|_| layout.has_word(across, &["east", "easting", "utm"])) {
        Some(column) => Err(ReadError::Invalid(format!(
            "its grid references lie in several zones ({}): convert them to longitude and latitude",
            layout.describe(column)
        ))),
        None => Ok(()),
    }
}

/// Where the positions are in a form that is not read, other columns of numbers must not stand in for them.
fn check_foreign_cells(layout: &Layout) -> Parsed<()> {
    for column in layout.columns() {
        let is_place =
            layout.has_word(column, &["geohash", "polyline", "geometry", "geom", "wkt", "wkb", "coordinates"]);
        let unknown = (is_place && !layout.mostly(column, 0.5, is_number))
            .then_some(("positions in a form that is not read", "give the table columns of longitude and latitude"));
        let known = layout.sample().iter().find_map(|row| foreign::in_cell(row.cell(column)));
        let known = known.filter(|_| layout.mostly(column, 0.4, |cell| foreign::in_cell(cell).is_some()));
        if let Some((what, advice)) = known.or(unknown) {
            return Err(ReadError::Invalid(format!("{} holds {what}: {advice}", layout.describe(column))));
        }
    }
    Ok(())
}
