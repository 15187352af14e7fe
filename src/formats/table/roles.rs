//! What a column's name says about whether it tells movers apart. The data have the last word.

use super::layout::Layout;
use super::names::{Names, words};

/// The more a name says "one curve", the earlier it comes. Each may be followed by words of `NUMBERING`.
const MOVERS: Names = &[
    "curve", "trip", "track", "trajectory", "traj", "shape", "journey", "flight", "voyage", "path", "run", "route",
    "ride", "vehicle", "mmsi", "imo", "icao", "callsign", "individual", "animal", "bird", "ship", "vessel", "aircraft",
    "taxi", "driver", "user", "person", "participant", "subject", "player", "agent", "particle", "object", "device",
    "tracker", "tag", "collar",
];
/// These alone can mean other things too, such as a heading or a street.
const VAGUE: Names = &["track", "tag", "", "name"];
const NUMBERING: Names =
    &["", "id", "fid", "no", "nr", "num", "number", "name", "identifier", "localidentifier", "uuid", "key"];
/// What changes along one track, or says how good a fix is.
const STATES: Names = &[
    "mode", "modus", "transport", "transportation", "activity", "type", "status", "state", "flag", "quality", "valid",
    "visible", "outlier", "fix", "source", "provider", "sat", "sats", "satellites", "hdop", "pdop", "vdop", "accuracy",
    "error", "speed", "sog", "cog", "heading", "bearing", "course", "hr", "heart", "cadence", "power", "temperature",
    "temp", "battery", "lap", "street", "road", "behaviour", "behavior", "phase", "occupancy", "altitude", "elevation",
];
const PARTS_OF_TIME: Names = &[
    "time", "timestamp", "date", "hour", "minute", "second", "seconds", "sec", "ms", "millis", "milliseconds", "vertex",
];

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    /// Named for a trip or a mover, with its rank among such names.
    Mover(usize),
    /// Such as `id` or `name`, with its rank.
    Vague(usize),
    /// The identifier of something unknown.
    Identifier,
    Unknown,
    State,
}

/// `None` for a column that never tells curves apart.
pub fn role(layout: &Layout, column: usize) -> Option<Role> {
    let words = words(layout.name(column));
    let rank = |name: &str, stems: Names| {
        stems.iter().position(|stem| name.strip_prefix(stem).is_some_and(|rest| NUMBERING.contains(&rest)))
    };
    let name = words.concat();
    let is_numbered = words.last().is_some_and(|last| NUMBERING.contains(&last.as_str()));
    // As in gps_device_id.
    let ending = || rank(&words[words.len().checked_sub(2)?..].concat(), MOVERS).filter(|_| is_numbered);
    let bare = VAGUE.iter().position(|vague| *vague == name).or_else(|| rank(&name, &VAGUE[2..]).map(|rank| rank + 2));
    Some(match (bare, rank(&name, MOVERS).or_else(ending)) {
        _ if name.is_empty() => Role::Unknown,
        (Some(rank), _) => Role::Vague(rank),
        (None, Some(rank)) => Role::Mover(rank),
        _ if layout.has_word(column, PARTS_OF_TIME) => return None,
        _ if is_numbered && words.last().is_some_and(|last| last != "name") => Role::Identifier,
        _ if layout.has_word(column, STATES) => Role::State,
        _ => Role::Unknown,
    })
}

/// Whether a column's name shows that its numbers are no coordinates.
pub fn is_numbering(layout: &Layout, column: usize) -> bool {
    let is_index = column == 0 && layout.header.is_some() && matches!(layout.name(0), "" | "Unnamed: 0" | "index");
    // Our own exports have a column "vertex".
    is_index || layout.name(column) == "vertex" || matches!(role(layout, column), Some(Role::Mover(_) | Role::Vague(_)))
}

/// The column that names the line in a row.
pub fn name_column(layout: &Layout) -> Option<usize> {
    let named = layout.columns().find(|&column| layout.name(column).eq_ignore_ascii_case("name"));
    let ranked = layout.columns().filter_map(|column| Some((role(layout, column)?, column)));
    let fitting = ranked.filter(|&(role, _)| role <= Role::Identifier).min().map(|(_, column)| column);
    named.or_else(|| layout.columns().find(|&column| layout.has_word(column, &["name"]))).or(fitting)
}
