//! Google's location history: `Records.json` and the semantic history from Takeout, and the timeline that a phone exports.

use super::collector::{Collector, Record};
use super::curve::Curve;
use super::error::Parsed;
use super::json::Value;
use super::table::{self, Given, Table};
use super::time::{Time, parse_time};
use crate::error::spelled;

fn list<'v, 'a>(value: &'v Value<'a>, path: &[&str]) -> &'v [Value<'a>] {
    value.at(path).map_or(&[], Value::items)
}

/// iOS exports the bare list.
fn segments<'v, 'a>(value: &'v Value<'a>) -> &'v [Value<'a>] {
    value.get("semanticSegments").unwrap_or(value).items()
}

pub fn is_location_history(value: &Value) -> bool {
    let is_segment = |segment: &Value| {
        segment.get("startTime").is_some()
            && [&["timelinePath"][..], &["visit", "topCandidate"], &["activity", "topCandidate"]]
                .iter()
                .any(|path| segment.at(path).is_some())
    };
    list(value, &["locations"]).iter().any(|location| location.get("latitudeE7").is_some())
        || ["timelineObjects", "rawSignals", "timelineEdits"].iter().any(|key| value.get(key).is_some())
        || segments(value).iter().any(is_segment)
}

/// From degrees × 10⁷, or from a text such as `44.1°, -7.2°` or `geo:44.1,-7.2`.
fn position(place: &Value) -> [Option<f64>; 2] {
    let place = ["point", "latLng"].iter().find_map(|key| place.get(key)).unwrap_or(place);
    if let Some(text) = place.text() {
        let mut parts = text.trim_start_matches("geo:").split(',');
        let [latitude, longitude] = [(); 2].map(|()| parts.next()?.trim().trim_end_matches('°').parse().ok());
        return [longitude, latitude];
    }
    [["longitudeE7", "lngE7"], ["latitudeE7", "latE7"]].map(|keys| {
        let scaled = keys.iter().find_map(|key| place.get(key))?.number()?;
        // Some exports have negative numbers as unsigned ones of 32 bits.
        Some(if scaled > 1.8e9 { scaled - 4_294_967_296.0 } else { scaled } / 1e7)
    })
}

fn time(value: &Value, keys: &[&str]) -> Option<Time> {
    parse_time(&keys.iter().find_map(|key| value.get(key))?.text()?)
}

fn record(place: &Value) -> Record {
    Record {
        position: position(place),
        time: time(place, &["timestamp", "timestampMs", "time"]),
        height: ["altitude", "altitudeMeters"].iter().find_map(|key| place.get(key)?.number()),
    }
}

pub fn read(value: &Value, collector: &mut Collector) -> Parsed<()> {
    collector.declared_geographic = Some(true);
    if let locations @ [_, ..] = list(value, &["locations"]) {
        return read_records(locations, collector);
    }
    read_trips(list(value, &["timelineObjects"]), collector)?;
    read_timeline(segments(value), collector)?;
    let signals = list(value, &["rawSignals"]).iter().chain(list(value, &["timelineEdits"]));
    let records = (1..).zip(signals).filter_map(|(item, signal)| {
        let signal = signal.at(&["rawSignal", "signal"]).unwrap_or(signal);
        Some((record(signal.get("position")?), item))
    });
    add("Raw signals", records.collect(), collector)
}

fn add(name: &str, records: Vec<(Record, usize)>, collector: &mut Collector) -> Parsed<()> {
    let mut curve = Curve::default();
    for &(record, item) in &records {
        collector.add_record(&mut curve, record, "item", item)?;
    }
    if let Some(&(_, item)) = records.first() {
        collector.add_curve(name, curve, "item", item);
    }
    Ok(())
}

/// They are a table: old exports have the newest first, and several devices may take turns.
fn read_records(locations: &[Value], collector: &mut Collector) -> Parsed<()> {
    let mut table = Table::new("item", None);
    table.push_row(0, &mut ["longitude", "latitude", "altitude", "timestamp", "deviceTag"].into_iter());
    for (item, location) in (1..).zip(locations) {
        let Record { position: [x, y], time, height } = record(location);
        let [x, y, height] = [x, y, height].map(|number| number.map(spelled).unwrap_or_default());
        let device = location.get("deviceTag").and_then(Value::text).unwrap_or_default().into();
        table.push_record(item, &[x, y, height, time.map(|time| time.to_string()).unwrap_or_default(), device]);
    }
    table.given = Some(Given { coordinates: [0, 1], height: Some(2), geographic: Some(true), is_fixed: true });
    table::read(table, "", collector)
}

/// Each journey between two visits is a curve.
fn read_trips(objects: &[Value], collector: &mut Collector) -> Parsed<()> {
    for (item, object) in (1..).zip(objects) {
        let Some(trip) = object.get("activitySegment") else {
            collector.notices.at("A visit to a place is skipped", "item", item);
            continue;
        };
        let [start, end] = ["start", "end"].map(|end| {
            let keys = [format!("{end}Timestamp"), format!("{end}TimestampMs")];
            let time = trip.get("duration").and_then(|duration| time(duration, &[&keys[0], &keys[1]]));
            trip.get(&format!("{end}Location")).map(|place| Record { time, ..record(place) })
        });
        // What was measured, or else the way that Google supposes.
        let paths = [["simplifiedRawPath", "points"], ["waypointPath", "waypoints"]].map(|path| list(trip, &path));
        let between = paths.into_iter().find(|path| !path.is_empty()).unwrap_or_default().iter().map(record);
        let when = start.and_then(|start| start.time).map(|time| time.to_string()).unwrap_or_default();
        let how = trip.get("activityType").and_then(Value::text).unwrap_or_default();
        let records = start.into_iter().chain(between).chain(end).map(|record| (record, item));
        add(&format!("{when} {how}"), records.collect(), collector)?;
    }
    Ok(())
}

/// The paths are cut into stretches of some hours, and are joined. Visits and journeys only stand in for them.
fn read_timeline(segments: &[Value], collector: &mut Collector) -> Parsed<()> {
    let (mut path, mut outline) = (Vec::new(), Vec::new());
    for (item, segment) in (1..).zip(segments) {
        let [start, end] = ["startTime", "endTime"].map(|key| time(segment, &[key]));
        for point in list(segment, &["timelinePath"]) {
            let minutes = point.get("durationMinutesOffsetFromStartTime").and_then(Value::number);
            let offset = || Time::new((start?.milliseconds() as f64 + minutes? * 60_000.0) as i64);
            let record = record(point);
            path.push((Record { time: record.time.or_else(offset), ..record }, item));
        }
        let places = [
            (&["visit", "topCandidate", "placeLocation"][..], start),
            (&["activity", "start"], start),
            (&["activity", "end"], end),
        ];
        outline.extend(
            places.into_iter().filter_map(|(at, time)| Some((Record { time, ..record(segment.at(at)?) }, item))),
        );
    }
    if !path.is_empty() && !outline.is_empty() {
        collector.notices.add("The timeline's path is read, and its visits and journeys are passed over");
    }
    add("Timeline", if path.is_empty() { outline } else { path }, collector)
}
