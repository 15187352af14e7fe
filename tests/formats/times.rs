//! Times, heights and the order of rows.

use crate::{TEN_O_CLOCK, has_notice, read};

/// The times of a table whose second row is a minute after its first.
fn times(header: &str, rows: [&str; 2]) -> Option<Vec<Option<i64>>> {
    read(format!("x;y;{header}\n0;0;{}\n1;0;{}\n", rows[0], rows[1])).curves.remove(0).times
}

#[test]
fn every_spelling_of_a_time_is_the_same_instant() {
    // 20 days on, so that day and month can be told apart.
    let instant = TEN_O_CLOCK + 20 * 86_400_000;
    for (header, spelling) in [
        ("time", "2021-03-24T10:0?:00Z"),
        ("time", "2021-03-24t10:0?:00.000z"),
        ("beliebig", "2021-03-24 10:0?"),
        ("time", "2021-03-24 11:0?:00+01"),
        ("time", "2021-03-24T04:3?:00-05:30"),
        ("time", "2021-03-24 11:0?:00,000000 +0100"),
        ("time", "2021/3/24 10:0?:00 UTC"),
        ("time", "2021:03:24 10:0?:00"),
        ("time", "20210324T100?00Z"),
        ("time", "20210324100?00"),
        ("Zeit", "24.03.2021 11:0?:00 CET"),
        ("Zeit", "24.3.21 10.0?.00"),
        ("time", "24/03/2021 10:0?"),
        ("time", "3/24/2021 10:0?:00 AM"),
        ("time", "3/24/21 12:0? pm +02:00"),
        ("time", "24-MAR-21 10:0?"),
        ("time", "24. März 2021 10:0?"),
        ("time", "March 24th, 2021 at 10:0?"),
        ("time", "Wed, 24 Mar 2021 10:0?:00 GMT"),
        ("time", "Wed Mar 24 10:0?:00 2021"),
        ("time", "Wed Mar 24 2021 11:0?:00 GMT+0100 (Central European Standard Time)"),
        ("time", "2021年3月24日 10:0?"),
        ("time", "2021年3月24日 10時0?分00秒"),
        ("time", "2021-03-24 10h0?"),
        ("time", "2021-03-24_10-0?-00"),
        ("time", "2021-03-24 10:0?:00:000"),
        ("time", "24-MAR-21 10.0?.00.000000 AM"),
        ("time", "2021-03-24 11:0?:00 +0100 WAT"),
        ("Zeit", "24.03.2021 11:0?:00 MEZ"),
        ("Date;Time", "24.03.2021;10:0?:00"),
        ("UTC TIME;UTC DATE", "100?00;20210324"),
        ("local time;UTC", "2021-03-24 11:0?;2021-03-24 10:0?"),
        ("year;month;day;hour;minute", "2021;3;24;10;0?"),
    ] {
        let rows = ["0", "1"].map(|minute| spelling.replace('?', minute));
        assert_eq!(
            times(header, [&rows[0], &rows[1]]),
            Some(vec![Some(instant), Some(instant + 60_000)]),
            "{spelling}"
        );
    }
    for rows in [
        ["1614852000", "1614852060.0"],
        ["1614852000000", "1614852060000"],
        ["1614852000000000000", "1614852060000000000"],
        ["44259,41666667", "44259,41736111"],
    ] {
        assert_eq!(times("timestamp", rows), Some(vec![Some(TEN_O_CLOCK), Some(TEN_O_CLOCK + 60_000)]), "{rows:?}");
    }
}

#[test]
fn what_is_no_date_gives_no_time() {
    for (header, rows) in
        [("time", ["0", "60"]), ("time", ["10:00", "10:01"]), ("time_us", ["1614852000", "1614852060"])]
    {
        assert_eq!(times(header, rows), None, "{rows:?}");
    }
    let file = read("time,x,y\n2021-03-04 10:00,0,0\n2021-03-04 10:01,1,0\nnoon,2,0\n,3,0\n");
    assert_eq!(file.curves[0].times, Some(vec![Some(TEN_O_CLOCK), Some(TEN_O_CLOCK + 60_000), None, None]));
    assert_eq!(file.notices, ["A time that cannot be read is left out (line 4)."]);
}

#[test]
fn times_that_cannot_be_used_are_said() {
    for zone in [" CST", " PM CDT", " America/Chicago"] {
        let file = read(format!("time,x,y\n2021-03-24 10:01{zone},1,0\n2021-03-24 10:00{zone},0,0\n"));
        assert_eq!((&file.curves[0].times, &file.curves[0].source_index[..]), (&None, &[1, 0][..]), "{zone}");
        assert!(has_notice(&file, "time zone"), "{zone}");
    }
    for text in
        ["time,x,y\n2021-083T10:01,0,0\n2021-083T10:00,1,0\n", "DATE,TIME,x,y\n210324,170000,0,0\n210325,100000,1,0\n"]
    {
        assert_eq!(read(text).curves[0].source_index, [0, 1], "{text}");
        assert!(has_notice(&read(text), "cannot be read"), "{text}");
    }
}

#[test]
fn a_column_of_any_name_gives_the_order_if_that_is_far_smoother() {
    const SHUFFLED: [usize; 8] = [3, 0, 5, 7, 1, 4, 2, 6];
    for (name, start) in [("k", ""), ("stop_order", "10"), ("heard", "161485200"), ("updated", "2021-03-24 10:0")] {
        let table = |row: &dyn Fn(usize) -> String| format!("{name},x,y\n{}", (0..8).map(row).collect::<String>());
        let shuffled = read(table(&|row| format!("{start}{0},{0},0\n", SHUFFLED[row])));
        assert!(shuffled.curves[0].points.is_sorted() && has_notice(&shuffled, "out of order"), "{name}");
        let spike = |row| if SHUFFLED[row] == 7 { 90 } else { 0 };
        let spiked = read(table(&|row| format!("{start}{},{row},{}\n", SHUFFLED[row], spike(row))));
        assert!(spiked.curves[0].source_index.is_sorted() && spiked.notices.is_empty(), "{name}");
    }
}

#[test]
fn day_and_month_are_not_guessed() {
    let one_day = read("time,x,y\n3/4/2021 10:01,1,0\n3/4/2021 10:00,0,0\n");
    assert_eq!((&one_day.curves[0].times, &one_day.curves[0].source_index[..]), (&None, &[1, 0][..]));
    assert!(has_notice(&one_day, "Day and month cannot be told apart"));
    let two_days = read("time,x,y\n3/4/2021 10:00,0,0\n4/3/2021 10:00,1,0\n");
    assert_eq!(two_days.curves[0].source_index, [0, 1]);
    assert!(has_notice(&two_days, "the file's order is kept"));
    assert_eq!(times("time", ["3/4/2021 10:00", "3/14/2021 10:00"]).unwrap()[0], Some(TEN_O_CLOCK));
    assert_eq!(times("time", ["4/3/2021 10:00", "14/3/2021 10:00"]).unwrap()[0], Some(TEN_O_CLOCK));
}

#[test]
fn rows_are_put_in_order() {
    for (header, keys, order) in [
        ("shape_pt_sequence", ["10", "9", "11", "2"], [3, 1, 0, 2]),
        ("t", ["0.3", "0.2", "0.1", "0"], [3, 2, 1, 0]),
        ("time", ["10:01", "10:01", "10:00", "10:00"], [3, 2, 1, 0]),
        ("time", ["23:59:58", "23:59:59", "00:00:00", "00:00:01"], [0, 1, 2, 3]),
        ("time;seq", ["10:00;2", "10:00;1", "10:01;4", "10:01;3"], [1, 0, 3, 2]),
        ("date", ["2021-03-02", "2021-03-01", "", "2021-03-03"], [1, 2, 0, 3]),
        ("travel_time", ["4", "3", "9", "1"], [0, 1, 2, 3]),
        ("vertex", ["3", "2", "1", "0"], [0, 1, 2, 3]),
    ] {
        let rows: String = keys.iter().enumerate().map(|(x, key)| format!("{x};0;{key}\n")).collect();
        let file = read(format!("x;y;{header}\n{rows}"));
        assert_eq!(file.curves[0].source_index, order, "{header}");
        assert_eq!(file.curves[0].points, order.map(|x| [x as f64, 0.0]));
        assert_eq!(has_notice(&file, "out of order"), !order.is_sorted(), "{header}");
    }
}

#[test]
fn the_end_of_summer_time_shuffles_nothing() {
    let row = |step: usize| format!("2021-10-31 02:{:02},{step},0\n", 5 * (step % 12));
    let file = read(format!("time,x,y\n{}", (0..24).map(row).collect::<String>()));
    assert_eq!(file.curves[0].source_index, (0..24).collect::<Vec<_>>());
    assert!(has_notice(&file, "Time runs backwards at point 13"));
}

#[test]
fn formats_that_define_an_order_keep_it_with_times_and_heights() {
    let [late, early] = ["2021-03-04T10:01:00Z", "2021-03-04T11:00:00+01:00"];
    let trackpoint = |time, x, height| {
        let position = format!("<LatitudeDegrees>2</LatitudeDegrees><LongitudeDegrees>{x}</LongitudeDegrees>");
        format!(
            "<Trackpoint><Time>{time}</Time><Position>{position}</Position><AltitudeMeters>{height}</AltitudeMeters></Trackpoint>"
        )
    };
    for text in [
        format!(
            "<gpx><trk><trkpt lat='2' lon='1'><ele>5</ele><time>{late}</time></trkpt><trkpt/>\
             <trkpt lat='2' lon='3'><ele>6</ele><time>{early}</time></trkpt></trk></gpx>"
        ),
        format!(
            "<kml><Track><when>{late}</when><when/><when>{early}</when><coord>1 2 5</coord><coord/><coord>3 2 6</coord></Track></kml>"
        ),
        format!(
            "<TrainingCenterDatabase><Course>{}<Trackpoint/>{}</Course></TrainingCenterDatabase>",
            trackpoint(late, 1, 5),
            trackpoint(early, 3, 6)
        ),
        format!(
            r#"{{"type":"Feature","properties":{{"coordTimes":["{late}",null,"{early}"]}},
            "geometry":{{"type":"LineString","coordinates":[[1,2,5],[],[3,2,6]]}}}}"#
        ),
    ] {
        let file = read(&text);
        let curve = &file.curves[0];
        assert_eq!(
            (&curve.points, &curve.source_index),
            (&vec![vec![1.0, 2.0], vec![3.0, 2.0]], &vec![0, 2]),
            "{text}"
        );
        assert_eq!(curve.times, Some(vec![Some(TEN_O_CLOCK + 60_000), Some(TEN_O_CLOCK)]), "{text}");
        assert_eq!(curve.heights, Some(vec![Some(5.0), Some(6.0)]), "{text}");
        assert!(has_notice(&file, "Time runs backwards at point 3"), "{text}");
    }
}

#[test]
fn heights_are_in_metres() {
    for (header, cell, metres) in [
        ("ele", "12,5", Some(12.5)),
        ("ele", "12,500", Some(12.5)),
        ("Altitude (ft)", "1,000", Some(304.8)),
        ("alt\ndeg;deg;ft", "1000", Some(304.8)),
        ("HEIGHT", "12.5 m", Some(12.5)),
        ("altitudeAccuracy", "3", None),
        ("acc_z", "9.8", None),
    ] {
        let file = read(format!("lat;lon;{header}\n1;2;{cell}\n"));
        assert_eq!(file.curves[0].heights, metres.map(|metres| vec![Some(metres)]), "{header}");
    }
}
