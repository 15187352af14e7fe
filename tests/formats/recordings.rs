//! What receivers, watches and phones write, whole or cut off.

use crate::{TEN_O_CLOCK, assert_starts_at, has_notice, outline, read, refusal, sizes};
use outlier_frechet::{ReadOptions, read_curves};

/// Four records a second apart, of which the second has no position and the last two a compressed time.
pub fn fit(is_big_endian: bool) -> Vec<u8> {
    let bytes = |value: u32, size: usize| {
        if is_big_endian { value.to_be_bytes()[4 - size..].to_vec() } else { value.to_le_bytes()[..size].to_vec() }
    };
    let define = |header: u8, fields: &[u8]| [&[header, 0, is_big_endian.into()], &bytes(20, 2)[..], fields].concat();
    let place = |step: u32| [bytes((1 << 29) + step, 4), bytes(-(1_i32 << 28) as u32, 4), bytes(3000, 2)].concat();
    let start = (TEN_O_CLOCK / 1000 - 631_065_600) as u32 + 30;
    let compressed = |step: u32| [vec![0xa0 | ((start + step) & 0x1f) as u8], place(step)].concat();
    let body = [
        define(0x60, &[4, 253, 4, 0x86, 0, 4, 0x85, 1, 4, 0x85, 2, 2, 0x84, 1, 0, 1, 0]),
        [vec![0], bytes(start, 4), place(0), vec![7]].concat(),
        [vec![0], bytes(start + 1, 4), bytes(0x7fff_ffff, 4).repeat(2), vec![0xff, 0xff, 7]].concat(),
        define(0x41, &[3, 0, 4, 0x85, 1, 4, 0x85, 2, 2, 0x84]),
        compressed(2),
        compressed(3),
    ]
    .concat();
    let file = [&[12, 0x20, 0, 0][..], &(body.len() as u32).to_le_bytes(), b".FIT", &body].concat();
    let bits = file.iter().flat_map(|byte| (0..8).map(move |bit| u16::from(byte >> bit & 1)));
    let checksum = bits.fold(0_u16, |sum, bit| if (sum ^ bit) & 1 == 0 { sum >> 1 } else { sum >> 1 ^ 0xa001 });
    [file, checksum.to_le_bytes().into()].concat()
}

pub fn nmea(sentences: &[&str]) -> String {
    sentences.iter().map(|body| format!("${body}*{:02X}\r\n", body.bytes().fold(0, |sum, byte| sum ^ byte))).collect()
}

pub const TIMELINE: &str = r#"{"semanticSegments":[{"startTime":"2021-03-04T11:00:00.000+01:00","timelinePath":[
{"point":"44.1°, -7.2°","time":"2021-03-04T11:00:00.000+01:00"},{"point":"44.2°, -7.2°","time":"2021-03-04T11:01:00+01:00"}]}]}"#;

#[test]
fn fit_is_read_in_either_byte_order() {
    for is_big_endian in [false, true] {
        let file = read(fit(is_big_endian));
        let curve = &file.curves[0];
        assert_eq!(
            (file.geographic, &curve.points[0], &curve.source_index),
            (true, &vec![-22.5, 45.0], &vec![0, 2, 3])
        );
        assert_eq!(curve.times, Some([30, 32, 33].map(|second| Some(TEN_O_CLOCK + 1000 * second)).into()));
        assert_eq!(curve.heights, Some(vec![Some(100.0); 3]));
        assert_eq!(file.notices, ["A point with no readable position is skipped (record 2)."]);
    }
    assert_eq!(sizes(&read(fit(false).repeat(2))), [3, 3]);
}

#[test]
fn a_damaged_fit_file_says_so() {
    let (mut garbled, mut unfinished) = (fit(false), fit(false));
    garbled[40] ^= 1;
    assert!(has_notice(&read(garbled), "checksum is wrong"));
    unfinished[4] = 0;
    unfinished.truncate(unfinished.len() - 2);
    assert_eq!((sizes(&read(&unfinished)), has_notice(&read(&unfinished), "cut off")), (vec![3], true));
    assert!(refusal(&fit(false)[..14]).contains("FIT file without positions"));
}

#[test]
fn nmea_sentences_of_one_time_are_one_fix() {
    let log = nmea(&[
        "GPGGA,235959.50,4406.000,N,00712.000,W,1,08,0.9,545.4,M,46.9,M,,",
        "GPGSV,1,1,01,01,40,083,46",
        "GPGGA,000000.50,,,,,0,00,,,M,,M,,",
        "GNRMC,000001.50,A,4406.600,N,00712.000,W,1.0,0.0,050321,,",
        "GNGGA,000001.50,4406.600,N,00712.000,W,1,08,0.9,546,M,46.9,M,,",
        "GPGLL,4407.200,N,00712.000,W,000002.50,A",
    ]);
    let file = read(format!("{log}$GPGLL,9407.200,N,00712.000,W,000003.50,A*00\r\n"));
    let (curve, midnight) = (&file.curves[0], TEN_O_CLOCK + 14 * 3_600_000);
    assert_starts_at(&file, [-7.2, 44.1], "NMEA");
    assert_eq!((&curve.source_index, &curve.heights), (&vec![0, 2, 3], &Some(vec![Some(545.4), Some(546.0), None])));
    assert_eq!(curve.times, Some([-500, 1500, 2500].map(|offset| Some(midnight + offset)).into()));
    assert!(has_notice(&file, "wrong checksum is skipped (line 7)"));
    assert!(has_notice(&read(log.lines().next().unwrap()), "has no date"));
}

#[test]
fn an_nmea_fix_may_be_finished_after_the_next_has_begun() {
    let file = read(nmea(&[
        "GPRMC,100000.0,A,4406.0,N,00712.0,W,,,040321,,",
        "GPRMC,100000.5,A,4406.1,N,00712.0,W,,,040321,,",
        "GPGGA,100000.0,4406.0,N,00712.0,W,1,08,0.9,5,M,,M,,",
    ]));
    assert_eq!(file.curves[0].heights, Some(vec![Some(5.0), None]));
}

#[test]
fn the_positions_among_timeline_edits_are_read() {
    let position = r#"{"point":{"latE7":441000000,"lngE7":-72000000},"timestamp":"2021-03-04T10:00:00Z"}"#;
    let file = read(format!(r#"{{"timelineEdits":[{{}},{{"rawSignal":{{"signal":{{"position":{position}}}}}}}]}}"#));
    assert_eq!((&file.curves[0].points[0], &file.curves[0].times), (&vec![-7.2, 44.1], &Some(vec![Some(TEN_O_CLOCK)])));
}

#[test]
fn igc_and_plt_have_times_and_heights() {
    let header =
        "OziExplorer Track Point File Version 2.1\nWGS 84\nAltitude is in Feet\nReserved 3\n0,2,255,Walk,0\n1\n";
    for text in [
        "AXXX001\nHFDTEDATE:040321,01\nB1000004406000N00712000WA0050000381\n".to_string(),
        format!("{header} 44.1, -7.2,0, 1250,44259.4166667, 04-mars-21, 10:00:00\n"),
        format!("{header}44.1,-7.2,0,1250,44259.4166667,,\n"),
    ] {
        let file = read(&text);
        assert_starts_at(&file, [-7.2, 44.1], &text);
        assert_eq!(
            (&file.curves[0].times, &file.curves[0].heights),
            (&Some(vec![Some(TEN_O_CLOCK)]), &Some(vec![Some(381.0)]))
        );
    }
}

#[test]
fn each_kind_of_location_history_is_read() {
    for text in [
        r#"{"locations":[{"timestampMs":"1614852060000","latitudeE7":442000000,"longitudeE7":-72000000},
        {"timestampMs":"1614852000000","latitudeE7":441000000,"longitudeE7":4222967296,"activity":[{"a":1,"b":2}]}]}"#,
        r#"{"timelineObjects":[{"placeVisit":{}},{"activitySegment":{"startLocation":{"latitudeE7":441000000,"longitudeE7":-72000000},
        "endLocation":{"latitudeE7":442000000,"longitudeE7":-72000000},
        "duration":{"startTimestamp":"2021-03-04T10:00:00Z","endTimestamp":"2021-03-04T10:01:00Z"}}}]}"#,
        TIMELINE,
        r#"[{"startTime":"2021-03-04T10:00:00Z","timelinePath":[{"point":"geo:44.1,-7.2","durationMinutesOffsetFromStartTime":"0"},
        {"point":"geo:44.2,-7.2","durationMinutesOffsetFromStartTime":"1"}]}]"#,
    ] {
        let file = read(text);
        assert_eq!(
            (file.geographic, &file.curves[0].points),
            (true, &vec![vec![-7.2, 44.1], vec![-7.2, 44.2]]),
            "{text}"
        );
        assert_eq!(file.curves[0].times, Some(vec![Some(TEN_O_CLOCK), Some(TEN_O_CLOCK + 60_000)]), "{text}");
    }
    assert_eq!(outline(&read(TIMELINE)), [("Timeline", 2)]);
}

#[test]
fn a_recording_that_is_cut_off_anywhere_gives_only_whole_points() {
    let each = |point: &dyn Fn(usize) -> String, between| (1..4).map(point).collect::<Vec<_>>().join(between);
    let trkpt = |step| {
        format!("<trkpt lat=\"44.{step}25\" lon=\"7.125\"><ele>125</ele><time>2021-03-04T10:0{step}:25Z</time></trkpt>")
    };
    let trackpoint = |step| {
        format!(
            "<Trackpoint><Position><LatitudeDegrees>44.{step}25</LatitudeDegrees><LongitudeDegrees>7.125</LongitudeDegrees></Position></Trackpoint>"
        )
    };
    let rmc = |step| nmea(&[&format!("GPRMC,10000{step},A,4406.{step}25,N,00712.125,W,1.0,0.0,040321,,")]);
    let texts = [
        format!("<gpx><trk><name>é &amp; è</name><trkseg>{}</trkseg></trk></gpx>", each(&trkpt, "\n")),
        format!(
            "<kml><LineString><coordinates>{}</coordinates></LineString></kml>",
            each(&|step| format!("7.125,44.{step}25,125"), " ")
        ),
        format!("<TrainingCenterDatabase><Course>{}</Course></TrainingCenterDatabase>", each(&trackpoint, "")),
        format!(r#"{{"type":"LineString","coordinates":[{}]}}"#, each(&|step| format!("[7.125,44.{step}25]"), ",")),
        each(&rmc, ""),
    ];
    for bytes in texts.map(String::into_bytes).into_iter().chain([fit(false)]) {
        let whole = read(&bytes).curves.remove(0);
        for length in bytes.len() * 2 / 3..bytes.len() - 2 {
            let context = String::from_utf8_lossy(&bytes[..length]);
            let file = read_curves(&bytes[..length], &ReadOptions::default())
                .unwrap_or_else(|error| panic!("{error}\n{context}"));
            let curve = &file.curves[0];
            assert!(whole.points.starts_with(&curve.points), "{context}");
            let is_between_sentences =
                context.trim_end().rsplit_once('*').is_some_and(|(_, end)| end.len() == 2 || !end.contains(','));
            assert!(has_notice(&file, "cut off") || is_between_sentences, "{context}");
            assert!(
                curve.times.iter().flatten().flatten().all(|time| whole.times.as_ref().unwrap().contains(&Some(*time)))
            );
            assert!(
                curve.heights.iter().flatten().flatten().all(|height| whole
                    .heights
                    .as_ref()
                    .unwrap()
                    .contains(&Some(*height)))
            );
        }
    }
    let table = read("lat,lon,speed\n44.1001,7.1001,3\n44.1002,7.1002,3\n44.1003,7.1");
    assert_eq!((sizes(&table), has_notice(&table, "cut off")), (vec![2], true));
}

#[test]
fn a_void_fix_stays_void_unless_another_sentence_vouches_for_it() {
    let rmc = |second: u8, status: &str| {
        format!("$GPRMC,10000{second},{status},4406.{second}00,N,00712.000,W,1,45,040321,,\n")
    };
    let gga = |quality: &str| format!("$GPGGA,100001,4406.100,N,00712.000,W,{quality},00,,,M,,M,,\n");
    for (sentences, count) in [
        ([rmc(1, "V"), gga("")], 1),
        ([gga(""), rmc(1, "V")], 1),
        ([rmc(1, "V"), gga("1")], 2),
        ([gga(""), gga("")], 2),
    ] {
        assert_eq!(crate::sizes(&read(rmc(0, "A") + &sentences.concat())), [count], "{sentences:?}");
    }
    let igc =
        |marks: [char; 2]| String::from_iter(marks.map(|mark| format!("B1000004406000N00712000W{mark}0010000100\n")));
    assert_eq!([['A', 'V'], ['V', 'V']].map(|marks| crate::sizes(&read(igc(marks)))[0]), [1, 2]);
}
