//! Garmin's FIT: the `record` messages of an activity or a course, as one curve. Several files in a row are several.
//!
//! A file is a header, messages and a checksum. A definition message gives the layout of the data messages that follow
//! under its local number, so all but a few fields can be passed over without knowing the profile.

use super::collector::{CUT_OFF, Collector, Record};
use super::curve::Curve;
use super::error::Parsed;
use super::time::Time;

/// FIT counts seconds from the last day of 1989.
const EPOCH_SECONDS: i64 = 631_065_600;
/// A lower count is the time since the device was switched on.
const LEAST_DATE: u32 = 0x1000_0000;
const DEGREES_PER_SEMICIRCLE: f64 = 180.0 / (1_u64 << 31) as f64;

const RECORD: u16 = 20;
const COURSE: u16 = 31;
/// It gives one moment both as a date and by the device's own clock, which is what a camera stamps its records with.
const TIMESTAMP_CORRELATION: u16 = 162;

const LATITUDE: u8 = 0;
const LONGITUDE: u8 = 1;
const ALTITUDE: u8 = 2;
const ENHANCED_ALTITUDE: u8 = 78;
const SYSTEM_TIMESTAMP: u8 = 1;
const COURSE_NAME: u8 = 5;
const TIMESTAMP: u8 = 253;

#[derive(Clone)]
struct Definition {
    message: u16,
    is_big_endian: bool,
    /// Of the fields that are of use: the number, the offset and the size.
    fields: Vec<(u8, usize, usize)>,
    size: usize,
}

enum FitFault {
    CutOff,
    Undefined,
}

/// The messages of one file.
struct Messages<'a> {
    rest: &'a [u8],
    definitions: [Option<Definition>; 16],
    timestamp: Option<u32>,
    name: String,
    /// The seconds from FIT's epoch to when the device was switched on.
    switched_on: Option<i64>,
}

pub fn is_fit(bytes: &[u8]) -> bool {
    matches!(bytes, [12 | 14, _, _, _, _, _, _, _, b'.', b'F', b'I', b'T', ..])
}

pub fn read(mut bytes: &[u8], collector: &mut Collector) -> Parsed<()> {
    collector.declared_geographic = Some(true);
    let mut records = 0;
    while is_fit(bytes) {
        let header = usize::from(bytes[0]).min(bytes.len());
        // A device writes the size last, so that of a recording which broke off is 0.
        let size = u32::from_le_bytes([bytes[4], bytes[5], bytes[6], bytes[7]]) as usize;
        let end = header.saturating_add(size);
        let whole = bytes.get(..end.saturating_add(2)).filter(|_| size > 0);
        let body = bytes.get(header..end).filter(|_| size > 0).unwrap_or(&bytes[header..]);
        let mut messages = Messages {
            rest: body,
            definitions: Default::default(),
            timestamp: None,
            name: String::new(),
            switched_on: None,
        };
        let (mut curve, mut fault) = (Curve::default(), whole.is_none().then_some(FitFault::CutOff));
        while !messages.rest.is_empty() {
            match messages.next() {
                Ok(Some(record)) => {
                    records += 1;
                    collector.add_record(&mut curve, record, "record", records)?;
                }
                Ok(None) => {}
                Err(found) => {
                    fault = Some(found);
                    break;
                }
            }
        }
        match fault {
            Some(FitFault::CutOff) => collector.notices.add(CUT_OFF),
            Some(FitFault::Undefined) => collector.notices.add("The file is damaged, so it is read up to the break"),
            None if whole.is_some_and(|whole| checksum(whole) != 0) => {
                collector.notices.add("The file's checksum is wrong, so some of its points may be");
            }
            None => {}
        }
        set_dates(&mut curve, messages.switched_on, collector);
        if !curve.is_empty() {
            collector.add_curve(&messages.name, curve, "record", records);
        }
        bytes = whole.map_or(&[], |whole| &bytes[whole.len()..]);
    }
    if !collector.has_points() {
        collector.notices.add("It is a FIT file without positions, such as an indoor activity or a device's settings");
    }
    Ok(())
}

/// Turns times by the device's own clock into dates, or else takes them away.
fn set_dates(curve: &mut Curve, switched_on: Option<i64>, collector: &mut Collector) {
    let is_own = |time: &mut Time| time.milliseconds() < 1000 * (EPOCH_SECONDS + i64::from(LEAST_DATE));
    for fix in &mut curve.fixes {
        let Some(own) = fix.time.take_if(is_own) else { continue };
        fix.time = switched_on.and_then(|seconds| Time::new(own.milliseconds() + 1000 * seconds));
        if fix.time.is_none() {
            collector
                .notices
                .add("Times that count from when the device was switched on have no date, and are left out");
        }
    }
}

/// CRC-16/ARC, which is 0 for bytes that end in their own.
fn checksum(bytes: &[u8]) -> u16 {
    let shifted = |sum: u16, _| if sum & 1 == 1 { (sum >> 1) ^ 0xa001 } else { sum >> 1 };
    bytes.iter().fold(0, |sum, &byte| (0..8).fold(sum ^ u16::from(byte), shifted))
}

impl<'a> Messages<'a> {
    fn take(&mut self, count: usize) -> Result<&'a [u8], FitFault> {
        self.rest.split_off(..count).ok_or(FitFault::CutOff)
    }

    /// Reads one message, and returns it if it is a record.
    fn next(&mut self) -> Result<Option<Record>, FitFault> {
        let header = self.take(1)?[0];
        let is_compressed = header & 0x80 != 0;
        if !is_compressed && header & 0x40 != 0 {
            self.definitions[usize::from(header & 0x0f)] = Some(self.definition(header & 0x20 != 0)?);
            return Ok(None);
        }
        let local = if is_compressed { (header >> 5) & 3 } else { header & 0x0f };
        let definition = self.definitions[usize::from(local)].as_ref().ok_or(FitFault::Undefined)?;
        let data = self.rest.split_off(..definition.size).ok_or(FitFault::CutOff)?;
        let number = |field, size| definition.number(data, field, size);
        // A compressed header has the last five bits of the time, which only goes forward.
        let advanced = |last: u32| last.wrapping_add(u32::from(header).wrapping_sub(last) & 0x1f);
        let timestamp = number(TIMESTAMP, 4).or(self.timestamp.filter(|_| is_compressed).map(advanced));
        self.timestamp = timestamp.or(self.timestamp);
        if let Some(name) = definition.field(data, COURSE_NAME).filter(|_| definition.message == COURSE) {
            self.name = String::from_utf8_lossy(name.split(|&byte| byte == 0).next().unwrap_or(name)).into();
        }
        if let Some((date, own)) = timestamp.zip(number(SYSTEM_TIMESTAMP, 4))
            && definition.message == TIMESTAMP_CORRELATION
            && date >= LEAST_DATE
        {
            self.switched_on.get_or_insert(i64::from(date) - i64::from(own));
        }
        let angle = |field| {
            let semicircles = definition.bits(data, field, 4)? as i32;
            (semicircles != i32::MAX).then(|| f64::from(semicircles) * DEGREES_PER_SEMICIRCLE)
        };
        let altitude = number(ENHANCED_ALTITUDE, 4).or_else(|| number(ALTITUDE, 2));
        Ok((definition.message == RECORD).then(|| Record {
            position: [angle(LONGITUDE), angle(LATITUDE).filter(|latitude| latitude.abs() <= 90.0)],
            time: timestamp.and_then(|seconds| Time::new(1000 * (EPOCH_SECONDS + i64::from(seconds)))),
            // In fifths of a metre, from 500 m below the sea.
            height: altitude.map(|fifths| (f64::from(fifths) - 2500.0) / 5.0),
        }))
    }

    fn definition(&mut self, has_developer_fields: bool) -> Result<Definition, FitFault> {
        let start = self.take(5)?;
        let is_big_endian = start[1] == 1;
        let message = if is_big_endian { u16::from_be_bytes } else { u16::from_le_bytes }([start[2], start[3]]);
        let mut definition = Definition { message, is_big_endian, fields: Vec::new(), size: 0 };
        for field in self.take(3 * usize::from(start[4]))?.chunks(3) {
            let (number, size) = (field[0], usize::from(field[1]));
            let is_of_use =
                [LATITUDE, LONGITUDE, ALTITUDE, ENHANCED_ALTITUDE, COURSE_NAME, TIMESTAMP].contains(&number);
            if is_of_use && size > 0 {
                definition.fields.push((number, definition.size, size));
            }
            definition.size += size;
        }
        if has_developer_fields {
            let count = usize::from(self.take(1)?[0]);
            definition.size += self.take(3 * count)?.chunks(3).map(|field| usize::from(field[1])).sum::<usize>();
        }
        Ok(definition)
    }
}

impl Definition {
    fn field<'a>(&self, data: &'a [u8], field: u8) -> Option<&'a [u8]> {
        let &(_, offset, size) = self.fields.iter().find(|&&(number, ..)| number == field)?;
        data.get(offset..offset + size)
    }

    /// A field of so many bytes.
    fn bits(&self, data: &[u8], field: u8, size: usize) -> Option<u32> {
        let bytes = self.field(data, field).filter(|bytes| bytes.len() == size)?.iter();
        let append = |bits: u32, &byte: &u8| bits << 8 | u32::from(byte);
        Some(if self.is_big_endian { bytes.fold(0, append) } else { bytes.rev().fold(0, append) })
    }

    /// An unsigned field. One with every bit set has no value.
    fn number(&self, data: &[u8], field: u8, size: usize) -> Option<u32> {
        self.bits(data, field, size).filter(|bits| bits.count_ones() as usize != 8 * size)
    }
}
